#pragma once

#include "core/study/scene.h"

namespace phaselab {

/// A table or formula of the report, which can also be pasted by itself into a document that loads amsmath.
struct Excerpt {
    Message title;
    /// Empty if the study has nothing of the kind.
    std::string (*latex)(Scene& scene);
};

std::string systemLatex(Scene& scene);
std::string parametersLatex(Scene& scene);
std::string jacobianLatex(Scene& scene);
std::string equilibriaLatex(Scene& scene);
/// The Jacobian and the characteristic polynomial at one equilibrium.
std::string linearisationLatex(Scene& scene, std::size_t equilibrium);
std::string hurwitzLatex(Scene& scene);
std::string cyclesLatex(Scene& scene);
std::string bifurcationsLatex(Scene& scene);
std::string lettersLatex(Scene& scene);
std::string claimsLatex(Scene& scene);

/// Those of the open diagrams, else the first one whose slider has ends in the text.
std::vector<const Parameter*> reportedParameters(const Study& study);

const std::vector<Excerpt>& excerpts();

} // namespace phaselab

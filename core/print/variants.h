#pragma once

#include "core/figure/math_text.h"
#include "core/print/figure_plan.h"

namespace phaselab {

/// The study at one setting of the parameters that a figure varies.
struct Variant {
    Study study;
    MathText value;           ///< "K = 3"
    bool standsAlone = false; ///< It has a frame of its own, and no letter.
};

// These throw a Refusal.

const Parameter& parameterFor(const Study& study, const std::string& key);
/// They share ranges that suit them all, and their equilibria keep their names from one to the next.
std::vector<Variant> variantsAt(const Study& study, const Parameter& parameter, const std::vector<SweptValue>& settings,
                                Solver& solver);
/// Those of a view's figure.
std::vector<Variant> variantsOf(const Study& study, std::size_t view, Solver& solver);
/// At points of the plane of two parameters, under their numbers.
std::vector<Variant> numberedVariants(const Study& study, const std::vector<std::string>& keys, const Path& points,
                                      Solver& solver);

} // namespace phaselab

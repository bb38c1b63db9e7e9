#pragma once

#include "core/analysis/equilibria/routh_hurwitz.h"
#include "core/study/scene.h"

namespace phaselab {

/// How many equilibria there are, and how sure that is.
Message headline(const Model& model, const Equilibria& equilibria);

/// "a curve of equilibria from (0, 1) to (1, 0)"
Message describe(const Continuum& continuum);

/// What is known beside the list: of the rest of the domain, of singular points, and of conserved totals.
std::vector<Message> remarksOn(const NamedEquilibria& equilibria);

/// "S in [0, 7], T in [0, 5]"
std::string boxText(const Model& model, const Box& box);

/// "0.0625 ± 0.428i, -1", with each conjugate pair once.
std::string eigenvaluesText(const std::vector<Complex>& eigenvalues, int digits);

/// Why equations that contain t have no equilibria.
Message whyNoEquilibria(const Model& model);

/// "it attracts from (4.3, 4.3, 0) to (12, 12, 0)"
Message describe(const Stretch& stretch);

/// "ends at E*", with the equilibrium's name if it has one.
Message describe(const Fate& fate, const NamedEquilibria& equilibria);

/// "stable (proved)"
Message stabilityWithEvidence(const Linearisation& linear);

/// How fast orbits near an equilibrium approach or leave, and how fast they turn.
std::vector<Message> describeTimeScales(const Linearisation& linear);

/// "λ² − 0.125 λ + 0.1875"
std::string polynomialText(const std::vector<double>& coefficients, int digits);

/// "a₁a₂ − a₃", or "Δ₄" for a larger minor.
std::string conditionName(const HurwitzCondition& condition);
Message nameOf(HurwitzCondition::Verdict verdict);

/// "supercritical Hopf bifurcation"
Message fullNameOf(BifurcationType type, std::optional<Criticality> criticality);

/// "supercritical Hopf point, first Lyapunov coefficient -0.1"
Message describe(const SpecialPoint& point);

/// How many cycles were found, and what else the search saw.
std::vector<Message> describe(const Cycles& cycles, std::size_t dimension);

} // namespace phaselab

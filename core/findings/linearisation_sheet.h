#pragma once

#include "core/analysis/equilibria/routh_hurwitz.h"
#include "core/findings/analysis.h"

namespace phaselab {

/// Why one of the equilibria has its type, how fast orbits move there, and its linearisation.
Sheet explanationOf(const Model& model, const NamedEquilibria& equilibria, std::size_t index, Medium medium);

/// The Jacobian and the characteristic polynomial.
Sheet linearisationOf(const NamedEquilibria& equilibria, std::size_t index);

/// The Routh–Hurwitz conditions at these equilibria.
Table hurwitzTable(const NamedEquilibria& equilibria, const std::vector<std::size_t>& indices);

/// "a₁a₂ − a₃", or "Δ₄" for a larger minor.
MathText conditionName(const HurwitzCondition& condition);

Message nameOf(HurwitzCondition::Verdict verdict);

/// "stable (proved)"
Message stabilityWithEvidence(const Linearisation& linear);

} // namespace phaselab

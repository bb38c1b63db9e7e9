#pragma once

#include "core/analysis/threshold/compartments.h"
#include "core/dynamics/flow.h"
#include "core/proof/rational_cone.h"

#include <stop_token>

// Proofs, in exact arithmetic, that an equilibrium attracts every start whose variables are all positive.
// docs/epidemics.md gives both arguments.
namespace phaselab {

struct GlobalAttraction {
    enum class Function {
        Linear,   ///< Σ cᵢ xᵢ
        Volterra, ///< Σ cᵢ (xᵢ − xᵢ* − xᵢ* ln(xᵢ/xᵢ*))
    };
    /// In the long run the sum of these variables is no greater.
    struct Bound {
        Compartments sum;
        Rational limit;

        bool operator==(const Bound&) const = default;
    };

    Function function = Function::Linear;
    RationalVector state;
    RationalVector weights; ///< The cᵢ, with 0 for a variable that is left out.
    std::vector<Bound> bounds;
    bool needsLaSalle = false;
};

/// For the free state, with a linear function whose weights on the infected are near the given ones.
std::optional<GlobalAttraction> proveExtinction(const Flow& system, const Compartments& infected, const State& weights,
                                                const std::stop_token& stop = {});

/// Whether the sum with these weights, one for each variable, never rises within the bounds of that proof.
bool neverRisesWithinBounds(const Flow& system, const GlobalAttraction& extinction, const RationalVector& weights,
                            const std::stop_token& stop = {});

/// For a positive equilibrium of polynomial rates, if it is rational.
std::optional<GlobalAttraction> proveEndemicity(const Flow& system, const std::stop_token& stop = {});

} // namespace phaselab

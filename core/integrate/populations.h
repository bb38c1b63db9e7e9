#pragma once

#include "core/integrate/trajectory.h"
#include "core/model/system.h"

namespace phaselab {

/// What the equations alone say about a variable's sign.
enum class SignRule {
    Free,
    StaysPositive, ///< Its rate is never negative at 0, while the other such variables are not negative.
    KeepsSign,     ///< Its rate is itself times a growth rate.
};

struct Populations {
    System system;
    std::vector<SignRule> rules;
    std::vector<Node> growthRates; ///< Where the rule is KeepsSign.

    /// No variable can turn negative.
    [[nodiscard]] bool areAll() const { return std::ranges::count(rules, SignRule::Free) == 0; }
};

/// For any values of the inputs after the variables: time, or parameters that are free.
Populations findPopulations(System system, std::size_t otherInputs = 1);

/// Logarithms for the variables that keep their sign and are not zero in `state`.
std::vector<Encoding> logEncodings(const Populations& populations, std::span<const double> state);

/// The system that the stored values obey. In it no population is too small to follow.
System encodedSystem(const Populations& populations, std::span<const Encoding> encodings);

} // namespace phaselab

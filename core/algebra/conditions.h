#pragma once

#include "core/algebra/conjunction.h"
#include "core/algebra/writer.h"

namespace phaselab {

/// A condition on the parameters.
struct Condition {
    Term quantity; ///< It is positive where the condition holds.
    /// As a book would print it. Solving it for a parameter may have used the conditions before it.
    Term relation;
    std::map<Letter, Term> thresholds; ///< The value of each parameter, in which it is linear, at which it changes.
};

struct Conditions {
    bool never = false;
    std::vector<Condition> all; ///< With none, they always hold.
};

/// Each is solved for `preferred` where that is linear with a known sign, else for whichever letter reads best.
/// `facts` are positive wherever the conditions matter.
Conditions conditionsOf(const Conjunction& conjunction, std::vector<Polynomial> facts, const Signs& signs,
                        Writer& writer, std::optional<Letter> preferred);

} // namespace phaselab

#pragma once

#include "core/proof/claim.h"
#include "core/proof/region.h"
#include "core/proof/sign_reader.h"

namespace phaselab {

struct Proof {
    Verdict verdict = Verdict::Undecided;
    State at; ///< The counterexample, or where the proof stuck.

    explicit operator bool() const { return verdict == Verdict::Proved; }
};

/// That a function is positive, wherever it is defined in a region.
struct Inequality {
    Node function{};
    Strictness strictness = Strictness::Weak;
    std::optional<Node> surface;      ///< It is claimed only where this is 0,
    std::optional<Node> inside;       ///< and only where this is not positive.
    std::vector<Node> forms;          ///< Others that equal it there.
    std::vector<Node> guards;         ///< A counterexample counts only where these are smooth.
    std::vector<IntervalBox> spared;  ///< Where it is known to hold.
    std::optional<IntervalBox> apart; ///< Holds a point at which the function may be 0 after all.
};

/// Branch and bound in interval arithmetic, the most doubtful box first. `work` is reduced by what is spent.
///
/// With `faces`, the function must be continuous on the closed region. A box in which it has no stationary point is
/// then dropped, and the proof rests on the faces listed, where its minimum could still lie.
Proof subdivide(ExactGraph& exact, const Region& region, const Inequality& goal, std::size_t& work,
                std::set<Face>* faces = nullptr);

/// That the roots are bounded, and at least that regular, on the closed region. It never refutes.
Proof subdivideForRegularity(ExactGraph& exact, const Region& region, std::span<const Node> roots, Regularity wanted);

} // namespace phaselab

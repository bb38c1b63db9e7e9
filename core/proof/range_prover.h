#pragma once

#include "core/proof/near_point.h"
#include "core/proof/subdivision.h"

namespace phaselab {

/// Proves or refutes inequalities over a region, by exact algebra and interval arithmetic together.
/// A proof means something only where the function has been shown to be defined.
class RangeProver {
public:
    /// `work` is the budget of all subdivision, and is shared with the provers of the faces.
    RangeProver(ExactGraph& graph, Region where, std::size_t& work)
        : exact(graph), region(std::move(where)), work_(work) {}

    /// A strict inequality is not claimed at the anchor itself.
    Proof prove(Inequality goal, const std::optional<Anchor>& anchor = {});
    Proof positive(Node function, Strictness strictness, const std::optional<Anchor>& anchor = {}) {
        return prove({function, strictness}, anchor);
    }
    bool isNonZero(Node function);
    Proof regular(std::span<const Node> roots, Regularity wanted);
    /// Whether the rates are Lipschitz, so that only one orbit passes through each point.
    bool hasUniqueOrbits();

    [[nodiscard]] RangeProver within(Region part) const;
    /// The same, for a question that is not worth much work.
    [[nodiscard]] RangeProver briefly() const;
    /// The same, with a part of the remaining work, which is moved to `purse`.
    RangeProver withShare(std::size_t& purse, std::size_t parts);
    /// The expression on this region, whose fixed variables are put in exactly.
    Node restricted(Node expression);
    [[nodiscard]] std::vector<LinePart> lineParts() const;
    /// The evident pieces of a function that is not negative, if algebra finds them.
    std::optional<Pieces> piecesOf(Node function, Strictness strictness = Strictness::Weak);

    ExactGraph& exact;
    Region region;
    std::vector<Node> guards; ///< A counterexample counts only where these are smooth.

private:
    Proof subdivided(const Inequality& goal, const std::optional<Anchor>& anchor, std::size_t most);
    bool byFactors(Node function, Strictness strictness, const std::optional<Anchor>& anchor);
    /// A simple point of the region at which the function is exactly 0, if the proof stuck at one.
    std::optional<std::vector<Node>> zeroNear(Node function, const State& stuck);

    std::size_t& work_;
    bool mayFactor_ = true;
    bool isBrief_ = false;
};

/// The function with a variable eliminated by surface = 0, in each way that algebra allows.
std::vector<Node> formsOn(ExactGraph& exact, Node function, Node surface);

} // namespace phaselab

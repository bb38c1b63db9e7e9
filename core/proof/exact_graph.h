#pragma once

#include "core/algebra/algebra.h"
#include "core/dynamics/flow.h"

namespace phaselab {

/// A system whose expressions can be compared with 0 without error. Its graph's inputs are the variables, then some
/// unknowns: fixed numbers of which only an enclosure is known. An expression without variables is a *number*.
///
/// Only exact algebra says "zero", and only an enclosure says "not zero". What neither settles has no sign.
class ExactGraph {
public:
    ///  `work` is the budget of the algebra, and bounds the graph's size too.
    ExactGraph(const Flow& system, std::size_t work, const std::stop_token& stop, std::size_t moreUnknowns = 0);

    [[nodiscard]] std::size_t dimension() const { return rates.size(); }
    [[nodiscard]] std::size_t inputCount() const { return dimension() + unknowns_.size(); }
    [[nodiscard]] const std::stop_token& stop() const { return stop_; }
    Algebra& algebra() { return algebra_; }
    /// Throws OverBudget once the graph has outgrown its budget, or the work is to stop.
    void checkBudget() const;

    /// There is room for one more than there are variables, and for those that the constructor was told of.
    Node addUnknown(Interval enclosure);
    /// Notes that an unknown is a root of an irreducible polynomial in its letter.
    void relate(Letter unknown, const Polynomial& minimal);
    /// A box of the variables, followed by the unknowns.
    [[nodiscard]] IntervalBox withUnknowns(IntervalBox box) const;
    [[nodiscard]] bool isNumber(Node node) const;

    Interval enclose(Node number);
    IntervalBox enclose(const std::vector<Node>& point) {
        return mapped(point, [&](Node one) { return enclose(one); });
    }
    /// −1, 0 or 1.
    std::optional<int> signOf(Node number);
    /// Graph::zero if the number is 0; otherwise the same number, in a tighter form if its enclosure holds 0.
    Node settled(Node number);
    /// For all values of the variables at which it is defined.
    bool vanishes(Node expression);
    /// Its numerator and denominator are each reduced by the relations. Throws an AlgebraFailure.
    Fraction fractionOf(Node expression);
    Node nodeOf(const Fraction& fraction) { return algebra_.nodeOf(graph, fraction); }

    std::vector<Node> variables() { return graph.firstInputs(dimension()); }
    std::vector<Node> offsetsFrom(const std::vector<Node>& point);
    /// With the point's coordinates, which may be any expressions, in place of the variables.
    std::vector<Node> at(std::span<const Node> roots, std::vector<Node> point);
    Node at(Node root, const std::vector<Node>& point) { return at({&root, 1}, point).front(); }
    std::vector<Node> gradientOf(Node root);
    Node squaredSlopeOf(Node root);
    Node alongOrbits(Node root);

    Graph graph;
    std::vector<Node> rates;

private:
    Fraction reduced(Algebra& algebra, const Polynomial& polynomial);

    std::size_t mostNodes_;
    std::stop_token stop_;
    IntervalBox unknowns_;
    Algebra algebra_;
    std::optional<std::pair<Letter, Node>> relation_;
    std::unordered_map<Node, Interval> enclosures_;
    std::unordered_map<Node, Fraction> fractions_;
};

/// The sum of the derivatives of a field's components by their own variables.
Node divergenceOf(Graph& graph, std::span<const Node> field);

} // namespace phaselab

#pragma once

#include "core/proof/exact_graph.h"

namespace phaselab {

/// The exponents of a monomial, one for each letter of a series.
using Powers = std::vector<int>;

/// A polynomial whose coefficients are expressions. None is Graph::zero.
using Series = std::map<Powers, Node>;

int degreeOf(const Powers& powers);
/// With each letter counted as many times as its weight.
int degreeOf(const Powers& powers, const Powers& weights);
Node coefficientOf(const Series& series, const Powers& powers);
/// Those of exactly that degree.
std::vector<Powers> monomialsOf(std::size_t letters, int degree);

/// Arithmetic on power series, which drops all terms above an order.
class SeriesRing {
public:
    SeriesRing(ExactGraph& exact, std::size_t letters, int order) : exact_(exact), letters_(letters), order_(order) {}

    [[nodiscard]] Series constant(Node value) const;
    [[nodiscard]] Series letter(std::size_t which) const;
    /// a + factor·b
    Series sum(Series a, const Series& b, Node factor = Graph::one);
    Series product(const Series& a, const Series& b);
    Series derivative(const Series& series, std::size_t letter);
    /// The derivative along a field in the same letters.
    Series along(const Series& series, const std::vector<Series>& field);
    /// Without the coefficients that are proved to be 0. They must all be numbers.
    Series settled(Series series);

    /// The Taylor series of expressions, with a series in place of each variable. They must be smooth there.
    std::vector<Series> expand(std::span<const Node> roots, const std::vector<Series>& variables);
    /// In the offsets from a point, whose coordinates may be the variables themselves.
    std::vector<Series> expandAt(std::span<const Node> roots, const std::vector<Node>& point);

private:
    /// op(argument, second), for a constant `second`.
    Series composed(Op op, Series argument, Node second = Graph::zero);
    Series applied(Op op, const std::vector<Series>& operands);

    ExactGraph& exact_;
    std::size_t letters_;
    int order_;
};

} // namespace phaselab

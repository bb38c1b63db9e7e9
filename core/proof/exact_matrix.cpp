#include "core/proof/exact_matrix.h"

namespace phaselab {

int knownSignOf(ExactGraph& exact, Node number) {
    const std::optional<int> sign = exact.signOf(number);
    if (!sign)
        throw UnknownSign();
    return *sign;
}

ExactMatrix jacobianAt(ExactGraph& exact, const std::vector<Node>& point) {
    return mapped(exact.rates, [&](Node rate) {
        return mapped(exact.at(exact.gradientOf(rate), point), [&](Node entry) { return exact.settled(entry); });
    });
}

ExactMatrix product(ExactGraph& exact, const ExactMatrix& a, const ExactMatrix& b) {
    exact.checkBudget();
    return mapped(a, [&](const std::vector<Node>& row) {
        std::vector sums(b.front().size(), Graph::zero);
        for (std::size_t k = 0; k < row.size(); ++k)
            for (std::size_t column = 0; column < sums.size(); ++column)
                sums[column] = exact.graph.add(sums[column], exact.graph.multiply(row[k], b[k][column]));
        return sums;
    });
}

ExactMatrix shifted(ExactGraph& exact, ExactMatrix matrix, Node value) {
    for (std::size_t i = 0; i < matrix.size(); ++i)
        matrix[i][i] = exact.graph.add(matrix[i][i], value);
    return matrix;
}

// Gauss–Jordan elimination.
NullSpace nullSpaceOf(ExactGraph& exact, ExactMatrix matrix, std::vector<std::size_t> order) {
    Graph& graph = exact.graph;
    const std::size_t columns = matrix.front().size();
    while (order.size() < columns)
        order.push_back(order.size());
    NullSpace space;
    std::vector<std::size_t> pivots;
    for (const std::size_t column : order) {
        exact.checkBudget();
        const auto rest = std::span(matrix).subspan(pivots.size());
        const auto pivot = std::ranges::find_if(rest, [&](std::vector<Node>& row) {
            return exact.signOf(row[column] = exact.settled(row[column])).value_or(0) != 0;
        });
        if (pivot == rest.end()) {
            if (std::ranges::any_of(rest, [&](const std::vector<Node>& row) { return row[column] != Graph::zero; }))
                throw UnknownSign();
            space.free.push_back(column);
            continue;
        }
        std::swap(*pivot, rest.front());
        std::vector<Node>& chosen = rest.front();
        chosen = mapped(chosen, [&](Node entry) { return graph.divide(entry, chosen[column]); });
        for (std::vector<Node>& row : matrix)
            if (const Node factor = row[column]; &row != &chosen && factor != Graph::zero) {
                exact.algebra().ring().spend(5 * columns);
                for (std::size_t k = 0; k < columns; ++k)
                    row[k] = k == column ? Graph::zero : graph.subtract(row[k], graph.multiply(factor, chosen[k]));
            }
        pivots.push_back(column);
    }
    for (const std::size_t column : space.free) {
        std::vector<Node>& vector = space.basis.emplace_back(columns, Graph::zero);
        vector[column] = Graph::one;
        for (std::size_t row = 0; row < pivots.size(); ++row)
            vector[pivots[row]] = exact.settled(graph.negate(matrix[row][column]));
    }
    return space;
}

std::optional<std::vector<Node>> weightsThatCancel(ExactGraph& exact, const std::vector<Node>& constant,
                                                   const ExactMatrix& terms) {
    ExactMatrix matrix(constant.size());
    for (std::size_t row = 0; row < constant.size(); ++row) {
        matrix[row] = mapped(terms, [&](const std::vector<Node>& term) { return term[row]; });
        matrix[row].push_back(constant[row]);
    }
    NullSpace space = nullSpaceOf(exact, std::move(matrix));
    if (space.free.empty() || space.free.back() != terms.size())
        return std::nullopt;
    space.basis.back().pop_back();
    return space.basis.back();
}

// Faddeev–LeVerrier.
std::vector<Node> characteristicPolynomial(ExactGraph& exact, const ExactMatrix& matrix) {
    Graph& graph = exact.graph;
    std::vector coefficients{Graph::one};
    ExactMatrix power = matrix;
    for (std::size_t k = 1; k <= matrix.size(); ++k) {
        Node trace = Graph::zero;
        for (std::size_t i = 0; i < matrix.size(); ++i)
            trace = graph.add(trace, power[i][i]);
        coefficients.push_back(exact.settled(graph.divide(graph.negate(trace), graph.constant(static_cast<long>(k)))));
        power = product(exact, matrix, shifted(exact, power, coefficients.back()));
    }
    return coefficients;
}

std::optional<RootPlaces> placesOfRoots(ExactGraph& exact, std::vector<Node> polynomial) {
    Graph& graph = exact.graph;
    // With no root to the right of the axis, no coefficient and no Hurwitz minor is negative.
    if (std::ranges::any_of(polynomial, [&](Node coefficient) { return exact.signOf(coefficient) == -1; }))
        return RootPlaces{.growing = true};
    RootPlaces places;
    for (; knownSignOf(exact, polynomial.back()) == 0; ++places.zeros)
        polynomial.pop_back();
    // Each step of the table lowers the degree by 1, and keeps the roots on the axis and the count to its right.
    for (; polynomial.size() > 1; polynomial.erase(polynomial.begin())) {
        const Node pivot = polynomial[1] = exact.settled(polynomial[1]);
        const int sign = knownSignOf(exact, pivot);
        if (sign < 0 || (sign == 0 && polynomial.size() > 3 && knownSignOf(exact, polynomial[3]) != 0))
            return RootPlaces{.growing = true};
        if (sign == 0 && polynomial.size() > 3)
            return std::nullopt;
        if (sign == 0) {
            places.squaredFrequency = graph.divide(polynomial[2], polynomial[0]);
            break;
        }
        const Node ratio = graph.divide(polynomial[0], pivot);
        for (std::size_t k = 2; k + 1 < polynomial.size(); k += 2)
            polynomial[k] = graph.subtract(polynomial[k], graph.multiply(ratio, polynomial[k + 1]));
    }
    return places;
}

} // namespace phaselab

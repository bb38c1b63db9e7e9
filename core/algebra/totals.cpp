#include "core/algebra/totals.h"

#include "core/algebra/algebra.h"
#include "core/base/number_text.h"

namespace phaselab {
namespace {

constexpr std::size_t work = 2'000'000;

using Row = std::vector<Rational>;

/// For each monomial over the common denominator, its coefficient in each of the fractions.
std::vector<Row> coefficientsOf(const std::vector<Fraction>& fractions) {
    Polynomial common = fractions.front().below();
    for (const Fraction& one : fractions)
        common = common * *one.below().over(gcd(common, one.below()));
    std::map<LetterPowers, Row> rows;
    for (std::size_t i = 0; i < fractions.size(); ++i)
        for (const auto& [coefficient, powers] : (fractions[i].above() * *common.over(fractions[i].below())).terms())
            rows.try_emplace(powers, fractions.size()).first->second[i] = coefficient;
    return mapped(rows, [](const auto& entry) { return entry.second; });
}

/// Gauss–Jordan elimination from the last column, which leaves the first variables free to lead the totals.
std::vector<Total> nullSpaceOf(std::vector<Row> rows, std::size_t columns) {
    std::vector<Total> totals;
    std::vector<std::size_t> pivots;
    for (std::size_t column = columns; column-- > 0;) {
        const auto next = rows.begin() + std::ssize(pivots);
        const auto pivot = std::find_if(next, rows.end(), [&](const Row& row) { return row[column] != 0; });
        if (pivot == rows.end()) {
            Total total{column, Row(columns)};
            total.weights[column] = 1;
            for (std::size_t k = 0; k < pivots.size(); ++k)
                total.weights[pivots[k]] = -rows[k][column] / rows[k][pivots[k]];
            totals.insert(totals.begin(), std::move(total));
            continue;
        }
        std::iter_swap(pivot, next);
        pivots.push_back(column);
        for (Row& row : rows)
            if (const Rational factor = row[column] / (*next)[column]; &row != &*next && factor != 0)
                for (std::size_t i = 0; i < columns; ++i)
                    row[i] -= factor * (*next)[i];
    }
    return totals;
}

} // namespace

std::vector<Total> conservedTotals(const Graph& graph, std::span<const Node> rates, const std::stop_token& stop) {
    const std::vector<std::size_t> inputs = graph.inputsOf(rates);
    try {
        Algebra algebra(std::max(rates.size(), inputs.empty() ? 0 : inputs.back() + 1), work, stop);
        return nullSpaceOf(coefficientsOf(algebra.of(graph, rates)), rates.size());
    } catch (const AlgebraFailure&) {
        return {};
    }
}

void drawTotals(Graph& graph, std::span<Node> rates, std::span<const Total> totals, std::span<const Node> start,
                Node rate) {
    for (const auto& [leader, weights] : totals) {
        const std::vector<Node> shares =
            mapped(weights, [&](const Rational& weight) { return graph.constant(weight); });
        const Node lack = graph.subtract(graph.dot(shares, start), graph.dot(shares, graph.firstInputs(shares.size())));
        rates[leader] = graph.add(rates[leader], graph.multiply(rate, lack));
    }
}

void pinTotals(Rates& system, std::span<const Total> totals, const State& start, double rate) {
    drawTotals(system.graph, system.rates, totals,
               mapped(start, [&](double value) { return system.graph.constant(decimalOf(value)); }),
               system.graph.constant(decimalOf(rounded(rate, 2))));
}

} // namespace phaselab

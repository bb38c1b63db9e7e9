#include "core/algebra/matrices.h"

#include "core/numeric/spectrum.h"

#include <bit>

namespace phaselab {
namespace {

/// The sets of variables that feed back on each other. The matrix is block triangular in them.
std::vector<std::vector<std::size_t>> blocksOf(const FractionMatrix& matrix) {
    const std::size_t size = matrix.size();
    IntervalMatrix pattern(size);
    for (std::size_t i = 0; i < size; ++i)
        for (std::size_t j = 0; j < size; ++j)
            pattern(i, j) = Interval(matrix[i][j].isZero() ? 0 : 1);
    return diagonalBlocks(pattern);
}

} // namespace

FractionMatrix matrixOf(const std::vector<Fraction>& entries, std::size_t size) {
    FractionMatrix matrix(size);
    for (std::size_t k = 0; k < entries.size(); ++k)
        matrix[k / size].push_back(entries[k]);
    return matrix;
}

Fraction determinant(Algebra& algebra, const FractionMatrix& matrix) {
    if (matrix.size() > std::numeric_limits<unsigned>::digits)
        throw OverBudget();
    // The minors of the rows so far, by their sets of columns.
    std::map<unsigned, Fraction> minors{{0, algebra.constant(1)}};
    for (const std::vector<Fraction>& row : matrix) {
        std::map<unsigned, Fraction> next;
        for (const auto& [columns, minor] : minors)
            for (unsigned column = 0; column < row.size(); ++column)
                if (((columns >> column) & 1U) == 0 && !row[column].isZero()) {
                    const Fraction term = minor * row[column];
                    Fraction& sum = next.try_emplace(columns | (1U << column), algebra.constant(0)).first->second;
                    sum = std::popcount(columns >> column) % 2 == 0 ? sum + term : sum - term;
                }
        minors = std::move(next);
    }
    return minors.empty() ? algebra.constant(0) : algebra.withPlainRoots(minors.begin()->second);
}

std::vector<Fraction> solveLinear(Algebra& algebra, const FractionMatrix& matrix, const std::vector<Fraction>& right) {
    const Fraction whole = determinant(algebra, matrix);
    std::vector<Fraction> solution;
    for (std::size_t column = 0; column < matrix.size(); ++column) {
        FractionMatrix changed = matrix;
        for (std::size_t row = 0; row < matrix.size(); ++row)
            changed[row][column] = right[row];
        solution.push_back(determinant(algebra, changed) / whole);
    }
    return solution;
}

std::vector<std::vector<Fraction>> characteristicFactors(Algebra& algebra, const FractionMatrix& matrix, Letter spare) {
    std::vector<std::vector<Fraction>> factors;
    for (const std::vector<std::size_t>& block : blocksOf(matrix)) {
        FractionMatrix shifted(block.size());
        for (std::size_t i = 0; i < block.size(); ++i)
            for (const std::size_t column : block)
                shifted[i].push_back((column == block[i] ? algebra.letter(spare) : algebra.constant(0)) -
                                     matrix[block[i]][column]);
        for (const auto& [base, power] : determinant(algebra, shifted).above().factored().factors) {
            const std::size_t degree = base.degree(spare);
            std::vector<Fraction> coefficients;
            for (std::size_t k = degree; k-- > 0;)
                coefficients.push_back(
                    algebra.withPlainRoots({base.coefficient(spare, k), base.coefficient(spare, degree)}));
            factors.insert(factors.end(), degree > 0 ? power : 0, coefficients);
        }
    }
    std::ranges::stable_sort(factors, {}, &std::vector<Fraction>::size);
    return factors;
}

std::vector<Fraction> hurwitzQuantities(Algebra& algebra, const std::vector<Fraction>& coefficients) {
    std::vector<Fraction> quantities;
    for (std::size_t order = 1; order < coefficients.size(); ++order) {
        FractionMatrix hurwitz(order);
        for (std::size_t row = 0; row < order; ++row)
            for (std::size_t column = 0; column < order; ++column) {
                // It is a_k, where an index below 0 wraps round to one that is too large.
                const std::size_t k = 2 * column + 1 - row;
                hurwitz[row].push_back(k == 0 || k > coefficients.size() ? algebra.constant(k == 0 ? 1 : 0)
                                                                         : coefficients[k - 1]);
            }
        quantities.push_back(determinant(algebra, hurwitz));
    }
    quantities.push_back(coefficients.back());
    return quantities;
}

std::vector<Fraction> juryQuantities(Algebra& algebra, const std::vector<Fraction>& coefficients) {
    const std::size_t degree = coefficients.size();
    // By falling powers of w, of Σ aₖ (1 + w)ⁿ⁻ᵏ (1 − w)ᵏ.
    std::vector sums(degree + 1, algebra.constant(0));
    for (std::size_t k = 0; k <= degree; ++k) {
        std::vector<long> product{1};
        for (std::size_t factor = 0; factor < degree; ++factor) {
            product.push_back(0);
            for (std::size_t i = product.size(); i-- > 0;)
                product[i] = (factor < k ? -product[i] : product[i]) + (i > 0 ? product[i - 1] : 0);
        }
        for (std::size_t i = 0; i <= degree; ++i)
            sums[i] = sums[i] + Rational(product[i]) * (k == 0 ? algebra.constant(1) : coefficients[k - 1]);
    }
    if (degree <= 2 || sums.front().isZero())
        return sums;
    std::vector<Fraction> quantities = hurwitzQuantities(
        algebra, mapped(std::span(sums).subspan(1), [&](const Fraction& one) { return one / sums.front(); }));
    // The k-th minor of the monic polynomial is that of the whole over the k-th power of its leader.
    for (std::size_t k = 0; k < quantities.size(); ++k)
        quantities[k] = quantities[k] * sums.front().power(k + 1 == quantities.size() ? 1 : static_cast<long>(k + 1));
    quantities.push_back(sums.front());
    return quantities;
}

} // namespace phaselab

#include "core/numeric/interval_solve.h"

#include "core/numeric/linear_algebra.h"

namespace phaselab {
namespace {

IntervalBox imageOf(const IntervalMatrix& matrix, const IntervalBox& vector, IntervalBox added) {
    for (std::size_t k = 0; k < matrix.entries().size(); ++k)
        added[k / matrix.size()] = added[k / matrix.size()] + matrix.entries()[k] * vector[k % matrix.size()];
    return added;
}

} // namespace

IntervalMatrix productOf(const IntervalMatrix& left, const IntervalMatrix& right) {
    IntervalMatrix product(left.size());
    for (std::size_t k = 0; k < product.entries().size(); ++k)
        for (std::size_t inner = 0; inner < left.size(); ++inner)
            product.entries()[k] = product.entries()[k] + left(k / left.size(), inner) * right(inner, k % left.size());
    return product;
}

IntervalMatrix enclosing(const Matrix& matrix) {
    return {matrix, [](double entry) { return Interval(entry); }};
}

std::optional<IntervalBox> enclosedSolution(const IntervalMatrix& matrix, const IntervalBox& rightSide) {
    const auto isFit = [](Interval entry) { return entry.isBounded() && !entry.isEmpty(); };
    if (!std::ranges::all_of(matrix.entries(), isFit) || !std::ranges::all_of(rightSide, isFit))
        return std::nullopt;
    const Matrix rough = preconditioner(Matrix(matrix, [](Interval entry) { return entry.middle(); }));
    if (!std::ranges::all_of(rough.entries(), [](double entry) { return std::isfinite(entry); }))
        return std::nullopt;
    const IntervalMatrix inverse = enclosing(rough);
    IntervalMatrix rest(productOf(inverse, matrix), std::negate());
    for (std::size_t i = 0; i < rest.size(); ++i)
        rest(i, i) = rest(i, i) + Interval(1);
    const IntervalBox first = imageOf(inverse, rightSide, IntervalBox(rest.size()));
    IntervalBox solution = first;
    for (int round = 0; round < 12; ++round) {
        const IntervalBox trial =
            mapped(solution, [](Interval part) { return widened(part, 0.1 * part.width() + 1e-200); });
        if (solution = imageOf(rest, trial, first); liesWithin(solution, trial) && std::ranges::all_of(trial, isFit))
            return solution;
    }
    return std::nullopt;
}

} // namespace phaselab

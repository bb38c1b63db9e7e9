#include "core/numeric/inertia.h"

#include "core/numeric/eigen_bridge.h"
#include "core/numeric/interval_solve.h"

#include <Eigen/Eigenvalues>
#include <Eigen/LU>

namespace phaselab {
namespace {

// The test takes some twenty products of matrices.
constexpr std::size_t largestBlock = 60;

/// One step of Gauss's elimination.
void eliminateBelow(IntervalMatrix& matrix, std::size_t pivot) {
    for (std::size_t row = pivot + 1; row < matrix.size(); ++row) {
        const Interval factor = matrix(row, pivot) / matrix(pivot, pivot);
        for (std::size_t column = pivot + 1; column < matrix.size() && !factor.isZero(); ++column)
            matrix(row, column) = matrix(row, column) - factor * matrix(pivot, column);
    }
}

IntervalMatrix congruent(const IntervalMatrix& symmetric, const Eigen::MatrixXd& basis) {
    const IntervalMatrix change = enclosing(matrixOf(basis));
    return productOf(change.transposed(), productOf(symmetric.transposed(), change));
}

Eigen::MatrixXd diagonalScaling(const IntervalMatrix& symmetric) {
    const Eigen::ArrayXd sizes = toEigen(representative(symmetric)).diagonal().array().abs();
    return (sizes > 1e-280).select(sizes.rsqrt(), 1.0).matrix().asDiagonal();
}

/// P with AᵀP + PA about −diag(weights), if A is stable. Newton's iteration for the matrix sign function carries the
/// Lyapunov equation along (Roberts).
std::optional<Matrix> weightedForm(const Matrix& matrix, const Eigen::VectorXd& weights) {
    constexpr int mostSteps = 100;
    Eigen::MatrixXd sign = toEigen(matrix);
    Eigen::MatrixXd sum = weights.asDiagonal();
    for (int step = 0; step < mostSteps; ++step) {
        const Eigen::MatrixXd inverse = sign.partialPivLu().inverse();
        if (!inverse.allFinite())
            break;
        const double scale = std::sqrt(inverse.norm() / sign.norm());
        const bool settled = (sign - inverse).norm() <= 1e-10 * sign.norm();
        sum = (scale * sum + inverse.transpose() * sum * inverse / scale) / 2;
        sign = (scale * sign + inverse / scale) / 2;
        if (const Eigen::MatrixXd half = sum * sign; settled && half.allFinite())
            return matrixOf(-(half + half.transpose()) / 4);
    }
    return std::nullopt;
}

/// If AᵀP + PA is negative definite, A has the inertia of −P (Ostrowski and Schneider).
std::optional<Inertia> byLyapunovForm(const IntervalMatrix& matrix, const Eigen::VectorXd& weights) {
    const auto form = weightedForm(representative(matrix), weights);
    if (!form)
        return std::nullopt;
    const IntervalMatrix half = productOf(matrix.transposed(), enclosing(*form));
    IntervalMatrix slope(matrix.size());
    for (std::size_t row = 0; row < matrix.size(); ++row)
        for (std::size_t column = 0; column < matrix.size(); ++column)
            slope(row, column) = half(row, column) + half(column, row);
    const auto own = symmetricInertia(enclosing(*form));
    return own && symmetricInertia(slope) == Inertia{matrix.size(), 0}
               ? std::optional(Inertia{own->positive, own->negative})
               : std::nullopt;
}

std::optional<Inertia> byLyapunovForm(const IntervalMatrix& matrix) {
    const Eigen::MatrixXd sizes = toEigen(representative(matrix)).cwiseAbs();
    const Eigen::VectorXd rows = sizes.rowwise().maxCoeff();
    const Eigen::VectorXd own = (sizes.diagonal().array() > 0).select(sizes.diagonal(), rows);
    // Where time scales lie far apart, each variable must be let fall at its own pace.
    for (const Eigen::VectorXd& weights : {Eigen::VectorXd::Ones(rows.size()).eval(), own, rows})
        if (const auto inertia = byLyapunovForm(matrix, weights))
            return inertia;
    return std::nullopt;
}

/// Gershgorin's discs keep off the axis in some choice of units exactly if the comparison matrix is an M-matrix, that
/// is, if its pivots are positive. The diagonal then has the eigenvalues' signs.
std::optional<Inertia> byDominantDiagonal(const IntervalMatrix& matrix) {
    const std::size_t size = matrix.size();
    Inertia inertia;
    IntervalMatrix comparison(matrix, [](Interval entry) { return Interval(-entry.magnitude()); });
    for (std::size_t i = 0; i < size; ++i) {
        comparison(i, i) = Interval(abs(matrix(i, i)).low);
        ++(matrix(i, i).low > 0 ? inertia.positive : inertia.negative);
    }
    for (std::size_t pivot = 0; pivot < size; ++pivot) {
        if (!(comparison(pivot, pivot).low > 0))
            return std::nullopt;
        eliminateBelow(comparison, pivot);
    }
    return inertia;
}

/// In other units, each a power of two, in which rows and columns have like sizes and the largest entry is about 1.
IntervalMatrix balanced(IntervalMatrix matrix) {
    // The diagonal is the same in all units, and a large one would drown the rest of its row.
    Matrix sizes(matrix, &Interval::magnitude);
    for (std::size_t i = 0; i < matrix.size(); ++i)
        sizes(i, i) = 0;
    const std::vector<double> scales = balancingScales(sizes);
    double largest = std::numeric_limits<double>::min();
    for (std::size_t row = 0; row < matrix.size(); ++row)
        for (std::size_t column = 0; column < matrix.size(); ++column) {
            matrix(row, column) = matrix(row, column) * (Interval(scales[column]) / Interval(scales[row]));
            largest = std::max(largest, matrix(row, column).magnitude());
        }
    for (Interval& entry : matrix.entries())
        entry = entry * Interval(std::ldexp(1, -std::clamp(std::ilogb(largest), -1000, 1000)));
    return matrix;
}

Inertia planarInertia(const IntervalMatrix& matrix) {
    const Interval trace = matrix(0, 0) + matrix(1, 1);
    const Interval determinant = matrix(0, 0) * matrix(1, 1) - matrix(0, 1) * matrix(1, 0);
    if (determinant.high < 0)
        return {1, 1};
    const std::size_t count = determinant.low > 0 ? 2 : 1;
    return {trace.high < 0 ? count : 0, trace.low > 0 ? count : 0};
}

Inertia blockInertia(IntervalMatrix block) {
    if (block.size() == 1)
        return {block(0, 0).high < 0 ? 1U : 0U, block(0, 0).low > 0 ? 1U : 0U};
    if (const auto inertia = byDominantDiagonal(block))
        return *inertia;
    if (block.size() > largestBlock)
        return {};
    block = balanced(std::move(block));
    if (block.size() == 2)
        return planarInertia(block);
    if (const auto inertia = byLyapunovForm(block))
        return *inertia;
    // Beside an eigenvalue on the axis, those to the right of it can still be counted.
    const std::vector<Complex> values = eigenvalues(block);
    if (values.empty() || values.front().real() <= 0)
        return {};
    for (std::size_t i = 0; i < block.size(); ++i)
        block(i, i) = block(i, i) - Interval(0.618 * values.front().real());
    return {0, byLyapunovForm(block).value_or(Inertia()).positive};
}

} // namespace

// A congruence keeps the signs (Sylvester). It makes the matrix nearly diagonal, and Gershgorin's discs do the rest.
std::optional<Inertia> symmetricInertia(const IntervalMatrix& matrix) {
    if (!std::ranges::all_of(matrix.entries(), &Interval::isBounded))
        return std::nullopt;
    IntervalMatrix turned = congruent(matrix, diagonalScaling(matrix));
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(toEigen(representative(turned)));
    if (solver.info() != Eigen::Success || !solver.eigenvectors().allFinite())
        return std::nullopt;
    turned = congruent(turned, solver.eigenvectors());
    turned = congruent(turned, diagonalScaling(turned));
    Inertia inertia;
    for (std::size_t row = 0; row < matrix.size(); ++row) {
        Interval disc = turned(row, row);
        for (std::size_t column = 0; column < matrix.size(); ++column)
            disc = column == row ? disc : disc + Interval(-1, 1) * turned(row, column);
        if (!(disc.low > 0 || disc.high < 0) || disc.isEmpty())
            return std::nullopt;
        ++(disc.low > 0 ? inertia.positive : inertia.negative);
    }
    return inertia;
}

Inertia inertiaOf(const IntervalMatrix& matrix) {
    Inertia whole;
    if (!std::ranges::all_of(matrix.entries(), &Interval::isBounded))
        return whole;
    for (const std::vector<std::size_t>& members : diagonalBlocks(matrix)) {
        IntervalMatrix block(members.size());
        for (std::size_t row = 0; row < members.size(); ++row)
            for (std::size_t column = 0; column < members.size(); ++column)
                block(row, column) = matrix(members[row], members[column]);
        const auto [negative, positive] = blockInertia(std::move(block));
        whole = {whole.negative + negative, whole.positive + positive};
    }
    return whole;
}

// The pivot is the entry that is known to the most digits, which is the same in all units.
bool isRegular(IntervalMatrix matrix) {
    if (!std::ranges::all_of(matrix.entries(), &Interval::isBounded))
        return false;
    const auto certainty = [](Interval entry) { return entry.contains(0) ? 0 : abs(entry).low / entry.magnitude(); };
    for (std::size_t pivot = 0; pivot < matrix.size(); ++pivot) {
        std::size_t best = pivot;
        for (std::size_t row = pivot + 1; row < matrix.size(); ++row)
            best = certainty(matrix(row, pivot)) > certainty(matrix(best, pivot)) ? row : best;
        if (matrix(best, pivot).contains(0))
            return false;
        for (std::size_t column = pivot; column < matrix.size(); ++column)
            std::swap(matrix(pivot, column), matrix(best, column));
        eliminateBelow(matrix, pivot);
    }
    return true;
}

std::optional<Matrix> lyapunovForm(const Matrix& matrix) {
    return weightedForm(matrix, Eigen::VectorXd::Ones(static_cast<Eigen::Index>(matrix.size())));
}

} // namespace phaselab

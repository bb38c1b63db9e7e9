#include "core/numeric/inertia.h"

#include "core/numeric/eigen_bridge.h"

#include <Eigen/Eigenvalues>
#include <Eigen/LU>

namespace phaselab {
namespace {

// The test takes some twenty products of matrices.
constexpr std::size_t largestBlock = 60;

Matrix matrixOf(const Eigen::MatrixXd& source) {
    Matrix matrix(static_cast<std::size_t>(source.rows()));
    Eigen::Map<RowMajorMatrix>(matrix.entries().data(), source.rows(), source.cols()) = source;
    return matrix;
}

IntervalMatrix exactly(const Matrix& source) {
    IntervalMatrix matrix(source.size());
    std::ranges::transform(source.entries(), matrix.entries().begin(), [](double entry) { return Interval(entry); });
    return matrix;
}

/// aᵀ·b
IntervalMatrix innerProduct(const IntervalMatrix& a, const IntervalMatrix& b) {
    IntervalMatrix product(a.size());
    for (std::size_t k = 0; k < a.size(); ++k)
        for (std::size_t row = 0; row < a.size(); ++row)
            for (std::size_t column = 0; column < a.size(); ++column)
                product(row, column) = product(row, column) + a(k, row) * b(k, column);
    return product;
}

IntervalMatrix congruent(const IntervalMatrix& symmetric, const Eigen::MatrixXd& basis) {
    const IntervalMatrix change = exactly(matrixOf(basis));
    return innerProduct(change, innerProduct(symmetric, change));
}

Eigen::MatrixXd diagonalScaling(const IntervalMatrix& symmetric) {
    const Eigen::ArrayXd sizes = toEigen(representative(symmetric)).diagonal().array().abs();
    return (sizes > 1e-280).select(sizes.rsqrt(), 1.0).matrix().asDiagonal();
}

/// If AᵀP + PA is negative definite, A has the inertia of −P (Ostrowski and Schneider).
std::optional<Inertia> byLyapunovForm(const IntervalMatrix& matrix) {
    const auto form = lyapunovForm(representative(matrix));
    if (!form)
        return std::nullopt;
    const IntervalMatrix half = innerProduct(matrix, exactly(*form));
    IntervalMatrix slope(matrix.size());
    for (std::size_t row = 0; row < matrix.size(); ++row)
        for (std::size_t column = 0; column < matrix.size(); ++column)
            slope(row, column) = half(row, column) + half(column, row);
    const auto own = symmetricInertia(exactly(*form));
    return own && symmetricInertia(slope) == Inertia{matrix.size(), 0}
               ? std::optional(Inertia{own->positive, own->negative})
               : std::nullopt;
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
    if (block.size() == 2)
        return planarInertia(block);
    if (block.size() > largestBlock)
        return {};
    const std::vector<double> scales = balancingScales(representative(block));
    for (std::size_t row = 0; row < block.size(); ++row)
        for (std::size_t column = 0; column < block.size(); ++column)
            block(row, column) = block(row, column) * Interval(scales[column]) / Interval(scales[row]);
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

// Newton's iteration for the matrix sign function carries the Lyapunov equation along (Roberts).
std::optional<Matrix> lyapunovForm(const Matrix& matrix) {
    constexpr int mostSteps = 100;
    Eigen::MatrixXd sign = toEigen(matrix);
    Eigen::MatrixXd sum = Eigen::MatrixXd::Identity(sign.rows(), sign.cols());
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

} // namespace phaselab

#include "core/numeric/linear_algebra.h"

#include "core/numeric/eigen_bridge.h"

#include <Eigen/LU>
#include <Eigen/SVD>

#include <limits>

namespace phaselab {
namespace {

using Svd = Eigen::JacobiSVD<Eigen::MatrixXd, Eigen::NoQRPreconditioner>;

} // namespace

std::optional<std::vector<double>> solve(const Matrix& matrix, std::span<const double> rightSide) {
    const Eigen::VectorXd solution = toEigen(matrix).partialPivLu().solve(toEigen(rightSide));
    return solution.allFinite() ? std::optional(fromEigen(solution)) : std::nullopt;
}

int determinantSign(const Matrix& matrix) {
    const auto factors = toEigen(matrix).partialPivLu();
    const double sign = factors.matrixLU().diagonal().cwiseSign().prod();
    return std::abs(sign) == 1 ? static_cast<int>(sign) * static_cast<int>(factors.permutationP().determinant()) : 0;
}

// Gauss–Jordan elimination with full pivoting. Eigen's factorisations do not expose the row operations past the rank.
Matrix preconditioner(const Matrix& matrix) {
    constexpr double negligiblePivot = 1e-14;
    const auto size = static_cast<Eigen::Index>(matrix.size());
    RowMajorMatrix reduced = toEigen(matrix);
    Matrix result(matrix.size());
    Eigen::Map<RowMajorMatrix> operations(result.entries().data(), size, size);
    const auto divideRow = [&](Eigen::Index row, double divisor) {
        reduced.row(row) /= divisor;
        operations.row(row) /= divisor;
    };
    operations.setIdentity();
    for (Eigen::Index row = 0; row < size; ++row)
        if (const double largest = reduced.row(row).cwiseAbs().maxCoeff(); largest > 1e-290)
            divideRow(row, largest);

    Eigen::PermutationMatrix<Eigen::Dynamic> columnOf(size);
    columnOf.setIdentity();
    for (Eigen::Index rank = 0; rank < size; ++rank) {
        Eigen::Index row = 0;
        Eigen::Index column = 0;
        if (!(reduced.bottomRightCorner(size - rank, size - rank).cwiseAbs().maxCoeff(&row, &column) > negligiblePivot))
            break;
        reduced.row(rank).swap(reduced.row(rank + row));
        operations.row(rank).swap(operations.row(rank + row));
        reduced.col(rank).swap(reduced.col(rank + column));
        columnOf.applyTranspositionOnTheRight(rank, rank + column);
        divideRow(rank, reduced(rank, rank));
        for (Eigen::Index other = 0; other < size; ++other) {
            const double factor = reduced(other, rank);
            if (other != rank && factor != 0) {
                reduced.row(other) -= factor * reduced.row(rank);
                operations.row(other) -= factor * operations.row(rank);
            }
        }
    }
    operations = columnOf * operations;
    return result;
}

std::vector<double> leastSquares(const Matrix& matrix, std::span<const double> rightSide, double threshold) {
    Svd svd(toEigen(matrix), Eigen::ComputeFullU | Eigen::ComputeFullV);
    if (svd.info() != Eigen::Success)
        return fromEigen(Eigen::VectorXd::Constant(svd.cols(), std::numeric_limits<double>::quiet_NaN()));
    svd.setThreshold(threshold);
    return fromEigen(svd.solve(toEigen(rightSide)));
}

std::vector<std::vector<double>> nullSpace(const Matrix& matrix, double threshold) {
    Svd svd(toEigen(matrix), Eigen::ComputeFullV);
    if (svd.info() != Eigen::Success)
        return {};
    svd.setThreshold(threshold);
    std::vector<std::vector<double>> basis;
    for (Eigen::Index column = svd.rank(); column < svd.cols(); ++column)
        basis.push_back(fromEigen(svd.matrixV().col(column)));
    return basis;
}

} // namespace phaselab

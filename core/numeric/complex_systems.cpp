#include "core/numeric/linear_algebra.h"

#include <Eigen/LU>

namespace phaselab {
namespace {

Eigen::PartialPivLU<Eigen::MatrixXcd> factorsOf(std::vector<std::complex<double>>& matrix) {
    const Eigen::Index size = std::lround(std::sqrt(matrix.size()));
    return Eigen::PartialPivLU<Eigen::MatrixXcd>(Eigen::Map<Eigen::MatrixXcd>(matrix.data(), size, size).transpose());
}

} // namespace

std::complex<double> determinantOf(std::vector<std::complex<double>> matrix) {
    return matrix.size() == 1   ? matrix[0]
           : matrix.size() == 4 ? matrix[0] * matrix[3] - matrix[1] * matrix[2]
                                : factorsOf(matrix).determinant();
}

std::vector<std::complex<double>> solveComplex(std::vector<std::complex<double>> matrix,
                                               std::vector<std::complex<double>> rightSide) {
    const Eigen::VectorXcd solution =
        factorsOf(matrix).solve(Eigen::Map<Eigen::VectorXcd>(rightSide.data(), std::ssize(rightSide)));
    return {solution.begin(), solution.end()};
}

} // namespace phaselab

#pragma once

#include "core/numeric/matrix.h"

#include <Eigen/Core>

// Only for the few source files that call Eigen.
namespace phaselab {

using RowMajorMatrix = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

inline Eigen::MatrixXd toEigen(const Matrix& matrix) {
    const auto size = static_cast<Eigen::Index>(matrix.size());
    return Eigen::Map<const RowMajorMatrix>(matrix.entries().data(), size, size);
}

inline Eigen::VectorXd toEigen(std::span<const double> vector) {
    return Eigen::Map<const Eigen::VectorXd>(vector.data(), static_cast<Eigen::Index>(vector.size()));
}

inline Matrix matrixOf(const Eigen::MatrixXd& source) {
    Matrix matrix(static_cast<std::size_t>(source.rows()));
    Eigen::Map<RowMajorMatrix>(matrix.entries().data(), source.rows(), source.cols()) = source;
    return matrix;
}

inline std::vector<double> fromEigen(const Eigen::VectorXd& vector) {
    return {vector.begin(), vector.end()};
}

} // namespace phaselab

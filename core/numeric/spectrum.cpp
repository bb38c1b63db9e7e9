#include "core/numeric/spectrum.h"

#include "core/numeric/eigen_bridge.h"
#include "core/numeric/precise_spectrum.h"

#include <Eigen/Eigenvalues>
#include <Eigen/LU>

namespace phaselab {
namespace {

using Block = std::vector<std::size_t>;

double valueOrZero(Interval value) {
    return value.contains(0) ? 0 : value.middle();
}

std::vector<Complex> planarEigenvalues(Interval a, Interval b, Interval c, Interval d) {
    const double trace = valueOrZero(a + d);
    const double determinant = valueOrZero(a * d - b * c);
    const double discriminant = valueOrZero(square(a - d) + Interval(4) * b * c);
    if (determinant == 0)
        return {0, trace};
    if (trace == 0 && determinant > 0)
        return {{0, std::sqrt(determinant)}, {0, -std::sqrt(determinant)}};
    if (discriminant <= 0 && determinant > 0)
        return {{trace / 2, std::sqrt(-discriminant) / 2}, {trace / 2, -std::sqrt(-discriminant) / 2}};
    // The smaller root comes from the product, since the difference would cancel.
    const double root = std::sqrt(discriminant > 0 ? discriminant : trace * trace - 4 * determinant);
    const double larger = (trace + std::copysign(root, trace)) / 2;
    return {larger, determinant / larger};
}

/// Rescales the variables by powers of two until rows and columns have like sizes (Parlett–Reinsch).
Eigen::VectorXd balance(Eigen::MatrixXd& matrix) {
    Eigen::VectorXd scales = Eigen::VectorXd::Ones(matrix.rows());
    // No change of the variables' units changes this.
    const double rate = std::sqrt(matrix.cwiseProduct(matrix.transpose()).cwiseAbs().maxCoeff());
    bool changed = true;
    for (int sweep = 0; changed && sweep < 100; ++sweep) {
        changed = false;
        for (Eigen::Index i = 0; i < matrix.rows(); ++i) {
            const double own = matrix(i, i);
            matrix(i, i) = 0;
            const double row = matrix.row(i).lpNorm<1>();
            const double column = matrix.col(i).lpNorm<1>();
            // A variable that only drives the others, or only follows them, is scaled until it does so gently.
            const double ratio = column == 0 ? std::pow(std::max(row / rate, 1.0), 2)
                                 : row == 0  ? std::pow(std::min(rate / column, 1.0), 2)
                                             : row / column;
            matrix(i, i) = own;
            if (!std::isnormal(ratio) || std::abs(std::ilogb(ratio)) < 3)
                continue;
            const double factor = std::ldexp(1.0, std::ilogb(ratio) / 2);
            matrix.col(i) *= factor;
            matrix.row(i) /= factor;
            scales[i] *= factor;
            changed = true;
        }
    }
    return scales;
}

/// How far each eigenvalue can move when the entries do within the radii, by first-order perturbation theory.
Eigen::VectorXd errorsOf(const Eigen::MatrixXd& leftSizes, const Eigen::MatrixXd& radius,
                         const Eigen::MatrixXd& rightSizes) {
    return (leftSizes * radius).cwiseProduct(rightSizes.transpose()).rowwise().sum();
}

/// Parts that are within their error become 0.
std::vector<Complex> judged(std::vector<Complex> values, const Eigen::VectorXd& errors, double norm, double radius) {
    // First-order theory fails at a repeated eigenvalue, which moves like a root of the perturbation.
    const double repeatedError = norm * std::pow(radius / norm, 1.0 / std::min(static_cast<int>(values.size()), 4));
    for (Eigen::Index i = 0; Complex & value : values) {
        const double error = std::fmin(errors[i++], repeatedError);
        value = {std::abs(value.real()) <= error ? 0 : value.real(),
                 std::abs(value.imag()) <= error ? 0 : value.imag()};
    }
    return values;
}

Eigen::MatrixXd sizesOf(const SquareMatrix<Complex>& matrix) {
    return toEigen(Matrix(matrix, [](Complex entry) { return std::abs(entry); }));
}

/// Those of a balanced matrix whose entries are known within the radii.
std::vector<Complex> judgedEigenvalues(const Eigen::MatrixXd& middle, const Eigen::MatrixXd& radius) {
    constexpr Eigen::Index mostForPrecision = 20;
    const double norm = middle.norm();
    const Eigen::EigenSolver<Eigen::MatrixXd> solver(middle);
    if (solver.info() != Eigen::Success)
        return {};
    const Eigen::MatrixXcd vectors = solver.eigenvectors();
    const Eigen::MatrixXd right = vectors.cwiseAbs();
    const Eigen::MatrixXd left =
        Eigen::MatrixXcd(Eigen::FullPivLU<Eigen::MatrixXcd>(vectors).setThreshold(0).inverse()).cwiseAbs();
    const Eigen::MatrixXd rounding = radius.array() + 8 * epsilon * norm;
    const Eigen::VectorXd errors = errorsOf(left, rounding, right);
    // Beside a very fast direction, the slow ones drown in its rounding error.
    const auto sizes = solver.eigenvalues().cwiseAbs().array();
    const bool drowns = (sizes < 1e-7 * norm && errors.array() > 1e3 * errorsOf(left, radius, right).array()).any() ||
                        (sizes < 1e-7 * norm).count() > 2;
    if (drowns && middle.rows() <= mostForPrecision)
        if (const auto precise = preciseEigensystem(matrixOf(middle))) {
            const Eigen::MatrixXd fine = radius.array() + std::ldexp(norm, 8 - preciseBits);
            return judged(precise->values, errorsOf(sizesOf(precise->left), fine, sizesOf(precise->right)), norm,
                          fine.norm());
        }
    return judged({solver.eigenvalues().begin(), solver.eigenvalues().end()}, errors, norm, rounding.norm());
}

std::vector<Complex> generalEigenvalues(const IntervalMatrix& matrix, const Block& block) {
    const auto size = static_cast<Eigen::Index>(block.size());
    Eigen::MatrixXd middle(size, size);
    Eigen::MatrixXd radius(size, size);
    for (Eigen::Index row = 0; row < size; ++row)
        for (Eigen::Index column = 0; column < size; ++column) {
            const Interval entry = matrix(block[row], block[column]);
            middle(row, column) = entry.middle();
            radius(row, column) = entry.width();
        }
    const Eigen::VectorXd scales = balance(middle);
    radius = scales.cwiseInverse().asDiagonal() * radius * scales.asDiagonal();
    radius += epsilon * middle.cwiseAbs();
    return judgedEigenvalues(middle, radius);
}

std::vector<Complex> blockEigenvalues(const IntervalMatrix& matrix, const Block& block) {
    const std::size_t i = block.front();
    const std::size_t j = block.back();
    if (block.size() == 1)
        return {valueOrZero(matrix(i, i))};
    if (block.size() == 2)
        return planarEigenvalues(matrix(i, i), matrix(i, j), matrix(j, i), matrix(j, j));
    return generalEigenvalues(matrix, block);
}

} // namespace

// Warshall's algorithm.
std::vector<Block> diagonalBlocks(const IntervalMatrix& matrix) {
    const std::size_t size = matrix.size();
    SquareMatrix<char> reaches(matrix, [](Interval entry) -> char { return entry.isZero() ? 0 : 1; });
    for (std::size_t via = 0; via < size; ++via)
        for (std::size_t from = 0; from < size; ++from)
            for (std::size_t to = 0; to < size && reaches(from, via) != 0; ++to)
                reaches(from, to) = std::max(reaches(from, to), reaches(via, to));

    std::vector<Block> blocks;
    for (std::size_t i = 0; i < size; ++i) {
        const auto home = std::ranges::find_if(
            blocks, [&](const Block& block) { return reaches(i, block[0]) != 0 && reaches(block[0], i) != 0; });
        if (home == blocks.end())
            blocks.push_back({i});
        else
            home->push_back(i);
    }
    return blocks;
}

std::vector<double> balancingScales(const Matrix& matrix) {
    Eigen::MatrixXd copy = toEigen(matrix);
    return fromEigen(balance(copy));
}

Matrix representative(const IntervalMatrix& matrix) {
    return {matrix, valueOrZero};
}

std::vector<Complex> eigenvalues(const IntervalMatrix& matrix) {
    std::vector<Complex> values;
    for (const Block& block : diagonalBlocks(matrix))
        for (const Complex value : blockEigenvalues(matrix, block))
            values.push_back(value + Complex(0, 0)); // The sum turns -0 into 0.
    const auto finite = [](Complex value) { return std::isfinite(std::abs(value)); };
    if (values.size() != matrix.size() || !std::ranges::all_of(values, finite))
        return {};
    std::ranges::sort(values, std::greater(),
                      [](Complex value) { return std::tuple(value.real(), std::abs(value.imag()), value.imag()); });
    return values;
}

// Full pivoting leaves the vanishing pivot last; back substitution from there gives the null vector.
std::vector<Complex> eigenvector(const Matrix& matrix, Complex value) {
    Eigen::MatrixXd balanced = toEigen(matrix);
    const Eigen::VectorXd scales = balance(balanced);
    Eigen::MatrixXcd shifted = balanced.cast<Complex>();
    shifted.diagonal().array() -= value;
    const Eigen::FullPivLU<Eigen::MatrixXcd> factors(shifted);
    const Eigen::MatrixXcd& upper = factors.matrixLU();
    const Eigen::Index rank = std::min(factors.nonzeroPivots(), shifted.rows() - 1);
    Eigen::VectorXcd vector = Eigen::VectorXcd::Unit(shifted.rows(), rank);
    for (Eigen::Index row = rank - 1; row >= 0; --row)
        vector[row] = -upper.row(row).transpose().cwiseProduct(vector).sum() / upper(row, row);
    vector = scales.asDiagonal() * (factors.permutationQ() * vector).eval();
    Eigen::Index largest = 0;
    vector.cwiseAbs().maxCoeff(&largest);
    vector /= Complex(vector[largest]);
    return {vector.begin(), vector.end()};
}

std::vector<Complex> solveShifted(const Matrix& matrix, Complex shift, const std::vector<Complex>& rightSide) {
    Eigen::MatrixXd balanced = toEigen(matrix);
    const Eigen::VectorXd scales = balance(balanced);
    Eigen::MatrixXcd shifted = -balanced.cast<Complex>();
    shifted.diagonal().array() += shift;
    const Eigen::VectorXcd given = Eigen::Map<const Eigen::VectorXcd>(rightSide.data(), shifted.rows());
    const Eigen::VectorXcd solution =
        scales.asDiagonal() *
        Eigen::FullPivLU<Eigen::MatrixXcd>(shifted).setThreshold(0).solve(scales.cwiseInverse().asDiagonal() * given);
    return {solution.begin(), solution.end()};
}

std::vector<Complex> eigenvalues(const Matrix& matrix) {
    const IntervalMatrix exact(matrix, [](double entry) { return Interval(entry); });
    return std::ranges::all_of(exact.entries(), &Interval::isBounded) ? eigenvalues(exact) : std::vector<Complex>();
}

} // namespace phaselab

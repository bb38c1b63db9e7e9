#include "core/analysis/cycles/normal_forms.h"

#include "core/expr/derivative.h"
#include "core/numeric/linear_algebra.h"
#include "core/numeric/vectors.h"

namespace phaselab {
namespace {

/// The second derivatives along the first two directions, then the third along all three.
Tape formsTape(Graph& graph, std::vector<Node> roots, std::size_t firstDirection) {
    const std::size_t dimension = roots.size();
    std::vector<Node> outputs;
    for (std::size_t order = 0; order < 3; ++order) {
        std::vector<Node> direction;
        for (std::size_t i = 0; i < dimension; ++i)
            direction.push_back(graph.input(firstDirection + order * dimension + i));
        roots = derivativesAlong(graph, roots, direction);
        if (order > 0)
            std::ranges::copy(roots, std::back_inserter(outputs));
    }
    return compileTape(graph, outputs, firstDirection + 3 * dimension);
}

ComplexVector scaled(const ComplexVector& vector, Complex factor) {
    return mapped(vector, [&](Complex component) { return component * factor; });
}

ComplexVector conjugate(const ComplexVector& vector) {
    return mapped(vector, [](Complex component) { return std::conj(component); });
}

double sumUnlessCancelled(std::initializer_list<Complex> terms) {
    double sum = 0;
    double size = 0;
    for (const Complex term : terms) {
        sum += term.real();
        size += std::abs(term);
    }
    return std::abs(sum) > 1e-9 * size ? sum : 0;
}

} // namespace

ComplexVector dualEigenvector(const Matrix& jacobian, Complex eigenvalue, const ComplexVector& right) {
    const ComplexVector left = eigenvector(jacobian.transposed(), eigenvalue);
    return scaled(left, 1.0 / dot(left, right));
}

NormalForms::NormalForms(Graph graph, const std::vector<Node>& rates, std::size_t extraInputs)
    : dimension_(rates.size()), firstDirection_(dimension_ + extraInputs),
      forms_(formsTape(graph, rates, firstDirection_)), inputs_(firstDirection_ + 3 * dimension_) {}

// The form is linear in each direction, so it is the sum over their real and imaginary parts.
ComplexVector NormalForms::form(std::initializer_list<ComplexVector> directions) {
    ComplexVector sum(dimension_);
    for (unsigned parts = 0; parts < 1U << directions.size(); ++parts) {
        Complex factor = 1;
        std::size_t input = firstDirection_;
        for (unsigned bit = 1; const ComplexVector& direction : directions) {
            const bool imaginary = (parts & bit) != 0;
            bit *= 2;
            factor *= imaginary ? Complex(0, 1) : 1;
            for (const Complex component : direction)
                inputs_[input++] = imaginary ? component.imag() : component.real();
        }
        const auto values = forms_(inputs_).subspan((directions.size() - 2) * dimension_);
        for (std::size_t i = 0; i < dimension_; ++i)
            sum[i] += factor * values[i];
    }
    return sum;
}

HopfForm NormalForms::atHopf(const State& point, const Matrix& jacobian, Complex eigenvalue) {
    std::ranges::copy(point, inputs_.begin());
    ComplexVector q = eigenvector(jacobian, eigenvalue);
    q = scaled(q, 1 / std::sqrt(dot(q, conjugate(q)).real()));
    const ComplexVector qBar = conjugate(q);
    const ComplexVector p = dualEigenvector(jacobian, eigenvalue, q);
    const ComplexVector mean = solveShifted(jacobian, 0, form({q, qBar}));
    const ComplexVector harmonic = solveShifted(jacobian, {0, 2 * eigenvalue.imag()}, form({q, q}));
    const double sum =
        sumUnlessCancelled({dot(p, form({q, q, qBar})), 2.0 * dot(p, form({q, mean})), dot(p, form({qBar, harmonic}))});
    return {sum / (2 * eigenvalue.imag()), std::move(q)};
}

ZeroEigenvalueForm NormalForms::atZeroEigenvalue(const State& point, const Matrix& jacobian, const State& scales) {
    std::ranges::copy(point, inputs_.begin());
    ComplexVector v = eigenvector(jacobian, 0);
    double reach = 0;
    for (std::size_t i = 0; i < dimension_; ++i)
        reach = std::max(reach, std::abs(v[i]) / scales[i]);
    v = scaled(v, 1 / reach);
    const ComplexVector w = dualEigenvector(jacobian, 0, v);
    ComplexVector bend = form({v, v});
    const Complex along = dot(w, bend);
    double size = 0;
    double rate = 0;
    for (std::size_t i = 0; i < dimension_; ++i)
        for (std::size_t j = 0; j < dimension_; ++j)
            rate = std::max(rate, std::sqrt(std::abs(jacobian(i, j) * jacobian(j, i))));
    // Adding a multiple of v·wᵀ makes the Jacobian invertible and changes nothing across v.
    Matrix bordered = jacobian;
    for (std::size_t i = 0; i < dimension_; ++i) {
        size += std::abs(w[i] * bend[i]);
        bend[i] -= along * v[i];
        for (std::size_t j = 0; j < dimension_; ++j)
            bordered(i, j) += (rate > 0 ? rate : 1) * (v[i] * w[j]).real();
    }
    const double cubic =
        sumUnlessCancelled({dot(w, form({v, v, v})), 3.0 * dot(w, form({v, solveShifted(bordered, 0, bend)}))}) / 6;
    // The point itself is known only to some 1e-7 of the scales, which shifts the quadratic by as much of the cubic.
    const bool vanishes = std::abs(along) <= 1e-7 * size + 1e-5 * std::abs(cubic);
    return {vanishes ? 0 : along.real() / 2, cubic};
}

std::optional<DoubleZeroForm> NormalForms::atDoubleZero(const State& point, const Matrix& jacobian,
                                                        const State& scales) {
    constexpr double weakest = 1e-6;
    std::ranges::copy(point, inputs_.begin());
    Matrix balanced(dimension_);

    for (std::size_t i = 0; i < dimension_; ++i)
        for (std::size_t j = 0; j < dimension_; ++j)
            balanced(i, j) = jacobian(i, j) * scales[j] / scales[i];
    const Matrix transposed = balanced.transposed();
    const auto right = nullSpace(balanced, weakest);
    const auto left = nullSpace(transposed, weakest);
    if (right.size() != 1 || left.size() != 1)
        return std::nullopt;
    const auto unbalanced = [&](const State& vector, int power) {
        ComplexVector own;
        for (const double component : vector)
            own.emplace_back(component * std::pow(scales[own.size()], power));
        return own;
    };
    const ComplexVector q0 = unbalanced(right[0], 1);
    const ComplexVector q1 = unbalanced(leastSquares(balanced, right[0], weakest), 1);
    const ComplexVector p1 = unbalanced(left[0], -1);
    const ComplexVector p0 = unbalanced(leastSquares(transposed, left[0], weakest), -1);
    const Complex pairing = dot(p1, q1);
    const Complex along = dot(p1, form({q0, q0}));
    const Complex b = dot(p0, form({q0, q0})) - dot(p0, q1) / pairing * along + dot(p1, form({q0, q1}));
    // The eigenvector's largest component is taken positive.
    const Complex largest = std::ranges::max(q0, {}, [](Complex component) { return std::abs(component); });
    const double divisor = pairing.real() * std::copysign(std::sqrt(dot(q0, q0).real()), largest.real());
    return DoubleZeroForm{along.real() / 2 / divisor, b.real() / divisor};
}

} // namespace phaselab

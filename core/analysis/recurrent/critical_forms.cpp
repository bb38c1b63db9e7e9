#include "core/analysis/recurrent/critical_forms.h"

#include "core/analysis/cycles/normal_forms.h"
#include "core/numeric/vectors.h"

#include <numeric>

namespace phaselab {
namespace {

class FormEstimator {
public:
    FormEstimator(const Recurrence& rule, const State& point, std::size_t periods, Matrix tangent, Complex multiplier,
                  const Scales& scales)
        : rule_(rule), point_(point), periods_(periods), tangent_(std::move(tangent)), multiplier_(multiplier),
          right_(eigenvector(tangent_, multiplier)) {
        double reach = 0;
        for (std::size_t i = 0; i < right_.size(); ++i)
            reach = std::max(reach, std::abs(right_[i]) / scales.at(i, point[i]));
        for (Complex& part : right_)
            part /= reach;
        left_ = dualEigenvector(tangent_, multiplier, right_);
    }

    std::optional<CriticalForm> with(double step) {
        std::vector probes(4, point_);
        for (std::size_t k = 0; k < 4 * right_.size(); ++k)
            probes[k % 4][k / 4] +=
                (k % 2 == 0 ? step : -step) * (k % 4 < 2 ? right_[k / 4].real() : right_[k / 4].imag());
        const auto images = rule_.linearised(probes, periods_, {1e-12});
        if (std::ranges::any_of(images, [](const auto& one) { return !one; }))
            return std::nullopt;
        around_ = mapped(images, [](const auto& one) { return one->tangent; });
        step_ = step;
        const ComplexVector square = second(1, right_);
        const Complex third = project(combined({1, 1, 1, 1}, -4, right_)) / (step * step);
        if (multiplier_.imag() == 0) {
            const double cubic = (third / 6.0 + project(second(1, solveShifted(tangent_, 1, square))) / 2.0).real();
            return multiplier_.real() > 0 ? CriticalForm{project(square).real() / 2, cubic} : CriticalForm{0, -cubic};
        }
        const ComplexVector mixed = second(-1, right_);
        const Complex sum = third + 2.0 * project(second(1, solveShifted(tangent_, 1, mixed))) +
                            project(second(-1, solveShifted(tangent_, multiplier_ * multiplier_, square)));
        return CriticalForm{0, (std::conj(multiplier_) * sum).real() / 2};
    }

private:
    /// Σ weightₖ · (the tangent at probe k) · vector, plus `own` times the tangent at the point.
    [[nodiscard]] ComplexVector combined(const std::array<Complex, 4>& weights, double own,
                                         const ComplexVector& vector) const {
        ComplexVector sum(vector.size());
        for (std::size_t row = 0; row < sum.size(); ++row)
            for (std::size_t column = 0; column < sum.size(); ++column) {
                Complex entry = own * tangent_(row, column);
                for (std::size_t k = 0; k < weights.size(); ++k)
                    entry += weights.at(k) * around_[k](row, column);
                sum[row] += entry * vector[column];
            }
        return sum;
    }

    /// The second derivative along the eigenvector, or with the sign −1 its conjugate, and another vector.
    [[nodiscard]] ComplexVector second(double sign, const ComplexVector& vector) const {
        const Complex real = 0.5 / step_;
        const Complex imaginary = Complex(0, sign) * real;
        return combined({real, -real, imaginary, -imaginary}, 0, vector);
    }

    [[nodiscard]] Complex project(const ComplexVector& vector) const { return dot(left_, vector); }

    const Recurrence& rule_;
    const State& point_;
    std::size_t periods_;
    Matrix tangent_;
    Complex multiplier_;
    ComplexVector right_;
    ComplexVector left_;
    std::vector<Matrix> around_;
    double step_ = 0;
};

} // namespace

CriticalForm criticalFormAt(const Recurrence& rule, const State& point, std::size_t periods, Complex multiplier,
                            const Scales& scales) {
    const auto image = rule.linearised({&point, 1}, periods, {1e-12}).front();
    const bool resonates = multiplier.imag() != 0 && (std::abs(std::pow(multiplier, 3) - 1.0) < 1e-4 ||
                                                      std::abs(std::pow(multiplier, 4) - 1.0) < 1e-4);
    CriticalForm found;
    const auto isCritical = [](Complex value) { return std::abs(std::abs(value) - 1) < 1e-5; };
    if (!image || resonates ||
        std::ranges::count_if(eigenvalues(image->tangent), isCritical) > (multiplier.imag() == 0 ? 1 : 2))
        return found;
    FormEstimator estimator(rule, point, periods, image->tangent, multiplier, scales);
    const double noise = rule.isMap() ? 1e-12 : 1e-9;
    std::optional<CriticalForm> before;
    for (const double step : {1e-2, 2.5e-3, 6e-4, 1.5e-4, 4e-5, 1e-5}) {
        const auto now = estimator.with(step);
        for (const auto& [member, least] :
             {std::pair{&CriticalForm::quadratic, 1e-6}, {&CriticalForm::cubic, noise / (step * step)}})
            if (before && now && found.*member == 0 && std::abs(*now.*member) > least &&
                std::abs(*now.*member - *before.*member) < 0.1 * std::abs(*now.*member))
                found.*member = *now.*member;
        before = now;
    }
    return found;
}

void sortByModulus(std::vector<Complex>& multipliers) {
    std::ranges::stable_sort(multipliers, std::greater(), [](Complex value) { return std::abs(value); });
}

std::vector<Complex> multipliersOf(const Matrix& tangent) {
    std::vector<Complex> values = eigenvalues(tangent);
    sortByModulus(values);
    return values;
}

} // namespace phaselab

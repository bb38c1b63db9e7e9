#include "core/analysis/cycles/second_lyapunov.h"

#include "core/analysis/cycles/normal_forms.h"
#include "core/expr/derivative.h"
#include "core/numeric/vectors.h"

#include <numbers>

// The centre manifold is x = Σ h[j,k]·wʲ·w̄ᵏ. With w = ρ·e^(iφ) it is a real curve in ρ for each φ, so the terms of the
// rates come from exact derivatives by ρ and a Fourier sum over φ.
namespace phaselab {
namespace {

constexpr int highestOrder = 5;

/// The derivatives of the rates by ρ, order after order. The inputs are ρ, the curve's coefficients, and the others.
Tape derivativesOnCurve(const Rates& system, std::size_t inputCount) {
    const std::size_t n = system.dimension();
    Graph graph;
    std::vector<Node> inputs(n, Graph::zero);
    for (std::size_t order = highestOrder; order-- > 0;)
        for (std::size_t i = 0; i < n; ++i)
            inputs[i] = graph.add(graph.multiply(inputs[i], graph.input(0)), graph.input(1 + order * n + i));
    while (inputs.size() < inputCount)
        inputs.push_back(graph.input(1 + (highestOrder - 1) * n + inputs.size()));
    std::vector<Node> roots = graph.substitute(system.graph, system.rates, inputs);
    std::vector<Node> outputs;
    for (int order = 0; order < highestOrder; ++order) {
        roots = derivativesAlong(graph, roots, std::array{Graph::one});
        std::ranges::copy(roots, std::back_inserter(outputs));
    }
    return compileTape(graph, outputs, 1 + (highestOrder - 1) * n + inputCount);
}

void addScaled(ComplexVector& sum, Complex factor, const ComplexVector& other) {
    for (std::size_t i = 0; i < sum.size(); ++i)
        sum[i] += factor * other[i];
}

class CentreManifold {
public:
    CentreManifold(const Rates& system, const State& point, const Matrix& jacobian, double frequency)
        : n_(system.dimension()), jacobian_(jacobian), frequency_(frequency),
          derivatives_(derivativesOnCurve(system, point.size())), inputs_(derivatives_.tape().inputCount), right_(n_) {
        for (std::size_t i = 0; i < point.size(); ++i)
            inputs_[1 + i + (i < n_ ? 0 : (highestOrder - 1) * n_)] = point[i];
        const ComplexVector vector = eigenvector(jacobian, {0, frequency});
        double length = 0;
        for (const Complex component : vector)
            length = std::hypot(length, std::abs(component));
        addScaled(right_, 1 / length, vector);
        left_ = dualEigenvector(jacobian, {0, frequency}, right_);
        terms_[{1, 0}] = right_;
    }

    Complex secondCoefficient() {
        Complex first = 0;
        for (int order = 2; order < highestOrder; ++order) {
            auto solved = terms_;
            for (int k = 0, j = order; k <= j; ++k, --j) {
                ComplexVector source = termOfRates(j, k);
                if (order == 4 && k > 0)
                    addScaled(source, -(j - 1.0) * first - (k - 1.0) * std::conj(first), terms_[{j - 1, k - 1}]);
                if (j == k + 1)
                    first = criticalPart(source);
                solved[{j, k}] =
                    j == k + 1 ? resonantTerm(source) : solveShifted(jacobian_, {0, (j - k) * frequency_}, source);
            }
            terms_ = std::move(solved);
        }
        return criticalPart(termOfRates(3, 2));
    }

private:
    [[nodiscard]] Complex criticalPart(const ComplexVector& vector) const { return dot(left_, vector); }

    /// The coefficient of wʲ·w̄ᵏ in the rates, on the manifold as far as it is known.
    ComplexVector termOfRates(int j, int k) {
        constexpr int samples = 2 * highestOrder + 2;
        ComplexVector sum(n_);
        for (int sample = 0; sample < samples; ++sample) {
            const double angle = 2 * std::numbers::pi * sample / samples;
            std::fill_n(&inputs_[1 + n_], (highestOrder - 1) * n_, 0.0);
            for (const auto& [powers, term] : terms_) {
                const auto [a, b] = powers;
                for (std::size_t i = 0; i < n_; ++i)
                    inputs_[1 + static_cast<std::size_t>(a + b) * n_ + i] +=
                        (term[i] * std::polar(a == b ? 1.0 : 2.0, (a - b) * angle)).real();
            }
            const auto values = derivatives_(inputs_).subspan(static_cast<std::size_t>(j + k - 1) * n_);
            for (std::size_t i = 0; i < n_; ++i)
                sum[i] += values[i] * std::polar(1 / (samples * std::tgamma(j + k + 1)), (k - j) * angle);
        }
        return sum;
    }

    /// The solution with no part along the eigenvector. Moving the critical pair off the axis makes the matrix regular.
    [[nodiscard]] ComplexVector resonantTerm(ComplexVector source) const {
        const auto conjugated = [](const ComplexVector& vector) {
            return mapped(vector, [](Complex component) { return std::conj(component); });
        };
        const Complex opposite = std::conj(criticalPart(conjugated(source)));
        addScaled(source, -criticalPart(source), right_);
        addScaled(source, -opposite, conjugated(right_));
        Matrix moved = jacobian_;
        for (std::size_t i = 0; i < n_; ++i)
            for (std::size_t j = 0; j < n_; ++j)
                moved(i, j) += 2 * frequency_ * (right_[i] * left_[j]).real();
        ComplexVector term = solveShifted(moved, {0, frequency_}, source);
        addScaled(term, opposite / Complex(0, 2 * frequency_), conjugated(right_));
        return term;
    }

    std::size_t n_;
    const Matrix& jacobian_;
    double frequency_;
    Evaluator<double> derivatives_;
    State inputs_;
    ComplexVector right_;
    ComplexVector left_;
    std::map<std::pair<int, int>, ComplexVector> terms_; ///< For j ≥ k; the others are their conjugates.
};

} // namespace

double secondLyapunovAt(const Rates& system, const State& point, const Matrix& jacobian, double frequency) {
    return CentreManifold(system, point, jacobian, frequency).secondCoefficient().real() / frequency;
}

} // namespace phaselab

#pragma once

#include "core/analysis/equilibria/linearisation.h"
#include "core/model/system.h"

namespace phaselab {

/// Δ(λ) = diag(λ^order) − present − Σ matrix e^(−λ delay), at an equilibrium of a model with delays or fractional
/// orders.
struct Characteristic {
    struct Term {
        double delay = 0;
        Matrix matrix;
    };
    struct Count {
        std::optional<long>
            unstable;         ///< Nothing if a root lies on the imaginary axis, or the axis is too long to walk.
        double frequency = 0; ///< Where a root is nearest to that axis, for its size.
    };

    Matrix present;
    std::vector<Term> delayed;
    State orders;

    /// Row by row.
    [[nodiscard]] std::vector<Complex> matrixAt(Complex value) const;
    [[nodiscard]] Complex determinantAt(Complex value) const;
    /// With the present in place of the past.
    [[nodiscard]] Matrix whole() const;
    /// No root on the right has a larger power λ^order.
    [[nodiscard]] double bound() const;
    /// Of the roots with a positive real part, by the argument principle along the imaginary axis.
    [[nodiscard]] Count count() const;
    /// By falling real part, from a Chebyshev collocation of the past, and then Newton's method.
    /// Breda, Maset and Vermiglio, SIAM J. Sci. Comput. 27 (2005).
    [[nodiscard]] std::vector<Complex> rightmostRoots() const;
};

/// A model's characteristic matrices. `inputs` are those of its graph, without the extra ones.
class Lineariser {
public:
    explicit Lineariser(const Model& model);

    Characteristic at(State inputs);
    State residualAt(const State& inputs);
    /// The first Lyapunov coefficient of a delay equation, or nothing if it cannot be told from 0.
    /// Bosschaert, Janssens and Kuznetsov, SIAM J. Appl. Dyn. Syst. 19 (2020).
    std::optional<double> firstLyapunov(const State& inputs, double frequency, const Box& usual);

private:
    [[nodiscard]] State withLags(State inputs) const;
    /// The second or third derivative along functions vector·e^(rate θ) of the past.
    std::vector<Complex> formAlong(const State& inputs,
                                   const std::vector<std::pair<std::vector<Complex>, Complex>>& directions);

    const Model& model_;
    std::vector<Lag> lags_;
    Evaluator<double> residual_;
    Evaluator<double> parts_; ///< The slopes by each variable and lag, the delays, then the orders.
    std::optional<Evaluator<double>> forms_;
};

/// Replaces what the rates alone would say of stability.
Linearisation linearisationOf(const Characteristic& characteristic);

} // namespace phaselab

#pragma once

#include "core/analysis/fit/predictor.h"

namespace phaselab {

/// The model less the datum, on the scale of the law, and its slope by the model's value. A count has the signed root
/// of its deviance, so that each law is a problem of least squares.
struct Residual {
    double value = 0;
    double slope = 1;
};
Residual residualOf(ErrorLaw law, double predicted, double datum);

/// Values of the unknowns, with their sum of squared residuals.
struct FitPoint {
    State values;
    double cost = infinity;
    bool isSettled = false; ///< A descent ended here before its iterations ran out.
};

/// The sum of squares over the first rows of a table.
class Misfit {
public:
    /// `share` is of the rows' times.
    Misfit(const Predictor& model, Predictor::Effort asked, double share = 1);

    [[nodiscard]] double costOf(const Prediction& prediction) const;
    [[nodiscard]] double costAt(const State& values) const;
    /// By Ceres' Levenberg–Marquardt, until a step gains less than that share of the cost. One unknown may be held.
    [[nodiscard]] FitPoint descentFrom(const State& values, double leastGain, int iterations,
                                       std::optional<std::size_t> held = {}) const;

    const Predictor& predictor;
    Predictor::Effort effort;
    std::vector<Probe> probes;
    State data; ///< One for each probe.
};

} // namespace phaselab

#pragma once

#include "core/analysis/fit/information.h"

namespace phaselab {

/// How well a fit is known. Intervals and bands are at 95%.
struct Appraisal {
    struct Estimate {
        double value = 0;
        std::optional<double> error;
        std::optional<Range> interval; ///< Of the profile. An end may be a limit, or infinite.
        bool isIdentifiable = false;
        bool isAtLimit = false;
    };
    struct Combined {
        Combination combination;
        double value = 0;
        double error = 0;
    };
    struct BandPoint {
        double time = 0;
        Range values;
    };

    /// If it is there, the values are no best fit, and nothing else is filled in.
    std::optional<FitPoint> better;
    bool isSettled = false;
    double cost = 0;
    double aic = 0;
    std::size_t freedom = 0;          ///< The values, less what they determine.
    std::optional<double> dispersion; ///< Of counts that scatter more than Poisson's law allows. The errors include it.
    std::vector<Estimate> estimates;
    std::vector<Combined> combined;
    std::vector<std::vector<BandPoint>> bands; ///< For each column, by the delta method.
};

/// At the nearest least cost. Throws a Refusal if the orbit does not reach the data's last time.
Appraisal appraise(const Predictor& predictor, const State& values);

/// Where a column's curve is drawn: at its rows, if it is about their intervals, and else throughout.
std::vector<Probe> curveProbesOf(const FitProblem& problem, std::size_t column);

} // namespace phaselab

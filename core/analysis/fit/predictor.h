#pragma once

#include "core/analysis/fit/fit_problem.h"
#include "core/integrate/integrate.h"

namespace phaselab {

/// What is asked of one observed quantity.
struct Probe {
    std::size_t column = 0;
    Range times;
};

struct Prediction {
    State values; ///< Empty if the orbit could not be followed, or a quantity has no value.
    State slopes; ///< For each value, by each unknown.
};

/// What the model gives for the data at trial values of the unknowns. Threads may share it.
///
/// Smooth equations and maps carry their exact sensitivities as further variables, and their trials share the lanes.
/// With switches, events or memory each trial is bound anew, and the slopes are central differences.
class Predictor {
public:
    struct Effort {
        double tolerance = 1e-10;
        std::size_t mostSteps = 200'000;
    };

    Predictor(const FitProblem& asked, std::stop_token token);

    [[nodiscard]] std::vector<Prediction> valuesAt(std::span<const State> trials, std::span<const Probe> probes,
                                                   Effort effort) const;
    [[nodiscard]] Prediction withSlopesAt(const State& trial, std::span<const Probe> probes, Effort effort) const;
    [[nodiscard]] State startAt(const State& trial) const;
    [[nodiscard]] bool isExact() const { return plain_.has_value(); }

    const FitProblem& problem;
    std::stop_token stop;

private:
    /// The model with its free parameters as further variables that stay still, and then any sensitivities.
    struct Carrier {
        System system;
        Tape start;                   ///< From the model's inputs.
        std::vector<Tape> quantities; ///< Each gives its value, and then any slopes.
    };

    [[nodiscard]] Carrier carrierOf(bool withSlopes) const;
    [[nodiscard]] State inputsAt(const State& trial) const;
    [[nodiscard]] IntegrationOptions optionsFor(Effort effort) const;
    [[nodiscard]] std::vector<Prediction> carried(const Carrier& carrier, std::span<const State> trials,
                                                  std::span<const Probe> probes, Effort effort) const;
    [[nodiscard]] Prediction boundAnew(const State& trial, std::span<const Probe> probes, Effort effort) const;
    [[nodiscard]] Prediction readOff(const Trajectory& orbit, std::span<Evaluator<double>> quantities,
                                     std::span<const Probe> probes) const;

    State inputs_;
    std::optional<Carrier> plain_;
    std::optional<Carrier> sensitive_;
};

/// One for each value of the table, column by column.
std::vector<Probe> probesOf(const FitProblem& problem);

} // namespace phaselab

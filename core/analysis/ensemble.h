#pragma once

#include "core/dynamics/sampler.h"

namespace phaselab {

/// Many runs of a random model from one start.
struct Ensemble {
    struct Outcome {
        State finals;      ///< Sorted.
        State extinctions; ///< Sorted: the times from which the runs that end at 0 are there.
        /// At each time, the quantiles of the first runs.
        std::vector<std::array<double, 5>> bands;

        [[nodiscard]] double zeroShare() const {
            return static_cast<double>(extinctions.size()) / static_cast<double>(finals.size());
        }
    };

    static constexpr std::array levels{0.05, 0.25, 0.5, 0.75, 0.95};
    static constexpr std::size_t mostValues = 10'000'000; ///< Runs times variables.

    Range times;
    std::vector<Outcome> variables;

    [[nodiscard]] std::size_t runs() const { return variables.front().finals.size(); }
};

/// The mean of some values, their standard deviation, and the standard errors of both.
struct Moments {
    explicit Moments(const State& values);

    double mean = 0;
    double deviation = 0;
    double meanError = 0;
    double deviationError = 0;
};

/// Throws a Refusal if a run fails, or all would be too much work. With a `budget` of steps, there are only as many
/// runs as that allows.
Ensemble runEnsemble(const Sampler& sampler, const InitialValue& start, std::size_t runs, std::optional<double> budget,
                     const std::stop_token& stop);

} // namespace phaselab

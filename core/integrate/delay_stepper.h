#pragma once

#include "core/integrate/trajectory.h"
#include "core/model/system.h"

#include <stop_token>

namespace phaselab {

/// Which variables can never turn negative, whatever their positive past was.
std::vector<bool> positiveUnderDelays(const Model& model, const ParameterValues& values);

/// Dormand–Prince on its own dense output. Steps end at the breakpoints, and one that is longer than a delay is
/// iterated. Bellen and Zennaro, Numerical Methods for Delay Differential Equations, chapter 7.
class DelayIntegrator {
public:
    DelayIntegrator(const Model& model, const ParameterValues& values);

    /// The text's first start has the text's history, and any other is held constant. Every step is kept.
    [[nodiscard]] Trajectory orbit(const InitialValue& start, const IntegrationOptions& options,
                                   const std::stop_token& stop) const;
    [[nodiscard]] double longestDelay() const { return std::ranges::max(delays_); }

private:
    class Run;

    Tape rates_;
    Tape history_;
    State inputs_;
    std::vector<std::size_t> lagged_; ///< The variable of each lag.
    State delays_;
    std::vector<std::size_t> withHistory_;
    std::vector<bool> continuesHistory_;
    std::optional<InitialValue> textStart_;
    std::vector<bool> positive_;
    bool usesTime_;
};

} // namespace phaselab

#pragma once

#include "core/continuation/periodic/cycle_space.h"

#include <stop_token>

namespace phaselab {

/// Watches a branch of cycles for a period that grows without end, and tells which equilibria the cycle grows into.
class LoopWatch {
public:
    /// `known` holds the folds of equilibria.
    LoopWatch(const VariationSurvey& survey, std::span<const SpecialPoint> known, const std::stop_token& stop)
        : survey_(survey), known_(known), stop_(stop) {}

    /// Takes the branch's cycles in turn.
    std::optional<SpecialPoint> see(const CyclePtr& cycle);

private:
    [[nodiscard]] std::optional<SpecialPoint> saddleNodeOn(const Cycle& earlier, const Cycle& cycle) const;
    [[nodiscard]] std::optional<SpecialPoint> loopOfSaddles(const Cycle& earlier, const Cycle& cycle) const;
    /// The cycle's extent, with no side of width 0.
    [[nodiscard]] Box boxOf(const Cycle& cycle) const;

    const VariationSurvey& survey_;
    std::span<const SpecialPoint> known_;
    const std::stop_token& stop_;
    CyclePtr mark_; ///< The cycle from which the period has been growing.
    Range sinceMark_;
    std::optional<Range> travelled_;
};

} // namespace phaselab

#pragma once

#include "core/continuation/periodic/traced_cycles.h"

namespace phaselab {

/// How much of a diagram's cycles is followed.
struct CycleBudget {
    Range reach;               ///< Of the parameter. A branch may leave the span and come back.
    int steps = 0;             ///< Along each branch.
    int doublings = 0;         ///< In a row.
    std::size_t switches = 0;  ///< To other branches, at doublings and branch points.
    bool slightOnes = false;   ///< Switches with no stable cycle on either side are made too.
    bool criticalities = true; ///< Of doublings and tori.
};

/// The branches of cycles along one parameter, with all those that branch off them. Branches are followed side by
/// side and kept in order, so the answer does not depend on the number of cores.
class CycleBranches {
public:
    /// `ofEquilibria` are the points of the equilibria within the budget's reach.
    CycleBranches(const VariationSurvey& survey, std::vector<SpecialPoint> ofEquilibria, CycleBudget budget,
                  std::stop_token stop);

    /// `progress` is called as branches are added.
    void followFromHopfPoints(const std::function<void()>& progress);
    /// Does nothing if a branch holds the cycle already. Its loop must hold the parameter's value.
    void followThrough(const Cycle& cycle, const std::function<void()>& progress);

    /// Adds what lies within the span.
    void addTo(Diagram& diagram) const;
    [[nodiscard]] std::vector<CycleEvent> events() const;

private:
    /// Where a branch begins: at a bifurcation, or else at any cycle of it.
    struct Seed {
        CycleEvent event;
        std::optional<Cycle> cycle;
        int doublings = 0;
        bool isSlight = false; ///< No stable cycle to speak of lies on either side of it.
    };
    struct Outcome {
        TracedCycles branch;
        std::optional<Message> failure; ///< Why there is no branch.
    };

    void followAll(std::vector<Seed> seeds, const std::function<void()>& progress);
    [[nodiscard]] Outcome follow(const Seed& seed, const std::stop_token& needless) const;
    [[nodiscard]] bool arrivesAt(const TracedCycles& branch, const SpecialPoint& point) const;
    [[nodiscard]] bool isTaken(const Seed& seed) const;
    /// Cuts off what other branches hold. Returns whether anything is left.
    bool keepNew(TracedCycles& branch) const;
    /// Returns the seeds that it brings.
    std::vector<Seed> keep(TracedCycles branch);
    [[nodiscard]] bool isAffordable(const Seed& seed) const;

    const VariationSurvey& survey_;
    CycleBudget budget_;
    std::stop_token stop_;
    std::vector<SpecialPoint> known_;
    std::vector<TracedCycles> branches_;
    std::vector<Seed> putOff_;
    std::vector<Seed> unstarted_;
    std::vector<Branch> failures_;
    std::size_t switches_ = 0;
    std::size_t intervals_ = 0; ///< Of all the cycles that are kept.
};

} // namespace phaselab

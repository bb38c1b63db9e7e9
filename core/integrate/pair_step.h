#pragma once

#include "core/integrate/options.h"
#include "core/integrate/pair_program.h"
#include "core/integrate/step_control.h"

#include <cstdint>

namespace phaselab {

/// A bit for each lane.
using LaneSet = std::uint64_t;

/// One step of a pair on many orbits at once, each with its own time and step size.
class PairStep {
    struct Settle;
    void settleRoutine(std::size_t width);

    // These come first, since the public rows lie in the machine.
    PairProgram program_;
    LaneMachine machine_;
    void (*settle_)(PairStep&, std::size_t);
    LaneSet notRoutine_ = 0;
    Lanes outside_{};

public:
    /// What belongs to one variable.
    struct Rows {
        Lanes& value;
        Lanes& slope;
        Lanes& absoluteTolerance;
        Lanes& next;
        const Lanes& nextSlope;
        const Lanes& bulge;
        Lanes low{}, high{}; ///< A step that ends outside them is not routine.
    };

    enum class Outcome : std::uint64_t { Rejected = 0, Accepted = 1, NotRoutine = 2 };

    PairStep(const EmbeddedPair& pair, const Tape& field, const Tape* screen,
             std::span<const double> relativeTolerances, const IntegrationOptions& options);
    PairStep(const PairStep&) = delete;
    PairStep& operator=(const PairStep&) = delete;

    /// Tries the step in the first `width` lanes. Where it is routine, it is also accepted or rejected, and the next
    /// one chosen; the other lanes stay as they were. Returns those.
    LaneSet attempt(std::size_t width) {
        machine_.run(width);
        settle_(*this, width);
        return notRoutine_ & ((LaneSet{1} << width) - 1);
    }
    [[nodiscard]] double stiffnessSquared(std::size_t lane) const { return program_.stiffnessSquared(machine_, lane); }
    [[nodiscard]] double bulgeOf(std::size_t variable, std::size_t lane) const {
        return program_.bulgeOf(machine_, variable, lane);
    }

    Lanes& time;
    Lanes& step;
    const Lanes& errorSquared;
    const Lanes& doubt; ///< A step is routine only where this is zero.
    std::vector<Rows> rows;
    Lanes endTime{};
    Lanes attempts{};
    Lanes routineUntil{}; ///< The attempt with this number is not routine.
    Lanes mostGrowth{};   ///< Of the next step, if this one is accepted.
    Lanes errorPower{};   ///< About error^(−1/order), by which the step could grow.
    std::array<Outcome, laneCount> outcomes{};
};

} // namespace phaselab

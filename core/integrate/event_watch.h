#pragma once

#include "core/integrate/leg.h"

namespace phaselab {

/// Finds a system's events on the steps of any stepper, by their dense output, and carries them out.
class EventWatch {
public:
    enum class Outcome {
        Nothing,
        Jumped, ///< The step is cut short, and the stepper must start afresh from the leg's time and state.
        Ended,  ///< The trajectory says why.
    };

    explicit EventWatch(System system);

    /// Carries out what happens at the start. A condition that already holds there does not fire.
    void begin(Leg& leg);
    /// Looks at the last step of the leg's trajectory.
    Outcome afterStep(Leg& leg);

private:
    /// The variables, then the time, at a fraction of the last step.
    const State& valuesAt(const Leg& leg, double fraction);
    [[nodiscard]] bool holds(std::size_t event, double margin) const;
    bool firesAt(const Leg& leg, double fraction);
    bool mayChange(const Leg& leg, Range fractions);
    /// The first short piece of these fractions at whose end an event has fired.
    std::optional<Range> firstPiece(Leg& leg, Range fractions, int& enclosuresLeft);
    void jump(std::size_t event, Leg& leg);
    Outcome fireAll(Leg& leg);

    std::vector<Event> events_;
    Evaluator<double> margins_;
    Evaluator<double> marginRates_;
    Evaluator<Interval> enclosures_;
    std::vector<Evaluator<double>> jumps_;
    State values_;
};

} // namespace phaselab

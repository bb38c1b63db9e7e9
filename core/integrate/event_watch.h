#pragma once

#include "core/integrate/leg.h"
#include "core/integrate/trace.h"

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
    [[nodiscard]] bool holds(std::size_t event, double margin) const;
    bool firesAt(const Leg& leg, const StepCurve& step, double fraction);
    void jump(std::size_t event, Leg& leg);
    Outcome fireAll(Leg& leg, double timeScale);

    std::vector<Event> events_;
    Evaluator<double> margins_;
    Evaluator<double> marginRates_;
    std::vector<Trace> traces_; ///< Of the margins.
    std::vector<WideEvaluator> jumps_;
    std::vector<std::size_t> suspects_; ///< The events whose conditions may change within the last step.
};

} // namespace phaselab

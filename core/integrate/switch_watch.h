#pragma once

#include "core/integrate/field.h"
#include "core/integrate/leg.h"
#include "core/integrate/trace.h"

namespace phaselab {

/// Keeps a field's modes true to one orbit: finds where a step meets a switch or may leave one that it slides on, and
/// chooses how the orbit goes on. Filippov, Differential Equations with Discontinuous Righthand Sides, §4.
class SwitchWatch {
public:
    struct Meeting {
        std::size_t index;
        double side; ///< 1 if the level rises through the wall or away from it, −1 if it falls.
    };

    SwitchWatch(Field& field, double relativeTolerance);

    /// Takes the modes from the leg's state, as at a start or after a jump.
    void begin(const Leg& leg);
    /// Cuts the step at its first change of mode, if it has one.
    std::optional<Meeting> cutAtFirst(StepCurve& step);
    /// Changes the modes for a leg that has reached the end of that step.
    void pass(Meeting meeting, const Leg& leg);
    /// Whether the present modes hold at that point.
    bool allows(double time, const State& state);

private:
    struct Watched {
        Trace level;
        std::optional<Trace> speed;
        bool leaving = false; ///< It has stopped sliding, and rounding may still put it on the wrong side.
        int flickers = 0;     ///< Crossings since the level was last clear of the wall.
        double slack = 0;     ///< Of the walls, for a level that stays on one to within the tolerance.
    };

    [[nodiscard]] const Switch& switchAt(std::size_t index) const { return field_.system().switches[index]; }
    [[nodiscard]] bool slidesOn(std::size_t index) const { return std::ranges::count(field_.sliding, index) > 0; }
    [[nodiscard]] Range roomOf(std::size_t index) const;
    void standAt(const Leg& leg);
    double levelHere(std::size_t index) { return watched_[index].level.at(here_, 1, field_.modes); }
    /// Positive if, in that mode, the orbit moves towards that side.
    double pushOf(std::size_t index, double mode, double side, const StepCurve& step, double fraction);
    /// The side on which the orbit has left the mode's room, or its surface; else 0.
    double sideLeft(std::size_t index, const StepCurve& step, double fraction);
    bool mayHide(std::size_t index, const StepCurve& step, Range piece);
    void noteClearance(const StepCurve& step);
    void change(Meeting meeting);
    void encloseModes();

    Field& field_;
    double tolerance_;
    double direction_ = 1;
    std::vector<Watched> watched_;
    IntervalBox modes_; ///< Both modes, where the orbit slides.
    StepCurve here_;    ///< Of no length.
};

} // namespace phaselab

#pragma once

#include "core/integrate/field.h"
#include "core/integrate/step_curve.h"

namespace phaselab {

/// Takes the steps of one orbit through a Field, each within the tolerances.
class Stepper {
public:
    enum class Result { Stepped, Rejected, Stalled, MetUndefinedRate };

    Stepper() = default;
    Stepper(const Stepper&) = delete;
    Stepper& operator=(const Stepper&) = delete;
    virtual ~Stepper() = default;

    /// Forgets all earlier steps. The size has the sign of the direction.
    virtual void start(const StepCurve::End& from, double size) = 0;
    /// Tries to complete a step whose start is given, and which ends by the time `until`.
    virtual Result attempt(StepCurve& step, double until) = 0;
    /// For how long an error in a variable's rate adds up.
    [[nodiscard]] virtual double memoryOf(std::size_t variable) const = 0;

    State absoluteTolerances;
};

} // namespace phaselab

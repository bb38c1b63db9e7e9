#pragma once

#include "core/integrate/stepper.h"

#include <array>

namespace phaselab {

/// Dormand–Prince for one orbit.
class ExplicitStepper final : public Stepper {
public:
    ExplicitStepper(Field& field, double relativeTolerance);

    void start(const StepCurve::End& from, double size) override;
    Result attempt(StepCurve& step, double until) override;
    [[nodiscard]] double memoryOf(std::size_t /*variable*/) const override { return std::abs(size_); }
    /// Whether stability, not accuracy, limited the step just taken.
    [[nodiscard]] bool wasHeldByStiffness(const StepCurve& step) const;

private:
    [[nodiscard]] double weighted(const std::array<double, 7>& weights, std::size_t variable) const;
    [[nodiscard]] double allowedError(const StepCurve& step, std::size_t variable) const;

    Field& field_;
    double tolerance_;
    double size_ = 0;
    double mostGrowth_ = 1;
    std::array<State, 7> slopes_;
};

} // namespace phaselab

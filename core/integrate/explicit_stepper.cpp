#include "core/integrate/explicit_stepper.h"

#include "core/integrate/dopri5_weights.h"
#include "core/integrate/step_control.h"

namespace phaselab {

using namespace dopri5;

ExplicitStepper::ExplicitStepper(Field& field, double relativeTolerance)
    : field_(field), tolerance_(relativeTolerance) {
    slopes_.fill(State(field.encodings.size()));
}

void ExplicitStepper::start(const StepCurve::End& /*from*/, double size) {
    size_ = size;
    mostGrowth_ = step_control::mostGrowth;
}

double ExplicitStepper::weighted(const Weights& weights, std::size_t variable) const {
    double sum = 0;
    for (std::size_t stage = 0; stage < weights.size(); ++stage)
        sum += weights[stage] == 0 ? 0 : weights[stage] * slopes_[stage][variable];
    return sum;
}

double ExplicitStepper::allowedError(const StepCurve& step, std::size_t variable) const {
    const double size = std::max(std::abs(step.from.values[variable]), std::abs(step.to.values[variable]));
    return absoluteTolerances[variable] +
           size * (step.encodings[variable] == Encoding::Plain ? tolerance_ : 4 * epsilon);
}

Stepper::Result ExplicitStepper::attempt(StepCurve& step, double until) {
    const double remaining = until - step.from.time;
    step.to.time = step_control::fitted(size_, remaining) == remaining ? until : step.from.time + size_;
    const double size = step.length();
    slopes_.front() = step.from.slopes;
    bool defined = true;
    for (std::size_t stage = 1; stage < slopes_.size() && defined; ++stage) {
        for (std::size_t i = 0; i < step.dimension(); ++i)
            step.to.values[i] = step.from.values[i] + size * weighted(stageWeights[stage], i);
        defined = field_.rates(step.timeAt(stageTimes[stage]), step.to.values, slopes_[stage]);
    }
    step.to.slopes = slopes_.back();
    double errorSquared = 0;
    for (std::size_t i = 0; i < step.dimension(); ++i) {
        errorSquared += pointwise::square(size * weighted(errorWeights, i) / allowedError(step, i));
        errorSquared += 0 * step.to.values[i];
        step.bulges[i] = size * weighted(bulgeWeights, i);
    }
    errorSquared =
        defined && !std::isnan(errorSquared) ? errorSquared / static_cast<double>(step.dimension()) : infinity;
    const bool good = errorSquared <= 1;
    const double factor = std::clamp(step_control::safety * std::pow(errorSquared, -0.1), step_control::mostShrinking,
                                     good ? mostGrowth_ : step_control::safety);
    mostGrowth_ = good ? step_control::mostGrowth : 1;
    // The wanted size counts where rounding has lengthened the step.
    size_ = factor * (std::abs(size_) < std::abs(size) ? size_ : size);
    if (good && step.to.time == until)
        size_ = std::copysign(std::max(std::abs(size_), 4 * step_control::smallest(until)), size_);
    if (std::abs(size_) < step_control::smallest(step.from.time))
        return defined ? Result::Stalled : Result::MetUndefinedRate;
    return good ? Result::Stepped : Result::Rejected;
}

// The last two stages share their time, so their difference is one step of the power method.
bool ExplicitStepper::wasHeldByStiffness(const StepCurve& step) const {
    double slopeChange = 0;
    double valueChange = 0;
    for (std::size_t i = 0; i < step.dimension(); ++i) {
        const double scale = allowedError(step, i);
        slopeChange += pointwise::square((slopes_[6][i] - slopes_[5][i]) / scale);
        valueChange += pointwise::square((weighted(stageWeights[6], i) - weighted(stageWeights[5], i)) / scale);
    }
    return slopeChange > pointwise::square(step_control::stiffProduct) * valueChange;
}

} // namespace phaselab

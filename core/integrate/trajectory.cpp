#include "core/integrate/trajectory.h"

#include "core/base/number_text.h"
#include "core/integrate/step_curve.h"

#include <cmath>
#include <ranges>

namespace phaselab {

double decode(double stored, Encoding encoding) {
    return encoding == Encoding::Plain ? stored : encoding == Encoding::Log ? std::exp(stored) : -std::exp(stored);
}

std::span<double> Trajectory::appendNode(double time) {
    const bool grows = keep_ == Keep::EveryStep || size() < (keep_ == Keep::LastStep ? 3 : 2);
    if (grows) {
        if (data_.size() < ++size_ * stride())
            data_.resize((keep_ == Keep::EveryStep ? size_ + 127 : 3) * stride());
    } else if (keep_ == Keep::LastStep) {
        std::copy_n(&data_[2 * stride()], stride(), &data_[stride()]);
    }
    if (!encodings_.empty()) {
        // The next node's encodings become this one's, and stay those of the next.
        if (!grows)
            encodings_.erase(encodings_.begin() + dimension_, encodings_.begin() + 2 * dimension_);
        encodings_.resize(encodings_.size() + dimension_);
        std::copy_n(encodings_.end() - 2 * dimension_, dimension_, encodings_.end() - dimension_);
    }
    double* node = &data_[(size_ - 1) * stride()];
    *node = time;
    return {node + 1, 3 * dimension_};
}

void Trajectory::append(double time, std::span<const double> values, std::span<const double> slopes,
                        std::span<const double> bulges) {
    polygonal_ = slopes.empty();
    double* node = appendNode(time).data();
    std::ranges::copy(values, node);
    std::ranges::copy(slopes, node + dimension_);
    std::ranges::copy(bulges, node + 2 * dimension_);
}

void Trajectory::trim() {
    data_.resize(size_ * stride());
    data_.shrink_to_fit();
}

StepCurve Trajectory::lastStep() const {
    StepCurve step(dimension_);
    const double* from = nodeData(size_ - 2);
    const double* to = nodeData(size_ - 1);
    step.from.time = time(size_ - 2);
    step.to.time = endTime();
    for (std::size_t i = 0; i < dimension_; ++i) {
        const double chord = (to[i] - from[i]) / step.length();
        step.from.values[i] = from[i];
        step.to.values[i] = to[i];
        step.from.slopes[i] = polygonal_ ? chord : from[dimension_ + i];
        step.to.slopes[i] = polygonal_ ? chord : to[dimension_ + i];
        step.bulges[i] = polygonal_ ? 0 : to[2 * dimension_ + i];
    }
    if (!encodings_.empty())
        std::ranges::copy(encodingsAt(size_ - 1), step.encodings.begin());
    return step;
}

void Trajectory::cutLastStep(double fraction) {
    StepCurve step = lastStep();
    step.cut(fraction);
    double* node = &data_[(size_ - 1) * stride()];
    *node++ = step.to.time;
    for (const State* part : {&step.to.values, &step.to.slopes, &step.bulges})
        node = std::ranges::copy(*part, node).out;
}

void Trajectory::appendJump(std::span<const double> values) {
    append(endTime(), values, State(polygonal_ ? 0 : dimension_));
}

void Trajectory::encodeFromHere(const std::vector<Encoding>& encodings) {
    if (encodings_.empty() && std::ranges::count(encodings, Encoding::Plain) == std::ssize(encodings))
        return;
    encodedFrom_ = std::min(encodedFrom_, keep_ == Keep::EveryStep ? size_ : 1);
    encodings_.resize((size_ + 1) * dimension_);
    std::ranges::copy(encodings, encodings_.end() - dimension_);
}

std::span<const Encoding> Trajectory::encodingsAt(std::size_t node) const {
    return std::span(encodings_).subspan(node * dimension_, dimension_);
}

State Trajectory::state(std::size_t node) const {
    State result(dimension_);
    for (std::size_t i = 0; i < dimension_; ++i)
        result[i] = value(node, 0, i);
    return result;
}

Range Trajectory::valuesFrom(std::size_t first, std::size_t variable) const {
    Range held{std::numeric_limits<double>::infinity(), -std::numeric_limits<double>::infinity()};
    for (std::size_t node = first; node < size(); ++node)
        held = held.including(value(node, 0, variable));
    return held;
}

State Trajectory::stateAt(double when) const {
    const double direction = endTime() < time(0) ? -1 : 1;
    const auto nodes = std::views::iota(std::size_t{0}, size_);
    const auto isReached = [&](std::size_t node) { return !(direction * when < direction * time(node)); };
    const auto after = static_cast<std::size_t>(std::ranges::partition_point(nodes, isReached) - nodes.begin());
    if (after == 0 || after == size_)
        return after == 0 ? state(0) : endState();
    const std::size_t node = after - 1;
    State result(dimension_);
    for (std::size_t i = 0; i < dimension_; ++i) {
        result[i] = value(node, (when - time(node)) / (time(after) - time(node)), i);
        // A polynomial that rises from nothing may first dip, by far less than the tolerance.
        if (const double rise = value(after, 0, i);
            result[i] < 0 && value(node, 0, i) >= 0 && rise >= 0 && -result[i] < std::max(1e-8 * rise, 1e-140))
            result[i] = 0;
    }
    return result;
}

std::optional<Message> whyStopped(const Trajectory& trajectory) {
    const double time = trajectory.endTime();
    switch (trajectory.ending) {
    case Ending::Finished:
    case Ending::Stopped:
    case Ending::LeftBounds: return std::nullopt;
    case Ending::EndlessEvents: return message("meets events without end at t ≈ %1", time);
    case Ending::BlowUp: return message("blows up at t ≈ %1", rounded(time, 4));
    case Ending::Overflow: return message("overflows at t ≈ %1", time);
    case Ending::Undefined: return message("meets an undefined rate at t ≈ %1", time);
    case Ending::Singular: return message("meets a rate that is infinite or jumps at t ≈ %1", time);
    case Ending::Sticks: return message("sticks where a rate jumps, at t ≈ %1", rounded(time, 4));
    case Ending::NoSolution: return message("has no implicit step after t = %1", time);
    case Ending::NegativeDelay: return message("has a negative delay, which would look into the future");
    case Ending::OrderOutOfRange: return message("has a fractional order that is not above 0 and at most 1");
    case Ending::NegativeRate: return message("meets a transition with a negative rate at t ≈ %1", time);
    case Ending::NegativeCount: return message("meets a transition that takes more than there is, at t ≈ %1", time);
    case Ending::OutOfSteps: return message("runs out of steps at t ≈ %1", time);
    case Ending::Cancelled: return message("was cancelled at t ≈ %1", time);
    }
    return std::nullopt;
}

} // namespace phaselab

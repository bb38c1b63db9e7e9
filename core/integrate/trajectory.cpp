#include "core/integrate/trajectory.h"

#include "core/base/number_text.h"

#include <cmath>

namespace phaselab {

double decode(double stored, Encoding encoding) {
    return encoding == Encoding::Plain ? stored : encoding == Encoding::Log ? std::exp(stored) : -std::exp(stored);
}

void Trajectory::append(double time, std::span<const double> values, std::span<const double> slopes,
                        std::span<const double> bulges) {
    polygonal_ = slopes.empty();
    if (keep_ == Keep::EveryStep || size() < (keep_ == Keep::LastStep ? 3 : 2)) {
        times_.emplace_back();
        data_.resize(data_.size() + 3 * dimension_);
    } else if (keep_ == Keep::LastStep) {
        times_[1] = times_[2];
        std::copy_n(nodeData(2), 3 * dimension_, &data_[3 * dimension_]);
    }
    times_.back() = time;
    double* node = &data_[data_.size() - 3 * dimension_];
    std::ranges::copy(values, node);
    std::ranges::copy(slopes, node + dimension_);
    std::ranges::copy(bulges, node + 2 * dimension_);
}

void Trajectory::cutLastStep(double fraction) {
    const std::size_t node = size() - 2;
    const double step = endTime() - times_[node];
    const double rest = 1 - fraction;
    for (std::size_t i = 0; i < dimension_ && fraction < 1; ++i) {
        const double* from = nodeData(node) + i;
        double* to = &data_[(node + 1) * 3 * dimension_ + i];
        const double rise = *to - *from;
        const double slope = rise + (step * from[dimension_] - rise) * rest * (1 - 3 * fraction) -
                             (step * to[dimension_] - rise) * fraction * (2 - 3 * fraction) +
                             2 * to[2 * dimension_] * fraction * rest * (rest - fraction);
        *to = value(node, fraction, i);
        to[dimension_] = slope / step;
        to[2 * dimension_] *= std::pow(fraction, 4);
    }
    times_.back() = std::lerp(times_[node], endTime(), fraction);
}

void Trajectory::appendJump(std::span<const double> values) {
    append(endTime(), values, State(polygonal_ ? 0 : dimension_));
}

void Trajectory::encodeFromHere(std::vector<Encoding> encodings) {
    encodings_ = std::move(encodings);
    encodedFrom_ = keep_ == Keep::EveryStep ? size() : 1;
}

State Trajectory::state(std::size_t node) const {
    State result(dimension_);
    for (std::size_t i = 0; i < dimension_; ++i)
        result[i] = value(node, 0, i);
    return result;
}

double Trajectory::value(std::size_t node, double fraction, std::size_t variable) const {
    const double* from = nodeData(node) + variable;
    double stored = *from;
    if (fraction > 0 && node + 1 != encodedFrom_) {
        const double* to = nodeData(node + 1) + variable;
        const double step = times_[node + 1] - times_[node];
        const double rise = *to - *from;
        const double rest = 1 - fraction;
        const double bend = rest * (step * from[dimension_] - rise) - fraction * (step * to[dimension_] - rise) +
                            fraction * rest * to[2 * dimension_];
        stored += fraction * (rise + (polygonal_ ? 0 : rest * bend));
    }
    return node < encodedFrom_ ? stored : decode(stored, encodings_[variable]);
}

State Trajectory::stateAt(double time) const {
    const double direction = endTime() < times_.front() ? -1 : 1;
    const auto after = std::ranges::upper_bound(times_, direction * time, {}, [&](double t) { return direction * t; });
    if (after == times_.begin() || after == times_.end())
        return after == times_.begin() ? state(0) : endState();
    const auto node = static_cast<std::size_t>(after - times_.begin()) - 1;
    State result(dimension_);
    for (std::size_t i = 0; i < dimension_; ++i)
        result[i] = value(node, (time - times_[node]) / (*after - times_[node]), i);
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
    case Ending::OutOfSteps: return message("runs out of steps at t ≈ %1", time);
    case Ending::Cancelled: return message("was cancelled at t ≈ %1", time);
    }
    return std::nullopt;
}

} // namespace phaselab

#include "core/integrate/trajectory.h"

#include "core/base/number_text.h"

#include <cmath>
#include <numeric>

namespace phaselab {

double decode(double stored, Encoding encoding) {
    return encoding == Encoding::Plain ? stored : encoding == Encoding::Log ? std::exp(stored) : -std::exp(stored);
}

std::span<double> Trajectory::appendNode(double time) {
    if (keep_ == Keep::EveryStep || size() < (keep_ == Keep::LastStep ? 3 : 2)) {
        if (data_.size() < ++size_ * stride())
            data_.resize((keep_ == Keep::EveryStep ? size_ + 127 : 3) * stride());
    } else if (keep_ == Keep::LastStep) {
        std::copy_n(&data_[2 * stride()], stride(), &data_[stride()]);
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

void Trajectory::cutLastStep(double fraction) {
    const std::size_t node = size() - 2;
    const double step = endTime() - time(node);
    const double rest = 1 - fraction;
    for (std::size_t i = 0; i < dimension_ && fraction < 1; ++i) {
        const double* from = nodeData(node) + i;
        double* to = &data_[(node + 1) * stride() + 1 + i];
        const double rise = *to - *from;
        const double slope = rise + (step * from[dimension_] - rise) * rest * (1 - 3 * fraction) -
                             (step * to[dimension_] - rise) * fraction * (2 - 3 * fraction) +
                             2 * to[2 * dimension_] * fraction * rest * (rest - fraction);
        *to = value(node, fraction, i);
        to[dimension_] = slope / step;
        to[2 * dimension_] *= std::pow(fraction, 4);
    }
    data_[(node + 1) * stride()] = std::lerp(time(node), endTime(), fraction);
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

State Trajectory::stateAt(double when) const {
    const double direction = endTime() < time(0) ? -1 : 1;
    std::size_t after = 0;
    for (std::size_t end = size_; after < end;) {
        const std::size_t middle = std::midpoint(after, end);
        if (direction * when < direction * time(middle))
            end = middle;
        else
            after = middle + 1;
    }
    if (after == 0 || after == size_)
        return after == 0 ? state(0) : endState();
    const std::size_t node = after - 1;
    State result(dimension_);
    for (std::size_t i = 0; i < dimension_; ++i)
        result[i] = value(node, (when - time(node)) / (time(after) - time(node)), i);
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

#include "core/analysis/fit/profile.h"

namespace phaselab {
namespace {

/// Walks along a profile, in logarithms where the unknown is positive.
class ProfileWalk {
public:
    ProfileWalk(const Misfit& misfit, const FitPoint& best, std::size_t unknown, double reach, double rise,
                const std::map<std::size_t, double>& revivals)
        : revivals_(revivals), misfit_(misfit), best_(best), index_(unknown),
          limits_(misfit.predictor.problem.unknowns[unknown].limits), rise_(rise),
          isLogarithmic_(limits_.low >= 0 && best.values[unknown] > 0),
          unit_(isLogarithmic_ ? std::clamp(reach / best.values[unknown], -0.5, 0.5) : reach),
          inside_{0, 0, best.values}, earlier_(inside_), lowest_(best) {}

    ProfileEnd run() && {
        const double limit = unit_ < 0 ? limits_.low : limits_.high;
        std::optional<Stop> outside;
        double distance = 1;
        for (int trial = 0; trial < 50 && !misfit_.predictor.stop.stop_requested(); ++trial) {
            Stop next = stopAt(distance);
            if (std::abs(next.height - 1) < 1e-3 ||
                (outside && outside->distance - inside_.distance < 1e-3 * distance && next.height > 1))
                return {valueAt(distance), lowest_};
            const double usual = std::abs(misfit_.predictor.problem.unknowns[index_].usual);
            const bool isRunningOff = isLogarithmic_
                                          ? std::abs(distance * unit_) > 25 &&
                                                std::log(valueAt(distance) / usual) * std::copysign(1, unit_) > 20
                                          : distance > 1e6;
            if (next.height < 1 && (valueAt(distance) == limit || isRunningOff))
                return {limit, lowest_};
            // A descent from afar may have stopped too high, so such a point is tried again from nearer.
            if (next.height > 1 && distance > 1.3 * inside_.distance + 1.05 && next.height > 1.5 && retries_++ < 12) {
                distance = std::lerp(inside_.distance, distance, 0.4);
                continue;
            }
            if (next.height < 1)
                earlier_ = std::exchange(inside_, std::move(next));
            else
                outside = std::move(next);
            distance =
                outside ? std::lerp(inside_.distance, outside->distance,
                                    std::clamp((1 - inside_.height) / (outside->height - inside_.height), 0.02, 0.98))
                        : distance * std::clamp(1.01 / inside_.height, 1.02, 2.0);
            distance = outside && trial % 4 == 3 ? std::midpoint(inside_.distance, outside->distance) : distance;
        }
        return {outside ? valueAt(distance) : limit, lowest_};
    }

private:
    struct Stop {
        double distance = 0;
        double height = 0; ///< The root of the cost's rise, over that wanted. It is nearly linear in the distance.
        State values;
    };

    [[nodiscard]] double valueAt(double distance) const {
        const double from = best_.values[index_];
        return limits_.clamped(isLogarithmic_ ? from * std::exp(distance * unit_) : from + distance * unit_);
    }

    Stop stopAt(double distance) {
        State held = inside_.values;
        State onward = held;
        const double share =
            inside_.distance > 0 ? (distance - inside_.distance) / (inside_.distance - earlier_.distance) : 0;
        for (std::size_t k = 0; k < held.size(); ++k) {
            const double before = earlier_.values[k];
            onward[k] = misfit_.predictor.problem.unknowns[k].limits.clamped(
                held[k] * before > 0 ? held[k] * std::pow(held[k] / before, share)
                                     : held[k] + share * (held[k] - before));
        }
        held[index_] = onward[index_] = valueAt(distance);
        const bool goesOnward = share > 0 && misfit_.costAt(onward) < misfit_.costAt(held);
        const double leastGain = 1e-5 * rise_ / (best_.cost + rise_);
        FitPoint end = misfit_.descentFrom(goesOnward ? onward : held, leastGain, 60, index_);
        for (const auto& [unknown, value] : revivals_) {
            State revived = held;
            revived[unknown] = unknown == index_ ? held[unknown] : value;
            end = std::ranges::min(end, misfit_.descentFrom(revived, leastGain, 60, index_), {}, &FitPoint::cost);
        }
        lowest_ = end.cost < lowest_.cost ? end : lowest_;
        return {distance, std::min(std::sqrt(std::max(end.cost - best_.cost, 0.0) / rise_), 10.0), end.values};
    }

    const std::map<std::size_t, double>& revivals_;
    const Misfit& misfit_;
    const FitPoint& best_;
    std::size_t index_;
    Range limits_;
    double rise_;
    bool isLogarithmic_;
    double unit_;
    Stop inside_;
    Stop earlier_;
    FitPoint lowest_;
    int retries_ = 0;
};

} // namespace

ProfileEnd profileEndOf(const Misfit& misfit, const FitPoint& best, std::size_t unknown, double reach, double rise,
                        const std::map<std::size_t, double>& revivals) {
    return ProfileWalk(misfit, best, unknown, reach, rise, revivals).run();
}

} // namespace phaselab

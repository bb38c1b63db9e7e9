#include "core/analysis/cycles/return_map.h"

#include "core/base/mapped.h"
#include "core/integrate/integrate.h"
#include "core/numeric/bracket.h"
#include "core/numeric/point.h"

#include <numbers>
#include <utility>

// Radii and displacements are in units of the second variable's size at the centre. The ray runs from there away
// from that variable's 0, without end.
namespace phaselab {
namespace {

constexpr double fullTurn = 2 * std::numbers::pi;

// At a tighter tolerance, accuracy holds the steps of a stiff orbit so short that its stiffness goes unnoticed.
constexpr double stiffTolerance = 1e-8;

struct Sample {
    std::optional<double> displacement; ///< Nothing if the orbit does not come round; 0 if it closes within its error.
    std::optional<NearLoop> loop;
};

class Ray {
public:
    Ray(const Flow& system, const Equilibrium& centre, const Units& units, Quality quality, const std::stop_token& stop)
        : system_(system), centre_(centre.state), scales_(units.scales()), draft_(quality == Quality::Draft),
          stop_(stop),
          reach_(std::copysign(std::max(std::abs(centre_[1]), centre_[1] == 0 ? units.sizes[1] : units.floors[1]),
                               centre_[1] < 0 ? -1 : 1)),
          farthest_(std::max(30.0, 4 * units.sizes[1] / std::abs(reach_))),
          options_{.relativeTolerance = draft_ ? 1e-7 : 1e-11,
                   .mostSteps = draft_ ? 700U : 12000U,
                   // Backward, or far outside, most orbits only run off.
                   .bounds = units.bounds(draft_ ? 12 : 1e5, {&centre_, 1})} {
        options_.absoluteTolerance = 1e-2 * options_.relativeTolerance * units.smallest();
    }

    /// `time` is a first guess at one turn, and negative to go backward.
    void scan(double time, RayScan& found) {
        samples_.clear();
        std::vector<double> radii = firstRadii();
        for (int level = 0; level < (draft_ ? 2 : 5) && !radii.empty(); ++level) {
            sample(radii, time);
            if (stop_.stop_requested())
                return;
            if (level == 0)
                found.family = found.family || closedRun() >= (draft_ ? 3 : 7);
            radii = radiiToRefine(level);
        }
        found.unfinished = found.unfinished || (time > 0 && ranOutOfSteps_);
        auto previous = samples_.end();
        for (auto one = samples_.begin(); one != samples_.end(); ++one) {
            if (one->second.displacement == 0)
                continue;
            if (previous != samples_.end() && changesSign(previous->second, one->second)) {
                const auto miss = [](const auto& entry) { return std::abs(*entry.second.displacement); };
                found.loops.push_back(*std::ranges::min_element(previous, std::next(one), {}, miss)->second.loop);
            }
            previous = one;
        }
        if (!draft_)
            addCommonLanding(time, found);
    }

private:
    /// Orbits that all return to one point have met a cycle, even if they leave it so close beyond that no displacement
    /// is seen to change sign.
    void addCommonLanding(double time, RayScan& found) {
        std::vector<double> landings;
        std::optional<std::pair<double, double>> before;
        for (const auto& [radius, one] : samples_) {
            const double landing = radius + one.displacement.value_or(notANumber);
            const auto isNear = [&](double other) { return std::abs(other - landing) < 1e-6 * landing; };
            if (before && isNear(before->second) && radius > 1.01 * before->first && landing > 1e-3 &&
                std::ranges::none_of(landings, isNear))
                landings.push_back(landing);
            before = {radius, landing};
        }
        sample(landings, time);
        for (const double landing : landings)
            if (const auto one = samples_.find(landing); one != samples_.end() && one->second.displacement == 0)
                found.loops.push_back(*one->second.loop);
    }

    /// They grow by a constant ratio, which is least about the centre's own size.
    [[nodiscard]] std::vector<double> firstRadii() const {
        const double outerRatio = std::max(1.5, std::pow(farthest_ / 5, draft_ ? 0.5 : 0.1));
        std::vector<double> radii{draft_ ? 4e-3 : 1e-3};
        while (radii.back() < (draft_ ? 5 : farthest_))
            radii.push_back(radii.back() * (radii.back() < 0.05 ? (draft_ ? 4 : 1.8)
                                            : radii.back() < 5  ? (draft_ ? 1.5 : 1.14)
                                                                : outerRatio));
        return radii;
    }

    static bool changesSign(const Sample& a, const Sample& b) {
        return a.displacement && b.displacement && *a.displacement * *b.displacement < 0;
    }

    [[nodiscard]] double sideOf(const Trajectory& orbit, std::size_t node, double fraction) const {
        return orbit.value(node, fraction, 0) - centre_[0];
    }

    /// 1 or −1, by the sense of rotation, if the step's chord crosses the line of the ray; else 0.
    [[nodiscard]] int crossing(const Trajectory& orbit, std::size_t node) const {
        const Point from{sideOf(orbit, node, 0), orbit.value(node, 0, 1) - centre_[1]};
        const Point to{sideOf(orbit, node + 1, 0), orbit.value(node + 1, 0, 1) - centre_[1]};
        if ((from.x < 0) == (to.x < 0))
            return 0;
        return dot(perpendicular(from), to) < 0 ? -1 : 1;
    }

    /// The first crossing of the ray after a full turn.
    [[nodiscard]] Sample firstReturn(const Trajectory& orbit, double radius) const {
        // The angle from the ray, in half turns and rounded down.
        int halfTurns = orbit.size() > 1 && (sideOf(orbit, 1, 0) < 0) == (reach_ < 0) ? -1 : 0;
        for (std::size_t node = 1; node + 1 < orbit.size(); ++node) {
            halfTurns += crossing(orbit, node);
            if (halfTurns > -3 && halfTurns < 2)
                continue;
            const double part = rootIn({}, [&](double fraction) { return sideOf(orbit, node, fraction); });
            const double displacement = (orbit.value(node, part, 1) - centre_[1]) / reach_ - radius;
            const double noise = 100 * options_.relativeTolerance * (radius + std::abs(centre_[1] / reach_) + 0.05);
            const double time = std::lerp(orbit.time(node), orbit.time(node + 1), part);
            return {std::abs(displacement) < noise ? 0 : displacement,
                    NearLoop{orbit, Range{0, 0}.including(time), std::abs(displacement) / radius}};
        }
        return {};
    }

    /// Whether an orbit that has not come round may yet do so.
    [[nodiscard]] bool isUnderWay(const Trajectory& orbit) const {
        return orbit.ending == Ending::Finished && scales_.distance(orbit.endState(), centre_) > 1e-6;
    }

    void sample(std::vector<double> radii, double time) {
        for (int round = 0; round < (draft_ ? 2 : 5) && !radii.empty() && !stop_.stop_requested(); ++round, time *= 4) {
            const auto starts = mapped(radii, [&](double radius) {
                return InitialValue{{centre_[0], centre_[1] + radius * reach_}, 0, time};
            });
            const std::vector<Trajectory> orbits = integrate(system_, starts, options_, stop_);
            const bool tight = options_.relativeTolerance < stiffTolerance;
            const auto isStuck = [&](const Trajectory& one) {
                return one.ending == Ending::OutOfSteps && !firstReturn(one, 1).displacement;
            };
            if (tight && std::ranges::any_of(orbits, isStuck)) {
                options_.absoluteTolerance *=
                    stiffTolerance / std::exchange(options_.relativeTolerance, stiffTolerance);
                sample(radii, time);
                return;
            }
            auto orbit = orbits.begin();
            for (const double radius : std::exchange(radii, {})) {
                samples_[radius] = firstReturn(*orbit, radius);
                ranOutOfSteps_ = ranOutOfSteps_ || (radius < 5 && isStuck(*orbit));
                if (!samples_[radius].displacement && isUnderWay(*orbit))
                    radii.push_back(radius);
                ++orbit;
            }
        }
    }

    /// The most neighbouring orbits that close, not counting the small ones, which all nearly do.
    [[nodiscard]] int closedRun() const {
        int longest = 0;
        int run = 0;
        for (const auto& [radius, one] : samples_) {
            run = radius > 0.03 && one.displacement == 0 ? run + 1 : 0;
            longest = std::max(longest, run);
        }
        return longest;
    }

    /// More radii where the displacement changes sign, ends, or dips toward zero as it does between two close cycles.
    [[nodiscard]] std::vector<double> radiiToRefine(int level) const {
        constexpr int parts = 5;
        const auto row = mapped(samples_, [](const auto& entry) { return std::pair(entry.first, &entry.second); });
        const auto dips = [&](std::size_t k) {
            if (k == 0 || k + 1 == row.size())
                return false;
            const auto relative = [&](std::size_t at) {
                return row[at].second->displacement.value_or(0) / row[at].first;
            };
            const auto [a, b, c] = std::array{relative(k - 1), relative(k), relative(k + 1)};
            return a * b > 0 && b * c > 0 && b / a < 1 && b / c < 1 && std::min(b / a, b / c) < 0.6;
        };
        std::vector<double> radii;
        // Orbits that still spiral out at the ray's end may meet a cycle farther on.
        if (const auto [radius, last] = row.back(); last->displacement.value_or(0) > 0)
            radii = {radius + *last->displacement, 2 * (radius + *last->displacement),
                     6 * (radius + *last->displacement)};
        for (std::size_t k = 0; k + 1 < row.size() && radii.size() < 60; ++k) {
            const Sample& inner = *row[k].second;
            const Sample& outer = *row[k + 1].second;
            const bool ends = inner.displacement.has_value() != outer.displacement.has_value() &&
                              (inner.displacement ? *inner.displacement > 0 : *outer.displacement < 0);
            // Where a cycle attracts strongly, one return lands right on it.
            if (const double landing = row[k].first + inner.displacement.value_or(0);
                changesSign(inner, outer) && landing > row[k].first && landing < row[k + 1].first)
                radii.push_back(landing);
            // The ray was made longer in leaps, and one may have cleared a cycle.
            const bool isLeap = !draft_ && row[k + 1].first > 1.5 * farthest_ && row[k + 1].first > 1.5 * row[k].first;
            if ((changesSign(inner, outer) && level < 3) || ends || isLeap || dips(k) || dips(k + 1))
                for (int part = 1; part < parts; ++part)
                    radii.push_back(std::lerp(row[k].first, row[k + 1].first, static_cast<double>(part) / parts));
        }
        return radii;
    }

    const Flow& system_;
    State centre_;
    Scales scales_;
    bool draft_;
    const std::stop_token& stop_;
    double reach_;
    double farthest_;
    bool ranOutOfSteps_ = false;
    IntegrationOptions options_;
    std::map<double, Sample> samples_;
};

} // namespace

RayScan scanRay(const Flow& system, const Equilibrium& centre, const Units& units, Quality quality,
                const std::stop_token& stop) {
    const std::vector<Complex>& values = centre.linear.eigenvalues;
    const double frequency = values.empty() ? 0 : values.front().imag();
    const double turn = frequency > 0 ? 1.6 * fullTurn / frequency : units.settlingTime() / 4;
    Ray ray(system, centre, units, quality, stop);
    RayScan found;
    ray.scan(turn, found);
    ray.scan(-turn, found);
    // Round a focus, however slow, the orbits do not all close.
    found.family =
        found.family && centre.linear.stability != Stability::Stable && centre.linear.stability != Stability::Unstable;
    return found;
}

} // namespace phaselab

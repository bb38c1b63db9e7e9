#include "core/analysis/recurrent/periodic_orbits.h"

#include "core/analysis/recurrent/critical_forms.h"
#include "core/analysis/spread.h"
#include "core/numeric/linear_algebra.h"

#include <boost/math/tools/minima.hpp>

#include "core/analysis/equilibria/equilibrium.h"
#include "core/base/mapped.h"
#include "core/numeric/vectors.h"
#include <numeric>

namespace phaselab {
namespace {

void traceBetweenPoints(PeriodicOrbit& found, const Trajectory& orbit) {
    constexpr std::size_t mostPoints = 1500;
    const std::size_t size = found.extent.size();
    const std::size_t parts = std::clamp<std::size_t>(mostPoints / 4 / orbit.size(), 1, 8);
    for (std::size_t k = 0; k <= (orbit.size() - 1) * parts; ++k) {
        const double fraction = static_cast<double>(k % parts) / static_cast<double>(parts);
        const std::size_t node = k / parts;
        State& point = found.outline.emplace_back(size);
        for (std::size_t i = 0; i < size; ++i)
            point[i] = orbit.value(node, fraction, i);
        point.push_back(fraction > 0 ? std::lerp(orbit.time(node), orbit.time(node + 1), fraction) : orbit.time(node));
    }
    const std::vector<State>& outline = found.outline;
    for (std::size_t i = 0; i < size; ++i)
        for (const double sign : {1, -1}) {
            const auto top = std::ranges::min_element(outline, {}, [&](const State& point) { return sign * point[i]; });
            found.extent[i] = found.extent[i].including((*top)[i]);
            // The two ends are one point.
            for (const auto at : {top, outline.begin(), outline.end() - 1}) {
                const Range times{(at == outline.begin() ? *at : at[-1]).back(),
                                  (at + 1 == outline.end() ? *at : at[1]).back()};
                const auto depth = [&](double share) { return sign * orbit.stateAt(times.at(share))[i]; };
                found.extent[i] =
                    found.extent[i].including(sign * boost::math::tools::brent_find_minima(depth, 0.0, 1.0, 16).second);
            }
        }
}

} // namespace

Stability PeriodicOrbit::stability() const {
    const double excess = isReached ? -1 : multipliers.empty() ? 0 : std::abs(multipliers.front()) - 1;
    return std::abs(excess) < 1e-7 ? Stability::Undecided : stabilityFrom(excess);
}

OrbitFinder::OrbitFinder(const Recurrence& rule, SearchGround ground, Quality quality, std::stop_token stop)
    : rule_(rule), ground_(std::move(ground)), isDraft_(quality == Quality::Draft),
      fine_{isDraft_ ? 1e-7 : 1e-11, isDraft_ ? 1500U : 20'000U, stop},
      rough_{isDraft_ ? 1e-4 : 1e-6, fine_.mostSteps / 4, std::move(stop)} {}

bool OrbitFinder::areNear(std::span<const double> a, std::span<const double> b, double share) const {
    for (std::size_t i = 0; i < rule_.size(); ++i)
        if (!(std::abs(a[i] - b[i]) <= share * ground_.box[i].width()))
            return false;
    return true;
}

double OrbitFinder::improve(State& point, const Recurrence::Image& image) const {
    const std::size_t size = rule_.size();
    const auto widthOf = [&](std::size_t i) { return ground_.box[i].width(); };
    Matrix slopes(size);
    State miss(size);
    for (std::size_t row = 0; row < size; ++row) {
        miss[row] = (point[row] - image.point[row]) / widthOf(row);
        for (std::size_t column = 0; column < size; ++column)
            slopes(row, column) = image.tangent(row, column) * widthOf(column) / widthOf(row) - (row == column ? 1 : 0);
    }
    // On a family, such as that of a free drift, there is no step to take.
    if (euclideanLength(miss) < (rule_.isMap() ? 1e-15 : 10 * fine_.tolerance) && !ground_.populations)
        return 0;
    const auto step = solve(slopes, miss);
    if (!step)
        return euclideanLength(miss) < 1e-9 ? 0 : notANumber;
    const double length = euclideanLength(*step);
    double largest = length;
    for (std::size_t i = 0; i < size; ++i) {
        const double old = point[i];
        point[i] += (*step)[i] * widthOf(i) * std::min(1.0, 0.3 / length);
        if (!ground_.populations)
            continue;
        // A population is 0 only if it is exactly so: a trough can be of any depth.
        if ((old == 0 && image.point[i] == 0) || point[i] < 1e-40 * widthOf(i))
            point[i] = point[i] < -0.01 * old ? 0.1 * old : 0;
        largest = std::max(largest, old == point[i] ? 0 : 1e-3 * std::abs(point[i] - old) / std::max(old, point[i]));
    }
    return largest;
}

std::vector<std::optional<State>> OrbitFinder::solved(std::vector<State> seeds, std::size_t periods) const {
    const int mostIterations = isDraft_ ? 12 : 40;
    const Box reach = mapped(ground_.box, [](Range side) { return side.padded(30); });
    std::vector<std::optional<State>> found(seeds.size());
    std::vector<std::size_t> places = indices(seeds.size());
    for (int iteration = 0; iteration < mostIterations && !seeds.empty() && !fine_.stop.stop_requested(); ++iteration) {
        const auto images = rule_.linearised(seeds, periods, fine_);
        std::size_t kept = 0;
        for (std::size_t k = 0; k < seeds.size(); ++k) {
            const double size = images[k] ? improve(seeds[k], *images[k]) : notANumber;
            if (size < (isDraft_ && !rule_.isMap() ? 1e-5 : 1e-8)) {
                found[places[k]] = std::move(seeds[k]);
            } else if (std::isfinite(size) && contains(reach, seeds[k])) {
                places[kept] = places[k];
                std::swap(seeds[kept++], seeds[k]);
            }
        }
        seeds.resize(kept);
    }
    return found;
}

std::vector<State> OrbitFinder::seeds(std::size_t count) const {
    std::vector<State> points;
    const Box box = partInDomain(ground_.box, ground_.populations);
    for (std::size_t k = 0; k < count; ++k) {
        State& point = points.emplace_back(spreadPoint(box, k));
        // Every fourth has some populations absent.
        for (std::size_t i = 0; i < point.size() && ground_.populations && k % 4 == 3; ++i)
            point[i] = (k == 3 ? i > 0 || point.size() == 1 : ((k / 4 - 1) >> (i % 5) & 1U) == 0) ? 0 : point[i];
        std::ranges::copy(ground_.parameters, std::back_inserter(point));
    }
    return points;
}

std::vector<PeriodicOrbit> OrbitFinder::completed(std::span<const State> points, std::size_t periods) const {
    std::vector<State> moving(points.begin(), points.end());
    const std::vector<State> trails = rule_.trails(moving, periods - 1, fine_);
    const auto images = rule_.linearised(points, periods, fine_);
    const auto orbits = rule_.isMap() ? std::vector<Trajectory>()
                                      : rule_.orbits(points, static_cast<double>(periods),
                                                     {std::max(fine_.tolerance, 1e-9), fine_.mostSteps, fine_.stop});
    std::vector<PeriodicOrbit> all(points.size());
    for (std::size_t k = 0; k < all.size(); ++k) {
        PeriodicOrbit& one =
            all[k] = {std::vector(periods, points[k]), static_cast<double>(periods) * rule_.periodAt(points[k])};
        for (std::size_t i = 0; i < rule_.size(); ++i) {
            Range& extent = one.extent.emplace_back(Range{points[k][i], points[k][i]});
            for (std::size_t step = 1; step < periods; ++step)
                extent = extent.including(one.points[step][i] = trails[k][(step - 1) * rule_.size() + i]);
        }
        if (images[k])
            one.multipliers = multipliersOf(images[k]->tangent);
        for (const double added : rule_.multipliersOfTotals(periods))
            if (one.multipliers.size() > 1)
                one.multipliers.erase(std::ranges::min_element(one.multipliers, {},
                                                               [&](Complex value) { return std::abs(value - added); }));
        if (!orbits.empty())
            traceBetweenPoints(one, orbits[k]);
    }
    return all;
}

std::optional<PeriodicOrbit> OrbitFinder::orbitThrough(const State& point, std::size_t periods) const {
    std::vector<State> moving{point};
    const State trail = rule_.trails(moving, periods, fine_).front();
    for (std::size_t least = 1; least <= periods; ++least)
        if (periods % least == 0 &&
            areNear(std::span(trail).subspan((least - 1) * rule_.size()), point, least < periods ? 1e-5 : 1e-3))
            return completed({&point, 1}, least).front();
    return std::nullopt;
}

std::vector<std::optional<PeriodicOrbit>> OrbitFinder::attractorsOf(std::vector<State>& points,
                                                                    std::size_t mostPeriods) const {
    rule_.advance(points, transient(), rough_);
    const std::vector<State> ends = points;
    const std::vector<State> trails = rule_.trails(points, mostPeriods, rough_);
    std::map<std::size_t, std::vector<std::size_t>> byPeriods;
    for (std::size_t k = 0; k < ends.size(); ++k)
        for (std::size_t periods = 1, tried = 0; periods <= mostPeriods && tried < 3; ++periods)
            if (areNear(std::span(trails[k]).subspan((periods - 1) * rule_.size()), ends[k], 1e-3)) {
                byPeriods[periods].push_back(k);
                ++tried;
            }
    std::vector<std::optional<PeriodicOrbit>> found(ends.size());
    for (auto& [periods, places] : byPeriods) {
        std::erase_if(places, [&](std::size_t k) { return found[k].has_value(); });
        const auto roots = solved(mapped(places, [&](std::size_t k) { return ends[k]; }), periods);
        std::optional<PeriodicOrbit> last;
        for (std::size_t k = 0; k < places.size(); ++k) {
            if (!roots[k] || !areNear(*roots[k], ends[places[k]], 2e-3))
                continue;
            if (!last || !areNear(*roots[k], last->points.front(), 1e-6))
                last = orbitThrough(*roots[k], periods);
            if (last && last->stability() == Stability::Stable)
                found[places[k]] = last;
        }
    }
    return found;
}

bool OrbitFinder::isKnown(const PeriodicOrbits& found, const State& point) const {
    return std::ranges::any_of(found.isolated, [&](const PeriodicOrbit& known) {
        return std::ranges::any_of(known.points, [&](const State& own) {
            return areNear(own, point, isDraft_ && !rule_.isMap() ? 1e-4 : 1e-7);
        });
    });
}

void OrbitFinder::add(PeriodicOrbits& found, PeriodicOrbit orbit) const {
    if (orbit.multipliers.empty() || isKnown(found, orbit.points.front()))
        return;
    if (std::ranges::none_of(orbit.multipliers, [](Complex value) { return std::abs(value - 1.0) < 1e-5; }))
        found.isolated.push_back(std::move(orbit));
    else if (!rule_.isMap() || orbit.points.size() > 1)
        found.families.push_back(orbit.points.front());
}

PeriodicOrbits OrbitFinder::search(std::size_t mostPeriods, std::size_t mostAttracting) const {
    constexpr std::size_t mostFamilies = 3;
    PeriodicOrbits found{.mostPeriods = mostPeriods};
    std::vector<State> probes = seeds(isDraft_ ? 8 : 56);
    for (State start : ground_.starts) {
        std::ranges::copy(ground_.parameters, std::back_inserter(start));
        probes.push_back(std::move(start));
    }
    for (std::optional<PeriodicOrbit>& one : attractorsOf(probes, std::max(mostPeriods, mostAttracting)))
        if (one && one->points.size() <= mostAttracting &&
            isMeaningful(mapped(one->extent, &Range::low), ground_.populations))
            add(found, std::move(*one));
    for (std::size_t periods = 1; periods <= mostPeriods; ++periods) {
        const std::size_t count = rule_.isMap() ? std::size_t{64} << std::min<std::size_t>(periods, 8) : 96;
        std::vector<State> tried = seeds(isDraft_ ? count / 6 : count);
        std::ranges::copy(probes, std::back_inserter(tried));
        for (const std::optional<State>& root : solved(std::move(tried), periods)) {
            if (!root || isKnown(found, *root) || found.families.size() >= mostFamilies)
                continue;
            auto orbit = orbitThrough(*root, periods);
            const auto meets = [](Range a, Range b) { return a.low <= b.high && b.low <= a.high; };
            if (orbit && (!ground_.isFenced || std::ranges::equal(orbit->extent, ground_.box, meets)) &&
                isMeaningful(mapped(orbit->extent, &Range::low), ground_.populations))
                add(found, std::move(*orbit));
        }
    }
    found.families.resize(std::min<std::size_t>(found.families.size(), 1));
    std::ranges::sort(found.isolated, {},
                      [](const PeriodicOrbit& one) { return std::pair(one.points.size(), one.extent.front().high); });
    return found;
}

} // namespace phaselab

#include "core/continuation/periodic/curve_corrector.h"

#include "core/continuation/periodic/multiplier_tests.h"
#include "core/numeric/point.h"

namespace phaselab {
namespace {

std::optional<CurvePlace> placeOnLoops(CycleSpace& space, CurvePlace place, double leeway) {
    const LoopMetric metric = space.metricAt(place.cycle);
    Collocation& collocation = space.solver().collocationFor(place.cycle);
    Loop& loop = place.cycle.loop;
    Loop guess = loop;
    if (!collocation.correct(loop, {metric.formOf(place.along), {.logPeriod = 1}}, 7) ||
        metric.length(guess.add(-1, loop)) > leeway)
        return std::nullopt;
    place.along = metric.unit(collocation.tangent(loop, 1, 0));
    place.across = collocation.tangent(loop, 0, 1);
    const auto scaled = [&](const Loop& way) {
        return Point{way.parameters[0] * std::sqrt(metric.parameterWeights[0]),
                     way.parameters[1] * std::sqrt(metric.parameterWeights[1])};
    };
    place.error = std::abs(dot(perpendicular(unit(scaled(place.along))), scaled(place.across)));
    // Along a canard the parameters stay too, but the cycle never comes to rest.
    place.error = std::max(place.error, 5e-3 * slowestPointOf(place.cycle, space.survey().scales).share);
    return std::isfinite(place.error) ? std::optional(std::move(place)) : std::nullopt;
}

} // namespace

SlowestPoint slowestPointOf(const Cycle& cycle, const Scales& scales) {
    const std::vector<State> outline = cycle.outline();
    SlowestPoint slowest{outline[0], infinity};
    double whole = 0;
    for (std::size_t k = 0; k + 1 < outline.size(); ++k) {
        const double distance = scales.distance(outline[k], outline[k + 1]);
        whole += distance;
        if (const double speed = distance * Loop::degree / cycle.loop.width(k / Loop::degree); speed < slowest.share)
            slowest = {outline[k], speed};
    }
    slowest.share /= whole;
    return slowest;
}

std::optional<CurvePlace> placeOnCurve(CycleSpace& space, BifurcationType type, CurvePlace guess, double leeway) {
    if (isLoop(type))
        return placeOnLoops(space, std::move(guess), leeway);

    const LoopMetric metric = space.metricAt(guess.cycle);
    Collocation& collocation = space.solver().collocationFor(guess.cycle);
    const LoopConditions conditions{metric.formOf(guess.along), metric.formOf(guess.across)};
    // Beside a huge multiplier the others are blurred, but a fold is also where the surface turns over the plane.
    const bool usesTangents = type == BifurcationType::CycleFold && guess.cycle.multipliers.size() > 1 &&
                              std::abs(guess.cycle.multipliers.front()) > 100;
    const bool isInvasion = std::ranges::count(guess.cycle.loop.roughExtent(), Range{0, 0}) > 0;
    const auto valueAt = [&](Loop at) {
        if (usesTangents) {
            if (!collocation.correct(at, conditions, 3))
                return notANumber;
            const Loop::Parameters a = collocation.tangent(at, 1, 0).parameters;
            const Loop::Parameters b = collocation.tangent(at, 0, 1).parameters;
            return (a[0] * b[1] - a[1] * b[0]) * std::sqrt(metric.parameterWeights[0] * metric.parameterWeights[1]);
        }
        const std::vector<Complex> multipliers = collocation.multipliers(at);
        if (multipliers.empty())
            return notANumber;
        // Right on a branch point the equations are singular, unless it is one of absent populations.
        if (type == BifurcationType::CycleBranchPoint && !isInvasion)
            return std::ranges::min(multipliers, {}, [](Complex value) { return std::abs(value - 1.0); }).real() -
                   1.0001;
        return testValue(type, multipliers);
    };
    const double nudge = usesTangents ? 1e-6 : 1e-7;
    Loop loop = guess.cycle.loop;
    for (int round = 0; round < 8 && collocation.correct(loop, conditions, 6); ++round) {
        Loop along = collocation.tangent(loop, 1, 0);
        Loop across = collocation.tangent(loop, 0, 1);
        const double value = valueAt(loop);
        const auto slopeOn = [&](const Loop& way) { return (valueAt(loop.plus(nudge, way)) - value) / nudge; };
        const double slope = slopeOn(across);
        const double shift = -value / slope;
        const bool isThere = std::abs(shift) < 2e-5 && std::abs(value) < 0.02;
        if (isThere)
            along = metric.unit(along.add(-slopeOn(along) / slope, across));
        if (!(metric.length(loop.add(shift, across).plus(-1, guess.cycle.loop)) < leeway))
            break;
        if (isThere && std::isfinite(along.logPeriod)) {
            across = metric.unit(across.add(-metric.dot(across, along), along));
            guess.cycle.multipliers = collocation.multipliers(loop);
            guess.cycle.loop = std::move(loop);
            return CurvePlace{std::move(guess.cycle), std::move(along), std::move(across)};
        }
    }
    return std::nullopt;
}

} // namespace phaselab

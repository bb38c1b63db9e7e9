#include "core/continuation/periodic/cycle_space.h"
#include "core/continuation/periodic/multiplier_tests.h"

namespace phaselab {
namespace {

// It lets the period double in a few steps near a homoclinic loop.
constexpr double logPeriodWeight = 0.15 * 0.15;

} // namespace

LoopForm LoopMetric::formOf(const Loop& direction) const {
    LoopForm form{weights,
                  logPeriodWeight * direction.logPeriod,
                  {parameterWeights[0] * direction.parameters[0], parameterWeights[1] * direction.parameters[1]}};
    for (std::size_t j = 0, k = 0; j < direction.intervals(); ++j)
        for (const double value : direction.point(j))
            form.atMesh[k++] *= value;
    return form;
}

Loop LoopMetric::unit(Loop change) const {
    change.scale(1 / length(change));
    return change;
}

double CycleSpace::parameterScale(std::size_t parameter, double value) const {
    // However narrow the span, a branch must not be followed by its rounding error.
    return std::max(survey_.scales.at(survey_.system.dimension() + parameter, value), 2e-3 * std::abs(value));
}

LoopMetric CycleSpace::metricAt(const Cycle& cycle) const {
    const Loop& loop = cycle.loop;
    const std::size_t n = loop.dimension;
    const Box stored = loop.roughExtent();
    LoopMetric metric{std::vector<double>(loop.intervals() * n)};
    for (std::size_t i = 0; i < n; ++i) {
        const bool isPlain = cycle.encodings[i] == Encoding::Plain;
        const double farthest = isPlain && -stored[i].low > stored[i].high ? stored[i].low : stored[i].high;
        const double unit =
            cycle.units[i] / survey_.scales.at(i, cycle.units[i] * decode(farthest, cycle.encodings[i]));
        // A rare population hardly acts on the others, so its logarithm may take long steps.
        const double least = isPlain ? 0 : 1 / std::max(30.0, 2 * stored[i].width());
        for (std::size_t j = 0; j < loop.intervals(); ++j) {
            const double slope = isPlain ? unit : unit * std::exp(loop.point(j)[i]);
            const double share = std::midpoint(loop.width(j), loop.width((j > 0 ? j : loop.intervals()) - 1));
            metric.weights[j * n + i] = share * (slope * slope + least * least);
        }
    }
    for (std::size_t k = 0; n + k < survey_.limits.size(); ++k)
        metric.parameterWeights[k] = std::pow(parameterScale(k, loop.parameters[k]), -2);
    return metric;
}

double CycleSpace::headingOf(const Station& station) const {
    return station.tangent.parameters[0] / parameterScale(0, station.parameter());
}

std::optional<Station> CycleSpace::settle(Cycle guess, const Loop& direction, int mostIterations) {
    Collocation& collocation = solver_.collocationFor(guess);
    const auto iterations = collocation.correct(guess.loop, {metricAt(guess).formOf(direction)}, mostIterations);
    if (!iterations)
        return std::nullopt;
    Loop tangent = metricAt(guess).unit(collocation.tangent(guess.loop, 1, 0));
    if (!std::isfinite(tangent.logPeriod))
        return std::nullopt;
    guess.multipliers = collocation.multipliers(guess.loop);
    const int orientation = collocation.orientation(guess.loop);
    return Station{std::move(guess), std::move(tangent), *iterations, orientation};
}

// The guess is Hermite's cubic.
std::optional<Station> CycleSpace::between(const Station& from, const Station& to, double fraction) {
    const Loop chord = to.cycle.loop.plus(-1, from.cycle.loop);
    const LoopMetric metric = metricAt(from.cycle);
    const double length = metric.length(chord);
    const double rest = 1 - fraction;
    Loop guess = from.cycle.loop.plus(fraction * fraction * (1 + 2 * rest), chord);
    guess.add(length * fraction * rest * rest, from.tangent).add(-length * fraction * fraction * rest, to.tangent);
    auto found = settle(from.cycle.with(guess), chord);
    if (found && metric.length(guess.add(-1, found->cycle.loop)) > 0.2 * length + 1e-5)
        found.reset();
    return found;
}

std::optional<Station> CycleSpace::leave(const Cycle& origin, const Loop& direction) {
    const LoopMetric metric = metricAt(origin);
    const Loop way = metric.unit(direction);
    std::optional<Station> found;
    for (int attempt = 0; attempt < 8 && std::isfinite(way.logPeriod); ++attempt) {
        auto nearer = settle(origin.with(origin.loop.plus(firstStep / std::pow(3, attempt), way)), way, 10);
        // Further off, a bifurcation of the new branch might already lie behind.
        if (!nearer || !isCritical(BifurcationType::CycleFold, nearer->cycle.multipliers, 0.1))
            continue;
        if (metric.dot(nearer->tangent, way) > 0.9)
            return nearer;
        // A branch may leave at an angle, as where two cross.
        if (found && metric.dot(nearer->tangent, found->tangent) > 0.98)
            return found;
        found = std::move(nearer);
    }
    return found;
}

void CycleSpace::adaptMesh(Station& station, double finer) {
    Loop& loop = station.cycle.loop;
    loop = loop.onMesh(solver_.collocationFor(station.cycle).adaptedMesh(loop, finer * fineness));
    station.tangent = station.tangent.onMesh(loop.mesh);
}

BranchPoint pointOf(const Cycle& cycle) {
    return {cycle.loop.parameters[0], cycle.extent(), cycle.stability(), cycle.period(),
            std::make_shared<Cycle>(cycle)};
}

Asymmetry asymmetryOf(const Loop& loop, const Loop& direction, const LoopMetric& metric) {
    const std::size_t n = loop.dimension;
    double squared = 0;
    double product = 0;
    double swing = 0;
    const std::size_t stride = loop.intervals() / 48 + 1;
    for (std::size_t j = 0; j < loop.intervals(); j += stride) {
        const State opposite = loop.at(loop.mesh[j] + 0.5);
        const State oppositeWay = direction.at(loop.mesh[j] + 0.5);
        const State quarter = loop.at(loop.mesh[j] + 0.25);
        for (std::size_t i = 0; i < n; ++i) {
            const double weight = metric.weights[j * n + i] * static_cast<double>(stride) / 4;
            const double difference = loop.point(j)[i] - opposite[i];
            squared += weight * difference * difference;
            product += weight * difference * (direction.point(j)[i] - oppositeWay[i]);
            swing += weight * (loop.point(j)[i] - quarter[i]) * (loop.point(j)[i] - quarter[i]);
        }
    }
    return {std::sqrt(squared), product / std::sqrt(squared), swing < 2 * squared};
}

} // namespace phaselab

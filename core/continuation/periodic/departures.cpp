#include "core/continuation/periodic/departures.h"

#include "core/continuation/periodic/multiplier_tests.h"

namespace phaselab {
namespace {

/// At a branch point: the way across the branch that it was found on.
Loop wayAcross(CycleSpace& space, const Cycle& cycle, const Loop& tangent) {
    return space.solver().collocationFor(cycle).openDirection(cycle.loop, {space.metricAt(cycle).formOf(tangent)});
}

std::optional<Station> invade(CycleSpace& space, const Cycle& inFace, const Loop& invaders, double sign) {
    const auto guess = space.solver().invadedGuess(inFace, invaders, sign);
    Loop rising = inFace.loop;
    rising.scale(0);
    for (std::size_t k = 0; k < rising.values.size(); ++k)
        rising.values[k] = std::isfinite(invaders.values[k]) ? 1 : 0;
    for (std::size_t i = 0; i < rising.dimension; ++i)
        if (!guess || (sign < 0 && rising.values[i] > 0 && space.survey().limits[i].low >= 0))
            return std::nullopt;
    // While they are far too rare to matter, their true shape is found however poor the guess. Then they are raised.
    constexpr double farTooRare = -100;
    const double rare = std::log(2e-5);
    Cycle cycle = guess->with(guess->loop.plus(farTooRare, rising));
    if (!space.solver().collocationFor(cycle).correct(cycle.loop, {space.metricAt(cycle).formOf(rising)}, 20))
        return std::nullopt;
    double top = -infinity;
    for (std::size_t k = 0; k < rising.values.size(); ++k)
        top = rising.values[k] > 0 ? std::max(top, cycle.loop.values[k]) : top;
    cycle.loop.add(rare - top, rising);
    Station start{std::move(cycle), std::move(rising)};
    space.adaptMesh(start);
    return space.settle(start.cycle, start.tangent, 20);
}

} // namespace

std::optional<Station> leaveHopf(CycleSpace& space, const SpecialPoint& hopf) {
    const double frequency = hopf.frequency.value_or(0);
    const Flow system = space.survey().systemAt({&hopf.parameter, 1});
    Matrix jacobian(system.dimension());
    Evaluator<double> entries(system.jacobianTape());
    std::ranges::copy(entries(hopf.state), jacobian.entries().begin());
    const ComplexVector vector = eigenvector(jacobian, {0, frequency});
    double length = 0;
    for (std::size_t i = 0; i < vector.size(); ++i)
        length = std::hypot(length, std::abs(vector[i]) / space.survey().scales.at(i, hopf.state[i]));
    Cycle rest = space.solver().guessRound(hopf.state, vector, 0, frequency);
    const Loop way = space.solver().guessRound(hopf.state, vector, 1 / length, frequency).loop.plus(-1, rest.loop);
    rest.loop.parameters[0] = hopf.parameter;
    return space.leave(rest, way);
}

std::optional<Station> leaveDoubling(CycleSpace& space, const CycleEvent& doubling) {
    const Cycle twice = doubling.point.cycle->with(doubling.point.cycle->loop.runTwice());
    Loop tangent = doubling.tangent.runTwice();
    tangent.logPeriod = doubling.tangent.logPeriod;
    return space.leave(twice, wayAcross(space, twice, tangent));
}

std::vector<Station> leaveBranchPoint(CycleSpace& space, const CycleEvent& crossing) {
    const Cycle& cycle = *crossing.point.cycle;
    const auto invaders = space.solver().collocationFor(cycle).invaders(cycle.loop);
    std::vector<Station> starts;
    for (const double sign : {1.0, -1.0})
        if (auto start = invaders ? invade(space, cycle, *invaders, sign)
                                  : space.leave(cycle, wayAcross(space, cycle, crossing.tangent).scale(sign)))
            starts.push_back(std::move(*start));
    return starts;
}

std::vector<Station> leaveCycle(CycleSpace& space, const Cycle& guess) {
    const auto cycle = space.solver().solve(space.solver().inOwnUnits(guess), CycleSpace::fineness);
    if (!cycle)
        return {};
    Loop rising = cycle->loop;
    rising.scale(0).parameters[0] = 1;
    const auto start = space.settle(*cycle, rising);
    if (!start)
        return {};
    std::vector<Station> starts(2, *start);
    starts[1].tangent.scale(-1);
    starts[1].orientation *= -1;
    return starts;
}

bool staysNeutral(CycleSpace& space, Station station) {
    for (int count = 0; isCritical(BifurcationType::CycleFold, station.cycle.multipliers, 1e-6); ++count) {
        const Loop further = station.cycle.loop.plus(CycleSpace::firstStep * std::pow(2, count), station.tangent);
        auto next = count < 4 ? space.settle(station.cycle.with(further), station.tangent) : std::nullopt;
        if (!next)
            return count > 0;
        station = std::move(*next);
    }
    return false;
}

std::optional<Criticality> criticalityOfDoubling(CycleSpace& space, const CycleEvent& doubling) {
    const auto doubled = leaveDoubling(space, doubling);
    if (!doubled || doubled->cycle.multipliers.empty())
        return std::nullopt;
    const Complex excess =
        std::ranges::min(doubled->cycle.multipliers, {}, [](Complex value) { return std::abs(value - 1.0); }) - 1.0;
    return excess.imag() == 0 && std::abs(excess) > 1e-8 && std::abs(excess) < 0.9
               ? std::optional(criticalityOf(excess.real()))
               : std::nullopt;
}

} // namespace phaselab

#include "core/continuation/periodic/departures.h"

#include "core/continuation/periodic/multiplier_tests.h"

namespace phaselab {
namespace {

/// At a branch point: the way across the branch that it was found on.
Loop wayAcross(CycleSpace& space, const Cycle& cycle, const Loop& tangent) {
    return space.solver().collocationFor(cycle).openDirection(cycle.loop, {space.metricAt(cycle).formOf(tangent)});
}

std::optional<Station> invade(CycleSpace& space, const Cycle& inFace, const Cycle& guess) {
    Loop rising = guess.loop;
    rising.scale(0);
    for (std::size_t k = 0; k < rising.values.size(); ++k)
        rising.values[k] = guess.encodings[k % rising.dimension] != inFace.encodings[k % rising.dimension] ? 1 : 0;
    Station start{guess, std::move(rising)};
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
    Loop way = wayAcross(space, cycle, crossing.tangent);
    const bool isInvasion = space.solver().invadedGuess(cycle, way, 1).has_value();
    std::vector<Station> starts;
    for (const double sign : {1.0, -1.0}) {
        const auto guess = space.solver().invadedGuess(cycle, way, sign);
        auto start = guess ? invade(space, cycle, *guess) : isInvasion ? std::nullopt : space.leave(cycle, way);
        bool isSought = start.has_value();
        for (std::size_t i = 0; i < way.dimension && guess; ++i)
            isSought = isSought && (guess->encodings[i] != Encoding::NegativeLog || space.survey().limits[i].low < 0);
        if (start && isSought)
            starts.push_back(std::move(*start));
        way.scale(-1);
    }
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

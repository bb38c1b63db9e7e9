#include "core/analysis/cycles/cycle_solver.h"

#include "core/base/mapped.h"

#include <numbers>

namespace phaselab {
namespace {

State encoded(State state, const Cycle& cycle) {
    for (std::size_t i = 0; i < state.size(); ++i) {
        state[i] /= cycle.units[i];
        state[i] = cycle.encodings[i] == Encoding::Plain ? state[i] : std::log(std::max(std::abs(state[i]), 1e-300));
    }
    return state;
}

/// The system that the stored values obey.
Flow storedSystem(const Populations& populations, const Cycle& cycle) {
    Flow stored;
    Graph& graph = stored.graph;
    std::vector<Node> rates = populations.system.rates;
    std::vector<Node> inputs;
    std::vector<Node> divisors;
    for (std::size_t i = 0; i < rates.size(); ++i) {
        const Node unit =
            graph.constant(cycle.encodings[i] == Encoding::NegativeLog ? -cycle.units[i] : cycle.units[i]);
        const bool plain = cycle.encodings[i] == Encoding::Plain;
        inputs.push_back(graph.multiply(unit, plain ? graph.input(i) : graph.make(Op::Exp, graph.input(i))));
        const bool perHead = !plain && populations.rules[i] == SignRule::KeepsSign;
        rates[i] = perHead ? populations.growthRates[i] : rates[i];
        divisors.push_back(perHead ? Graph::one : plain ? unit : inputs[i]);
    }
    inputs.insert(inputs.end(), {graph.input(rates.size()), graph.input(rates.size() + 1)});
    stored.rates = graph.substitute(populations.system.graph, rates, inputs);
    std::ranges::transform(stored.rates, divisors, stored.rates.begin(), std::bind_front(&Graph::divide, &graph));
    return stored;
}

/// The values that an orbit takes over a stretch of time.
Box valuesOver(const Trajectory& orbit, Range times) {
    Box box = mapped(orbit.stateAt(times.low), [](double value) { return Range{value, value}; });
    for (std::size_t node = 0; node < orbit.size(); ++node)
        for (std::size_t i = 0; i < box.size() && times.contains(orbit.time(node)); ++i)
            box[i] = box[i].including(orbit.value(node, 0, i));
    return box;
}

/// The integrator's own steps show where the mesh must be fine.
std::vector<double> meshOf(const Trajectory& orbit, Range times) {
    constexpr std::size_t mostIntervals = 300;
    std::vector<double> phases;
    for (std::size_t node = 0; node < orbit.size(); ++node)
        if (const double phase = times.fractionOf(orbit.time(node)); phase > 1e-9 && phase < 1 - 1e-9)
            phases.push_back(phase);
    std::ranges::sort(phases);
    const std::size_t stride =
        std::max(phases.size() / mostIntervals + 1, std::min<std::size_t>(phases.size() / 24, 4));
    std::vector<double> mesh{0};
    for (std::size_t k = 0; k < phases.size(); k += stride)
        if (phases[k] > mesh.back())
            mesh.push_back(phases[k]);
    mesh.push_back(1);
    return mesh.size() < 12 ? Loop::evenMesh(20) : mesh;
}

bool goesRound(const Loop& loop, int times) {
    const double widest = std::ranges::max(loop.roughExtent(), {}, &Range::width).width();
    return std::ranges::equal(loop.point(0), loop.at(1.0 / times),
                              [&](double a, double b) { return std::abs(a - b) < 1e-5 * widest; });
}

} // namespace

CycleSolver::CycleSolver(const Flow& system, const State& sizes)
    : populations_(findPopulations(system, 2)),
      units_(mapped(sizes, [](double size) { return std::ldexp(1.0, std::ilogb(size)); })) {}

Cycle CycleSolver::blankFor(const Box& values) const {
    Cycle blank{.units = units_};
    for (std::size_t i = 0; i < values.size(); ++i) {
        // One that keeps its sign may still have sunk below the least double.
        const bool keepsSign = populations_.rules[i] == SignRule::KeepsSign;
        const bool positive =
            keepsSign ? values[i].high > 0 : populations_.rules[i] != SignRule::Free && values[i].low > 0;
        blank.encodings.push_back(positive                         ? Encoding::Log
                                  : keepsSign && values[i].low < 0 ? Encoding::NegativeLog
                                                                   : Encoding::Plain);
    }
    return blank;
}

Cycle CycleSolver::guessFrom(const Trajectory& orbit, Range times) const {
    Box values = valuesOver(orbit, times);
    // A population that is all but gone throughout, and still falling, is taken as absent.
    const State first = orbit.stateAt(times.low);
    const State last = orbit.stateAt(times.high);
    for (std::size_t i = 0; i < values.size() && values.size() > 2; ++i)
        if (populations_.rules[i] != SignRule::Free && std::max(-values[i].low, values[i].high) < 1e-6 * units_[i] &&
            std::abs(last[i]) <= 0.999 * std::abs(first[i]))
            values[i] = {0, 0};
    Cycle guess = blankFor(values);
    const auto storedAt = [&](double time) {
        State state = orbit.stateAt(time);
        for (std::size_t i = 0; i < state.size(); ++i)
            state[i] = values[i] == Range{0, 0} ? 0 : state[i];
        return encoded(std::move(state), guess);
    };
    guess.loop = Loop::sampled(meshOf(orbit, times), [&](double phase) { return storedAt(times.at(phase)); });
    guess.loop.logPeriod = std::log(times.width());
    // The gap between the ends is spread along the loop.
    const State end = storedAt(times.high);
    const State start = guess.loop.at(0);
    for (std::size_t k = 0; k < guess.loop.points(); ++k)
        for (std::size_t i = 0; i < end.size(); ++i)
            guess.loop.values[k * end.size() + i] -=
                (end[i] - start[i]) * static_cast<double>(k) / static_cast<double>(guess.loop.points());
    return guess;
}

Cycle CycleSolver::guessRound(const State& centre, const ComplexVector& eigenvector, double radius,
                              double frequency) const {
    Cycle guess = blankFor(mapped(centre, [](double value) { return Range{value, value}; }));
    guess.loop = Loop::sampled(Loop::evenMesh(20), [&](double phase) {
        State point = encoded(centre, guess);
        for (std::size_t i = 0; i < point.size(); ++i)
            point[i] += 2 * radius * (eigenvector[i] * std::polar(1.0, 2 * std::numbers::pi * phase)).real() /
                        (guess.encodings[i] == Encoding::Plain ? units_[i] : centre[i]);
        return point;
    });
    guess.loop.logPeriod = std::log(2 * std::numbers::pi / frequency);
    return guess;
}

Cycle CycleSolver::inOwnUnits(const Cycle& other) const {
    Cycle own{other.loop, other.encodings, units_};
    for (std::size_t i = 0; i < units_.size(); ++i) {
        const double ratio = other.units[i] / units_[i];
        // Where a parameter is free, fewer variables may be known to stay positive.
        const bool unpacks = own.encodings[i] != Encoding::Plain && populations_.rules[i] == SignRule::Free;
        own.encodings[i] = unpacks ? Encoding::Plain : own.encodings[i];
        for (std::size_t k = i; k < own.loop.values.size(); k += units_.size()) {
            double& value = own.loop.values[k];
            value = own.encodings[i] == Encoding::Plain ? ratio * decode(value, other.encodings[i])
                                                        : value + std::log(ratio);
        }
    }
    return own;
}

std::optional<Cycle> CycleSolver::invadedGuess(const Cycle& inFace, const Loop& invaders, double sign) const {
    Cycle guess = inFace.with(inFace.loop);
    for (std::size_t i = 0; i < invaders.dimension; ++i) {
        if (!std::isfinite(invaders.values[i]))
            continue;
        if (sign < 0 && populations_.rules[i] != SignRule::KeepsSign)
            return std::nullopt;
        guess.encodings[i] = sign > 0 ? Encoding::Log : Encoding::NegativeLog;
        for (std::size_t k = i; k < invaders.values.size(); k += invaders.dimension)
            guess.loop.values[k] = invaders.values[k];
    }
    return guess;
}

Collocation& CycleSolver::collocationFor(const Cycle& cycle) {
    auto found = collocations_.find(cycle.encodings);
    if (found == collocations_.end())
        found = collocations_.emplace(cycle.encodings, storedSystem(populations_, cycle)).first;
    return found->second;
}

std::optional<Cycle> CycleSolver::solve(Cycle guess, double fineness) {
    Collocation& collocation = collocationFor(guess);
    Loop& loop = guess.loop;
    const auto swing = [&] { return std::ranges::max(loop.roughExtent(), {}, &Range::width).width(); };
    const double guessed = swing();
    // An equilibrium solves the equations too.
    if (!collocation.correct(loop, {}, 16) || swing() < 1e-3 * guessed)
        return std::nullopt;
    // A true cycle hardly changes with the mesh; one that the discretisation made does.
    for (int round = 0; round < 4; ++round) {
        const Cycle before = guess;
        loop = loop.onMesh(collocation.adaptedMesh(loop, fineness * (round % 2 == 0 ? 1 : 1.3)));
        if (!collocation.correct(loop) || goesRound(loop, 3) || goesRound(loop, 5) || goesRound(loop, 7))
            return std::nullopt;
        // With a negative multiplier, an orbit comes back nearer after two turns than after one.
        if (goesRound(loop, 2))
            return solve(guess.with(loop.firstHalf()), fineness);
        if (before.isLike(guess, 2e-4)) {
            guess.multipliers = collocation.multipliers(loop);
            return guess;
        }
    }
    return std::nullopt;
}

} // namespace phaselab

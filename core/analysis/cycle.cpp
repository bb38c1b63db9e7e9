#include "core/analysis/cycle.h"

#include <numbers>

namespace phaselab {
namespace {

State encoded(State state, const std::vector<Encoding>& encodings) {
    for (std::size_t i = 0; i < state.size(); ++i)
        state[i] = encodings[i] == Encoding::Plain ? state[i] : std::log(std::max(std::abs(state[i]), 1e-300));
    return state;
}

bool isRunSeveralTimes(const Loop& loop) {
    const Box swing = loop.extent();
    const double widest = std::ranges::max(swing, {}, &Range::width).width();
    return std::ranges::any_of(std::array{2, 3, 5, 7}, [&](int times) {
        return std::ranges::equal(loop.points[0], loop.at(1.0 / times),
                                  [&](double a, double b) { return std::abs(a - b) < 1e-5 * widest; });
    });
}

} // namespace

State Cycle::decoded(State stored) const {
    std::ranges::transform(stored, encodings, stored.begin(), decode);
    return stored;
}

Box Cycle::extent() const {
    Box box = loop.extent();
    for (std::size_t i = 0; i < box.size(); ++i) {
        const double end = decode(box[i].low, encodings[i]);
        box[i] = Range{end, end}.including(decode(box[i].high, encodings[i]));
    }
    return box;
}

Stability Cycle::stability() const {
    const double excess = multipliers.empty() ? 0 : std::abs(multipliers.front()) - 1;
    return excess < -1e-10 ? Stability::Stable : excess > 1e-10 ? Stability::Unstable : Stability::Undecided;
}

std::vector<State> Cycle::outline() const {
    std::vector<State> points;
    for (std::size_t k = 0; k <= loop.points.size(); ++k)
        points.push_back(decoded(loop.points[k % loop.points.size()]));
    return points;
}

bool areAlike(double period, const Box& extent, double otherPeriod, const Box& otherExtent, double tolerance) {
    return std::abs(period - otherPeriod) <= tolerance * period &&
           std::ranges::equal(extent, otherExtent, [&](Range a, Range b) {
               return std::abs(a.low - b.low) + std::abs(a.high - b.high) <=
                      tolerance * (a.width() + b.width()) + 1e-9 * std::abs(a.high) + 1e-12;
           });
}

Cycle CycleSolver::guessFrom(const Trajectory& orbit, Range times, const Box& box) const {
    constexpr std::size_t mostIntervals = 300;
    std::vector<double> phases;
    State largest(box.size());
    for (std::size_t node = 0; node < orbit.size(); ++node)
        if (const double phase = times.fractionOf(orbit.time(node)); phase > 1e-9 && phase < 1 - 1e-9) {
            phases.push_back(phase);
            for (std::size_t i = 0; i < box.size(); ++i)
                largest[i] = std::max(largest[i], std::abs(orbit.value(node, 0, i)));
        }
    // The integrator's own steps show where the mesh must be fine.
    std::ranges::sort(phases);
    std::vector<double> mesh{0};
    for (std::size_t k = 0,
                     stride = std::max(phases.size() / mostIntervals + 1, std::min<std::size_t>(phases.size() / 24, 4));
         k < phases.size(); k += stride)
        if (phases[k] > mesh.back())
            mesh.push_back(phases[k]);
    mesh.push_back(1);

    // A population that is all but gone throughout is taken as absent.
    const auto withoutAbsent = [&](State state) {
        for (std::size_t i = 0; i < state.size(); ++i)
            state[i] =
                populations_.rules[i] == SignRule::KeepsSign && largest[i] < 1e-6 * box[i].width() && box.size() > 2
                    ? 0
                    : state[i];
        return state;
    };
    Cycle guess{.encodings = logEncodings(populations_, withoutAbsent(orbit.stateAt(times.low)))};
    guess.loop = Loop::sampled(mesh.size() < 12 ? Loop::evenMesh(20) : mesh, [&](double phase) {
        return encoded(withoutAbsent(orbit.stateAt(times.at(phase))), guess.encodings);
    });
    guess.loop.logPeriod = std::log(times.width());
    // The gap between the ends is spread along the loop.
    const State end = encoded(withoutAbsent(orbit.stateAt(times.high)), guess.encodings);
    const Loop open = guess.loop;
    for (std::size_t k = 0; k < open.points.size(); ++k)
        for (std::size_t i = 0; i < end.size(); ++i)
            guess.loop.points[k][i] -=
                (end[i] - open.points[0][i]) * static_cast<double>(k) / static_cast<double>(open.points.size());
    return guess;
}

Cycle CycleSolver::guessRound(const State& centre, const ComplexVector& eigenvector, double radius,
                              double frequency) const {
    Cycle guess{.encodings = logEncodings(populations_, centre)};
    guess.loop = Loop::sampled(Loop::evenMesh(20), [&](double phase) {
        State point = encoded(centre, guess.encodings);
        for (std::size_t i = 0; i < point.size(); ++i)
            point[i] += 2 * radius * (eigenvector[i] * std::polar(1.0, 2 * std::numbers::pi * phase)).real() /
                        (guess.encodings[i] == Encoding::Plain ? 1 : centre[i]);
        return point;
    });
    guess.loop.logPeriod = std::log(2 * std::numbers::pi / frequency);
    return guess;
}

Collocation& CycleSolver::collocationFor(const Cycle& cycle) {
    auto found = collocations_.find(cycle.encodings);
    if (found == collocations_.end())
        found = collocations_.emplace(cycle.encodings, encodedSystem(populations_, cycle.encodings)).first;
    return found->second;
}

std::optional<Cycle> CycleSolver::solve(Cycle guess, double fineness) {
    Collocation& collocation = collocationFor(guess);
    Loop& loop = guess.loop;
    const auto swing = [&] { return std::ranges::max(loop.extent(), {}, &Range::width).width(); };
    const double guessed = swing();
    // An equilibrium solves the equations too.
    if (!collocation.correct(loop, {}, 16) || swing() < 1e-3 * guessed)
        return std::nullopt;
    // A true cycle hardly changes with the mesh; one that the discretisation made does.
    for (int round = 0; round < 4; ++round) {
        const Loop before = loop;
        loop = loop.onMesh(loop.adaptedMesh(fineness * (round % 2 == 0 ? 1 : 1.3)));
        if (!collocation.correct(loop) || isRunSeveralTimes(loop))
            return std::nullopt;
        if (areAlike(std::exp(before.logPeriod), before.extent(), guess.period(), loop.extent(), 2e-4)) {
            guess.multipliers = collocation.multipliers(loop);
            return guess;
        }
    }
    return std::nullopt;
}

} // namespace phaselab

#include "core/analysis/sample_starts.h"

#include "core/base/mapped.h"
#include "core/base/number_text.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace phaselab {
namespace {

/// A value that is short to print, near that fraction of the range.
double roundValueAt(Range range, double fraction) {
    return simplestBetween(range.at(fraction - 0.02), range.at(fraction + 0.02));
}

/// A point of the additive sequence whose steps are the powers of the plastic number's inverse, which spreads evenly.
State roundSpreadPoint(const Box& box, std::size_t number) {
    constexpr double inverseOfPlastic = 0.7548776662;
    State point;
    double step = 1;
    for (const Range range : box) {
        step *= inverseOfPlastic;
        point.push_back(roundValueAt(range, 0.08 + 0.84 * std::fmod(0.5 + static_cast<double>(number) * step, 1)));
    }
    return point;
}

using GridCells = std::set<std::vector<int>>;

/// The cells of a coarse grid that an orbit passes through.
struct Footprint {
    GridCells cells;
    bool leaves = false;
    bool returns = false; ///< So the frame would cut it in pieces.
};

Footprint footprintOf(const Trajectory& orbit, const Box& box) {
    constexpr int perSide = 10;
    Footprint footprint;
    for (std::size_t node = 0; node + 1 < orbit.size(); ++node)
        for (const double fraction : {0.0, 0.25, 0.5, 0.75}) {
            std::vector<int> cell;
            for (std::size_t i = 0; i < box.size(); ++i)
                if (const double share = box[i].fractionOf(orbit.value(node, fraction, i));
                    share > -0.02 && share < 1.02)
                    cell.push_back(static_cast<int>(share * perSide));
            if (cell.size() < box.size()) {
                footprint.leaves = true;
            } else {
                footprint.returns = footprint.leaves;
                footprint.cells.insert(std::move(cell));
            }
        }
    return footprint;
}

/// Spread over the range, with one at least between each two equilibria.
std::vector<State> startsOnLine(const Census& census, const State& leading, Range range) {
    std::vector<State> chosen{leading};
    for (const double fraction : {0.25, 0.5, 0.75, 0.95})
        if (std::abs(range.fractionOf(leading[0]) - fraction) > 0.1)
            chosen.push_back({roundValueAt(range, fraction)});
    std::set<double> rests;
    for (const Equilibrium& one : census.isolated)
        if (range.contains(one.state[0]))
            rests.insert(one.state[0]);
    for (auto low = rests.begin(); low != rests.end() && std::next(low) != rests.end(); ++low)
        if (const Range between{*low, *std::next(low)};
            std::ranges::none_of(chosen, [&](const State& start) { return between.padded(-0.01).contains(start[0]); }))
            chosen.push_back({simplestBetween(between.at(0.3), between.at(0.7))});
    return chosen;
}

bool endsAt(const Trajectory& orbit, const State& rest, const Box& box) {
    return Scales{box}.distance(orbit.endState(), rest) < 0.02;
}

/// Moved by a share of each range, toward the inside.
State startBeside(const State& state, const Box& box, double shift) {
    State start;
    for (std::size_t i = 0; i < box.size(); ++i) {
        const double share = box[i].fractionOf(state[i]);
        start.push_back(roundValueAt(box[i], share + (share + shift > 0.94 ? -shift : shift)));
    }
    return start;
}

} // namespace

State leadingStart(const System& system, const Census& census, const Box& box, Range times,
                   const IntegrationOptions& options, const std::stop_token& stop) {
    const auto rank = [](const Equilibrium& of) {
        const std::vector<Complex>& values = of.linear.eigenvalues;
        return std::pair(-std::ranges::count(of.state, 0.0), values.size() > 1 && values[1].real() > 0);
    };
    const Equilibrium* source = nullptr;
    const Equilibrium* sink = nullptr;
    for (const Equilibrium& one : census.isolated) {
        const Equilibrium*& best = one.linear.stability == Stability::Unstable ? source : sink;
        if (contains(box, one.state) && isMeaningful(one.state, census.populations) &&
            (best == nullptr || rank(one) >= rank(*best)))
            best = &one;
    }
    std::vector<State> candidates;
    if (source != nullptr)
        candidates.push_back(startBeside(source->state, box, 0.04));
    State& plain = candidates.emplace_back();
    for (const Range range : box)
        plain.push_back(roundValueAt(range, plain.empty() ? 0.75 : 0.25));
    for (const double shift : {0.25, 0.1, 0.04})
        if (sink != nullptr)
            candidates.push_back(startBeside(sink->state, box, shift));
    const auto stays = std::ranges::find_if(candidates, [&](const State& start) {
        const std::vector<InitialValue> probe{{start, times.low, times.high}};
        return !footprintOf(integrate(system, probe, options, stop).front(), box).leaves;
    });
    return stays != candidates.end() ? *stays : candidates.front();
}

std::vector<State> sampleStarts(const System& system, const Census& census, const InitialValue& leading, const Box& box,
                                const IntegrationOptions& options, const std::stop_token& stop) {
    constexpr std::size_t candidates = 24;
    std::vector<State> chosen{leading.state};
    if (box.size() == 1)
        return startsOnLine(census, leading.state, box[0]);
    // In more dimensions orbits cross in every picture, so one says most.
    if (box.size() > 2)
        return chosen;
    std::vector<InitialValue> starts{leading};
    for (std::size_t number = 1; number <= candidates; ++number)
        starts.push_back({roundSpreadPoint(box, number), leading.from, leading.to});
    std::vector<State> sinks;
    for (const Equilibrium& one : census.isolated)
        if (one.linear.stability == Stability::Stable && contains(box, one.state) &&
            isMeaningful(one.state, census.populations)) {
            sinks.push_back(one.state);
            // Its basin may be narrow along either axis.
            for (const std::size_t kept : {0U, 1U}) {
                starts.push_back({startBeside(one.state, box, 0.2), leading.from, leading.to});
                starts.back().state[kept] = rounded(one.state[kept], 2);
            }
        }
    const std::vector<Trajectory> orbits = integrate(system, starts, options, stop);
    const auto met = mapped(orbits, [&](const Trajectory& orbit) { return footprintOf(orbit, box); });
    GridCells taken = met.front().cells;
    const auto take = [&](std::size_t index) {
        chosen.push_back(starts[index].state);
        taken.insert(met[index].cells.begin(), met[index].cells.end());
    };
    for (const State& sink : sinks) {
        const auto reaching =
            std::ranges::find_if(orbits, [&](const Trajectory& one) { return endsAt(one, sink, box); });
        if (reaching != orbits.end() && reaching != orbits.begin())
            take(static_cast<std::size_t>(reaching - orbits.begin()));
    }
    while (chosen.size() < 5) {
        const auto gains = mapped(met, [&](const Footprint& one) {
            const auto fresh =
                std::ranges::count_if(one.cells, [&](const auto& cell) { return !taken.contains(cell); });
            return fresh < 3 || one.returns ? 0.0 : static_cast<double>(fresh) / (one.leaves ? 3 : 1);
        });
        const auto best = static_cast<std::size_t>(std::ranges::max_element(gains) - gains.begin());
        if (gains[best] == 0)
            break;
        take(best);
    }
    return chosen;
}

} // namespace phaselab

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
State spreadPoint(const Box& box, std::size_t number) {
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

/// The cells of a coarse grid that an orbit passes through, until it leaves the box.
struct Footprint {
    GridCells cells;
    bool leaves = false;
};

Footprint footprintOf(const Trajectory& orbit, const Box& box) {
    constexpr int perSide = 10;
    GridCells cells;
    for (std::size_t node = 0; node + 1 < orbit.size(); ++node)
        for (const double fraction : {0.0, 0.25, 0.5, 0.75}) {
            std::vector<int> cell;
            for (std::size_t i = 0; i < box.size(); ++i) {
                const double share = box[i].fractionOf(orbit.value(node, fraction, i));
                if (!Range{-0.02, 1.02}.contains(share))
                    return {cells, true};
                cell.push_back(static_cast<int>(share * perSide));
            }
            cells.insert(std::move(cell));
        }
    return {cells};
}

} // namespace

State leadingStart(const Census& census, const Box& box) {
    const Equilibrium* source = nullptr;
    for (const Equilibrium& one : census.isolated) {
        const auto rank = [](const Equilibrium& of) {
            const std::vector<Complex>& values = of.linear.eigenvalues;
            return std::pair(-std::ranges::count(of.state, 0.0), values.size() > 1 && values[1].real() > 0);
        };
        if (one.linear.stability == Stability::Unstable && contains(box, one.state) &&
            isMeaningful(one.state, census.populations) && (source == nullptr || rank(one) >= rank(*source)))
            source = &one;
    }
    State start;
    for (std::size_t i = 0; i < box.size(); ++i) {
        const double share = source != nullptr ? box[i].fractionOf(source->state[i]) : i == 0 ? 0.7 : 0.2;
        start.push_back(roundValueAt(box[i], share + (share > 0.9 ? -0.04 : 0.04)));
    }
    return start;
}

std::vector<State> sampleStarts(const System& system, const InitialValue& leading, const Box& box,
                                const IntegrationOptions& options, const std::stop_token& stop) {
    constexpr std::size_t candidates = 24;
    std::vector<State> chosen{leading.state};
    if (box.size() == 1) {
        for (const double fraction : {0.25, 0.5, 0.75, 0.95})
            if (std::abs(box[0].fractionOf(leading.state[0]) - fraction) > 0.1)
                chosen.push_back({roundValueAt(box[0], fraction)});
        return chosen;
    }
    // In more dimensions orbits cross in every picture, so one says most.
    if (box.size() > 2)
        return chosen;
    std::vector<InitialValue> starts{leading};
    for (std::size_t number = 1; number <= candidates; ++number)
        starts.push_back({spreadPoint(box, number), leading.from, leading.to});
    const auto met = mapped(integrate(system, starts, options, stop),
                            [&](const Trajectory& orbit) { return footprintOf(orbit, box); });
    GridCells taken = met.front().cells;
    for (int round = 0; round < 4; ++round) {
        const auto gains = mapped(met, [&](const Footprint& one) {
            const auto fresh =
                std::ranges::count_if(one.cells, [&](const auto& cell) { return !taken.contains(cell); });
            return fresh < 3 ? 0.0 : static_cast<double>(fresh) / (one.leaves ? 3 : 1);
        });
        const auto best = static_cast<std::size_t>(std::ranges::max_element(gains) - gains.begin());
        if (gains[best] == 0)
            break;
        chosen.push_back(starts[best].state);
        taken.insert(met[best].cells.begin(), met[best].cells.end());
    }
    return chosen;
}

} // namespace phaselab

#include "core/analysis/recurrent/map_extent.h"

#include "core/analysis/spread.h"
#include "core/base/number_text.h"
#include "core/integrate/iteration.h"

namespace phaselab {
namespace {

constexpr double probeSteps = 400;

Box boxWithRanges(const Model& model, const std::vector<State>& states, bool populations) {
    Box box = boxAround(states, populations);
    for (std::size_t i = 0; i < box.size(); ++i)
        box[i] = model.variables[i].range.value_or(box[i]);
    return box;
}

/// Beside each fixed point, then all over the box.
std::vector<State> probesIn(const Box& box, const std::vector<State>& fixed) {
    constexpr std::size_t spread = 24;
    std::vector<State> probes;
    for (std::size_t k = 0; k < spread; ++k)
        probes.push_back(spreadPoint(box, k));
    for (const State& point : std::span(fixed).first(std::min<std::size_t>(fixed.size(), 8)))
        for (const double side : {0.02, -0.02}) {
            State& beside = probes.emplace_back(point);
            for (std::size_t i = 0; i < box.size(); ++i)
                beside[i] = box[i].clamped(beside[i] + side * box[i].width() / static_cast<double>(i + 1));
        }
    for (State& probe : probes)
        std::ranges::transform(probe, probe.begin(), [](double value) { return rounded(value, 2); });
    return probes;
}

} // namespace

bool lingersOutsideOrthant(const System& map, std::vector<State> starts) {
    if (starts.empty())
        starts = {State(map.dimension(), 0.013), State(map.dimension(), 0.31)};
    const auto legs = mapped(starts, [](const State& start) { return InitialValue{start, 0, probeSteps}; });
    for (const Trajectory& orbit : iterate(map, legs, {})) {
        std::array<Range, 2> quarters{Range{0, 0}, Range{0, 0}};
        for (std::size_t node = orbit.size() / 2; node < orbit.size() && orbit.ending == Ending::Finished; ++node)
            for (Range& values = quarters.at(4 * node < 3 * orbit.size() ? 0 : 1);
                 const double value : orbit.state(node))
                values = values.including(value);
        if (quarters[1].low < -1e-3 * quarters[1].high && quarters[1].width() < 1.1 * quarters[0].width() &&
            quarters[1].width() > 0.9 * quarters[0].width() && quarters[1].high > 0)
            return true;
    }
    return false;
}

Extent chooseMapExtent(const Model& model, const System& map, const Census& census) {
    std::vector<State> fixed;
    for (const Equilibrium& one : census.isolated)
        if (isMeaningful(one.state, census.populations))
            fixed.push_back(one.state);
    const std::vector<State> starts = startsOf(model);
    std::vector<State> held =
        mapped(fixed, [](const State& point) { return mapped(point, [](double value) { return 1.4 * value; }); });
    std::ranges::copy(starts, std::back_inserter(held));
    held.emplace_back(model.dimension());
    const Box rough = boxWithRanges(model, held, census.populations);
    std::vector<State> probes = starts;
    std::ranges::copy(probesIn(rough, fixed), std::back_inserter(probes));
    const IntegrationOptions options{.bounds = mapped(rough, [](Range side) { return side.padded(100); })};
    const auto legs = mapped(probes, [&](const State& start) {
        return InitialValue{start, model.firstTime, model.firstTime + probeSteps};
    });
    Extent extent{.duration = model.duration.value_or(50)};
    const std::vector<Trajectory> orbits = iterate(map, legs, options);
    for (std::size_t k = 0; k < orbits.size(); ++k) {
        const Trajectory& orbit = orbits[k];
        if (orbit.ending != Ending::Finished || orbit.state(1) == probes[k] ||
            !isMeaningful(orbit.state(1), census.populations))
            continue;
        const bool isShown = k < starts.size() || (starts.empty() && extent.samples.empty());
        for (std::size_t node = isShown ? 0 : orbit.size() / 2; node < orbit.size(); ++node)
            held.push_back(orbit.state(node));
        if (isShown && starts.empty())
            extent.samples = {probes[k]};
    }
    if (starts.empty() && extent.samples.empty())
        extent.samples = {probes.back()};
    extent.box = boxWithRanges(model, held, census.populations);
    return extent;
}

} // namespace phaselab

#include "core/views/refit.h"

#include "core/analysis/chosen_range.h"
#include "core/base/mapped.h"
#include "core/numeric/usable_range.h"

namespace phaselab {

std::vector<State> equilibriaOutOfSight(Scene& scene) {
    if (scene.solver.isDraft() || scene.study.fittedTo == scene.study.values)
        return {};
    const NamedEquilibria& listed = scene.equilibria();
    std::vector<State> states;
    for (const Equilibrium& one : listed.found->isolated)
        for (std::size_t i = 0; i < one.state.size() && isMeaningful(one.state, listed.populations); ++i)
            if (scene.hasChosenRange(i) && !scene.rangeOf(i).padded(0.03).contains(one.state[i])) {
                states.push_back(one.state);
                break;
            }
    return states;
}

std::vector<ViewSpec> viewsHoldingStarts(Scene& scene) {
    constexpr double margin = 0.04;
    const auto held = [&](std::size_t variable) {
        Range range = scene.rangeOf(variable);
        for (const Start& start : scene.starts())
            if (variable < scene.model.dimension() && scene.hasChosenRange(variable))
                range = range.including(scene.model.stateOf(start.coordinates)[variable]);
        return range;
    };
    std::vector<ViewSpec> views = scene.study.views;
    for (ViewSpec& view : views) {
        const auto* plane = std::get_if<PlaneView>(&view.kind);
        if (plane == nullptr || plane->logHorizontal || plane->logVertical)
            continue;
        const Chart chart = scene.axesOf(*plane);
        const Rectangle fitted{scene.rangeOf(chart.horizontal.input), scene.rangeOf(chart.vertical.input)};
        const Rectangle wider{held(chart.horizontal.input), held(chart.vertical.input)};
        const Rectangle shown = fitted.padded(margin / 2);
        if (!shown.contains({wider.x.low, wider.y.low}) || !shown.contains({wider.x.high, wider.y.high}))
            view.zoom = wider.padded(margin);
    }
    return views;
}

Ranges rangesOfOrbits(Scene& scene) {
    std::vector<State> states;
    const OrbitsPtr orbits = scene.orbits(scene.study.values, scene.orSamples(scene.starts()), Scene::Towards::Future);
    for (const Trajectory& orbit : *orbits) {
        const bool runsOff = orbit.ending == Ending::BlowUp || orbit.ending == Ending::Overflow;
        for (std::size_t node = 0; node < (runsOff ? 1 : orbit.size()); ++node)
            states.push_back(orbit.state(node));
    }
    const auto cycles = scene.cycles();
    for (const Cycle& cycle : cycles->isolated)
        for (const auto end : {&Range::low, &Range::high})
            states.push_back(mapped(cycle.extent(), [&](Range range) { return range.*end; }));
    std::erase_if(states, [](const State& state) {
        return !std::ranges::all_of(state, [](double value) { return std::isfinite(value); });
    });
    Ranges ranges;
    const Box box = states.empty() ? Box() : boxAround(states, scene.equilibria().populations);
    for (std::size_t i = 0; i < box.size(); ++i)
        if (!faultOf(box[i]))
            ranges[scene.model.variables[i].key] = box[i];
    return ranges;
}

} // namespace phaselab

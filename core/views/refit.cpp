#include "core/views/refit.h"

namespace phaselab {
namespace {

bool isChosen(const Study& study, std::size_t index) {
    const Variable& variable = study.model->variables[index];
    return !variable.range && !study.ranges.contains(variable.key);
}

} // namespace

std::vector<State> equilibriaOutOfSight(Scene& scene) {
    if (scene.solver.isDraft() || scene.study.fittedTo == scene.study.values || !scene.study.ranges.empty())
        return {};
    const NamedEquilibria& seen = scene.equilibria();
    std::vector<State> states = scene.solver(ExtentRequest{scene.instance})->equilibria;
    std::erase_if(states, [&](const State& state) {
        bool inSight = true;
        for (std::size_t i = 0; i < state.size(); ++i)
            inSight = inSight && seen.box[i].padded(1e-9).contains(state[i]);
        return inSight || (seen.populations && std::ranges::min(state) < 0);
    });
    return states;
}

std::vector<ViewSpec> viewsHoldingStarts(Scene& scene) {
    constexpr double margin = 0.04;
    const auto held = [&](std::size_t variable) {
        Range range = scene.rangeOf(variable);
        for (const Start& start : scene.starts())
            if (variable < scene.model.dimension() && isChosen(scene.study, variable))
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

} // namespace phaselab

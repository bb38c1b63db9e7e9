#include "core/base/number_text.h"
#include "core/study/view_settings.h"
#include "core/views/layers/equilibrium_layer.h"
#include "core/views/layers/global_layers.h"
#include "core/views/layers/legends.h"
#include "core/views/layers/orbit_layer.h"
#include "core/views/layers/return_layers.h"
#include "core/views/views.h"

namespace phaselab {
namespace {

/// From one delay after its start.
Path laggedPathOf(const Trajectory& orbit, std::size_t variable, double delay) {
    const std::size_t count = std::clamp<std::size_t>(4 * orbit.size(), 400, 12'000);
    const Range times{orbit.time(0) + delay, orbit.endTime()};
    Path path;
    for (std::size_t k = 0; k <= count && times.width() > 0; ++k) {
        const double time = times.at(static_cast<double>(k) / static_cast<double>(count));
        path.push_back({orbit.stateAt(time - delay)[variable], orbit.stateAt(time)[variable]});
    }
    return path;
}

Path laggedPathOf(const PeriodicOrbit& cycle, std::size_t variable, double delay) {
    const std::vector<State>& outline = cycle.outline;
    return mapped(outline, [&](const State& point) {
        const double then = cycle.period - std::fmod(delay + cycle.period - point.back(), cycle.period);
        const auto after =
            std::clamp(std::ranges::lower_bound(outline, then, {}, [](const State& one) { return one.back(); }),
                       outline.begin() + 1, outline.end() - 1);
        const double share = Range{after[-1].back(), after->back()}.fractionOf(then);
        return Point{std::lerp(after[-1][variable], (*after)[variable], share), point[variable]};
    });
}

} // namespace

Picture composeView(Scene& scene, const LagView& view, const Framing& framing) {
    const std::size_t variable = chosenVariables(scene.model, {view.vertical}).front();
    const double delay = DelayIntegrator(scene.model, scene.study.values).longestDelay();
    const Range range = scene.rangeOf(variable).padded(0.03);
    const Rectangle window = framing.zoom.value_or(Rectangle{range, range});
    const PeriodicLayer periodic(scene);
    const MathText name = inputName(scene.model, variable) + words("(") + mathName("t");
    Picture picture{framing.panelFor({{window.x, name + words(" − ") + mathNumber(delay, 5) + words(")")},
                                      {window.y, name + words(")")},
                                      periodic.legend()})};
    const std::vector<Start> starts = scene.orSamples(scene.starts());
    const OrbitsPtr orbits = scene.orbits(scene.study.values, starts, Scene::Towards::Future);
    for (std::size_t index = 0; index < starts.size(); ++index) {
        const Path path = laggedPathOf((*orbits)[index], variable, delay);
        Stroke stroke = strokeOf(starts[index].look);
        stroke.width *= 0.7;
        addCurve(picture.panel, path, stroke);
        framing.recorder.curve("orbit " + std::to_string(index + 1), {"past", scene.model.variables[variable].name},
                               path);
    }
    for (const PeriodicOrbit& cycle : periodic.orbits)
        addCurve(picture.panel, laggedPathOf(cycle, variable, delay), cycleStroke(Stability::Stable));
    const Projection ontoDiagonal = [variable](const State& values) {
        return Point{values[variable], values[variable]};
    };
    picture.pointing = {ontoDiagonal, scene.slice(),
                        [variable, scale = picture.panel.scale().y](State values, Point point) {
                            values[variable] = simplestNear({}, point.y, scale);
                            return values;
                        }};
    addStarts(picture, scene, ontoDiagonal);
    addEquilibria(picture, scene.equilibria(), ontoDiagonal);
    LabelPlacer labels(picture.panel);
    addEquilibriumNames(labels, picture, scene.equilibria());
    return picture;
}

} // namespace phaselab

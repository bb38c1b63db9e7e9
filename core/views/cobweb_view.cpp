#include "core/views/layers/equilibrium_layer.h"
#include "core/views/layers/function_graph.h"
#include "core/views/layers/global_layers.h"
#include "core/views/layers/legends.h"
#include "core/views/layers/orbit_layer.h"
#include "core/views/layers/return_layers.h"
#include "core/views/views.h"

namespace phaselab {
namespace {

/// Up to the graph and across to the diagonal, for each value after the first.
Path webThrough(const State& values) {
    Path path;
    for (std::size_t k = 0; k < values.size(); ++k) {
        if (k > 0)
            path.push_back({values[k - 1], values[k]});
        path.push_back({values[k], values[k]});
    }
    return path;
}

void addWebs(Panel& panel, Scene& scene, const Recorder& recorder) {
    constexpr std::size_t mostSteps = 2000;
    const std::vector<Start> starts = scene.orSamples(scene.starts());
    const OrbitsPtr orbits = scene.orbits(scene.study.values, starts, Scene::Towards::Future);
    recorder.orbits("orbit", *orbits);
    for (std::size_t index = 0; index < starts.size(); ++index) {
        State values(std::min((*orbits)[index].size(), mostSteps));
        for (std::size_t node = 0; node < values.size(); ++node)
            values[node] = (*orbits)[index].value(node, 0, 0);
        Path web = webThrough(values);
        web.front().y = panel.vertical.range.clamped(0);
        Stroke stroke = strokeOf(starts[index].look);
        stroke.width *= 0.7;
        addCurve(panel, web, stroke);
    }
}

} // namespace

Picture composeCobweb(Scene& scene, const Framing& framing) {
    const Study& study = scene.study;
    const auto graphAt = [&](const ParameterValues& values) {
        const auto map = scene.solver(Instance{study.model, values});
        return FunctionGraph(map->tapeOf(map->next), {0, 0}, 0);
    };
    FunctionGraph next = graphAt(study.values);
    const Range range = scene.rangeOf(0);
    Range heights = range;
    for (int k = 0; k <= 50; ++k)
        if (const double value = next(range.at(k / 50.0)); value > range.high)
            heights.high =
                std::max(heights.high, std::min(range.at(0.25 * std::ceil(4 * range.fractionOf(value))), range.at(3)));
    const Rectangle window = framing.zoom.value_or(Rectangle{range, heights}.padded(0.03));
    const Stroke stroke{seriesColour(0), 1.3};
    PeriodicLayer periodic(scene);
    std::erase_if(periodic.orbits, [](const PeriodicOrbit& one) { return one.stability() != Stability::Stable; });
    std::vector<LegendEntry> legend = frozenLegend(study, stroke);
    std::ranges::move(orbitLegend(scene), std::back_inserter(legend));
    for (const PeriodicOrbit& one : periodic.orbits)
        addOnce(legend, {words(toText(message("stable orbit of period %1", one.points.size()))),
                         cycleStroke(Stability::Stable)});
    legend.resize(std::max<std::size_t>(legend.size(), 1));
    const MathText name = inputName(scene.model, 0) + words("(") + inputName(scene.model, 1);
    Picture picture{framing.panelFor({{window.x, name + words(")")}, {window.y, name + words(" + 1)")}, legend})};
    Panel& panel = picture.panel;

    addCurve(panel, {{window.x.low, window.x.low}, {window.x.high, window.x.high}}, {{Ink::Muted}, 0.7});
    for (std::size_t index = 0; index < study.frozen.size(); ++index)
        addCurve(panel, graphAt(study.frozen[index].values).pathIn(panel), frozenStroke(index));
    addWebs(panel, scene, framing.recorder);
    for (const PeriodicOrbit& one : periodic.orbits) {
        State values = mapped(one.points, [](const State& point) { return point[0]; });
        values.push_back(values.front());
        addCurve(panel, webThrough(values), {cycleStroke(Stability::Stable).colour, 1.4});
    }
    const Path graph = next.pathIn(panel);
    addCurve(panel, graph, stroke);
    framing.recorder.curve("map", {framing.recorder.columnOf(0), "next"}, graph);
    framing.recorder.equilibria(scene.equilibria());
    const Projection ontoAxis = [floor = window.y.clamped(0)](const State& values) { return Point{values[0], floor}; };
    picture.pointing = {ontoAxis, {0, 0}, [scale = panel.scale().x](State values, Point point) {
                            values[0] = simplestNear({}, point.x, scale);
                            return values;
                        }};
    addStarts(picture, scene, ontoAxis);
    addEquilibria(picture, scene.equilibria(), [](const State& values) { return Point{values[0], values[0]}; });
    LabelPlacer labels(panel);
    addEquilibriumNames(labels, picture, scene.equilibria());
    return picture;
}

} // namespace phaselab

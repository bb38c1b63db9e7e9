#include "core/views/layers/equilibrium_layer.h"
#include "core/views/layers/function_graph.h"
#include "core/views/layers/legends.h"
#include "core/views/layers/orbit_layer.h"
#include "core/views/views.h"

namespace phaselab {
namespace {

/// Arrowheads along the line, at least one between neighbouring equilibria if there is room.
Arrows flowArrows(const Panel& panel, FunctionGraph& rate, const Equilibria& equilibria) {
    constexpr double spacing = 55;
    constexpr double leastRoom = 16;
    const Range across = panel.horizontal.range;
    std::vector<double> stops{across.low};
    for (const Equilibrium& one : equilibria.isolated)
        stops.push_back(across.clamped(one.state[0]));
    stops.push_back(across.high);
    Arrows arrows{{}, Arrows::Form::HeadOnly, {Ink::Orbit}, 7.5};
    for (std::size_t k = 1; k < stops.size(); ++k) {
        const Range gap{stops[k - 1], stops[k]};
        const double room = gap.width() * panel.scale().x;
        const int count =
            room < leastRoom || !panel.vertical.range.contains(0) ? 0 : static_cast<int>(std::ceil(room / spacing));
        for (int i = 0; i < count; ++i)
            if (const double x = gap.at((i + 0.5) / count); std::isnormal(rate(x)))
                arrows.arrows.push_back({{x, 0}, {std::copysign(1.0, rate(x)), 0}});
    }
    return arrows;
}

} // namespace

Picture composeView(Scene& scene, const RateView& /*view*/, const Framing& framing) {
    if (scene.model.is<Iterated>())
        return composeCobweb(scene, framing);
    const Study& study = scene.study;
    const auto graphAt = [&](const ParameterValues& values) {
        const auto system = scene.solver(Instance{study.model, values});
        return FunctionGraph(system->tapeOf(system->rates), {0, 0}, 0);
    };
    FunctionGraph rate = graphAt(study.values);
    AxisFitter fitter;
    rate.fit(fitter, scene.rangeOf(0));
    // The phase line needs room on both sides.
    for (const double side : {-0.1, 0.1})
        fitter.add(side * fitter.range().width());
    const Rectangle window = framing.zoom.value_or(Rectangle{scene.rangeOf(0).padded(0.03), fitter.range()});
    const Stroke stroke{seriesColour(0), 1.2};
    std::vector<LegendEntry> legend = frozenLegend(study, stroke);
    std::ranges::move(equilibriumLegend(scene.equilibria()), std::back_inserter(legend));
    const MathText name = inputName(scene.model, 0);
    Picture picture{framing.panelFor({{window.x, name}, {window.y, name + words("′")}, legend})};
    Panel& panel = picture.panel;

    for (std::size_t index = 0; index < study.frozen.size(); ++index)
        addCurve(panel, graphAt(study.frozen[index].values).pathIn(panel), frozenStroke(index));
    const Path graph = rate.pathIn(panel);
    addCurve(panel, graph, stroke);
    framing.recorder.curve("rate", {framing.recorder.columnOf(0), framing.recorder.columnOf(0) + '\''}, graph);
    framing.recorder.equilibria(scene.equilibria());
    addLevel(panel, 0, orbitStroke);
    panel.items.emplace_back(flowArrows(panel, rate, *scene.equilibria().found));
    const Projection ontoLine = [](const State& values) { return Point{values[0], 0}; };
    // Starts ride just below the line, clear of its arrowheads.
    const Projection belowLine = [drop = 9 / panel.scale().y](const State& values) { return Point{values[0], -drop}; };
    picture.pointing = {belowLine, {0, 0}, [scale = panel.scale().x](State values, Point point) {
                            values[0] = simplestNear({}, point.x, scale);
                            return values;
                        }};
    if (!framing.dressing.printed)
        addStarts(picture, scene, belowLine);
    addEquilibria(picture, scene.equilibria(), ontoLine);
    LabelPlacer labels(panel);
    addEquilibriumNames(labels, picture, scene.equilibria());
    return picture;
}

} // namespace phaselab

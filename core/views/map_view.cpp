#include "core/study/view_settings.h"
#include "core/views/legends.h"
#include "core/views/orbit_layer.h"
#include "core/views/views.h"

namespace phaselab {
namespace {

/// By the variables that are not zero at it, as in "(x, y, 0)".
std::string supportText(const Model& model, const Support& support) {
    std::vector<std::string> parts;
    for (std::size_t i = 0; i < support.size(); ++i)
        parts.push_back(support[i] ? model.variables[i].name : "0");
    return '(' + joined(parts) + ')';
}

Message nameOf(const Model& model, const Regime& regime, const RegimesRequest& request) {
    if (regime.undecided)
        return message("undecided");
    if (const std::string chosen = request.chosen ? supportText(model, *request.chosen) : ""; request.chosen)
        return !regime.exists          ? message("no %1", chosen)
               : regime.stable.empty() ? message("%1 unstable", chosen)
                                       : message("%1 stable", chosen);
    if (regime.stable.empty())
        return message("no stable equilibrium");
    if (!request.populations)
        return regime.stable.size() == 1 ? message("1 stable equilibrium")
                                         : message("%1 stable equilibria", regime.stable.size());
    std::vector<std::string> parts;
    parts.reserve(regime.stable.size());
    for (const Support& support : regime.stable)
        parts.push_back(supportText(model, support));
    return message("%1 stable", joined(parts, " & "));
}

Stroke strokeOf(const BifurcationCurves::Curve& curve) {
    if (curve.type == BifurcationType::Hopf)
        return {{Ink::Warning}, 1.4, curve.criticality == Criticality::Subcritical ? Dash::Dashed : Dash::Solid};
    return {{},
            1,
            curve.type == BifurcationType::Fold            ? Dash::Solid
            : curve.type == BifurcationType::Transcritical ? Dash::DashDotted
                                                           : Dash::Dotted};
}

void addOnce(std::vector<LegendEntry>& legend, LegendEntry entry) {
    if (std::ranges::count(legend, entry.text, &LegendEntry::text) == 0)
        legend.push_back(std::move(entry));
}

/// One area for each name, with its entry in the legend.
std::vector<Area> areasOf(const Model& model, const Regimes& regimes, const RegimesRequest& request,
                          const Rectangle& window, std::vector<LegendEntry>& legend) {
    std::map<std::string, Area> byName;
    for (const auto& [area, index] : regimes.tiles) {
        const Rectangle visible{{window.x.clamped(area.x.low), window.x.clamped(area.x.high)},
                                {window.y.clamped(area.y.low), window.y.clamped(area.y.high)}};
        byName[toText(nameOf(model, regimes.regimes[index], request))].outlines.push_back(outlineOf(visible));
    }
    std::vector<Area> areas;
    for (auto& [name, area] : byName) {
        area.colour = seriesColour(areas.size() + 2).faded(0.1 + 0.07 * static_cast<double>(areas.size() % 4));
        legend.push_back({.text = words(name), .patch = area.colour});
        areas.push_back(std::move(area));
    }
    return areas;
}

} // namespace

Picture composeView(Scene& scene, const MapView& view, const Framing& framing) {
    const auto parameters = chosenParameters(scene.model, {view.horizontal, view.vertical});
    const Sweep sweep = scene.sweepOf(parameters);
    RegimesRequest request{sweep, scene.equilibria().populations};
    // The remembered place names the equilibrium also where it does not exist just now.
    const std::vector<EquilibriumName>& known = scene.equilibria().remembered;
    if (const auto selected = std::ranges::find(known, scene.study.selected, &EquilibriumName::name);
        view.selectedOnly && selected != known.end())
        request.chosen = supportOf(selected->state);
    const auto found = scene.solver.eventually(CurvesRequest{sweep});
    const auto regimes = scene.solver.eventually(request);
    const auto& [curves, points, unfinished] = found ? *found : BifurcationCurves();

    const Rectangle window = framing.zoom.value_or(Rectangle{sweep.varied[0].span, sweep.varied[1].span});
    std::vector<LegendEntry> legend;
    for (const auto& curve : curves)
        addOnce(legend, {words(toText(curve.criticality ? message("%1 Hopf", toText(nameOf(*curve.criticality)))
                                                        : nameOf(curve.type))),
                         strokeOf(curve)});
    std::vector<Area> areas = regimes ? areasOf(scene.model, *regimes, request, window, legend) : std::vector<Area>();
    for (const Message& why : found&& regimes ? unfinished : std::vector{message("pending")})
        addOnce(legend, {words(toText(why))});
    Picture picture{
        layOut(framing.canvas,
               {{window.x, mathName(parameters[0]->name)}, {window.y, mathName(parameters[1]->name)}, legend})};
    picture.parameters = {parameters[0]->key, parameters[1]->key};
    Panel& panel = picture.panel;
    std::ranges::move(areas, std::back_inserter(panel.items));
    for (const auto& curve : curves)
        addCurve(panel, curve.points, strokeOf(curve));
    for (const auto& point : points)
        addMarker(panel, {point.parameters, Shape::Square, {}, 2.2});
    const auto present = [&](std::size_t axis) {
        return nearestDouble(valueOf(*parameters[axis], scene.study.values));
    };
    addMarker(panel, {{present(0), present(1)}, Shape::Filled, {Ink::Highlight}, 3.6});
    LabelPlacer labels(panel);
    for (const auto& point : points)
        if (window.contains(point.parameters))
            labels.add(point.parameters, words(std::string(abbreviationOf(point.type))), {}, 0.85);
    return picture;
}

} // namespace phaselab

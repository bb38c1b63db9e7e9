#include "core/base/names.h"
#include "core/figure/regions.h"
#include "core/findings/bifurcations_finding.h"
#include "core/study/return_requests.h"
#include "core/study/view_settings.h"
#include "core/views/layers/formula_overlays.h"
#include "core/views/layers/legends.h"
#include "core/views/layers/orbit_layer.h"
#include "core/views/layers/threshold_axes.h"
#include "core/views/views.h"
#include <set>

namespace phaselab {
namespace {

/// By the variables that are not zero at it, as in "(x, y, 0)".
std::string supportText(const Model& model, const Support& support) {
    std::vector<std::string> parts;
    for (std::size_t i = 0; i < support.size(); ++i)
        parts.push_back(support[i] ? model.variables[i].name : "0");
    return '(' + joined(parts) + ')';
}

std::string nameOf(const Model& model, const Regime& regime, const RegimesRequest& request) {
    if (regime.undecided)
        return toText(message("undecided"));
    if (const std::string chosen = request.chosen ? supportText(model, *request.chosen) : ""; request.chosen)
        return toText(!regime.exists          ? message("no %1", chosen)
                      : regime.stable.empty() ? message("%1 unstable", chosen)
                                              : message("%1 stable", chosen));
    const auto supports = mapped(regime.stable, [&](const Support& support) { return supportText(model, support); });
    const std::size_t cycles = regime.stableCycles.value_or(0);
    std::vector<std::string> parts;
    if (!supports.empty())
        parts.push_back(toText(request.variation.populations ? message("%1 stable", joined(supports, " & "))
                               : supports.size() == 1        ? message("1 stable equilibrium")
                                                             : message("%1 stable equilibria", supports.size())));
    else if (cycles == 0 && !regime.restless)
        parts.push_back(toText(regime.stableCycles ? message("no attractor found") : message("no stable equilibrium")));
    if (cycles > 0)
        parts.push_back(toText(cycles == 1 ? message("1 stable cycle") : message("%1 stable cycles", cycles)));
    if (regime.restless)
        parts.push_back(toText(message("some orbits undecided")));
    if (regime.cyclesUndecided)
        parts.push_back(toText(message("cycles undecided")));
    return joined(parts);
}

/// A region's name, with the variables in its brackets in italics.
MathText withNamesAsMathematics(const Model& model, const std::string& name) {
    const std::size_t open = name.find('(');
    const std::size_t end = name.find(')', open) + 1;
    return open == std::string::npos ? words(name)
                                     : words(name.substr(0, open)) + mathFormula(model, name.substr(open, end - open)) +
                                           withNamesAsMathematics(model, name.substr(end));
}

Stroke strokeOf(const BifurcationCurves::Curve& curve) {
    using enum BifurcationType;
    switch (curve.type) {
    case Hopf: return {{Ink::Warning}, 1.4, curve.criticality == Criticality::Subcritical ? Dash::Dashed : Dash::Solid};
    case Fold: return {{}, 1};
    case Transcritical: return {{}, 1, Dash::DashDotted};
    case Degenerate: return {{Ink::Muted}, 1, Dash::Dashed};
    case CycleFold: return {seriesColour(2), 1.5, Dash::DashDotted};
    case CycleBranchPoint: return {seriesColour(2), 0.9, Dash::Dashed};
    case PeriodDoubling:
        return {seriesColour(3), 1.6,
                curve.criticality == Criticality::Subcritical ? Dash::DashDotDotted : Dash::Dotted};
    case Torus:
        return {seriesColour(1), 2,
                curve.criticality == Criticality::Subcritical ? Dash::LongDashed : Dash::DashDotted};
    case Homoclinic: return {seriesColour(0), 2};
    case Heteroclinic: return {seriesColour(0), 2, Dash::Dashed};
    case SaddleNodeOnCycle: return {seriesColour(0), 2.4, Dash::Dotted};
    default: return {{}, 1, Dash::Dotted};
    }
}

/// The regimes on their grid, numbered by their names in alphabetical order.
struct NamedRegions {
    std::vector<std::string> names;
    std::vector<Colour> tints;
    RegionGrid grid;
};

NamedRegions regionsOf(const Model& model, const Regimes& regimes, const RegimesRequest& request) {
    const Rectangle whole{request.variation.varied[0].span, request.variation.varied[1].span};
    NamedRegions regions{.grid = {whole, regimes.side}};
    auto& [names, tints, grid] = regions;
    const auto own = mapped(regimes.regimes, [&](const Regime& regime) { return nameOf(model, regime, request); });
    std::set<std::string> used;
    for (const std::size_t regime : std::set(regimes.cells.begin(), regimes.cells.end()))
        used.insert(own[regime]);
    names.assign(used.begin(), used.end());
    for (std::size_t k = 0; k < names.size(); ++k)
        tints.push_back(seriesColour(k + 2).faded(0.1 + 0.07 * static_cast<double>(k % 4)));
    const auto numbers = mapped(own, [&](const std::string& name) {
        return static_cast<std::size_t>(std::ranges::find(regions.names, name) - regions.names.begin());
    });
    grid.cells = mapped(regimes.cells, [&](std::size_t regime) { return numbers[regime]; });
    return regions;
}

NamedRegions regionsOf(const std::vector<LongRun>& runs, const Variation& variation) {
    NamedRegions regions{.grid = {{variation.varied[0].span, variation.varied[1].span},
                                  static_cast<std::size_t>(std::lround(std::sqrt(runs.size())))}};
    const std::set used(runs.begin(), runs.end());
    for (const LongRun run : used) {
        const auto period = static_cast<std::size_t>(run);
        regions.names.push_back(
            toText(run == LongRun::Steady       ? message("at rest")
                   : run == LongRun::Unrepeated ? message("longer period or torus")
                   : run == LongRun::Spreading  ? message("chaos or long transient")
                   : run == LongRun::Lost       ? message("leaves, or is lost to rounding")
                   : offers<Flow>(*variation.model)
                       ? message("maxima of %1 per cycle: %2", prettyName(variation.model->variables[0].name), period)
                       : message("period %1", period)));
        regions.tints.push_back(run == LongRun::Spreading    ? Colour{}.faded(0.5)
                                : run == LongRun::Unrepeated ? Colour{}.faded(0.15)
                                : run == LongRun::Lost       ? paper
                                                             : seriesColour(period + 1).faded(period < 5 ? 0.25 : 0.6));
    }
    regions.grid.cells = mapped(
        runs, [&](LongRun run) { return static_cast<std::size_t>(std::distance(used.begin(), used.find(run))); });
    return regions;
}

RegimesRequest regimesRequestOf(Scene& scene, const TwoParameterView& view, const Variation& variation) {
    RegimesRequest request{variation};
    // The remembered place names the equilibrium also where it does not exist just now.
    const std::vector<EquilibriumName>& known = scene.equilibria().remembered;
    if (const auto selected = std::ranges::find(known, scene.study.selected, &EquilibriumName::name);
        view.selectedOnly && selected != known.end())
        request.chosen = supportOf(selected->state);
    return request;
}

LegendEntry legendEntryOf(const BifurcationCurves::Curve& curve) {
    const Message name = !curve.criticality                    ? nameOf(curve.type)
                         : curve.type == BifurcationType::Hopf ? message("%1 Hopf", toText(nameOf(*curve.criticality)))
                                                               : fullNameOf(curve.type, curve.criticality);
    return {words(toText(name)), strokeOf(curve)};
}

/// A point of each of the largest, from left to right.
Path numberedRegions(const Regimes& regimes, const Rectangle& window) {
    Path points;
    for (const Regimes::Region& region : regimes.regions)
        if (window.contains(region.inside) && static_cast<double>(points.size()) < limits::panels.high)
            points.push_back(region.inside);
    std::ranges::sort(points, {}, [](Point point) { return std::pair(point.x, point.y); });
    return points;
}

void record(const Recorder& recorder, const DataTable::Columns& columns, const BifurcationCurves& found,
            const NamedRegions& regions) {
    for (const auto& [type, criticality, points] : found.curves)
        recorder.curve((criticality ? std::string(nameOf(*criticality).pattern) + ' ' : "") +
                           std::string(nameOf(type).pattern),
                       columns, points);
    for (const auto& point : found.points)
        recorder.curve(std::string(nameOf(point.type).pattern), columns, {point.parameters});
    const std::vector<Path> centres = regions.grid.centres(regions.names.size());
    for (std::size_t k = 0; k < centres.size(); ++k)
        recorder.curve("region " + regions.names[k], columns, centres[k]);
}

} // namespace

Picture composeView(Scene& scene, const TwoParameterView& view, const Framing& framing) {
    const auto parameters = chosenParameters(scene.model, {view.horizontal, view.vertical});
    const Variation variation = scene.variationOf(parameters);
    const RegimesRequest request = regimesRequestOf(scene, view, variation);
    const bool showsPeriods = view.periods || !offers<Flow>(scene.model);
    const auto runs = showsPeriods && !scene.model.hasMemory()
                          ? scene.solver.eventually(LongRunsRequest{sweepGroundOf(scene, variation.varied)})
                          : nullptr;
    const auto found = scene.solver.eventually(CurvesRequest{variation});
    const auto regimes = showsPeriods ? nullptr : scene.solver.eventually(request);
    const auto& [curves, points, unfinished, canGoOn, finished] = found ? *found : BifurcationCurves();

    const Rectangle window = framing.zoom.value_or(Rectangle{variation.varied[0].span, variation.varied[1].span});
    std::vector<LegendEntry> legend;
    for (const auto& curve : curves)
        addOnce(legend, legendEntryOf(curve));
    const NamedRegions regions = regimes ? regionsOf(scene.model, *regimes, request)
                                 : runs  ? regionsOf(orRefuse(*runs), variation)
                                         : NamedRegions();
    for (std::size_t k = 0; k < regions.names.size(); ++k)
        legend.push_back({.text = withNamesAsMathematics(scene.model, regions.names[k]), .patch = regions.tints[k]});
    if (framing.recorder && found)
        record(framing.recorder, {parameters[0]->name, parameters[1]->name}, *found, regions);
    if (finished && (runs || scene.model.hasMemory() || (regimes && regimes->finished)))
        noteUnfinished(legend, unfinished, framing);
    else
        legend.push_back({words(toText(message("pending")))});
    const ThresholdLayer thresholds(scene, parameters, window, legend);
    const auto levels =
        view.threshold ? ThresholdLevelsLayer(scene, parameters, window, legend) : ThresholdLevelsLayer();
    Picture picture{framing.panelFor(
        {{window.x, mathName(parameters[0]->name)}, {window.y, mathName(parameters[1]->name)}, legend})};
    picture.parameters = {parameters[0]->key, parameters[1]->key};
    picture.unfinished = unfinished;
    picture.canGoOn = canGoOn;
    Panel& panel = picture.panel;
    addRegions(panel, regions.grid, regions.tints);
    levels.draw(panel, framing.recorder);
    for (const auto& curve : curves)
        addCurve(panel, curve.points, strokeOf(curve));
    thresholds.draw(panel);
    for (const auto& point : points)
        addMarker(panel, {point.parameters, Shape::Square, {}, 2.2});
    const auto present = [&](std::size_t axis) {
        return nearestDouble(valueOf(*parameters[axis], scene.study.values));
    };
    if (framing.marksPresent)
        addMarker(panel, {{present(0), present(1)}, Shape::Filled, {Ink::Highlight}, 3.6});
    if (view.numbered && regimes)
        picture.regions = numberedRegions(*regimes, window);
    for (const Point inside : picture.regions)
        addMarker(panel, {inside, Shape::Filled, {}, 1.1});
    LabelPlacer labels(panel);
    levels.label(labels, window);
    for (std::size_t k = 0; k < picture.regions.size(); ++k)
        labels.add(picture.regions[k], words(std::to_string(k + 1)));
    for (const auto& point : points)
        if (window.contains(point.parameters))
            labels.add(point.parameters, words(std::string(abbreviationOf(point.type))), {}, 0.85);
    return picture;
}

} // namespace phaselab

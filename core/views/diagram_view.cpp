#include "core/figure/fitting.h"
#include "core/study/view_settings.h"
#include "core/views/equilibrium_layer.h"
#include "core/views/findings.h"
#include "core/views/global_layers.h"
#include "core/views/legends.h"
#include "core/views/orbit_layer.h"
#include "core/views/views.h"

#include <numbers>

namespace phaselab {
namespace {

Stroke strokeOf(Branch::Kind kind, Stability stability) {
    return kind == Branch::Kind::Cycles ? Stroke{cycleStroke(stability).colour, 1.5, dashOf(stability)}
                                        : Stroke{{}, stability == Stability::Stable ? 1.4 : 0.9, dashOf(stability)};
}

template <class Height>
void drawBranch(Panel& panel, const Branch& branch, const Height& heightOf) {
    Path path;
    for (std::size_t k = 0; k < branch.points.size(); ++k) {
        const BranchPoint& point = branch.points[k];
        path.push_back({point.parameter, heightOf(point)});
        if (k > 0 && (k + 1 == branch.points.size() || point.stability != branch.points[k - 1].stability)) {
            addCurve(panel, path, strokeOf(branch.kind, branch.points[k - 1].stability));
            path = {path.back()};
        }
    }
}

std::vector<LegendEntry> legendOf(const Diagram& diagram, bool period) {
    std::vector<LegendEntry> legend;
    if (!period)
        for (const Stability stability : {Stability::Stable, Stability::Unstable})
            legend.push_back({words(toText(nameOf(stability))), strokeOf(Branch::Kind::Equilibria, stability)});
    if (std::ranges::count(diagram.branches, Branch::Kind::Cycles, &Branch::kind) > 0)
        legend.push_back({words(toText(message("cycles"))), strokeOf(Branch::Kind::Cycles, Stability::Stable)});
    for (const Branch& branch : diagram.branches)
        for (const Message& why : branch.unfinished)
            legend.push_back({words(toText(why))});
    return legend;
}

Range heightsOf(const Diagram& diagram, const DiagramView& view, std::size_t variable, Range range) {
    AxisFitter fitter;
    fitter.add(view.period ? 0 : range.clamped(0));
    for (const Branch& branch : diagram.branches)
        for (const BranchPoint& point : branch.points) {
            fitter.add(view.period ? point.period : range.padded(1).clamped(point.extent[variable].low));
            fitter.add(view.period ? point.period : range.padded(1).clamped(point.extent[variable].high));
        }
    return fitter.range();
}

} // namespace

Picture composeView(Scene& scene, const DiagramView& view, const Framing& framing) {
    const Parameter& parameter = *chosenParameters(scene.model, {view.parameter}).front();
    const std::size_t variable = chosenVariables(scene.model, {view.vertical}).front();
    const Sweep sweep = scene.sweepOf({&parameter});
    auto diagram = scene.solver.eventually(DiagramRequest{sweep});
    if (!diagram)
        diagram = scene.solver(DiagramRequest{sweep, false});
    std::vector<LegendEntry> legend = legendOf(*diagram, view.period);
    if (!diagram->finished && scene.model.dimension() > 1)
        legend.push_back({words(toText(message("cycles pending")))});
    const Rectangle window = framing.zoom.value_or(
        Rectangle{sweep.varied[0].span, heightsOf(*diagram, view, variable, scene.rangeOf(variable))});
    const MathText title = view.period ? words(toText(message("period"))) : inputName(scene.model, variable);
    Picture picture{layOut(framing.canvas, {{window.x, mathName(parameter.name)}, {window.y, title}, legend})};
    picture.parameters = {parameter.key};
    Panel& panel = picture.panel;
    addUpright(panel, nearestDouble(valueOf(parameter, scene.study.values)), {Colour{Ink::Highlight}.faded(0.7), 1});
    for (const Branch& branch : diagram->branches) {
        const bool cycles = branch.kind == Branch::Kind::Cycles;
        if (cycles || !view.period)
            drawBranch(panel, branch, [&](const BranchPoint& point) {
                return view.period ? point.period : point.extent[variable].high;
            });
        if (cycles && !view.period)
            drawBranch(panel, branch, [&](const BranchPoint& point) { return point.extent[variable].low; });
    }
    std::vector<Remark> names;
    for (const SpecialPoint& point : diagram->points) {
        picture.landmarks.push_back({parameter.key, point.parameter, abbreviationOf(point.type), describe(point)});
        const double period = point.period.value_or(2 * std::numbers::pi / point.frequency.value_or(0));
        const Point at{point.parameter, view.period ? period : point.extent[variable].high};
        if (addMarker(panel, {at, Shape::Square, {Ink::Warning}, 2}))
            names.push_back({at, words(std::string(abbreviationOf(point.type))), {Ink::Warning}});
    }
    LabelPlacer labels(panel);
    for (const auto& [at, text, colour] : names)
        labels.add(at, text, colour, 0.85, LabelPlacer::Need::IfClear);
    return picture;
}

} // namespace phaselab

#include "core/figure/fitting.h"
#include "core/findings/bifurcations_finding.h"
#include "core/study/view_settings.h"
#include "core/views/layers/equilibrium_layer.h"
#include "core/views/layers/formula_overlays.h"
#include "core/views/layers/global_layers.h"
#include "core/views/layers/legends.h"
#include "core/views/layers/orbit_layer.h"
#include "core/views/views.h"

#include "core/figure/stipple.h"
#include "core/study/return_requests.h"
#include "core/views/layers/threshold_axes.h"
#include <numbers>

namespace phaselab {
namespace {

/// Where a parameter's last value switches a rate off, a whole curve of states is at rest. It would lie on the frame.
Diagram withoutEdges(Diagram diagram, Range span) {
    std::erase_if(diagram.branches, [&](const Branch& branch) {
        return branch.kind == Branch::Kind::Equilibria &&
               std::ranges::none_of(branch.points, [&](const BranchPoint& point) {
                   return span.padded(-1e-6).contains(point.parameter);
               });
    });
    return diagram;
}

Stroke strokeOf(Branch::Kind kind, Stability stability) {
    return kind == Branch::Kind::Cycles ? Stroke{cycleStroke(stability).colour, 1.5, dashOf(stability)}
                                        : Stroke{{}, stability == Stability::Stable ? 1.4 : 0.9, dashOf(stability)};
}

/// Tells where a population is negative by more than rounding.
struct Meaning {
    bool populations;
    const Box& box;

    [[nodiscard]] bool isLacking(const Box& extent) const {
        for (std::size_t i = 0; populations && i < box.size(); ++i)
            if (extent[i].low < -1e-7 * box[i].width())
                return true;
        return false;
    }
    [[nodiscard]] bool isLacking(const Branch& branch) const {
        return std::ranges::any_of(branch.points, [&](const BranchPoint& point) { return isLacking(point.extent); });
    }
};

template <class Height>
void drawBranch(Panel& panel, const Branch& branch, Meaning meaning, const Height& heightOf) {
    const std::vector<BranchPoint>& points = branch.points;
    const auto strokeAfter = [&](std::size_t k) {
        Stroke stroke = strokeOf(branch.kind, points[k].stability);
        stroke.width /= points[k].iterates.empty() ? 1 : points[k].stability == Stability::Stable ? 1.4 : 3;
        if (meaning.isLacking(points[k].extent) || meaning.isLacking(points[k + 1].extent))
            stroke.colour = meaningless;
        return stroke;
    };
    Path path;
    for (std::size_t k = 0; k < points.size(); ++k) {
        path.push_back({points[k].parameter, heightOf(points[k])});
        if (k > 0 && (k + 1 == points.size() || strokeAfter(k) != strokeAfter(k - 1))) {
            addCurve(panel, path, strokeAfter(k - 1));
            path = {path.back()};
        }
    }
}

std::vector<LegendEntry> legendOf(const Diagram& diagram, bool period) {
    using enum Branch::Kind;
    const auto occurs = [&](Branch::Kind kind, Stability stability) {
        return std::ranges::any_of(diagram.branches, [&](const Branch& branch) {
            return branch.kind == kind && branch.points.size() > 1 &&
                   std::ranges::count(branch.points.begin(), branch.points.end() - 1, stability,
                                      &BranchPoint::stability) > 0;
        });
    };
    std::vector<LegendEntry> legend;
    for (const auto& [kind, stability, name] :
         {std::tuple{Equilibria, Stability::Stable, nameOf(Stability::Stable)},
          {Equilibria, Stability::Unstable, nameOf(Stability::Unstable)},
          {Equilibria, Stability::Undecided, message("equilibria, stability undecided")},
          {Cycles, Stability::Stable, message("stable cycles")},
          {Cycles, Stability::Unstable, message("unstable cycles")}})
        if (occurs(kind, stability) && (kind == Cycles || !period))
            legend.push_back({words(toText(name)), strokeOf(kind, stability)});

    return legend;
}

Range heightsOf(const Diagram& diagram, const DiagramView& view, std::size_t variable, const Path& swept) {
    const Range range = diagram.range[variable];
    AxisFitter fitter;
    if (swept.empty() || view.branches)
        fitter.add(view.period ? 0 : range.clamped(0));
    for (const Point point : swept)
        if (range.padded(10).contains(point.y))
            fitter.add(point.y);
    for (const Branch& branch : diagram.branches)
        for (const BranchPoint& point : branch.points) {
            const Range most = range.padded(branch.kind == Branch::Kind::Cycles ? 20 : 1);
            fitter.add(view.period ? point.period : most.clamped(point.extent[variable].low));
            fitter.add(view.period ? point.period : most.clamped(point.extent[variable].high));
        }
    return fitter.range();
}

/// Each stretch of one stability is a curve, with the least and greatest value of every variable.
void record(const Recorder& recorder, const Diagram& diagram, const Model& model, const std::string& axis) {
    DataTable::Columns columns{axis};
    for (const Variable& variable : model.variables)
        columns.insert(columns.end(), {variable.name + " min", variable.name + " max"});
    const auto add = [&](const std::string& name, std::span<const BranchPoint> points) {
        const bool periodic = points.front().period > 0;
        std::vector<State> rows;
        for (const BranchPoint& point : points) {
            State& row = rows.emplace_back(State{point.parameter});
            for (const Range range : point.extent)
                row.insert(row.end(), {range.low, range.high});
            if (periodic)
                row.push_back(point.period);
        }
        DataTable::Columns own = columns;
        if (periodic)
            own.emplace_back("period");
        recorder.rows(name, own, rows);
    };
    for (const auto& [kind, points, reasons] : diagram.branches)
        for (std::size_t first = 0, last = 1; last < points.size(); ++last)
            if (last + 1 == points.size() || points[last].stability != points[first].stability) {
                add(std::string(nameOf(points[first].stability).pattern) +
                        (kind == Branch::Kind::Cycles ? " cycles" : " equilibria"),
                    std::span(points).subspan(first, last - first + 1));
                first = last;
            }
    for (const SpecialPoint& point : diagram.points)
        add(std::string(nameOf(point.type).pattern),
            std::array{
                BranchPoint{.parameter = point.parameter, .extent = point.extent, .period = point.period.value_or(0)}});
}

/// The same diagram, with R₀ for its parameter. A branch breaks where there is none.
Diagram along(const ThresholdAxis& axis, Diagram diagram) {
    for (Branch& branch : diagram.branches)
        for (BranchPoint& point : branch.points)
            point.parameter = axis.positionOf(point.parameter);
    for (SpecialPoint& point : diagram.points)
        point.parameter = axis.positionOf(point.parameter);
    return diagram;
}

void drawBranches(Panel& panel, const Diagram& diagram, const DiagramView& view, std::size_t variable,
                  Meaning meaning) {
    for (const Branch& branch : diagram.branches) {
        const bool cycles = branch.kind == Branch::Kind::Cycles;
        const std::size_t iterates = view.period || branch.points.empty() ? 0 : branch.points.front().iterates.size();
        for (std::size_t k = 0; k < iterates; ++k)
            drawBranch(panel, branch, meaning, [&](const BranchPoint& point) { return point.iterates[k][variable]; });
        if (iterates > 0)
            continue;
        if (cycles || !view.period)
            drawBranch(panel, branch, meaning, [&](const BranchPoint& point) {
                return view.period ? point.period : point.extent[variable].high;
            });
        if (cycles && !view.period)
            drawBranch(panel, branch, meaning, [&](const BranchPoint& point) { return point.extent[variable].low; });
    }
}

/// The orbit diagram, or without a variable the largest exponent. Nothing while it is pending.
std::optional<Path> sweptOver(Scene& scene, const Varied& varied, std::optional<std::size_t> variable) {
    const OrbitDiagramRequest request{sweepGroundOf(scene, {varied}), variable};
    const auto found = scene.model.is<Iterated>() && scene.model.dimension() <= 4 ? scene.solver(request)
                                                                                  : scene.solver.eventually(request);
    return found ? std::optional(orRefuse(*found)) : std::nullopt;
}

void markPresent(Panel& panel, double position, const Framing& framing) {
    if (framing.marksPresent)
        addUpright(panel, position,
                   framing.dressing.printed ? Stroke{{Ink::Muted}, 0.7, Dash::Dotted}
                                            : Stroke{Colour{Ink::Highlight}.faded(0.7), 1});
}

Picture exponentPicture(Scene& scene, const Parameter& parameter, const Framing& framing) {
    const Range span = framing.zoom ? framing.zoom->x : spanOf(scene.study, parameter);
    const auto curve = sweptOver(scene, {parameter.key, span}, std::nullopt);
    if (!curve)
        return notice(framing.canvas, message("pending"));
    State values = mapped(*curve, &Point::y);
    std::erase_if(values, [](double value) { return !std::isfinite(value); });
    std::ranges::sort(values);
    // It falls without end at a superstable orbit.
    AxisFitter fitter;
    fitter.add(0);
    for (const double value : std::span(values).subspan(values.size() / 30))
        fitter.add(value);
    const Rectangle window = framing.zoom.value_or(Rectangle{span, fitter.range()});
    Picture picture{framing.panelFor({{window.x, mathName(parameter.name)}, {window.y, mathName("lambda1")}})};
    picture.parameters = {parameter.key};
    markPresent(picture.panel, nearestDouble(valueOf(parameter, scene.study.values)), framing);
    addLevel(picture.panel, 0, {{Ink::Muted}, 0.6});
    addCurve(picture.panel, *curve, {seriesColour(0), 0.8});
    framing.recorder.curve("largest exponent", {parameter.name, "exponent"}, *curve);
    return picture;
}

/// Without its branches it is empty, and costs nothing.
std::shared_ptr<const Diagram> diagramShown(Scene& scene, const DiagramView& view, const Variation& variation) {
    if (!view.branches)
        return std::make_shared<Diagram>(Diagram{.range = scene.extent().box, .finished = true});
    const auto found = scene.solver.eventually(DiagramRequest{variation});
    return found ? found : scene.solver(DiagramRequest{variation, false});
}

void markPoints(Picture& picture, const Diagram& diagram, const Parameter& parameter, Meaning meaning,
                const std::function<Point(const SpecialPoint&)>& placeOf) {
    constexpr std::size_t mostMarked = 24;
    std::vector<Remark> names;
    for (const SpecialPoint& point : diagram.mostTelling(mostMarked)) {
        picture.landmarks.push_back(
            {parameter.key, point.parameter, abbreviationOf(point.type), fullNameOf(point.type, point.criticality),
             meaning.isLacking(point.extent) ? message("%1, with no biological meaning", toText(describe(point)))
                                             : describe(point)});
        if (addMarker(picture.panel, {placeOf(point), Shape::Square, {Ink::Warning}, 2}))
            names.push_back({placeOf(point), words(std::string(abbreviationOf(point.type))), {Ink::Warning}});
    }
    LabelPlacer labels(picture.panel);
    for (const auto& [at, text, colour] : names)
        labels.add(at, text, colour, 0.85, LabelPlacer::Need::IfClear);
}

} // namespace

Picture composeView(Scene& scene, const DiagramView& view, const Framing& framing) {
    const Parameter& parameter = *chosenParameters(scene.model, {view.parameter}).front();
    if (view.exponent)
        return exponentPicture(scene, parameter, framing);
    const std::size_t variable = chosenVariables(scene.model, {view.vertical}).front();
    const Variation variation = scene.variationOf({&parameter});
    const Range span = variation.varied[0].span;
    const auto axis = view.threshold ? std::optional(ThresholdAxis(scene, parameter, span)) : std::nullopt;
    const auto positionOf = [&](double value) { return axis ? axis->positionOf(value) : value; };
    const auto found = diagramShown(scene, view, variation);
    const bool sweeps = view.attractors && !view.period && !axis;
    const auto swept =
        sweeps ? sweptOver(scene, {parameter.key, framing.zoom ? framing.zoom->x : span}, variable) : Path();
    const Diagram diagram = axis ? along(*axis, withoutEdges(*found, span)) : withoutEdges(*found, span);
    std::vector<LegendEntry> legend = legendOf(diagram, view.period);
    noteUnfinished(legend, found->unfinished(), framing);
    const Meaning meaning{variation.populations, diagram.range};
    if (!view.period &&
        std::ranges::any_of(diagram.branches, [&](const Branch& one) { return meaning.isLacking(one); }))
        legend.push_back({words(toText(message("no biological meaning"))), Stroke{meaningless, 1.4}});
    if (!swept)
        legend.push_back({words(toText(message("orbit diagram pending")))});
    else if (!diagram.finished && (scene.model.dimension() > 1 || !offers<Flow>(scene.model)))
        legend.push_back({words(toText(message("cycles pending")))});
    const Rectangle window = framing.zoom.value_or(
        Rectangle{axis ? axis->range() : span, heightsOf(diagram, view, variable, swept ? *swept : Path())});
    const ThresholdLayer thresholds(scene, std::vector(axis ? 0 : 1, &parameter), window, legend);
    const MathText title = view.period ? words(toText(message("period"))) : inputName(scene.model, variable);
    const std::string across = axis ? "R0" : parameter.name;
    Picture picture{framing.panelFor({{window.x, mathName(across)}, {window.y, title}, legend})};
    picture.parameters = {parameter.key};
    picture.parameterAt = axis ? axis->inverse() : nullptr;
    picture.unfinished = found->unfinished();
    picture.canGoOn = diagram.canGoOn;
    Panel& panel = picture.panel;
    markPresent(panel, positionOf(nearestDouble(valueOf(parameter, scene.study.values))), framing);
    if (sweeps && swept) {
        panel.items.emplace_back(
            stippleOf(panel, *swept, Colour{}.faded(view.branches ? 0.55 : 1),
                      std::max(0.45, panel.frame.x.width() / (scene.model.is<Iterated>() ? 1000 : 500))));
        framing.recorder.curve("orbit diagram", {parameter.name, scene.model.variables[variable].name}, *swept);
    }
    drawBranches(panel, diagram, view, variable, meaning);
    thresholds.draw(panel);
    if (framing.recorder)
        record(framing.recorder, diagram, scene.model, across);
    markPoints(picture, *found, parameter, meaning, [&](const SpecialPoint& point) {
        const double period = point.period.value_or(2 * std::numbers::pi / point.frequency.value_or(0));
        return Point{positionOf(point.parameter), view.period ? period : point.extent[variable].high};
    });
    return picture;
}

} // namespace phaselab

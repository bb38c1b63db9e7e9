#include "core/base/parallel.h"
#include "core/figure/fitting.h"
#include "core/views/layers/claim_layer.h"
#include "core/views/layers/data_layer.h"
#include "core/views/layers/equilibrium_layer.h"
#include "core/views/layers/field_layer.h"
#include "core/views/layers/formula_list.h"
#include "core/views/layers/formula_overlays.h"
#include "core/views/layers/global_layers.h"
#include "core/views/layers/legends.h"
#include "core/views/layers/level_layer.h"
#include "core/views/layers/return_layers.h"
#include "core/views/layers/sign_layer.h"
#include "core/views/views.h"

namespace phaselab {
namespace {

// Keeps the markers on the ranges' edges whole.
constexpr double marginShare = 0.03;

Chart slicedChart(Scene& scene, const PlaneView& view, std::vector<LegendEntry>& notes) {
    Chart chart = scene.axesOf(view);
    chart.slice = sliceAt(scene, view.slice, notes);
    chart.slice[chart.horizontal.input] = chart.slice[chart.vertical.input] = 0;
    return chart;
}

constexpr Colour dataColour{Ink::Highlight};

PlaneView asOffered(PlaneView view, const Model& model) {
    if (whyNoField(model))
        view.field = view.nullclines = view.signs = view.eigenvectors = view.backward = false;
    view.cycles = view.cycles && !whyNoCycles(model) && !(model.is<Delayed>() && model.dimension() == 1);
    return view;
}

class PlaneComposer {
public:
    PlaneComposer(Scene& scene, const PlaneView& view)
        : scene_(scene), view_(asOffered(view, scene.model)), chart_(slicedChart(scene, view, notes_)),
          overTime_(scene.model.dimension() == 1), field_(*scene.solver(scene.instance), chart_),
          levels_(scene, view.levels, notes_), claims_(scene, levels_, notes_) {}

    Picture run(const Framing& framing) && {
        const std::optional<Rectangle>& zoom = framing.zoom;
        recorder_ = framing.recorder;
        Rectangle window = zoom ? *zoom : Rectangle{fitted(chart_.horizontal), fitted(chart_.vertical)};
        if (view_.basins && !overTime_ && !whyNoAttractors(scene_.model)) {
            // Basins are of the range, so the frame has no margin for them to fall short of.
            const bool isLinear = !view_.logHorizontal && !view_.logVertical;
            if (!zoom && isLinear)
                window = Rectangle{scene_.rangeOf(chart_.horizontal.input), scene_.rangeOf(chart_.vertical.input)};
            basins_.emplace(scene_, chart_, window);
        }
        if (view_.cycles && hasPeriodicOrbits(scene_.model))
            periodic_.emplace(scene_);
        if (overTime_)
            solutions_ = drawnSolutions(scene_);
        panel_ = framing.panelFor(
            {axis(chart_.horizontal, window.x), axis(chart_.vertical, window.y), legend(), view_.equalScales});
        picture_.pointing = pointingOn(chart_, panel_);
        if (basins_)
            basins_->draw(panel_, recorder_);
        if (view_.signs)
            addSignZones(panel_, field_);
        claims_.drawRegions(panel_, chart_);
        if (showsUnsettled())
            addUnsettled(panel_, *scene_.equilibria().found, chart_);
        if (view_.field)
            addField(panel_, field_, overTime_ ? Arrows::Form::ShaftOnly : Arrows::Form::Whole);
        const std::vector<Remark> levelValues = levels_.draw(panel_, chart_, recorder_);
        traceSideBySide();
        for (const std::size_t variable : nullclineVariables())
            drawNullcline(variable);
        if (periodic_ && view_.orbits)
            periodic_->drawAttractors(panel_, picture_.pointing->project, recorder_);
        if (view_.orbits)
            drawOrbits();
        drawSolutions();
        addDataPoints(
            panel_,
            mapped(data_,
                   [&](Point datum) {
                       return Point{chart_.horizontal.positionOf(datum.x), chart_.vertical.positionOf(datum.y)};
                   }),
            dataColour);
        if (periodic_)
            periodic_->draw(panel_, picture_.pointing->project, overTime_, recorder_);
        if (showsSeparatrices())
            addSeparatrices(panel_, scene_, chart_, recorder_);
        if (view_.cycles)
            addCycles(panel_, *scene_.cycles(), picture_.pointing->project, recorder_);
        if (view_.eigenvectors && !overTime_)
            addEigenvectors(panel_, *scene_.equilibria().found, chart_);
        if (view_.equilibria)
            drawEquilibria();
        claims_.drawMarks(panel_, chart_);

        LabelPlacer labels(panel_);
        if (view_.names)
            addEquilibriumNames(labels, picture_, scene_.equilibria());
        addRemarks(labels, remarks_);
        for (const auto& [at, text, colour] : levelValues)
            labels.addOver(at, text, colour);
        return std::move(picture_);
    }

private:
    [[nodiscard]] Range fitted(Chart::Direction direction) const {
        const bool isTime = direction.input == scene_.model.dimension();
        Range range = scene_.rangeOf(direction.input);
        for (const Point datum : data_)
            range = range.including(direction.input == chart_.vertical.input ? datum.y : datum.x);
        if (!direction.logarithmic)
            return range.padded(isTime ? marginShare / 2 : marginShare);
        // A range that reaches 0 has no lower end in logarithms, so the orbits give one, within 30 decades.
        const double top = range.high > 0 ? range.high : 1;
        AxisFitter fitter(true);
        fitter.add(top);
        fitter.add(range.low > 0 ? range.low : top / 100);
        const OrbitsPtr orbits = scene_.orbits();
        for (const Trajectory& orbit : *orbits)
            for (std::size_t node = 0; node < orbit.size() && range.low <= 0; ++node)
                if (const double value = orbit.value(node, 0, direction.input); value > 0)
                    fitter.add(std::clamp(value, 1e-30 * top, top));
        return fitter.range();
    }

    [[nodiscard]] Axis axis(Chart::Direction direction, Range range) const {
        return {range, inputName(scene_.model, direction.input), direction.logarithmic};
    }

    [[nodiscard]] std::vector<std::size_t> nullclineVariables() const {
        if (!view_.nullclines)
            return {};
        if (!overTime_)
            return {chart_.horizontal.input, chart_.vertical.input};
        // Without t in the equation the nullclines are just the equilibria.
        return offers<Flow>(scene_.model) && view_.equilibria ? std::vector<std::size_t>{}
                                                              : std::vector<std::size_t>{0};
    }

    /// A draft leaves much unsettled that the final search will not. In a large model it would fill the plane.
    [[nodiscard]] bool showsUnsettled() const {
        return view_.equilibria && !scene_.solver.isDraft() && !scene_.isLarge() &&
               !scene_.equilibria().found->unsettled.empty();
    }

    [[nodiscard]] bool showsSeparatrices() const {
        return view_.separatrices && !overTime_ && offers<Flow>(scene_.model);
    }

    [[nodiscard]] MathText restOf(std::size_t variable) const {
        const MathText name = inputName(scene_.model, variable);
        return scene_.model.is<Iterated>() ? words("Δ") + name + words(" = 0") : name + words("′ = 0");
    }

    void addOrbit(const Path& path, const Stroke& stroke, ArrowheadPlacer* arrowheads = nullptr) {
        if (scene_.model.is<Iterated>())
            return addIterates(panel_, path, stroke.colour, true);
        addCurve(panel_, path, {stroke.colour, stroke.width * (scene_.model.isRandom() ? 0.6 : 1), stroke.dash});
        if (arrowheads != nullptr && !overTime_ && !scene_.model.isRandom())
            panel_.items.emplace_back(arrowheads->along(path, stroke.colour));
    }

    [[nodiscard]] Stroke nullclineStroke(std::size_t variable) const {
        return {seriesColour(variable), 1.2, variable == chart_.horizontal.input ? Dash::LongDashed : Dash::DashDotted};
    }

    void drawSolutions() {
        const auto height = [&](double, std::span<const double> state) { return chart_.vertical.positionOf(state[0]); };
        for (const DrawnSolution& solution : solutions_)
            if (solution.entry.line)
                addCurve(panel_, solution.pathOn(panel_, height), *solution.entry.line);
    }

    [[nodiscard]] std::vector<LegendEntry> legend() const {
        std::vector<LegendEntry> entries;
        for (const std::size_t variable : nullclineVariables())
            entries.push_back({restOf(variable), nullclineStroke(variable)});
        if (view_.orbits) {
            std::ranges::move(orbitLegend(scene_), std::back_inserter(entries));
            std::ranges::move(frozenLegend(scene_.study, orbitStroke), std::back_inserter(entries));
        }
        if (!data_.empty())
            entries.push_back(dataLegend(dataColour));
        if (view_.equilibria && !overTime_)
            std::ranges::move(equilibriumLegend(scene_.equilibria()), std::back_inserter(entries));
        if (showsUnsettled())
            entries.push_back(unsettledLegend());
        if (periodic_)
            std::ranges::move(periodic_->legend(), std::back_inserter(entries));
        else if (view_.cycles && !overTime_)
            std::ranges::move(cycleLegend(*scene_.cycles()), std::back_inserter(entries));
        if (showsSeparatrices())
            std::ranges::move(separatrixLegend(), std::back_inserter(entries));
        if (basins_)
            std::ranges::move(basins_->legend(scene_), std::back_inserter(entries));
        if (view_.signs)
            std::ranges::move(signLegend(scene_.model, chart_), std::back_inserter(entries));
        std::ranges::transform(solutions_, std::back_inserter(entries), &DrawnSolution::entry);
        std::ranges::copy(notes_, std::back_inserter(entries));
        const MathText slice = sliceValues(scene_.model, chart_);
        if (!slice.runs.empty() && (view_.field || view_.nullclines || view_.signs || !view_.levels.text.empty())) {
            const Message what = view_.field && view_.nullclines ? message("field and nullclines in the slice")
                                 : view_.field                   ? message("field in the slice")
                                 : view_.nullclines              ? message("nullclines in the slice")
                                                                 : message("background in the slice");
            entries.push_back({words(toText(what) + ' ') + slice});
        }
        return entries;
    }

    /// The costly parts of the plane, which do not depend on each other.
    void traceSideBySide() {
        const OrbitsPtr future = view_.orbits ? scene_.orbits() : nullptr;
        const auto pathsOf = [&](const OrbitsPtr& orbits) {
            return orbitPaths(*orbits, scene_.study.starts, panel_, chart_, scene_.solver.quality());
        };
        forEachInParallel(3, [&](std::size_t part) {
            if (part == 0 && future)
                futurePaths_ = pathsOf(future);
            if (part == 1 && future && view_.backward)
                pastPaths_ = pathsOf(past_ = scene_.orbits(Scene::Towards::Past));
            if (part == 2)
                for (const std::size_t variable : nullclineVariables())
                    nullcline(variable);
        });
    }

    /// The solver keeps it for the next call.
    std::shared_ptr<const ZeroCurves> nullcline(std::size_t variable) {
        return scene_.solver(NullclineRequest{scene_.instance, chart_, panel_.window(), variable});
    }

    void drawNullcline(std::size_t variable) {
        const auto found = nullcline(variable);
        const Stroke stroke = nullclineStroke(variable);
        const Point across = variable == chart_.horizontal.input ? Point{0, 1} : Point{1, 0};
        for (const Path& curve : found->curves) {
            addCurve(panel_, curve, stroke);
            recorder_.curve("nullcline " + recorder_.columnOf(variable), chart_, curve);
            if (view_.crossings && !overTime_)
                addCrossings(panel_, field_, curve, across, stroke.colour);
        }
        if (found->fillsRegion)
            remarks_.push_back({panel_.window().at({0.5, 0.5}),
                                restOf(variable) + words(' ' + toText(message("on a whole region"))), stroke.colour});
    }

    void drawOrbits() {
        const Study& study = scene_.study;
        for (std::size_t index = 0; index < study.frozen.size(); ++index) {
            const auto& [values, starts] = study.frozen[index];
            const OrbitsPtr orbits = scene_.orbits(values, scene_.orSamples(starts), Scene::Towards::Future);
            for (const Trajectory& orbit : *orbits)
                addOrbit(orbitPath(orbit, panel_, chart_), frozenStroke(index));
            recorder_.orbits("frozen " + std::to_string(index + 1) + " orbit", *orbits);
        }
        for (std::size_t index = 0; index < pastPaths_.size(); ++index) {
            const Stroke stroke = strokeOf(study.starts[index].look);
            addCurve(panel_, pastPaths_[index], {stroke.colour.faded(0.36), stroke.width, stroke.dash});
        }
        if (past_)
            recorder_.orbits("past of orbit", *past_);

        ArrowheadPlacer arrowheads(panel_);
        if (const std::vector<Start> samples = scene_.samples(); !samples.empty()) {
            const OrbitsPtr sampled = scene_.orbits(study.values, samples, Scene::Towards::Future);
            recorder_.orbits("orbit", *sampled);
            for (const Trajectory& orbit : *sampled)
                addOrbit(orbitPath(orbit, panel_, chart_), orbitStroke, &arrowheads);
        }
        const OrbitsPtr future = scene_.orbits();
        recorder_.orbits("orbit", *future);
        for (std::size_t index = 0; index < future->size(); ++index) {
            const Trajectory& orbit = (*future)[index];
            const Path& path = futurePaths_[index];
            addOrbit(path, strokeOf(study.starts[index].look), &arrowheads);
            if (auto remark = markEnding(panel_, orbit, path, scene_.solver.quality()))
                remarks_.push_back(std::move(*remark));
        }
        addStarts(picture_, scene_, picture_.pointing->project);
    }

    void drawEquilibria() {
        const NamedEquilibria& equilibria = scene_.equilibria();
        recorder_.equilibria(equilibria);
        if (!overTime_) {
            addEquilibria(picture_, equilibria, [&](const State& state) { return chart_.pointOf(state); });
            return;
        }
        // Over time an equilibrium is a level, with its marker near the right edge.
        for (const Equilibrium& one : equilibria.found->isolated)
            addLevel(panel_, chart_.vertical.positionOf(one.state[0]),
                     {seriesColour(0), 1.2, dashOf(one.linear.stability)});
        const double right = panel_.horizontal.range.at(1 - marginShare / 2);
        addEquilibria(picture_, equilibria, [&](const State& state) {
            return Point{right, chart_.vertical.positionOf(state[0])};
        });
    }

    Scene& scene_;
    PlaneView view_;
    std::vector<LegendEntry> notes_;
    Chart chart_;
    Path data_ = dataOn(scene_, chart_);
    bool overTime_;
    ChartField field_;
    LevelLayer levels_;
    ClaimLayer claims_;
    std::optional<BasinLayer> basins_;
    std::optional<PeriodicLayer> periodic_;
    std::vector<DrawnSolution> solutions_;
    OrbitsPtr past_;
    std::vector<Path> pastPaths_;
    std::vector<Path> futurePaths_;
    Picture picture_;
    Panel& panel_ = picture_.panel;
    std::vector<Remark> remarks_;
    Recorder recorder_;
};

} // namespace

Picture composeView(Scene& scene, const PlaneView& view, const Framing& framing) {
    return PlaneComposer(scene, view).run(framing);
}

} // namespace phaselab

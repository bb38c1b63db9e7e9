#include "core/base/names.h"
#include "core/figure/fitting.h"
#include "core/study/formulas.h"
#include "core/views/layers/data_layer.h"
#include "core/views/layers/formula_list.h"
#include "core/views/layers/formula_overlays.h"
#include "core/views/layers/legends.h"
#include "core/views/layers/orbit_layer.h"
#include "core/views/layers/peaks.h"
#include "core/views/layers/return_layers.h"
#include "core/views/layers/stacking.h"
#include "core/views/views.h"

namespace phaselab {
namespace {

constexpr std::size_t mostDefaultSeries = 24;

/// An orbit that the view shows.
struct Shown {
    OrbitsPtr owner;
    std::size_t index = 0;
    double strength = 1;
    std::optional<Stroke> frozen; ///< Its dash, in place of each series' own.
    ParameterValues values;
    OrbitLook look; ///< Only where several starts are shown.

    [[nodiscard]] const Trajectory& orbit() const { return (*owner)[index]; }
};

std::vector<std::string> seriesTexts(Scene& scene, const TimeView& view) {
    const Model& model = scene.model;
    std::vector<std::string> texts = splitFormulas(view.series.text);
    for (std::size_t i = 0; view.series.text.empty() && i < std::min(model.dimension(), mostDefaultSeries); ++i)
        texts.push_back(model.variables[i].name);
    for (const std::string& key : view.series.text.empty() ? model.outputs : std::vector<std::string>())
        if (texts.size() < mostDefaultSeries)
            texts.push_back(model.scope.find(key)->spelling);
    for (const std::string& formula : view.series.text.empty() ? observedFormulas(scene) : std::vector<std::string>())
        if (std::ranges::count(texts, nameKey(formula), nameKey) == 0)
            texts.push_back(formula);
    return texts;
}

/// From back to front: frozen orbits, the other starts, and the start in focus.
std::vector<Shown> orbitsShown(Scene& scene, const TimeView& view) {
    const Study& study = scene.study;
    const auto focus = scene.startInFocus();
    std::vector<Shown> shown;
    for (std::size_t set = 0; set < study.frozen.size(); ++set) {
        const ParameterValues& values = study.frozen[set].values;
        const std::vector<Start> starts = scene.orSamples(study.frozen[set].starts);
        const OrbitsPtr orbits = scene.orbits(values, starts, Scene::Towards::Future);
        for (std::size_t index = 0; index < starts.size(); ++index)
            if (view.allStarts || index == std::min(focus.value_or(0), starts.size() - 1))
                shown.push_back({orbits, index, 1, frozenStroke(set), values});
    }
    for (std::size_t index = 0; view.allStarts && index < study.starts.size(); ++index)
        if (index != focus)
            shown.push_back({scene.orbits(), index, study.selectedStart ? 0.4 : 1, std::nullopt, study.values,
                             study.starts[index].look});
    const std::vector<Start> samples = scene.samples();
    for (std::size_t index = samples.size(); index-- > 0;)
        if (view.allStarts || index == 0)
            shown.push_back(
                {scene.orbits(study.values, samples, Scene::Towards::Future), index, 1, std::nullopt, study.values});
    if (focus)
        shown.push_back({scene.orbits(), *focus, 1, std::nullopt, study.values,
                         view.allStarts ? study.starts[*focus].look : OrbitLook()});
    return shown;
}

class TimeComposer {
public:
    TimeComposer(Scene& scene, const TimeView& view)
        : scene_(scene), marksPeaks_(view.peaks), up_{0, view.logVertical}, shown_(orbitsShown(scene, view)),
          series_(seriesOf(scene, seriesTexts(scene, view), legend_)) {
        // With frozen curves the dash tells the parameter values, and the colour the series.
        if (!scene.study.frozen.empty())
            describeFrozen();
        if (view.allStarts)
            std::ranges::move(orbitLegend(scene), std::back_inserter(legend_));
        if (std::ranges::any_of(series_, [&](const Series& series) { return !dataAlong(scene, series.text).empty(); }))
            legend_.push_back(dataLegend());
        solutions_ = drawnSolutions(scene);
        std::ranges::transform(solutions_, std::back_inserter(legend_), &DrawnSolution::entry);
        for (const std::string& text : splitFormulas(view.levels.text)) {
            if (const auto value = scene.constant(text))
                levels_.emplace_back(mathFormula(scene.model, text), *value);
            else
                legend_.push_back(faultEntry(text, value.error()));
        }
        if (view.series.text.empty() && scene.model.dimension() > mostDefaultSeries)
            legend_.push_back({words(
                toText(message("%1 more variables are not drawn", scene.model.dimension() - mostDefaultSeries)))});
        if (view.stacked && !view.logVertical && !shown_.empty() && levels_.empty() && solutions_.empty())
            lanes_ = lanesFor(mapped(series_, [&](const Series& series) { return sizeOf(series); }));
    }

    Picture run(const Framing& framing) && {
        if (shown_.empty())
            return notice(framing.canvas, message("Start an orbit to see it against time."));
        // The author's own ticks and label are for one scale.
        const AxisDressing& own = framing.dressing.axes[1];
        if (std::ranges::count(lanes_, 1) == 0 || own.title || !own.ticks.empty())
            lanes_.clear();
        const std::vector<AxisLane> lanes = stackedLanes(framing);
        Rectangle window =
            framing.zoom ? *framing.zoom : Rectangle{times(framing.canvas), lanes.empty() ? fitted(0) : Range()};
        window.y = lanes.empty() ? window.y : Range{0, static_cast<double>(lanes.size())};
        const MathText title =
            series_.size() == 1 && estimatedWidth(series_[0].name, 1) < 8 ? series_[0].name : MathText();
        if (framing.dressing.printed && !title.runs.empty())
            std::erase_if(legend_, [&](const LegendEntry& entry) { return entry.text == title; });
        Picture picture{framing.panelFor({{window.x, inputName(scene_.model, scene_.model.dimension())},
                                          {window.y, title, up_.logarithmic, {}, lanes},
                                          legend_})};
        picture.overTime = true;
        Panel& panel = picture.panel;
        for (const auto& [name, value] : levels_)
            addLevel(panel, up_.positionOf(value), {{Ink::Muted}, 0.6, Dash::Dashed});
        for (std::size_t lane = 1; lane < lanes.size(); ++lane)
            addLevel(panel, static_cast<double>(lane), {{Ink::Muted}, 0.6});
        std::vector<Remark> remarks;
        for (const Shown& one : shown_)
            for (const Series& series : series_) {
                const Path path = pathOf(one, series, panel);
                drawSeries(panel, path, strokeFor(one, series));
                if (&series == series_.data())
                    if (auto remark = markEnding(panel, one.orbit(), path, scene_.solver.quality()))
                        remarks.push_back(std::move(*remark));
            }
        for (const DrawnSolution& solution : solutions_)
            for (const Series& series : solution.entry.line ? std::span(series_) : std::span<Series>())
                addCurve(panel, pathOf(solution, series, panel), *solution.entry.line);
        drawData(panel);
        if (framing.recorder)
            record(framing.recorder);
        const std::vector<Remark> peaks = marksPeaks_ ? markPeaks(panel) : std::vector<Remark>();
        LabelPlacer labels(panel);
        for (const auto& [at, text, colour] : peaks)
            labels.add(at, text, colour, 0.85, LabelPlacer::Need::IfClear);
        for (const auto& [name, value] : levels_)
            if (const Point at{window.x.high, up_.positionOf(value)}; window.contains(at))
                labels.add(at, name, {Ink::Muted}, 0.85, LabelPlacer::Need::IfClear);
        addRemarks(labels, remarks);
        return picture;
    }

private:
    void drawData(Panel& panel) const {
        for (const Series& series : series_)
            addDataPoints(panel,
                          mapped(dataAlong(scene_, series.text),
                                 [&](Point datum) {
                                     return Point{datum.x, heightOf(datum.y, series, panel.vertical)};
                                 }),
                          series.stroke.colour);
    }

    void drawSeries(Panel& panel, const Path& path, Stroke stroke) const {
        constexpr std::size_t mostDotted = 300;
        const bool isDotted = scene_.model.is<Iterated>() && path.size() <= mostDotted;
        stroke.width *= scene_.model.is<Iterated>() ? 0.5 : 1;
        addCurve(panel, path, stroke);
        if (isDotted)
            addIterates(panel, path, stroke.colour, false);
    }

    /// A start's own colour overrules that of the series, and so does its dash unless that tells the series apart.
    [[nodiscard]] Stroke strokeFor(const Shown& one, const Series& series) const {
        if (one.frozen)
            return {series.stroke.colour, 0.8, one.frozen->dash};
        const Colour colour = one.look == OrbitLook() ? series.stroke.colour.faded(one.strength) : one.look.colour;
        return {colour, series.stroke.width, series_.size() == 1 ? one.look.dash : series.stroke.dash};
    }

    void record(const Recorder& recorder) const {
        DataTable::Columns columns{"t"};
        for (const Series& series : series_)
            columns.push_back(series.text);
        for (const Shown& one : shown_) {
            const std::vector<State> samples = samplesOf(one.orbit());
            std::vector<State> rows = mapped(samples, [](const State& sample) { return State{sample.back()}; });
            for (const Series& series : series_) {
                Evaluator<double> evaluate = evaluatorFor(one, series);
                for (std::size_t k = 0; k < samples.size(); ++k)
                    rows[k].push_back(evaluate(samples[k])[0]);
            }
            recorder.rows((one.frozen ? "frozen orbit " : "orbit ") + std::to_string(one.index + 1), columns, rows);
        }
    }

    [[nodiscard]] std::size_t laneOf(const Series& series) const {
        return lanes_.empty() ? 0 : lanes_[static_cast<std::size_t>(&series - series_.data())];
    }

    /// It goes by the frame, so that no series changes lanes during a drag.
    [[nodiscard]] double sizeOf(const Series& series) const {
        State corner =
            mapped(scene_.extent().box, [](Range range) { return -range.low > range.high ? range.low : range.high; });
        corner.push_back(scene_.model.firstTime);
        return std::abs(evaluatorFor(shown_.back(), series)(corner)[0]);
    }

    [[nodiscard]] std::vector<AxisLane> stackedLanes(const Framing& framing) const {
        std::vector<AxisLane> lanes;
        for (const Series& series : lanes_.empty() ? std::span<const Series>() : series_) {
            const std::size_t lane = laneOf(series);
            if (lane == lanes.size())
                lanes.push_back({lane < framing.lanes.size() ? framing.lanes[lane] : fitted(lane), series.name});
            else
                lanes[lane].title = lanes[lane].title + words(", ") + series.name;
        }
        return lanes;
    }

    /// Where a value of the series lies on the vertical axis.
    [[nodiscard]] double heightOf(double value, const Series& series, const Axis& axis) const {
        if (axis.lanes.empty())
            return up_.positionOf(value);
        const double fraction = axis.lanes[laneOf(series)].values.fractionOf(value);
        return Range().contains(fraction) ? axis.spanOfLane(laneOf(series)).at(fraction) : notANumber;
    }

    std::vector<Remark> markPeaks(Panel& panel) const {
        std::vector<Remark> peaks;
        for (const Shown& one : shown_)
            for (const Series& series : one.frozen || &one == &shown_.back() ? series_ : std::span<const Series>()) {
                Evaluator<double> evaluate = evaluatorFor(one, series);
                const auto peak = peakOf(one.orbit(), [&](const State& values) { return evaluate(values)[0]; });
                if (!peak)
                    continue;
                const Point at{peak->x, heightOf(peak->y, series, panel.vertical)};
                if (addMarker(panel, {at, Shape::Square, series.stroke.colour, 2}))
                    peaks.push_back({at,
                                     filledIn(message("%1 at %2"), {mathNumber(peak->y), mathName("t") + words(" = ") +
                                                                                             mathNumber(peak->x)}),
                                     {}});
            }
        return peaks;
    }

    void describeFrozen() {
        for (Series& series : series_)
            series.stroke.dash = Dash::Solid;
        for (LegendEntry& entry : legend_)
            if (entry.line)
                entry.line->dash = Dash::Solid;
        for (LegendEntry& entry : frozenLegend(scene_.study, {{}, 1.1})) {
            entry.line->colour = {Ink::Muted};
            legend_.push_back(std::move(entry));
        }
    }

    /// A frozen orbit's quantities use the parameter values that it was frozen with.
    [[nodiscard]] Evaluator<double> evaluatorFor(const Shown& one, const Series& series) const {
        const auto formula = scene_.solver(FormulaRequest{{scene_.study.model, one.values}, series.request.text});
        return Evaluator<double>((*formula)->tape());
    }

    [[nodiscard]] Path pathOf(const Shown& one, const Series& series, const Panel& panel) const {
        Evaluator<double> evaluate = evaluatorFor(one, series);
        return orbitPath(one.orbit(), panel, [&](const State& values) {
            return Point{values.back(), heightOf(evaluate(values)[0], series, panel.vertical)};
        });
    }

    [[nodiscard]] Path pathOf(const DrawnSolution& solution, const Series& series, const Panel& panel) const {
        Evaluator<double> evaluate = evaluatorFor(shown_.back(), series);
        return solution.pathOn(panel, [&](double time, std::span<const double> state) {
            evaluate.input(state.size()) = time;
            return up_.positionOf(evaluate(state)[0]);
        });
    }

    /// With room on the right for the names of the levels.
    [[nodiscard]] Range times(const Canvas& canvas) const {
        double room = 0;
        for (const auto& [name, value] : levels_)
            room = std::max(room, estimatedWidth(name, canvas.fontSize) + 6);
        const Range whole = scene_.rangeOf(scene_.model.dimension());
        return {whole.low, whole.at(1 / (1 - std::min(room / (canvas.width - 4 * canvas.fontSize), 0.3)))};
    }

    [[nodiscard]] Range fitted(std::size_t lane) const {
        AxisFitter fitter(up_.logarithmic);
        fitter.add(0);
        for (const auto& [name, value] : levels_)
            fitter.add(value);
        for (const Series& series : series_)
            for (const Point datum : laneOf(series) == lane ? dataAlong(scene_, series.text) : Path())
                fitter.add(datum.y);
        State values;
        for (const Shown& one : shown_) {
            // An orbit that blows up would flatten all the rest, so it counts only while near the ranges.
            Box near = scene_.extent().box;
            for (Range& range : near)
                range = whyStopped(one.orbit()) && one.orbit().ending != Ending::OutOfSteps
                            ? range.padded(1)
                            : Range{-infinity, infinity};
            for (const Series& series : series_) {
                if (laneOf(series) != lane)
                    continue;
                Evaluator<double> evaluate = evaluatorFor(one, series);
                for (std::size_t node = 0; node < one.orbit().size(); ++node)
                    if (contains(near, valuesAlong(one.orbit(), node, 0, values)))
                        fitter.add(evaluate(values)[0]);
            }
        }
        return fitter.range();
    }

    Scene& scene_;
    bool marksPeaks_;
    Chart::Direction up_;
    std::vector<LegendEntry> legend_;
    std::vector<Shown> shown_;
    std::vector<Series> series_;
    std::vector<DrawnSolution> solutions_;
    std::vector<std::pair<MathText, double>> levels_;
    std::vector<std::size_t> lanes_; ///< Of each series, if they are stacked.
};

} // namespace

Picture composeView(Scene& scene, const TimeView& view, const Framing& framing) {
    return TimeComposer(scene, view).run(framing);
}

} // namespace phaselab

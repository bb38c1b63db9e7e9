#include "core/base/number_text.h"
#include "core/figure/fitting.h"
#include "core/views/layers/equilibrium_layer.h"
#include "core/views/layers/legends.h"
#include "core/views/layers/orbit_layer.h"
#include "core/views/views.h"

// One start under several fixed-step schemes: their orbits, the drift of a quantity, and error against step.
namespace phaselab {
namespace {

constexpr Stroke referenceStroke{{Ink::Text, 0, 0.3}, 2.4};

Stroke strokeOf(Method scheme) {
    const auto index = static_cast<std::size_t>(scheme) - static_cast<std::size_t>(Method::Euler);
    return {seriesColour(index), 0.95, seriesDash(index)};
}

Picture withoutStart(const Framing& framing) {
    return notice(framing.canvas, message("Start an orbit to compare the schemes on it."));
}

class Trial {
public:
    Trial(Scene& scene, std::size_t startIndex) : scene_(scene) {
        const Start& given = scene.starts()[startIndex];
        start = {scene.model.stateOf(given.coordinates), given.timeIn(scene.model),
                 given.timeIn(scene.model) + std::abs(scene.extent().duration)};
        for (const auto& [scheme, shown] : scene.study.comparison.schemes)
            if (shown)
                schemes.push_back(scheme);
    }

    [[nodiscard]] OrbitsPtr reference() const {
        return scene_.solver(OrbitsRequest{scene_.instance, {start}, referenceOptions});
    }
    [[nodiscard]] OrbitsPtr under(Method scheme) const {
        return scene_.solver(OrbitsRequest{
            scene_.instance, {start}, {.method = scheme, .step = scene_.study.comparison.step, .mostSteps = 200'000}});
    }

    [[nodiscard]] std::vector<LegendEntry> legend(bool withReference) const {
        std::vector<LegendEntry> entries;
        if (withReference)
            entries.push_back({words(toText(message("reference"))), referenceStroke});
        for (const Method scheme : schemes)
            entries.push_back({words(toText(titleOf(scheme))), strokeOf(scheme)});
        entries.push_back({mathName("h") + words(" = ") + mathNumber(scene_.study.comparison.step)});
        return entries;
    }

    /// Draws each scheme's orbit, and returns why any ended early.
    std::vector<Remark> draw(Panel& panel, const Projection& project) const {
        std::vector<Remark> remarks;
        for (const Method scheme : schemes) {
            const OrbitsPtr orbit = under(scheme);
            const Path path = orbitPath(orbit->front(), panel, project);
            addCurve(panel, path, strokeOf(scheme));
            if (auto remark = markEnding(panel, orbit->front(), path, scene_.solver.quality()))
                remarks.push_back({remark->at, words(toText(titleOf(scheme)) + ' ') + remark->text, remark->colour});
        }
        return remarks;
    }

    /// The orbits themselves, or only a quantity along them.
    void record(const Recorder& recorder, const Projection& quantity = {}, const std::string& column = {}) const {
        const auto add = [&](std::string_view name, const Trajectory& orbit) {
            if (quantity)
                recorder.curve(std::string(name), {"t", column}, mapped(samplesOf(orbit), quantity));
            else
                recorder.orbit(std::string(name), orbit);
        };
        if (!recorder)
            return;
        add("reference", reference()->front());
        for (const Method scheme : schemes)
            add(nameOf(scheme), under(scheme)->front());
    }

    InitialValue start;
    std::vector<Method> schemes;

private:
    Scene& scene_;
};

} // namespace

Picture composeView(Scene& scene, const SchemesView& view, const Framing& framing) {
    const auto focus = scene.startInFocus();
    Chart chart = scene.axesOf({view.horizontal, view.vertical});
    chart.slice = scene.slice();
    const auto [across, up] = framing.zoom.value_or(
        Rectangle{scene.rangeOf(chart.horizontal.input), scene.rangeOf(chart.vertical.input)}.padded(0.03));
    const auto trial = focus ? std::optional<Trial>(std::in_place, scene, *focus) : std::nullopt;
    Picture picture{framing.panelFor(
        {{across, inputName(scene.model, chart.horizontal.input)},
         {up, inputName(scene.model, chart.vertical.input)},
         trial ? trial->legend(true) : std::vector<LegendEntry>{{words(toText(message("Click to choose a start.")))}},
         view.equalScales})};
    Panel& panel = picture.panel;
    picture.pointing = pointingOn(chart, panel);
    if (!trial)
        return picture;
    addCurve(panel, orbitPath(trial->reference()->front(), panel, chart), referenceStroke);
    const std::vector<Remark> remarks = trial->draw(panel, picture.pointing->project);
    trial->record(framing.recorder);
    addStarts(picture, scene, picture.pointing->project, focus);
    if (scene.model.dimension() > 1)
        addEquilibria(picture, scene.equilibria(), picture.pointing->project);
    LabelPlacer labels(panel);
    addRemarks(labels, remarks);
    return picture;
}

Picture composeView(Scene& scene, const DriftView& view, const Framing& framing) {
    const auto focus = scene.startInFocus();
    if (!focus)
        return withoutStart(framing);
    const bool given = !trimmed(view.quantity.text).empty();
    const auto request = scene.formula(given ? view.quantity.text : "0");
    if (!request)
        return notice(framing.canvas, message("%1: %2", view.quantity.text, toText(request.error().cause)));
    const Trial trial(scene, *focus);
    const OrbitsPtr reference = trial.reference();
    Evaluator<double> quantity((*scene.solver(*request))->tape());
    const double initial = quantity(valuesOf(scene.model, scene.starts()[*focus]))[0];
    const Projection project = [&](const State& values) {
        if (given)
            return Point{values.back(), quantity(values)[0] - initial};
        const State truth = reference->front().stateAt(values.back());
        double distance = values.back() <= reference->front().endTime() ? 0 : notANumber;
        for (std::size_t i = 0; i < truth.size(); ++i)
            distance = std::hypot(distance, values[i] - truth[i]);
        return Point{values.back(), distance};
    };

    // A scheme that runs off counts only while it is near the ranges.
    const Box near = mapped(scene.extent().box, [](Range range) { return range.padded(3); });
    AxisFitter fitter;
    fitter.add(0);
    State values;
    for (const Method scheme : trial.schemes) {
        const OrbitsPtr orbit = trial.under(scheme);
        for (std::size_t node = 0;
             node < orbit->front().size() && contains(near, valuesAlong(orbit->front(), node, 0, values)); ++node)
            fitter.add(project(values).y);
    }
    const Rectangle window = framing.zoom.value_or(Rectangle{{trial.start.from, trial.start.to}, fitter.range()});
    const MathText name = mathFormula(scene.model, view.quantity.text);
    const MathText title = !given ? words(toText(message("error"))) : words(toText(message("drift")));
    std::vector<LegendEntry> legend = trial.legend(given);
    if (given)
        legend.push_back({words(toText(message("change in")) + ' ') + name});
    Picture picture{framing.panelFor({{window.x, mathName("t")}, {window.y, title}, legend})};
    picture.overTime = true;
    if (given)
        addCurve(picture.panel, orbitPath(reference->front(), picture.panel, project), referenceStroke);
    const std::vector<Remark> remarks = trial.draw(picture.panel, project);
    trial.record(framing.recorder, project, given ? "drift" : "error");
    LabelPlacer labels(picture.panel);
    addRemarks(labels, remarks);
    return picture;
}

Picture composeView(Scene& scene, const OrderView& /*view*/, const Framing& framing) {
    const auto focus = scene.startInFocus();
    if (!focus)
        return withoutStart(framing);
    const Trial trial(scene, *focus);
    std::vector<Path> paths;
    std::vector<LegendEntry> legend;
    AxisFitter steps(true);
    AxisFitter errors(true);
    for (const Method scheme : trial.schemes) {
        const auto measured = scene.solver(ConvergenceRequest{scene.instance, trial.start, scheme});
        Path& path = paths.emplace_back();
        Path samples;
        for (const auto& [step, error] : measured->samples) {
            samples.push_back({step, error});
            // The wild errors of steps too long to be stable would squash the rest.
            if (error > 1e3 * std::ranges::max(scene.extent().box, {}, &Range::width).width())
                continue;
            path.push_back({std::log10(step), std::log10(error)});
            steps.add(step);
            errors.add(error);
        }
        framing.recorder.curve(std::string(nameOf(scheme)), {"step", "error"}, samples);
        const Message order = measured->order
                                  ? message("%1: order %2", toText(titleOf(scheme)), rounded(*measured->order, 3))
                                  : message("%1: order undecided", toText(titleOf(scheme)));
        legend.push_back({words(toText(order)), strokeOf(scheme)});
    }
    if (std::ranges::all_of(paths, &Path::empty))
        return notice(framing.canvas,
                      message("There is no error to measure: the orbit stops early, or no scheme misses it."));
    const Rectangle window = framing.zoom.value_or(Rectangle{steps.range(), errors.range()});
    Picture picture{framing.panelFor(
        {{window.x, words(toText(message("step")) + ' ') + mathName("h"), true},
         {window.y,
          words(toText(message("error at")) + ' ') + mathName("t") + words(" = ") + mathNumber(trial.start.to), true},
         legend})};
    if (framing.marksPresent)
        addUpright(picture.panel, std::log10(scene.study.comparison.step), {{Ink::Field}, 0.8});
    for (std::size_t k = 0; k < paths.size(); ++k) {
        const Stroke stroke = strokeOf(trial.schemes[k]);
        addCurve(picture.panel, paths[k], stroke);
        for (const Point point : paths[k])
            addMarker(picture.panel, {point, Shape::Filled, stroke.colour, 1.1});
    }
    return picture;
}

} // namespace phaselab

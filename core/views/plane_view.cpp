#include "core/views/plane_view.h"

#include "core/views/equilibrium_layer.h"
#include "core/views/field_layer.h"
#include "core/views/legends.h"
#include "core/views/orbit_layer.h"

namespace phaselab {
namespace {

// Keeps the markers on the ranges' edges whole.
constexpr double marginShare = 0.03;

class PlaneComposer {
public:
    PlaneComposer(Scene& scene, const PlaneView& view)
        : scene_(scene), view_(view), chart_(scene.chartOf(view)), overTime_(scene.model.dimension() == 1),
          field_(*scene.solver(scene.instance), chart_) {}

    Picture run(const std::optional<Rectangle>& zoom, const Canvas& canvas) && {
        const Rectangle window = zoom ? *zoom : Rectangle{fitted(chart_.horizontal), fitted(chart_.vertical)};
        picture_.chart = chart_;
        panel_ = layOut(
            canvas, {axis(chart_.horizontal, window.x), axis(chart_.vertical, window.y), legend(), view_.equalScales});
        if (view_.field)
            addField(panel_, field_, overTime_ ? Arrows::Form::ShaftOnly : Arrows::Form::Whole);
        for (const std::size_t variable : nullclineVariables())
            drawNullcline(variable);
        if (view_.orbits)
            drawOrbits();
        if (view_.eigenvectors && !overTime_)
            addEigenvectors(panel_, *scene_.equilibria().found, chart_);
        if (view_.equilibria)
            drawEquilibria();

        LabelPlacer labels(panel_);
        if (view_.names)
            addEquilibriumNames(labels, picture_, scene_.equilibria());
        addRemarks(labels, remarks_);
        return std::move(picture_);
    }

private:
    [[nodiscard]] Range fitted(Chart::Direction direction) const {
        const bool isTime = direction.input == scene_.model.dimension();
        return scene_.rangeOf(direction.input).padded(isTime ? marginShare / 2 : marginShare);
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
        return scene_.model.autonomous && view_.equilibria ? std::vector<std::size_t>{} : std::vector<std::size_t>{0};
    }

    [[nodiscard]] Stroke nullclineStroke(std::size_t variable) const {
        return {seriesColour(variable), 1.2, variable == chart_.horizontal.input ? Dash::LongDashed : Dash::DashDotted};
    }

    [[nodiscard]] std::vector<LegendEntry> legend() const {
        std::vector<LegendEntry> entries;
        for (const std::size_t variable : nullclineVariables())
            entries.push_back({inputName(scene_.model, variable) + words("′ = 0"), nullclineStroke(variable)});
        if (view_.orbits)
            std::ranges::move(frozenLegend(scene_.study, orbitStroke), std::back_inserter(entries));
        const MathText slice = sliceValues(scene_.model, chart_);
        if (!slice.runs.empty() && (view_.field || view_.nullclines)) {
            const Message what = !view_.nullclines ? message("field in the slice")
                                 : view_.field     ? message("field and nullclines in the slice")
                                                   : message("nullclines in the slice");
            entries.push_back({words(toText(what) + ' ') + slice});
        }
        return entries;
    }

    void drawNullcline(std::size_t variable) {
        const auto found = scene_.solver(NullclineRequest{scene_.instance, chart_, panel_.window(), variable});
        const Stroke stroke = nullclineStroke(variable);
        const Point across = variable == chart_.horizontal.input ? Point{0, 1} : Point{1, 0};
        for (const Path& curve : found->curves) {
            addCurve(panel_, curve, stroke);
            if (view_.crossings && !overTime_)
                addCrossings(panel_, field_, curve, across, stroke.colour);
        }
        if (found->fillsRegion)
            remarks_.push_back(
                {panel_.window().at({0.5, 0.5}),
                 inputName(scene_.model, variable) + words("′ = 0 " + toText(message("on a whole region"))),
                 stroke.colour});
    }

    void drawOrbits() {
        const Study& study = scene_.study;
        for (std::size_t index = 0; index < study.frozen.size(); ++index) {
            const auto& [values, starts] = study.frozen[index];
            const OrbitsPtr orbits = scene_.orbits(values, starts, Scene::Towards::Future);
            for (const Trajectory& orbit : *orbits)
                addCurve(panel_, orbitPath(orbit, panel_, chart_), frozenStroke(index));
        }
        if (const OrbitsPtr past = view_.backward ? scene_.orbits(Scene::Towards::Past) : nullptr)
            for (const Trajectory& orbit : *past)
                addCurve(panel_, orbitPath(orbit, panel_, chart_), {orbitStroke.colour.faded(0.36), orbitStroke.width});

        ArrowheadPlacer arrowheads(panel_);
        const OrbitsPtr future = scene_.orbits();
        for (const Trajectory& orbit : *future) {
            const Path path = orbitPath(orbit, panel_, chart_);
            addCurve(panel_, path, orbitStroke);
            if (!overTime_)
                panel_.items.emplace_back(arrowheads.along(path, orbitStroke.colour));
            if (auto remark = markEnding(panel_, orbit, path, scene_.solver.quality()))
                remarks_.push_back(std::move(*remark));
        }
        for (std::size_t index = 0; index < future->size(); ++index) {
            State values = (*future)[index].state(0);
            values.push_back((*future)[index].time(0));
            addStart(picture_, index, chart_.pointOf(values));
        }
    }

    void drawEquilibria() {
        const NamedEquilibria& equilibria = scene_.equilibria();
        if (!overTime_) {
            addEquilibria(picture_, equilibria, [&](const State& state) { return chart_.pointOf(state); });
            return;
        }
        // Over time an equilibrium is a level, with its marker near the right edge.
        for (const Equilibrium& one : equilibria.found->isolated) {
            const Stability stability = one.linear.stability;
            const Dash dash = stability == Stability::Stable     ? Dash::Solid
                              : stability == Stability::Unstable ? Dash::Dashed
                                                                 : Dash::Dotted;
            addLevel(panel_, chart_.vertical.positionOf(one.state[0]), {seriesColour(0), 1.2, dash});
        }
        const double right = panel_.horizontal.range.at(1 - marginShare / 2);
        addEquilibria(picture_, equilibria, [&](const State& state) {
            return Point{right, chart_.vertical.positionOf(state[0])};
        });
    }

    Scene& scene_;
    const PlaneView& view_;
    Chart chart_;
    bool overTime_;
    ChartField field_;
    Picture picture_;
    Panel& panel_ = picture_.panel;
    std::vector<Remark> remarks_;
};

} // namespace

Picture composeView(Scene& scene, const PlaneView& view, const std::optional<Rectangle>& zoom, const Canvas& canvas) {
    return PlaneComposer(scene, view).run(zoom, canvas);
}

} // namespace phaselab

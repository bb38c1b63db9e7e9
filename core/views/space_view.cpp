#include "core/base/number_text.h"
#include "core/figure/fitting.h"
#include "core/study/view_settings.h"
#include "core/views/layers/equilibrium_layer.h"
#include "core/views/layers/global_layers.h"
#include "core/views/layers/legends.h"
#include "core/views/layers/orbit_layer.h"
#include "core/views/layers/space_box.h"
#include "core/views/views.h"

#include <numbers>
#include <utility>

namespace phaselab {
namespace {

constexpr std::size_t depthBands = 6;
constexpr double overshoot = 0.02;

/// Before this time the view shows nothing of an orbit.
double firstTimeShown(const Scene& scene, const SpaceView& view) {
    return view.transient ? -infinity : scene.rangeOf(scene.model.dimension()).at(1.0 / 3);
}

/// It goes by the text's starts alone, so that it stays still while the user places others.
Box boxOfOrbits(Scene& scene, const SpaceView& view) {
    const std::vector<Start> starts =
        scene.orSamples(mapped(scene.model.starts, [](const Coordinates& one) { return Start{one}; }));
    const OrbitsPtr orbits = scene.orbits(scene.study.values, starts, Scene::Towards::Future);
    Box box = scene.extent().box;
    if (starts.empty() || !std::ranges::all_of(*orbits, &Trajectory::couldGoOn))
        return box;
    for (std::size_t i = 0; i < box.size(); ++i) {
        AxisFitter fitter;
        for (const Trajectory& orbit : *orbits)
            for (std::size_t node = 0; node < orbit.size(); ++node)
                if (orbit.time(node) >= firstTimeShown(scene, view))
                    fitter.add(orbit.value(node, 0, i));
        // An orbit that comes to rest leaves nothing to fit.
        if (scene.hasChosenRange(i) && !scene.study.frames.contains(scene.model.variables[i].key) &&
            fitter.range().width() > 0.02 * box[i].width())
            box[i] = fitter.range();
    }
    return box;
}

Camera cameraFor(Scene& scene, const SpaceView& view) {
    const auto chosen = chosenVariables(scene.model, {view.first, view.second, view.third});
    return {{chosen[0], chosen[1], chosen[2]},
            view.fitted ? boxOfOrbits(scene, view) : scene.extent().box,
            view.azimuth,
            view.elevation};
}

class SpaceComposer {
public:
    SpaceComposer(Scene& scene, const SpaceView& view)
        : scene_(scene), view_(view), camera_(cameraFor(scene, view)),
          project_([camera = camera_](const State& values) {
              const CubePoint point = camera.inCube(values);
              return isInCube(point, overshoot) ? camera.project(point) : Point{notANumber, notANumber};
          }) {}

    Picture run(const Framing& framing) && {
        std::vector<LegendEntry> legend = orbitLegend(scene_);
        std::ranges::move(frozenLegend(scene_.study, orbitStroke), std::back_inserter(legend));
        if (view_.equilibria)
            std::ranges::move(equilibriumLegend(scene_.equilibria()), std::back_inserter(legend));
        if (view_.cycles)
            std::ranges::move(cycleLegend(*scene_.cycles()), std::back_inserter(legend));
        const Rectangle window = framing.zoom.value_or(fitted(framing.canvas));
        panel_ = framing.panelFor({{window.x}, {window.y}, legend, true, false});
        addSpaceBox(panel_, camera_, scene_.model, framing.dressing.axes);
        const OrbitsPtr orbits = scene_.study.starts.empty()
                                     ? scene_.orbits(scene_.study.values, scene_.samples(), Scene::Towards::Future)
                                     : scene_.orbits();
        framing.recorder.orbits("orbit", *orbits);
        framing.recorder.equilibria(scene_.equilibria());
        if (view_.shadows)
            drawShadows(*orbits);
        drawPlumbLines();
        for (std::size_t index = 0; index < scene_.study.frozen.size(); ++index) {
            const auto& [values, starts] = scene_.study.frozen[index];
            const OrbitsPtr frozen = scene_.orbits(values, scene_.orSamples(starts), Scene::Towards::Future);
            for (const Trajectory& orbit : *frozen)
                addCurve(panel_, orbitPath(orbit, panel_, lateOnly(project_)), frozenStroke(index));
            framing.recorder.orbits("frozen " + std::to_string(index + 1) + " orbit", *frozen);
        }
        const std::vector<Remark> remarks = drawOrbits(*orbits);
        if (view_.cycles)
            addCycles(panel_, *scene_.cycles(), project_, framing.recorder);
        addStarts(picture_, scene_, project_);
        if (view_.equilibria)
            addEquilibria(picture_, scene_.equilibria(), project_);
        LabelPlacer labels(panel_);
        addEquilibriumNames(labels, picture_, scene_.equilibria());
        addRemarks(labels, remarks);
        picture_.pointing = pointing();
        return std::move(picture_);
    }

private:
    /// Room for the cube at every azimuth, so that turning it does not change its size, and for its labels.
    [[nodiscard]] Rectangle fitted(const Canvas& canvas) const {
        const double elevation = view_.elevation * std::numbers::pi / 180;
        const double across = std::numbers::sqrt2;
        const double up = std::cos(elevation) + across * std::abs(std::sin(elevation));
        const double labels = 2.2 * canvas.fontSize;
        const double scale = std::max(
            std::min((canvas.width - 3 * labels) / (2 * across), (canvas.height - 1.5 * labels) / (2 * up)), 5.0);
        const double margin = labels / scale;
        return {{-across - 1.6 * margin, across + 0.9 * margin},
                elevation >= 0 ? Range{-up - 0.8 * margin, up + 0.2 * margin}
                               : Range{-up - 0.2 * margin, up + 0.8 * margin}};
    }

    [[nodiscard]] Point onFloor(const State& values) const {
        const CubePoint point = camera_.inCube(values);
        return isInCube(point, overshoot) ? camera_.project({point[0], point[1], -1}) : Point{notANumber, notANumber};
    }

    /// For the values along an orbit, which end with the time.
    [[nodiscard]] Projection lateOnly(const Projection& project) const {
        return [project, first = firstTimeShown(scene_, view_)](const State& values) {
            return values.back() < first ? Point{notANumber, notANumber} : project(values);
        };
    }

    [[nodiscard]] OrbitLook lookOf(std::size_t orbit) const {
        return scene_.study.starts.empty() ? OrbitLook() : scene_.study.starts[orbit].look;
    }

    void drawShadows(const std::vector<Trajectory>& orbits) {
        Crowd crowd(panel_, orbits.size(), scene_.solver.quality());
        const Projection shadow = lateOnly([&](const State& values) { return onFloor(values); });
        for (const Trajectory& orbit : orbits)
            addCurve(panel_, orbitPath(orbit, panel_, shadow, crowd.filterFor(orbit)),
                     {Colour{Ink::Field}.faded(0.8), 0.6});
    }

    void drawPlumbLines() {
        const auto drop = [&](const State& state) {
            addCurve(panel_, {project_(state), onFloor(state)}, {{Ink::Muted}, 0.55, Dash::Dotted});
        };
        for (const Equilibrium& one : scene_.equilibria().found->isolated)
            if (view_.equilibria)
                drop(one.state);
        for (std::size_t index = 0; index < scene_.starts().size(); ++index)
            if (!scene_.faultOfStart(index))
                drop(scene_.model.stateOf(scene_.starts()[index].coordinates));
    }

    /// What is nearer is darker, thicker and drawn later.
    std::vector<Remark> drawOrbits(const std::vector<Trajectory>& orbits) {
        std::array<std::vector<Polyline>, depthBands> bands;
        std::vector<Path> wholes;
        State values;
        Path step;
        Crowd crowd(panel_, orbits.size(), scene_.solver.quality());
        for (const Trajectory& orbit : orbits) {
            const OrbitLook look = lookOf(wholes.size());
            const Stroke stroke = strokeOf(look);
            RetraceFilter* const filter = crowd.filterFor(orbit, look);
            std::size_t first = 0;
            while (first + 1 < orbit.size() && orbit.time(first) < firstTimeShown(scene_, view_))
                ++first;
            Path& whole = wholes.emplace_back(Path{project_(orbit.state(first))});
            std::size_t current = depthBands;
            for (std::size_t node = first; node + 1 < orbit.size(); ++node) {
                const double nearness = camera_.nearness(camera_.inCube(valuesAlong(orbit, node, 0.5, values)));
                const auto band =
                    static_cast<std::size_t>(std::fmin(std::fmax((nearness + 1.1) / 2.2, 0), 0.999) * depthBands);
                if (std::exchange(current, band) != band)
                    bands[band].push_back({{whole.back()}, stroke});
                step = {whole.back()};
                appendStep(
                    step, panel_, [&](double fraction) { return project_(valuesAlong(orbit, node, fraction, values)); },
                    filter);
                for (Path* path : {&whole, &bands[band].back().points})
                    path->insert(path->end(), step.begin() + 1, step.end());
            }
            if (filter != nullptr)
                filter->tread(whole);
        }
        for (std::size_t band = 0; band < depthBands; ++band) {
            const double share = static_cast<double>(band) / (depthBands - 1);
            for (const auto& [part, stroke] : bands[band])
                addCurve(panel_, part,
                         {stroke.colour.faded(std::lerp(0.4, 1, share)), std::lerp(0.55, 1, share), stroke.dash});
        }
        ArrowheadPlacer arrowheads(panel_);
        std::vector<Remark> remarks;
        for (std::size_t k = 0; k < orbits.size(); ++k) {
            panel_.items.emplace_back(arrowheads.along(wholes[k], lookOf(k).colour));
            if (auto remark = markEnding(panel_, orbits[k], wholes[k], scene_.solver.quality()))
                remarks.push_back(std::move(*remark));
        }
        return remarks;
    }

    [[nodiscard]] Pointing pointing() const {
        State base = scene_.slice();
        base[camera_.variable(0)] = camera_.range(0).middle();
        base[camera_.variable(1)] = camera_.range(1).middle();
        base[camera_.variable(2)] = rounded(camera_.range(2).at(view_.level), 6);
        return {
            project_, base, [camera = camera_](const State& values, Point point) { return camera.slid(values, point); },
            [camera = camera_](const State& values, Point point) { return camera.lifted(values, point); },
            [camera = camera_](const State& values) {
                const CubePoint at = camera.inCube(values);
                const auto corner = [&](double x, double y) { return camera.project({x, y, at[2]}); };
                return std::vector<Path>{{corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1), corner(-1, -1)},
                                         {corner(-1, at[1]), corner(1, at[1])},
                                         {corner(at[0], -1), corner(at[0], 1)},
                                         {camera.project(at), camera.project({at[0], at[1], -1})}};
            }};
    }

    Scene& scene_;
    const SpaceView& view_;
    Camera camera_;
    Projection project_;
    Picture picture_;
    Panel& panel_ = picture_.panel;
};

} // namespace

Picture composeView(Scene& scene, const SpaceView& view, const Framing& framing) {
    return SpaceComposer(scene, view).run(framing);
}

} // namespace phaselab

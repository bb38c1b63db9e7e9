#pragma once

#include "core/figure/drawing.h"
#include "core/figure/label_placer.h"
#include "core/study/scene.h"
#include "core/views/picture.h"

namespace phaselab {

constexpr Stroke orbitStroke{{Ink::Orbit}, 0.8};

/// The orbit as a smooth path. `project(node, fraction)` gives the point at that fraction of the step from `node`.
template <class Project>
Path sampleOrbit(const Trajectory& orbit, const Panel& panel, const Project& project) {
    if (orbit.size() < 2 || orbit.endTime() == orbit.time(0))
        return {};
    Path path{project(0, 0.0)};
    for (std::size_t node = 0; node + 1 < orbit.size(); ++node) {
        if (orbit.isPolygonal())
            path.push_back(project(node + 1, 0.0));
        else
            appendSmoothly(path, panel, [&](double fraction) { return project(node, fraction); });
    }
    return path;
}

/// A variable, or with the index past them the time, at a fraction of the step from `node`.
double valueAlong(const Trajectory& orbit, std::size_t node, double fraction, std::size_t input);

/// Fills `values` with the variables, then the time.
const State& valuesAlong(const Trajectory& orbit, std::size_t node, double fraction, State& values);

Path orbitPath(const Trajectory& orbit, const Panel& panel, const Chart& chart);
Path orbitPath(const Trajectory& orbit, const Panel& panel, const Projection& project);

/// A remark to be set beside a point once all curves are drawn.
struct Remark {
    Point at;
    MathText text;
    Colour colour;
};

/// If the orbit ended early, crosses its last visible point and returns why.
std::optional<Remark> markEnding(Panel& panel, const Trajectory& orbit, const Path& path, Quality quality);

/// The first few remarks that find room.
void addRemarks(LabelPlacer& labels, const std::vector<Remark>& remarks);

/// Square markers that can be dragged: of all the starts, or of only one.
void addStarts(Picture& picture, Scene& scene, const Projection& project, std::optional<std::size_t> only = {});

/// A start's variables, then its time.
State valuesOf(const Model& model, const Start& start);

/// As the author styled it. A dashed line is a little wider, to weigh as much.
Stroke strokeOf(const OrbitLook& look);

/// An entry for each start to which the author gave a label.
std::vector<LegendEntry> orbitLegend(Scene& scene);

Stroke frozenStroke(std::size_t index);

} // namespace phaselab

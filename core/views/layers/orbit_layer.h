#pragma once

#include "core/figure/drawing.h"
#include "core/figure/label_placer.h"
#include "core/figure/retrace_filter.h"
#include "core/study/scene.h"
#include "core/views/picture.h"

namespace phaselab {

constexpr Stroke orbitStroke{{Ink::Orbit}, 0.8};

/// Appends one step of an orbit to its path. If `filter` shows that the step only retraces others, the path breaks
/// there.
template <class Curve>
void appendStep(Path& path, const Panel& panel, const Curve& curve, RetraceFilter* filter) {
    if (filter == nullptr)
        return appendSmoothly(path, panel, curve);
    const Point from = path.back();
    const Point middle = curve(0.5);
    const Point to = curve(1);
    if (filter->isTrodden(middle, to - from) && filter->isTrodden(from, middle - from) &&
        filter->isTrodden(to, to - middle)) {
        if (path.size() < 2 || isFinite(path[path.size() - 2]))
            path.insert(path.end(), {{notANumber, notANumber}, to});
        path.back() = to;
    } else if (const auto pieces = filter->piecesFor(from, middle, to)) {
        for (int piece = 1; piece < *pieces; ++piece)
            path.push_back(curve(static_cast<double>(piece) / *pieces));
        path.push_back(to);
    } else {
        appendSmoothly(path, panel, curve);
    }
}

/// Lets the plain orbits of a crowd leave out what those before them have drawn.
class Crowd {
public:
    Crowd(const Panel& panel, std::size_t orbits, Quality quality);

    /// Null if the orbit must be drawn whole: it is one of few, has a look of its own, or its end is to be marked.
    RetraceFilter* filterFor(const Trajectory& orbit, const OrbitLook& look = {});

private:
    std::optional<RetraceFilter> filter_;
    Quality quality_;
};

/// A variable, or with the index past them the time, at a fraction of the step from `node`.
inline double valueAlong(const Trajectory& orbit, std::size_t node, double fraction, std::size_t input) {
    if (input < orbit.dimension())
        return orbit.value(node, fraction, input);
    return fraction > 0 ? std::lerp(orbit.time(node), orbit.time(node + 1), fraction) : orbit.time(node);
}

/// Fills `values` with the variables, then the time.
const State& valuesAlong(const Trajectory& orbit, std::size_t node, double fraction, State& values);

Path orbitPath(const Trajectory& orbit, const Panel& panel, const Chart& chart, RetraceFilter* filter = nullptr);
Path orbitPath(const Trajectory& orbit, const Panel& panel, const Projection& project, RetraceFilter* filter = nullptr);

/// The paths of the starts' orbits, as a crowd.
std::vector<Path> orbitPaths(const std::vector<Trajectory>& orbits, const std::vector<Start>& starts,
                             const Panel& panel, const Chart& chart, Quality quality);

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

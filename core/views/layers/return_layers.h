#pragma once

#include "core/study/return_requests.h"
#include "core/views/picture.h"
#include "core/views/recorder.h"

// What is drawn of maps and forced models.
namespace phaselab {

/// A map's orbit as dots. A short one has faint lines between them.
void addIterates(Panel& panel, const Path& path, Colour colour, bool joined);

/// A cloud in dots that are the finer the more places they take.
void addCloud(Panel& panel, const Path& points, Colour colour);

/// The periodic orbits, and where a map's orbits go if they reach none.
class PeriodicLayer {
public:
    explicit PeriodicLayer(Scene& scene);

    [[nodiscard]] std::vector<LegendEntry> legend() const;
    void drawAttractors(Panel& panel, const Projection& project, const Recorder& recorder) const;
    /// With `overTime`, each is repeated across the panel.
    void draw(Panel& panel, const Projection& project, bool overTime, const Recorder& recorder) const;

    std::vector<PeriodicOrbit> orbits; ///< Of a map, the stable ones and the shortest others, without its fixed points.

private:
    Scene& scene_;
};

} // namespace phaselab

#pragma once

#include "core/findings/orbit_finding.h"
#include "core/views/framing.h"
#include "core/views/picture.h"

namespace phaselab {

/// All that the window shows of one study, so that no picture mixes parameter values.
struct Frame {
    Study study;
    Quality quality = Quality::Draft;
    Extent extent;
    NamedEquilibria equilibria;    ///< Those in sight, to which handles refer.
    NamedEquilibria listed;        ///< Those of the range.
    std::vector<State> outOfSight; ///< Equilibria that the sliders have moved out of the chosen ranges.
    OrbitsPtr orbits;
    std::vector<OrbitReport> reports; ///< One for each start.
    std::optional<std::size_t> startInFocus;
    std::shared_ptr<const Cycles> cycles;
    std::vector<Picture> pictures; ///< One for each view.
};

/// With the view's own zoom and markup.
Framing framingFor(Scene& scene, const ViewSpec& view, Canvas canvas);

Picture composePicture(Scene& scene, const ViewSpec& view, const Framing& framing);

inline Picture composePicture(Scene& scene, const ViewSpec& view, Canvas canvas) {
    return composePicture(scene, view, framingFor(scene, view, canvas));
}

/// Is given each view's index and picture, on the thread that composed it.
using OnPicture = std::function<void(std::size_t, const Picture&)>;

/// The study must have a model. Views beyond the canvases get one of the default size.
Frame composeFrame(const Study& study, const std::vector<Canvas>& canvases, Solver& solver,
                   const OnPicture& onPicture = {});

/// Lets the study keep what the frame saw: where the named equilibria are, the values of the starts' formulas, and
/// one more point of the trail. What the study has changed since is left alone.
void learnFrom(const Frame& frame, Study& study);

} // namespace phaselab

#pragma once

#include "core/study/scene.h"
#include "core/views/picture.h"

namespace phaselab {

/// All that the window shows of one study, so that no picture mixes parameter values.
struct Frame {
    Study study;
    Quality quality = Quality::Draft;
    Extent extent;
    NamedEquilibria equilibria;
    std::vector<std::optional<Message>> orbitNotes; ///< One for each start.
    std::vector<Picture> pictures;                  ///< One for each view.
};

Picture composePicture(Scene& scene, const ViewSpec& view, Canvas canvas);

/// The study must have a model. Views beyond the canvases get one of the default size.
Frame composeFrame(const Study& study, const std::vector<Canvas>& canvases, Solver& solver);

/// Lets the study's names follow the equilibria to where the frame found them, unless the study has since changed
/// its model or been given other names.
void learnFrom(const Frame& frame, Study& study);

/// For each of the frame's pictures, the faint orbit of a start that the pointer proposes.
std::vector<std::vector<Item>> composePreview(const Frame& frame, const Start& start, Solver& solver);

} // namespace phaselab

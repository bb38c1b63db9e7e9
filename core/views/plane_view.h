#pragma once

#include "core/study/scene.h"
#include "core/views/picture.h"

namespace phaselab {

Picture composeView(Scene& scene, const PlaneView& view, const std::optional<Rectangle>& zoom, const Canvas& canvas);

} // namespace phaselab

#pragma once

#include "core/figure/panel.h"

namespace phaselab {

/// Takes the colour out, and keeps apart what only colour kept apart: such lines, and all tints, get greys of their
/// own.
void makeBlackAndWhite(Figure& figure);

} // namespace phaselab

#pragma once

#include "core/figure/style.h"

#include <QColor>
#include <QPalette>

namespace phaselab {

QColor paperColour(Theme theme);
QColor resolve(const Colour& colour, Theme theme);

Theme themeOf(const QPalette& palette);
QPalette paletteFor(Theme theme);

} // namespace phaselab

#pragma once

#include "core/figure/panel.h"

#include <QColor>
#include <QPalette>

namespace phaselab {

enum class Theme { Light, Dark };

QColor paperColour(Theme theme);
QColor resolve(const Colour& colour, Theme theme);

Theme themeOf(const QPalette& palette);
QPalette paletteFor(Theme theme);

} // namespace phaselab

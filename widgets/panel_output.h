#pragma once

#include "core/base/diagnostic.h"
#include "core/base/evidence.h"
#include "core/figure/panel.h"
#include "widgets/theme.h"

#include <QImage>

// These need a QGuiApplication for the fonts, but may run on any thread.
namespace phaselab {

/// The panel without its axes, which the plot widget draws.
QImage screenImage(const Panel& panel, Theme theme, Quality quality, double devicePixelRatio);

/// The whole panel on white paper. Null if there is not enough memory.
QImage printImage(const Panel& panel, double dotsPerInch);

/// One page of the canvas's size, all vectors, with real text in embedded fonts.
std::string pdfBytes(const Panel& panel, std::string_view title);

Expected<std::string> pngBytes(const Panel& panel, double dotsPerInch);

} // namespace phaselab

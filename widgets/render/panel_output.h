#pragma once

#include "core/base/diagnostic.h"
#include "core/base/evidence.h"
#include "core/figure/panel.h"

#include <QImage>

#include <stop_token>

// These need a QGuiApplication for the fonts, but may run on any thread.
namespace phaselab {

/// What a file holds besides the drawing.
struct FileContext {
    std::string title;
    std::string study; ///< Its text, or empty.
    double dotsPerInch = 300;
};

/// The panel without its axes, which the plot widget draws. It is left unfinished once `stop` fires.
QImage screenImage(const Panel& panel, Theme theme, Quality quality, double devicePixelRatio,
                   const std::stop_token& stop = {});

/// On white paper. An absurd size is refused.
Expected<QImage> printImage(const Figure& figure, double dotsPerInch);

/// One page of exactly the figure's size, all vectors, with real text in embedded fonts.
std::string pdfBytes(const Figure& figure, const FileContext& context);

/// Its text is outlines, so that it needs no font.
std::string svgBytes(const Figure& figure, const FileContext& context);

Expected<std::string> pngBytes(const Figure& figure, const FileContext& context);

} // namespace phaselab

#include "widgets/panel_output.h"

#include "widgets/panel_painter.h"
#include "widgets/qt_text.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace phaselab {
namespace {

constexpr double pointsPerInch = 72;

QImage blankImage(const Canvas& canvas, double scale, Theme theme) {
    QImage image(qRound(canvas.width * scale), qRound(canvas.height * scale), QImage::Format_RGB32);
    image.fill(paperColour(theme));
    return image;
}

void drawForPrint(QPainter& painter, const Panel& panel, Strokes strokes) {
    PanelPainter drawer(painter, panel, Theme::Light, strokes);
    drawer.drawContent();
    drawer.drawAxes();
}

} // namespace

QImage screenImage(const Panel& panel, Theme theme, Quality quality, double devicePixelRatio) {
    const double scale = pixelsPerPoint * devicePixelRatio;
    QImage image = blankImage(panel.canvas, scale, theme);
    if (QPainter painter; !image.isNull() && painter.begin(&image)) {
        // Qt draws hairlines straight into the pixels only when there is a rectangular clip.
        painter.setClipRect(image.rect());
        painter.scale(scale, scale);
        PanelPainter(painter, panel, theme, quality == Quality::Draft ? Strokes::Quick : Strokes::Raster).drawContent();
    }
    image.setDevicePixelRatio(devicePixelRatio);
    return image;
}

QImage printImage(const Panel& panel, double dotsPerInch) {
    constexpr double metresPerInch = 0.0254;
    const double scale = dotsPerInch / pointsPerInch;
    QImage image = blankImage(panel.canvas, scale, Theme::Light);
    if (QPainter painter; !image.isNull() && painter.begin(&image)) {
        painter.scale(scale, scale);
        drawForPrint(painter, panel, Strokes::Raster);
    }
    image.setDotsPerMeterX(qRound(dotsPerInch / metresPerInch));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    return image;
}

std::string pdfBytes(const Panel& panel, std::string_view title) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator("phaselab");
    writer.setTitle(toQt(title));
    const QSizeF size(panel.canvas.width, panel.canvas.height);
    writer.setPageSize(QPageSize(size, QPageSize::Point, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    QPainter painter(&writer);
    // The writer rounds the page to whole points, so the drawing is fitted to what it became.
    painter.scale(writer.width() / size.width(), writer.height() / size.height());
    drawForPrint(painter, panel, Strokes::Vector);
    painter.end();
    return buffer.data().toStdString();
}

Expected<std::string> pngBytes(const Panel& panel, double dotsPerInch) {
    constexpr double mostPixels = 2e8;
    constexpr double longestSide = 32000;
    const double width = panel.canvas.width * dotsPerInch / pointsPerInch;
    const double height = panel.canvas.height * dotsPerInch / pointsPerInch;
    if (width * height > mostPixels || std::max(width, height) > longestSide)
        return refused(
            message("an image is limited to %1 million pixels and %2 on a side; lower the size or the resolution",
                    mostPixels / 1e6, longestSide));
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (!printImage(panel, dotsPerInch).save(&buffer, "PNG"))
        return refused(message("there is not enough memory for an image of this size"));
    return buffer.data().toStdString();
}

} // namespace phaselab

#include "widgets/render/panel_output.h"

#include "core/base/parallel.h"
#include "widgets/qt_text.h"
#include "widgets/render/carried_study.h"
#include "widgets/render/draft_surface.h"
#include "widgets/render/painter_surface.h"
#include "widgets/render/theme.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

#include <numeric>

namespace phaselab {
namespace {

constexpr double pointsPerInch = 72;

/// Where to cut a picture so that two threads have about as much to draw. It is 0 for one with few curves.
int rowHalvingTheInk(const Panel& panel, double scale) {
    constexpr std::size_t stride = 16;
    constexpr double littleInk = 800;
    constexpr double rowsPerStrip = 8;
    std::vector<double> strips(static_cast<std::size_t>(scale * panel.canvas.height / rowsPerStrip) + 1);
    std::size_t k = 1;
    for (const Item& item : panel.items) {
        const auto* line = std::get_if<Polyline>(&item);
        if (line == nullptr || line->points.size() < 2)
            continue;
        for (; k < line->points.size(); k += stride) {
            const Point to = panel.toCanvas(line->points[k]);
            const double strip = scale * (panel.canvas.height - to.y) / rowsPerStrip;
            if (strip >= 0 && strip < static_cast<double>(strips.size()))
                strips[static_cast<std::size_t>(strip)] += length(to - panel.toCanvas(line->points[k - 1]));
        }
        k -= line->points.size() - 1;
    }
    std::partial_sum(strips.begin(), strips.end(), strips.begin());
    const auto above = std::ranges::lower_bound(strips, strips.back() / 2) - strips.begin();
    return strips.back() > littleInk ? static_cast<int>(rowsPerStrip * (static_cast<double>(above) + 0.5)) : 0;
}

/// QPdfWriter's pages have whole points. This trims the page's box to its true size, in the same number of bytes so
/// that the file's offsets stay right.
void trimPage(QByteArray& pdf, Point size) {
    const QByteArray opening = "/MediaBox [";
    const qsizetype begin = pdf.lastIndexOf(opening) + opening.size();
    const qsizetype room = pdf.indexOf(']', begin) - begin;
    const QByteArray box = "0 0 " + QByteArray::number(size.x, 'f', 3) + ' ' + QByteArray::number(size.y, 'f', 3);
    if (begin >= opening.size() && box.size() <= room)
        pdf.replace(begin, room, box.leftJustified(room));
}

} // namespace

QImage screenImage(const Panel& panel, Theme theme, Quality quality, double devicePixelRatio,
                   const std::stop_token& stop) {
    const double scale = pixelsPerPoint * devicePixelRatio;
    QImage image(qRound(panel.canvas.width * scale), qRound(panel.canvas.height * scale), QImage::Format_RGB32);
    uchar* const pixels = image.bits();
    const std::array edges{0, quality == Quality::Draft ? rowHalvingTheInk(panel, scale) : 0, image.height()};
    forEachInParallel(image.isNull() ? 0 : 2, [&](std::size_t half) {
        const int top = std::min(edges[half], image.height());
        QImage band(pixels + top * image.bytesPerLine(), image.width(), std::min(edges[half + 1], image.height()) - top,
                    image.bytesPerLine(), image.format());
        if (band.isNull())
            return;
        band.fill(paperColour(theme));
        QPainter painter(&band);
        painter.scale(scale, scale);
        const double height = panel.canvas.height - top / scale;
        PainterSurface fine(painter, height, theme, Strokes::Raster);
        DraftSurface quick(band, scale, height, theme, fine);
        PanelDrawer(quality == Quality::Draft ? static_cast<Surface&>(quick) : fine, panel).drawContent(stop);
    });
    image.setDevicePixelRatio(devicePixelRatio);
    return image;
}

Expected<QImage> printImage(const Figure& figure, double dotsPerInch) {
    constexpr double metresPerInch = 0.0254;
    constexpr double mostPixels = 2e8;
    constexpr double longestSide = 32000;
    const double scale = dotsPerInch / pointsPerInch;
    const auto [width, height] = scale * figure.size;
    if (width * height > mostPixels || std::max(width, height) > longestSide)
        return refused(
            message("an image is limited to %1 million pixels and %2 on a side; lower the size or the resolution",
                    mostPixels / 1e6, longestSide));
    QImage image(qRound(width), qRound(height), QImage::Format_RGB32);
    image.fill(paperColour(Theme::Print));
    if (image.isNull())
        return refused(message("there is not enough memory for an image of this size"));
    QPainter painter(&image);
    painter.scale(scale, scale);
    PainterSurface surface(painter, figure.size.y, Theme::Print, Strokes::Raster);
    drawFigure(surface, figure);
    painter.end();
    image.setDotsPerMeterX(qRound(dotsPerInch / metresPerInch));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    return image;
}

std::string pdfBytes(const Figure& figure, const FileContext& context) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator("phaselab");
    writer.setTitle(toQt(context.title));
    const QSizeF page(std::ceil(figure.size.x), std::ceil(figure.size.y));
    writer.setPageSize(QPageSize(page, QPageSize::Point, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    if (!context.study.empty())
        writer.addFileAttachment(toQt(carriedFileName), QByteArray::fromStdString(context.study));
    QPainter painter(&writer);
    painter.scale(writer.resolution() / pointsPerInch, writer.resolution() / pointsPerInch);
    PainterSurface surface(painter, page.height(), Theme::Print, Strokes::Vector);
    drawFigure(surface, figure);
    painter.end();
    trimPage(buffer.buffer(), figure.size);
    return buffer.data().toStdString();
}

Expected<std::string> pngBytes(const Figure& figure, const FileContext& context) {
    return printImage(figure, context.dotsPerInch).and_then([&](QImage image) -> Expected<std::string> {
        image.setText("Software", "phaselab");
        if (!context.study.empty())
            image.setText(toQt(carriedKey), toQt(packedStudy(context.study)));
        QBuffer buffer;
        buffer.open(QIODevice::WriteOnly);
        if (!image.save(&buffer, "PNG"))
            return refused(message("there is not enough memory for an image of this size"));
        return buffer.data().toStdString();
    });
}

} // namespace phaselab

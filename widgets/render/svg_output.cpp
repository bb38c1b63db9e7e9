#include "core/figure/surface.h"
#include "core/figure/tikz.h"
#include "widgets/qt_text.h"
#include "widgets/render/carried_study.h"
#include "widgets/render/math_painter.h"
#include "widgets/render/panel_output.h"

#include <QPainterPath>
#include <QXmlStreamWriter>

// QSvgGenerator would only name its fonts, and has no place for the study.
namespace phaselab {
namespace {

QString lengthOf(double points) {
    return toQt(lengthText(points));
}

QString paintOf(const Colour& colour) {
    return '#' + toQt(hexOf(colour));
}

/// Without the characters that XML forbids.
QString xmlText(std::string_view text) {
    return toQt(text).removeIf([](QChar unit) { return unit.unicode() < 0x20 || unit.unicode() > 0xFFFD; });
}

QString dataOf(const QPainterPath& path) {
    QString data;
    for (int k = 0; k < path.elementCount(); ++k) {
        const QPainterPath::Element element = path.elementAt(k);
        data += element.isMoveTo() ? 'M' : element.isLineTo() ? 'L' : element.isCurveTo() ? 'C' : ' ';
        data += lengthOf(element.x) + ' ' + lengthOf(element.y);
    }
    return data;
}

class SvgSurface final : public Surface {
public:
    SvgSurface(QXmlStreamWriter& xml, double height) : xml_(xml), height_(height) {}

    void lines(std::span<const Path> paths, const Stroke& stroke) override {
        addPath(paths, "");
        use({.rim = stroke});
        xml_.writeAttribute("stroke-linejoin", "round");
    }

    void polygons(std::span<const Path> outlines, const Paint& paint) override {
        addPath(outlines, "Z");
        use(paint);
    }

    void area(const Area& area) override {
        polygons(area.outlines, {.fill = area.colour});
        xml_.writeAttribute("fill-rule", "evenodd");
    }

    void disc(Point centre, double radius, const Paint& paint) override {
        xml_.writeEmptyElement("circle");
        xml_.writeAttribute("cx", lengthOf(centre.x));
        xml_.writeAttribute("cy", lengthOf(height_ - centre.y));
        xml_.writeAttribute("r", lengthOf(radius));
        use(paint);
    }

    void text(const Lettering& lettering) override {
        const auto& [at, alignment, words, colour, size, upright, ground] = lettering;
        const double width = mathWidth(words, size);
        const QTransform place =
            QTransform::fromTranslate(at.x, height_ - at.y).rotate(upright ? 0 : -90).translate(-alignment * width, 0);
        if (ground) {
            QPainterPath patch;
            patch.addRoundedRect(patchBehind(width, size), 2, 2);
            addShape(place.map(patch), *ground);
        }
        addShape(place.map(mathOutline(words, size)), colour);
        xml_.writeAttribute("aria-label", xmlText(plainText(words)));
    }

private:
    void addShape(const QPainterPath& shape, const Colour& colour) {
        xml_.writeEmptyElement("path");
        xml_.writeAttribute("d", dataOf(shape));
        use({.fill = colour});
    }

    void addPath(std::span<const Path> paths, const char* ending) {
        QString data;
        for (const Path& path : paths) {
            for (const Point& point : path)
                data += (&point == path.data() ? 'M' : ' ') + lengthOf(point.x) + ' ' + lengthOf(height_ - point.y);
            data += ending;
        }
        xml_.writeEmptyElement("path");
        xml_.writeAttribute("d", data);
    }

    void use(const Paint& paint) {
        xml_.writeAttribute("fill", paint.fill ? paintOf(*paint.fill) : "none");
        if (!paint.rim)
            return;
        xml_.writeAttribute("stroke", paintOf(paint.rim->colour));
        xml_.writeAttribute("stroke-width", lengthOf(paint.rim->width));
        QStringList pattern;
        for (const double part : patternOf(paint.rim->dash))
            pattern << lengthOf(part * paint.rim->width);
        if (!pattern.empty())
            xml_.writeAttribute("stroke-dasharray", pattern.join(u' '));
    }

    QXmlStreamWriter& xml_;
    double height_;
};

} // namespace

std::string svgBytes(const Figure& figure, const FileContext& context) {
    constexpr double millimetresPerPoint = 25.4 / 72;
    const auto [width, height] = figure.size;
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    xml.setAutoFormatting(true);
    xml.setAutoFormattingIndent(0);
    xml.writeStartDocument();
    xml.writeStartElement("svg");
    xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
    xml.writeAttribute("width", lengthOf(width * millimetresPerPoint) + "mm");
    xml.writeAttribute("height", lengthOf(height * millimetresPerPoint) + "mm");
    xml.writeAttribute("viewBox", "0 0 " + lengthOf(width) + ' ' + lengthOf(height));
    if (!context.title.empty())
        xml.writeTextElement("title", xmlText(context.title));
    if (!context.study.empty()) {
        xml.writeStartElement("metadata");
        xml.writeNamespace(toQt(carriedNamespace), "phaselab");
        xml.writeTextElement(toQt(carriedNamespace), "study", toQt(packedStudy(context.study)));
        xml.writeEndElement();
    }
    SvgSurface surface(xml, height);
    surface.polygons(std::array{Path{{0, 0}, {width, 0}, {width, height}, {0, height}}}, {.fill = paper});
    drawFigure(surface, figure);
    xml.writeEndDocument();
    return bytes.toStdString();
}

} // namespace phaselab

#include "widgets/render/math_painter.h"

#include "core/base/unicode.h"
#include "core/figure/surface.h"
#include "widgets/qt_text.h"

#include <QFontMetricsF>
#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>
#include <QThreadStorage>

namespace phaselab {
namespace {

// Text is set at one size and scaled, since Qt rounds font sizes to whole pixels.
constexpr int designSize = 100;

// An italic letter leans past its advance; TeX calls this the italic correction.
constexpr double leanOfCapitals = 0.07;

const QFont& mathFont() {
    // A font serves one thread. MinGW may free a thread_local object before it destroys it.
    static QThreadStorage<QFont> fonts;
    if (!fonts.hasLocalData()) {
        QFont chosen(QStringList{"Latin Modern Math", "DejaVu Serif"});
        chosen.setPixelSize(designSize);
        chosen.setHintingPreference(QFont::PreferNoHinting);
        chosen.setStyleStrategy(QFont::NoSubpixelAntialias);
        fonts.setLocalData(chosen);
    }
    return fonts.localData();
}

/// The letter in Unicode's mathematical italic alphabet, which is where the font keeps its italics.
char32_t mathItalic(char32_t code) {
    if (code == 'h')
        return U'ℎ';
    if (code >= 'a' && code <= 'z')
        return U'𝑎' + (code - 'a');
    if (code >= 'A' && code <= 'Z')
        return U'𝐴' + (code - 'A');
    return code >= U'α' && code <= U'ω' ? U'𝛼' + (code - U'α') : code;
}

QString glyphsOf(const MathText::Run& run) {
    if (!run.italic)
        return toQt(run.text);
    std::string italic;
    for (std::size_t at = 0; at < run.text.size(); at += characterAt(run.text, at).bytes)
        italic += toUtf8(mathItalic(characterAt(run.text, at).code));
    return toQt(italic);
}

QString plainLetters(const QString& glyphs) {
    const auto isItalic = [](QChar unit) { return unit.isSurrogate() || unit == u'ℎ'; };
    return std::ranges::any_of(glyphs, isItalic) ? glyphs.normalized(QString::NormalizationForm_KC) : glyphs;
}

/// Qt gives a PDF no text for characters past U+FFFF, so those are outlines, under unseen letters that can be copied.
void drawCopiable(QPainter& painter, const QString& glyphs, const QString& letters) {
    const QPen pen = painter.pen();
    QPainterPath outline;
    outline.addText(QPointF(), mathFont(), glyphs);
    painter.fillPath(outline, pen.color());
    painter.setPen(Qt::transparent);
    painter.drawText(QPointF(), letters);
    painter.setPen(pen);
}

/// Calls `place(glyphs, offset, size)` for each run, in ems, and returns the width.
template <class Place>
double setRuns(const MathText& text, const Place& place) {
    using enum MathText::Level;
    const QFontMetricsF metrics(mathFont());
    double x = 0;
    double lean = 0;
    double lastIndex = -1;
    for (const MathText::Run& run : text.runs) {
        QString glyphs = glyphsOf(run);
        const double size = run.level == Base ? 1 : scriptScale;
        // A prime or a star stands over the index before it.
        if (const double over = std::exchange(lastIndex, run.level == Subscript ? x + lean : -1);
            over >= 0 && (run.level == Superscript || run.text.starts_with("′"))) {
            const QString raised = run.level == Superscript ? glyphs : glyphs.left(1);
            place(raised, QPointF(over, run.level == Base ? 0 : -0.37), size);
            x = std::max(x, over + size * metrics.horizontalAdvance(raised) / designSize);
            glyphs.remove(0, raised.size());
        }
        x += run.level == Subscript ? 0 : lean;
        place(glyphs, QPointF(x, run.level == Base ? 0 : run.level == Subscript ? 0.17 : -0.37), size);
        x += size * metrics.horizontalAdvance(glyphs) / designSize;
        lean = run.italic && !run.text.empty() && run.text.back() >= 'A' && run.text.back() <= 'Z' ? leanOfCapitals : 0;
    }
    return x + lean;
}

} // namespace

double mathWidth(const MathText& text, double fontSize) {
    return fontSize * setRuns(text, [](const QString&, QPointF, double) {});
}

void drawMath(QPainter& painter, QPointF baseline, const MathText& text, double fontSize) {
    const QTransform outer = painter.transform();
    painter.setFont(mathFont());
    setRuns(text, [&](const QString& glyphs, QPointF offset, double size) {
        painter.translate(baseline + fontSize * offset);
        painter.scale(size * fontSize / designSize, size * fontSize / designSize);
        if (const QString letters = plainLetters(glyphs);
            letters != glyphs && painter.paintEngine()->type() == QPaintEngine::Pdf)
            drawCopiable(painter, glyphs, letters);
        else
            painter.drawText(QPointF(), glyphs);
        painter.setTransform(outer);
    });
}

QPainterPath mathOutline(const MathText& text, double fontSize) {
    QPainterPath whole;
    setRuns(text, [&](const QString& glyphs, QPointF offset, double size) {
        QPainterPath run;
        run.addText(QPointF(), mathFont(), glyphs);
        const double scale = size * fontSize / designSize;
        whole.addPath(QTransform::fromScale(scale, scale).map(run).translated(fontSize * offset));
    });
    return whole;
}

QRectF patchBehind(double width, double fontSize) {
    return {-0.5, (descent - 1) * fontSize + 0.5, width + 1, fontSize};
}

} // namespace phaselab

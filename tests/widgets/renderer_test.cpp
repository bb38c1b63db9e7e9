#include "core/figure/drawing.h"
#include "core/figure/layout.h"
#include "core/figure/thinning.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"
#include "widgets/gif_writer.h"
#include "widgets/math_painter.h"
#include "widgets/panel_output.h"

#include <QBuffer>
#include <QImageReader>

namespace phaselab::test {

class RendererTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void markersAreFilledHollowOrHalf() {
        Panel panel = layOut({}, {});
        const auto halvesOf = [&](Shape shape) {
            panel.items = {Marker{{0.25, 0.75}, shape, {}, 10}};
            const QImage image = must(printImage({{340, 255}, {{panel}}}, 72));
            const Point at = panel.toCanvas({0.25, 0.75});
            const auto isDark = [&](int shift) {
                return qGray(image.pixel(qRound(at.x) + shift, qRound(panel.canvas.height - at.y))) < 100;
            };
            return std::pair(isDark(-5), isDark(5));
        };
        QCOMPARE(halvesOf(Shape::Filled), std::pair(true, true));
        QCOMPARE(halvesOf(Shape::Hollow), std::pair(false, false));
        QCOMPARE(halvesOf(Shape::Half), std::pair(true, false));
    }

    void thePdfIsVectorsWithAnEmbeddedFontAtItsExactSize() {
        const Panel panel = frameOf(must(studyOf(enrichment))).pictures[0].panel;
        const QByteArray pdf = QByteArray::fromStdString(pdfBytes({{340.157, 255.118}, {{panel}}}, {"a (title"}));
        QVERIFY(pdf.startsWith("%PDF") && pdf.contains("/MediaBox [0 0 340.157 255.118"));
        QVERIFY(pdf.contains("/FontFile2") && pdf.contains("LatinModernMath") && !pdf.contains("/Subtype /Image"));
    }

    void anAnimationKeepsItsFramesAndFlatColours() {
        GifWriter writer;
        for (const QRgb colour : {0xFF0072B2, 0xFFD55E00}) {
            QImage frame(33, 21, QImage::Format_RGB32);
            frame.fill(Qt::white);
            frame.setPixel(32, 20, colour);
            writer.add(frame, 0.25);
        }
        QBuffer buffer;
        buffer.setData(QByteArray::fromStdString(std::move(writer).finish()));
        QImageReader reader(&buffer, "gif");
        QCOMPARE(reader.imageCount(), 2);
        QCOMPARE(reader.loopCount(), -1);
        QCOMPARE(reader.read().pixel(32, 20), 0xFF0072B2);
        QCOMPARE(reader.nextImageDelay(), 250);
        QCOMPARE(reader.read().pixel(32, 20), 0xFFD55E00);
    }

    void thinningChangesNoPixelThatPrintCouldShow() {
        // The same circle, drawn 200 times over with corners that never coincide.
        Panel panel = layOut({}, {});
        Path circle;
        for (int k = 0; k < 40'000; ++k)
            circle.push_back(Point{0.5, 0.5} + 0.4 * Point{std::cos(0.0315 * k), std::sin(0.0315 * k)});
        addCurve(panel, circle, {});
        const Figure whole{{340, 255}, {{panel}}};
        Figure thinned = whole;
        thinForPrint(thinned, SIZE_MAX);
        QVERIFY(20 * pointCount(thinned) < pointCount(whole));
        const QImage before = must(printImage(whole, 300));
        const QImage after = must(printImage(thinned, 300));
        for (int k = 0; k < 2000; ++k) {
            const Point at = (300.0 / 72) * panel.toCanvas(circle[k]);
            const QPoint pixel(static_cast<int>(at.x), static_cast<int>(255 * 300.0 / 72 - at.y));
            QVERIFY(qGray(before.pixel(pixel)) < 30 && qGray(after.pixel(pixel)) < 30);
        }
    }

    void theLayoutsEstimatesAreNearTheFont() {
        for (const MathText& text :
             {mathNumber(-1234.5, 6), mathName("beta12"), mathNumber(2e-9), words("field and nullclines in the slice")})
            VERIFY_NEAR(estimatedWidth(text, 10) / mathWidth(text, 10), 1.04, 0.1);
    }

    void anAbsurdImageIsRefused() { QVERIFY(!printImage({{5000, 5000}}, 4800)); }
};

const bool rendererTest = registerSuite<RendererTest>();

} // namespace phaselab::test

#include "renderer_test.moc"

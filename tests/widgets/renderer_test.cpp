#include "core/figure/layout.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"
#include "widgets/math_painter.h"
#include "widgets/panel_output.h"

namespace phaselab::test {

class RendererTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void markersAreFilledHollowOrHalf() {
        Panel panel = layOut({}, {});
        const auto halvesOf = [&](Shape shape) {
            panel.items = {Marker{{0.25, 0.75}, shape, {}, 10}};
            const QImage image = printImage(panel, 72);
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

    void thePdfIsVectorsWithAnEmbeddedFont() {
        const QByteArray pdf =
            QByteArray::fromStdString(pdfBytes(frameOf(must(studyOf(enrichment))).pictures[0].panel, "a (title"));
        QVERIFY(pdf.startsWith("%PDF") && pdf.contains("/MediaBox [0 0 340.0"));
        QVERIFY(pdf.contains("/FontFile2") && pdf.contains("LatinModernMath") && !pdf.contains("/Subtype /Image"));
    }

    void theLayoutsEstimatesAreNearTheFont() {
        for (const MathText& text :
             {mathNumber(-1234.5, 6), mathName("beta12"), mathNumber(2e-9), words("field and nullclines in the slice")})
            VERIFY_NEAR(estimatedWidth(text, 10) / mathWidth(text, 10), 1.04, 0.1);
    }

    void anAbsurdImageIsRefused() { QVERIFY(!pngBytes(layOut({5000, 5000}, {}), 4800)); }
};

const bool rendererTest = registerSuite<RendererTest>();

} // namespace phaselab::test

#include "renderer_test.moc"

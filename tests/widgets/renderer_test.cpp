#include "core/analysis/spread.h"
#include "core/figure/drawing.h"
#include "core/figure/layout.h"
#include "core/figure/thinning.h"
#include "core/views/layers/orbit_layer.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"
#include "widgets/render/gif_writer.h"
#include "widgets/render/math_painter.h"
#include "widgets/render/panel_output.h"

#include <QBuffer>
#include <QImageReader>

namespace phaselab::test {

namespace {

/// The greatest difference in mean grey between two pictures, over blocks of 8 × 8 pixels.
int greatestDifference(const QImage& one, const QImage& other) {
    const auto blocksOf = [](const QImage& image) {
        return image.scaled(image.size() / 8, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    };
    const QImage first = blocksOf(one);
    const QImage second = blocksOf(other);
    int greatest = 0;
    for (int row = 0; row < first.height(); ++row)
        for (int column = 0; column < first.width(); ++column)
            greatest = std::max(greatest, std::abs(qGray(first.pixel(column, row)) - qGray(second.pixel(column, row))));
    return greatest;
}

Study crowdOf(std::size_t orbits) {
    Study study = must(studyOf(enrichment));
    study.starts.clear();
    for (std::size_t k = 0; k < orbits; ++k)
        study.starts.push_back({study.model->coordinatesOf(spreadPoint({{0.1, 5}, {0.1, 3}}, k))});
    return study;
}

} // namespace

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

    void aDraftLooksLikeThePictureAtRest() {
        const Panel panel = frameOf(crowdOf(30), {600, 420}).pictures[0].panel;
        for (const double ratio : {1.0, 2.0})
            for (const Theme theme : {Theme::Light, Theme::Dark})
                QVERIFY(greatestDifference(screenImage(panel, theme, Quality::Draft, ratio),
                                           screenImage(panel, theme, Quality::Final, ratio)) < 20);
    }

    void aCrowdLeavesOutOnlyWhatIsDrawnAnyway() {
        const Frame frame = frameOf(crowdOf(240), {400, 300});
        const Panel& panel = frame.pictures[0].panel;
        Panel thinned = panel;
        Panel whole = panel;
        std::erase_if(thinned.items, [](const Item& item) {
            return !std::holds_alternative<Polyline>(item) || std::get<Polyline>(item).stroke != orbitStroke;
        });
        whole.items.clear();
        for (const Trajectory& orbit : *frame.orbits)
            addCurve(whole, orbitPath(orbit, whole, Chart{{0}, {1}}), orbitStroke);
        QVERIFY(pointCount({{}, {{thinned}}}) < pointCount({{}, {{whole}}}) / 2);
        QVERIFY(greatestDifference(screenImage(thinned, Theme::Light, Quality::Final, 2),
                                   screenImage(whole, Theme::Light, Quality::Final, 2)) < 32);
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

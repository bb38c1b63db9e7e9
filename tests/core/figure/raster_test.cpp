#include "core/figure/raster.h"
#include "tests/support/suite.h"

#include <numbers>
#include <random>

namespace phaselab::test {
namespace {

constexpr int side = 64;
constexpr Rgb black{0};

struct Sheet {
    std::vector<std::uint32_t> pixels = std::vector<std::uint32_t>(std::size_t{side} * side, 0xFFFFFFFF);
    Raster raster{pixels, side};

    [[nodiscard]] double inkAt(int index) const { return 1 - (pixels[index] & 0xFFU) / 255.0; }

    [[nodiscard]] double ink() const {
        double sum = 0;
        for (int index = 0; index < side * side; ++index)
            sum += inkAt(index);
        return sum;
    }

    [[nodiscard]] Point centroid() const {
        Point sum;
        for (int row = 0; row < side; ++row)
            for (int column = 0; column < side; ++column)
                sum = sum + inkAt(row * side + column) * Point{column + 0.5, row + 0.5};
        return 1 / ink() * sum;
    }
};

Point towards(double angle) {
    return {std::cos(angle), std::sin(angle)};
}

} // namespace

class RasterTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aLineHasItsAreaAndPlaceAtEveryAngle() {
        const Point middle{31.3, 32.6};
        for (const double width : {0.7, 1.07, 2.0, 2.8, 5.6})
            for (int k = 0; k < 48; ++k) {
                Sheet sheet;
                const Point half = 25 * towards(k * std::numbers::pi / 24);
                sheet.raster.stroke(std::array{middle - half, middle + half}, width, black);
                sheet.raster.flush();
                QVERIFY(std::abs(sheet.ink() / (50 * width) - 1) < 0.1);
                QVERIFY(length(sheet.centroid() - middle) < 0.75);
            }
    }

    void aPolygonHasExactlyItsArea() {
        std::mt19937 random(1);
        std::uniform_real_distribution<double> position(2, side - 2);
        for (int trial = 0; trial < 200; ++trial) {
            std::array<Point, 3> corners;
            for (Point& corner : corners)
                corner = {position(random), position(random)};
            Sheet sheet;
            sheet.raster.fill(corners, black);
            const double area = std::abs(dot(perpendicular(corners[1] - corners[0]), corners[2] - corners[0])) / 2;
            QVERIFY(std::abs(sheet.ink() - area) < 1);
        }
    }

    void dashesInkTheirShareOfACurve() {
        Path circle;
        for (int k = 0; k <= 60; ++k)
            circle.push_back(Point{32, 32} + 28 * towards(k * std::numbers::pi / 30));
        Sheet sheet;
        sheet.raster.strokeDashed(circle, 1.6, std::array{4.0, 4.0}, black);
        sheet.raster.flush();
        QVERIFY(std::abs(sheet.ink() / (2 * std::numbers::pi * 28 * 1.6) - 0.5) < 0.05);
    }

    void nothingIsWrittenOutsideThePixels() {
        constexpr std::size_t count = std::size_t{side} * side;
        std::vector<std::uint32_t> memory(3 * count, 1);
        Raster raster{std::span(memory).subspan(count, count), side};
        std::mt19937 random(2);
        std::uniform_real_distribution<double> position(-40, side + 40);
        for (int trial = 0; trial < 300; ++trial) {
            Path path(3);
            for (Point& point : path)
                point = {position(random), position(random)};
            if (trial % 10 == 0)
                path[1].x = trial % 20 == 0 ? std::nan("") : 1e300;
            raster.stroke(path, 1 + trial % 3, black);
            raster.strokeDashed(path, 2, std::array{3.0, 1.0}, black);
            raster.fill(path, black);
            raster.rim(path, 1.2, black);
            raster.stamp({-3, -3, 6, std::vector<std::uint8_t>(36, 255)}, trial % 80 - 8, trial % 70 - 3, black);
        }
        raster.flush();
        QCOMPARE(std::ranges::count(memory, 1U), 2 * count);
        QCOMPARE(std::ranges::count(std::span(memory).subspan(count, count), 1U), 0);
    }
};

const bool rasterTest = registerSuite<RasterTest>();

} // namespace phaselab::test

#include "raster_test.moc"

#include "core/analysis/curves/zero_curves.h"
#include "tests/support/models.h"
#include "tests/support/suite.h"

#include <numbers>

namespace phaselab::test {
namespace {

ZeroCurves zerosOf(const QString& function) {
    const Flow system = flowOf("x' = " + function.toStdString() + "\ny' = 0");
    return findZeroCurves(system.graph, system.rates[0], {{-2, 2}, {-2, 2}}, Quality::Final);
}

} // namespace

class ZeroCurvesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void curvesHaveTheirTrueLength_data() {
        QTest::addColumn<QString>("function");
        QTest::addColumn<int>("curves");
        QTest::addColumn<double>("total");
        const auto row = [](const char* function, int curves, double total) {
            QTest::newRow(function) << function << curves << total;
        };
        const double circle = 2 * std::numbers::pi;
        const double diagonal = 4 * std::numbers::sqrt2;
        row("x^2 + y^2 - 1", 1, circle);
        row("x y", 2, 8);
        row("x^2 - y^2", 2, 2 * diagonal);
        row("x y - x - y + 1", 2, 8);
        row("(x + 2)(y - 2)", 2, 8);
        row("x^2 - 2 x y + y^2", 1, diagonal);
        row("cosh(x^2 + y^2 - 1) - 1", 1, circle);
        row("x^2 - 1e-10", 2, 8);
        row("1/(x - 1)", 0, 0);
        row("(x^2 - 1)/(x - 1)", 1, 4);
        row("tan(x)", 1, 4);
        row("sign(x - y) + 0.5", 0, 0);
        row("sqrt(x) + x", 1, 4);
        row("x^2 + y^2", 1, 0);
        row("abs(x) + abs(y) - 1", 1, diagonal);
    }

    void curvesHaveTheirTrueLength() {
        QFETCH(QString, function);
        QFETCH(int, curves);
        QFETCH(double, total);
        const ZeroCurves found = zerosOf(function);
        QCOMPARE(found.curves.size(), curves);
        double sum = 0;
        for (const Path& curve : found.curves)
            for (std::size_t i = 1; i < curve.size(); ++i)
                sum += length(curve[i] - curve[i - 1]);
        VERIFY_NEAR(sum, total, 2e-2 * std::min(total, 0.5));
    }

    void aCurveIsSmooth() {
        const Path circle = zerosOf("x^2 + y^2 - 0.01").curves.at(0);
        QVERIFY(circle.front() == circle.back());
        for (std::size_t i = 1; i < circle.size(); ++i) {
            VERIFY_NEAR(length(circle[i]), 0.1, 1e-12);
            VERIFY_NEAR(length(0.5 * (circle[i] + circle[i - 1])), 0.1, 5e-4);
        }
    }

    void aLoopFarSmallerThanACellIsFound() {
        const ZeroCurves found = zerosOf("(x - 0.3)^2 + (y - 0.2)^2 - 1e-6");
        QCOMPARE(found.curves.size(), 1);
        QVERIFY(found.curves[0].size() > 2);
        for (const Point point : found.curves[0])
            VERIFY_NEAR(length(point - Point{0.3, 0.2}), 1e-3, 1e-12);
    }

    void aRegionOfZerosIsReported() {
        QVERIFY(zerosOf("0").fillsRegion);
        const ZeroCurves half = zerosOf("max(0, x - 1)");
        QVERIFY(half.fillsRegion);
        VERIFY_NEAR(half.curves.at(0).front().x, 1, 1e-12);
    }
};

const bool zeroCurvesTest = registerSuite<ZeroCurvesTest>();

} // namespace phaselab::test

#include "zero_curves_test.moc"

#include "core/continuation/regimes.h"
#include "core/integrate/integrate.h"
#include "tests/support/diagrams.h"
#include "tests/support/suite.h"

#include <set>

namespace phaselab::test {

class MapTest : public QObject {
    Q_OBJECT

    /// The points of all the curves of a type.
    static Path pointsOn(const BifurcationCurves& found, BifurcationType type) {
        Path points;
        for (const BifurcationCurves::Curve& curve : found.curves)
            if (curve.type == type)
                std::ranges::copy(curve.points, std::back_inserter(points));
        return points;
    }

    /// Whether they lie on p = curve(s), and reach over those values of s.
    static bool liesOn(const Path& points, Range reach, double within, const std::function<double(double)>& curve) {
        return !points.empty() && std::ranges::min(points, {}, &Point::y).y < reach.low + 1e-3 &&
               std::ranges::max(points, {}, &Point::y).y > reach.high - 1e-3 &&
               std::ranges::all_of(points, [&](Point point) { return std::abs(point.x - curve(point.y)) < within; });
    }

    static const BifurcationCurves::Special& onlyPoint(const BifurcationCurves& found, BifurcationType type) {
        if (std::ranges::count(found.points, type, &BifurcationCurves::Special::type) != 1)
            throw std::runtime_error("there is not one such point");
        return *std::ranges::find(found.points, type, &BifurcationCurves::Special::type);
    }

private Q_SLOTS:
    void aCurveOfCycleFoldsLeavesABautinPoint() {
        const BifurcationCurves found =
            findBifurcationCurves(planeOf(radial("p + s q - q^2"), {{-1, 1}, {-1, 1.5}}, Box(2, {-2, 2})));
        QVERIFY(liesOn(pointsOn(found, CycleFold), {0, 1.5}, 5e-4, [](double s) { return -s * s / 4; }));
        QVERIFY(found.unfinished.empty());
        // For an eigenvector of length 1, q = 2|w|².
        VERIFY_NEAR(must(onlyPoint(found, Bautin).coefficients.secondLyapunov), -4, 1e-6);
    }

    void theSecondCoefficientDoesNotDependOnTheCoordinates() {
        // The same, seen through X = x + y² + xy, Y = y.
        const BifurcationCurves found =
            findBifurcationCurves(planeOf("x = (X - y^2)/(1 + y); q = x^2 + y^2; g = p + s q - q^2\nX' = (g x - y) (1 "
                                          "+ y) + (2 y + x) (g y + x)\ny' = g y + x",
                                          {{-0.05, 0.05}, {-0.2, 0.2}}, Box(2, {-0.5, 0.5})));
        VERIFY_NEAR(must(onlyPoint(found, Bautin).coefficients.secondLyapunov), -4, 1e-5);
    }

    void aHomoclinicCurveLeavesABogdanovTakensPoint() {
        const BifurcationCurves found = findBifurcationCurves(
            planeOf("x' = y\ny' = p + s x + x^2 - x y", {{-0.004, 0.003}, {-0.1, 0.03}}, Box(2, {-2, 2})));
        // Melnikov's method gives p = −6s²/25, to the order of s³.
        QVERIFY(liesOn(pointsOn(found, Homoclinic), {-0.1, 0}, 5e-5, [](double s) { return -6 * s * s / 25; }));
        const DoubleZeroForm form = must(onlyPoint(found, BogdanovTakens).coefficients.doubleZero);
        VERIFY_NEAR(form.a, 1, 1e-5);
        VERIFY_NEAR(form.b, -1, 1e-5);
    }

    void curvesOfCyclesLieWhereTheirClosedFormsSay() {
        const Rectangle spans{{-0.1, 0.1}, {-0.25, 0.25}};
        const auto parabola = [](double s) { return s * s; };
        for (const auto& [text, type, dimension] :
             {std::tuple{twistedCycle("p - s^2"), PeriodDoubling, 3},
              {radial("1 - q") + "\nk = p - s^2 + q - 1 - u^2 - v^2\nu' = k u - 0.3 v\nv' = 0.3 u + k v", Torus, 4},
              {radial("1 - q") + "\nz' = z (p - s^2 + x + q - 1 - z)", CycleBranchPoint, 3},
              {"x' = 1 - x^2 - 2 y\ny' = y (2 x + (1 - x^2 - y) (1 + 3 y) + p - s^2)", Heteroclinic, 2},
              {"g = 1 - x^2 - y^2; w = 1 + p - s^2 - y\nx' = x g - y w\ny' = y g + x w", SaddleNodeOnCycle, 2}})
            QVERIFY2(liesOn(pointsOn(findBifurcationCurves(planeOf(text, spans, Box(dimension, {-2, 2}))), type),
                            spans.y, 2e-4, parabola),
                     text.c_str());
    }

    void aSecondCrossingOnAHopfCurveIsMarked() {
        const Rectangle spans{{-0.5, 0.6}, {-0.4, 0.7}};
        const BifurcationCurves zero =
            findBifurcationCurves(planeOf(radial("p + z - q") + "\nz' = s - z^2 - q", spans, Box(3, {-2, 2})));
        VERIFY_NEAR(length(onlyPoint(zero, ZeroHopf).parameters), 0, 1e-6);
        const BifurcationCurves pair = findBifurcationCurves(planeOf(
            radial("p - q") + "\nk = s - u^2 - v^2 - q/2\nu' = k u - 0.3 v\nv' = 0.3 u + k v", spans, Box(4, {-2, 2})));
        VERIFY_NEAR(length(onlyPoint(pair, HopfHopf).parameters), 0, 1e-6);
    }

    void theLineWhereTwoRootsOfOneRateCrossIsFollowed() {
        const BifurcationCurves found =
            findBifurcationCurves(planeOf("x' = x ((x - p) (s - x) - y)\ny' = y (x - 5)", {{0.2, 3}, {0.5, 2}}, {}));
        QVERIFY(found.unfinished.empty());
        QVERIFY(liesOn(pointsOn(found, Transcritical), {0.5, 2}, 1e-7, [](double s) { return s; }));
    }

    void eachRegionOfBazykinsMapHasTheAttractorsThatOrbitsFind() {
        const std::string rates = "x' = x - x y/(1 + p x) - x^2/100\ny' = -y + x y/(1 + p x) - s y^2";
        const Variation plane = planeOf(rates, {{0.01, 0.98}, {0.0005, 0.5}}, {});
        const BifurcationCurves curves = findBifurcationCurves(plane);
        for (const BifurcationType type : {Fold, Hopf, Homoclinic, SaddleNodeOnCycle, CycleFold})
            QVERIFY(!pointsOn(curves, type).empty());
        QVERIFY(pointsOn(curves, Heteroclinic).empty());
        const Regimes found = findRegimes(plane, std::nullopt, 2, &curves);
        QVERIFY(found.regions.size() >= 6);
        for (const auto& [regime, at] : found.regions) {
            std::vector<InitialValue> starts;
            for (const double prey : {1.0, 3.0, 10.0, 90.0})
                for (const double predators : {1.0, 2.0, 8.0})
                    starts.push_back({{prey, predators}, 0, 4000});
            std::set<long> rests;
            std::set<long> peaks;
            for (const Trajectory& orbit : integrate(
                     systemOf(rates + QString("\np = %1; s = %2").arg(at.x).arg(at.y).toStdString()), starts, {})) {
                Range late{orbit.endState()[0], orbit.endState()[0]};
                for (int time = 0; time < 20'000; ++time)
                    late = late.including(orbit.stateAt(4000 - 0.02 * time)[0]);
                (late.width() < 1e-3 ? rests : peaks).insert(std::lround(3 * std::log(late.high)));
            }
            QCOMPARE(found.regimes[regime].stable.size(), rests.size());
            QCOMPARE(found.regimes[regime].stableCycles, peaks.size());
        }
    }
};

const bool mapTest = registerSuite<MapTest>();

} // namespace phaselab::test

#include "map_test.moc"

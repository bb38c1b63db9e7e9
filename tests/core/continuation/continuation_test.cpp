#include "core/continuation/bifurcation_curves.h"
#include "core/continuation/regimes.h"
#include "core/figure/regions.h"
#include "tests/support/diagrams.h"
#include "tests/support/suite.h"

#include <numbers>

namespace phaselab::test {
namespace {

const Box square{{-2, 2}, {-2, 2}};

} // namespace

class ContinuationTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void normalFormsAreToldApart() {
        for (const auto& [rate, type, criticality] :
             {std::tuple<const char*, BifurcationType, std::optional<Criticality>>{"p - x^2", Fold, std::nullopt},
              {"p x - x^2", Transcritical, std::nullopt},
              {"p x - x^3", Pitchfork, Criticality::Supercritical},
              {"p (x - 0.3) + (x - 0.3)^3", Pitchfork, Criticality::Subcritical},
              {"sin(p x) - x^2", Transcritical, std::nullopt},
              {"(1 + p) tanh(x) - x", Pitchfork, Criticality::Supercritical},
              {"p x", Degenerate, std::nullopt}}) {
            const Diagram diagram = diagramOf(std::string("x' = ") + rate, {-0.7, 0.9}, {{-1, 1}});
            QVERIFY2(diagram.points.size() == 1 && diagram.points[0].type == type &&
                         diagram.points[0].criticality == criticality,
                     rate);
            VERIFY_NEAR(diagram.points[0].parameter, 0, 1e-7);
        }
    }

    void aCoefficientThatVanishesWithTheParameterDecidesNothing() {
        // At the critical value every point is at rest, so no second branch crosses.
        for (const char* rate : {"p x (1 - x)", "p x (1 - x^2)", "(p - 0.3) sin(3 x)", "(3 p - 1) (exp(x) - 2)"}) {
            const Diagram diagram = diagramOf(std::string("x' = ") + rate, {-0.7, 0.9}, {{-2, 2}});
            QVERIFY2(!diagram.points.empty(), rate);
            for (const SpecialPoint& point : diagram.points)
                QVERIFY2(point.type == Degenerate, rate);
        }
        // At the critical value these oscillators are linear, and their cycle is born with amplitude 2.
        for (const char* text : {"x' = y\ny' = p (1 - x^2) y - x", "x' = y - (3 p - 1) (x^3/3 - x)\ny' = -x"}) {
            const Diagram diagram = diagramOf(text, {-0.7, 0.9}, Box(2, {-4, 4}));
            // There it crosses the family of circles.
            QCOMPARE(diagram.points.size(), 2);
            QCOMPARE(std::ranges::count(diagram.points, CycleBranchPoint, &SpecialPoint::type), 1);
            const auto hopf = std::ranges::find(diagram.points, Hopf, &SpecialPoint::type);
            QVERIFY2(hopf != diagram.points.end() && hopf->criticality == Criticality::Degenerate, text);
        }
    }

    void aSmallCoefficientStillDecides() {
        QCOMPARE(diagramOf("x' = p x - 1e-6 x^2", {-0.7, 0.9}, {{-1, 1}}).points.at(0).type, Transcritical);
        const Diagram diagram = diagramOf(radial("p - 1e-12 q"), {-0.7, 0.9}, square);
        VERIFY_NEAR(must(diagram.points.at(0).firstLyapunov), -2e-12, 1e-15);
    }

    void aZeroEigenvalueSpoilsAHopfPoint() {
        // The trace and the determinant vanish together, so nothing oscillates.
        for (const SpecialPoint& point : diagramOf("x' = y\ny' = -p x - p y + x^2", {-0.7, 0.9}, square).points)
            QVERIFY(point.type != Hopf || std::abs(point.parameter) > 1e-3);
        const Diagram diagram =
            diagramOf("x' = p x - y + x z\ny' = x + p y\nz' = p z + x^2 + y^2 - z^2", {-0.7, 0.9}, Box(3, {-2, 2}));
        QVERIFY(std::ranges::count(diagram.points, Hopf, &SpecialPoint::type) > 0);
        for (const SpecialPoint& point : diagram.points)
            QVERIFY(point.type != Hopf || std::abs(point.parameter) > 1e-3 ||
                    point.criticality == Criticality::Degenerate);
    }

    void aTinyIsolaIsFound() {
        const Diagram diagram = diagramOf("x' = 1e-6 - (x - 0.3)^2 - (p - 0.2)^2", {-1, 1}, {{-1, 1}});
        QCOMPARE(diagram.points.size(), 2);
        VERIFY_NEAR(diagram.points[0].parameter, 0.199, 1e-8);
        VERIFY_NEAR(diagram.points[1].parameter, 0.201, 1e-8);
    }

    void twoHopfPointsWithinOneStepAreBothFound() {
        const Diagram diagram = diagramOf(radial("1e-6 - (p - 0.3)^2 - q"), {-1, 1}, square);
        QCOMPARE(diagram.points.size(), 2);
        VERIFY_NEAR(diagram.points[1].parameter, 0.301, 1e-8);
        // For an eigenvector of length 1, r' = −r³ has the coefficient −2.
        VERIFY_NEAR(must(diagram.points[0].firstLyapunov), -2, 1e-8);
    }

    void cyclesFollowTheirClosedFormThroughAFold() {
        const Diagram diagram = diagramOf(radial("p + q - q^2"), {-1, 0.5}, square);
        QCOMPARE(diagram.points.size(), 2);
        QCOMPARE(diagram.points[0].type, CycleFold);
        VERIFY_NEAR(diagram.points[0].parameter, -0.25, 1e-7);
        QCOMPARE(diagram.branches.size(), 2);
        for (const auto& [parameter, extent, stability, period, state, turns] : diagram.branches[1].points) {
            const double q = extent[0].high * extent[0].high;
            VERIFY_NEAR(parameter, q * q - q, 1e-4);
            QVERIFY(std::abs(q - 0.5) < 0.05 || (stability == Stability::Stable) == (q > 0.5));
        }
    }

    void anIsolaOfCyclesIsFoundBySearch() {
        const Diagram diagram = diagramOf(radial("0.25 - (q - 1)^2 - p^2"), {-1, 1}, square);
        QCOMPARE(diagram.points.size(), 2);
        VERIFY_NEAR(diagram.points[1].parameter, 0.5, 1e-6);
        QCOMPARE(diagram.branches.size(), 2);
        QVERIFY(diagram.branches[1].unfinished.empty());
    }

    void aTorusPointIsLocated() {
        const Diagram diagram = diagramOf(radial("p - q") + "\nu' = (q - 0.5) u - 0.3 v\nv' = 0.3 u + (q - 0.5) v",
                                          {-0.2, 1}, Box(4, {-2, 2}));
        const auto torus = std::ranges::find(diagram.points, Torus, &SpecialPoint::type);
        QVERIFY(torus != diagram.points.end());
        VERIFY_NEAR(torus->parameter, 0.5, 1e-6);
    }

    void aHopfCurveEndsOnAFoldCurveAtABogdanovTakensPoint() {
        // Folds lie on 4p = s², and Hopf points on p = 0 for s < 0.
        const BifurcationCurves found =
            findBifurcationCurves({must(compile("x' = y\ny' = p + s x + x^2 - x y\np = 0; s = 0")),
                                   {},
                                   {{"p", {-0.4, 0.5}}, {"s", {-1, 0.9}}},
                                   square});
        QVERIFY(found.points.size() == 1 && found.points[0].type == BogdanovTakens);
        VERIFY_NEAR(length(found.points[0].parameters), 0, 1e-6);
        for (const BifurcationType type : {Fold, Hopf})
            QVERIFY(std::ranges::count(found.curves, type, &BifurcationCurves::Curve::type) > 0);
        for (const auto& [type, criticality, points] : found.curves)
            for (const auto [p, s] : points)
                QVERIFY(type == Fold ? std::abs(4 * p - s * s) < 1e-6
                                     : (type == Hopf ? std::abs(p) : p) < 1e-6 && s < 1e-6);
    }

    void aCycleEndsInItsHomoclinicLoop() {
        // The level H = p attracts, and H = 0 is the loop of the saddle.
        const Diagram diagram =
            diagramOf("x' = y\ny' = x - x^2 - y (H - p)\nH = y^2/2 - x^2/2 + x^3/3", {-0.3, 0.1}, square);
        QCOMPARE(diagram.points.size(), 2);
        VERIFY_NEAR(diagram.points[0].parameter, -1.0 / 6, 1e-9);
        QCOMPARE(diagram.points[1].type, Homoclinic);
        VERIFY_NEAR(diagram.points[1].parameter, 0, 1e-5);
    }

    void aCentreHasAFamilyOfCyclesAndNoLoop() {
        // Each conserves a quantity at p = 0, and has no cycle elsewhere.
        for (const auto& [text, box] : {std::pair{"x' = x (1 - y - p x)\ny' = y (x - 1)", Box(2, {0, 5})},
                                        {"x' = y\ny' = -sin(x) - p y", square},
                                        {"x' = y\ny' = -x - x^3 - p y", square},
                                        {"x' = y\ny' = -sin(x) - p y\nz' = x - z", Box(3, {-2, 2})}}) {
            const Diagram diagram = diagramOf(text, {-0.5, 0.7}, box);
            QVERIFY2(diagram.points.size() == 1 && diagram.points[0].criticality == Criticality::Degenerate, text);
            QVERIFY2(toText(diagram.branches.back().unfinished.at(0)).find("family") != std::string::npos, text);
        }
    }

    void aReasonThatBranchesShareIsGivenOnce() {
        const Diagram diagram = diagramOf("x' = y\ny' = x - x^3 - p y", {-0.5, 0.7}, square);
        QCOMPARE(std::ranges::count(diagram.points, Hopf, &SpecialPoint::type), 2);
        QCOMPARE(diagram.unfinished().size(), 1);
    }

    void aBranchOfCentresHasNoHopfPointAndNoStability() {
        for (const Box& box : {Box(2, {0.1, 5}), Box(2, {-20, 20}), Box(2, {0, 300})}) {
            const Diagram diagram = diagramOf("x' = x (1 - y)\ny' = y (x - p)", {0.5, 2}, box);
            QVERIFY(diagram.points.empty());
            for (const Branch& branch : diagram.branches)
                for (const BranchPoint& point : branch.points)
                    QVERIFY(point.extent[0].low < 0.1 || point.stability == Stability::Undecided);
        }
    }

    void aCycleThatSlowsDownBesideAFocusIsNotHomoclinic() {
        // The axes are invariant and are the saddle's separatrices, so it has no loop.
        const Diagram diagram =
            diagramOf("x' = x (1 - x/5) - y x/(1 + x)\ny' = y (x/(1 + x) - p)", {-0.3, 0.9}, Box(2, {0, 9}));
        QCOMPARE(std::ranges::count(diagram.points, Hopf, &SpecialPoint::type), 1);
        QCOMPARE(std::ranges::count(diagram.points, Homoclinic, &SpecialPoint::type), 0);
    }

    void cyclesAreFollowedFromADegenerateHopfPoint() {
        const Diagram diagram = diagramOf(radial("p - q^2"), {-0.5, 1}, square);
        QVERIFY(diagram.branches.size() == 2 && diagram.branches[1].unfinished.empty());
        for (const BranchPoint& point : diagram.branches[1].points)
            VERIFY_NEAR(point.parameter, std::pow(point.extent[0].high, 4), 1e-4);
    }

    void aLoopThroughTwoEquilibriaIsNotHomoclinic() {
        // The cycle grows into the axes, through the origin and (p, 0).
        const Diagram diagram =
            diagramOf("x' = x (1 - x/p) - y sqrt(x)\ny' = y (sqrt(x) - 1)/2", {2, 5}, {{0, 5}, {0, 2}});
        QCOMPARE(diagram.points.size(), 2);
        QCOMPARE(diagram.points[1].type, Heteroclinic);
        QCOMPARE(diagram.points[1].saddles.size(), 2);
    }

    void aMapHasItsCurvesAndPoints() {
        const auto mapOf = [](const std::string& text, const Box& box) {
            return findBifurcationCurves(
                {must(compile(text + "\np = 0; s = 0")), {}, {{"p", {-1, 1}}, {"s", {-0.8, 1}}}, box});
        };
        const BifurcationCurves cusp = mapOf("x' = p + s x - x^3", {{-2, 2}});
        QVERIFY(cusp.curves.size() == 1 && cusp.points.size() == 1 && cusp.points[0].type == Cusp);
        for (const auto [p, s] : cusp.curves[0].points)
            VERIFY_NEAR(27 * p * p, 4 * s * s * s, 1e-9);
        const BifurcationCurves bautin = mapOf(radial("p - s/2 + (s - 0.2) q - q^2"), square);
        QVERIFY(bautin.points.size() == 1 && bautin.points[0].type == Bautin);
        VERIFY_NEAR(length(bautin.points[0].parameters - Point{0.1, 0.2}), 0, 1e-7);
    }

    void regionsHaveTheirAreas() {
        // The equilibrium 1/(s − p) is stable where it is positive, and leaves for infinity on the diagonal.
        const Variation variation{must(compile("x' = x (1 + (p - s) x)\np = 0; s = 1")),
                                  {},
                                  {{"p", {0, 1}}, {"s", {0, 2}}},
                                  {{0, infinity}},
                                  true};
        const Regimes found = findRegimes(variation, Support{true}, 2);
        const auto side = static_cast<double>(found.side);
        double area = 0;
        for (std::size_t cell = 0; cell < found.cells.size(); ++cell) {
            const bool isStable = !found.regimes[found.cells[cell]].stable.empty();
            area += isStable ? 2 / (side * side) : 0;
            const Point at = cellCentre(cell, found.side);
            QVERIFY(isStable == (2 * at.y > at.x) || std::abs(2 * at.y - at.x) < 2 / side);
        }
        VERIFY_NEAR(area, 1.5, 0.02);
    }
};

const bool continuationTest = registerSuite<ContinuationTest>();

} // namespace phaselab::test

#include "continuation_test.moc"

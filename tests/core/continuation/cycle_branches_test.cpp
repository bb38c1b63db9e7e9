#include "core/analysis/cycles/cycles.h"
#include "tests/support/diagrams.h"
#include "tests/support/suite.h"

#include <numbers>

namespace phaselab::test {

class CycleBranchesTest : public QObject {
    Q_OBJECT

    static std::vector<SpecialPoint> pointsOf(const Diagram& diagram, BifurcationType type) {
        std::vector<SpecialPoint> points = diagram.points;
        std::erase_if(points, [&](const SpecialPoint& point) { return point.type != type; });
        return points;
    }

    static inline const std::string roessler = "x' = -y - z\ny' = x + y/5\nz' = 1/5 + z (x - p)";

private Q_SLOTS:
    void aBranchBetweenTwoHopfPointsIsFollowedOnce() {
        const Diagram diagram = diagramOf(radial("1/4 - p^2 - q"), {-1, 1}, Box(2, {-2, 2}));
        QVERIFY(diagram.branches.size() == 2 && diagram.unfinished().empty());
        QCOMPARE(diagram.cyclesAt(0.123).size(), 1);
        VERIFY_NEAR(diagram.branches[1].points.back().parameter, 0.5, 1e-9);
    }

    void twoFoldsBesideACuspAreBothFound() {
        // p = u³ − 3e-4·u for u = q − 1, which turns at u = ±0.01.
        const auto folds =
            pointsOf(diagramOf(radial("p - (q - 1)^3 + 3e-4 (q - 1)"), {-1.5, 1}, Box(2, {-2, 2})), CycleFold);
        QCOMPARE(folds.size(), 2);
        VERIFY_NEAR(folds[1].parameter, 2e-6, 1e-8);
    }

    void aDoublingHasItsBranchAndItsCriticality() {
        for (const double sign : {1.0, -1.0}) {
            const std::string saturation = std::to_string(sign) + " (u^2 + z^2) + 2 (u^2 + z^2)^2";
            const Diagram diagram = diagramOf(twistedCycle("p", saturation), {-0.05, 0.1}, Box(3, {-2, 2}));
            const auto doublings = pointsOf(diagram, PeriodDoubling);
            QCOMPARE(doublings.size(), 1);
            VERIFY_NEAR(doublings[0].parameter, 0, 1e-6);
            VERIFY_NEAR(must(doublings[0].period), 2 * std::numbers::pi, 1e-6);
            QCOMPARE(doublings[0].criticality, sign > 0 ? Criticality::Supercritical : Criticality::Subcritical);
            // The doubled cycle keeps the distance from the circle at which the saturation is p.
            const Cycle& doubled = *diagram.cyclesAt(sign * 0.03).at(1).to;
            const double squared = std::pow(doubled.extent()[2].high, 2);
            VERIFY_NEAR(doubled.period(), 4 * std::numbers::pi, 1e-6);
            VERIFY_NEAR(doubled.loop.parameters[0], sign * squared + 2 * squared * squared, 1e-5);
        }
    }

    void aSupercriticalDoublingHasNoFoldBesideIt() {
        // Tanabe and Namba's intraguild predation.
        const Diagram diagram =
            diagramOf("x' = x (5 - 0.4 x - y - p z)\ny' = y (x - z - 1)\nz' = z (x/10 + y - 1.2)", {6, 7}, {});
        QCOMPARE(diagram.points.size(), 1);
        QCOMPARE(diagram.points[0].criticality, Criticality::Supercritical);
    }

    void aCascadeGoesFurtherWithMoreEffort() {
        const Box box{{-12, 12}, {-12, 12}, {0, 30}};
        const Diagram first = diagramOf(roessler, {2, 4.202}, box);
        QVERIFY(first.canGoOn && first.unfollowed == 1);
        QCOMPARE(pointsOf(first, PeriodDoubling).size(), 4);
        const auto at =
            mapped(pointsOf(diagramOf(roessler, {2, 4.202}, box, 2), PeriodDoubling), &SpecialPoint::parameter);
        QCOMPARE(at.size(), 5);
        // Feigenbaum's constant.
        VERIFY_NEAR((at[3] - at[2]) / (at[4] - at[3]), 4.669, 0.05);
    }

    void aTorusPointHasItsCriticality() {
        for (const char* sign : {"-", "+"}) {
            const auto tori = pointsOf(diagramOf(radial("p - q") + "\nk = q - 0.5 " + sign +
                                                     " (u^2 + v^2)\nu' = k u - 0.3 v\nv' = 0.3 u + k v",
                                                 {-0.2, 1}, Box(4, {-2, 2})),
                                       Torus);
            QCOMPARE(tori.at(0).criticality, *sign == '-' ? Criticality::Supercritical : Criticality::Subcritical);
        }
    }

    void aPredatorInvadesACycleWhereItsMeanGrowthIsZero() {
        // Lifted into the orthant, the cycle has ln a = cos t, whose square has the mean 1/2.
        const std::string text = "x = ln(a); y = ln(b); g = 1 - x^2 - y^2\n"
                                 "a' = a (g x - y)\nb' = b (g y + x)\nc' = c (x^2 - p - c)";
        const Diagram diagram = diagramOf(text, {0.1, 1}, {});
        QCOMPARE(diagram.points.size(), 1);
        QCOMPARE(diagram.points[0].type, CycleBranchPoint);
        VERIFY_NEAR(diagram.points[0].parameter, 0.5, 1e-6);
        QVERIFY(diagram.unfinished().empty());
        QVERIFY(diagram.cyclesAt(0.31).size() == 2 && diagram.cyclesAt(0.71).size() == 1);
    }

    void anInvaderThatSwingsOverManyDecadesIsJudgedByItsMean() {
        // When rare, c goes as exp(100 sin t), and the pair that feed each other as exp(20 sin t).
        const std::string cycle = "x = ln(a); y = ln(b); g = 1 - x^2 - y^2\na' = a (g x - y)\nb' = b (g y + x)\n";
        for (const char* invader :
             {"c' = c (100 x + 0.8 x^2 - p - c)", "k = 20 x + 0.8 x^2 - p - c - 1\nc' = k c + d\nd' = k d + c"}) {
            const Diagram diagram = diagramOf(cycle + invader, {0.3, 0.5}, {});
            QVERIFY2(diagram.points.size() == 1 && diagram.points[0].type == CycleBranchPoint, invader);
            VERIFY_NEAR(diagram.points[0].parameter, 0.4, 2e-5);
            QVERIFY2(diagram.unfinished().empty(), invader);
        }
    }

    void aSymmetryBreaksIntoTwoMirrorCycles() {
        const Diagram diagram = diagramOf(radial("1 - q") + "\nz' = z (p + x - z^2)", {-0.5, 0.5}, Box(3, {-3, 3}));
        QCOMPARE(pointsOf(diagram, CycleBranchPoint).size(), 1);
        QVERIFY(pointsOf(diagram, CycleFold).empty());
        QCOMPARE(diagram.cyclesAt(0.2).size(), 3);
    }

    void aFoldBesideABranchPointIsKept() {
        // The branch is p = (q − 1)², and z grows where q > 1.01.
        const Diagram diagram =
            diagramOf(radial("p - (q - 1)^2") + "\nz' = z (q - 1.01 - z^2)", {-0.5, 0.5}, Box(3, {-2, 2}));
        VERIFY_NEAR(pointsOf(diagram, CycleFold).at(0).parameter, 0, 1e-7);
        VERIFY_NEAR(pointsOf(diagram, CycleBranchPoint).at(0).parameter, 1e-4, 1e-7);
    }

    void aCanardIsFollowedThrough() {
        // Van der Pol's canard lies at 1 − ε/8 − 3ε²/32, to the order of ε³.
        for (const double small : {0.02, 0.002}) {
            const Diagram diagram = diagramOf("x' = y - x^3/3 + x\ny' = " + std::to_string(small) + " (p - x)",
                                              {0.8, 1.1}, Box(2, {-3, 3}));
            QVERIFY(diagram.points.size() == 1 && diagram.unfinished().empty());
            const std::vector<BranchPoint>& cycles = diagram.branches.at(1).points;
            const auto halfGrown =
                std::ranges::find_if(cycles, [](const BranchPoint& one) { return one.extent[0].low < -0.5; });
            VERIFY_NEAR(halfGrown->parameter, 1 - small / 8 - 3 * small * small / 32, small * small * small + 1e-7);
            QCOMPARE(cycles.back().parameter, 0.8);
        }
    }

    // The saddle's eigenvalues are real, so the branch goes straight into the loop (Sparrow, 1982).
    void lorenzCyclesDoNotFoldOnTheWayIntoTheirLoop() {
        const Diagram diagram =
            diagramOf("x' = 10 (y - x)\ny' = x (p - z) - y\nz' = x y - 8 z/3", {0.5, 30}, Box(3, {-60, 60}));
        VERIFY_NEAR(pointsOf(diagram, Homoclinic).at(0).parameter, 13.926557, 1e-4);
        QVERIFY(pointsOf(diagram, CycleFold).empty());
    }

    void aCanardPastTwoSaddlesIsNoLoop() {
        // The origin's separatrices are the axes, and the one that leads into it comes from infinity.
        const Diagram diagram =
            diagramOf("x' = x - x y/(1 + p x) - x^2/100\ny' = -y + x y/(1 + p x) - y^2/500", {0.8, 1}, {});
        QVERIFY(pointsOf(diagram, Heteroclinic).empty() && diagram.unfinished().empty());
        QCOMPARE(diagram.cyclesAt(0.85).size(), 1);
    }

    void aLoopOfTwoSaddlesIsHeteroclinic() {
        // The level H = p attracts, and H = 1/4 joins the saddles at x = ±1.
        const Diagram diagram =
            diagramOf("x' = y\ny' = x^3 - x - y (H - p)\nH = y^2/2 + x^2/2 - x^4/4", {-0.1, 0.4}, Box(2, {-2, 2}));
        const auto loops = pointsOf(diagram, Heteroclinic);
        QVERIFY(loops.size() == 1 && loops[0].saddles.size() == 2);
        VERIFY_NEAR(loops[0].parameter, 0.25, 1e-6);
    }

    void aSaddleNodeOnTheCycleIsNamed() {
        const Diagram diagram =
            diagramOf("g = 1 - x^2 - y^2\nx' = x g - y (p - y)\ny' = y g + x (p - y)", {0.5, 2}, Box(2, {-2, 2}));
        VERIFY_NEAR(pointsOf(diagram, SaddleNodeOnCycle).at(0).parameter, 1, 1e-9);
        QVERIFY(pointsOf(diagram, Homoclinic).empty() && diagram.unfinished().empty());
    }

    void aNarrowSpanGivesWhatAWideOneDoesThere() {
        // Its three cycles are joined only by folds that lie outside the narrow spans.
        const std::string text = radial("p - 1 - (q - 1)^3 + (q - 1)/4") + "\nz' = x - z";
        for (const Range span : {Range{0, 2}, {0.99, 1.02}, {1.01, 1.010001}})
            QCOMPARE(diagramOf(text, span, Box(3, {-2, 2})).cyclesAt(1.0100005).size(), 3);
    }

    void theSearchIsLedToBothMirrorSaddleCycles() {
        const std::string lorenz = "x' = 10 (y - x)\ny' = p x - y - x z\nz' = x y - 8 z/3";
        const Box box(3, {-50, 50});
        const Flow flow(systemOf(lorenz + "\np = 15"));
        const Cycles found = findCycles(flow, findEquilibria(flow, box), box, Quality::Final, {},
                                        {diagramOf(lorenz, {10, 30}, box).cyclesAt(15)});
        QCOMPARE(found.isolated.size(), 2);
        VERIFY_NEAR(found.isolated[0].extent()[0].high, -found.isolated[1].extent()[0].low, 1e-5);
    }

    void aSmallMultiplierKeepsItsDigitsBesideAHugeOne() {
        // The axes u and v are mixed with the radius, so that no entry of the monodromy is 0.
        const Diagram diagram = diagramOf(radial("p - q") + "\nu' = 4.25 u + 4.75 v + q - p\nv' = 4.75 u + 4.25 v",
                                          {-0.1, 0.3}, Box(4, {-2, 2}));
        const Cycle& cycle = *diagram.cyclesAt(0.2).at(0).to;
        VERIFY_NEAR(std::log(cycle.multipliers.at(0).real()), 18 * std::numbers::pi, 0.05);
        VERIFY_NEAR(std::log(cycle.multipliers.at(2).real()), -std::numbers::pi, 1e-5);
    }
};

const bool cycleBranchesTest = registerSuite<CycleBranchesTest>();

} // namespace phaselab::test

#include "cycle_branches_test.moc"

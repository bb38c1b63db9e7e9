#include "core/findings/equilibria_finding.h"
#include "core/findings/regime_table.h"
#include "tests/support/suite.h"
#include "tests/support/unframed.h"

#include <numbers>

namespace phaselab::test {
namespace {

using enum BifurcationType;

const std::string hostAndVector = "S' = 10 - b S W/(S + I + R) - S/100\n"
                                  "I' = b S W/(S + I + R) - I/4\n"
                                  "R' = 0.24 I - R/100\n"
                                  "V' = 500 - b V I/(S + I + R) - V/10\n"
                                  "W' = b V I/(S + I + R) - W/10\n"
                                  "b = 0.2";

const std::string ratioDependent = "x' = x (1 - x) - a x y/(x + y)\ny' = y (x/(x + y) - 0.5)\na = ";

} // namespace

/// Models with no range, or with one that does not suit them.
class UnframedTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aCanardBesideAnAxisIsNoHomoclinicLoop() {
        Typed typed("x' = x (1 - x) - x y/(x + c)\ny' = 0.08 y (1 - y/(x + 0.1))\npar c = 0.2");
        QCOMPARE(std::ranges::count(typed.diagram("c", {0, 1}).points, Homoclinic, &SpecialPoint::type), 0);
    }

    void aZeroThatShrinksOntoTheOriginIsNoSecondSingularPoint() {
        Typed typed("x' = x (1 - x) (x + 0.1) - x y\ny' = 0.1 (x + 0.1) (x - y) y/x");
        for (const SingularPoint& point : typed.equilibria().found->singular)
            QCOMPARE(point.state, (State{0, 0}));
    }

    void theRangeHoldsAnOutbreakFarAboveItsStart() {
        Typed typed("T' = -2.7e-5 T V\nI' = 2.7e-5 T V - 4 I\nV' = 0.012 I - 3 V\ninit T = 4e8, I = 0, V = 0.093");
        QVERIFY(typed.scene().range()[2].contains(4.2e5));
    }

    void aSteepRepressionHasOnlyItsTrueEquilibrium() {
        for (const double power : {8.0, 10.0, 13.5, 40.0}) {
            const auto found = Typed("x' = 1/(1 + x^" + exactText(power) + ") - 0.001 x").equilibria().found;
            QCOMPARE(found->isolated.size(), 1);
            const double x = found->isolated[0].state[0];
            VERIFY_NEAR(x * (1 + std::pow(x, power)), 1000, 1e-9);
            QVERIFY(found->isolated[0].evidence == Evidence::Proved && found->everywhere);
        }
    }

    void aModelThatEliminatesOnePopulationIsStillOneOfPopulations() {
        const std::string seirs =
            "E' = 0.5 (N - E - I - R) I/N - 0.2 E\nI' = 0.2 E - 0.1 I\nR' = 0.1 I - 0.01 R\nN = 1e6";
        QVERIFY(Typed(seirs).equilibria().populations);
        QVERIFY(!Typed("v' = v - v^3/3 + 2 (0.5 - w)\nw' = 0.08 (v + 0.7 - 0.8 w)").equilibria().populations);
    }

    void slowEigenvaluesKeepTheirDigitsBesideAFastOne() {
        // z follows x at once, and leaves the rotation x' = a x − y, y' = x + a y.
        Typed typed("x' = a z - y\ny' = z + a y\nz' = 1e15 (x - z)\na = 1e-6");
        const Complex slow = typed.equilibria().found->isolated.at(0).linear.eigenvalues.front();
        VERIFY_NEAR(slow.real(), 1e-6, 1e-13);
        const Diagram diagram = typed.diagram("a", {-1, 0.7});
        QVERIFY(diagram.points.size() == 1 && diagram.points[0].type == Hopf);
        VERIFY_NEAR(diagram.points[0].parameter, 0, 1e-9);
    }

    void aBranchOverManyDecadesIsTracedOnce() {
        const Diagram diagram = Typed("x' = a - x^3\ny' = 1/(1 + x) - y\na = 1").diagram("a", {1e-6, 1e6});
        QCOMPARE(diagram.branches.size(), 1);
    }

    void aSinkAndASourceStayApart() {
        const auto found = Typed("x' = x^2 - 2 x + 1 - 1e-18").equilibria().found;
        QCOMPARE(found->isolated.size(), 2);
        VERIFY_NEAR(found->isolated[1].state[0] - found->isolated[0].state[0], 2e-9, 1e-15);
        QVERIFY(found->isolated[0].linear.stability == Stability::Stable &&
                found->isolated[1].linear.stability == Stability::Unstable);
    }

    void algebraSeparatesZerosThatShareACoordinate() {
        const auto found = Typed("x' = x^2 - 2\ny' = y^2 - 3 - z\nz' = -z").equilibria().found;
        QVERIFY(found->isolated.size() == 4 && found->everywhere);
        for (const Equilibrium& one : found->isolated)
            VERIFY_NEAR(std::abs(one.state[0] * one.state[1]), std::sqrt(6), 1e-14);
    }

    void aStandardIncidenceHidesNoEquilibrium() {
        // The second incidence is no fraction, so it is Newton's method on the faces that finds these.
        for (const std::string& text :
             {hostAndVector, "b = 0.2 exp(-I/1e9)\n" + hostAndVector.substr(0, hostAndVector.rfind('\n'))}) {
            const NamedEquilibria named = Typed(text).equilibria();
            QCOMPARE(named.names.size(), 2);
            QVERIFY(named.found->isolated[1].state == (State{1000, 0, 0, 5000, 0}));
            // With R₀² = 8, I = (R₀² − 1)/(R₀² (1/40) + 0.002).
            VERIFY_NEAR(named.found->isolated[0].state[1], 7 / 0.202, 1e-5);
            QVERIFY(named.names[0] == "E*" && named.found->isolated[0].linear.stability == Stability::Stable);
        }
        const Diagram diagram = Typed(hostAndVector).diagram("b", {0, 1});
        QVERIFY(diagram.points.size() == 1 && diagram.points[0].type == Transcritical && diagram.unfinished().empty());
        VERIFY_NEAR(diagram.points[0].parameter, 0.2 / std::sqrt(8), 1e-8);
    }

    void negativeEquilibriaSetNoRange() {
        Typed allee("N' = N (1 - N)(N - 0.2) - N P/(1 + N)\nP' = N P/(1 + N) - 0.4 P - 0.1 P^2");
        const NamedEquilibria named = allee.equilibria();
        QVERIFY(named.box[1].low == 0 && named.box[1].high < 1 && named.found->everywhere);
        QVERIFY(!named.found->outside.empty() && std::ranges::count(named.names, "E*") == 1);
        QVERIFY(toText(remarksOn(named).front()).find("negative") != std::string::npos);
    }

    void aCompleteRangeIsNotTheWholeDomain() {
        for (const char* rate : {"x (1 - x)(1 - x/1e40)", "x (1 - x)(2 - exp(x/1e40))"}) {
            const auto found = Typed(std::string("range x in [0, 2]\nx' = ") + rate).equilibria().found;
            QVERIFY(found->evidence == Evidence::Proved && found->isolated.size() == 2 && !found->everywhere);
        }
        QVERIFY(!Typed("x' = y\ny' = -sin(x)").equilibria().found->everywhere);
    }

    void aCycleIsFoundWhateverTheRange() {
        for (const Range range : {Range{0.9, 1.1}, {0, 6}, {0, 6000}, {-1e9, 1e9}}) {
            Typed typed(enrichment);
            typed.study.values["K"] = 6;
            typed.study.ranges = {{"S", range}, {"T", range}};
            const Cycles cycles = typed.cycles();
            QCOMPARE(cycles.isolated.size(), 1);
            VERIFY_NEAR(cycles.isolated[0].period(), 24.8028737, 1e-5);
        }
    }

    void theRangeFollowsASliderThoughTheFrameStays() {
        Typed typed("x' = x (1 - x/K)\nK = 1");
        typed.study.values["K"] = 1000;
        QVERIFY(typed.scene().extent().box[0].high < 10);
        QCOMPARE(typed.equilibria().found->isolated.back().state[0], 1000);
    }

    void aRatioDependentOriginAttractsOnlyWhenPredatorsAreGreedy() {
        // On the ray y = u x near the origin, both decline once a u/(1 + u) > 1 and u > 1.
        for (const auto& [greed, attracts] : {std::pair{"2.2", true}, {"0.8", false}}) {
            const auto found = Typed(ratioDependent + greed).equilibria().found;
            QVERIFY(found->singular.size() == 1 && found->singular[0].state == State(2));
            QCOMPARE(must(found->singular[0].attracts), attracts);
        }
        Typed greedy(ratioDependent + "2.2");
        const auto basins = greedy.solver(BasinsRequest{.cycles = greedy.scene().cyclesRequest(), .grid = 12});
        QVERIFY(basins->attractors.size() == 1 && basins->shareOf(0) == 1);
        QVERIFY(Typed("x' = 1 - x - x y/(x + y)\ny' = y (x/(x + y) - 0.5)").equilibria().found->singular.empty());
    }

    void theStartSelectsAnEquilibriumByItsTotals() {
        Typed typed(
            "S' = R/10 - b S I/N\nI' = b S I/N - I/5\nR' = I/5 - R/10\nN = S + I + R\nb = 0.5\ninit S = 890, I = 10");
        const Selection selection = must(typed.equilibria().withTotals);
        QCOMPARE(selection.stability, Stability::Stable);
        QVERIFY(selection.state == (State{360, 180, 360}) && selection.others == (std::vector<State>{{900, 0, 0}}));
        const Diagram diagram = typed.diagram("b", {0.1, 1});
        QCOMPARE(diagram.points.size(), 1);
        VERIFY_NEAR(diagram.points[0].parameter, 0.2, 1e-8);
        typed.study.starts.clear();
        QVERIFY(typed.diagram("b", {0.1, 1}).doubt);
    }

    void branchesThatPassCloseDoNotCross() {
        for (const double gap : {1e-3, 1e-5, 1e-9}) {
            const Diagram diagram = Typed("a = 0\nx' = a x - x^2 - " + exactText(gap)).diagram("a", {-1, 1});
            QVERIFY(diagram.points.size() == 2 && diagram.points[0].type == Fold && diagram.points[1].type == Fold);
            VERIFY_NEAR(diagram.points[1].parameter, 2 * std::sqrt(gap), 1e-10);
            QVERIFY(Typed("a = 0\nx' = (a - 0.3) (x - 1) - (x - 1)^2 + " + exactText(gap))
                        .diagram("a", {-0.5, 1})
                        .points.empty());
        }
    }

    void eigenvaluesThatCrossTogetherAreNamedByWhatTheyAre() {
        const Diagram real =
            Typed("x' = x (1 - E - x - y/2)\ny' = 2 y (1 - E - y - x/2)\nE = 0.5").diagram("E", {0, 2});
        QVERIFY(real.points.size() == 1 && real.points[0].type == Degenerate);
        VERIFY_NEAR(real.points[0].parameter, 1, 1e-8);
        const Diagram pairs =
            Typed(radial("p - q") + "\nu' = p u - 2 v\nv' = 2 u + p v\np = -1").diagram("p", {-1, 0.1});
        QVERIFY(pairs.points.at(0).type == Hopf && pairs.points[0].criticality == Criticality::Degenerate);
        VERIFY_NEAR(pairs.points[0].parameter, 0, 1e-8);
    }

    void aChangeOfStabilityAtACornerIsNotPassedOver() {
        const Diagram diagram = Typed("x' = y + if(p > 0.3, 1, -1) x\ny' = -x\np = 0").diagram("p", {0, 1});
        QVERIFY(diagram.points.empty() && !diagram.unfinished().empty());
    }

    void aHopfPointIsSeenBesideAFastDirection() {
        const Diagram diagram =
            Typed("x' = (p/1000) x - z/100 - x^3\ny' = x/100\nz' = 3e9 (y - z)\np = 1").diagram("p", {-1, 1.5});
        QCOMPARE(diagram.points.at(0).type, Hopf);
        VERIFY_NEAR(diagram.points[0].parameter, 0, 1e-6);
        VERIFY_NEAR(must(diagram.points[0].frequency), 0.01, 1e-9);
    }

    void aWiderSpanLosesNoPoint() {
        for (const Range span : {Range{0.5, 6}, {0, 300}, {1e-3, 1e5}}) {
            Typed typed(enrichment.substr(0, enrichment.find("range")));
            typed.study.sliders["K"].span = span;
            const Variation variation = typed.scene().variationOf({typed.study.model->findParameter("K")});
            const auto points = findEquilibriumBranches(variation).points;
            QVERIFY(points.size() == 2 && points[0].type == Transcritical && points[1].type == Hopf);
            VERIFY_NEAR(points[1].parameter, 3, 1e-8);
        }
    }

    void aRegimeEndsWhereItsEquilibriumLeavesForInfinity() {
        Typed typed("x' = x (1 - (p - 1) x)\npar p = 2 in [0, 3]");
        Scene scene = typed.scene();
        const RegimeTable table = must(regimesAlong(scene, typed.study.model->parameters[0]));
        QVERIFY(table.rows.size() == 2 && table.rows[1].types.contains("E*") && !table.rows[0].types.contains("E*"));
        VERIFY_NEAR(must(table.rows[1].span).low, 1, 1e-6);
    }
};

const bool unframedTest = registerSuite<UnframedTest>();

} // namespace phaselab::test

#include "unframed_test.moc"

#include "core/dynamics/forcing.h"
#include "core/study/return_requests.h"
#include "core/study/scheme_map.h"
#include "tests/support/answers.h"
#include "tests/support/suite.h"

#include <numbers>

namespace phaselab::test {
namespace {

using std::numbers::pi;

const std::string logisticMap = "x(n+1) = r x(n) (1 - x(n))\n";

State stateAfter(const ModelPtr& model, double steps) {
    Results results;
    Solver solver(results, Quality::Final);
    const InitialValue start{model->stateOf(model->starts.at(0)), 0, steps};
    return solver(As<Evolution>{{model}})->orbits({&start, 1}, {}, {}).front().endState();
}

Json orbitsUpTo(int period, const std::string& text) {
    return answerTo("cycles", text, {{{"--period", {std::to_string(period)}}}}).at("cycles");
}

Json pointsAlong(const std::string& text, const std::string& key, Range span) {
    return answerTo("bifurcations", text, {}, {{key, span}}).at("points");
}

bool hasPoint(const Json& points, const char* type, double parameter, const Json& criticality = {}) {
    return std::ranges::count_if(points, [&](const Json& one) {
               return one["type"] == type && isAbout(one["parameter"], parameter, 1e-6) &&
                      (criticality.is_null() || one["criticality"] == criticality);
           }) == 1;
}

Expected<double> forcingPeriodIn(const std::string& forcing) {
    return forcingPeriodAt(*must(compile("w = 3; x' = -x + " + forcing)), {});
}

} // namespace

class RecurrenceTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyWayToWriteAStepGivesFibonaccisNumbers() {
        for (const char* text :
             {"x(n+1) = x(n) + y(n); y(n+1) = x(n); init x = 1, y = 1", "x[k+1] = x[k] + x[k-1]; x[0] = 1",
              "x_{t+1} = x_t + x_{t-1}; init x = 1", "x(n+1) = x(n) + x(n-1); init x = 1"})
            QVERIFY2(stateAfter(must(compile(text)), 10).front() == 144, text);
        QVERIFY(!compile("x(n+1) = y; y' = x") && !compile("x(n+1) = x(n+2)"));
    }

    void theLogisticMapHasAsManyOrbitsAsNecklaces() {
        std::map<double, int> counts;
        for (const Json& one : orbitsUpTo(7, logisticMap + "r = 4")) {
            ++counts[one["period"]];
            QVERIFY(one["stability"] == "unstable");
        }
        QVERIFY(counts == (std::map<double, int>{{2, 1}, {3, 2}, {4, 3}, {5, 6}, {6, 9}, {7, 18}}));
    }

    void aMultiplierOfModulusOneIsJudgedByTheNonlinearTerms() {
        for (const auto& [rule, stability] : {std::pair{"x - x^3", "stable"},
                                              {"x + x^3", "unstable"},
                                              {"x + x^2", "unstable"},
                                              {"-x + x^2", "stable"},
                                              {"-x + x^2 - 2 x^3", "unstable"}}) {
            const Json origin =
                answerTo("equilibria", std::string("range x in [-0.3, 0.3]; x(n+1) = ") + rule)["equilibria"].at(0);
            QVERIFY2(origin["type"] == "non-hyperbolic" && origin["stability"] == stability, rule);
        }
    }

    void mapsBifurcateWhereTheirFormulasSay() {
        const Json cascade = pointsAlong(logisticMap + "r = 3", "r", {0.5, 3.5});
        QVERIFY(hasPoint(cascade, "transcritical", 1) && hasPoint(cascade, "period doubling", 3, "supercritical") &&
                hasPoint(cascade, "period doubling", 1 + std::sqrt(6.0)));
        QVERIFY(
            hasPoint(pointsAlong("x(n+1) = r x(n) (1 - x(n-1)); r = 2", "r", {1.5, 2.1}), "torus", 2, "supercritical"));
        QVERIFY(hasPoint(pointsAlong("x(n+1) = x^2 + c; c = 0", "c", {-0.5, 0.5}), "fold", 0.25));
    }

    void aMapThatConservesATotalBifurcatesWithinIt() {
        const Json points = pointsAlong(
            "S(n+1) = S - b S I/100 + I/2; I(n+1) = I + b S I/100 - I/2; b = 1; init S = 99, I = 1", "b", {0.1, 2.8});
        QVERIFY(hasPoint(points, "transcritical", 0.5) && hasPoint(points, "period doubling", 2.5));
    }

    void aMapThatLeapsOutOfTheOrthantKeepsItsNegativeOrbits() {
        QCOMPARE(orbitsUpTo(2, "x(n+1) = 1 - 1.4 x^2 + y; y(n+1) = 0.3 x").size(), 1U);
    }

    void twoCriticalMultipliersGiveNoCriticality() {
        for (const Json& point : pointsAlong("J(n+1) = b A/(1 + A); A(n+1) = J/(2 + J/10); b = 3", "b", {1, 3}))
            QVERIFY(isAbout(point["parameter"], 2, 1e-6) && point["criticality"].is_null());
    }

    void unitsChangeNoFlip() {
        for (const char* capacity : {"1e-6", "1e9"})
            QVERIFY2(
                hasPoint(pointsAlong(std::string("N(n+1) = N exp(r (1 - N/K)); r = 1; K = ") + capacity, "r", {1, 2.4}),
                         "period doubling", 2, "supercritical"),
                capacity);
    }

    void aSchemeAsAMapTakesTheSchemesSteps() {
        const Study flow = must(studyOf("x' = -2 x; init x = 1"));
        for (const auto& [scheme, order] :
             {std::pair{Method::Euler, 1}, {Method::Heun, 2}, {Method::Midpoint, 2}, {Method::Rk4, 4}}) {
            const ModelPtr map = must(compile(must(schemeAsMap(flow, scheme, 0.25))));
            double factor = 0;
            for (int k = 0; k <= order; ++k)
                factor += std::pow(-0.5, k) / std::tgamma(k + 1);
            VERIFY_NEAR(stateAfter(map, 3).front(), std::pow(factor, 3), 1e-15);
        }
    }

    void thePeriodIsReadFromTheForcing() {
        for (const auto& [forcing, period] : {std::pair{"cos(w t + 1)", 2 * pi / 3},
                                              {"sin(2 t) + cos(w t)", 2 * pi},
                                              {"sin(pi t)^2", 1},
                                              {"if(mod(t, 365) < 100, 1, 0)", 365},
                                              {"t - 2 floor(t/2)", 2}})
            VERIFY_NEAR(must(forcingPeriodIn(forcing)), period, 1e-12);
        for (const char* forcing : {"sin(t) + sin(sqrt(2) t)", "t sin(t)", "sin(t^2)", "sin(t); period 5"})
            QVERIFY2(!forcingPeriodIn(forcing), forcing);
    }

    void anUnstableForcedSolutionIsFound() {
        const Json found = orbitsUpTo(2, "x' = x/2 + cos(t)");
        QCOMPARE(found.size(), 1U);
        QVERIFY(found[0]["stability"] == "unstable" && isAbout(found[0]["max"][0], 1 / std::sqrt(1.25), 1e-7));
    }

    void aHarvestByPulsesHasItsClosedForm() {
        const std::string harvest = "N' = N (1 - N/K); every T: N = (1 - h) N; K = 5e4; T = 2; h = 0.5";
        const Json found = orbitsUpTo(1, harvest);
        const double growth = std::exp(2.0);
        QVERIFY(found.size() == 2 && isAbout(found[1]["min"][0], 5e4 * (0.5 * growth - 1) / (growth - 1), 1e-7));
        QVERIFY(hasPoint(pointsAlong(harvest, "h", {0.1, 0.95}), "transcritical", 1 - 1 / growth));
    }

    void twoFrequenciesAndShearAreNoChaos() {
        QVERIFY(answerTo("exponents", logisticMap + "r = 4; init x = 0.3")["verdict"] == "chaotic");
        for (const char* text :
             {"x(n+1) = 2.1 x(n) (1 - x(n-1)); init x = 0.3", "x(n+1) = x + y; y(n+1) = y; init x = 0, y = 0.1",
              "x' = -x + sin(t) + sin(sqrt(2) t); init x = 0", "x(n+1) = 3.83 x (1 - x); init x = 0.3"})
            QVERIFY2(answerTo("exponents", text)["verdict"] != "chaotic", text);
    }

    void theOrbitDiagramHoldsTheClosedForms() {
        Typed typed(logisticMap + "r = 3.2");
        Scene scene = typed.scene();
        const SweepGround ground = sweepGroundOf(scene, {{"r", {3.05, 3.4}}});
        const Path points = must(*typed.solver(OrbitDiagramRequest{ground, 0}));
        QVERIFY(points.size() >= 2000);
        for (const auto [r, x] : points)
            VERIFY_NEAR(r * r * x * x - r * (r + 1) * x + r + 1, 0, 1e-9);
        for (const auto [r, exponent] : must(*typed.solver(OrbitDiagramRequest{ground})))
            VERIFY_NEAR(std::exp(2 * exponent), std::abs(4 + 2 * r - r * r), 1e-3);
    }

    void aSectionCutsACircleOnceInEachTurn() {
        Typed typed("x' = x (1 - x^2 - y^2) - y; y' = y (1 - x^2 - y^2) + x; init x = 0.1, y = 0");
        Scene scene = typed.scene();
        SectionRequest request = sectionRequestOf(scene);
        request.where = std::string("y");
        const std::vector<State> points = must(*typed.solver(request)).at(0);
        QVERIFY(points.size() > 100);
        for (std::size_t k = 1; k < points.size(); ++k)
            VERIFY_NEAR(std::hypot(points[k][0] - 1, points[k][2] - points[k - 1][2] - 2 * pi), 0, 1e-4);
    }
};

const bool recurrenceTest = registerSuite<RecurrenceTest>();

} // namespace phaselab::test

#include "recurrence_test.moc"

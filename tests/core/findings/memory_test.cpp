#include "core/algebra/characteristic_forms.h"
#include "core/exchange/xppaut/ode_reader.h"
#include "core/study/ensemble_request.h"
#include "tests/support/answers.h"
#include "tests/support/suite.h"

#include "core/numeric/lanes.h"
#include <numbers>

namespace phaselab::test {
namespace {

Trajectory orbitOfText(const std::string& text, double time, double tolerance = 1e-8) {
    const ModelPtr model = must(compile(text));
    const InitialValue start{model->stateOf(model->starts.at(0)), 0, time};
    return bindAs<Evolution>(*model, {}).orbits({&start, 1}, {.relativeTolerance = tolerance}, {}).front();
}

/// From how the error falls as the steps grow in number.
double orderMeasured(const std::string& text, double time, double exact, Range tolerances) {
    const Trajectory rough = orbitOfText(text, time, tolerances.high);
    const Trajectory fine = orbitOfText(text, time, tolerances.low);
    return std::log(std::abs((rough.endState()[0] - exact) / (fine.endState()[0] - exact))) /
           std::log(static_cast<double>(fine.steps) / static_cast<double>(rough.steps));
}

/// The root of the mean square difference at the end from the same paths with far finer steps.
double strongErrorOf(const std::string& text, std::size_t steps) {
    const Sampler sampler(*must(compile(text)), {});
    const RunBatch runs{{{1}, 0, 1}, 0, laneCount};
    const auto rough = sampler.paths(runs, steps);
    const auto fine = sampler.paths(runs, 1U << 18U);
    double squares = 0;
    for (std::size_t k = 0; k < runs.count; ++k)
        squares += std::pow(rough[k].values.back() - fine[k].values.back(), 2);
    return std::sqrt(squares / static_cast<double>(runs.count));
}

} // namespace

class MemoryTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theDelayMethodHasOrderFive() {
        const double order =
            orderMeasured("x' = x(t - 8) exp(8); history x = exp(t)", 20, std::exp(20.0), {1e-11, 1e-7});
        QVERIFY2(order > 4.4 && order < 5.8, qPrintable(QString::number(order)));
    }

    void aDelayMayBeFarShorterThanTheStep() {
        const Trajectory orbit = orbitOfText("x' = -x(t - 1e-6) exp(-1e-6); history x = exp(-t)", 8);
        QVERIFY(orbit.steps < 2000);
        VERIFY_NEAR(orbit.endState()[0] / std::exp(-8.0), 1, 1e-6);
    }

    void aDelayedPopulationComesBackFromAnyTrough() {
        const Trajectory orbit = orbitOfText("N' = N (1 - N(t - 5)); init N = 0.5", 300);
        State values;
        for (std::size_t node = 0; node < orbit.size(); ++node)
            values.push_back(orbit.value(node, 0, 0));
        QVERIFY(orbit.ending == Ending::Finished && std::ranges::min(values) > 0 && std::ranges::min(values) < 1e-40);
    }

    void aDelayedQuantityIsItsVariablesDelayed() {
        const std::string rest = "; y' = x - y; init x = 1, y = 2";
        VERIFY_NEAR(orbitOfText("N = x + y; x' = -1/N(t - 1)^2" + rest, 3).endState()[0],
                    orbitOfText("x' = -1/(x(t - 1) + y(t - 1))^2" + rest, 3).endState()[0], 1e-12);
    }

    void anOdeFilesPastIsZeroUnlessItIsGiven() {
        for (const auto& [start, end] : {std::pair{"init x=1", 1.0}, {"x(0)=1+t", 1.5}})
            VERIFY_NEAR(orbitOfText(must(readOde(std::string("x'=delay(x,1)\n") + start)).model->text, 1).endState()[0],
                        end, 1e-9);
    }

    void whatCannotBeMeantIsRefused() {
        for (const auto& [text, words] : {std::pair{"x' = x(t + 1)", "future"},
                                          {"x' = x(t - x)", "state"},
                                          {"D^1.5 x = -x", "at most 1"},
                                          {"dx = -x + dW", "needs dt"},
                                          {"dx = -x dt + dW^2", "needs dt"},
                                          {"dx = x(t - 1) dt + dW", "without noise"}}) {
            const auto model = compile(text);
            QVERIFY2(!model && toText(model.error().cause).find(words) != std::string::npos, text);
        }
        QVERIFY(refuses(answerTo("ensemble", "X ->: X (3 - X); init X = 5; method jumps"), "negative rate"));
    }

    void everyPairOfRootsOnTheRightIsCounted() {
        const Json points =
            answerTo("bifurcations", "x' = -x(t - tau) - x^3; tau = 1", {}, {{"tau", {0, 30}}})["points"];
        QCOMPARE(points.size(), 5U);
        for (std::size_t k = 0; k < points.size(); ++k)
            QVERIFY(isAbout(points[k]["parameter"], std::numbers::pi * (0.5 + 2 * static_cast<double>(k)), 1e-8) &&
                    points[k]["criticality"] == "supercritical");
        QVERIFY(answerTo("bifurcations", "x' = -x(t - tau) + x^3; tau = 1; range x in [-0.5, 0.5]", {},
                         {{"tau", {1, 2}}})["points"]
                    .at(0)["criticality"] == "subcritical");
    }

    void theCriticalValuesInLettersAreThoseOfTheDiagram() {
        for (const char* text : {"x' = y; y' = -0.1 y - x - 0.3 x(t - p) - 0.05 y(t - p); p = 1",
                                 "x' = -x - 2 x(t - p); p = 1", "D^p x = x/5 - y; D^p y = x; p = 0.6"}) {
            const ModelPtr model = must(compile(text));
            const auto form = characteristicFormAt(*model, {}, std::vector<Term>(model->dimension()), {});
            const Json points =
                answerTo("bifurcations", text, {}, {{"p", {0.1, model->is<Delayed>() ? 2.0 : 1.0}}})["points"];
            QVERIFY2(isAbout(points.at(0)["parameter"], form.value().criticalValue.value(), 1e-7), text);
        }
    }

    // Mackey and Glass's equation for blood, whose equilibrium moves with the parameter.
    void aHopfPointDoesNotDependOnTheSpan() {
        const std::string text =
            "P' = b P(t - tau)/(1 + P(t - tau)^n) - g P; b = 0.4; n = 10; tau = 2.5; g = 0.1; init P = 1";
        const auto hopfPointsUpTo = [&](double last) {
            Json points = answerTo("bifurcations", text, {}, {{"g", {0.01, last}}})["points"];
            std::erase_if(points.get_ref<Json::array_t&>(), [](const Json& one) { return one["type"] != "hopf"; });
            return points;
        };
        const Json points = hopfPointsUpTo(0.35);
        QCOMPARE(points.size(), 2U);
        for (std::size_t k = 0; k < points.size(); ++k) {
            const double g = points[k]["parameter"];
            const double slope = g * (10 * (1 - g / 0.4) - 1);
            VERIFY_NEAR(std::acos(-g / slope) / std::sqrt(slope * slope - g * g), 2.5, 1e-6);
            QVERIFY(points[k]["criticality"] == "supercritical" &&
                    isAbout(hopfPointsUpTo(0.39).at(k)["lyapunov"], points[k]["lyapunov"], 1e-4));
        }
    }

    void aDelayedModelHasItsFormulas() {
        const Json found = answerTo("formulas", "N' = r N (1 - N(t - tau)/K); r = 1; K = 2; tau = 1");
        QCOMPARE(found["equilibria"].size(), 2U);
    }

    void proportionalNoiseNeverEndsAPopulation() {
        const Json found =
            answerTo("ensemble", "dI = I (0.5 (100 - I) - 45) dt + 0.08 I (100 - I) dW; init I = 90; time 5");
        QVERIFY(found["final"]["zero"].at(0) == 0);
    }

    void aLinearCentreIsNoCycle() { QVERIFY(answerTo("cycles", "x' = -x(t - pi/2); init x = 1")["cycles"].empty()); }

    void theFractionalMethodHasOrderTwoAndLinearCost() {
        const std::string decay = "D^0.5 x = -x; init x = 1";
        const double order = orderMeasured(decay, 4, std::exp(4.0) * std::erfc(2.0), {1e-10, 1e-8});
        QVERIFY2(order > 1.7 && order < 2.5, qPrintable(QString::number(order)));
        const std::string forced = "D^0.7 x = sin(t) - x; init x = 0";
        QVERIFY(orbitOfText(forced, 200, 1e-5).steps < 5 * orbitOfText(forced, 50, 1e-5).steps);
    }

    void everyWayToWriteAnOrderIsRead() {
        for (const char* left :
             {"D^a x", "D_t^{a} x(t)", "{}^C_0D_t^a x", "^{C}D^{a}_{t} x", "\\frac{d^a x}{dt^a}", "d^a x/dt^a"})
            VERIFY_NEAR(orbitOfText(std::string(left) + " = 1; a = 0.5; init x = 0", 1).endState()[0],
                        1 / std::tgamma(1.5), 1e-6);
    }

    void noisyPathsConvergeAtTheirStrongOrders() {
        for (const auto& [text, order] : {std::pair{"dx = -x dt + x dW", 0.5}, {"dx = -x^3 dt + dW", 1.0}})
            VERIFY_NEAR(std::log2(strongErrorOf(text, 1024) / strongErrorOf(text, 16'384)) / 4, order, 0.17);
    }

    // Feller's diffusion is at 0 with the chance exp(−2 x/t).
    void aNoisyPopulationDiesOutAndIsNeverNegative() {
        Typed typed("dx = sqrt(x) dW; init x = 1; time 2");
        Scene scene = typed.scene();
        const Ensemble found = must(*typed.solver(ensembleRequestOf(scene)));
        QCOMPARE(found.variables[0].finals.front(), 0.0);
        VERIFY_NEAR(found.variables[0].zeroShare(), std::exp(-1.0), 0.035);
    }

    void pureDeathsTakeAHarmonicTime() {
        const Json found = answerTo("ensemble", "X ->: X; init X = 3; time 40; method jumps");
        VERIFY_NEAR(found["final"]["extinctionTime"][0].get<double>(), 1 + 1 / 2.0 + 1 / 3.0,
                    3.5 * found["errors"]["extinctionTime"][0].get<double>());
    }

    void aPathKeepsItsNoiseWhenTheStepsChange() {
        const auto endAt = [](const char* rate) {
            return orbitOfText(std::string("dx = dW; y' = -k y; init x = 0, y = 1; k = ") + rate, 10).endState()[0];
        };
        VERIFY_NEAR(endAt("1"), endAt("300"), 1e-10);
    }
};

const bool memoryTest = registerSuite<MemoryTest>();

} // namespace phaselab::test

#include "memory_test.moc"

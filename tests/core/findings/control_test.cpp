#include "core/analysis/control/control_forms.h"
#include "core/analysis/control/transcription.h"
#include "tests/support/answers.h"
#include "tests/support/suite.h"

namespace phaselab::test {

class ControlTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theGradientIsThatOfTheCost() {
        const ModelPtr model = must(
            compile("x' = y u - sin(t) x; y' = v - x y; control u, v; maximise integral(x u - v^2) + 2 final(x y)"));
        Transcription transcription(*model, {}, {{1, 0.5}, 0, 2});
        Schedule schedule{{{0.3, -0.2}, {0.1, 0.7}}, 8};
        transcription.costOf(schedule);
        const std::vector<State> gradient = transcription.gradientOf(schedule);
        for (std::size_t k = 0; k < 4; ++k) {
            Schedule above = schedule;
            Schedule below = schedule;
            above.cells[k / 2][k % 2] += 1e-5;
            below.cells[k / 2][k % 2] -= 1e-5;
            VERIFY_NEAR((transcription.costOf(above) - transcription.costOf(below)) / 2e-5, gradient[k / 2][k % 2],
                        1e-8);
        }
    }

    void theRegulatorFollowsRiccatiInAnyUnits() {
        for (const double unit : {1.0, 1e6}) {
            const Json found = answerTo(
                "control", "x' = u; control u; minimise integral(x^2 + u^2); time 1; init x = " + std::to_string(unit));
            QVERIFY(isAbout(found["cost"], unit * unit * std::tanh(1), 1e-6) && found["global"] == true);
            QVERIFY(isAbout(found["controls"]["u"][0], -unit * std::tanh(1), 1e-4) &&
                    isAbout(found["adjoints"]["x"][0], 2 * unit * std::tanh(1), 1e-5));
        }
    }

    void aSwitchComesWhenItsFunctionVanishes() {
        const Json arcs =
            answerTo("control",
                     "x' = x + u; control u in [0, 2]; maximise integral(2 x - 3 u); init x = 5; time 2")["arcs"]["u"];
        QVERIFY(arcs.size() == 2 && arcs[0]["kind"] == "upper" && isAbout(arcs[0]["to"], 2 - std::log(2.5), 4e-3));
    }

    // Clark's golden rule, r (1 − 2 x) = δ, holds on the singular arc, however little its late profits weigh.
    void aDiscountedHarvestHoldsTheGoldenRule() {
        const Json found = answerTo(
            "control",
            "x' = x (1 - x) - E x; control E in [0, 2]; maximise integral(exp(-0.4 t) E x); init x = 0.1; time 30");
        QVERIFY(found["converged"] == true && found["global"] == false);
        QVERIFY(found["arcs"]["E"].size() == 3 && found["arcs"]["E"][1]["kind"] == "singular");
        for (const std::size_t quarter : {1U, 2U, 3U})
            QVERIFY(isAbout(found["controls"]["E"][quarter * found["t"].size() / 4], 0.7, 0.01));
    }

    void aStrategyIsTheProblemWithoutTheOtherControl() {
        const std::string rest = "; init x = 1; time 1";
        const Json strategies =
            answerTo("control", "x' = u + v; control u, v; minimise integral(x^2 + u^2 + 4 v^2)" + rest)["strategies"];
        QVERIFY(strategies.size() == 4 && strategies[1]["controls"] == Json({"u"}) &&
                isAbout(strategies[1]["cost"], std::tanh(1), 1e-4));
        QVERIFY(isAbout(strategies[3]["cost"], 1));
    }

    void aProblemWithNoOptimumIsNeverSolved() {
        for (const char* text :
             {"x' = u; control u; minimise integral(x - u^2)", "x' = u; control u; minimise final(x)",
              "x' = u; control u in [-1, 1]; minimise integral(1e4 x^2 - u^2) + 1"}) {
            const Json found = answerTo("control", std::string(text) + "; init x = 0; time 1");
            QVERIFY2(found.value("converged", false) == false, text);
        }
    }

    void aCostlyGuessDoesNotLoosenTheVerdict() {
        for (const char* time : {"5", "10", "20", "40"}) {
            const Json found =
                answerTo("control",
                         std::string("x' = x + u; control u; minimise integral(x^2 + u^2); init x = 1; time ") + time);
            QVERIFY2(found.value("converged", false) ? isAbout(found["cost"], 1 + std::sqrt(2), 1e-3)
                                                     : std::stod(time) > 5,
                     time);
        }
    }

    void aQuotaThatEmptiesTheStockIsTold() {
        QVERIFY(answerTo("control",
                         "x' = -c; control c in [0, 3]; maximise integral(c); init x = 1; time 1")["turnsNegative"] ==
                true);
        QVERIFY(isAbout(
            answerTo("control",
                     "x' = u; control u in [0, inf]; minimise integral((x - 1)^2 + u^2); init x = 0; time 1")["cost"],
            std::tanh(1), 1e-5));
    }

    void theConditionsAreThoseOfTheTextbook() {
        const ControlForms forms = controlFormsOf(
            *must(compile(
                "x' = a x - u x; a = 1; w = 2; control u in [0, 1]; minimise integral(x + w u^2/2) + final(x^2)")),
            {}, {});
        QCOMPARE(plainOf(forms.controls[0].value.value()), "x*lambda/w");
        QCOMPARE(plainOf(forms.finalAdjoints[0].value()), "2*x");
    }

    void theNewWordsAreStillNames() {
        QCOMPARE(
            must(compile("x' = control x + minimise final; control = 1; minimise = 2; final = 3\ncontrol in [0, 2]"))
                ->parameters.size(),
            3U);
        for (const char* objective :
             {"x^2", "integral(x) final(x)", "integral(x)^2", "final(u)", "integral(final(x))", "u integral(x)"})
            QVERIFY2(!compile(std::string("x' = u; control u; minimise ") + objective), objective);
    }

    void theLogisticYieldIsGreatestAtHalfTheCapacity() {
        const Json best =
            answerTo("yield", "x' = r x (1 - x/K) - E x; r = 3; K = 8; E = 1", {}, {{"E", {0, 5}}})["maximum"];
        QVERIFY(isAbout(best["yield"], 6) && isAbout(best["effort"], 1.5, 1e-6) && best["atEnd"] == false);
    }
};

const bool controlTest = registerSuite<ControlTest>();

} // namespace phaselab::test

#include "control_test.moc"

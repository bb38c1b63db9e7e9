#include "core/proof/flow/only_cycle.h"
#include "core/study/proof_requests.h"
#include "tests/support/answers.h"
#include "tests/support/models.h"
#include "tests/support/suite.h"

#include <numbers>
#include <random>

namespace phaselab::test {
namespace {

constexpr double wholeTurn = 2 * std::numbers::pi;
const OptionWords proving{{{"--prove", {""}}}};

/// r' = r·growth and θ' = speed, in q = r².
std::string inPolars(const std::string& growth, const std::string& speed = "1") {
    return "q = x^2 + y^2; g = " + growth + "; w = " + speed +
           "; x' = g x - w y; y' = g y + w x; range x in [-3, 3], y in [-3, 3]";
}

Cycle firstCycleOf(const std::string& text) {
    return Typed(text).cycles().isolated.at(0);
}

bool encloses(const Json& bounds, double value) {
    return bounds.is_array() && bounds[0] <= value && value <= bounds[1];
}

} // namespace

class CycleProofsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void sumsOfBallsHoldTheExactOnes() {
        std::mt19937 random(3);
        const auto draw = [&] {
            return std::ldexp(std::normal_distribution()(random), static_cast<int>(random() % 40) - 20);
        };
        for (int trial = 0; trial < 500; ++trial) {
            BallSum sum;
            Rational exact;
            for (int weight = 1; weight <= 14; ++weight) {
                const std::array parts{draw(), draw(), trial % 2 * draw()};
                sum.add(Ball(Interval(parts[0]) + Interval(-std::abs(parts[2]), std::abs(parts[2]))), Ball(parts[1]),
                        weight);
                exact += weight * (Rational(parts[0]) + parts[2]) * parts[1];
            }
            QVERIFY((sum.total() / 7).interval().contains(Interval::enclosing(exact / 7)));
        }
    }

    void orbitsAndTheirSlopesHoldTheClosedForms() {
        using Solution = std::function<Interval(Interval)>;
        const Interval one(1);
        // From the start 1/2, at the time 1.
        for (const auto& [rate, solution] : std::vector<std::pair<std::string, Solution>>{
                 {"x^2", [&](Interval x) { return x / (one - x); }},
                 {"exp(-x)", [&](Interval x) { return log(exp(x) + one); }},
                 {"1/x", [&](Interval x) { return sqrt(phaselab::square(x) + Interval(2)); }},
                 {"2 x^0.5", [&](Interval x) { return phaselab::square(sqrt(x) + one); }},
                 {"-x log(x)", [&](Interval x) { return exp(log(x) * exp(-one)); }},
                 {"-tanh(x)", [&](Interval x) { return asinh(sinh(x) * exp(-one)); }},
                 {"-tan(x)", [&](Interval x) { return asin(sin(x) * exp(-one)); }},
                 {"cos(x)^2", [&](Interval x) { return atan(tan(x) + one); }},
                 {"max(abs(-x), 0.1)", [&](Interval x) { return x * exp(one); }}}) {
            EnclosedFlow flow(flowOf("x' = " + rate), 1e6, {});
            const double reach = 0x1p-20;
            EnclosedOrbits orbits(flow, {0.5}, {{-reach, reach}});
            for (int step = 0; step < 256; ++step)
                QVERIFY2(orbits.prepare(1.0 / 256) && orbits.advance(1.0 / 256), rate.c_str());
            const Interval chord = (solution(Interval(0.5 + reach)) - solution(Interval(0.5))) / Interval(reach);
            QVERIFY2(orbits.ofCentre()[0].meets(solution(Interval(0.5))) && orbits.ofCentre()[0].width() < 1e-11,
                     rate.c_str());
            QVERIFY2(orbits.ofAll()[0].meets(solution(Interval(0.5 - reach))) && orbits.derivative()(0, 0).meets(chord),
                     rate.c_str());
        }
    }

    void circlesHaveTheirPeriodsAndMultipliers() {
        for (const int sign : {1, -1})
            for (const int squared : {1, 2, 5}) {
                const std::string text =
                    inPolars(std::to_string(sign) + " (" + std::to_string(squared) + " - q)/10", "1 + q");
                const CycleProof proof = proveCycle(flowOf(text), firstCycleOf(text)).value();
                const Interval period = Interval(2) * Interval::pi() / Interval(1 + squared);
                QVERIFY(proof.period.contains(period) && proof.period.width() < 1e-9 &&
                        proof.unstableMultipliers == (sign > 0 ? 0 : 1));
                QVERIFY(proof.multiplier->contains(exp(Interval(-sign * squared) * period / Interval(5))));
                QVERIFY((phaselab::square(proof.piece[0]) + phaselab::square(proof.piece[1])).contains(squared));
            }
    }

    void aSaddleCycleInFourVariablesHasOneMultiplierOutside() {
        const std::string plane = inPolars("1 - q");
        const CycleProof proof = proveCycle(flowOf(plane + "; u' = u/5; v' = x - v"),
                                            firstCycleOf(plane + "; u' = -u; v' = x - v; init x = 1"))
                                     .value();
        QVERIFY(proof.period.contains(wholeTurn) && proof.unstableMultipliers == 1);
    }

    void aNearMissIsNeverProved() {
        const Cycle circle = firstCycleOf(inPolars("1 - q"));
        for (const char* growth :
             {"-1e-9", "-1e-14", "0", "-(1 - q)^2", "-(1 - q)^2 - 1e-12", "(1 - q)^3", "sign(1 - q)"})
            QVERIFY2(!proveCycle(flowOf(inPolars(growth)), circle), growth);
    }

    void twoTurnsAreNoLeastPeriod() {
        const std::string text = inPolars("(1 - q)/10");
        Cycle twice = firstCycleOf(text);
        twice.loop.logPeriod += std::log(2);
        QVERIFY(!proveCycle(flowOf(text), twice));
    }

    void aCycleIsTheOnlyOneOnlyIfItIs() {
        QVERIFY(answerTo("cycles", inPolars("1 - q"), proving)["only"] == true);
        // Two more that the search could miss, inside it or outside, and one that only touches.
        for (const char* growth :
             {"(1 - q) ((q - 0.3)^2 - 1e-12)", "(1 - q) ((q - 4)^2 - 1e-12)/30", "(1 - q) (q - 0.3)^2"}) {
            Typed typed(inPolars(growth));
            const Flow flow = flowOf(typed.study.modelText);
            const Cycle circle = firstCycleOf(inPolars("1 - q"));
            QVERIFY2(!isOnlyCycle(flow, circle, proveCycle(flow, circle).value(), *typed.equilibria().found,
                                  {{-3, 3}, {-3, 3}}),
                     growth);
        }
    }

    void aHopfPointHasTheNumbersOfItsNormalForm() {
        Rates family = flowOf(
            "x' = (3 p - 1) x - 2 y - x (x^2 + y^2); y' = 2 x + (3 p - 1) y - y (x^2 + y^2); z' = x^2 - z; p' = 0");
        family.rates.pop_back();
        const BifurcationProof proof = proveHopf(family, {0, 0, 0}, 0.3333333, 2).value();
        QVERIFY(proof.parameter.contains(Interval::enclosing(Rational(1, 3))) && proof.frequency->contains(2));
        QVERIFY(proof.crossing->contains(3) && proof.firstLyapunov->contains(-1) &&
                proof.firstLyapunov->width() < 1e-9);
    }

    void aDegeneratePointIsNeverProved() {
        const auto familyOf = [](const std::string& text) {
            Rates family = flowOf(text + "; p' = 0");
            family.rates.pop_back();
            return family;
        };
        for (const char* text :
             {"x' = p x - y; y' = x + p y", "x' = p^2 x - y - x^3; y' = x", "x' = p x - y - abs(x)^3; y' = x"})
            QVERIFY2(!proveHopf(familyOf(text), {0, 0}, 0, 1), text);
        QVERIFY(!proveHopf(familyOf("x' = p x - y - x^3; y' = x; u' = -3 v; v' = 3 u"), {0, 0, 0, 0}, 0, 1));
        for (const char* text : {"x' = p - x^3", "x' = p x - x^2", "x' = p^2 - x^2"})
            QVERIFY2(!proveFold(familyOf(text), {1e-9}, 0), text);
    }

    void aFoldIsEnclosed() {
        const Json point =
            answerTo("bifurcations", "x' = x (1 - x/3) - h; y' = x - y; h = 0.5", proving, {{"h", {0.1, 1}}})["points"]
                .at(0);
        QVERIFY(point["proved"] == true && encloses(point["bounds"], 0.75));
    }
};

const bool cycleProofsTest = registerSuite<CycleProofsTest>();

} // namespace phaselab::test

#include "cycle_proofs_test.moc"

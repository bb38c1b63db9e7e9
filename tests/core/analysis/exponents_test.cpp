#include "core/analysis/chaos/exponents.h"
#include "tests/support/models.h"
#include "tests/support/suite.h"

namespace phaselab::test {
namespace {

using Motion = Exponents::Motion;

Exponents exponentsOf(const std::string& text, const State& start) {
    const System system = systemOf(text);
    return findExponents(StepMap(system), start, 0, 0, naturalUnits(system, {&start, 1}));
}

std::string lorenzAt(const std::string& r) {
    return "x' = 10 (y - x); y' = x (r - z) - y; z' = x y - 8 z/3; r = " + r;
}

} // namespace

class ExponentsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void lorenzHasItsPublishedSpectrumInAnyUnits() {
        for (const Exponents& found :
             {exponentsOf(lorenzAt("28"), {1, 1, 20}),
              exponentsOf("x = 1e9 u; y = v/1e6; u' = 1e-8 (y - x); v' = 1e6 (x (28 - z) - y); z' = x y - 8 z/3",
                          {1e-9, 1e6, 20})}) {
            QCOMPARE(found.motion, Motion::Chaotic);
            VERIFY_NEAR(found.values.at(0), 0.9056, 2 * found.uncertainties[0]);
            VERIFY_NEAR(found.values.at(1), 0, found.uncertainties[1]);
            VERIFY_NEAR(found.values[0] + found.values[1] + found.values.at(2), -41.0 / 3, 1e-6);
            QVERIFY(found.uncertainties[0] < 0.02);
        }
    }

    void aCycleHasItsFloquetExponents() {
        const Exponents found = exponentsOf(radial("1 - q") + "; z' = -5 z + x", {0.1, 0, 0});
        QCOMPARE(found.motion, Motion::Regular);
        for (const auto& [k, exact] : {std::pair{0, 0.0}, {1, -2}, {2, -5}})
            VERIFY_NEAR(found.values.at(k), exact, found.uncertainties.at(k));
    }

    void aForcedLinearEquationHasItsMeanRate() {
        const Exponents found = exponentsOf("x' = (cos(t) - 0.3) x + 1", {0});
        QCOMPARE(found.motion, Motion::Regular);
        VERIFY_NEAR(found.values.at(0), -0.3, found.uncertainties.at(0));
    }

    void aForcedOscillatorCanBeChaotic() {
        QCOMPARE(exponentsOf("x' = y; y' = -0.05 y - x^3 + 7.5 cos(t)", {3, 4}).motion, Motion::Chaotic);
    }

    void orderIsNeverCalledChaos() {
        for (const auto& [text, start] : std::vector<std::pair<std::string, State>>{
                 {"x' = x (1 - y); y' = y (x - 1)", {5, 1}},
                 {"x' = y; y' = -x; u' = v; v' = -2 u - u^3", {1, 0, 1, 0}},
                 {"x' = y; y' = 30 (1 - x^2) y - x", {2, 0}},
                 {lorenzAt("21"), {1, 1, 20}},
                 {lorenzAt("23"), {1, 1, 20}},
                 {"x' = 0.001 x; y' = z; z' = -y", {1, 1, 0}},
                 {radial("1 - q") + "; z' = z (1 - z)", {1, 0, 0}},
                 {"x' = x (1 - x - 0.8 y - 1.3 z); y' = y (1 - 1.3 x - y - 0.8 z); z' = z (1 - 0.8 x - 1.3 y - z)",
                  {0.6, 0.1, 0.2}}})
            QVERIFY2(exponentsOf(text, start).motion != Motion::Chaotic, text.c_str());
    }

    void anOrbitThatBlowsUpHasNone() {
        const Exponents found = exponentsOf("x' = x^2", {1});
        QVERIFY(found.values.empty() && toText(must(found.doubt)).find("blows up") != std::string::npos);
    }
};

const bool exponentsTest = registerSuite<ExponentsTest>();

} // namespace phaselab::test

#include "exponents_test.moc"

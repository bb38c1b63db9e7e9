#include "core/analysis/equilibria/equilibria.h"
#include "core/analysis/equilibria/routh_hurwitz.h"
#include "core/analysis/orbits/convergence.h"
#include "core/analysis/orbits/fate.h"
#include "tests/support/models.h"
#include "tests/support/suite.h"

#include <numbers>
#include <random>

namespace phaselab::test {
namespace {

using Kind = Fate::Kind;

Fate fateOf(const std::string& text, const State& start) {
    const Flow system = flowOf(text);
    return findFates(system, {start}, takeCensus(system, false, {&start, 1}).units, 200'000).front();
}

} // namespace

class FateTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void lotkaVolterraOrbitsAreClosedWithTheEquilibriumAsMean() {
        const Fate fate = fateOf("x' = x (3 - y)\ny' = y (x - 2)", {1, 2});
        QCOMPARE(fate.kind, Kind::Closed);
        VERIFY_NEAR(fate.loop.means[0], 2, 1e-7);
        VERIFY_NEAR(fate.loop.means[1], 3, 1e-7);
    }

    void aLimitCycleIsNearedWithItsPeriod() {
        const Fate fate = fateOf("x' = x - 2y - x (x^2 + y^2)\ny' = 2x + y - y (x^2 + y^2)", {0.1, 0});
        QCOMPARE(fate.kind, Kind::NearsClosed);
        VERIFY_NEAR(fate.loop.period, std::numbers::pi, 1e-8);
    }

    void aSlowSpiralIsNeverClosed() {
        QCOMPARE(fateOf("x' = -0.002x - y\ny' = x - 0.002y", {1, 0}).kind, Kind::Equilibrium);
        QCOMPARE(fateOf("x' = -1e-6 x - y\ny' = x", {1, 0}).kind, Kind::Undecided);
        QCOMPARE(fateOf("x' = -y - x (x^2 + y^2)\ny' = x - y (x^2 + y^2)", {1, 0}).kind, Kind::Undecided);
    }

    void lingeringAtASaddleIsNotEndingThere() {
        const char* competitors =
            "a' = a (1 - a - 0.8b - 1.3c)\nb' = b (1 - 1.3a - b - 0.8c)\nc' = c (1 - 0.8a - 1.3b - c)";
        QCOMPARE(fateOf(competitors, {0.6, 0.6, 0.1}).kind, Kind::Undecided);
        const Fate alone = fateOf(competitors, {0.2, 0, 0});
        QCOMPARE(alone.kind, Kind::Equilibrium);
        QVERIFY(alone.state == (State{1, 0, 0}));
    }

    void aRareInvaderKeepsAnOrbitOpen() {
        const Fate fate = fateOf("x' = -y\ny' = x\nz' = z (0.5 - z)", {1, 0, 1e-40});
        QCOMPARE(fate.kind, Kind::NearsClosed);
        VERIFY_NEAR(fate.loop.means[2], 0.5, 1e-6);
    }

    void anOrbitEndsOnALineOfEquilibria() {
        // x + y is conserved.
        const Fate fate = fateOf("x' = y - x\ny' = x - y", {3, 1});
        QCOMPARE(fate.kind, Kind::OnContinuum);
        VERIFY_NEAR(fate.state[0], 2, 1e-7);
        QCOMPARE(fateOf("x' = x\ny' = -y", {1, 1}).kind, Kind::Escapes);
    }

    void aCurveOfEquilibriaAttractsWhereItShould() {
        const auto stretches = findEquilibria(flowOf("S' = -3 S I\nI' = 3 S I - I"), {{0, 1}, {0, 1}}).stretches;
        QCOMPARE(stretches.size(), 2);
        for (const auto& [across, points] : stretches) {
            const auto [low, high] = std::minmax(points.front()[0], points.back()[0]);
            VERIFY_NEAR(across == Stability::Stable ? high : low, 1.0 / 3, 1e-6);
        }
    }

    void routhHurwitzAgreesWithTheRoots() {
        std::mt19937 random(8);
        std::normal_distribution real(-0.7, 0.6);
        for (int trial = 0; trial < 400; ++trial) {
            std::vector<Complex> roots;
            for (int k = 0; k <= trial % 5; ++k) {
                roots.emplace_back(real(random), random() % 2 == 0 ? 0 : real(random));
                if (roots.back().imag() != 0)
                    roots.push_back(std::conj(roots.back()));
            }
            const auto holds = [](const HurwitzCondition& one) {
                return one.verdict == HurwitzCondition::Verdict::Holds;
            };
            QCOMPARE(std::ranges::all_of(routhHurwitz(roots).conditions, holds),
                     std::ranges::all_of(roots, [](Complex root) { return root.real() < 0; }));
        }
    }

    void hurwitzMinorsHaveTheirValues() {
        const auto [coefficients, conditions] = routhHurwitz({-1, -2, -3, -4});
        const State minors{10, 300, 12600, 24};
        for (std::size_t k = 0; k < 4; ++k) {
            VERIFY_NEAR(coefficients[k], (State{10, 35, 50, 24})[k], 1e-9);
            VERIFY_NEAR(conditions[k].value, minors[k], 1e-6);
        }
        QCOMPARE(routhHurwitz({{0, 0.3}, {0, -0.3}, -0.7}).conditions[1].verdict, HurwitzCondition::Verdict::Zero);
        const TimeScales scales = timeScalesOf({{-0.01, 2}, {-0.01, -2}});
        VERIFY_NEAR(scales.eFolding, 100, 1e-12);
        VERIFY_NEAR(must(scales.period), std::numbers::pi, 1e-12);
    }

    void measuredOrdersAreTheTextbooks() {
        const Flow system = flowOf("x' = -y\ny' = x");
        for (const auto& [scheme, order] : {std::pair{Method::ImplicitEuler, 1}, {Method::Heun, 2}, {Method::Rk4, 4}})
            VERIFY_NEAR(must(measureConvergence(system, {{1, 0}, 0, 5}, scheme, 4096).order), order, 0.02);
        QVERIFY(!measureConvergence(flowOf("x' = 1"), {{0}, 0, 5}, Method::Euler, 4096).order);
    }
};

const bool fateTest = registerSuite<FateTest>();

} // namespace phaselab::test

#include "fate_test.moc"

#include "core/analysis/orbits/basins.h"
#include "core/analysis/spread.h"
#include "tests/support/models.h"
#include "tests/support/suite.h"

#include <numbers>

namespace phaselab::test {
namespace {

constexpr double turn = 2 * std::numbers::pi;
const Box square{{-2, 2}, {-2, 2}};

Cycles cyclesOf(const std::string& text, const Box& box) {
    const Flow system = flowOf(text);
    return findCycles(system, findEquilibria(system, box, Quality::Final, {}, takeCensus(system, false)), box);
}

} // namespace

class CyclesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void nestedCirclesHaveTheirRadiiAndMultipliers() {
        // r' = r (r² − a)(b − r²) has cycles at r² = a and b, with exponents ±2r²(b − a).
        for (const auto& [inner, outer] : {std::pair{0.25, 1.0}, {0.98, 1.0}}) {
            const Cycles found = cyclesOf(radial(QString("(q - %1)(%2 - q)").arg(inner).arg(outer)), square);
            QCOMPARE(found.isolated.size(), 2);
            for (const auto& [cycle, squared, sign] :
                 {std::tuple{found.isolated[0], inner, 1}, {found.isolated[1], outer, -1}}) {
                VERIFY_NEAR(cycle.period(), turn, 1e-8);
                VERIFY_NEAR(cycle.extent()[0].high, std::sqrt(squared), 1e-5);
                VERIFY_NEAR(std::log(cycle.multipliers.at(0).real()), sign * 2 * squared * (outer - inner) * turn,
                            1e-5);
            }
        }
    }

    void aNarrowBarrierHidesNeitherItsCycleNorTheNext() {
        const Cycles found = cyclesOf(radial("1 - q - 2e-14/((q - 0.3)^2 + 1e-14)"), square);
        QVERIFY(found.isolated.size() >= 2);
        VERIFY_NEAR(found.isolated.front().extent()[0].high, std::sqrt(0.3), 1e-5);
        VERIFY_NEAR(found.isolated.back().extent()[0].high, 1, 1e-5);
    }

    void aTinyCycleJustPastHopfIsFound() {
        const Cycles found = cyclesOf(radial("1e-8 - q"), square);
        QCOMPARE(found.isolated.size(), 1);
        VERIFY_NEAR(found.isolated[0].extent()[0].high, 1e-4, 1e-7);
        QCOMPARE(found.isolated[0].stability(), Stability::Stable);
    }

    void spiralsAndFamiliesAreNoCycles() {
        for (const char* growth : {"-1e-9", "-q", "-1e-6 - q"}) {
            const Cycles found = cyclesOf(radial(growth), square);
            QVERIFY2(found.isolated.empty() && found.families.empty(), growth);
        }
        const Cycles closed = cyclesOf("x' = x (3 - y)\ny' = y (x - 2)", {{0, 6}, {0, 7}});
        QVERIFY(closed.isolated.empty() && closed.families == (std::vector<State>{{2, 3}}));
    }

    void aStiffCycleHasItsAsymptoticPeriod() {
        for (const double mu : {100, 1000}) {
            const Cycles found = cyclesOf(QString("x' = y\ny' = %1 (1 - x^2) y - x").arg(mu).toStdString(),
                                          {{-3, 3}, {-1.5 * mu, 1.5 * mu}});
            QCOMPARE(found.isolated.size(), 1);
            // Dorodnitsyn's expansion, to its third term.
            VERIFY_NEAR(found.isolated[0].period(),
                        (3 - 2 * std::log(2)) * mu + 7.0143 / std::cbrt(mu) - 2 * std::log(mu) / (3 * mu), 0.03);
        }
    }

    void aThirdDirectionGivesItsMultiplier() {
        const Cycles found = cyclesOf(radial("(1 - q)/10") + "\nz' = x - z/2", {{-2, 2}, {-2, 2}, {-2, 2}});
        QCOMPARE(found.isolated.size(), 1);
        VERIFY_NEAR(found.isolated[0].multipliers.at(0).real(), std::exp(-0.2 * turn), 1e-6);
        VERIFY_NEAR(found.isolated[0].multipliers.at(1).real(), std::exp(-0.5 * turn), 1e-6);
    }

    void basinsHaveTheirAreas() {
        const Flow system = flowOf(radial("(q - 1)(3 - q)"));
        const Equilibria equilibria = findEquilibria(system, square);
        std::vector<State> starts(3000);
        std::ranges::generate(starts, [number = 0U]() mutable { return spreadPoint(square, number++); });
        const Basins basins =
            findBasins(system, equilibria, findCycles(system, equilibria, square), starts, false, Quality::Final);
        QCOMPARE(basins.attractors.size(), 2);
        VERIFY_NEAR(basins.shareOf(0), std::numbers::pi / 16, 0.005);
        VERIFY_NEAR(basins.shareOf(1), 1 - std::numbers::pi / 16, 0.005);
    }
};

const bool cyclesTest = registerSuite<CyclesTest>();

} // namespace phaselab::test

#include "cycles_test.moc"

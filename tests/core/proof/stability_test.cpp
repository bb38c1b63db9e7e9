#include "core/proof/stability.h"
#include "tests/support/models.h"
#include "tests/support/suite.h"

#include <random>

namespace phaselab::test {
namespace {

Equilibria decided(const std::string& text, Range side) {
    const Flow system = flowOf(text);
    Equilibria found = findEquilibria(system, Box(system.rates.size(), side));
    proveStability(system, {}, found);
    return found;
}

Linearisation atOrigin(const QString& text) {
    for (const Equilibrium& one : decided(text.toStdString(), {-0.02, 0.03}).isolated)
        if (std::ranges::all_of(one.state, [](double value) { return std::abs(value) < 1e-9; }))
            return one.linear;
    return {};
}

/// The system u' = first, v' = second, seen in x and y, where u = x + p y and v = y + q u + r u².
QString disguised(const QString& first, const QString& second, std::mt19937& random) {
    const auto small = [&] { return static_cast<int>(random() % 5) - 2; };
    const int p = small();
    const int q = small();
    const int r = small();
    return QString("u = x + (%1) y; v = y + (%2) u + (%3) u^2; F = %4; G = %5 - ((%2) + 2 (%3) u) F; x' = F - (%1) G; "
                   "y' = G")
        .arg(p)
        .arg(q)
        .arg(r)
        .arg(first, second);
}

} // namespace

class StabilityTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aMergedSinkAndSourceAreParted() {
        for (const auto& [gap, root] : {std::pair{"1e-18", 1e-9}, {"2e-18", std::sqrt(2e-18)}}) {
            const Equilibria found = decided(std::string("x' = x^2 - 2 x + 1 - ") + gap, {0, 2});
            QVERIFY(found.evidence == Evidence::Proved && found.isolated.size() == 2);
            VERIFY_NEAR(found.isolated[0].state[0], 1 - root, 1e-15);
            QVERIFY(found.isolated[0].linear.stability == Stability::Stable &&
                    found.isolated[1].linear.stability == Stability::Unstable);
        }
        QVERIFY(decided("x' = x^2 - 2 x + 1 + 1e-18", {0, 2}).isolated.empty());
    }

    void aPointBesideASourceTooNearToTellIsNotStable() {
        for (const char* model : {"x' = x^2 - 2 x + 1 - 1e-60", "x' = x^3 - 3 x^2 + (3 - 1e-60) x - 1 + 1e-60",
                                  "x' = x - 1 - sin(x - 1) - 1e-60 (x - 1)"})
            for (const Equilibrium& one : decided(model, {0, 2}).isolated)
                QVERIFY2(one.linear.stability != Stability::Stable, model);
    }

    void aMultipleZeroIsShownToBeAloneWithoutElimination() {
        for (const char* model :
             {"x' = x y; y' = -y - sin(x)^2", "x' = sin(x) - x + x^3/6 - x^5/60", "x' = -sin(x)^3; y' = -sinh(y)^3"}) {
            const Linearisation linear = atOrigin(model);
            QVERIFY2(linear.stability == Stability::Stable && linear.evidence == Evidence::Proved, model);
        }
    }

    void unitsDoNotChangeTheDecision() {
        for (const auto& [rates, stability] :
             {std::pair{"x' = v - u^3; y' = -k u^3", Stability::Stable},
              {"x' = -u^3 + 5 v^3; y' = k (-5 u^3 - v^3)", Stability::Stable},
              {"x' = -u^3 + u v^2; y' = k (u^2 v - 2 v^3)", Stability::Stable},
              {"x' = -u^3 + 0.5 v^3; y' = k (0.5 z^3 - v^3); z' = 0.5 u^3 - z^3", Stability::Stable},
              {"x' = v + u^3; y' = -k u", Stability::Unstable}})
            for (const char* unit : {"1", "1e9", "1e-9"}) {
                const Flow system = flowOf(std::string(rates) + "; u = x; v = y/k; par k = " + unit);
                Equilibria found{{{State(system.dimension()), IntervalBox(system.dimension()), Evidence::Proved}}};
                proveStability(system, {}, found);
                QVERIFY2(found.isolated[0].linear.stability == stability, (rates + std::string(" in ") + unit).c_str());
            }
    }

    void aSilentLinearisationIsDecidedForAReason() {
        for (const auto& [model, stability, words] : {
                 std::tuple{"x' = -x^3", Stability::Stable, "odd order 3"},
                 {"x' = x^2; y' = -y", Stability::Unstable, "A saddle-node"},
                 {"x' = x y; y' = -y - x^2", Stability::Stable, "odd order 3"},
                 {"x' = x y - 0.5 x^3; y' = -y + x^2", Stability::Unstable, "odd order 3"},
                 {"x' = sin(x) - x; y' = -y", Stability::Stable, "odd order 3"},
                 {"x' = -y - x^3; y' = x", Stability::Stable, "first Lyapunov coefficient"},
                 {"x' = -y + x (x^2 + y^2)^2; y' = x", Stability::Unstable, "Lyapunov coefficient 2"},
                 {"x' = -y + x z; y' = x + y z; z' = -z - x^2 - y^2", Stability::Stable, "first Lyapunov coefficient"},
                 {"x' = y; y' = -sin(x)", Stability::Neutral, "Hamiltonian"},
                 {"x' = -y (1 + x); y' = x (1 + y)", Stability::Neutral, "integrating factor"},
                 {"x' = y; y' = -x^3", Stability::Neutral, "Hamiltonian"},
                 {"x' = -x^3; y' = -y^3", Stability::Stable, "leading terms"},
                 {"x' = y; y' = x^2", Stability::Unstable, "leading terms"},
                 {"x' = -y + 1e-40 x; y' = x", Stability::Unstable, ""},
                 {"x' = -y - 1e-40 x + x^3; y' = x", Stability::Stable, ""},
             }) {
            const Linearisation found = atOrigin(model);
            QVERIFY2(found.stability == stability && found.evidence == Evidence::Proved, model);
            QVERIFY2(QString::fromStdString(toText(reasonFor(found))).contains(words), model);
        }
    }

    void aSpiralTooSlowForTheSeriesIsNotCalledACentre() {
        QVERIFY(atOrigin("x' = -y + x (x^2 + y^2)^7; y' = x").stability != Stability::Neutral);
        QVERIFY(atOrigin("x' = -y + x^3 + 1e-30 x^3 - x^3; y' = x").stability == Stability::Unstable);
    }

    void stabilitySurvivesAChangeOfCoordinates() {
        std::mt19937 random(11);
        for (int trial = 0; trial < 4; ++trial)
            for (const auto& [first, second, stability] : {
                     std::tuple{"-v - u (u^2 + v^2)", "u - v (u^2 + v^2)", Stability::Stable},
                     {"-v + u (u^2 + v^2)^2", "u + v (u^2 + v^2)^2", Stability::Unstable},
                     {"u^2", "(-v)", Stability::Unstable},
                     {"-u^3", "(-v)", Stability::Stable},
                     {"v", "(-u - u^2)", Stability::Neutral},
                 }) {
                const QString model = disguised(first, second, random);
                QVERIFY2(atOrigin(model).stability == stability, qPrintable(model));
            }
    }

    void knownRootsAreAllProvedWithTheirStability() {
        std::mt19937 random(5);
        for (int trial = 0; trial < 20; ++trial) {
            // Roots at tenths, the first and last on the range's edges. They repel and attract in turn.
            const std::array roots{0, 1 + static_cast<int>(random() % 4), 5 + static_cast<int>(random() % 5), 10};
            QString product = "(-1)";
            for (const int root : roots)
                product += QString(" (x - %1/10)").arg(root);
            const Equilibria found =
                decided(QString("x' = %1 + (y - x)/100; y' = %1 + x - y").arg(product).toStdString(), {0, 1});
            QVERIFY(found.evidence == Evidence::Proved && found.isolated.size() == roots.size());
            for (std::size_t i = 0; i < roots.size(); ++i) {
                VERIFY_NEAR(found.isolated[i].state[1], roots[i] / 10.0, 1e-13);
                QVERIFY(found.isolated[i].linear.evidence == Evidence::Proved);
                QCOMPARE(found.isolated[i].linear.stability, i % 2 == 0 ? Stability::Unstable : Stability::Stable);
            }
        }
    }
};

const bool stabilityTest = registerSuite<StabilityTest>();

} // namespace phaselab::test

#include "stability_test.moc"

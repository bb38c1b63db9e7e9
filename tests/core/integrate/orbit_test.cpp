#include "core/integrate/integrate.h"
#include "tests/support/models.h"
#include "tests/support/suite.h"

namespace phaselab::test {

class OrbitTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void adaptiveMethodsFollowTheLogisticCurveBothWays() {
        const System system = systemOf("N' = N (1 - N/10)");
        const auto exact = [](double time) { return 10 / (1 + 4 * std::exp(-time)); };
        for (const Method method : {Method::Auto, Method::Dopri5, Method::Stiff})
            for (const double end : {6.0, -6.0}) {
                const Trajectory orbit =
                    integrate(system, {{2}, 0, end}, {.method = method, .relativeTolerance = 1e-10});
                QCOMPARE(orbit.ending, Ending::Finished);
                QVERIFY(orbit.endTime() == end);
                for (int k = 0; k <= 97; ++k)
                    VERIFY_NEAR(orbit.stateAt(end * k / 97)[0], exact(end * k / 97), 2e-8);
            }
    }

    void schemesHaveTheirOrders() {
        const System system = systemOf("x' = cos(t) x");
        for (const auto& [method, order] : {std::pair{Method::Euler, 1},
                                            {Method::ImplicitEuler, 1},
                                            {Method::Heun, 2},
                                            {Method::Midpoint, 2},
                                            {Method::CrankNicolson, 2},
                                            {Method::Rk4, 4}}) {
            const auto error = [&, scheme = method](double step) {
                return std::abs(integrate(system, {{1}, 0, 2}, {scheme, step}).endState()[0] - std::exp(std::sin(2)));
            };
            VERIFY_NEAR(std::log2(error(0.01) / error(0.005)), order, 0.1);
        }
    }

    void schemesScaleACircleAsTheoryHasIt() {
        const System circle = systemOf("x' = -y\ny' = x");
        const auto radius = [&](Method method) {
            const State end = integrate(circle, {{1, 0}, 0, 10}, {method, 0.1}).endState();
            return std::hypot(end[0], end[1]);
        };
        VERIFY_NEAR(radius(Method::Euler), std::pow(1.01, 50), 1e-12);
        VERIFY_NEAR(radius(Method::ImplicitEuler), std::pow(1.01, -50), 1e-12);
        VERIFY_NEAR(radius(Method::CrankNicolson), 1, 1e-12);
    }

    void lanesDoNotDisturbEachOther() {
        const System system = systemOf(enrichment);
        std::vector<InitialValue> starts;
        for (int k = 1; k <= 75; ++k)
            starts.push_back({{0.05 * k, 1}, 0, k % 3 == 0 ? -0.3 * k : 1.0 * k});
        const auto together = integrate(system, starts, {});
        for (std::size_t k = 0; k < starts.size(); ++k) {
            QVERIFY(together[k].endState() == integrate(system, starts[k], {}).endState());
            QVERIFY(together[k].endState() == integrate(system, starts[k], {.keep = Keep::Ends}).endState());
        }
    }

    void preyComesBackFromAnyDepth() {
        // Along an orbit x − ln x + y − ln y is constant, so the prey falls to about e^−y(0) and then rises to about
        // y(0).
        const System system = systemOf("x' = x (1 - y)\ny' = y (x - 1)");
        for (const double predators : {80.0, 1000.0}) {
            const Trajectory orbit = integrate(system, {{1, predators}, 0, 1.2 * predators}, {});
            double lowest = 1;
            double highest = 0;
            for (std::size_t node = 0; node + 1 < orbit.size(); ++node) {
                QVERIFY(orbit.value(node, 0.5, 0) >= 0 && orbit.value(node, 0.5, 1) >= 0);
                lowest = std::min(lowest, orbit.value(node, 0, 0));
                highest = std::max(highest, orbit.value(node, 0, 0));
            }
            QVERIFY(lowest < 1e-30);
            VERIFY_NEAR(highest, predators, 1e-3 * predators);
        }
    }

    void populationsFedByOthersKeepTheirDigits() {
        // Both fall to e^−100, then grow back: x + y = exp((t² − 40t)/4).
        const System system = systemOf("x' = y + x (t/2 - 11)\ny' = x + y (t/2 - 11)");
        const State end = integrate(system, {{1, 0}, 0, 40}, {}).endState();
        VERIFY_NEAR(end[0] + end[1], 1, 1e-5);
    }

    void stiffnessIsNoticed() {
        const System stiff = systemOf("x' = -1000000 (x - cos(t)) - sin(t)");
        const Trajectory orbit = integrate(stiff, {{0}, 0, 10}, {});
        QVERIFY(orbit.stiffFrom && orbit.steps < 2000);
        VERIFY_NEAR(orbit.endState()[0], std::cos(10), 1e-7);
        VERIFY_NEAR(orbit.stateAt(5)[0], std::cos(5), 1e-7);
        QVERIFY(!integrate(systemOf(enrichment), {{2, 1}, 0, 1000}, {}).stiffFrom);
    }

    void robertsonsKineticsConserveMass() {
        const System system = systemOf("a' = -0.04a + 1e4 b c\nb' = 0.04a - 1e4 b c - 3e7 b^2\nc' = 3e7 b^2");
        const Trajectory orbit = integrate(system, {{1, 0, 0}, 0, 1e11}, {});
        QCOMPARE(orbit.ending, Ending::Finished);
        const State end = orbit.endState();
        VERIFY_NEAR(end[0] + end[1] + end[2], 1, 1e-7);
        // Late on, b = 4e-6 a and a' = −3e7 b².
        VERIFY_NEAR(end[0] * 4.8e-4 * 1e11, 1, 1e-3);
    }

    void failuresKeepTheFinitePartAndSayWhy() {
        for (const Method method : {Method::Auto, Method::Stiff}) {
            const auto ends = [&](const char* text, Ending ending, double time) {
                const Trajectory orbit = integrate(systemOf(text), {{1}, 0, 1000}, {method});
                QVERIFY2(orbit.ending == ending,
                         qPrintable(QString("%1 ends as %2").arg(text).arg(static_cast<int>(orbit.ending))));
                VERIFY_NEAR(orbit.endTime(), time, 1e-2 * time);
                QVERIFY(std::isfinite(orbit.endState()[0]));
            };
            ends("x' = x^2", Ending::BlowUp, 1);
            ends("x' = exp(x)", Ending::BlowUp, std::exp(-1));
            ends("x' = x", Ending::Overflow, std::log(1e300));
            ends("x' = sqrt(2 - t)", Ending::Undefined, 2);
            ends("x' = log(-x)", Ending::Undefined, 0);
        }
    }

    void extinctionInFiniteTimeLandsOnTheAxis() {
        const Trajectory orbit = integrate(systemOf("x' = -sqrt(x)\ny' = -y"), {{1, 1}, 0, 5}, {});
        QCOMPARE(orbit.ending, Ending::Finished);
        VERIFY_NEAR(orbit.stateAt(1)[0], 0.25, 1e-7);
        QVERIFY(orbit.endState()[0] == 0);
        VERIFY_NEAR(orbit.endState()[1], std::exp(-5), 1e-9);
    }

    void inflowSwitchedOnLateIsFollowed() {
        const Trajectory orbit = integrate(systemOf("x' = heav(t - 100) - x"), {{1}, 0, 101}, {});
        QCOMPARE(orbit.ending, Ending::Finished);
        VERIFY_NEAR(orbit.endState()[0], 1 - std::exp(-1), 1e-7);
    }

    void budgetsBoundsAndCancellingEndAnOrbit() {
        const System system = systemOf("x' = -y\ny' = x");
        const InitialValue start{{1, 0}, 0, 1e6};
        QCOMPARE(integrate(system, start, {.mostSteps = 50}).ending, Ending::OutOfSteps);
        QCOMPARE(integrate(system, start, {.bounds = Box{{0, 2}, {-2, 2}}}).ending, Ending::LeftBounds);
        const std::stop_source source;
        source.request_stop();
        QCOMPARE(integrate(system, start, {}, source.get_token()).ending, Ending::Cancelled);
    }
};

const bool orbitTest = registerSuite<OrbitTest>();

} // namespace phaselab::test

#include "orbit_test.moc"

#include "tests/support/orbits.h"

namespace phaselab::test {

class SlidingTest : public QObject {
    Q_OBJECT

    static void verifyAll(const std::string& text, const InitialValue& start, const State& end) {
        for (const Method method : adaptiveMethods)
            for (std::size_t i = 0; i < end.size(); ++i)
                verifyEnd(text, start, i, end[i], 1e-6, method);
    }

private Q_SLOTS:
    void aHarvestHoldsTheStockAtItsThreshold() {
        // The stock reaches 1/2 at t = ln 9, and from then on the yield is its growth of 1/4.
        const State end{0.5, (10 - std::log(9)) / 4};
        verifyAll("x' = x (1 - x) - (x > 0.5); y' = (x > 0.5)", {{0.1, 0}, 0, 10}, end);
        verifyAll("x' = x (1 - x) - heav(2x - 1); y' = if(x <= 0.5, 0, 1)", {{0.1, 0}, 0, 10}, end);
        verifyAll("x' = -x (1 - x) + (x > 0.5); y' = -(x > 0.5)", {{0.1, 0}, 0, -10}, end);
    }

    void dryFrictionStopsAMassForGood() {
        // Each half turn takes 0.6 from the amplitude.
        verifyAll("x'' = -x - 0.3 sign(x')", {{2, 0}, 0, 100}, {-0.2, 0});
        const Trajectory orbit = integrate(systemOf("x'' = -x - 0.3 sign(x')"), {{2, 0}, 0, 1e6}, {});
        QVERIFY(orbit.slides && orbit.endState()[1] == 0 && orbit.steps < 1000);
    }

    void theOrbitLeavesWhenTheFieldLetsIt() {
        verifyAll("v' = t - 2 sign(v)", {{0}, 0, 5}, {4.5});
        verifyAll("v' = -sign(v) + 3 (abs(t - 50) < 0.1)", {{1}, 0, 50.2}, {0.3});
        // A force that only just beats the friction, once, after a long rest.
        verifyAll("v' = 1.01 - (t - 80)^2 - sign(v) + max(0, (t - 80)^2 - 1)", {{0}, 0, 80.1}, {0.004 / 3});
    }

    void treatmentHoldsAnEpidemicAtItsLevel() {
        // While I = 0.1, S' = −0.2 S, until S = 1/2. Then S + I − ln(S)/2 is constant.
        const Trajectory orbit =
            integrate(systemOf("S' = -2 S I; I' = 2 S I - I - 3 I heav(I - 0.1)"), {{0.9, 0.1}, 0, 50}, {});
        VERIFY_NEAR(orbit.stateAt(2)[0], 0.9 * std::exp(-0.4), 1e-7);
        const State end = orbit.endState();
        VERIFY_NEAR(end[0] + end[1] - std::log(end[0]) / 2, 0.6 - std::log(0.5) / 2, 1e-7);
    }

    void surfacesMayBeCurvedMovingOrSeveral() {
        verifyAll("x' = -y + s x; y' = x + s y; s = sign(1 - x^2 - y^2)", {{0.5, 0}, 0, 10},
                  {std::cos(10), std::sin(10)});
        verifyAll("x' = 2 sign(sin(t) - x)", {{1}, 0, 20}, {std::sin(20)});
        verifyAll("x' = 2.5 - floor(x)", {{0}, 0, 20}, {3});
        verifyAll("x' = 1 - 2 (x > 1) - (y > 2); y' = 1 - 4 (y > 2); z' = (x > 1)", {{1, 2, 0}, 0, 8}, {1, 2, 3});
    }

    void aStiffOrbitSlidesToo() {
        for (const Method method : {Method::Auto, Method::Stiff})
            verifyEnd("x' = y - 3 (x > 1); y' = 1e8 (1 - y); z' = (x > 1)", {{0, 0, 0}, 0, 4}, 2, 1, 1e-6, method);
    }

    void anOrbitThatCrossesEverFasterSaysSo() {
        QCOMPARE(integrate(systemOf("x'' = -sign(x) - x'"), {{1, 0}, 0, 100}, {.mostSteps = 50'000}).ending,
                 Ending::Sticks);
        QCOMPARE(integrate(systemOf("x'' = -sign(x)"), {{2, 0}, 0, 20'000}, {}).ending, Ending::Finished);
    }

    void aStockThatIsHarvestedOutStaysAtZero() {
        for (const Method method : adaptiveMethods)
            verifyEnd("x' = x/10 - (x > 0)", {{1}, 0, 5}, 0, 0, 0, method);
    }

    void anOrbitOnAWallObeysTheRatesAsTyped() {
        verifyAll("x' = sign(x); y' = heav(x) + 2 (x > 0) + 4 (x < 0)", {{0, 0}, 0, 5}, {0, 5});
        verifyAll("x'' = -sign(x)", {{2, 0}, 0, 80}, {2, 0});
    }
};

const bool slidingTest = registerSuite<SlidingTest>();

} // namespace phaselab::test

#include "sliding_test.moc"

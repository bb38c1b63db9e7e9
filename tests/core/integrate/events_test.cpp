#include "core/integrate/integrate.h"
#include "tests/support/models.h"
#include "tests/support/suite.h"

#include <numbers>

namespace phaselab::test {
namespace {

Trajectory orbitOf(const std::string& text, State start, double until,
                   const IntegrationOptions& options = {.relativeTolerance = 1e-10}) {
    return integrate(systemOf(text), {std::move(start), 0, until}, options);
}

const std::string ball = "x'' = -2\nwhen x < 0: x' = -x'/2";

} // namespace

class EventsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyMethodResetsAtTheRightTimes() {
        // The period is ln 2, so there are seven resets.
        const double truth = 2 - 2 * std::exp(7 * std::numbers::ln2 - 5);
        for (const Method method : {Method::Auto, Method::Dopri5, Method::Stiff, Method::Rk4, Method::CrankNicolson})
            for (const Keep keep : {Keep::EveryStep, Keep::Ends}) {
                const Trajectory orbit =
                    orbitOf("v' = 2 - v; n' = 0; when v > 1: v = 0, n = n + 1", {0, 0}, 5,
                            {.method = method, .step = 5e-4, .relativeTolerance = 1e-10, .keep = keep});
                QVERIFY(orbit.ending == Ending::Finished && orbit.endTime() == 5 && orbit.endState()[1] == 7);
                VERIFY_NEAR(orbit.endState()[0], truth, hasFixedStep(method) ? 2e-6 : 1e-7);
            }
    }

    void theStepThatIsCutKeepsItsAccuracy() {
        const Trajectory orbit = orbitOf("x' = cos(t); when t > 1: x = 5", {0}, 2);
        for (const double time : {0.9, 0.97, 0.999999})
            VERIFY_NEAR(orbit.stateAt(time)[0], std::sin(time), 1e-9);
    }

    void aBallBouncesUntilItsBouncesHaveNoEnd() {
        VERIFY_NEAR(orbitOf(ball, {1, 0}, 2.25).endState()[0], 1.0 / 16, 1e-10);
        const Trajectory whole = orbitOf(ball, {1, 0}, 4);
        QCOMPARE(whole.ending, Ending::EndlessEvents);
        VERIFY_NEAR(whole.endTime(), 3, 1e-8);
    }

    void aLongStepMissesNoEvent() {
        QCOMPARE(orbitOf("n' = 0; when sin(t) > 0.999: n = n + 1", {0}, 1000).endState()[0], 159);
    }

    void assignmentsAreSimultaneousAndSetOffOthers() {
        const std::string text =
            "x' = 0; y' = 0; z' = 0; when t >= 1: x = y, y = x; when x > 1.5: z = t; when start: y = 2";
        const State end = orbitOf(text, {1, 0, 0}, 3).endState();
        QVERIFY(end[0] == 2 && end[1] == 1);
        VERIFY_NEAR(end[2], 1, 1e-14);
    }

    void aConditionThatHoldsAtTheStartDoesNotFire() {
        QCOMPARE(orbitOf("x' = 0; when x > 1: x = 0", {2}, 1).endState()[0], 2);
    }

    void anEventCanStopTheOrbitOrTurnAPopulationNegative() {
        const Trajectory stopped = orbitOf("x' = x; when x > 2: stop", {1}, 5);
        QVERIFY(stopped.ending == Ending::Stopped && !whyStopped(stopped));
        VERIFY_NEAR(stopped.endTime(), std::numbers::ln2, 1e-9);
        VERIFY_NEAR(orbitOf("x' = 1; when t > 1: x = -1", {1}, 3).endState()[0], 1, 1e-9);
    }

    void aModelWithEventsIsNotAnalysedByItsRates() {
        QVERIFY(must(compile(ball))->is<Hybrid>());
        QVERIFY(toText(compile("x' = a; a = 1; when x > 1: a = 2").error().cause).find("a' = 0") != std::string::npos);
    }
};

const bool eventsTest = registerSuite<EventsTest>();

} // namespace phaselab::test

#include "events_test.moc"

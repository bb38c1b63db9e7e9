#include "core/analysis/spread.h"
#include "core/integrate/integrate.h"
#include "tests/support/models.h"
#include "tests/support/suite.h"

namespace phaselab::test {
namespace {

std::vector<InitialValue> spreadOver(const Box& box, std::size_t count, double duration) {
    std::vector<InitialValue> starts(count);
    for (std::size_t k = 0; k < count; ++k)
        starts[k] = {spreadPoint(box, k), 0, k % 5 == 0 ? -duration / 10 : duration};
    return starts;
}

bool areIdentical(const Trajectory& one, const Trajectory& other) {
    bool same = one.size() == other.size() && one.steps == other.steps && one.ending == other.ending;
    for (std::size_t node = 0; same && node + 1 < one.size(); ++node)
        same = one.time(node) == other.time(node) && one.value(node, 0.3, 0) == other.value(node, 0.3, 0);
    return same && one.endState() == other.endState();
}

} // namespace

class LanesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    // Only the portable path rounds a product and the sum that takes it one by one.
    void everyPathFollowsThePortableOneAndTheOthersShareTheirBits() {
        const System system = systemOf(enrichment);
        const auto starts = spreadOver({{0, 6}, {0, 4}}, 70, 4);
        const auto portable = integrate(system, starts, {.path = LanePath::Portable});
        const auto fastest = integrate(system, starts, {.path = availableLanePaths().back()});
        for (std::size_t k = 0; k < starts.size(); ++k)
            for (std::size_t i = 0; i < 2 && portable[k].ending == Ending::Finished; ++i)
                VERIFY_NEAR(fastest[k].endState()[i] / portable[k].endState()[i], 1, 1e-10);
        for (const LanePath path : availableLanePaths())
            QVERIFY(path == LanePath::Portable ||
                    std::ranges::equal(fastest, integrate(system, starts, {.path = path}), areIdentical));
    }

    void transcendentalModelsMeetTheirClosedFormsOnEveryPath() {
        const System system = systemOf("x' = -tanh(x)\ny' = exp(-y)\nz' = z cos(t)");
        for (const LanePath path : availableLanePaths())
            for (const Trajectory& orbit :
                 integrate(system, spreadOver({{0.1, 3}, {1, 2}, {1, 2}}, 40, 5),
                           {.relativeTolerance = 1e-11, .absoluteTolerance = 1e-13, .path = path})) {
                const State from = orbit.state(0);
                const double time = orbit.endTime();
                VERIFY_NEAR(orbit.endState()[0], std::asinh(std::sinh(from[0]) * std::exp(-time)), 1e-9);
                VERIFY_NEAR(orbit.endState()[1], std::log(std::exp(from[1]) + time), 1e-9);
                VERIFY_NEAR(orbit.endState()[2], from[2] * std::exp(std::sin(time)), 1e-9);
            }
    }

    // With an event, even one that never comes, no step is routine.
    void routineStepsAreThoseThatWouldBeTakenOneByOne() {
        for (const std::string& text :
             {enrichment, std::string("S' = 1 - S T\nT' = S - T/9"), std::string("S' = T\nT' = 30 (1 - S^2) T - S")}) {
            auto starts = spreadOver({{-0.2, 3}, {0, 3}}, 40, 30);
            starts[1].state[0] = starts[2].state[1] = 0;
            const IntegrationOptions options{.mostSteps = 700, .bounds = Box{{-5, 3.5}, {-50, 50}}};
            QVERIFY(std::ranges::equal(integrate(systemOf(text), starts, options),
                                       integrate(systemOf(text + "\nwhen t > 1000: S = 1"), starts, options),
                                       areIdentical));
        }
    }

    void aCrowdSharedAmongCoresGivesEachOrbitAsAlone() {
        const System system = systemOf(enrichment);
        const auto starts = spreadOver({{0, 6}, {0, 4}}, 1500, 10);
        const auto together = integrate(system, starts, {});
        for (std::size_t k = 0; k < starts.size(); k += 7)
            QVERIFY(areIdentical(together[k], integrate(system, starts[k], {})));
    }

    void aStartOnASaddleStaysThere() {
        // 49 · (1/49) is not 1.
        const System system = systemOf(enrichment, {{"K", 49}});
        QVERIFY(integrate(system, {{49, 0}, 0, -100}, {}).endState() == (State{49, 0}));
    }
};

const bool lanesTest = registerSuite<LanesTest>();

} // namespace phaselab::test

#include "lanes_test.moc"

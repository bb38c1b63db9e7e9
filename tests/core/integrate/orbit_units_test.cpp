#include "core/base/mapped.h"
#include "tests/support/orbits.h"

#include <random>

namespace phaselab::test {
namespace {

Rational powerOfTen(int exponent) {
    return must(parseConstant("1e" + std::to_string(exponent)));
}

/// The system that the variables obey when each, and then the time, is multiplied by its factor.
System inOtherUnits(System system, const std::vector<Rational>& factors) {
    Graph& graph = system.graph;
    std::vector<Node> inputs;
    for (std::size_t i = 0; i < factors.size(); ++i)
        inputs.push_back(graph.divide(graph.input(i), graph.constant(factors[i])));
    const auto converted = [&](Node node, const Rational& factor) {
        return graph.multiply(graph.substitute(graph, {&node, 1}, inputs)[0], graph.constant(factor));
    };
    for (std::size_t i = 0; i < system.dimension(); ++i)
        system.rates[i] = converted(system.rates[i], factors[i] / factors.back());
    for (Event& event : system.events) {
        event.margin = converted(*event.margin, factors.front());
        for (Event::Jump& jump : event.jumps)
            jump.value = converted(jump.value, factors[jump.variable]);
    }
    return system;
}

} // namespace

class OrbitUnitsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void noOrbitDependsOnItsUnits() {
        const std::vector<std::pair<std::string, State>> models{
            {enrichment, {2, 1}},
            {"x' = y; y' = (1 - x^2) y - x", {0.5, 0}},
            {"x' = y; y' = 300 ((1 - x^2) y - x)", {2, 0}},
            {"x' = sin(t) - x; y' = x^3 - y", {0, 0}},
            {"x' = 1 - x - y; y' = exp(-9 (t - 6)^2) - y/9", {0, 0}},
            {"x'' = -x - 0.3 sign(x')", {2, 0}},
            {"x' = -sqrt(x); y' = x - y/5", {1, 0}},
            {"x'' = -2; when x < 0: x' = -0.9 x'", {1, 0}},
            {"x' = (mod(t, 3) < 0.1) - x; y' = x - y", {0, 0}},
            {"x' = y - x + 30 (t - 5) x; y' = x - y + 30 (t - 5) y", {1, 0}},
        };
        std::mt19937 random(7);
        for (const auto& [text, start] : models) {
            const System system = systemOf(text);
            const State expected = integrate(system, {start, 0, 10}, {.relativeTolerance = 1e-11}).endState();
            for (std::size_t trial = 0; trial < 12; ++trial) {
                const auto draw = [&](int most) { return powerOfTen(most * (static_cast<int>(random() % 7) - 3) / 3); };
                const std::vector factors{draw(12), draw(12), draw(9)};
                const State by = mapped(factors, [](const Rational& factor) { return nearestDouble(factor); });
                const Method method = adaptiveMethods[trial % 3];
                const Trajectory orbit = integrate(inOtherUnits(system, factors),
                                                   {{start[0] * by[0], start[1] * by[1]}, 0, 10 * by[2]}, {method});
                const QString what = QString("%1 by %2 in %3, %4, %5")
                                         .arg(text.c_str(), nameOf(method).data())
                                         .arg(by[0])
                                         .arg(by[1])
                                         .arg(by[2]);
                QVERIFY2(orbit.ending == Ending::Finished, qPrintable(what));
                for (std::size_t i = 0; i < 2; ++i)
                    QVERIFY2(std::abs(orbit.endState()[i] / by[i] - expected[i]) < 2e-5, qPrintable(what));
            }
        }
    }

    void aBlowUpIsKnownInAnyUnits() {
        for (const int size : {-12, 12})
            for (const int time : {-9, 9}) {
                const System system = inOtherUnits(systemOf("x' = x^2"), {powerOfTen(size), powerOfTen(time)});
                const Trajectory orbit = integrate(system, {{std::pow(10, size)}, 0, 2 * std::pow(10, time)}, {});
                QCOMPARE(orbit.ending, Ending::BlowUp);
                VERIFY_NEAR(orbit.endTime() / std::pow(10, time), 1, 1e-6);
            }
    }
};

const bool orbitUnitsTest = registerSuite<OrbitUnitsTest>();

} // namespace phaselab::test

#include "orbit_units_test.moc"

#include "core/expr/derivative.h"
#include "core/expr/factors.h"
#include "tests/support/models.h"
#include "tests/support/suite.h"

#include <random>

namespace phaselab::test {
namespace {

/// Each operation, on operands that make the chain rule matter.
void forEveryOperation(const std::function<void(Graph&, Node)>& check) {
    for (auto code = static_cast<int>(Op::Negate); code <= static_cast<int>(Op::Select); ++code) {
        const auto op = static_cast<Op>(code);
        Graph graph;
        const Node product = graph.multiply(graph.input(0), graph.input(1));
        const Node sum = graph.add(graph.input(0), graph.input(1));
        check(graph, op == Op::Select ? graph.make(op, graph.make(Op::Less, product, Graph::one), sum, product)
                                      : graph.make(op, product, operandCount(op) == 2 ? sum : Graph::zero));
    }
}

} // namespace

class ExpressionTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void intervalsEncloseEveryOperation() {
        std::mt19937 random(4);
        forEveryOperation([&](Graph& graph, Node root) {
            const Tape tape = compileTape(graph, {&root, 1}, 2);
            Evaluator<double> scalar(tape);
            Evaluator<Interval> interval(tape);
            std::normal_distribution normal;
            for (int trial = 0; trial < 32; ++trial) {
                const std::array point{normal(random), normal(random)};
                const double value = scalar(point)[0];
                const Interval bounds = interval(std::array{Interval(point[0]), Interval(point[1])})[0];
                // The bounds hold the exact value, which the C library's may miss by a few units in the last place.
                QVERIFY(std::isnan(value) || widened(bounds, 4 * epsilon * std::abs(value)).contains(value));
            }
        });
    }

    void derivativesMatchDifferences() {
        forEveryOperation([](Graph& graph, Node root) {
            const std::vector<Node> slopes = jacobian(graph, {&root, 1}, 2);
            Evaluator<double> function(graph, {&root, 1}, 2);
            Evaluator<double> gradient(graph, slopes, 2);
            int compared = 0;
            for (const State& point : {State{0.3, 0.7}, State{1.7, 0.9}, State{-0.4, 1.3}})
                for (const std::size_t input : {0U, 1U}) {
                    const auto shifted = [&](double by) {
                        State moved = point;
                        moved[input] += by;
                        return function(moved)[0];
                    };
                    const double difference = (shifted(1e-6) - shifted(-1e-6)) / 2e-6;
                    if (std::isnan(difference))
                        continue;
                    VERIFY_NEAR(gradient(point)[input], difference, 1e-6 * (1 + std::abs(difference)));
                    ++compared;
                }
            QVERIFY(compared >= 2);
        });
    }

    void constantsFoldOnlyExactly() {
        Graph graph;
        const Node tenth = graph.constant(Rational(1, 10));
        QCOMPARE(graph.subtract(graph.multiply(tenth, graph.constant(3)), graph.constant(Rational(3, 10))),
                 Graph::zero);
        QVERIFY(graph.exactValue(graph.power(graph.constant(Rational(4, 9)), Rational(-3, 2))) == Rational(27, 8));
        QVERIFY(!graph.exactValue(graph.make(Op::Sqrt, graph.constant(2))));
        QVERIFY(!graph.exactValue(graph.power(graph.constant(10), 1'000'000'000)));
        QCOMPARE(graph[graph.divide(graph.input(0), graph.input(0))].op, Op::Divide);
    }

    void factorsDrawOutCommonTermsAndClearPoles() {
        System system = systemOf("x' = x^3 (1 - x) - x^2 y/(1 + x)\ny' = 0");
        const auto factors = vanishingFactors(system.graph, system.rates[0], IntervalBox(2, Interval(-3, 3)));
        QCOMPARE(factors.size(), 2);
        QCOMPARE(factors[0], system.graph.input(0));
        // The other is x (1 − x)(1 + x) − y, which is finite at the pole.
        Evaluator<double> rest(system.tapeOf({&factors[1], 1}));
        QCOMPARE(std::abs(rest(State{-1, 2})[0]), 2);
        QVERIFY(rest(State{2, -6})[0] == 0);
    }

    void quotientTimesTheInputIsTheRate() {
        System system = systemOf("x' = 2x - x^3/(1 + y) + y x^2\ny' = x - y");
        const Node quotient = must(quotientByInput(system.graph, system.rates[0], 0));
        VERIFY_NEAR(Evaluator<double>(system.tapeOf({&quotient, 1}))(State{0.7, 0.2})[0] * 0.7,
                    ratesAt(system, {0.7, 0.2})[0], 1e-15);
        QVERIFY(!quotientByInput(system.graph, system.rates[1], 1));
    }
};

const bool expressionTest = registerSuite<ExpressionTest>();

} // namespace phaselab::test

#include "expression_test.moc"

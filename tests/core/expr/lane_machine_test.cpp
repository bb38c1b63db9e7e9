#include "core/expr/lane_machine.h"
#include "tests/support/suite.h"

#include <random>

namespace phaselab::test {
namespace {

using Draw = std::function<double()>;

bool agree(double value, double reference, double units) {
    const double allowed = units * (epsilon * std::abs(reference) + std::numeric_limits<double>::denorm_min());
    return value == reference || (std::isnan(value) && std::isnan(reference)) ||
           (std::isfinite(reference) && std::abs(value - reference) <= allowed);
}

/// Where some path strays from the scalar evaluator by more than so many units in the last place.
QString firstDifference(const Tape& tape, std::size_t width, const Draw& draw, double units) {
    Evaluator<double> scalar(tape);
    LaneProgram program;
    std::vector<LaneProgram::Row> inputs(tape.inputCount);
    std::vector<LaneProgram::Row> outputs(tape.outputs.size());
    for (auto* rows : {&inputs, &outputs})
        std::ranges::generate(*rows, [&] { return program.addRow(); });
    program.add(tape, inputs, outputs);
    for (const LanePath path : availableLanePaths()) {
        LaneMachine lanes(program, path);
        for (const LaneProgram::Row input : inputs)
            std::ranges::generate(lanes[input], draw);
        lanes.run(width);
        for (std::size_t lane = 0; lane < width; ++lane) {
            for (std::size_t input = 0; input < inputs.size(); ++input)
                scalar.input(input) = lanes[inputs[input]][lane];
            const auto expected = scalar({});
            for (std::size_t k = 0; k < expected.size(); ++k)
                if (!agree(lanes[outputs[k]][lane], expected[k], units))
                    return QString::asprintf("path %d at (%.17g, %.17g): %.17g for %.17g", static_cast<int>(path),
                                             scalar.input(0), scalar.input(1), lanes[outputs[k]][lane], expected[k]);
        }
    }
    return {};
}

} // namespace

class LaneMachineTest : public QObject {
    Q_OBJECT

    std::mt19937 random_{9};
    Draw ordinary_ = [this] { return std::normal_distribution(0.0, 3.0)(random_); };
    Draw awkward_ = [this] {
        constexpr std::array sizes{0.0,  1.0,   2.0,   3.0, 0.5,  1e-310, 1e-200, 1e-9,     19.0,
                                   40.0, 700.0, 750.0, 1e6, 1e15, 1e22,   1e300,  infinity, notANumber};
        return (random_() % 2 == 0 ? 1 : -1) * sizes[random_() % sizes.size()];
    };

private Q_SLOTS:
    void everyOperationAgreesWithTheScalarOne() {
        for (auto code = static_cast<int>(Op::Negate); code <= static_cast<int>(Op::Select); ++code) {
            const auto op = static_cast<Op>(code);
            Graph graph;
            const auto operand = [&](std::size_t k) { return k < operandCount(op) ? graph.input(k) : Graph::zero; };
            const Node root = graph.make(op, operand(0), operand(1), operand(2));
            const Tape tape = compileTape(graph, {&root, 1}, 3);
            for (int round = 0; round < 80; ++round) {
                const QString found = firstDifference(tape, laneCount, round % 2 == 0 ? ordinary_ : awkward_, 5);
                QVERIFY2(found.isEmpty(), qPrintable(QString("operation %1, ").arg(code) + found));
            }
        }
    }

    void wholePowersAgreeWithPow() {
        for (int exponent = -18; exponent <= 18; ++exponent) {
            Graph graph;
            const Node root = graph.power(graph.add(graph.input(0), graph.input(1)), exponent);
            QCOMPARE(firstDifference(compileTape(graph, {&root, 1}, 2), laneCount, ordinary_, 9), "");
        }
    }

    void codeThatIsUsedAgainTakesTheNewConstants() {
        for (int rate = 3; rate < 40; rate += 2) {
            Graph graph;
            const Node root = graph.add(graph.multiply(graph.constant(rate), graph.input(0)), graph.input(1));
            QCOMPARE(firstDifference(compileTape(graph, {&root, 1}, 2), laneCount, ordinary_, 0), "");
        }
    }

    // The larger graphs need more registers than there are. Outputs may be inputs, constants, each other, or operands
    // of later steps.
    void arithmeticKeepsEveryBit() {
        constexpr std::array ops{Op::Add, Op::Subtract, Op::Multiply, Op::Divide, Op::Divide,
                                 Op::Min, Op::Max,      Op::Abs,      Op::Negate, Op::Floor};
        for (int round = 0; round < 600; ++round) {
            Graph graph;
            std::vector nodes{graph.constant(4), graph.constant(49), graph.input(0), graph.input(1)};
            const auto any = [&] { return random_() % 3 == 0 ? nodes.back() : nodes[random_() % nodes.size()]; };
            while (nodes.size() < (round % 3 == 0 ? 150 : 24)) {
                const Op op = ops[random_() % (ops.size() - round % 2)];
                nodes.push_back(graph.make(op, any(), operandCount(op) == 2 ? any() : Graph::zero));
            }
            std::vector<Node> roots(nodes.size() / 5);
            std::ranges::generate(roots, any);
            const Tape tape = compileTape(graph, roots, 2);
            QCOMPARE(firstDifference(tape, 1 + random_() % laneCount, round % 4 == 0 ? awkward_ : ordinary_, 0), "");
        }
    }
};

const bool laneMachineTest = registerSuite<LaneMachineTest>();

} // namespace phaselab::test

#include "lane_machine_test.moc"

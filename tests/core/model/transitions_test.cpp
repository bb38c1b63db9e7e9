#include "core/analysis/compartments/grid_places.h"
#include "core/analysis/equilibria/steady_branch.h"
#include "core/figure/flow_chart.h"
#include "core/numeric/paths.h"
#include "tests/support/models.h"
#include "tests/support/suite.h"

#include "core/model/compile.h"
#include <random>

namespace phaselab::test {
namespace {

State ratesIn(const Model& model, const std::vector<Node>& nodes, const Graph& graph) {
    State state(model.dimension());
    for (std::size_t i = 0; i < state.size(); ++i)
        state[i] = 1.3 + 0.37 * static_cast<double>(i);
    const State inputs = inputsAt(model, state, {});
    Evaluator<double> evaluate(graph, nodes, inputs.size());
    const auto given = evaluate(inputs);
    return {given.begin(), given.end()};
}

bool haveSameRates(const State& a, const State& b) {
    return std::ranges::equal(a, b, [](double x, double y) { return std::abs(x - y) < 1e-12 * (1 + std::abs(x)); });
}

/// "S>I: b*S*I", with ~ for an arrow that takes nothing.
QStringList arrowsOf(const std::string& text) {
    const ModelPtr model = must(compile(text));
    const auto nameOf = [&](std::optional<std::size_t> i) { return i ? model->variables[*i].name : ""; };
    QStringList arrows;
    for (const auto& [from, to, rate, takes] : passagesOf(*model))
        arrows << QString::fromStdString(nameOf(from) + (takes ? '>' : '~') + nameOf(to) + ": " + plainOf(rate));
    arrows.sort();
    return arrows;
}

std::string randomCompartments(std::mt19937& random, std::size_t count) {
    std::vector<std::string> rates(count, "0");
    std::string given = "; p = 0.3";
    for (std::size_t k = 0; k < 2 * count; ++k) {
        const std::size_t from = k % count;
        const std::string name = 'k' + std::to_string(k);
        const std::string flow = name + " x" + std::to_string(from) + (random() % 4 == 0 ? " x0" : "");
        given += "; " + name + " = 0." + std::to_string(1 + random() % 9);
        rates[from] += " - " + flow;
        const std::size_t ways = random() % 3;
        for (std::size_t way = 0; way < ways; ++way)
            rates[random() % count] += (ways == 1 ? " + " : way == 0 ? " + p " : " + (1 - p) ") + flow;
    }
    std::string text;
    for (std::size_t i = 0; i < count; ++i)
        text += "; x" + std::to_string(i) + "' = " + rates[i];
    return text + given;
}

} // namespace

class TransitionsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theyGiveTheEquations_data() {
        QTest::addColumn<QString>("transitions");
        QTest::addColumn<QString>("equations");
        const QString sir = "S' = -a S I; I' = a S I - b I; R' = b I";
        QTest::newRow("moves") << "S -> I: a S I\nI -> R: b I" << sir;
        QTest::newRow("a catalyst") << "S + I → 2I : a S I, I --> R: b I" << sir;
        QTest::newRow("LaTeX") << R"(S \to I: aSI \\ I \rightarrow R \colon b I)" << sir;
        QTest::newRow("nothing") << "-> X: a\nX ->: b X\n0 -> X: 1\nX -> ∅: X^2\nX -> 3 X: X"
                                 << "X' = a - b X + 1 - X^2 + 2 X";
        QTest::newRow("beside equations") << "u' = -u\n2 A -> B: (a + b) A^2\n  + u A"
                                          << "u' = -u; A' = -2 ((a + b) A^2 + u A); B' = (a + b) A^2 + u A";
    }
    void theyGiveTheEquations() {
        QFETCH(QString, transitions);
        QFETCH(QString, equations);
        const auto ratesOf = [](const QString& text) {
            const ModelPtr model = must(compile(text.toStdString() + "\npar a = 0.7, b = 0.2"));
            return ratesIn(*model, model->rates, model->scope.graph);
        };
        QVERIFY(haveSameRates(ratesOf(transitions), ratesOf(equations)));
    }

    void faultsAreNamed() {
        for (const auto& [text, words] : {std::pair{"I -> R: g; g = 1", "write g I"},
                                          {"S -> I S", "colon"},
                                          {"->: 1", "one side"},
                                          {"1.5 A -> B: A", "whole numbers"},
                                          {"A -> 1000000000000 B: A", "whole numbers"},
                                          {"A -> B: A; B' = 1", "two equations"},
                                          {"A -> A: k A", "“k”"}}) {
            const auto model = compile(text);
            QVERIFY2(!model && toText(model.error().cause).find(words) != std::string::npos, text);
        }
    }

    void flowsAreReadOffTheRates() {
        QCOMPARE(arrowsOf("N = S + E + I + A; S' = m N - b S (I + A)/N - m S; E' = b S (I + A)/N - (s + m) E;"
                          "I' = p s E; A' = (1 - p) s E; W' = x I; par m = 0.1, b = 1, s = 0.2, p = 0.4, x = 3"),
                 QStringList({">S: m*N", "E>: m*E", "E>A: s*E*(1 - p)", "E>I: p*s*E", "I~W: x*I", "S>: m*S",
                              "S>E: b*S*(I + A)/N"}));
    }

    void theArrowsAddUpToTheRates() {
        std::mt19937 random(5);
        for (int round = 0; round < 30; ++round) {
            const std::string text = randomCompartments(random, 2 + random() % 6);
            const ModelPtr model = must(compile(text));
            Scope scope = model->scope;
            std::vector sums(model->dimension(), Graph::zero);
            for (const auto& [from, to, rate, takes] : passagesOf(*model)) {
                const Node flow = must(compileExpression(scope, plainOf(rate)));
                if (from && takes)
                    sums[*from] = scope.graph.subtract(sums[*from], flow);
                if (to)
                    sums[*to] = scope.graph.add(sums[*to], flow);
            }
            QVERIFY2(haveSameRates(ratesIn(*model, sums, scope.graph), ratesIn(*model, model->rates, scope.graph)),
                     text.c_str());
        }
    }

    void aChainIsALineAndItsReturnAnArc() {
        const ModelPtr model = must(compile("S -> E: S I; E -> I: E; I -> R: I; R -> S: R; -> S: 1; E ->: E; I ->: I"));
        const std::vector<Passage> passages = passagesOf(*model);
        const Path places = gridPlacesOf(passages, 4);
        QVERIFY(places == Path({{0, 0}, {1, 0}, {2, 0}, {3, 0}}));
        FlowChart chart;
        for (const Point cell : places)
            chart.boxes.push_back({words("X"), cell});
        for (const Passage& one : passages)
            chart.arrows.push_back({one.from, one.to, words(plainOf(one.rate))});
        arrange(chart);
        for (const FlowChart::Arrow& arrow : chart.arrows) {
            for (const FlowChart::Compartment& box : chart.boxes)
                QVERIFY(clipped(arrow.route, box.outline.padded(-0.01)).empty());
            for (const FlowChart::Arrow& other : chart.arrows)
                QVERIFY(clipped(arrow.route, other.labelBox).empty());
        }
    }
};

const bool transitionsTest = registerSuite<TransitionsTest>();

} // namespace phaselab::test

#include "transitions_test.moc"

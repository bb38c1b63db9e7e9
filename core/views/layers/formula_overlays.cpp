#include "core/views/layers/formula_overlays.h"

#include "core/algebra/author_formula.h"
#include "core/base/mapped.h"
#include "core/figure/drawing.h"
#include "core/views/layers/legends.h"

namespace phaselab {
namespace {

std::vector<std::pair<AuthorFormula, LegendEntry>> drawnOfKind(Scene& scene, AuthorFormula::Kind kind) {
    std::vector<std::pair<AuthorFormula, LegendEntry>> drawn;
    for (const Check& check : scene.study.checks)
        for (AuthorFormula& formula : (check.drawn ? readAuthorFormulas(scene.model, check.text) : refused({}))
                                          .value_or(std::vector<AuthorFormula>())) {
            if ((formula.kind == AuthorFormula::Kind::Inequality ? AuthorFormula::Kind::Threshold : formula.kind) !=
                kind)
                continue;
            const Stroke stroke{drawn.empty() ? Colour{Ink::Highlight} : seriesColour(drawn.size() + 2), 1.7,
                                Dash::Dotted};
            const MathText text = estimatedWidth(words(check.text), 1) < 16
                                      ? mathFormula(scene.model, check.text)
                                      : words(toText(message("formula %1", &check - scene.study.checks.data() + 1)));
            drawn.emplace_back(std::move(formula), LegendEntry{text, stroke});
        }
    return drawn;
}

/// Values of a solution's constants with which it passes through the start, if Newton's method finds any.
std::optional<State> fitted(AuthorFormula& formula, Scene& scene, const Start& start) {
    const Model& model = scene.model;
    const std::size_t count = formula.scope.letters().size() - model.scope.firstExtra;
    const State state = model.stateOf(start.coordinates);
    State guess(count, 1);
    std::size_t named = 0;
    for (std::size_t i = 0; i < state.size(); ++i)
        if (const auto letter = formula.scope.letterNamed(model.variables[i].name + "_0");
            letter >= model.scope.firstExtra) {
            guess[*letter - model.scope.firstExtra] = state[i];
            ++named;
        }
    if (named == count || count != state.size())
        return named == count ? std::optional(guess) : std::nullopt;
    Graph graph;
    std::vector<Node> inputs = boundInputs(graph, model, scene.study.values);
    inputs[model.scope.timeInput] = graph.constant(decimalOf(start.timeIn(model)));
    for (std::size_t k = 0; k < count; ++k)
        inputs.push_back(graph.input(k));
    std::vector<Node> misses;
    misses.reserve(formula.values.size());
    for (const auto& [variable, value] : formula.values)
        misses.push_back(graph.subtract(graph.substitute(formula.scope.graph(), {&value, 1}, inputs).front(),
                                        graph.constant(decimalOf(state[variable]))));
    return Equations(graph, misses, Box(count, {-1e3, 1e3})).zeroNear(guess);
}

} // namespace

ThresholdLayer::ThresholdLayer(Scene& scene, const std::vector<const Parameter*>& axes, const Rectangle& window,
                               std::vector<LegendEntry>& legend) {
    for (auto& [formula, entry] : drawnOfKind(scene, AuthorFormula::Kind::Threshold)) {
        Graph& source = formula.scope.graph();
        const Node excess = source.subtract(formula.claimed, formula.bound);
        Graph graph;
        std::vector<Node> inputs = boundInputs(graph, scene.model, scene.study.values);
        for (std::size_t axis = 0; axis < axes.size(); ++axis)
            inputs[scene.model.inputOf(*axes[axis])] = graph.input(axis);
        const Node root = graph.substitute(source, {&excess, 1}, inputs).front();
        if (axes.empty() || graph.inputsOf({&root, 1}).empty())
            continue;
        for (Path& curve : findZeroCurves(std::move(graph), root, window, scene.solver.quality()).curves)
            curves_.push_back({std::move(curve), *entry.line});
        legend.push_back(entry);
    }
}

void ThresholdLayer::draw(Panel& panel) const {
    for (const auto& [points, stroke] : curves_)
        addCurve(panel, points, stroke);
}

Path DrawnSolution::pathOn(const Panel& panel,
                           const std::function<double(double, std::span<const double>)>& height) const {
    constexpr int pieces = 400;
    Evaluator<double> stateAt(tape);
    const auto pointAt = [&](double share) {
        const double time = panel.horizontal.range.at(share);
        return Point{time, height(time, stateAt(std::array{time}))};
    };
    Path path{pointAt(0)};
    for (int piece = 0; piece < pieces; ++piece)
        appendSmoothly(path, panel, [&](double fraction) { return pointAt((piece + fraction) / pieces); });
    return path;
}

std::vector<DrawnSolution> drawnSolutions(Scene& scene) {
    const auto focus = scene.startInFocus();
    if (!focus)
        return {};
    const Start start = scene.starts()[*focus];
    std::vector<DrawnSolution> solutions;
    for (auto& [formula, entry] : drawnOfKind(scene, AuthorFormula::Kind::Solution)) {
        const auto constants = fitted(formula, scene, start);
        if (!constants) {
            solutions.push_back({{words(toText(message("a solution whose constants fit no start is not drawn")))}});
            continue;
        }
        Graph graph;
        std::vector<Node> inputs = boundInputs(graph, scene.model, scene.study.values);
        inputs[scene.model.scope.timeInput] = graph.input(0);
        for (const double constant : *constants)
            inputs.push_back(graph.constant(decimalOf(constant)));
        const std::vector<Node> values = mapped(formula.values, [](const auto& one) { return one.second; });
        solutions.push_back({entry, compileTape(graph, graph.substitute(formula.scope.graph(), values, inputs), 1)});
    }
    return solutions;
}

} // namespace phaselab

#include "core/model/special_laws.h"

#include "core/expr/derivative.h"
#include "core/model/system.h"

namespace phaselab {
namespace {

bool holdsTime(const Model& model, std::span<const Node> roots) {
    return std::ranges::binary_search(model.scope.graph.inputsOf(roots), model.scope.timeInput);
}

void hideInnerParts(Model& model) {
    for (auto& [key, symbol] : model.scope.symbols)
        if (model.scope.holdsExtraInput(symbol.node)) {
            symbol.isInnerPart = true;
            symbol.node = Graph::zero;
            std::erase(model.quantities, key);
            std::erase(model.functions, key);
        }
}

/// By trial at one state. Whether each equation is in proportion to dt and the noises together.
std::vector<bool> differentialsAmong(const Model& model, const syntax::Text& text) {
    State inputs = inputValues(model, {}, text.noises.size() + 1);
    for (std::size_t i = 0; i < model.scope.firstExtra; ++i)
        inputs[i] = inputs[i] == 0 ? 0.3 + 0.1 * std::sin(static_cast<double>(i)) : inputs[i];
    Evaluator<double> evaluate(model.scope.graph, model.rates, inputs.size());
    const auto sidesAt = [&](double step, double noise) {
        for (std::size_t k = 0; k <= text.noises.size(); ++k)
            inputs[model.scope.firstExtra + k] = k == 0 ? step : noise * std::sqrt(static_cast<double>(k));
        const auto sides = evaluate(inputs);
        return State(sides.begin(), sides.end());
    };
    const std::array sides{sidesAt(1, 0), sidesAt(1, 1), sidesAt(1, 2), sidesAt(2, 2)};
    std::vector<bool> found;
    for (std::size_t i = 0; i < model.dimension(); ++i) {
        const auto differ = [&](double a, double b) {
            return std::abs(a - b) > 1e-11 * (std::abs(sides[0][i]) + std::abs(sides[2][i]));
        };
        found.push_back(!differ(sides[3][i], 2 * sides[1][i]));
        if (differ(sides[2][i] + sides[0][i], 2 * sides[1][i]) || (!found.back() && differ(sides[3][i], sides[1][i])))
            refuseAt(text.equations[i].value.span,
                     message("each term needs dt or one noise as a factor, as in dx = -x dt + s dW"));
    }
    return found;
}

} // namespace

void makeDelayed(Model& model, std::map<std::size_t, Node> history) {
    Graph& graph = model.scope.graph;
    Delayed law{model.rates, *model.scope.lags, std::move(history), holdsTime(model, model.rates)};
    std::vector<Node> inputs = graph.firstInputs(model.scope.firstExtra);
    for (const Lag& lag : law.lags)
        inputs.push_back(graph.input(lag.variable));
    model.rates = graph.substitute(graph, law.rates, inputs);
    for (Transition& transition : model.transitions)
        transition.rate = graph.substitute(graph, {&transition.rate, 1}, inputs).front();
    model.law = std::move(law);
    hideInnerParts(model);
}

void makeDiffusion(Model& model, const syntax::Text& text) {
    Graph& graph = model.scope.graph;
    Diffusion law{{}, differentialsAmong(model, text), holdsTime(model, model.rates)};
    std::vector<Node> inputs = graph.firstInputs(model.scope.firstExtra);
    inputs.push_back(Graph::one);
    inputs.resize(inputs.size() + text.noises.size(), Graph::zero);
    for (std::size_t k = 1; k <= text.noises.size(); ++k) {
        std::vector direction(inputs.size(), Graph::zero);
        direction[model.scope.firstExtra + k] = Graph::one;
        law.noises.push_back(graph.substitute(graph, derivativesAlong(graph, model.rates, direction), inputs));
    }
    model.rates = graph.substitute(graph, model.rates, inputs);
    model.law = std::move(law);
    hideInnerParts(model);
}

} // namespace phaselab

#include "core/exchange/pinned_values.h"

#include "core/language/parser.h"
#include "core/model/system.h"

namespace phaselab {

std::vector<PinnedValue> valuesToPin(const Model& model, const ParameterValues& values) {
    if (values.empty())
        return {};
    const syntax::Text text = parseModel(model.text);
    Scope scope = model.scope;
    Graph graph;
    const std::vector<Node> asWritten = boundInputs(graph, model, {});
    const std::vector<Node> asSet = boundInputs(graph, model, values);
    std::vector<PinnedValue> pinned;
    const auto pin = [&](const std::optional<syntax::Expression>& formula) {
        if (!formula)
            return;
        const Node node = scope.build(*formula);
        const Node before = graph.substitute(scope.graph, {&node, 1}, asWritten)[0];
        if (before != graph.substitute(scope.graph, {&node, 1}, asSet)[0])
            pinned.push_back({formula->span, constantValue(graph, before)});
    };
    const auto pinEnds = [&](const syntax::Bounds& bounds) {
        pin(bounds.low);
        pin(bounds.high);
    };
    for (const syntax::StartStatement& start : text.starts)
        for (const syntax::Assignment& coordinate : start.values)
            pin(coordinate.value);
    for (const syntax::RangeStatement& range : text.ranges)
        pinEnds(range.bounds);
    for (const syntax::Definition& definition : text.definitions)
        if (definition.slider)
            pinEnds(*definition.slider);
    pin(text.firstTime);
    pin(text.lastTime);
    if (text.method)
        pin(text.method->step);
    return pinned;
}

} // namespace phaselab

#include "core/model/model_draft.h"

#include "core/expr/tape.h"
#include "core/model/unknown_names.h"
#include "core/numeric/usable_range.h"

namespace phaselab {

Rational rationalValue(const Graph& graph, Node node, Span where) {
    const double value = constantValue(graph, node);
    if (!std::isfinite(value))
        refuseAt(where, message("this is not a finite real number"));
    return graph.exactValue(node).value_or(decimalOf(value));
}

Node ModelDraft::build(const syntax::Expression& expression, std::span<const syntax::Name> arguments) {
    if (const auto unknown = unknownNames(scope_, expression, arguments); !unknown.empty())
        throw Refusal(explainUnknown(scope_, unknown.front(), model_.text));
    return scope_.build(expression, arguments);
}

double ModelDraft::fixedValue(const syntax::Expression& expression) {
    Node node = build(expression);
    if (scope_.varies(node))
        refuseAt(expression.span, message("this must be a constant: it cannot use a variable or t"));
    if (writtenValues_.empty()) {
        writtenValues_.resize(scope_.timeInput + 1);
        for (const Parameter& parameter : model_.parameters)
            writtenValues_.push_back(parameter.written);
    }
    node = scope_.graph.substitute(scope_.graph, {&node, 1}, writtenValues_).front();
    return nearestDouble(rationalValue(scope_.graph, node, expression.span));
}

Range ModelDraft::rangeOf(const syntax::Bounds& bounds) {
    const Range range{fixedValue(bounds.low), fixedValue(bounds.high)};
    if (auto fault = faultOf(range))
        refuseAt({bounds.low.span.begin, bounds.high.span.end}, std::move(*fault));
    return range;
}

std::size_t ModelDraft::variableNamed(const syntax::Name& name) const {
    const auto index = model_.variableIndex(name.key);
    if (!index)
        refuseAt(name.span, message("“%1” is not a variable: it has no equation", name.spelling));
    return *index;
}

Parameter* ModelDraft::parameterNamed(const syntax::Name& name) {
    const Symbol* symbol = scope_.find(name.key);
    if (symbol == nullptr || symbol->kind != Symbol::Kind::Parameter)
        return nullptr;
    return &model_.parameters[scope_.graph[symbol->node].number - scope_.timeInput - 1];
}

} // namespace phaselab

#pragma once

#include "core/model/model.h"

namespace phaselab {

/// Exact if it can be. Refuses a constant that is not finite.
Rational rationalValue(const Graph& graph, Node node, Span where);

/// A model in the making, whose names are all declared. Each function throws a Refusal at a fault.
class ModelDraft {
public:
    explicit ModelDraft(Model& model) : model_(model) {}

    /// Unlike the scope's own, it explains an unknown name.
    Node build(const syntax::Expression& expression, std::span<const syntax::Name> arguments = {});
    /// The value of an expression that may use parameters, at their values in the text.
    double fixedValue(const syntax::Expression& expression);
    Range rangeOf(const syntax::Bounds& bounds);
    [[nodiscard]] std::size_t variableNamed(const syntax::Name& name) const;
    /// Null for any other name.
    Parameter* parameterNamed(const syntax::Name& name);

protected:
    Model& model_;
    Scope& scope_ = model_.scope;

private:
    std::vector<Node> writtenValues_;
};

} // namespace phaselab

#include "core/algebra/printed_values.h"

#include "core/base/number_text.h"
#include "core/model/compile.h"
#include "core/model/system.h"

#include <random>
#include <set>

namespace phaselab {

void PrintedFormulas::add(const Term& term) {
    if (term.kind == Term::Kind::Relation || term.kind == Term::Kind::Tuple) {
        for (const Term& side : term.parts)
            add(side);
    } else if (const std::string text = plainOf(term); !nodes_.contains(text)) {
        nodes_[text] = orRefuse(compileExpression(scope_, text));
    }
}

PrintedValues::PrintedValues(const PrintedFormulas& formulas, const Model& model, const ParameterValues& values)
    : formulas_(formulas), inputs_(boundInputs(graph_, model, values)) {}

Node PrintedValues::bound(const Term& term) {
    return term == Term() ? Graph::zero
                          : graph_.substitute(formulas_.graph(), std::array{formulas_.nodeOf(term)}, inputs_).front();
}

Interval PrintedValues::enclosure(const Term& term) {
    return constantEnclosure(graph_, bound(term));
}

double PrintedValues::value(const Term& term) {
    const Node node = bound(term);
    const double value = constantValue(graph_, node);
    return std::isfinite(value) && constantEnclosure(graph_, node).regularity > Regularity::Partial ? value + 0.0
                                                                                                    : notANumber;
}

Truth PrintedValues::truthOf(const Term& relation) {
    const Interval excess =
        constantEnclosure(graph_, graph_.subtract(bound(relation.parts[0]), bound(relation.parts[1])));
    if (excess.regularity == Regularity::Partial || !excess.isBounded())
        return Truth::Undefined;
    if (excess.contains(0))
        return Truth::OnEdge;
    return relation.text == "≠" || (excess.low > 0) == (relation.text == ">") ? Truth::Holds : Truth::Fails;
}

bool isTakenPositive(const Parameter& parameter, const ParameterValues& values) {
    return parameter.value >= 0 && valueOf(parameter, values) >= 0 && (!parameter.slider || parameter.slider->low >= 0);
}

std::vector<bool> positiveInputs(const Model& model, const ParameterValues& usual) {
    std::vector<bool> positive(model.dimension() + 1);
    for (const Parameter& parameter : model.parameters)
        positive.push_back(isTakenPositive(parameter, usual));
    return positive;
}

ParameterValues trialValues(const Model& model, const ParameterValues& near, std::size_t trial, int leastDigits) {
    ParameterValues values = near;
    std::mt19937 random(trial);
    std::set<double> taken{1};
    const double spread = std::min(0.5 + 0.25 * static_cast<double>(trial), 3.0);
    for (const Parameter& parameter : trial == 0 ? std::span<const Parameter>() : model.parameters) {
        const double present = nearestDouble(valueOf(parameter, near));
        const double size =
            (present == 0 ? 1 : std::abs(present)) * std::exp(spread * (2.0 * random() / std::mt19937::max() - 1));
        double value = size;
        for (int digits = leastDigits; digits < leastDigits + 5 && !taken.insert(value = rounded(size, digits)).second;)
            ++digits;
        const bool negative = !isTakenPositive(parameter, near) && (present < 0) != (random() % 3 == 0);
        values[parameter.key] = decimalOf(negative ? -value : value);
    }
    return values;
}

} // namespace phaselab

#include "core/expr/linear_form.h"

namespace phaselab {

LinearForm linearForm(const Graph& graph, Node root) {
    LinearForm form;
    // Users come after their operands, so the last node that waits has received all its weight.
    for (LinearForm waiting{{root, 1}}; !waiting.empty();) {
        const auto last = waiting.extract(std::prev(waiting.end()));
        const Rational& weight = last.mapped();
        const auto [op, operands, number] = graph[last.key()];
        const auto first = graph.exactValue(operands[0]);
        const auto second = graph.exactValue(operands[1]);
        if (const auto value = graph.exactValue(last.key())) {
            form[Graph::one] += weight * *value;
        } else if (op == Op::Add || op == Op::Subtract) {
            waiting[operands[0]] += weight;
            waiting[operands[1]] += op == Op::Add ? weight : Rational(-weight);
        } else if (op == Op::Negate) {
            waiting[operands[0]] -= weight;
        } else if (op == Op::Multiply && (first || second)) {
            waiting[operands[first ? 1 : 0]] += weight * (first ? *first : *second);
        } else if (op == Op::Divide && second && *second != 0) {
            waiting[operands[0]] += weight / *second;
        } else {
            form[last.key()] += weight;
        }
    }
    std::erase_if(form, [](const auto& term) { return term.second == 0; });
    return form;
}

} // namespace phaselab

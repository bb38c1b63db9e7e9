#include "core/model/written.h"

#include "core/base/mapped.h"
#include "core/base/number_text.h"
#include "core/base/overloaded.h"
#include "core/language/definition_order.h"
#include "core/language/expression_parser.h"
#include "core/language/parser.h"

namespace phaselab {
namespace {

/// The parser spells every comparison with < and ≤; this spells them back.
Term comparison(Term left, bool strict, Term right) {
    if (strict && left.kind == Term::Kind::Relation && right == numberTerm("1")) {
        left.text = left.text == "<" ? "≥" : left.text == "≤" ? ">" : "≠";
        return left;
    }
    if (!strict && left.kind == Term::Kind::Call && left.text == "|" && right == numberTerm("0"))
        return relationOf(std::move(left.parts[0]), "=", std::move(right));
    return relationOf(std::move(left), strict ? "<" : "≤", std::move(right));
}

Term divided(Term above, Term below) {
    // a/b/c is a/(b c), so that a long chain does not nest.
    if (above.kind == Term::Kind::Negative)
        return negated(divided(negated(std::move(above)), std::move(below)));
    if (above.kind == Term::Kind::Quotient)
        return quotientOf(std::move(above.parts[0]), productOf(both(std::move(above.parts[1]), std::move(below))));
    return quotientOf(std::move(above), std::move(below));
}

Term multiplied(Term left, Term right, std::size_t& fractions) {
    // So is a*b/c*d/e kept flat, past the few fractions that an author would stack.
    constexpr std::size_t mostStacked = 50;
    if (left.kind == Term::Kind::Negative)
        return negated(multiplied(negated(std::move(left)), std::move(right), fractions));
    if (left.kind == Term::Kind::Quotient && ++fractions > mostStacked)
        return quotientOf(productOf(both(std::move(left.parts[0]), std::move(right))), std::move(left.parts[1]));
    return productOf(both(std::move(left), std::move(right)));
}

Term termOf(const syntax::Expression& expression) {
    std::vector<Term> stack;
    std::size_t fractions = 0;
    const auto pop = [&](std::size_t count) {
        std::vector<Term> top(std::make_move_iterator(stack.end() - static_cast<std::ptrdiff_t>(count)),
                              std::make_move_iterator(stack.end()));
        stack.resize(stack.size() - count);
        return top;
    };
    const auto apply = [&](Op op) {
        std::vector<Term> operands = pop(operandCount(op));
        switch (op) {
        case Op::Negate: return negated(std::move(operands[0]));
        case Op::Subtract: operands[1] = negated(std::move(operands[1])); [[fallthrough]];
        case Op::Add: return sumOf(std::move(operands));
        case Op::Multiply: return multiplied(std::move(operands[0]), std::move(operands[1]), fractions);
        case Op::Divide: return divided(std::move(operands[0]), std::move(operands[1]));
        case Op::Power: return powerOf(std::move(operands[0]), std::move(operands[1]));
        case Op::Abs: return callOf("|", std::move(operands));
        default: return comparison(std::move(operands[0]), op == Op::Less, std::move(operands[1]));
        }
    };
    const Overloaded build{
        [](const Rational& value) {
            const double number = nearestDouble(value);
            return numberTerm(roundedText(number, rounded(number, 15) == number ? 15 : 17));
        },
        [](const syntax::Reference& reference) { return nameTerm(reference.name.spelling); },
        [&](const syntax::Call& call) { return callOf(call.name.spelling, pop(call.argumentCount)); }, apply};
    for (const auto& term : expression.terms)
        stack.push_back(std::visit(build, term));
    return std::move(stack.back());
}

Term termOf(const syntax::Condition& condition) {
    if (condition.reversed)
        return relationOf(termOf(condition.lesser), condition.strict ? "<" : "≤", termOf(condition.greater));
    return relationOf(termOf(condition.greater), condition.strict ? ">" : "≥", termOf(condition.lesser));
}

} // namespace

Term writtenForm(const Scope& scope, std::string_view expression) {
    TokenStream tokens(expression);
    return termOf(parseExpression(tokens, [&](const std::string& key) { return scope.isFunction(key); }));
}

WrittenModel writtenForm(const Model& model) {
    const syntax::Text text = parseModel(model.text);
    WrittenModel written;
    for (const syntax::Assignment& equation : text.equations)
        written.rates.push_back(termOf(equation.value));
    for (const auto& [name, order] : text.orders)
        written.orders.emplace(name.key, termOf(order));
    for (const syntax::TransitionStatement& transition : text.transitions)
        written.transitions.push_back(termOf(transition.rate));
    for (const auto& [condition, jumps, stops, period, phase] : text.events) {
        written.events.push_back({condition ? std::optional(termOf(*condition)) : std::nullopt,
                                  mapped(jumps, [](const syntax::Assignment& jump) { return termOf(jump.value); }),
                                  period ? std::optional(termOf(*period)) : std::nullopt,
                                  phase ? std::optional(termOf(*phase)) : std::nullopt});
    }
    if (text.objective)
        written.objective = termOf(text.objective->value);
    std::map<std::string, std::size_t> positions;
    for (const auto& [name, arguments, value, slider] : text.definitions) {
        if (model.findParameter(name.key) == nullptr)
            positions.emplace(name.key, positions.size());
        const auto names = mapped(arguments, [](const syntax::Name& one) { return nameTerm(one.spelling); });
        if (model.scope.find(name.key)->kind == Symbol::Kind::Parameter)
            written.values.push_back(termOf(value));
        else
            written.definitions.push_back(
                relationOf(names.empty() ? nameTerm(name.spelling) : callOf(name.spelling, names), "=", termOf(value)));
    }
    for (const syntax::Definition* defined : inDependencyOrder(text.definitions))
        if (const auto position = positions.find(defined->name.key); position != positions.end())
            written.definitionOrder.push_back(position->second);
    return written;
}

} // namespace phaselab

#include "core/language/first_order.h"

#include "core/base/names.h"
#include <algorithm>
#include <span>

namespace phaselab {
namespace {

using syntax::Reference;
/// In postfix order. No terms stand for 0.
using Terms = decltype(syntax::Expression::terms);

Terms combined(Terms first, Terms second, Op op) {
    const auto isOne = [](const Terms& terms) {
        const auto* value = terms.size() == 1 ? std::get_if<Rational>(terms.data()) : nullptr;
        return value != nullptr && *value == 1;
    };
    const bool isSum = op == Op::Add || op == Op::Subtract;
    if (isSum && first.empty() && !second.empty() && op == Op::Subtract)
        second.emplace_back(Op::Negate);
    if (isSum ? first.empty() : op == Op::Multiply && (isOne(first) || second.empty()))
        return second;
    if (isSum ? second.empty() : first.empty() || isOne(second))
        return first;
    std::ranges::move(second, std::back_inserter(first));
    first.emplace_back(op);
    return first;
}

/// factor · derivative + rest
struct Linear {
    Terms factor;
    Terms rest;
};

Linear applied(Op op, Linear a, Linear b) {
    if (op == Op::Negate)
        return applied(Op::Subtract, {}, std::move(a));
    if (op == Op::Add || op == Op::Subtract)
        return {combined(std::move(a.factor), std::move(b.factor), op),
                combined(std::move(a.rest), std::move(b.rest), op)};
    if (a.factor.empty())
        return {combined(a.rest, std::move(b.factor), op), combined(a.rest, std::move(b.rest), op)};
    return {combined(std::move(a.factor), b.rest, op), combined(std::move(a.rest), b.rest, op)};
}

Linear linearIn(syntax::Expression expression, const Reference& derivative) {
    std::vector<Linear> stack;
    for (auto& term : expression.terms) {
        const auto* reference = std::get_if<Reference>(&term);
        const auto* call = std::get_if<syntax::Call>(&term);
        const auto* op = std::get_if<Op>(&term);
        if (reference != nullptr && reference->order > 0 && reference->name.key == derivative.name.key) {
            if (reference->followed == syntax::Followed::ByShiftedTime)
                refuseAt(reference->name.span, message("a derivative cannot be delayed"));
            stack.push_back({{Rational(1)}});
            continue;
        }
        const std::size_t count = op != nullptr ? operandCount(*op) : call != nullptr ? call->argumentCount : 0;
        const std::span operands = std::span(stack).last(count);
        const auto holders = std::ranges::count_if(operands, [](const Linear& one) { return !one.factor.empty(); });
        Linear result;
        if (holders == 0) {
            for (Linear& operand : operands)
                if (result.rest.empty())
                    result.rest = std::move(operand.rest);
                else
                    std::ranges::move(operand.rest, std::back_inserter(result.rest));
            result.rest.push_back(std::move(term));
        } else if (op != nullptr &&
                   (*op == Op::Negate || *op == Op::Add || *op == Op::Subtract ||
                    (*op == Op::Multiply && holders == 1) || (*op == Op::Divide && operands[1].factor.empty()))) {
            result = applied(*op, std::move(operands[0]), count > 1 ? std::move(operands[1]) : Linear());
        } else {
            refuseAt(derivative.name.span,
                     message("solve this equation for its highest derivative, in which it is not linear"));
        }
        stack.resize(stack.size() - count);
        stack.push_back(std::move(result));
    }
    return std::move(stack.back());
}

std::optional<Reference> highestDerivativeIn(const syntax::Expression& expression) {
    const Reference* highest = nullptr;
    const Reference* rival = nullptr;
    for (const auto& term : expression.terms) {
        const auto* one = std::get_if<Reference>(&term);
        if (one == nullptr || one->order == 0)
            continue;
        if (highest == nullptr || one->order > highest->order) {
            highest = one;
            rival = nullptr;
        } else if (one->order == highest->order && one->name.key != highest->name.key) {
            rival = one;
        }
    }
    if (rival != nullptr)
        refuseAt(rival->name.span, message("this equation has the derivatives of two variables: solve it for one"));
    return highest != nullptr ? std::optional(*highest) : std::nullopt;
}

} // namespace

syntax::Name derivativeName(syntax::Name variable, std::size_t order) {
    variable.spelling += order == 0 ? "" : '_' + std::string(order, 'd') + "ot";
    variable.key = nameKey(variable.spelling);
    return variable;
}

std::vector<syntax::Assignment> firstOrderEquations(syntax::Expression left, syntax::Expression right) {
    std::optional<Reference> subject = highestDerivativeIn(left);
    subject = subject ? subject : highestDerivativeIn(right);
    if (!subject)
        refuseAt(left.span, message("a derivative should be that of a variable"));
    syntax::Name variable = subject->name;
    variable.spelling.resize(variable.spelling.size() - subject->order - 3);

    std::vector<syntax::Assignment> equations;
    for (std::size_t order = 1; order < subject->order; ++order)
        equations.push_back(
            {derivativeName(variable, order - 1), {{Reference{derivativeName(variable, order)}}, variable.span}});
    const Span span = right.span;
    Linear above = linearIn(std::move(right), *subject);
    if (const auto* value = above.rest.size() == 1 ? std::get_if<Rational>(above.rest.data()) : nullptr;
        value != nullptr && *value == 0)
        above.rest.clear();
    Linear below = linearIn(std::move(left), *subject);
    // In x' = x' + 1 the factor is written out as 1 - 1, and refused later as a division by zero.
    Terms rate = combined(combined(std::move(above.rest), std::move(below.rest), Op::Subtract),
                          combined(std::move(below.factor), std::move(above.factor), Op::Subtract), Op::Divide);
    if (rate.empty())
        rate.emplace_back(Rational(0));
    equations.push_back({derivativeName(variable, subject->order - 1), {std::move(rate), span}});
    return equations;
}

} // namespace phaselab

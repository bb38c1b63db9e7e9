#include "core/exchange/foreign_formula.h"

#include "core/base/mapped.h"
#include "core/base/names.h"
#include "core/base/unicode.h"
#include "core/language/limits.h"

namespace phaselab {
namespace {

using enum Term::Kind;

std::string filled(std::string_view pattern, const std::vector<std::string>& arguments) {
    std::string text;
    for (std::size_t at = 0; at < pattern.size(); ++at)
        text += pattern[at] == '%' && isDigit(pattern[at + 1])
                    ? arguments[static_cast<std::size_t>(pattern[++at] - '1')]
                    : std::string(1, pattern[at]);
    // A pattern that repeats its argument doubles at each level.
    if (text.size() > 10 * limits::modelBytes)
        refuse(
            message("written out, the model is longer than the limit of %1 MB", 10 * limits::modelBytes / 1'000'000));
    return text;
}

} // namespace

std::string asFloat(std::string number) {
    return number.find_first_not_of("-0123456789") == std::string::npos ? number.append(".0") : number;
}

std::string FormulaPrinter::operand(const Term& term) {
    const bool isAtom = term.kind == Name || term.kind == Call || term.kind == Relation || term.kind == Number;
    return isAtom ? (*this)(term) : '(' + (*this)(term) + ')';
}

std::string FormulaPrinter::call(const Term& term) {
    std::vector<std::string> arguments = mapped(term.parts, [&](const Term& part) { return (*this)(part); });
    if (model_.scope.find(nameKey(term.text)) != nullptr)
        return names_(term.text) + '(' +
               (arguments.empty() ? "t" : joined(arguments, "," + std::string(dialect_.blank))) + ')';
    const std::string name = term.text == "|"               ? "abs"
                             : term.text == "sgn"           ? "sign"
                             : term.text.starts_with("arc") ? 'a' + term.text.substr(3)
                                                            : nameKey(term.text);
    const auto pattern = dialect_.calls.find(name);
    if (pattern == dialect_.calls.end())
        return name + '(' + joined(arguments, "," + std::string(dialect_.blank)) + ')';
    for (; (name == "min" || name == "max") && arguments.size() > 2; arguments.pop_back())
        arguments[0] = filled(pattern->second, {arguments[0], arguments.back()});
    return filled(pattern->second, arguments);
}

std::string FormulaPrinter::operator()(const Term& term) {
    const auto factor = [&](const Term& part) { return part.kind == Power ? (*this)(part) : operand(part); };
    const auto summand = [&](const Term& part) {
        return part.kind == Sum || part.kind == Negative ? operand(part) : (*this)(part);
    };
    switch (term.kind) {
    case Name: return nameKey(term.text) == "pi" ? dialect_.calls.at("pi") : names_(term.text);
    case Call: return call(term);
    case Negative: return '-' + summand(term.parts[0]);
    case Product: return joined(mapped(term.parts, factor), "*");
    case Quotient: return summand(term.parts[0]) + '/' + factor(term.parts[1]);
    case Power:
        return operand(term.parts[0]) + std::string(dialect_.power) +
               (term.parts[1].kind == Number ? term.parts[1].text : operand(term.parts[1]));
    case Relation: {
        const std::string sign = term.text == "≤"   ? "<="
                                 : term.text == "≥" ? ">="
                                 : term.text == "≠" ? "!="
                                 : term.text == "=" ? "=="
                                                    : term.text;
        return filled(dialect_.comparison, {operand(term.parts[0]), operand(term.parts[1]), sign});
    }
    case Sum: {
        std::string text = (*this)(term.parts[0]);
        for (const Term& part : std::span(term.parts).subspan(1))
            text.append(dialect_.blank)
                .append(part.kind == Negative ? "-" : "+")
                .append(dialect_.blank)
                .append(summand(part.kind == Negative ? part.parts[0] : part));
        return text;
    }
    case Number: return dialect_.hasIntegers ? asFloat(term.text) : term.text;
    case Words:
    case Tuple:
    case Rows: break;
    }
    return term.text;
}

} // namespace phaselab

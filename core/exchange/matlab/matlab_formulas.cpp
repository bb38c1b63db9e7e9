#include "core/exchange/matlab/matlab_formulas.h"

#include "core/base/names.h"
#include "core/language/builtins.h"

namespace phaselab::matlab {
namespace {

using enum TokenKind;

/// Refuses the operators that MATLAB groups otherwise than a model does, and all that is not plain arithmetic.
void checkGrammar(Tokens tokens) {
    struct Level {
        bool inPower = false;
        bool compares = false;
    };
    std::vector<Level> levels(1);
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const auto& [kind, span, text, looseBytes] = tokens[i];
        const bool followsOperand = i > 0 && endsOperand(tokens[i - 1].kind);
        const bool opensCall = kind == Open && i > 0 && tokens[i - 1].kind == Name;
        const bool isBracket = text == "(" || (text == ")" && levels.size() > 1);
        if (!(kind == Name || kind == Number || kind == Comma || isOperator(kind) || isBracket) ||
            (opensOperand(kind) && followsOperand && !opensCall) || (kind == Comma && levels.size() == 1))
            refuseUnread(tokens);
        Level& level = levels.back();
        if (kind == Caret && level.inPower)
            refuseAt(span, message("MATLAB reads a^b^c as (a^b)^c: add the brackets"));
        if (kind >= Less && kind <= Different && std::exchange(level.compares, true))
            refuseAt(span,
                     message("MATLAB reads a < b < c as (a < b) < c: add the brackets, or write (a < b)*(b < c)"));
        if (isOperator(kind) && followsOperand)
            level.inPower = kind == Caret;
        if (kind == Comma)
            level = {};
        if (isBracket)
            levels.resize(kind == Open ? levels.size() + 1 : levels.size() - 1);
    }
    if (levels.size() > 1)
        refuseAt(spanOf(tokens), message("this bracket is never closed"));
}

} // namespace

std::string FormulaWriter::freeName(const std::string& wanted) {
    std::string name = wanted;
    const auto isFree = [&] {
        return findBuiltin(name) == nullptr && (name == wanted || !program_.keys.contains(nameKey(name))) &&
               taken_.insert(nameKey(name)).second;
    };
    for (std::size_t number = 2; !isFree(); ++number)
        name = wanted + '_' + std::to_string(number);
    return name;
}

std::string FormulaWriter::formulaOf(Scalar& scalar) {
    return scalar.formula ? plain(*scalar.formula) : textOf(scalar);
}

const std::string& FormulaWriter::textOf(Scalar& scalar) {
    if (!scalar.text.empty() || !scalar.formula)
        return scalar.text;
    const std::string formula = plain(*scalar.formula);
    if (scalar.wantedName.empty())
        return scalar.text = scalar.formula->tokens.size() == 1 ? formula : '(' + formula + ')';
    const std::string name = freeName(scalar.wantedName);
    // By itself, dNdt = … would be an equation.
    definitions.push_back({(name.ends_with("dt") && name != "dt" ? "par " : "") + name + " = " + formula,
                           spanOf(scalar.formula->tokens)});
    return scalar.text = name;
}

/// A name with any brackets after it. Empty if it calls one of the functions that every model knows.
std::string FormulaWriter::operand(const Expression& expression) {
    const Tokens tokens = expression.tokens;
    const std::string& name = tokens[0].text;
    const auto value = tokens.size() > 1 ? values_.applied(expression) : values_.named(tokens[0], expression.moment);
    if (!value && tokens.size() > 1 && findBuiltin(name) != nullptr)
        return {};
    if (!value && name == "pi" && tokens.size() == 1)
        return name;
    if (!value)
        refuseAt(tokens[0].span, tokens.size() > 1
                                     ? message("“%1” is no function that is read, nor set in this file", name)
                                     : message("“%1” has no value at this point of the file", name));
    const std::string& text = textOf(values_.scalar(*value, tokens));
    if (text.empty())
        refuseAt(spanOf(tokens), message("there is no rate for this element of the state"));
    return text;
}

std::string FormulaWriter::plain(const Expression& expression) {
    const Tokens tokens = expression.tokens;
    std::string text;
    std::vector<Token> outline; ///< With each operand that the file defines as one number.
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const Token& token = tokens[i];
        const bool hasBrackets = i + 1 < tokens.size() && tokens[i + 1].text == "(";
        const std::size_t last = hasBrackets ? std::min(closing(tokens, i + 1), tokens.size() - 1) : i;
        const Values::Step step(values_, token.span, 1 + last - i);
        const std::string known =
            token.kind == Name ? operand({tokens.subspan(i, last + 1 - i), expression.moment}) : std::string();
        const Values::Step written(values_, token.span, known.size());
        // Blanks after a power keep x^2 / 3 from reading two ways.
        const auto isCaret = [&](std::size_t back) {
            return outline.size() >= back && outline[outline.size() - back].kind == Caret;
        };
        const bool endsPower = (token.kind == Slash || token.kind == Times) && (isCaret(2) || isCaret(3));
        const bool apart =
            endsPower || (i > 0 && (tokens[i - 1].span.end < token.span.begin || tokens[i - 1].kind == Comma));
        text += apart && !text.ends_with(' ') ? " " : "";
        text += !known.empty() ? known : token.text.substr(isOperator(token.kind) && token.text[0] == '.' ? 1 : 0);
        text += endsPower ? " " : "";
        outline.push_back({known.empty() ? token.kind : Number, token.span, token.text});
        i = known.empty() ? i : last;
    }
    checkGrammar(outline);
    return text;
}

} // namespace phaselab::matlab

#include "core/language/token_stream.h"

#include "core/base/names.h"
#include "core/language/ambiguities.h"
#include "core/language/concentrations.h"
#include "core/language/derivative_notations.h"
#include "core/language/first_order.h"
#include "core/language/font_clashes.h"
#include "core/language/fractional_notation.h"
#include "core/language/latex_cases.h"
#include "core/language/latex_macros.h"
#include "core/language/latex_matrices.h"
#include "core/language/latex_reader.h"
#include "core/language/limits.h"
#include "core/language/noise_notation.h"
#include "core/language/paper_notations.h"
#include "core/language/step_notation.h"

namespace phaselab {
namespace {

using enum TokenKind;

/// Whether the line that starts at `first` is a statement of its own, and so continues no other.
bool isStatement(const std::vector<Token>& tokens, std::size_t first) {
    for (std::size_t i = first; tokens[i].kind != LineEnd && tokens[i].kind != Semicolon; ++i)
        if (tokens[i].kind == Equals || tokens[i].kind == Arrow || tokens[i].kind == End || isKeyword(tokens[i].kind))
            return tokens[i].kind != End || i == first;
    return false;
}

void checkBreak(const Token& before, const Token& lineEnd, const Token& after) {
    if (before.kind == Minus && after.kind == Minus)
        refuseAt(after.span, message("a minus on both sides of a line break reads two ways: keep one"),
                 {{message("Remove it"), after.span, ""}});
    const Span gap{before.span.end, before.span.end};
    if (endsOperand(before.kind) && opensOperand(after.kind) && lineEnd.text != "\\\\")
        refuseAt(after.span,
                 message("a line breaks between two factors, as where a PDF drops a fraction’s bar: write * or /"),
                 {{message("Write %1", "/"), gap, "/"}, {message("Write %1", "*"), gap, "*"}});
}

std::vector<Token> joinBrokenLines(std::vector<Token> tokens) {
    std::vector<Token> kept;
    int depth = 0;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const TokenKind kind = tokens[i].kind;
        depth += kind == Open ? 1 : kind == Close ? -1 : 0;
        if (kind != LineEnd) {
            kept.push_back(tokens[i]);
            continue;
        }
        const std::size_t first = i;
        while (tokens[i + 1].kind == LineEnd)
            ++i;
        const TokenKind before = kept.empty() ? LineEnd : kept.back().kind;
        const bool broken = depth > 0 || isOperator(before) || before == Equals || isOperator(tokens[i + 1].kind);
        if (!broken || isStatement(tokens, i + 1))
            kept.push_back(tokens[first]);
        else if (!kept.empty())
            checkBreak(kept.back(), tokens[first], tokens[i + 1]);
    }
    return kept;
}

std::vector<Token> tokensWithoutMacros(std::string_view text) {
    const ExpandedText expanded = withMacrosExpanded(text);
    auto tokens = catchRefusal(expanded.text, [&] { return tokenizeWithinLimits(expanded.text); });
    if (!tokens)
        refuseAt(expanded.originOf(tokens.error().span.value_or(Span())), tokens.error().cause);
    for (Token& token : *tokens)
        token.span = expanded.originOf(token.span);
    return std::move(*tokens);
}

} // namespace

TokenStream::TokenStream(std::string_view text) {
    tokens_ = definesMacros(text) && text.size() <= limits::modelBytes ? tokensWithoutMacros(text)
                                                                       : tokenizeWithinLimits(text);
    for (const std::vector<Ambiguity>& found : {percentSignsIn(text, tokens_), fontClashesIn(tokens_)})
        if (!found.empty())
            found.front().refuse();
    tokens_ = withConcentrationsAsNames(withDerivativesAsFractions(tokens_));
    tokens_ = withoutLatex(withOrders(withMatricesAsRows(withCasesAsConditions(tokens_))));
    tokens_ = withPrimesAfterOrders(withPrimedParameters(tokens_));
    noises_ = rewriteDifferentials(tokens_);
    tokens_ = joinBrokenLines(withPrimes(std::move(tokens_)));
    stepIndex_ = rewriteSteps(tokens_);
    declared_ = declaredNames(tokens_);
    for (const Token& noise : noises_)
        declared_.others.insert({nameKey(noise.text), "dt"});
    tokens_ = withNamesApart(std::move(tokens_), declared_);
    declared_.varying = varyingNames(tokens_);
    matchBrackets();
}

void TokenStream::matchBrackets() {
    partner_.resize(tokens_.size());
    std::vector<std::size_t> open;
    const auto closerOf = [&](std::size_t i) { return tokens_[i].text == "(" ? ")" : "]"; };
    for (std::size_t i = 0; i < tokens_.size(); ++i) {
        const Token& token = tokens_[i];
        if (token.kind == Invalid || token.kind == CloseBrace)
            refuseAt(token.span, message("“%1” has no meaning in a model", token.text));
        if (token.kind == Open)
            open.push_back(i);
        if (open.size() > limits::nesting)
            refuseAt(token.span, message("brackets are nested deeper than the limit of %1", limits::nesting));
        if ((token.kind == LineEnd || token.kind == End) && !open.empty()) {
            const std::size_t end = tokens_[i - 1].span.end;
            refuseAt(tokens_[open.back()].span, message("this bracket is never closed"),
                     {{message("Close it at the end of the line"), {end, end}, closerOf(open.back())}});
        }
        if (token.kind != Close)
            continue;
        if (open.empty())
            refuseAt(token.span, message("this bracket closes nothing"), {{message("Remove it"), token.span, ""}});
        if (const char* closer = closerOf(open.back()); token.text != closer)
            refuseAt(token.span, message("“%1” cannot close “%2”", token.text, tokens_[open.back()].text),
                     {{message("Write %1", closer), token.span, closer}});
        partner_[open.back()] = i;
        open.pop_back();
    }
}

const Token& TokenStream::peek(std::size_t ahead) const {
    return tokens_[std::min(next_ + ahead, tokens_.size() - 1)];
}

bool TokenStream::at(std::initializer_list<TokenKind> kinds) const {
    std::size_t ahead = 0;
    return std::ranges::all_of(kinds, [&](TokenKind kind) { return peek(ahead++).kind == kind; });
}

const Token& TokenStream::take() {
    const Token& token = peek();
    next_ += token.kind == End ? 0 : 1;
    return token;
}

bool TokenStream::accept(TokenKind kind) {
    const bool found = at(kind);
    if (found)
        take();
    return found;
}

syntax::Name TokenStream::takeName() {
    if (!at(Name))
        refuseHere(message("a name is missing here"));
    const Token& token = take();
    return {token.text, nameKey(token.text), token.span};
}

syntax::Reference TokenStream::takeVariable() {
    syntax::Reference reference{takeName()};
    while (accept(Prime))
        if (++reference.order > limits::order)
            refuseAt(reference.name.span, message("this derivative’s order is above the limit of %1", limits::order));
    if (reference.order > 0)
        reference.name = derivativeName(std::move(reference.name), reference.order);
    return reference;
}

void TokenStream::refuseHere(Message cause) const {
    refuseAt(at(LineEnd) || at(End) ? previous().span : peek().span, std::move(cause));
}

} // namespace phaselab

#include "core/language/transitions.h"

#include "core/language/limits.h"

#include "core/base/number_text.h"
#include <set>

namespace phaselab {

bool TransitionReader::isAtOne() const {
    using enum TokenKind;
    std::size_t ahead = 0;
    for (TokenKind kind = tokens_.peek().kind; kind == Name || kind == Number || kind == Plus || kind == Times;)
        kind = tokens_.peek(++ahead).kind;
    return tokens_.peek(ahead).kind == Arrow;
}

std::vector<syntax::Name> TransitionReader::side(TokenKind end) {
    using enum TokenKind;
    std::vector<syntax::Name> members;
    if (tokens_.at({Number, end}) && tokens_.peek().text == "0")
        tokens_.take();
    if (!tokens_.at(Name) && !tokens_.at(Number))
        return members;
    do {
        const Span place = tokens_.peek().span;
        const Rational count = tokens_.at(Number) ? parseDecimal(tokens_.take().text).value_or(0) : Rational(1);
        if (!isInteger(count) || count < 1 || nearestDouble(count) + members.size() > limits::members)
            refuseAt(place,
                     message("a side of a transition has whole numbers of individuals, up to %1", limits::members));
        tokens_.accept(Times);
        members.insert(members.end(), count.get_num().get_ui(), tokens_.takeName());
    } while (tokens_.accept(Plus));
    return members;
}

void TransitionReader::addToRate(const syntax::Name& variable, long change, const syntax::Expression& rate) {
    const auto [place, isNew] = equationOf_.try_emplace(variable.key, text_.equations.size());
    if (isNew)
        text_.equations.push_back({variable, {{Rational(0)}, rate.span}});
    if (change == 0)
        return;
    auto& terms = text_.equations[place->second].value.terms;
    const auto* only = terms.size() == 1 ? std::get_if<Rational>(terms.data()) : nullptr;
    const bool isFirst = only != nullptr && *only == 0;
    if (isFirst)
        terms.clear();
    if (std::abs(change) > 1)
        terms.emplace_back(Rational(std::abs(change)));
    terms.insert(terms.end(), rate.terms.begin(), rate.terms.end());
    if (std::abs(change) > 1)
        terms.emplace_back(Op::Multiply);
    if (!isFirst || change < 0)
        terms.emplace_back(isFirst ? Op::Negate : change < 0 ? Op::Subtract : Op::Add);
}

void TransitionReader::read() {
    syntax::TransitionStatement given{side(TokenKind::Arrow)};
    const Span arrow = tokens_.peek().span;
    const bool hasArrow = tokens_.accept(TokenKind::Arrow);
    given.to = side(TokenKind::Colon);
    if (!hasArrow || !tokens_.accept(TokenKind::Colon))
        tokens_.refuseHere(message("write a transition with a colon and its rate: S -> I: beta S I"));
    if (given.from.empty() && given.to.empty())
        refuseAt(arrow, message("a transition needs a variable on one side at least"));
    given.rate = parseExpression(tokens_, isFunction_);
    std::set<std::string> seen;
    for (const auto* members : {&given.from, &given.to})
        for (const syntax::Name& name : *members)
            if (seen.insert(name.key).second)
                addToRate(name,
                          std::ranges::count(given.to, name.key, &syntax::Name::key) -
                              std::ranges::count(given.from, name.key, &syntax::Name::key),
                          given.rate);
    text_.transitions.push_back(std::move(given));
}

} // namespace phaselab

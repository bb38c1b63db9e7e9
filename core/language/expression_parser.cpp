#include "core/language/expression_parser.h"

#include "core/base/names.h"
#include "core/base/two_way_numbers.h"
#include "core/language/limits.h"

#include <utility>

namespace phaselab {
namespace {

using enum TokenKind;
using syntax::Followed;

enum class CommaMeans { Decimal, Separator };

/// In a list, the comma separates unless a semicolon does.
CommaMeans commaInList(const TokenStream& tokens) {
    for (std::size_t ahead = 1; ahead < tokens.closing(0); ++ahead) {
        if (tokens.peek(ahead).kind == Semicolon)
            return CommaMeans::Decimal;
        if (tokens.peek(ahead).kind == Open)
            ahead = tokens.closing(ahead);
    }
    return CommaMeans::Separator;
}

/// Recursive descent. Chains of + and * are loops, so only nesting, which is limited, uses the stack.
class ExpressionParser {
public:
    ExpressionParser(TokenStream& tokens, const IsFunction& isFunction, CommaMeans comma)
        : tokens_(tokens), isFunction_(isFunction), comma_(comma) {}

    enum class Reach { Comparison, Sum, LeftSide };

    syntax::Expression run(Reach reach = Reach::Comparison) && {
        result_.span.begin = tokens_.peek().span.begin;
        isLeftSide_ = reach == Reach::LeftSide;
        reach == Reach::Comparison ? comparison() : sum();
        result_.span.end = tokens_.previous().span.end;
        return std::move(result_);
    }

private:
    void emit(Op op) { result_.terms.emplace_back(op); }

    void comparison() {
        sum();
        const auto atComparison = [&] { return tokens_.peek().kind >= Less && tokens_.peek().kind <= Different; };
        if (!atComparison())
            return;
        const TokenKind kind = tokens_.take().kind;
        sum();
        if (atComparison())
            tokens_.refuseHere(message("comparisons cannot be chained: write (a < b)*(b < c)"));
        // Negating a strict or loose "less" gives the other four.
        if (kind == Same || kind == Different) {
            emit(Op::Subtract);
            emit(Op::Abs);
            result_.terms.emplace_back(Rational(0));
        }
        emit(kind == Less || kind == GreaterOrEqual ? Op::Less : Op::LessOrEqual);
        if (kind == Greater || kind == GreaterOrEqual || kind == Different) {
            result_.terms.emplace_back(Rational(1));
            emit(Op::Less);
        }
    }

    void sum() {
        product();
        while (tokens_.at(Plus) || tokens_.at(Minus)) {
            const Op op = tokens_.take().kind == Plus ? Op::Add : Op::Subtract;
            product();
            emit(op);
        }
    }

    [[nodiscard]] bool atUnwrittenFactor() const {
        // In "par a = 1 b = 2", b opens the next item.
        return tokens_.at(Number) || tokens_.at(Open) ||
               (tokens_.at(Name) && (isLeftSide_ || tokens_.peek(1).kind != Equals));
    }

    void product() {
        signedPower();
        for (;;) {
            if (tokens_.accept(Slash)) {
                signedPower();
                emit(Op::Divide);
                if (atUnwrittenFactor())
                    refuseUnwrittenProduct(message("a product after “/” reads two ways: write a/(b*c) or a/b*c"));
            } else if (tokens_.accept(Times)) {
                signedPower();
                emit(Op::Multiply);
            } else if (atUnwrittenFactor()) {
                if (tokens_.at(Number) && tokens_.previous().kind == Number)
                    refuseSecondNumber();
                refuseEquationNumber();
                power();
                emit(Op::Multiply);
            } else {
                return;
            }
        }
    }

    [[noreturn]] void refuseSecondNumber() const {
        const Token& first = tokens_.previous();
        const Token& second = tokens_.peek();
        if (!mayPartThousands(first.text, second.text))
            tokens_.refuseHere(message("two numbers stand side by side: an operator is missing"));
        std::string whole = first.text;
        std::size_t count = 0;
        while (tokens_.peek(count).kind == Number && mayPartThousands(first.text, tokens_.peek(count).text))
            whole += tokens_.peek(count++).text;
        refuseAt(second.span, message("two numbers stand side by side: write %1, or an operator between them", whole),
                 {{message("Write %1", whole), {first.span.begin, tokens_.peek(count - 1).span.end}, whole}});
    }

    void refuseEquationNumber() const {
        const Span gap{tokens_.previous().span.end, tokens_.peek().span.begin};
        if (tokens_.hasStatements() && tokens_.at({Open, Number, Close}) && gap.begin < gap.end &&
            (tokens_.peek(3).kind == LineEnd || tokens_.peek(3).kind == End))
            refuseAt(tokens_.peek().span,
                     message("(%1) may be the equation’s number or a factor", tokens_.peek(1).text),
                     {{message("Remove it"), {gap.begin, tokens_.peek(2).span.end}, ""},
                      {message("Multiply by the bracket"), gap, "*"}});
    }

    [[noreturn]] void refuseUnwrittenProduct(Message cause) const {
        const Span gap{tokens_.previous().span.end, tokens_.peek().span.begin};
        refuseAt(tokens_.peek().span, std::move(cause),
                 {{message("Write * before “%1”", tokens_.peek().text), gap, "*"}});
    }

    void signedPower() {
        if (++depth_ > 2 * limits::nesting)
            tokens_.refuseHere(message("the expression is nested deeper than the limit of %1", limits::nesting));
        bool negative = false;
        while (tokens_.at(Plus) || tokens_.at(Minus))
            negative = negative != (tokens_.take().kind == Minus);
        power();
        if (negative)
            emit(Op::Negate);
        --depth_;
    }

    void power() {
        const std::size_t base = result_.terms.size();
        const bool isName = tokens_.at(Name) && !isFunction_(nameKey(tokens_.peek().text));
        primary();
        if (auto* reference = isName ? std::get_if<syntax::Reference>(&result_.terms[base]) : nullptr)
            reference->resembles = resemblanceOf(*reference);
        const bool isDelayed = result_.terms.size() > base + 1;
        if (tokens_.at(Prime))
            tokens_.refuseHere(message("a derivative should be that of a variable"));
        if (tokens_.accept(Caret)) {
            signedPower();
            emit(Op::Power);
            if (isName && !isDelayed)
                followPower(std::get<syntax::Reference>(result_.terms[base]));
        }
    }

    [[nodiscard]] syntax::Resembles resemblanceOf(const syntax::Reference& reference) const {
        using syntax::Resembles;
        if (tokens_.at({Open, Name, Close}) || reference.followed == Followed::ByTime ||
            reference.followed == Followed::ByShiftedTime)
            return Resembles::Function;
        if (tokens_.at(Caret) && reference.name.key == "e")
            return Resembles::Exponential;
        const Token& above = tokens_.peek(tokens_.at({Caret, Open, Name, Close}) ? 2 : 1);
        const bool isCapital = above.kind == Name && above.text[0] >= 'A' && above.text[0] <= 'Z';
        return tokens_.at(Caret) && isCapital ? Resembles::Labelled : Resembles::Number;
    }

    /// The bracket in S^2(t) or S^2(t - 1) is the name's own, as it is without the power.
    void followPower(syntax::Reference& base) {
        if (base.followed != Followed::ByNothing)
            return;
        const std::size_t end = tokens_.previous().span.end;
        base.followed = follower();
        // A fix that multiplies by the bracket goes at the name's end, and must come after the exponent.
        if (base.followed != Followed::ByNothing && base.followed != Followed::ByBracket &&
            tokens_.declared().others.contains(base.name.key))
            base.name.span.end = end;
    }

    void primary() {
        if (tokens_.at(Number)) {
            result_.terms.emplace_back(number());
        } else if (tokens_.at(Name)) {
            syntax::Reference reference = tokens_.takeVariable();
            if (isFunction_(reference.name.key))
                return call(std::move(reference.name));
            reference.followed = follower();
            if (reference.followed == Followed::ByShiftedTime &&
                tokens_.declared().varying.contains(reference.name.key)) {
                tokens_.hasDelays = true;
                return call(std::move(reference.name));
            }
            result_.terms.emplace_back(std::move(reference));
        } else if (tokens_.accept(Open)) {
            const CommaMeans outer = std::exchange(comma_, CommaMeans::Decimal);
            comparison();
            if (tokens_.at(Comma) || tokens_.at(Semicolon))
                tokens_.refuseHere(message("these brackets follow no known function, so they cannot hold a list"));
            close();
            comma_ = outer;
        } else {
            tokens_.refuseHere(message("a number, a name or a bracket is missing here"));
        }
    }

    void close() {
        if (!tokens_.accept(Close))
            tokens_.refuseHere(message("“%1” is out of place", tokens_.peek().text));
    }

    Rational number() {
        Token literal = tokens_.take();
        const bool tight = tokens_.peek(1).span.begin == literal.span.end + 1;
        if (comma_ == CommaMeans::Decimal && tokens_.at({Comma, Number}) && tight) {
            tokens_.take();
            literal.span.end = tokens_.peek().span.end;
            literal.text += ',' + tokens_.take().text;
        }
        const auto value = parseDecimal(literal.text);
        if (!value)
            refuseAt(literal.span, message("“%1” is not a number between 1e-308 and 1e308 in size", literal.text));
        return *value;
    }

    Followed follower() {
        if (!tokens_.at(Open))
            return Followed::ByNothing;
        const bool time = tokens_.peek(1).kind == Name && tokens_.peek(1).text == "t";
        const TokenKind after = tokens_.peek(2).kind;
        if (time && after == Close) {
            tokens_.skip(3);
            return Followed::ByTime;
        }
        if (time && (after == Minus || after == Plus))
            return Followed::ByShiftedTime;
        return tokens_.peek(1).text == "0" && after == Close ? Followed::ByZero : Followed::ByBracket;
    }

    void call(syntax::Name name) {
        // sin²(x) and sin^2 x
        std::optional<Rational> exponent;
        if (tokens_.at({Caret, Number})) {
            tokens_.take();
            exponent = number();
        }
        std::size_t count = 0;
        if (tokens_.at(Open)) {
            const CommaMeans outer = std::exchange(comma_, commaInList(tokens_));
            tokens_.take();
            do {
                comparison();
                ++count;
            } while (tokens_.accept(comma_ == CommaMeans::Decimal ? Semicolon : Comma));
            close();
            comma_ = outer;
        } else if (atUnwrittenFactor()) {
            signedPower();
            count = 1;
            if (atUnwrittenFactor())
                refuseUnwrittenProduct(
                    message("a product after “%1” reads two ways: put its argument in brackets", name.spelling));
        }
        result_.terms.emplace_back(syntax::Call{std::move(name), count});
        if (exponent) {
            result_.terms.emplace_back(*exponent);
            emit(Op::Power);
        }
    }

    TokenStream& tokens_;
    const IsFunction& isFunction_;
    CommaMeans comma_;
    bool isLeftSide_ = false;
    std::size_t depth_ = 0;
    syntax::Expression result_;
};

} // namespace

syntax::Expression parseExpression(TokenStream& tokens, const IsFunction& isFunction) {
    return ExpressionParser(tokens, isFunction, CommaMeans::Decimal).run();
}

syntax::Expression parseSum(TokenStream& tokens, const IsFunction& isFunction) {
    return ExpressionParser(tokens, isFunction, CommaMeans::Decimal).run(ExpressionParser::Reach::Sum);
}

syntax::Expression parseLeftSide(TokenStream& tokens, const IsFunction& isFunction) {
    return ExpressionParser(tokens, isFunction, CommaMeans::Decimal).run(ExpressionParser::Reach::LeftSide);
}

syntax::Bounds parseBounds(TokenStream& tokens, const IsFunction& isFunction) {
    const auto require = [&](bool found) {
        if (!found)
            tokens.refuseHere(message("write the two ends as [0, 7.5], or with decimal commas as [0; 7,5]"));
    };
    require(tokens.at(Open));
    const CommaMeans comma = commaInList(tokens);
    tokens.take();
    syntax::Bounds bounds;
    bounds.low = ExpressionParser(tokens, isFunction, comma).run();
    require(tokens.accept(comma == CommaMeans::Decimal ? Semicolon : Comma));
    bounds.high = ExpressionParser(tokens, isFunction, comma).run();
    require(tokens.accept(Close));
    return bounds;
}

} // namespace phaselab

#include "core/language/ambiguities.h"

#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/base/two_way_numbers.h"
#include "core/base/unicode.h"
#include "core/language/builtins.h"

namespace phaselab {
namespace {

using enum TokenKind;

std::string cut(std::string_view text, std::size_t begin, std::size_t end) {
    return std::string(text.substr(begin, std::max(begin, end) - begin));
}

/// Each reading is given as what would stand in place of the span.
Ambiguity twoWays(std::string_view text, Span span, const std::string& asMeant, const std::string& byTheRule) {
    return {span,
            message("“%1” reads two ways: write %2 or %3", cut(text, span.begin, span.end), asMeant, byTheRule),
            {message("Write %1", asMeant), span, asMeant},
            {message("Write %1", byTheRule), span, byTheRule}};
}

bool touch(const Token& before, const Token& after) {
    return before.span.end == after.span.begin;
}

bool hasCommaBetweenDigits(const Token& before, const Token& comma, const Token& after) {
    return before.kind == Number && comma.kind == Comma && after.kind == Number && touch(before, comma) &&
           touch(comma, after);
}

class AmbiguityFinder {
public:
    AmbiguityFinder(std::string_view text, const TokenStream& tokens, const IsFunction& isFunction)
        : text_(text), tokens_(tokens), isFunction_(isFunction) {}

    std::vector<Ambiguity> run() && {
        bool listsRanges = false;
        for (std::size_t i = 0; kind(i) != End; ++i) {
            if (open_.empty() && (i == 0 || endsStatement(kind(i - 1))))
                listsRanges = kind(i) == Range || kind(i + 1) == In;
            if (kind(i) == Open) {
                checkTimeArgument(i);
                open_.push_back(bracketAt(i, listsRanges));
            } else if (kind(i) == Close) {
                lastClosed_ = open_.back().at;
                open_.pop_back();
            } else if (kind(i) == Number) {
                checkComma(i);
                checkProductSigns(i);
            } else if (kind(i) == Caret && i > 0 && !isFunction(i - 1)) {
                checkExponent(i);
            } else if (isFunction(i)) {
                checkBareArgument(i);
            }
        }
        return std::move(found_);
    }

private:
    struct Bracket {
        std::size_t at = 0;
        bool commasSeparate = false;
        bool hidesAComma = false; ///< The count of its arguments would not betray a decimal comma.
    };

    [[nodiscard]] const Token& token(std::size_t i) const { return tokens_.peek(i); }
    [[nodiscard]] TokenKind kind(std::size_t i) const { return token(i).kind; }
    [[nodiscard]] bool isFunction(std::size_t i) const {
        return kind(i) == Name && isFunction_(nameKey(token(i).text));
    }
    [[nodiscard]] bool isTime(std::size_t i) const {
        return kind(i) == Open && kind(i + 1) == Name && token(i + 1).text == "t" && kind(i + 2) == Close;
    }
    [[nodiscard]] bool hasDecimalComma(std::size_t i) const {
        return (open_.empty() || !open_.back().commasSeparate) &&
               hasCommaBetweenDigits(token(i), token(i + 1), token(i + 2));
    }

    // These take tokens [first, end).
    [[nodiscard]] Span spanOf(std::size_t first, std::size_t end) const {
        return {token(first).span.begin, std::max(token(first).span.begin, token(end - 1).span.end)};
    }
    [[nodiscard]] std::string source(std::size_t first, std::size_t end) const {
        return cut(text_, spanOf(first, end).begin, spanOf(first, end).end);
    }

    [[nodiscard]] std::size_t endOfOperand(std::size_t i) const {
        if (kind(i) == Number)
            return i + (hasDecimalComma(i) ? 3 : 1);
        if (kind(i) == Name && !(kind(i + 1) == Open && (isFunction(i) || isTime(i + 1))))
            return i + 1;
        return kind(i) == Name ? tokens_.closing(i + 1) + 1 : kind(i) == Open ? tokens_.closing(i) + 1 : i;
    }

    [[nodiscard]] std::size_t endOfPower(std::size_t i) const {
        const std::size_t end = endOfOperand(i);
        return kind(end) == Caret ? endOfOperand(end + (kind(end + 1) == Minus ? 2 : 1)) : end;
    }

    /// In "par a = 1 b = 2", b opens the next item.
    [[nodiscard]] bool opensFactor(std::size_t i) const {
        return opensOperand(kind(i)) && !(kind(i) == Name && kind(i + 1) == Equals);
    }

    [[nodiscard]] Bracket bracketAt(std::size_t i, bool listsRanges) const {
        const std::size_t head = i > 2 && kind(i - 1) == Number && kind(i - 2) == Caret ? i - 3 : i - 1;
        if (i == 0 || !(isFunction(head) || kind(i - 1) == In || (listsRanges && kind(i - 1) == Equals)))
            return {i};
        std::size_t commas = 0;
        for (std::size_t inner = i + 1; inner < tokens_.closing(i); ++inner) {
            if (kind(inner) == Semicolon)
                return {i};
            commas += kind(inner) == Comma ? 1 : 0;
            inner = kind(inner) == Open ? tokens_.closing(inner) : inner;
        }
        const Builtin* builtin = findBuiltin(token(head).text);
        return {i, true, commas > 1 && builtin != nullptr && builtin->takesMore};
    }

    void checkComma(std::size_t i) {
        const std::string& digits = token(i).text;
        // The lexer has made a point of LaTeX's {,}.
        if (const std::size_t point = digits.find('.');
            point != std::string::npos && source(i, i + 1).find("{,}") != std::string::npos &&
            mayPartThousands(digits.substr(0, point), digits.substr(point + 1))) {
            const std::size_t begin = text_.find("{,}", token(i).span.begin) - point;
            found_.push_back(
                twoWays(text_, {begin, begin + digits.size() + 2}, std::string(digits).erase(point, 1), digits));
        }
        if (!hasCommaBetweenDigits(token(i), token(i + 1), token(i + 2)))
            return;
        const std::string& after = token(i + 2).text;
        const bool thousands = mayPartThousands(digits, after);
        if (!open_.empty() && open_.back().hidesAComma)
            found_.push_back(
                twoWays(text_, spanOf(i, i + 3), digits + (thousands ? "" : ".") + after, digits + ", " + after));
        else if (thousands && hasDecimalComma(i) && !(i > 1 && hasDecimalComma(i - 2)))
            addThousands(i);
    }

    void addThousands(std::size_t i) {
        const std::string& digits = token(i).text;
        std::string whole = digits;
        std::size_t last = i;
        for (; hasDecimalComma(last) && mayPartThousands(digits, token(last + 2).text); last += 2)
            whole += token(last + 2).text;
        const Span span = spanOf(i, last + 1);
        // With several commas there is only one reading, and it was never the grammar's.
        if (last > i + 2)
            refuseAt(span, message("a number has no separators of thousands: write %1", whole),
                     {{message("Write %1", whole), span, whole}});
        // LaTeX would raise only the first digit.
        const bool raised = i > 0 && kind(i - 1) == Caret;
        const auto spelt = [&](const std::string& number) { return raised ? '(' + number + ')' : number; };
        found_.push_back(twoWays(text_, span, spelt(whole), spelt(digits + '.' + token(last).text)));
    }

    /// A point or an x that stands for ×, as in 2.10^-3, 2 x 10^-3 and a.2.
    void checkProductSigns(std::size_t i) {
        const std::string& digits = token(i).text;
        if (isDigit(digits[0]) && digits[0] != '0' && digits.ends_with(".10") && source(i, i + 1) == digits &&
            kind(i + 1) == Caret)
            found_.push_back(twoWays(text_, token(i).span, digits.substr(0, digits.size() - 3) + "*10",
                                     digits.substr(0, digits.size() - 1)));
        if (kind(i + 1) == Name && asciiLowerCase(token(i + 1).text) == "x" && token(i + 2).text == "10" &&
            kind(i + 3) == Caret && !followsDivision(i))
            found_.push_back(twoWays(text_, spanOf(i, i + 3), source(i, i + 1) + "*10", source(i, i + 2) + "*10"));
        if (i > 0 && digits.starts_with('.') && touch(token(i - 1), token(i)) &&
            (kind(i - 1) == Close || (kind(i - 1) == Name && !isFunction(i - 1))))
            found_.push_back(twoWays(text_, token(i).span, '*' + digits.substr(1), " 0" + digits));
    }

    /// There the parser itself refuses an unwritten product, which no reading may then be given to.
    [[nodiscard]] bool followsDivision(std::size_t i) const {
        return i > 0 && (kind(i - 1) == Slash || (kind(i) != Open && isFunction(i - 1)));
    }

    [[nodiscard]] std::size_t baseOf(std::size_t caret) const {
        return kind(caret - 1) == Close ? lastClosed_ : caret - 1;
    }

    /// An exponent that no bracket, brace or raised digit ends. Programs' ** and .^ leave no doubt.
    void checkExponent(std::size_t caret) {
        const bool isSigned = kind(caret + 1) == Minus;
        const std::size_t first = caret + (isSigned ? 2 : 1);
        const std::size_t end = endOfPower(first);
        if ((token(caret).text != "^" && token(caret).text != "ˆ") || (kind(first) != Number && kind(first) != Name) ||
            isFunction(first) || isFunction(end - 1) || source(caret, first + 1).find('{') != std::string::npos)
            return;
        const bool overE = kind(caret - 1) == Name && token(caret - 1).text == "e";
        const bool overNumber = kind(caret - 1) == Number;
        const bool decays = isSigned && (overE || (overNumber && kind(first) == Name));
        const bool tight = touch(token(end - 1), token(end));
        const std::size_t base = baseOf(caret);
        const auto add = [&](std::size_t last, const std::string& sign, std::size_t next) {
            found_.push_back(
                twoWays(text_, spanOf(base, last), source(base, caret + 1) + '(' + source(caret + 1, last) + ')',
                        cut(text_, token(base).span.begin, token(end - 1).span.end) + ' ' + sign + ' ' +
                            std::string(trimmed(cut(text_, token(next - 1).span.end, token(last - 1).span.end)))));
        };
        if ((kind(end) == Slash || kind(end) == Times) && opensOperand(kind(end + 1))) {
            const bool isFraction =
                kind(end) == Slash && end == first + 1 && mayBeFractionalPower(token(first).text, token(end + 1).text);
            const bool goesOn = decays && kind(end + 1) != Open && !isFunction(end + 1);
            if (tight && (isFraction || goesOn))
                add(endOfPower(end + 1), kind(end) == Slash ? "/" : "*", end + 1);
        } else if (opensFactor(end) && !isTime(end) && !followsDivision(base) &&
                   !(kind(end) == Number && kind(end - 1) == Number) &&
                   (tight ? isSigned || overE || overNumber
                          : !isFunction(end) && (decays || (overE && kind(first) == Name)))) {
            add(endOfPower(end), "*", end);
        }
    }

    /// ln K/N and cos w*t.
    void checkBareArgument(std::size_t function) {
        const bool raised = kind(function + 1) == Caret && kind(function + 2) == Number;
        const std::size_t first = function + (raised ? 3 : 1);
        if ((kind(first) != Name && kind(first) != Number) || isFunction(first))
            return;
        const std::size_t end = endOfPower(first);
        if ((kind(end) != Slash && kind(end) != Times) || !opensOperand(kind(end + 1)) || isFunction(end + 1))
            return;
        const std::size_t last = endOfPower(end + 1);
        const Span whole = spanOf(function, last);
        const std::string head = cut(text_, whole.begin, token(first - 1).span.end) + '(';
        const std::string argument(trimmed(cut(text_, token(first - 1).span.end, token(end - 1).span.end)));
        const std::string rest = cut(text_, token(end - 1).span.end, whole.end);
        found_.push_back(twoWays(text_, whole, head + argument + rest + ')', head + argument + ')' + rest));
    }

    /// (S + I)(t) and (S + I)^2(t). After a name and its power, (t) is the argument.
    void checkTimeArgument(std::size_t i) {
        if (i < 3 || !isTime(i))
            return;
        std::size_t first = kind(i - 1) == Close ? lastClosed_ : i - 1;
        first -= first > 1 && kind(first - 1) == Minus && kind(first - 2) == Caret ? 1 : 0;
        const bool isExponent = first > 1 && kind(first - 1) == Caret;
        if (kind(i - 1) != Close && !(kind(i - 1) == Number && isExponent))
            return;
        if ((isExponent && (kind(first - 2) == Name || kind(first - 2) == Prime)) ||
            (first > 0 && kind(first - 1) == Slash))
            return;
        const std::size_t after = token(i - 1).span.end;
        found_.push_back({spanOf(i, i + 3),
                          message("(t) reads two ways here: remove it if it is an argument, or write *t for a factor"),
                          {message("Remove it"), {after, token(i + 2).span.end}, ""},
                          {message("Multiply by the bracket"), {after, after}, "*"}});
    }

    std::string_view text_;
    const TokenStream& tokens_;
    const IsFunction& isFunction_;
    std::vector<Bracket> open_;
    std::size_t lastClosed_ = 0; ///< Where the bracket that closed last was opened.
    std::vector<Ambiguity> found_;
};

} // namespace

std::vector<Ambiguity> percentSignsIn(std::string_view text, const std::vector<Token>& tokens) {
    std::vector<Ambiguity> found;
    for (std::size_t i = 1; i < tokens.size(); ++i) {
        const Token& comment = tokens[i];
        if (comment.kind != Comment || !comment.text.starts_with('%') || tokens[i - 1].kind != Number)
            continue;
        // French sets a blank before %, so only a plain one, with words after the sign, makes a comment.
        const std::string gap = cut(text, tokens[i - 1].span.end, comment.span.begin);
        const std::string_view words = trimmed(std::string_view(comment.text).substr(1));
        const bool formulaGoesOn = words.empty() || words.find_first_of(",;)]*/") == 0 || words.starts_with("in [");
        if (!gap.empty() && trimmed(gap).empty() && !(gap.size() == 1 && formulaGoesOn))
            continue;
        const bool hasComma = i > 2 && hasCommaBetweenDigits(tokens[i - 3], tokens[i - 2], tokens[i - 1]);
        const Span span{tokens[i - (hasComma ? 3 : 1)].span.begin, comment.span.begin + 1};
        const auto value = parseDecimal((hasComma ? tokens[i - 3].text + '.' : "") + tokens[i - 1].text);
        const std::string share = exactText(Rational(value.value_or(0) / 100));
        found.push_back({span,
                         message("“%1” reads two ways: write %2 for the percentage, or # before a comment",
                                 cut(text, span.begin, span.end), share),
                         {message("Write %1", share), span, share},
                         {message("Write %1", "#"), {tokens[i - 1].span.end, span.end}, " #"}});
    }
    return found;
}

std::vector<Ambiguity> ambiguitiesIn(std::string_view text, const TokenStream& tokens, const IsFunction& isFunction) {
    return AmbiguityFinder(text, tokens, isFunction).run();
}

void refuseAmbiguities(std::string_view text, const TokenStream& tokens, const IsFunction& isFunction) {
    if (const std::vector<Ambiguity> found = ambiguitiesIn(text, tokens, isFunction); !found.empty())
        found.front().refuse();
}

} // namespace phaselab

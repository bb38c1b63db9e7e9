#include "core/language/derivative_notations.h"

#include "core/base/names.h"
#include "core/base/unicode.h"
#include "core/language/characters.h"

#include <algorithm>
#include <map>
#include <set>
#include <span>

namespace phaselab {
namespace {

using enum TokenKind;

struct Derivative {
    Token variable;
    std::size_t order = 1;
    std::string time = "t";
    std::size_t length = 0; ///< In tokens.
};

/// Reads one notation at the front of some tokens, whose last is End.
class Notation {
public:
    Notation(std::span<const Token> tokens, bool opensLine) : tokens_(tokens), opensLine_(opensLine) {}

    std::optional<Derivative> read() && {
        if (!(tokens_[0].text == "diff" ? readCall() : readFraction()))
            return std::nullopt;
        found_.length = at_;
        return found_;
    }

private:
    bool accept(TokenKind kind) {
        const bool found = tokens_[at_].kind == kind;
        at_ += found ? 1 : 0;
        return found;
    }

    std::size_t power() {
        if (tokens_[at_].kind != Caret || tokens_[at_ + 1].kind != Number || tokens_[at_ + 1].text.size() != 1)
            return 1;
        at_ += 2;
        return static_cast<std::size_t>(tokens_[at_ - 1].text[0] - '0');
    }

    bool readVariable() {
        found_.variable = tokens_[at_];
        if (!accept(Name))
            return false;
        skipArgument();
        return true;
    }

    void skipArgument() {
        if (tokens_[at_].kind == Open && tokens_[at_ + 1].kind == Name && tokens_[at_ + 2].kind == Close &&
            (tokens_[at_ + 1].text == "t" || nameKey(tokens_[at_ + 1].text) == "tau"))
            at_ += 3;
    }

    bool readCall() {
        at_ = 1;
        return accept(Open) && readVariable() && accept(Comma) && tokens_[at_].text == "t" && accept(Name) &&
               accept(Close);
    }

    bool readFraction() {
        Token above = tokens_[at_++];
        // A PDF gives d2x for d²x.
        const std::size_t skipped = isDigit(characterAt(above.text, 1).code) ? 2 : 1;
        found_.order = skipped == 2 ? static_cast<std::size_t>(above.text[1] - '0') : above.text == "d" ? power() : 1;
        above.text.erase(0, skipped);
        above.span.begin = std::min(above.span.begin + skipped, above.span.end);
        bool named = isLetter(characterAt(above.text, 0).code);
        if (named) {
            found_.variable = above;
            skipArgument();
        } else {
            named = above.text.empty() && readVariable();
        }
        // It also gives a fraction as two lines.
        if (!(accept(Slash) || (opensLine_ && accept(LineEnd))) || !readBelow())
            return false;
        return named || readVariable() || (accept(Open) && readVariable() && accept(Close));
    }

    bool readBelow() {
        std::string below = nameKey(tokens_[at_].text);
        if (!accept(Name))
            return false;
        if (below == "d" && accept(Name))
            below += nameKey(tokens_[at_ - 1].text);
        const bool hasDigit = isDigit(below.back());
        const std::size_t order = hasDigit ? static_cast<std::size_t>(below.back() - '0') : power();
        if (hasDigit)
            below.pop_back();
        found_.time = below == "dtau" ? "tau" : "t";
        return (below == "dt" || below == "dtau") && order == found_.order && order > 0;
    }

    std::span<const Token> tokens_;
    bool opensLine_;
    std::size_t at_ = 0;
    Derivative found_;
};

std::set<std::string> namesBefore(const std::vector<Token>& tokens, TokenKind follower) {
    std::set<std::string> keys;
    for (std::size_t i = 0; i + 1 < tokens.size(); ++i)
        if (tokens[i].kind == Name && tokens[i + 1].kind == follower && (i == 0 || tokens[i - 1].kind != Slash))
            keys.insert(nameKey(tokens[i].text));
    return keys;
}

void renameTau(std::vector<Token>& tokens, Span derivative) {
    const bool isDefined = namesBefore(tokens, Equals).contains("tau");
    for (Token& token : tokens) {
        if (token.kind == Name && (token.text == "t" || isDefined))
            refuseAt(derivative, message("τ is the time here, so the model cannot use t or define τ too"));
        if (token.kind == Name && nameKey(token.text) == "tau")
            token.text = "t";
    }
}

/// A script's dxdt = … is an equation, unless x has another or is defined.
std::vector<Token> withScriptsPrimes(std::vector<Token> tokens) {
    const auto variableOf = [&](std::size_t i) {
        const std::string& word = tokens[i].text;
        const std::size_t ending = word.ends_with("_dt") ? 3 : 2;
        const bool fits = tokens[i].kind == Name && word.size() > ending + 1 && word.starts_with('d') &&
                          word.ends_with("dt") && isLetter(characterAt(word, 1).code) && tokens[i + 1].kind == Equals &&
                          (i == 0 || endsStatement(tokens[i - 1].kind));
        return fits ? word.substr(1, word.size() - 1 - ending) : std::string();
    };
    std::set<std::string> taken = namesBefore(tokens, Prime);
    std::vector<std::string> variables(tokens.size());
    for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
        variables[i] = variableOf(i);
        if (tokens[i + 1].kind == Equals && (i == 0 || endsStatement(tokens[i - 1].kind)))
            taken.insert(nameKey(tokens[i].text));
    }
    std::vector<Token> result;
    result.reserve(tokens.size());
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        result.push_back(std::move(tokens[i]));
        if (variables[i].empty() || taken.contains(nameKey(variables[i])))
            continue;
        result.back().text = variables[i];
        result.push_back({Prime, result.back().span, "'"});
    }
    return result;
}

} // namespace

std::vector<Token> withPrimes(std::vector<Token> tokens) {
    const bool stepIsDefined = namesBefore(tokens, Equals).contains("dt");
    std::map<std::string, Span> times;
    std::vector<Token> result;
    result.reserve(tokens.size());
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const bool opensLine = result.empty() || endsStatement(result.back().kind);
        const auto found = tokens[i].kind == Name && tokens[i].text.starts_with('d')
                               ? Notation(std::span(tokens).subspan(i), opensLine).read()
                               : std::nullopt;
        // With a parameter dt, dx/dt can be a quotient.
        if (!found || (stepIsDefined && !opensLine)) {
            result.push_back(std::move(tokens[i]));
            continue;
        }
        i += found->length - 1;
        times.emplace(found->time, tokens[i].span);
        result.push_back(found->variable);
        result.back().looseBytes = 0;
        result.insert(result.end(), found->order, {Prime, tokens[i].span, "'"});
    }
    if (times.size() > 1)
        refuseAt(times.at("tau"), message("the derivatives are taken in two times, t and τ"));
    if (times.contains("tau"))
        renameTau(result, times.at("tau"));
    return withScriptsPrimes(std::move(result));
}

} // namespace phaselab

#include "core/language/latex_layout.h"

#include "core/base/names.h"
#include "core/language/latex_commands.h"

#include <algorithm>
#include <map>

namespace phaselab {
namespace {

using enum TokenKind;

void markRunTogether(std::span<Token> line) {
    for (std::size_t i = 0; i < line.size(); ++i) {
        Token& token = line[i];
        if (token.kind == Name && !greekLetter(token.text))
            token.looseBytes = token.text.size();
        // A superscript such as ¹² has its caret's own span.
        if (token.kind == Number && i > 0 && line[i - 1].text == "^" && token.text.size() > 1 &&
            !token.text.ends_with('.'))
            refuseAt(token.span, message("LaTeX raises only the first digit here: write ^{%1}", token.text),
                     {{message("Write %1", '{' + token.text + '}'), token.span, '{' + token.text + '}'}});
    }
}

void pairDollars(std::vector<Token>& tokens) {
    Token* open = nullptr;
    for (Token& token : tokens) {
        if (token.kind != Invalid || !token.text.starts_with('$'))
            continue;
        if (open != nullptr) {
            *open = {Command, open->span, "("};
            token = {Command, token.span, ")"};
        }
        open = open == nullptr ? &token : nullptr;
    }
}

/// Whether the left side of a statement comes next.
bool opensStatement(std::span<const Token> rest) {
    constexpr std::size_t longestLeftSide = 24;
    for (std::size_t i = 0; i + 1 < std::min(rest.size(), longestLeftSide); ++i) {
        const TokenKind kind = rest[i].kind;
        if (kind == Equals || (isKeyword(kind) && (i > 0 || kind != In)))
            return i > 0 || kind != Equals;
        if (endsStatement(kind) || kind == Plus || kind == Minus || (kind == Gap && rest[i + 1].kind != Equals))
            return false;
    }
    return false;
}

class Tidier {
public:
    explicit Tidier(std::span<Token> tokens)
        : rest_(tokens), isModel_(std::ranges::count(tokens, Equals, &Token::kind) > 0) {}

    std::vector<Token> run() && {
        kept_.reserve(rest_.size());
        while (!rest_.empty())
            rest_ = rest_.subspan(tidyFront());
        return std::move(kept_);
    }

private:
    [[nodiscard]] TokenKind kindBack(std::size_t places) const {
        return kept_.size() < places ? LineEnd : kept_[kept_.size() - places].kind;
    }

    /// Whether an equation's number stands so far ahead, or a name for the system before its first equation.
    [[nodiscard]] bool isLabel(std::size_t ahead) const {
        const std::span label = rest_.subspan(ahead);
        return isModel_ && depth_ == 0 && label.size() > 3 && label[0].kind == Open && label[2].kind == Close &&
               (label[1].kind == Number || (label[1].kind == Name && !anyEquals_));
    }

    /// How many tokens it has dealt with.
    std::size_t tidyFront() {
        Token& token = rest_[0];
        const bool isBroken = kindBack(1) == LineEnd && (isOperator(kindBack(2)) || kindBack(2) == Equals);
        const bool opensLine = endsStatement(kindBack(1)) && !isBroken && isModel_;
        const bool afterSentence = std::exchange(followsStop_, false) || kindBack(1) == Comma || opensLine;
        if (afterSentence && isLabel(0)) {
            const TokenKind after = rest_[3].kind;
            if (endsStatement(after) || after == Colon || after == Gap ||
                (opensLine && rest_[1].kind == Number && after == Name))
                return after == Colon ? 4 : 3;
        }
        if (token.kind == Comma && opensLine && depth_ == 0)
            return 1;
        if (token.kind == FullStop) {
            followsStop_ =
                endsStatement(rest_[1].kind) || rest_[1].kind == Gap || (isLabel(1) && endsStatement(rest_[4].kind));
            if (followsStop_)
                return 1;
            refuseAt(token.span, message("“.” has no meaning here; for a product write * or a blank"),
                     {{message("Write %1", "*"), token.span, "*"}});
        }
        if (token.kind == Gap) {
            followsStop_ = afterSentence;
            if (!hasEquals_ || (isList_ && !isKeyword(rest_[1].kind)) || !opensStatement(rest_.subspan(1)))
                return 1;
            token = {Semicolon, token.span, ";"};
        }
        keep(std::move(token));
        return 1;
    }

    void keep(Token token) {
        const TokenKind kind = token.kind;
        depth_ += kind == Open ? 1 : kind == Close ? -1 : 0;
        anyEquals_ = anyEquals_ || kind == Equals;
        hasEquals_ = kind == Equals || (hasEquals_ && (!endsStatement(kind) || token.text == "\\\\"));
        isList_ = isKeyword(kind) || (isList_ && !endsStatement(kind));
        kept_.push_back(std::move(token));
    }

    std::span<Token> rest_;
    std::vector<Token> kept_;
    bool isModel_; ///< A lone formula has no labels.
    bool anyEquals_ = false;
    bool hasEquals_ = false; ///< In this statement.
    bool isList_ = false;
    bool followsStop_ = false;
    int depth_ = 0;
};

} // namespace

std::vector<Token> withPlainSigns(std::vector<Token> tokens) {
    pairDollars(tokens);
    int displays = 0;
    bool isLatex = false;
    auto lineBegin = tokens.begin();
    for (auto token = tokens.begin(); token != tokens.end(); ++token) {
        const CommandRole role = token->kind == Command ? roleOf(token->text) : CommandRole::Unknown;
        displays += role == CommandRole::Begin || role == CommandRole::OpenDisplay ? 1 : 0;
        displays -= (role == CommandRole::End || role == CommandRole::CloseDisplay) && displays > 0 ? 1 : 0;
        isLatex = isLatex || displays > 0 || (token->kind >= Command && token->kind <= Subscript) || token->text == "&";
        if (token->kind != LineEnd && token->kind != End)
            continue;
        if (std::exchange(isLatex, false))
            markRunTogether({lineBegin, token});
        lineBegin = token;
    }
    std::map<std::string, std::string> commandOfLetter;
    for (Token& token : tokens) {
        const std::string plain(token.kind == Command ? plainSpellingOf(token.text) : "");
        if (plain.empty())
            continue;
        if (greekLetter(plain) && commandOfLetter.try_emplace(plain, token.text).first->second != token.text)
            refuseAt(token.span, message("\\%1 and \\var%1 would be one name here: rename one of them", plain));
        const Token sign = tokenize(plain).front();
        token = {sign.kind, token.span, sign.text};
    }
    return tokens;
}

std::vector<std::size_t> matchBraces(std::vector<Token>& tokens) {
    struct Opened {
        std::size_t at = 0;
        std::size_t equationsBefore = 0;
        bool followsEquals = false;
    };
    std::vector<std::size_t> partner(tokens.size());
    std::vector<Opened> shown;
    std::vector<Opened> hidden;
    std::size_t equations = 0;
    bool followsEquals = false;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        Token& token = tokens[i];
        equations += token.kind == Equals ? 1 : 0;
        followsEquals = token.kind == Equals || (followsEquals && token.kind != LineEnd);
        std::vector<Opened>& open = token.text.starts_with('\\') ? shown : hidden;
        if (token.kind == OpenBrace)
            open.push_back({i, equations, followsEquals});
        if (token.kind != CloseBrace)
            continue;
        if (open.empty())
            refuseAt(token.span, message("this bracket closes nothing"), {{message("Remove it"), token.span, ""}});
        Token& opener = tokens[open.back().at];
        partner[open.back().at] = i;
        if (&open == &shown) {
            const bool holdsSystem = equations > open.back().equationsBefore;
            opener = {holdsSystem ? Comment : Open, opener.span, "("};
            token = {holdsSystem ? Comment : Close, token.span, ")"};
        }
        open.pop_back();
    }
    // The brace before a system has no partner.
    shown.insert(shown.end(), hidden.begin(), hidden.end());
    for (const Opened& one : shown) {
        const bool opensArgument = one.at > 0 && (tokens[one.at - 1].kind == CloseBrace ||
                                                  (tokens[one.at - 1].kind == Command && tokens[one.at].text == "{"));
        if (opensArgument || (one.followsEquals && tokens[one.at].text == "{"))
            refuseAt(tokens[one.at].span, message("this bracket is never closed"));
        tokens[one.at] = {one.followsEquals ? Open : Comment, tokens[one.at].span, "("};
    }
    return partner;
}

bool isBareSum(std::span<const Token> tokens) {
    int depth = 0;
    bool isSum = false;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const TokenKind kind = tokens[i].kind;
        if (kind == Equals)
            return false;
        depth += kind == Open ? 1 : kind == Close ? -1 : 0;
        isSum = isSum || (depth == 0 && i > 0 && (kind == Plus || kind == Minus));
    }
    return isSum;
}

std::vector<Token> withoutLayout(std::vector<Token> tokens) {
    const auto areGaps = [](const Token& a, const Token& b) { return a.kind == Gap && b.kind == Gap; };
    tokens.erase(std::ranges::unique(tokens, areGaps).begin(), tokens.end());
    return Tidier(tokens).run();
}

} // namespace phaselab

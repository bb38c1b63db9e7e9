#pragma once

#include "core/language/declared_names.h"
#include "core/language/syntax.h"

namespace phaselab {

/// A text's tokens as the parsers see them: without comments or LaTeX, with primes for all derivatives, broken lines
/// joined and brackets matched.
class TokenStream {
public:
    /// Refuses unreadable characters, unmatched brackets and nesting past the limit.
    explicit TokenStream(std::string_view text);

    [[nodiscard]] const DeclaredNames& declared() const { return declared_; }
    /// Of an iterated map, whose next values have become primes.
    [[nodiscard]] const std::optional<std::string>& stepIndex() const { return stepIndex_; }
    [[nodiscard]] const std::vector<Token>& noises() const { return noises_; }
    /// Whether it is more than one formula.
    [[nodiscard]] bool hasStatements() const { return !declared_.others.empty(); }
    [[nodiscard]] const Token& peek(std::size_t ahead = 0) const;
    [[nodiscard]] const Token& previous() const { return tokens_[next_ == 0 ? 0 : next_ - 1]; }
    /// Whether the next tokens are of these kinds.
    [[nodiscard]] bool at(std::initializer_list<TokenKind> kinds) const;
    [[nodiscard]] bool at(TokenKind kind) const { return peek().kind == kind; }
    /// How far ahead the bracket that opens `ahead` tokens from here closes.
    [[nodiscard]] std::size_t closing(std::size_t ahead) const { return partner_[next_ + ahead] - next_; }

    const Token& take();
    bool accept(TokenKind kind);
    void skip(std::size_t count) { next_ += count; }
    syntax::Name takeName();
    /// With any primes after it, which make it the name of a derivative's variable.
    syntax::Reference takeVariable();
    /// Points at the next token, or at the last one of a line that ends too soon.
    [[noreturn]] void refuseHere(Message cause) const;

    bool hasDelays = false; ///< The parser has met one.

private:
    void matchBrackets();

    std::vector<Token> tokens_;
    std::optional<std::string> stepIndex_;
    std::vector<Token> noises_;
    DeclaredNames declared_;
    std::vector<std::size_t> partner_;
    std::size_t next_ = 0;
};

} // namespace phaselab

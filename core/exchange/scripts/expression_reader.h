#pragma once

#include "core/exchange/scripts/phrase.h"

namespace phaselab::script {

/// Reads expressions by precedence climbing. In R every statement is one. It throws a Refusal where it cannot.
class ExpressionReader {
public:
    ExpressionReader(std::string_view text, Tongue language) : tongue(language), pieces(piecesOf(text, language)) {}

    [[nodiscard]] const Piece& peek(std::size_t ahead = 0) const {
        return pieces[std::min(next + ahead, pieces.size() - 1)];
    }
    /// Whether the next piece is a sign or a name in the list.
    [[nodiscard]] bool at(std::string_view words, std::size_t ahead = 0) const;
    [[nodiscard]] bool atLineEnd() const { return peek().kind >= Piece::Kind::LineEnd; }
    const Piece& take();
    bool accept(std::string_view word);
    void expect(std::string_view word);
    void skipLineEnds();

    Phrase expression(int weakest = 0);
    /// Up to the closing bracket, which is taken.
    std::vector<Phrase> arguments(std::string_view closing);
    /// In Python, expressions with commas between them are a list.
    Phrase listed(int weakest = 0);
    /// It spans from `begin` to the last piece taken.
    [[nodiscard]] Phrase made(Phrase::Kind kind, std::string text, std::size_t begin,
                              std::vector<Phrase> parts = {}) const;
    /// If it fails, the pieces to the end of the statement are Unread.
    Phrase attempt(const std::function<Phrase()>& read);
    /// R's statements, up to a closing brace or the end.
    Phrase block();
    /// It guards the stack while it lives.
    struct Deeper {
        explicit Deeper(ExpressionReader& owner);
        ~Deeper() { reader.depth_ = before; }
        Deeper(const Deeper&) = delete;
        Deeper& operator=(const Deeper&) = delete;

        ExpressionReader& reader;
        std::size_t before;
    };

    Tongue tongue;
    std::vector<Piece> pieces;
    std::size_t next = 0;

private:
    [[nodiscard]] int strengthHere() const;
    Phrase infix(Phrase left, int strength);
    Phrase operand();
    Phrase primary();
    Phrase postfix(Phrase base);
    Phrase argument();
    Phrase bracketed();
    Phrase rows(std::string_view closing);
    Phrase function();
    Phrase control();

    std::size_t depth_ = 0;
    bool inRow_ = false; ///< Of a MATLAB matrix, where a blank can part two elements.
};

/// Unlike a list in braces, it copies nothing.
template <class... Parts>
std::vector<Phrase> partsOf(Parts... parts) {
    std::vector<Phrase> all;
    (all.push_back(std::move(parts)), ...);
    return all;
}

} // namespace phaselab::script

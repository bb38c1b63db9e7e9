#include "core/exchange/scripts/pieces.h"

#include "core/base/number_text.h"
#include "core/base/unicode.h"

#include <algorithm>

namespace phaselab::script {
namespace {

using enum Piece::Kind;

class Cutter {
public:
    Cutter(std::string_view text, Tongue tongue) : text_(text), tongue_(tongue) {}

    std::vector<Piece> run() && {
        while (at_ < text_.size())
            step();
        add(LineEnd, 0);
        add(End, 0);
        return std::move(pieces_);
    }

private:
    [[nodiscard]] char peek(std::size_t ahead = 0) const {
        return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0';
    }
    [[nodiscard]] std::size_t endOfLine() const { return std::min(text_.find('\n', at_), text_.size()); }
    [[nodiscard]] bool isInName(char letter) const {
        return isDigit(letter) || letter == '_' || (letter & 0x80) != 0 ||
               ((letter | 0x20) >= 'a' && (letter | 0x20) <= 'z') || (letter == '.' && tongue_ == Tongue::R);
    }

    void add(Piece::Kind kind, std::size_t length, const std::optional<std::string>& spelling = {}) {
        const bool afterBlank = pieces_.empty() || pieces_.back().span.end < at_;
        pieces_.push_back({kind,
                           spelling.value_or(std::string(text_.substr(at_, length))),
                           {at_, at_ + length},
                           afterBlank,
                           at_ - lineBegin_});
        at_ += length;
    }

    void step() {
        const char letter = peek();
        const bool isMatlab = tongue_ == Tongue::Matlab;
        if (letter == '\n')
            endLine();
        else if (letter == ' ' || letter == '\t' || letter == '\r')
            ++at_;
        else if (letter == '#' || (letter == '%' && isMatlab))
            skipComment();
        else if (isMatlab ? text_.substr(at_).starts_with("...") : letter == '\\' && peek(1) == '\n')
            at_ = std::min(endOfLine() + 1, text_.size());
        else if (isDigit(letter) || (letter == '.' && isDigit(peek(1))))
            readNumber();
        else if (isInName(letter))
            readName();
        else if (letter == '"' || (letter == '\'' && !(isMatlab && followsOperand())) ||
                 (letter == '`' && tongue_ == Tongue::R))
            readText();
        else
            readSign();
    }

    [[nodiscard]] bool followsOperand() const {
        return !pieces_.empty() && pieces_.back().span.end == at_ &&
               (pieces_.back().kind <= Number || isAmong(" ) ] } ' .' ", pieces_.back().text));
    }

    void endLine() {
        while (tongue_ == Tongue::Matlab && brackets_.ends_with('('))
            brackets_.pop_back();
        if (brackets_.empty() || tongue_ == Tongue::Matlab || (tongue_ == Tongue::R && brackets_.back() == '{'))
            add(LineEnd, 0);
        lineBegin_ = ++at_;
    }

    void skipComment() {
        const auto lineIs = [&](char brace) {
            const std::string_view line = trimmed(text_.substr(lineBegin_, endOfLine() - lineBegin_));
            return tongue_ == Tongue::Matlab && line.size() == 2 && (line[0] == '%' || line[0] == '#') &&
                   line[1] == brace;
        };
        for (int depth = lineIs('{') ? 1 : 0; depth > 0 && endOfLine() < text_.size();) {
            at_ = lineBegin_ = endOfLine() + 1;
            depth += lineIs('{') ? 1 : lineIs('}') ? -1 : 0;
        }
        at_ = endOfLine();
    }

    void readNumber() {
        std::size_t length = 0;
        const auto digits = [&] {
            while (isDigit(peek(length)) || (peek(length) == '_' && tongue_ == Tongue::Python))
                ++length;
        };
        digits();
        const bool opensSign =
            tongue_ == Tongue::Matlab && (std::string_view("*/^\\'").find(peek(length + 1)) != std::string_view::npos ||
                                          text_.substr(at_ + length).starts_with("..."));
        length += peek(length) == '.' && !opensSign ? 1 : 0;
        digits();
        if (const std::size_t sign = peek(length + 1) == '+' || peek(length + 1) == '-' ? 1 : 0;
            (peek(length) | 0x20) == 'e' && isDigit(peek(length + 1 + sign)))
            length += 1 + sign;
        digits();
        std::string spelling(text_.substr(at_, length));
        std::erase(spelling, '_');
        add(Number, length + (peek(length) == 'L' ? 1 : 0), spelling);
    }

    void readName() {
        std::size_t length = 0;
        while (isInName(peek(length)))
            ++length;
        if (tongue_ == Tongue::Python && length <= 2 && (peek(length) == '"' || peek(length) == '\'') &&
            isAmong(" r f b u rf fr rb br ", asciiLowerCase(text_.substr(at_, length))))
            at_ += length;
        else
            add(Name, length);
    }

    void readText() {
        const std::size_t quotes = tongue_ == Tongue::Python && peek(1) == peek() && peek(2) == peek() ? 3 : 1;
        const std::string mark(quotes, peek());
        const std::size_t limit = (quotes == 3 || tongue_ == Tongue::R ? text_.size() : endOfLine()) - at_;
        std::size_t length = quotes;
        while (length < limit) {
            const bool closes = text_.substr(at_ + length).starts_with(mark);
            const bool escapes =
                tongue_ == Tongue::Matlab ? closes && peek(length + 1) == peek() : peek(length) == '\\';
            if (closes && !escapes)
                break;
            length = std::min(length + (escapes ? 2 : 1), limit);
        }
        add(mark == "`" ? Name : Text, std::min(length + quotes, limit),
            std::string(text_.substr(at_ + quotes, length - quotes)));
    }

    void readSign() {
        const std::string_view known = tongue_ == Tongue::Matlab
                                           ? " .* ./ .^ .' == ~= != <= >= && || += -= *= /= ++ ** "
                                       : tongue_ == Tongue::Python ? " **= ** // == != <= >= += -= *= /= %= -> "
                                                                   : " <<- <- -> == != <= >= && || ** :: |> ";
        std::size_t length = 3;
        while (length > 1 &&
               (at_ + length > text_.size() || text_.substr(at_, length).find(' ') != std::string_view::npos ||
                !isAmong(known, text_.substr(at_, length))))
            --length;
        if (const std::size_t close = text_.substr(at_ + 1, 8).find('%');
            tongue_ == Tongue::R && peek() == '%' && close != std::string_view::npos)
            length = close + 2;
        if (std::string_view("([{").find(peek()) != std::string_view::npos)
            brackets_ += peek();
        else if (std::string_view(")]}").find(peek()) != std::string_view::npos && !brackets_.empty())
            brackets_.pop_back();
        add(Sign, length);
    }

    std::string_view text_;
    Tongue tongue_;
    std::size_t at_ = 0;
    std::size_t lineBegin_ = 0;
    std::string brackets_; ///< Those that are open.
    std::vector<Piece> pieces_;
};

} // namespace

std::vector<Piece> piecesOf(std::string_view text, Tongue tongue) {
    return Cutter(text, tongue).run();
}

bool isAmong(std::string_view list, std::string_view word) {
    for (std::size_t at = 1; !word.empty() && (at = list.find(word, at)) != std::string_view::npos; ++at)
        if (list[at - 1] == ' ' && list.substr(at + word.size()).starts_with(' '))
            return true;
    return false;
}

} // namespace phaselab::script

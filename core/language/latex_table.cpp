#include "core/language/latex_table.h"

#include <algorithm>

namespace phaselab {
namespace {

using enum TokenKind;

class LatexTableReader {
public:
    LatexTableReader(std::span<const Token> tokens, std::size_t at) : tokens_(tokens), at_(at) {}

    std::optional<LatexTable> read() && {
        const std::size_t begin = tokens_[at_].span.begin;
        const std::string opener = delimiter("left");
        if (roleOf(tokens_[at_]) != CommandRole::Begin)
            return std::nullopt;
        ++at_;
        table_.name = wordsInBraces();
        if (table_.name == "array")
            wordsInBraces();
        if (!readRows())
            return std::nullopt;
        ++at_;
        wordsInBraces();
        if (!opener.empty() && delimiter("right").empty())
            return std::nullopt;
        if (opener == "\\{" || opener == "lbrace")
            table_.name = "cases";
        else if (!opener.empty())
            table_.name = opener == "(" || opener == "[" ? "pmatrix" : "";
        table_.span = {begin, tokens_[at_ - 1].span.end};
        table_.end = at_;
        return std::move(table_);
    }

private:
    std::string delimiter(std::string_view side) {
        while (side == "right" && isLatexBlank(tokens_[at_]))
            ++at_;
        if (tokens_[at_].kind != Command || tokens_[at_].text != side || tokens_[at_ + 1].kind == End)
            return "";
        std::string sign = tokens_[at_ + 1].text;
        for (at_ += 2; side == "left" && isLatexBlank(tokens_[at_]);)
            ++at_;
        return sign;
    }

    std::string wordsInBraces() {
        constexpr std::size_t mostWords = 40;
        std::string words;
        if (tokens_[at_].kind != OpenBrace)
            return words;
        std::size_t end = at_ + 1;
        for (int depth = 1; tokens_[end].kind != End && end < at_ + mostWords; ++end) {
            depth += tokens_[end].kind == OpenBrace ? 1 : tokens_[end].kind == CloseBrace ? -1 : 0;
            if (depth == 0) {
                at_ = end + 1;
                break;
            }
            words += tokens_[end].text;
        }
        return words;
    }

    bool readRows() {
        table_.rows.emplace_back(1);
        for (; roleOf(tokens_[at_]) != CommandRole::End; ++at_) {
            const Token& token = tokens_[at_];
            if (token.kind == End || roleOf(token) == CommandRole::Begin)
                return false;
            if (roleOf(token) == CommandRole::NewLine) {
                table_.rows.emplace_back(1);
                skipSpacing();
            } else if (token.kind == Gap) {
                table_.rows.back().emplace_back();
            } else if (!isLatexBlank(token)) {
                table_.rows.back().back().push_back(token);
            }
        }
        std::erase_if(table_.rows, [](const auto& row) { return row.size() == 1 && row[0].empty(); });
        return !table_.rows.empty();
    }

    /// As in \\[2pt].
    void skipSpacing() {
        const std::span rest = tokens_.subspan(at_ + 1);
        if (rest.size() > 4 && rest[0].text == "[" && rest[1].kind == Number && rest[2].text.size() == 2 &&
            rest[3].text == "]" && rest[0].span.begin == tokens_[at_].span.end)
            at_ += 4;
    }

    std::span<const Token> tokens_;
    std::size_t at_;
    LatexTable table_;
};

} // namespace

std::optional<LatexTable> latexTableAt(std::span<const Token> tokens, std::size_t at) {
    return tokens[at].kind == Command ? LatexTableReader(tokens, at).read() : std::nullopt;
}

CommandRole roleOf(const Token& token) {
    return token.kind == Command ? roleOf(token.text) : CommandRole::Unknown;
}

bool isLatexBlank(const Token& token) {
    return token.kind == LineEnd || token.kind == Comment || roleOf(token) == CommandRole::Ignored;
}

void appendSigns(std::vector<Token>& tokens, std::string_view signs, Span span) {
    for (const Token& sign : tokenize(signs))
        if (sign.kind != End)
            tokens.push_back({sign.kind, span, sign.text});
}

} // namespace phaselab

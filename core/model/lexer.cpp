#include "core/model/lexer.h"

#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/base/unicode.h"

#include <algorithm>
#include <array>

namespace phaselab {
namespace {

using enum TokenKind;

struct Spelling {
    std::string_view text;
    TokenKind kind;
};

// Longer spellings come before their prefixes.
constexpr auto signs = std::to_array<Spelling>({
    {"**", Caret},          {".*", Times},    {"./", Slash},     {".^", Caret},      {"<=", LessOrEqual},
    {">=", GreaterOrEqual}, {"==", Same},     {"!=", Different}, {":=", Equals},     {"+", Plus},
    {"-", Minus},           {"−", Minus},     {"–", Minus},      {"*", Times},       {"·", Times},
    {"⋅", Times},           {"×", Times},     {"∗", Times},      {"/", Slash},       {"÷", Slash},
    {"^", Caret},           {"<", Less},      {">", Greater},    {"≤", LessOrEqual}, {"≥", GreaterOrEqual},
    {"≠", Different},       {"(", Open},      {"[", Open},       {")", Close},       {"]", Close},
    {",", Comma},           {";", Semicolon}, {"=", Equals},     {"'", Prime},       {"′", Prime},
    {"’", Prime},           {"∈", In},        {"\n", LineEnd},
});

constexpr auto keywords = std::to_array<Spelling>(
    {{"par", Par}, {"param", Par}, {"range", Range}, {"init", Init}, {"time", Time}, {"title", Title}});

constexpr std::u32string_view blanks = U" \t\r\f\u00A0\u2002\u2003\u2009\u200A\u202F\u205F\uFEFF\u200B";
constexpr std::u32string_view superscriptDigits = U"⁰¹²³⁴⁵⁶⁷⁸⁹";
constexpr std::u32string_view dottedLetters = U"ȧḃċḋėḟġḣṁṅṗṙṡṫẇẋẏżȦḂĊḊĖḞĠḢİṀṄṖṘṠṪẆẊẎŻ";
constexpr std::string_view undottedLetters = "abcdefghmnprstwxyzABCDEFGHIMNPRSTWXYZ";
constexpr char32_t combiningDot = 0x307;

bool isAmong(std::u32string_view set, char32_t code) {
    return set.find(code) != std::u32string_view::npos;
}

bool isLetter(char32_t code) {
    const bool accented = code >= U'À' && code <= U'œ' && code != U'×' && code != U'÷';
    return (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z') || accented || greekName(code) ||
           isAmong(dottedLetters, code);
}

bool continuesName(char32_t code) {
    return isLetter(code) || isDigit(code) || code == '_' || (code >= U'₀' && code <= U'₉') || code == combiningDot;
}

class Lexer {
public:
    explicit Lexer(std::string_view text) : text_(text) {}

    std::vector<Token> run() && {
        while (at_ < text_.size())
            readToken();
        begin_ = at_;
        add(End);
        return std::move(tokens_);
    }

private:
    [[nodiscard]] char32_t peek(std::size_t bytesAhead = 0) const { return characterAt(text_, at_ + bytesAhead).code; }
    [[nodiscard]] std::string_view written() const { return text_.substr(begin_, at_ - begin_); }
    void advance() { at_ += characterAt(text_, at_).bytes; }
    void skipLine() { at_ = std::min(text_.find('\n', at_), text_.size()); }
    void add(TokenKind kind) { add(kind, written()); }
    void add(TokenKind kind, std::string_view text) { tokens_.push_back({kind, {begin_, at_}, std::string(text)}); }

    void skipDigits() {
        while (isDigit(peek()))
            ++at_;
    }

    [[nodiscard]] char32_t nextVisible() const {
        std::size_t ahead = 0;
        while (isAmong(blanks, peek(ahead)))
            ahead += characterAt(text_, at_ + ahead).bytes;
        return peek(ahead);
    }

    void readToken() {
        begin_ = at_;
        const char32_t code = peek();
        if (isAmong(blanks, code)) {
            advance();
        } else if (code == '#' || code == '%') {
            skipLine();
            add(Comment);
        } else if (isDigit(code) || (code == '.' && isDigit(peek(1)))) {
            readNumber();
        } else if (isLetter(code)) {
            readWord();
        } else if (code == U'⁻' || isAmong(superscriptDigits, code)) {
            readSuperscript();
        } else {
            readSign();
        }
    }

    void readNumber() {
        skipDigits();
        if (peek() == '.' && !isAmong(U"*/^", peek(1))) {
            ++at_;
            skipDigits();
        }
        const std::size_t signBytes = peek(1) == U'−' ? 3 : isAmong(U"+-", peek(1)) ? 1 : 0;
        if (isAmong(U"eE", peek()) && isDigit(peek(1 + signBytes))) {
            at_ += 1 + signBytes;
            skipDigits();
        }
        add(Number);
    }

    void readSuperscript() {
        const bool negative = peek() == U'⁻';
        if (negative)
            advance();
        std::string digits;
        for (; isAmong(superscriptDigits, peek()); advance())
            digits += static_cast<char>('0' + superscriptDigits.find(peek()));
        add(Caret);
        if (negative)
            add(Minus);
        add(digits.empty() ? Invalid : Number, digits.empty() ? written() : digits);
    }

    void readSign() {
        const auto* sign = std::ranges::find_if(
            signs, [&](const Spelling& known) { return text_.substr(at_).starts_with(known.text); });
        at_ += sign == signs.end() ? characterAt(text_, at_).bytes : sign->text.size();
        add(sign == signs.end() ? Invalid : sign->kind);
    }

    /// A word is a keyword only where a name could not stand, so `time' = 1` is an equation.
    [[nodiscard]] TokenKind kindOfWord(std::string_view word) const {
        const std::string lower = asciiLowerCase(word);
        if (lower == "in" && nextVisible() == '[')
            return In;
        const bool opensStatement =
            tokens_.empty() || tokens_.back().kind == LineEnd || tokens_.back().kind == Semicolon;
        const auto* keyword = std::ranges::find(keywords, lower, &Spelling::text);
        if (!opensStatement || keyword == keywords.end() || isAmong(U"('′’", peek()))
            return Name;
        return nextVisible() == '=' && keyword->kind != Time ? Name : keyword->kind;
    }

    void readWord() {
        std::string word;
        std::size_t dots = 0;
        for (; continuesName(peek()); advance()) {
            const std::size_t dotted = dottedLetters.find(peek());
            dots += dotted != std::u32string_view::npos || peek() == combiningDot ? 1 : 0;
            if (dotted != std::u32string_view::npos)
                word += undottedLetters[dotted];
            else if (peek() != combiningDot)
                word += toUtf8(peek());
        }
        const TokenKind kind = kindOfWord(word);
        if (kind == Title) {
            const std::size_t words = at_;
            skipLine();
            word = trimmed(text_.substr(words, at_ - words));
        }
        add(kind, word);
        for (; dots > 0; --dots)
            add(Prime);
    }

    std::string_view text_;
    std::size_t begin_ = 0;
    std::size_t at_ = 0;
    std::vector<Token> tokens_;
};

} // namespace

std::vector<Token> tokenize(std::string_view text) {
    return Lexer(text).run();
}

} // namespace phaselab

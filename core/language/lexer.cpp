#include "core/language/lexer.h"

#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/base/unicode.h"

#include "core/language/characters.h"
#include "core/language/latex_commands.h"
#include "core/language/limits.h"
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
    {"-->", Arrow},
    {"->", Arrow},
    {"→", Arrow},
    {"⟶", Arrow},
    {"**", Caret},
    {".*", Times},
    {"./", Slash},
    {".^", Caret},
    {"<=", LessOrEqual},
    {">=", GreaterOrEqual},
    {"==", Same},
    {"!=", Different},
    {"~=", Different},
    {":=", Equals},
    {"\\{", OpenBrace},
    {"\\}", CloseBrace},
    {"$$", Invalid},
    {"+", Plus},
    {"-", Minus},
    {"−", Minus},
    {"–", Minus},
    {"‐", Minus},
    {"‑", Minus},
    {"—", Minus},
    {"*", Times},
    {"·", Times},
    {"⋅", Times},
    {"∙", Times},
    {"×", Times},
    {"∗", Times},
    {"/", Slash},
    {"÷", Slash},
    {"⁄", Slash},
    {"∕", Slash},
    {"^", Caret},
    {"ˆ", Caret},
    {"<", Less},
    {">", Greater},
    {"≤", LessOrEqual},
    {"⩽", LessOrEqual},
    {"≥", GreaterOrEqual},
    {"⩾", GreaterOrEqual},
    {"≠", Different},
    {"(", Open},
    {"[", Open},
    {")", Close},
    {"]", Close},
    {"{", OpenBrace},
    {"}", CloseBrace},
    {",", Comma},
    {";", Semicolon},
    {":", Colon},
    {"=", Equals},
    {"'", Prime},
    {"′", Prime},
    {"’", Prime},
    {"‘", Prime},
    {"´", Prime},
    {"ʹ", Prime},
    {"∈", In},
    {"|", Bar},
    {".", FullStop},
    {"&", Gap},
    {"~", Comment},
    {"\n", LineEnd},
});

constexpr auto keywords = std::to_array<Spelling>({{"par", Par},
                                                   {"param", Par},
                                                   {"range", Range},
                                                   {"init", Init},
                                                   {"time", Time},
                                                   {"output", Output},
                                                   {"when", When},
                                                   {"every", Every},
                                                   {"period", Period},
                                                   {"history", History},
                                                   {"seed", Seed},
                                                   {"control", Controls},
                                                   {"controls", Controls},
                                                   {"minimise", Minimise},
                                                   {"minimize", Minimise},
                                                   {"maximise", Maximise},
                                                   {"maximize", Maximise},
                                                   {"method", Method},
                                                   {"title", Title}});

constexpr std::u32string_view superscriptDigits = U"⁰¹²³⁴⁵⁶⁷⁸⁹";

class Lexer {
public:
    explicit Lexer(std::string_view text) : text_(text) {}

    template <class Check>
    std::vector<Token> run(const Check& check) && {
        while (at_ < text_.size()) {
            const std::size_t known = tokens_.size();
            readToken();
            if (tokens_.size() > known)
                check(tokens_);
        }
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
        while (isBlank(peek(ahead)))
            ahead += characterAt(text_, at_ + ahead).bytes;
        return peek(ahead);
    }

    void readToken() {
        begin_ = at_;
        const char32_t code = peek();
        if (isBlank(code)) {
            advance();
        } else if (code == '#' || code == '%' ||
                   (code == '/' && peek(1) == '/' && (at_ == 0 || isBlank(text_[at_ - 1]) || text_[at_ - 1] == '\n'))) {
            skipLine();
            add(Comment);
        } else if (text_.substr(at_).starts_with("...") || (code == '\\' && peek(1) == '\n')) {
            skipLine();
            at_ += at_ < text_.size() ? 1 : 0;
            add(Gap, "");
        } else if (code == '\\' && !isAmong(U"{}", peek(1))) {
            readCommand();
        } else if (code == '_') {
            readSubscript();
        } else if (code == U'√' || code == U'″') {
            advance();
            tokens_.insert(tokens_.end(), code == U'√' ? 1 : 2,
                           {code == U'√' ? Name : Prime, {begin_, at_}, code == U'√' ? "sqrt" : "'"});
        } else if (code == U'∅') {
            advance();
            add(Number, "0");
        } else if (isDigit(code) || (code == '.' && isDigit(peek(1)))) {
            readNumber();
        } else if (isLetter(code) || (dotsOf(code) > 0 && isLetter(peek(characterAt(text_, at_).bytes)))) {
            readWord();
        } else if (code == U'⁻' || isAmong(superscriptDigits, code)) {
            readSuperscript();
        } else {
            readSign();
        }
    }

    void readNumber() {
        skipDigits();
        const bool latexComma = text_.substr(at_).starts_with("{,}") && isDigit(peek(3));
        const std::size_t wholeBytes = at_ - begin_;
        if (latexComma || (peek() == '.' && !isAmong(U"*/^.", peek(1)))) {
            at_ += latexComma ? 3 : 1;
            skipDigits();
        }
        const std::size_t signBytes = peek(1) == U'−' ? 3 : isAmong(U"+-", peek(1)) ? 1 : 0;
        if (isAmong(U"eE", peek()) && isDigit(peek(1 + signBytes))) {
            at_ += 1 + signBytes;
            skipDigits();
        }
        add(Number, latexComma ? std::string(written()).replace(wholeBytes, 3, ".") : written());
    }

    std::string_view commandName() {
        const std::size_t first = ++at_;
        while (isAsciiLetter(peek()))
            ++at_;
        if (at_ == first && at_ < text_.size())
            advance();
        return text_.substr(first, at_ - first);
    }

    void readCommand() {
        const std::string_view name = commandName();
        add(name == " " ? Comment : Command, name);
        // \beta1 is more likely a slip for β₁ than a product.
        if (isDigit(peek()) && greekLetter(name)) {
            begin_ = at_;
            skipDigits();
            add(Subscript);
        }
    }

    /// _1, _12, _a, _\alpha or _{…}, of which only the letters and digits count.
    void readSubscript() {
        std::string words;
        int depth = 0;
        for (++at_; at_ < text_.size() && peek() != '\n' &&
                    (depth > 0 || words.empty() || (isDigit(words.back()) && isDigit(peek())));) {
            const char32_t code = peek();
            if (code == '\\') {
                const std::string_view name = commandName();
                words += roleOf(name) == CommandRole::Unknown ? name : "";
                continue;
            }
            if (depth == 0 && code != '{' && !isLetter(code) && !isDigit(code))
                break;
            depth += code == '{' ? 1 : code == '}' ? -1 : 0;
            words += isLetter(code) || isDigit(code) ? toUtf8(code)
                     : code == ','                   ? "_"
                     : code == '-'                   ? "m"
                     : code == '+'                   ? "p"
                                                     : "";
            advance();
            if (depth == 0 && code == '}')
                break;
        }
        add(Subscript, depth == 0 ? words : "");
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
        // These came late, so they are names wherever a model could already have them so.
        const std::string_view rest = text_.substr(at_, text_.find_first_of("\n;#%", at_) - at_);
        const auto has = [&](std::string_view sign) { return rest.find(sign) != std::string_view::npos; };
        if (keyword->kind >= Every && keyword->kind <= Seed) {
            const bool fits = keyword->kind == Every ? has(":")
                              : keyword->kind == History
                                  ? has("=") && !has("'") && !has("′") && !has("’") &&
                                        (isLetter(nextVisible()) || nextVisible() == '\\')
                                  : nextVisible() != '\n' && !has("=") && !has("[") &&
                                        !isAmong(U"*/+-^)", nextVisible()) && !trimmed(rest).empty();
            return fits && !has("->") && !has("→") ? keyword->kind : Name;
        }
        if (keyword->kind >= Controls && keyword->kind <= Maximise) {
            const bool opensName = (isLetter(nextVisible()) || nextVisible() == '\\') &&
                                   !trimmed(rest).starts_with("in ") && !trimmed(rest).starts_with("in[");
            const bool fits = keyword->kind == Controls
                                  ? opensName
                                  : nextVisible() != '=' && (opensName || has("integral") || has("final"));
            return fits && !has("'") && !has("′") && !has("’") && !has("->") && !has("→") ? keyword->kind : Name;
        }
        return nextVisible() == '=' && keyword->kind != Time ? Name : keyword->kind;
    }

    [[nodiscard]] bool continuesName() const {
        const char32_t code = peek();
        return isLetter(code) || isDigit(code) || (code >= U'₀' && code <= U'₉') || dotsOf(code) > 0 ||
               (code == '_' && !isAmong(U"{\\", peek(1)));
    }

    void readWord() {
        for (const std::string_view module : {"np.", "numpy.", "math.", "Math."})
            at_ += text_.substr(at_).starts_with(module) && isLetter(peek(module.size())) ? module.size() : 0;
        std::string word;
        std::size_t dots = 0;
        for (; continuesName(); advance()) {
            const PlainLetter letter = plainLetter(peek());
            dots += letter.dots + dotsOf(letter.code);
            word += dotsOf(letter.code) > 0 ? "" : toUtf8(letter.code);
        }
        const TokenKind kind = kindOfWord(word);
        if (kind == Title) {
            const std::size_t words = at_;
            skipLine();
            word = trimmed(text_.substr(words, at_ - words));
        }
        add(kind, word);
        for (dots = std::min(dots, limits::order + 1); dots > 0; --dots)
            add(Prime, "'");
    }

    std::string_view text_;
    std::size_t begin_ = 0;
    std::size_t at_ = 0;
    std::vector<Token> tokens_;
};

} // namespace

std::vector<Token> tokenize(std::string_view text) {
    return Lexer(text).run([](const std::vector<Token>&) {});
}

std::vector<Token> tokenizeWithinLimits(std::string_view text) {
    if (text.size() > limits::modelBytes)
        refuse(message("the model is longer than the limit of %1 MB", limits::modelBytes / 1'000'000));
    std::size_t depth = 0;
    return Lexer(text).run([&](const std::vector<Token>& tokens) {
        const Token& last = tokens.back();
        depth = last.kind == Open                 ? depth + 1
                : last.kind == Close && depth > 0 ? depth - 1
                : last.kind == LineEnd            ? 0
                                                  : depth;
        if (depth > limits::nesting)
            refuseAt(last.span, message("brackets are nested deeper than the limit of %1", limits::nesting));
        if (tokens.size() > limits::tokens)
            refuseAt(last.span,
                     message("the model has more names, numbers and signs than the limit of %1", limits::tokens));
    });
}

} // namespace phaselab

#include "core/language/latex_reader.h"

#include "core/base/names.h"
#include "core/base/unicode.h"
#include "core/language/builtins.h"
#include "core/language/latex_commands.h"
#include "core/language/latex_layout.h"
#include "core/language/limits.h"

namespace phaselab {
namespace {

using enum TokenKind;

class LatexReader {
public:
    explicit LatexReader(std::vector<Token> tokens) : in_(std::move(tokens)), partner_(matchBraces(in_)) {}

    std::vector<Token> run() && {
        out_.reserve(in_.size());
        readUpTo(in_.size());
        return withoutLayout(std::move(out_));
    }

private:
    [[nodiscard]] TokenKind lastKind() const { return out_.empty() ? LineEnd : out_.back().kind; }
    [[nodiscard]] Span spanRead() const { return in_[at_ - 1].span; }
    [[nodiscard]] bool at(TokenKind kind) const { return at_ < in_.size() && in_[at_].kind == kind; }
    void emit(TokenKind kind, Span span, std::string text = {}) { out_.push_back({kind, span, std::move(text)}); }

    void readUpTo(std::size_t end) {
        while (at_ < end)
            readOne();
    }

    void readOne() {
        const Token token = in_[at_++];
        if (++depth_ > 2 * limits::nesting)
            refuseAt(token.span, message("brackets are nested deeper than the limit of %1", limits::nesting));
        switch (token.kind) {
        case Command: command(token); break;
        case OpenBrace: group(); break;
        case Subscript: subscript(token); break;
        case Bar: bar(token.span); break;
        case Caret: exponent(token); break;
        case LineEnd: emit(displays_ > 0 ? Gap : LineEnd, token.span); break;
        case Comment: break;
        default: out_.push_back(token);
        }
        --depth_;
    }

    void skipBlanks() {
        while (at(LineEnd) || at(Comment))
            ++at_;
    }

    /// In braces, or else one letter, digit or command.
    void argument(const Token& of) {
        skipBlanks();
        if (at(OpenBrace)) {
            readUpTo(partner_[at_++]);
            ++at_;
        } else if (at(Command) || (at(Name) && in_[at_].looseBytes == 0)) {
            readOne();
        } else if (!at(Name) && !at(Number)) {
            refuseAt(of.span, message("“\\%1” lacks an argument", of.text));
        } else {
            Token& word = in_[at_];
            const std::size_t first = characterAt(word.text, 0).bytes;
            const Span span{word.span.begin, std::min(word.span.begin + first, word.span.end)};
            emit(word.kind, span, word.text.substr(0, first));
            word.span.begin = span.end;
            word.text.erase(0, first);
            word.looseBytes = word.text.size();
            word.kind = word.text.starts_with('_') ? Subscript : word.kind;
            word.text.erase(0, word.kind == Subscript ? 1 : 0);
            at_ += word.text.empty() ? 1 : 0;
        }
    }

    void bracketedArgument(const Token& of) {
        emit(Open, {of.span.begin, of.span.begin}, "(");
        argument(of);
        emit(Close, spanRead(), ")");
    }

    std::string wordsOfArgument() {
        std::string words;
        for (const std::size_t end = at(OpenBrace) ? partner_[at_++] + 1 : at_; at_ < end; ++at_)
            words += at_ + 1 < end ? in_[at_].text : "";
        return words;
    }

    void skipOption() {
        std::size_t end = at_;
        while (at(Open) && in_[at_].text == "[" && !endsStatement(in_[end].kind) && in_[end].kind != Close)
            ++end;
        at_ = end > at_ && in_[end].kind == Close ? end + 1 : at_;
    }

    /// Braces do not show in print, so they bind only where a reader would see that they do.
    void group() {
        const Span whole{spanRead().begin, in_[partner_[at_ - 1]].span.end};
        const std::size_t close = partner_[at_ - 1];
        const TokenKind before = lastKind();
        const bool binds = before == Caret || before == Slash || (before == Name && findBuiltin(out_.back().text));
        const std::size_t first = out_.size();
        readUpTo(close);
        ++at_;
        const std::span inside = std::span(out_).subspan(std::min(first, out_.size()));
        const bool isFraction = std::exchange(over_, 0) > first;
        if (inside.size() == 1 && inside[0].kind != Name) {
            inside[0].span = whole;
        } else if (binds || isFraction) {
            const std::size_t count = isFraction ? 2 : 1;
            out_.insert(out_.end() - std::ssize(inside), count, {Open, {whole.begin, whole.begin}, "("});
            out_.insert(out_.end(), count, {Close, spanRead(), ")"});
        } else if (isBareSum(inside) && (endsOperand(before) || before == Minus || before == Times || multipliesOn())) {
            refuseAt(whole, message("braces do not show in LaTeX, so this sum reads two ways: put it in brackets"));
        }
    }

    [[nodiscard]] bool multipliesOn() const {
        const auto& [kind, span, text, loose] = in_[at_];
        return opensOperand(kind) || kind == Times || kind == Slash || kind == Caret || kind == OpenBrace ||
               (kind == Command && roleOf(text) != CommandRole::NewLine && roleOf(text) != CommandRole::End);
    }

    /// x^* is a name, and x^{\prime} a derivative.
    void exponent(const Token& caret) {
        const std::size_t braces = at(OpenBrace) ? 1 : 0;
        const Token& mark = in_[std::min(at_ + braces, in_.size() - 1)];
        const bool isStar = mark.kind == Times && lastKind() == Name && (braces == 0 || partner_[at_] == at_ + 2);
        if (isStar) {
            at_ += 1 + 2 * braces;
            out_.back().text += "_star";
            out_.back().span.end = spanRead().end;
        } else if (mark.kind != Prime) {
            out_.push_back(caret);
        }
    }

    void subscript(const Token& token) {
        auto name = out_.rbegin();
        while (name != out_.rend() && name - out_.rbegin() < 9 &&
               (name->kind == Prime || name->kind == Caret || name->kind == Number))
            ++name;
        if (name == out_.rend() || name->kind != Name || token.text.empty())
            refuseAt(token.span, message("a subscript should be letters or digits, after a name"));
        name->text += '_' + token.text;
        name->span.end = name == out_.rbegin() ? token.span.end : name->span.end;
    }

    void bar(Span span) {
        if (openBars_ > 0 && endsOperand(lastKind())) {
            --openBars_;
            return emit(Close, span, ")");
        }
        ++openBars_;
        emit(Name, span, "abs");
        emit(Open, span, "(");
    }

    void command(const Token& token) {
        using enum CommandRole;
        at_ += at(Times) && in_[at_].span.begin == token.span.end && roleOf(token.text) != Unknown ? 1 : 0;
        switch (roleOf(token.text)) {
        case Ignored: break;
        case IgnoredWithArgument: wordsOfArgument(); break;
        case CommandRole::Gap: emit(TokenKind::Gap, token.span); break;
        case NewLine: newLine(token); break;
        case Font: font(token); break;
        case Brace: labelled(token); break;
        case Text: text(token); break;
        case Fraction: fraction(token); break;
        case Root: root(token); break;
        case Dot:
        case DoubleDot:
        case Accent: accent(token); break;
        case Begin: environment(token); break;
        case CommandRole::End: wordsOfArgument(); [[fallthrough]];
        case CloseDisplay: closeDisplay(token); break;
        case OpenDisplay: ++displays_; break;
        case Delimiter: at_ += at(FullStop) ? 1 : 0; break;
        case Unknown: over(token);
        }
    }

    void newLine(const Token& token) {
        if (in_[at_].span.begin == token.span.end)
            skipOption();
        emit(LineEnd, token.span, "\\\\");
    }

    void closeDisplay(const Token& token) {
        displays_ -= displays_ > 0 ? 1 : 0;
        emit(LineEnd, token.span);
    }

    void over(const Token& token) {
        if (token.text != "over" || depth_ < 2)
            refuseAt(token.span, message("the LaTeX command “\\%1” is not known here", token.text));
        emit(Close, token.span, ")");
        emit(Slash, token.span, "/");
        emit(Open, token.span, "(");
        over_ = out_.size();
    }

    void font(const Token& token) {
        const std::size_t first = out_.size();
        argument(token);
        const std::span inside = std::span(out_).subspan(std::min(first, out_.size()));
        if (inside.size() != 1 || inside[0].kind != Name)
            return;
        inside[0].looseBytes = 0;
        // An upright e is the constant.
        if (inside[0].text == "e" && at(Caret) && (token.text == "mathrm" || roleOf(token.text) == CommandRole::Text)) {
            inside[0].text = "exp";
            ++at_;
            bracketedArgument(token);
        }
    }

    void labelled(const Token& token) {
        const TokenKind before = lastKind();
        const std::size_t first = out_.size();
        argument(token);
        skipBlanks();
        if (at(Subscript) && !in_[at_].text.empty()) {
            ++at_;
        } else if (at(Caret) && in_[at_ + 1].kind == OpenBrace) {
            ++at_;
            wordsOfArgument();
        }
        if (isBareSum(std::span(out_).subspan(std::min(first, out_.size()))) &&
            (endsOperand(before) || (isOperator(before) && before != Plus) || multipliesOn()))
            refuseAt(token.span, message("the sum over or under this brace reads two ways: put it in brackets"));
    }

    void text(const Token& token) {
        if (!at(OpenBrace))
            return font(token);
        const std::size_t close = partner_[at_];
        std::size_t next = close + 1;
        while (in_[next].kind == Comment || in_[next].kind == Comma || in_[next].kind == FullStop)
            ++next;
        const bool endsLine = endsStatement(in_[next].kind) || in_[next].text == "\\" || in_[next].text == "end";
        const bool standsApart = lastKind() == Gap || lastKind() == Comma || lastKind() == LineEnd;
        const bool joins = close == at_ + 2 && isConnective(in_[at_ + 1].text);
        if (!joins && !(endsLine && standsApart && close > at_ + 2))
            return font(token);
        at_ = close + 1;
        emit(Semicolon, token.span, ";");
    }

    void fraction(const Token& token) {
        const std::size_t first = out_.size();
        emit(Open, token.span, "(");
        bracketedArgument(token);
        const std::size_t slash = out_.size();
        emit(Slash, spanRead(), "/");
        bracketedArgument(token);
        emit(Close, spanRead(), ")");
        std::string below;
        for (const Token& part :
             std::span(out_).subspan(slash + 2).first(std::min<std::size_t>(2, out_.size() - slash - 4)))
            below += part.kind == Name ? nameKey(part.text) : "";
        if ((below != "dt" && below != "dtau") || !out_[first + 2].text.starts_with('d') ||
            isBareSum(std::span(out_).subspan(first + 2, slash - first - 3)))
            return;
        // A derivative is read as it is typed, dx/dt.
        out_.resize(out_.size() - 2);
        for (const std::size_t bracket : {slash + 1, slash - 1, first + 1, first})
            out_.erase(out_.begin() + static_cast<std::ptrdiff_t>(bracket));
    }

    void root(const Token& token) {
        const bool hasIndex =
            at(Open) && in_[at_].text == "[" && in_[at_ + 1].kind != End && in_[at_ + 2].kind == Close;
        const std::optional<Token> index = hasIndex ? std::optional(in_[at_ + 1]) : std::nullopt;
        at_ += hasIndex ? 3 : 0;
        emit(index ? Open : Name, token.span, index ? "(" : "sqrt");
        bracketedArgument(token);
        if (!index)
            return;
        for (Token part : tokenize("^(1/n))"))
            if (part.kind != End) {
                part.span = spanRead();
                out_.push_back(part.kind == Name ? *index : part);
            }
    }

    void accent(const Token& token) {
        const std::size_t first = out_.size();
        argument(token);
        const std::span inside = std::span(out_).subspan(std::min(first, out_.size()));
        const bool ofTime = inside.size() == 4 && inside[1].kind == Open && inside[2].text == "t";
        if (inside.empty() || inside[0].kind != Name || (inside.size() > 1 && !ofTime && inside[1].kind != Prime))
            refuseAt(token.span, message("“\\%1” should stand over one name", token.text));
        Token& name = inside[0];
        name.looseBytes = 0;
        name.span = {token.span.begin, spanRead().end};
        if (roleOf(token.text) == CommandRole::Accent)
            name.text += token.text.ends_with("hat") ? "_hat" : token.text.ends_with("tilde") ? "_tilde" : "_bar";
        else
            out_.insert(out_.end() - std::ssize(inside) + 1, roleOf(token.text) == CommandRole::Dot ? 1 : 2,
                        {Prime, spanRead(), "'"});
    }

    void environment(const Token& token) {
        const std::string name = wordsOfArgument();
        const auto before = std::find_if(out_.rbegin(), out_.rend(), [](const Token& one) { return one.kind != Gap; });
        if (name.find("matrix") != std::string::npos)
            refuseAt(token.span, message("a matrix is read only in a sum of columns and of matrices times columns: "
                                         "write one equation for each row"));
        if (before != out_.rend() && (before->kind == Equals || before->kind == Open || isOperator(before->kind)))
            refuseAt(
                token.span,
                message("these cases are not read: give each a value and an inequality, or write if(x < 1, a, b)"));
        skipOption();
        if (name.find("array") != std::string::npos ? !name.starts_with("eqnarray")
                                                    : name.starts_with("align") && name.find("at") != std::string::npos)
            wordsOfArgument();
        ++displays_;
        emit(LineEnd, token.span);
    }

    std::vector<Token> in_;
    std::vector<std::size_t> partner_; ///< Of each opening brace.
    std::vector<Token> out_;
    std::size_t at_ = 0;
    std::size_t depth_ = 0;
    std::size_t displays_ = 0; ///< Inside one, the end of a line of the source is only a blank.
    std::size_t openBars_ = 0;
    std::size_t over_ = 0; ///< Where the denominator of an \over begins, until its group ends.
};

} // namespace

std::vector<Token> withoutLatex(std::vector<Token> tokens) {
    return LatexReader(withPlainSigns(std::move(tokens))).run();
}

} // namespace phaselab

#include "core/language/latex_macros.h"

#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/base/unicode.h"
#include "core/language/characters.h"
#include "core/language/latex_commands.h"
#include "core/language/limits.h"

#include <algorithm>
#include <array>
#include <map>

namespace phaselab {
namespace {

constexpr std::array<std::string_view, 7> macroDefiners{
    "\\newcommand", "\\renewcommand", "\\providecommand", "\\DeclareRobustCommand", "\\DeclareMathOperator",
    "\\def",        "\\let"};

constexpr char macroSeam = '\1';   ///< Keeps apart the words that an expansion sets side by side.
constexpr char keptCommand = '\2'; ///< The command after it has LaTeX's own meaning, as \let gave it.

struct LatexMacro {
    std::string body;
    std::size_t arguments = 0;
    std::optional<std::string> firstByDefault;
};

class MacroExpander {
public:
    explicit MacroExpander(std::string_view source) : source_(source) {}

    ExpandedText run() && {
        while (!pending_.empty() || at_ < source_.size()) {
            const bool isTopLevel = pending_.empty();
            if (isTopLevel)
                openUse();
            if (peek() == '\\')
                command();
            else if (isTopLevel && (peek() == '%' || peek() == '#'))
                copy(restOfLine());
            else if (!isTopLevel && accept(keptCommand, false))
                copyCommand(commandWord());
            else
                copy(std::string(1, take()));
        }
        openUse();
        return std::move(out_);
    }

private:
    [[nodiscard]] char peek() const {
        return !pending_.empty() ? pending_.back() : at_ < source_.size() ? source_[at_] : '\0';
    }

    char take() {
        const char next = peek();
        if (!pending_.empty())
            pending_.pop_back();
        else
            at_ = std::min(at_ + 1, source_.size());
        if (++work_ > 200'000 + 20 * source_.size() || out_.text.size() > 2 * limits::modelBytes)
            refuseAt({useBegin_, at_}, message("this macro grows without end, or past the limit on a model’s size"));
        return next;
    }

    void push(std::string_view text) { pending_.append(text.rbegin(), text.rend()); }

    /// What has been written since the last call comes from the source that has been read since.
    void openUse() {
        const std::size_t written = out_.text.size() - out_.origins.size();
        const bool isCopy =
            std::string_view(out_.text).substr(out_.origins.size()) == source_.substr(useBegin_, at_ - useBegin_);
        for (std::size_t i = 0; i < written; ++i)
            out_.origins.push_back(isCopy ? Span{useBegin_ + i, useBegin_ + i + 1} : Span{useBegin_, at_});
        useBegin_ = at_;
    }

    void copy(std::string_view text) {
        const auto isOfWord = [](char one) { return isAsciiLetter(one) || isDigit(one); };
        if (text.size() != 1 || text[0] != macroSeam)
            out_.text += text;
        else if (!out_.text.empty() && isOfWord(out_.text.back()) && isOfWord(peek()))
            out_.text += ' ';
    }

    std::string restOfLine() {
        std::string line;
        while (peek() != '\n' && peek() != '\0')
            line += take();
        return line;
    }

    std::string commandWord() {
        std::string word(1, take());
        while (isAsciiLetter(peek()))
            word += take();
        return word.size() == 1 && peek() != '\0' ? word + take() : word;
    }

    void skipBlanks() {
        while (isAmong(U" \t\r\n%", peek()) || peek() == macroSeam)
            if (take() == '%')
                restOfLine();
    }

    bool accept(char wanted, bool afterBlanks = true) {
        if (afterBlanks)
            skipBlanks();
        return peek() == wanted && take() == wanted;
    }

    /// Up to the closer, which is dropped. TeX drops comments too.
    std::string enclosed(char closer) {
        std::string text;
        for (int depth = 0; depth > 0 || peek() != closer;) {
            if (peek() == '\0')
                refuseAt({useBegin_, std::min(useBegin_ + 1, at_)}, message("this bracket is never closed"));
            depth += peek() == '{' ? 1 : peek() == '}' ? -1 : 0;
            if (peek() == '%')
                restOfLine();
            else if (peek() == '\\')
                text += commandWord();
            else
                text += take();
        }
        take();
        std::ranges::replace(text, '\n', ' ');
        return text;
    }

    /// In braces, or else one command or character.
    std::string argument() {
        if (accept('{'))
            return enclosed('}');
        std::string text = peek() == keptCommand ? std::string(1, take()) : "";
        if (peek() == '\\')
            return text + commandWord();
        if (peek() != '}' && peek() != '\0')
            text += take();
        while (isContinuationByte(peek()))
            text += take();
        return text;
    }

    void command() {
        const std::string word = commandWord();
        if (const auto macro = macros_.find(word); macro != macros_.end())
            return expand(macro->second);
        if (std::ranges::count(macroDefiners, word) > 0)
            return define(word);
        copyCommand(word);
    }

    void copyCommand(const std::string& word) {
        copy(word);
        // In \frac\a\b each macro is a whole argument.
        const CommandRole role = roleOf(word.substr(1));
        if ((role == CommandRole::Fraction || role == CommandRole::Root) &&
            hasBareMacro(role == CommandRole::Fraction)) {
            const std::string first = argument();
            push(role == CommandRole::Root ? '{' + first + '}' : '{' + first + "}{" + argument() + '}');
        }
    }

    /// Whether the next argument, or one of the next two, is a macro with no braces round it.
    bool hasBareMacro(bool ofTwo) {
        const std::size_t at = at_;
        const std::string pending = pending_;
        work_ += pending.size();
        bool found = false;
        for (int count = ofTwo ? 2 : 1; count > 0; --count) {
            skipBlanks();
            const bool isBare = peek() == '\\';
            found = (macros_.contains(argument()) && isBare) || found;
        }
        at_ = at;
        pending_ = pending;
        return found;
    }

    void define(const std::string& definer) {
        accept('*');
        const std::string name(trimmed(argument()));
        LatexMacro macro;
        if (definer == "\\let") {
            accept('=');
            const std::string meaning = argument();
            const auto known = macros_.find(meaning);
            macros_[name] = known != macros_.end()
                                ? known->second
                                : LatexMacro{meaning.starts_with('\\') ? keptCommand + meaning : meaning};
            return;
        }
        if (definer == "\\def") {
            while (accept('#') && isDigit(peek()))
                macro.arguments = static_cast<std::size_t>(take() - '0');
        } else if (accept('[')) {
            const std::string count(trimmed(enclosed(']')));
            macro.arguments = count.size() == 1 && isDigit(count[0]) ? static_cast<std::size_t>(count[0] - '0') : 0;
            if (accept('['))
                macro.firstByDefault = enclosed(']');
        }
        // A \def whose arguments have delimiters stays unknown.
        if (definer == "\\def" && peek() != '{')
            return;
        macro.body = definer == "\\DeclareMathOperator" ? "\\operatorname{" + argument() + '}' : argument();
        const std::string word = name.substr(name.empty() ? 0 : 1);
        const bool isKnown = macros_.contains(name) || roleOf(word) != CommandRole::Unknown || greekLetter(word);
        if (definer != "\\providecommand" || !isKnown)
            macros_[name] = std::move(macro);
    }

    void expand(const LatexMacro& macro) {
        std::vector<std::string> arguments;
        if (macro.firstByDefault && macro.arguments > 0)
            arguments.push_back(accept('[', false) ? enclosed(']') : *macro.firstByDefault);
        while (arguments.size() < macro.arguments)
            arguments.push_back(argument());
        std::string text(1, macroSeam);
        for (std::size_t i = 0; i < macro.body.size() && text.size() < 4 * limits::modelBytes; ++i) {
            const auto number = static_cast<std::size_t>(macro.body[i + 1] - '1');
            if (macro.body[i] == '#' && number < arguments.size()) {
                text += macroSeam + arguments[number] + macroSeam;
                ++i;
            } else {
                text += macro.body[i];
            }
        }
        work_ += text.size();
        push(text + macroSeam);
    }

    std::string_view source_;
    std::size_t at_ = 0;
    std::size_t useBegin_ = 0;
    std::size_t work_ = 0;
    std::string pending_; ///< What expansions have put before the rest of the source, backwards.
    std::map<std::string, LatexMacro> macros_;
    ExpandedText out_;
};

} // namespace

Span ExpandedText::originOf(Span span) const {
    const std::size_t last = origins.empty() ? 0 : origins.back().end;
    const std::size_t begin = span.begin < origins.size() ? origins[span.begin].begin : last;
    return {begin, span.end > span.begin && span.end <= origins.size() ? origins[span.end - 1].end : begin};
}

bool definesMacros(std::string_view text) {
    return std::ranges::any_of(macroDefiners,
                               [&](std::string_view word) { return text.find(word) != std::string_view::npos; });
}

ExpandedText withMacrosExpanded(std::string_view text) {
    return MacroExpander(text).run();
}

Diagnostic withoutFixesInMacros(Diagnostic diagnostic, std::string_view text) {
    if (diagnostic.fixes.empty() || !definesMacros(text))
        return diagnostic;
    const auto expanded = catchRefusal(text, [&] { return withMacrosExpanded(text); }).value_or(ExpandedText());
    std::erase_if(diagnostic.fixes, [&](const Fix& fix) {
        return fix.span != Span{0, text.size()} && std::ranges::any_of(expanded.origins, [&](Span use) {
                   return use.end > use.begin + 1 && use.begin < fix.span.end && fix.span.begin < use.end;
               });
    });
    return diagnostic;
}

} // namespace phaselab

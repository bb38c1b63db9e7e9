#include "core/model/unknown_names.h"

#include "core/base/unicode.h"
#include "core/language/builtins.h"

#include "core/base/mapped.h"
#include "core/base/names.h"
#include "core/language/characters.h"
#include "core/language/declared_names.h"
#include "core/language/latex_commands.h"
#include <array>
#include <set>

namespace phaselab {

bool isSlipFor(std::string_view typed, std::string_view meant) {
    if (asciiLowerCase(typed) == asciiLowerCase(meant))
        return true;
    if (std::min(typed.size(), meant.size()) < 3 || isDigit(typed.back()))
        return false;
    const auto common = static_cast<std::size_t>(std::ranges::mismatch(typed, meant).in1 - typed.begin());
    const auto rest = [&](std::string_view word, std::size_t skipped) {
        return word.substr(std::min(common + skipped, word.size()));
    };
    return rest(typed, 1) == rest(meant, 1) || rest(typed, 1) == rest(meant, 0) || rest(typed, 0) == rest(meant, 1);
}

namespace {

constexpr std::size_t longestGuessedName = 32;

std::optional<std::string> likelyMeant(const Scope& scope, const syntax::Reference& reference) {
    const std::string& key = reference.name.key;
    if (key.size() > longestGuessedName)
        return std::nullopt;
    const std::string& spelling = reference.name.spelling;
    const auto isKnown = [&](const std::string& part) { return scope.find(part) != nullptr; };
    if (const auto ways = waysToSplit(spelling, spelling.size(), isKnown); !ways.empty())
        return joined(ways.front(), "*");
    // A PDF gives x2 for x².
    if (const Symbol* base = scope.find(key.substr(0, key.size() - 1));
        base != nullptr && base->kind == Symbol::Kind::Variable && isAmong(U"234", key.back()))
        return base->spelling + '^' + key.back();
    if (reference.followed != syntax::Followed::ByNothing)
        for (const Builtin& builtin : builtins())
            if (isSlipFor(key, builtin.name))
                return std::string(builtin.name);
    for (const auto& [known, symbol] : scope.symbols)
        if (isSlipFor(key, known))
            return symbol.spelling;
    return std::nullopt;
}

/// The factors of a word such as rx or bS_1T: letters, each with its subscript. Nothing unless one is a variable, or
/// the word is so short and the text so much like LaTeX that it is hardly a name.
std::vector<std::string> likelyFactors(const Scope& scope, const std::string& word, bool isLatex) {
    constexpr std::size_t mostLetters = 4;
    std::vector<std::string> factors;
    for (std::size_t at = 0; at < word.size() && word.size() <= longestGuessedName;) {
        const auto [code, bytes] = characterAt(word, at);
        if (factors.empty() || (isLetter(code) && factors.back().find('_') == std::string::npos) ||
            (isLetter(code) && isDigit(word[at - 1])))
            factors.emplace_back();
        factors.back() += word.substr(at, bytes);
        at += bytes;
    }
    const auto isVariable = [&](const std::string& factor) {
        const Symbol* symbol = scope.find(nameKey(factor));
        return symbol != nullptr && symbol->kind == Symbol::Kind::Variable;
    };
    const bool isWord = greekLetter(word.substr(0, word.find_first_of("_0123456789"))) || word.ends_with("max") ||
                        word.ends_with("min");
    const bool fits = factors.size() > 1 && factors.size() <= mostLetters && !isWord &&
                      (isLatex || std::ranges::any_of(factors, isVariable));
    return fits ? factors : std::vector<std::string>();
}

/// As bP(t) does, whose bracket is then no sign of a function.
bool endsInVariable(const Scope& scope, const syntax::Reference& reference) {
    const std::vector<std::string> factors = likelyFactors(scope, reference.name.spelling, false);
    const Symbol* last = factors.empty() ? nullptr : scope.find(nameKey(factors.back()));
    return last != nullptr && last->kind == Symbol::Kind::Variable;
}

/// Collects names once each, for a line of sliders.
class Sliders {
public:
    void add(const std::string& name) {
        if (seen_.insert(nameKey(name)).second)
            names.push_back(name);
    }

    /// The values differ, since equal ones often put a model exactly on a bifurcation.
    [[nodiscard]] std::string lineAfter(std::string_view text, const Scope& scope) const {
        constexpr std::array values{"1", "0.7", "0.3", "1.3", "0.23", "1.7", "0.43", "0.9", "0.11", "1.9", "0.59"};
        auto next = static_cast<std::size_t>(std::ranges::count_if(
            scope.symbols, [](const auto& entry) { return entry.second.kind == Symbol::Kind::Parameter; }));
        const auto items =
            mapped(names, [&](const std::string& name) { return name + " = " + values[next++ % values.size()]; });
        return names.empty() ? "" : (text.ends_with('\n') ? "par " : "\npar ") + joined(items) + '\n';
    }

    std::vector<std::string> names;

private:
    std::set<std::string> seen_;
};

/// Not a command, a concentration, or a name that a font holds together.
bool isBareWord(std::string_view text, Span word) {
    constexpr std::size_t longestCommand = 14;
    const std::string_view before =
        text.substr(0, word.begin).substr(word.begin - std::min(word.begin, longestCommand));
    const std::size_t command = before.rfind('\\');
    const CommandRole role = before.ends_with('{') && command != std::string_view::npos
                                 ? roleOf(before.substr(command + 1, before.size() - command - 2))
                                 : CommandRole::Unknown;
    return text[word.begin] != '\\' && text[word.begin] != '[' && role != CommandRole::Font &&
           role != CommandRole::Text;
}

std::optional<Fix> productsFix(const Scope& scope, std::span<const syntax::Reference> unknown, std::string_view text) {
    const bool isLatex = text.find('\\') != std::string_view::npos;
    Sliders sliders;
    Sliders products;
    std::string mended;
    std::size_t copied = 0;
    for (const auto& [name, followed, order, resembles] : unknown) {
        const bool isOwnLetters = name.span.begin >= copied && isBareWord(text, name.span);
        const std::vector<std::string> factors =
            isOwnLetters ? likelyFactors(scope, name.spelling, isLatex) : std::vector<std::string>();
        if (factors.empty()) {
            sliders.add(name.spelling);
            continue;
        }
        products.add(name.spelling);
        for (const std::string& factor : factors)
            if (!scope.knows(nameKey(factor)) && !(factor == "e" && text.substr(name.span.end).starts_with('^')))
                sliders.add(factor);
        mended.append(text.substr(copied, name.span.begin - copied)).append(joined(factors, " "));
        copied = name.span.end;
    }
    if (products.names.empty())
        return std::nullopt;
    mended.append(text.substr(copied)).append(sliders.lineAfter(text, scope));
    return Fix{sliders.names.empty()
                   ? message("Read as products: %1", joined(products.names))
                   : message("Make sliders of %1, and products of %2", joined(sliders.names), joined(products.names)),
               {0, text.size()},
               mended};
}

/// Nothing unless there are several.
std::vector<Fix> exponentialsFix(std::span<const syntax::Reference> unknown, std::string_view text) {
    std::string mended;
    std::size_t copied = 0;
    std::size_t count = 0;
    for (const syntax::Reference& one : unknown)
        if (const std::size_t at = one.name.span.begin;
            one.resembles == syntax::Resembles::Exponential && at >= copied && text.substr(at).starts_with("e^")) {
            const bool followsLetter = at > 0 && isAsciiLetter(text[at - 1]);
            mended.append(text.substr(copied, at - copied)).append(followsLetter ? " exp " : "exp ");
            copied = at + 2;
            ++count;
        }
    if (count < 2)
        return {};
    return {{message("Write exp for each e^"), {0, text.size()}, mended.append(text.substr(copied))}};
}

} // namespace

std::vector<syntax::Reference> unknownNames(const Scope& scope, const syntax::Expression& expression,
                                            std::span<const syntax::Name> arguments) {
    std::vector<syntax::Reference> unknown;
    for (const auto& term : expression.terms) {
        const auto* reference = std::get_if<syntax::Reference>(&term);
        if (reference == nullptr || scope.knows(reference->name.key))
            continue;
        if (reference->followed == syntax::Followed::ByTime ||
            std::ranges::find(arguments, reference->name.key, &syntax::Name::key) == arguments.end())
            unknown.push_back(*reference);
    }
    return unknown;
}

Diagnostic explainUnknown(const Scope& scope, const syntax::Reference& reference, std::string_view text) {
    const syntax::Name& name = reference.name;
    const std::string_view after = text.substr(name.span.end);
    if (reference.order > 0)
        return {message("this derivative is no variable: only x' is, where an equation gives x''; write out its rate"),
                name.span};
    if (name.key == "e" && (after.starts_with('^') || after.starts_with("**")))
        return {message("unknown name “e”: for the exponential write exp(…)"),
                name.span,
                std::nullopt,
                {{message("Write exp"), {name.span.begin, name.span.end + (after.starts_with('^') ? 1 : 2)}, "exp "}}};
    if (reference.resembles == syntax::Resembles::Labelled)
        return {
            message("unknown name “%1”: if what stands above it is a label, write that as a subscript; for a power, "
                    "give “%1” a value",
                    name.spelling),
            name.span};
    if (const auto meant = likelyMeant(scope, reference))
        return {message("unknown name “%1”: did you mean %2?", name.spelling, *meant),
                name.span,
                std::nullopt,
                {{message("Write %1", *meant), name.span, *meant}}};
    if (reference.followed == syntax::Followed::ByTime)
        return {message("unknown name “%1”: give it an equation, or a formula as in “%1(t) = …”", name.spelling),
                name.span};
    if (const Span end{name.span.end, name.span.end}; reference.resembles == syntax::Resembles::Function)
        return {message("“%1” is written as a function: define it, as in “%1(x) = …”, or write * for a product",
                        name.spelling),
                name.span,
                std::nullopt,
                {{message("Write %1", "*"), end, "*"}}};
    return {message("unknown name “%1”: give it an equation, or a value as in “par %1 = 1”", name.spelling), name.span};
}

std::vector<Fix> sliderFixes(const Scope& scope, std::vector<syntax::Reference> unknown, std::string_view text) {
    std::vector<Fix> fixes = exponentialsFix(unknown, text);
    std::set<std::string> doubtful;
    for (const syntax::Reference& one : unknown)
        if (one.resembles != syntax::Resembles::Number && !endsInVariable(scope, one))
            doubtful.insert(one.name.key);
    std::erase_if(unknown, [&](const syntax::Reference& one) { return doubtful.contains(one.name.key); });
    if (unknown.empty() || std::ranges::any_of(unknown, [](const syntax::Reference& one) { return one.order > 0; }))
        return fixes;
    const std::optional<Fix> products = productsFix(scope, unknown, text);
    if (products)
        fixes.push_back(*products);
    const Span end{text.size(), text.size()};
    Sliders sliders;
    sliders.add(unknown.front().name.spelling);
    const Fix first{message("Make “%1” a slider", sliders.names.front()), end, sliders.lineAfter(text, scope)};
    for (const syntax::Reference& reference : unknown)
        sliders.add(reference.name.spelling);
    if (sliders.names.size() > 1)
        fixes.push_back({message("Make sliders of %1", joined(sliders.names)), end, sliders.lineAfter(text, scope)});
    if (fixes.size() < 2 || sliders.names.size() == 1)
        fixes.push_back(first);
    return fixes;
}

} // namespace phaselab

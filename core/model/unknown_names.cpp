#include "core/model/unknown_names.h"

#include "core/base/unicode.h"
#include "core/model/builtins.h"

#include <set>

namespace phaselab {
namespace {

constexpr std::size_t longestGuessedName = 32;

/// The known names that spell `key` when run together, taking the longest first.
std::vector<std::string> splitIntoKnown(const Scope& scope, const std::string& key) {
    std::vector<std::vector<std::string>> from(key.size() + 1);
    for (std::size_t begin = key.size(); begin-- > 0;)
        for (std::size_t end = key.size(); end > begin && from[begin].empty(); --end) {
            const std::string part = key.substr(begin, end - begin);
            const Symbol* symbol = scope.find(part);
            if (symbol != nullptr && (end == key.size() || !from[end].empty())) {
                from[begin] = from[end];
                from[begin].insert(from[begin].begin(), symbol->spelling);
            }
        }
    return from.front();
}

/// Equal but for case, or, in a longer word, for one letter.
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

std::optional<std::string> likelyMeant(const Scope& scope, const syntax::Reference& reference) {
    const std::string& key = reference.name.key;
    if (key.size() > longestGuessedName)
        return std::nullopt;
    if (const auto parts = splitIntoKnown(scope, key); !parts.empty())
        return joined(parts, "*");
    if (reference.followed != syntax::Followed::ByNothing)
        for (const Builtin& builtin : builtins())
            if (isSlipFor(key, builtin.name))
                return std::string(builtin.name);
    for (const auto& [known, symbol] : scope.symbols)
        if (isSlipFor(key, known))
            return symbol.spelling;
    return std::nullopt;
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
    if (name.key == "e" && (after.starts_with('^') || after.starts_with("**")))
        return {message("unknown name “e”: for the exponential write exp(…)"),
                name.span,
                std::nullopt,
                {{message("Write exp"), {name.span.begin, name.span.end + (after.starts_with('^') ? 1 : 2)}, "exp "}}};
    if (const auto meant = likelyMeant(scope, reference))
        return {message("unknown name “%1”: did you mean %2?", name.spelling, *meant),
                name.span,
                std::nullopt,
                {{message("Write %1", *meant), name.span, *meant}}};
    return {message("unknown name “%1”: give it an equation, or a value as in “par %1 = 1”", name.spelling), name.span};
}

std::vector<Fix> sliderFixes(std::span<const syntax::Reference> unknown, std::string_view text) {
    std::set<std::string> seen;
    std::vector<std::string> names;
    for (const syntax::Reference& reference : unknown)
        if (seen.insert(reference.name.key).second)
            names.push_back(reference.name.spelling);
    const Span end{text.size(), text.size()};
    const std::string opening = text.ends_with('\n') ? "par " : "\npar ";
    std::vector<Fix> fixes{{message("Make “%1” a slider", names.front()), end, opening + names.front() + " = 1\n"}};
    if (names.size() > 1)
        fixes.push_back({message("Make sliders of all %1 unknown names", names.size()), end,
                         opening + joined(names, " = 1, ") + " = 1\n"});
    return fixes;
}

} // namespace phaselab

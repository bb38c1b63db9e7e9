#include "core/study/study_migration.h"

#include "core/base/mapped.h"
#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/language/ambiguities.h"
#include "core/language/font_clashes.h"
#include "core/language/lists.h"

namespace phaselab {
namespace {

/// Of two fixes that overlap, the second is left out.
std::string withFixes(const std::string& text, std::vector<Fix> fixes) {
    std::ranges::stable_sort(fixes, {}, [](const Fix& fix) { return fix.span.begin; });
    std::string fixed;
    std::size_t copied = 0;
    for (const auto& [label, span, replacement] : fixes) {
        if (span.begin < copied)
            continue;
        fixed.append(text, copied, span.begin - copied).append(replacement);
        copied = span.end;
    }
    return fixed.append(text, copied);
}

std::vector<Fix> formerReadings(const std::vector<Ambiguity>& ambiguities) {
    return mapped(ambiguities, &Ambiguity::byTheRule);
}

/// The (t), (t - 1) or (0) after a name's power was a factor.
std::vector<Fix> productsAfterPowers(std::string_view text, const TokenStream& tokens, const IsFunction& isFunction) {
    using enum TokenKind;
    const auto kind = [&](std::size_t i) { return tokens.peek(i).kind; };
    const auto isCall = [&](std::size_t i) { return kind(i) == Name && isFunction(nameKey(tokens.peek(i).text)); };
    std::vector<Fix> fixes;
    for (std::size_t caret = 1; kind(caret) != End; ++caret) {
        // After a slash or a function's name such a product was refused, so it has no meaning to keep.
        if (kind(caret) != Caret || (kind(caret - 1) != Name && kind(caret - 1) != Prime) || isCall(caret - 1) ||
            (caret > 1 && (kind(caret - 2) == Slash || isCall(caret - 2))))
            continue;
        std::size_t last = caret + (kind(caret + 1) == Minus || kind(caret + 1) == Plus ? 2 : 1);
        last += isCall(last) ? 1 : 0;
        if (kind(last) != Number && kind(last) != Open)
            continue;
        const bool hasComma = kind(last + 1) == Comma && kind(last + 2) == Number &&
                              tokens.peek(last + 2).span.begin == tokens.peek(last).span.end + 1;
        last = kind(last) == Open ? tokens.closing(last) : last + (hasComma ? 2 : 0);
        const std::string& inside = tokens.peek(last + 2).text;
        const bool shifted = inside == "t" && (kind(last + 3) == Plus || kind(last + 3) == Minus);
        if (kind(last + 1) != Open || !(shifted || ((inside == "t" || inside == "0") && kind(last + 3) == Close)))
            continue;
        const std::size_t end = tokens.peek(last).span.end;
        const std::size_t at = text.substr(end).starts_with('_') ? tokens.peek(last + 1).span.begin : end;
        fixes.push_back({{}, {at, at}, "*"});
    }
    return fixes;
}

class Migration {
public:
    void rewriteModel(Json& field) {
        const bool hasLines = field.is_array() &&
                              std::all_of(field.begin(), field.end(), [](const Json& one) { return one.is_string(); });
        if (!hasLines && !field.is_string())
            return;
        const std::string text =
            withPlainTokens(hasLines ? joined(field.get<std::vector<std::string>>(), "\n") : field.get<std::string>());
        names_ = catchRefusal(text, [&] { return TokenStream(text).declared(); }).value_or(names_);
        field = rewritten(text);
    }

    /// `key` is that of the field, or of the list that it is in.
    void rewriteFormulas(Json& field, const std::string& key) const {
        static const std::set<std::string> lists{"levels", "slice", "series", "functions", "quantity", "ticks"};
        const bool holdsConstants = key == "values" || key == "fittedTo" || key == "starts";
        if (field.is_array()) {
            for (Json& item : field)
                rewriteFormulas(item, key);
        } else if (field.is_object() && key != "meanings" && key != "legendTexts") {
            for (const auto& [name, member] : field.items()) {
                if (!holdsConstants)
                    rewriteFormulas(member, key == "checks" && name == "formula" ? "check" : name);
                else if (member.is_string())
                    member = rewritten(member.get<std::string>());
            }
        } else if (field.is_string()) {
            auto& text = field.get_ref<std::string&>();
            if (key == "values")
                text = withItemsRewritten(text, splitValues(text));
            else if (key == "check")
                text = withItemsRewritten(text, itemsOfCheck(text));
            else if (lists.contains(key) || key == "formula" || key == "substitution")
                text = withItemsRewritten(text, statementsOf(text));
        }
    }

private:
    static std::vector<std::string> statementsOf(std::string text) {
        std::ranges::replace(text, '\n', ';');
        return splitFormulas(text);
    }

    /// In a point such as (1,500) the comma parts two coordinates.
    static std::vector<std::string> itemsOfCheck(const std::string& text) {
        const std::string_view side = trimmed(std::string_view(text).substr(text.find('=') + 1));
        if (statementsOf(text).size() == 1 && side.starts_with('(') && side.ends_with(')'))
            if (auto point = splitValues(std::string(side.substr(1, side.size() - 2))); point.size() > 1)
                return point;
        return statementsOf(text);
    }

    static std::string withPlainTokens(const std::string& text) {
        const std::string plain = withFixes(text, formerReadings(percentSignsIn(text, tokenize(text))));
        return withFixes(plain, formerReadings(fontClashesIn(tokenize(plain))));
    }

    [[nodiscard]] std::string withItemsRewritten(const std::string& text, const std::vector<std::string>& items) const {
        std::vector<Fix> fixes;
        for (const std::string& item : items)
            if (const std::size_t at = text.find(item, fixes.empty() ? 0 : fixes.back().span.end);
                at != std::string::npos)
                fixes.push_back({{}, {at, at + item.size()}, rewritten(item)});
        return withFixes(text, std::move(fixes));
    }

    /// A text that cannot be cut into tokens had no meaning, and stays.
    [[nodiscard]] std::string rewritten(std::string text) const {
        // Ambiguities that overlap take a round each.
        constexpr int mostRounds = 20;
        const IsFunction isFunction = [&](const std::string& key) { return names_.isFunction(key); };
        text = withPlainTokens(text);
        for (int round = 0; round < mostRounds; ++round) {
            const auto fixes = catchRefusal(text, [&] {
                const TokenStream tokens(text);
                std::vector<Fix> products = productsAfterPowers(text, tokens, isFunction);
                return products.empty() ? formerReadings(ambiguitiesIn(text, tokens, isFunction)) : products;
            });
            if (!fixes || fixes->empty())
                break;
            text = withFixes(text, *fixes);
        }
        return text;
    }

    DeclaredNames names_;
};

} // namespace

Json inFormatFour(Json study) {
    Migration migration;
    // The other fields refer to the last good model, if there is one.
    for (const char* key : {"model", "lastGoodModel"})
        if (study.contains(key))
            migration.rewriteModel(study[key]);
    migration.rewriteFormulas(study, "");
    study["version"] = 4;
    return study;
}

} // namespace phaselab

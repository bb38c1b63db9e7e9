#include "core/study/formulas.h"

#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/language/lexer.h"
#include "core/study/view_settings.h"

namespace phaselab {
namespace {

/// The index past a name and its stars, or `first` if no name stands there.
std::size_t endOfStarredName(const std::vector<Token>& tokens, std::size_t first) {
    if (tokens[first].kind != TokenKind::Name)
        return first;
    std::size_t end = first + 1;
    while (tokens[end].text == "*" || tokens[end].text == "**")
        ++end;
    return end;
}

void renameIn(std::string& text, const Model& model, const std::string& key, const std::string& to) {
    const std::vector<EquilibriumReference> references = equilibriumReferences(model, text);
    for (const EquilibriumReference& one : references)
        if (one.key == key)
            text.replace(one.name.begin, one.name.end - one.name.begin, to);
}

} // namespace

std::vector<std::string*> formulasOf(Study& study) {
    std::vector<std::string*> texts{&study.substitution};
    const auto addStarts = [&](std::vector<Start>& starts) {
        for (Start& start : starts)
            for (auto& [variable, text] : start.formulas)
                texts.push_back(&text);
    };
    addStarts(study.starts);
    for (Claim& claim : study.claims)
        texts.push_back(&claim.text);
    for (Check& check : study.checks)
        texts.push_back(&check.text);
    if (study.data)
        for (auto& [heading, formula] : study.data->columns)
            texts.push_back(&formula);
    for (Frozen& frozen : study.frozen)
        addStarts(frozen.starts);
    for (Preset& preset : study.presets)
        addStarts(preset.starts);
    for (ViewSpec& view : study.views) {
        for (const ViewSetting& setting : settingsOf(view.kind))
            if (auto* const* formulas = std::get_if<Formulas*>(&setting.value))
                texts.push_back(&(*formulas)->text);
        for (AxisMarkup& axis : view.markup.axes)
            texts.push_back(&axis.ticks);
    }
    return texts;
}

std::optional<std::pair<std::string, std::string>> splitEquation(std::string_view text) {
    for (const Token& token : tokenize(text))
        if (token.kind == TokenKind::Equals)
            return {{std::string(trimmed(text.substr(0, token.span.begin))),
                     std::string(trimmed(text.substr(token.span.end)))}};
    return std::nullopt;
}

std::vector<EquilibriumReference> equilibriumReferences(const Model& model, std::string_view text) {
    const std::vector<Token> tokens = tokenize(text);
    std::vector<EquilibriumReference> references;
    for (std::size_t i = 0; i + 3 < tokens.size(); ++i) {
        const auto variable =
            tokens[i].kind == TokenKind::Name ? model.variableIndex(nameKey(tokens[i].text)) : std::nullopt;
        const std::size_t close = endOfStarredName(tokens, i + 2);
        if (!variable || tokens[i + 1].kind != TokenKind::Open || close == i + 2 ||
            tokens[close].kind != TokenKind::Close)
            continue;
        const Span name{tokens[i + 2].span.begin, tokens[close - 1].span.end};
        std::string key = nameKey(text.substr(name.begin, name.end - name.begin));
        if (!model.scope.knows(key))
            references.push_back({{tokens[i].span.begin, tokens[close].span.end}, name, *variable, std::move(key)});
    }
    std::ranges::reverse(references);
    return references;
}

std::optional<Message> renameEquilibrium(Study& study, const std::string& from, const std::string& to) {
    const std::vector<Token> tokens = tokenize(to);
    const std::size_t end = endOfStarredName(tokens, 0);
    if (end == 0 || tokens[end].kind != TokenKind::End || to.find(' ') != std::string::npos)
        return message("a name is a letter or a word, perhaps with an index or stars: P, E_2, E**");
    const auto keyOf = [](const EquilibriumName& one) { return nameKey(one.name); };
    const auto renamed = std::ranges::find(study.names, nameKey(from), keyOf);
    const auto holder = std::ranges::find(study.names, nameKey(to), keyOf);
    if (study.model->scope.knows(nameKey(to)) || (holder != study.names.end() && holder != renamed))
        return message("the name “%1” is taken", to);
    if (renamed == study.names.end())
        return message("there is no equilibrium “%1”", from);
    *renamed = {to, renamed->state, true};
    for (std::string* name : {&study.selected, &study.trail.name})
        if (*name == from)
            *name = to;
    for (Claim& claim : study.claims)
        claim.at = nameKey(claim.at) == nameKey(from) ? to : claim.at;
    for (ViewSpec& view : study.views)
        if (auto moved = view.markup.labelOffsets.extract(from))
            view.markup.labelOffsets[to] = moved.mapped();
    for (std::string* text : formulasOf(study))
        renameIn(*text, *study.model, nameKey(from), to);
    return std::nullopt;
}

} // namespace phaselab

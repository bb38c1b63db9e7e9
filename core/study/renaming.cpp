#include "core/study/renaming.h"

#include "core/base/mapped.h"
#include "core/base/names.h"
#include "core/language/lexer.h"
#include "core/study/data/observations.h"
#include "core/study/formulas.h"
#include "core/study/view_settings.h"

namespace phaselab {
namespace {

using Keys = std::vector<std::string>;
/// The new spelling, by the old key.
using Renaming = std::map<std::string, std::string>;

/// Pairs the names that went with those that came, in order, if they are as many.
Renaming pairedUp(const Model& before, Keys went, const Model& after, Keys came) {
    std::erase_if(went, [&](const std::string& key) { return after.scope.knows(key); });
    std::erase_if(came, [&](const std::string& key) { return before.scope.knows(key); });
    Renaming pairs;
    for (std::size_t k = 0; k < went.size() && went.size() == came.size(); ++k)
        pairs[went[k]] = after.scope.find(came[k])->spelling;
    return pairs;
}

std::string newKey(const Renaming& renaming, const std::string& key) {
    const auto found = renaming.find(key);
    return found == renaming.end() ? key : nameKey(found->second);
}

/// Rebuilds a model's expressions in a graph where each name is one input, so that equal formulas are one node.
class CommonGraph {
public:
    std::vector<Node> add(const Model& model, const std::vector<Node>& nodes, const Renaming& renaming) {
        std::vector<Node> inputs;
        inputs.reserve(model.variables.size() + 1 + model.parameters.size());
        for (const Variable& variable : model.variables)
            inputs.push_back(inputNamed(newKey(renaming, variable.key)));
        inputs.push_back(inputNamed("t"));
        for (const Parameter& parameter : model.parameters)
            inputs.push_back(inputNamed(newKey(renaming, parameter.key)));
        return graph_.substitute(model.scope.graph, nodes, inputs);
    }

    Node inputNamed(const std::string& key) {
        return graph_.input(numbers_.try_emplace(key, numbers_.size()).first->second);
    }
    [[nodiscard]] std::vector<Node> partsOf(const std::vector<Node>& nodes) const { return graph_.partsOf(nodes); }

private:
    Graph graph_;
    std::map<std::string, std::size_t> numbers_;
};

/// A pair counts only where the formulas bear it out: another model's names must inherit nothing.
Renaming renamingBetween(const Model& before, const Model& after) {
    const Renaming variables =
        pairedUp(before, mapped(before.variables, &Variable::key), after, mapped(after.variables, &Variable::key));
    const Renaming parameters =
        pairedUp(before, mapped(before.parameters, &Parameter::key), after, mapped(after.parameters, &Parameter::key));
    const Renaming quantities = pairedUp(before, before.quantities, after, after.quantities);
    Renaming all = variables;
    all.insert(parameters.begin(), parameters.end());
    if (all.empty() && quantities.empty())
        return {};
    CommonGraph graph;
    const std::vector<Node> was = graph.add(before, before.rates, all);
    const std::vector<Node> is = graph.add(after, after.rates, {});
    std::vector<Node> unchanged;
    for (std::size_t i = 0; i < was.size(); ++i) {
        const std::string& key = before.variables[i].key;
        if (const auto index = after.variableIndex(newKey(all, key)); index && is[*index] == was[i])
            unchanged.push_back(was[i]);
        else if (variables.contains(key))
            return {};
    }
    const std::vector<Node> confirmed = graph.partsOf(unchanged);
    Renaming renaming = variables;
    for (const auto& [key, name] : parameters)
        if (unchanged.size() == was.size() || std::ranges::count(confirmed, graph.inputNamed(nameKey(name))) > 0)
            renaming[key] = name;
    for (const auto& [key, name] : quantities)
        if (graph.add(before, {before.scope.find(key)->node}, all) ==
            graph.add(after, {after.scope.find(nameKey(name))->node}, {}))
            renaming[key] = name;
    return renaming;
}

/// As an entry of a legend is known by: β_1.
std::string legendSpelling(const std::string& name) {
    const auto [stem, subscript] = splitName(name);
    return subscript.empty() ? stem : stem + '_' + subscript;
}

class Renamer {
public:
    Renamer(const Model& model, Renaming renaming) : model_(model), renaming_(std::move(renaming)) {
        for (const auto& [key, name] : renaming_) {
            spellings_[key] = name;
            if (!model.variableIndex(key))
                continue;
            // Claims and checks have names of their own for a variable's value at rest and its differential.
            if (!model.scope.knows(key + "_eq"))
                spellings_[key + "_eq"] = name + "_eq";
            if (!model.scope.knows('d' + key))
                spellings_['d' + key] = 'd' + name;
        }
    }

    void renameIn(Study& study) const {
        pinColumns(study);
        for (std::string* text : formulasOf(study))
            *text = formula(*text);
        rekey(study.values);
        rekey(study.fittedTo);
        rekey(study.sliders);
        rekey(study.ranges);
        rekey(study.frames);
        rekey(study.meanings);
        study.solvedFor = newKey(renaming_, study.solvedFor);
        for (Keys* keys : {&study.followed, &study.infected})
            for (std::string& key : *keys)
                key = newKey(renaming_, key);
        renameIn(study.starts);
        for (Frozen& frozen : study.frozen) {
            rekey(frozen.values);
            renameIn(frozen.starts);
        }
        for (Preset& preset : study.presets) {
            rekey(preset.values);
            rekey(preset.ranges);
            rekey(preset.frames);
            renameIn(preset.starts);
            if (preset.figure)
                renameIn(*preset.figure, study.model);
        }
        for (ViewSpec& view : study.views)
            renameIn(view);
    }

    [[nodiscard]] ModelPtr renamedModel() const {
        auto model = std::make_shared<Model>(model_);
        rekey(model->scope.symbols);
        for (Variable& variable : model->variables)
            variable.key = newKey(renaming_, variable.key);
        for (Parameter& parameter : model->parameters)
            parameter.key = newKey(renaming_, parameter.key);
        for (Coordinates& start : model->starts)
            rekey(start);
        return model;
    }

private:
    /// A heading that named a variable goes on meaning it.
    void pinColumns(Study& study) const {
        if (!study.data)
            return;
        const CutTable table = cutTable(*study.data->text);
        for (std::size_t k = 0;
             const std::string& meant : formulasOfColumns(table, *study.data, model_, study.meanings))
            if (const std::string& heading = table.headings[k++]; renaming_.contains(nameKey(meant)))
                study.data->columns[heading] = meant;
        for (std::string& key : study.data->free ? std::span(*study.data->free) : std::span<std::string>())
            key = newKey(renaming_, key);
    }

    template <class Value>
    void rekey(std::map<std::string, Value>& byKey) const {
        for (const auto& [key, name] : renaming_)
            if (auto entry = byKey.extract(key))
                byKey.insert_or_assign(nameKey(name), std::move(entry.mapped()));
    }

    /// One that already has a new name, in another sense, is left to show its error rather than change its meaning.
    [[nodiscard]] std::string formula(const std::string& text, bool inLegend = false) const {
        std::string renamed;
        std::size_t copied = 0;
        for (const Token& token : tokenize(text)) {
            if (token.kind != TokenKind::Name)
                continue;
            const std::string key = nameKey(token.text);
            if (std::ranges::any_of(renaming_, [&](const auto& pair) { return nameKey(pair.second) == key; }))
                return text;
            const auto found = spellings_.find(key);
            if (found == spellings_.end())
                continue;
            renamed.append(text, copied, token.span.begin - copied);
            renamed += inLegend ? legendSpelling(found->second) : found->second;
            copied = token.span.end;
        }
        return renamed.append(text, copied);
    }

    /// Its mathematics is between backquotes or dollars, unless it has no other words than the model's names.
    [[nodiscard]] std::string label(const std::string& text, bool inLegend = false) const {
        const auto isWord = [&](const Token& token) {
            const std::string key = nameKey(token.text);
            return token.kind == TokenKind::Name && !model_.scope.knows(key) && !model_.scope.isFunction(key);
        };
        if (!nextMathematics(text, 0))
            return std::ranges::any_of(tokenize(text), isWord) ? text : formula(text, inLegend);
        std::string renamed;
        std::size_t begin = 0;
        for (auto found = nextMathematics(text, 0); found; found = nextMathematics(text, begin)) {
            const auto [open, close] = *found;
            renamed +=
                text.substr(begin, open + 1 - begin) + formula(text.substr(open + 1, close - open - 1)) + text[close];
            begin = close + 1;
        }
        return renamed + text.substr(begin);
    }

    void renameIn(std::vector<Start>& starts) const {
        for (Start& start : starts) {
            rekey(start.coordinates);
            rekey(start.formulas);
            start.look.label = label(start.look.label);
        }
    }

    void renameIn(KeptFigure& figure, const ModelPtr& model) const {
        Study parts{.model = model,
                    .fittedTo = figure.fittedTo,
                    .sliders = figure.sliders,
                    .frozen = figure.frozen,
                    .views = figure.views};
        renameIn(parts);
        figure = {parts.views, parts.frozen, parts.sliders, parts.fittedTo, figure.showsSamples};
    }

    void renameIn(ViewSpec& view) const {
        std::vector<std::string*> keys{&view.figure.parameter, &view.figure.sweep.parameter};
        for (const ViewSetting& setting : settingsOf(view.kind)) {
            if (auto* const* variable = std::get_if<VariableChoice*>(&setting.value))
                keys.push_back(&(*variable)->key);
            if (auto* const* parameter = std::get_if<ParameterChoice*>(&setting.value))
                keys.push_back(&(*parameter)->key);
        }
        for (std::string* key : keys)
            *key = newKey(renaming_, *key);
        Markup& markup = view.markup;
        markup.title = label(markup.title);
        for (AxisMarkup& axis : markup.axes)
            axis.label = label(axis.label);
        rekey(markup.shelved);
        for (auto& [key, axis] : markup.shelved) {
            axis.label = label(axis.label);
            axis.ticks = formula(axis.ticks);
        }
        view.figure.caption = label(view.figure.caption);
        for (Note& note : markup.notes)
            note.text = label(note.text);
        for (const auto& [own, text] : std::exchange(markup.legendTexts, {}))
            markup.legendTexts[label(own, true)] = label(text);
    }

    const Model& model_;
    Renaming renaming_;
    Renaming spellings_; ///< In formulas.
};

} // namespace

void followRenaming(Study& study, const Model& next) {
    Renaming renaming = renamingBetween(*study.model, next);
    if (renaming.empty())
        return;
    const Renamer renamer(*study.model, std::move(renaming));
    renamer.renameIn(study);
    study.model = renamer.renamedModel();
}

} // namespace phaselab

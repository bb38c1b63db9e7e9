#include "core/study/study.h"

#include "core/analysis/chosen_range.h"
#include "core/base/number_text.h"
#include "core/exchange/pinned_values.h"
#include "core/model/compile.h"
#include "core/study/foreign_files.h"
#include "core/study/renaming.h"
#include "core/study/view_axes.h"
#include "core/study/view_catalogue.h"
#include "core/study/view_settings.h"

namespace phaselab {
namespace {

bool sameVariables(const Model& a, const Model& b) {
    return std::ranges::equal(a.variables, b.variables, {}, &Variable::key, &Variable::key);
}

void dropUnknownCoordinates(std::vector<Start>& starts, const Model& model) {
    for (Start& start : starts) {
        std::erase_if(start.coordinates, [&](const auto& entry) { return !model.variableIndex(entry.first); });
        std::erase_if(start.formulas, [&](const auto& entry) { return !model.variableIndex(entry.first); });
        start.time = model.dimension() == 1 ? start.time : 0;
    }
    std::erase_if(starts, [](const Start& start) { return start.coordinates.empty(); });
}

void reconcileParameters(Study& study, const Model& before, const Model& after) {
    const auto changedIn = [&](auto member) {
        return [&, member](const auto& entry) {
            const Parameter* was = before.findParameter(entry.first);
            const Parameter* is = after.findParameter(entry.first);
            return was == nullptr || is == nullptr || was->*member != is->*member;
        };
    };
    std::erase_if(study.values, changedIn(&Parameter::value));
    std::erase_if(study.sliders, changedIn(&Parameter::slider));
    std::erase_if(study.infected, [&](const std::string& key) { return !after.variableIndex(key); });
    std::erase_if(study.followed, [&](const std::string& key) { return after.findParameter(key) == nullptr; });
    study.fittedTo = study.values;
    for (Preset& preset : study.presets)
        std::erase_if(preset.values, [&](const auto& entry) { return after.findParameter(entry.first) == nullptr; });
    // A frozen curve keeps the value that it was drawn with, even if the text now gives another.
    for (Frozen& frozen : study.frozen) {
        for (const Parameter& parameter : before.parameters)
            frozen.values.try_emplace(parameter.key, parameter.value);
        std::erase_if(frozen.values, [&](const auto& entry) { return after.findParameter(entry.first) == nullptr; });
    }
}

/// A variable that takes another's place beside some that stay takes its values too, rather than 0.
void carryCoordinates(std::vector<Start>& starts, const Model& before, const Model& after) {
    const auto stays = [&](const Variable& variable) { return after.variableIndex(variable.key).has_value(); };
    if (before.dimension() != after.dimension() || std::ranges::none_of(before.variables, stays))
        return;
    for (std::size_t i = 0; i < before.dimension(); ++i) {
        if (stays(before.variables[i]) || before.variableIndex(after.variables[i].key))
            continue;
        for (Start& start : starts)
            if (const auto given = start.coordinates.find(before.variables[i].key); given != start.coordinates.end())
                start.coordinates[after.variables[i].key] = given->second;
    }
}

void reconcileStarts(Study& study, const Model& before, const Model& after) {
    const auto isIn = [](const auto& list, const auto& item) { return std::ranges::find(list, item) != list.end(); };
    std::erase_if(study.starts, [&](const Start& start) {
        return isIn(before.starts, start.coordinates) && !isIn(after.starts, start.coordinates);
    });
    carryCoordinates(study.starts, before, after);
    dropUnknownCoordinates(study.starts, after);
    for (const Coordinates& coordinates : after.starts)
        if (!isIn(before.starts, coordinates) && !isIn(study.starts, Start{coordinates}))
            study.starts.push_back({coordinates});
}

void reconcileViews(Study& study, const Model& before, const Model& after) {
    const auto survives = [&](const Variable& variable) { return after.variableIndex(variable.key).has_value(); };
    const bool untouched = before.dimension() > 0 &&
                           std::ranges::equal(study.views, defaultViews(before), {}, &ViewSpec::kind, &ViewSpec::kind);
    std::erase_if(study.views, [&](const ViewSpec& view) { return !entryOf(view.kind).needs.suitDimension(after); });
    if (study.views.empty() || std::ranges::none_of(before.variables, survives) ||
        (untouched && before.dimension() != after.dimension()))
        study.views = defaultViews(after);
}

/// Drops from a kept figure what the model no longer has.
void reconcileFigure(KeptFigure& figure, const Model& after) {
    const auto isGone = [&](const auto& entry) { return after.findParameter(entry.first) == nullptr; };
    std::erase_if(figure.sliders, isGone);
    std::erase_if(figure.fittedTo, isGone);
    for (Frozen& frozen : figure.frozen)
        std::erase_if(frozen.values, isGone);
    std::erase_if(figure.views, [&](const ViewSpec& view) { return !entryOf(view.kind).needs.suitDimension(after); });
    if (figure.views.empty())
        figure.views = defaultViews(after);
}

bool hasFormulasInViews(Study& study) {
    for (ViewSpec& view : study.views)
        for (const ViewSetting& setting : settingsOf(view.kind))
            if (auto* const* formulas = std::get_if<Formulas*>(&setting.value);
                formulas != nullptr && !(*formulas)->text.empty())
                return true;
    return false;
}

void reconcile(Study& study, const Model& before, const Model& after) {
    reconcileParameters(study, before, after);
    reconcileStarts(study, before, after);
    if (before.duration != after.duration)
        study.duration.reset();
    reconcileViews(study, before, after);
    for (Preset& preset : study.presets)
        if (preset.figure)
            reconcileFigure(*preset.figure, after);
    study.trail = {};
    // The equations that were typed on the way must leave no trace in the names, unless other work may refer to those.
    PrintStyle usual;
    usual.language = study.print.language;
    usual.decimalComma = study.print.decimalComma;
    if (!outgrowsText(study, usual) && study.values.empty() && !hasFormulasInViews(study))
        study.names.clear();
    // What was said about one model must not stand beside another.
    if (!sameVariables(before, after) || (!before.title.empty() && after.title.empty())) {
        study.explanation.clear();
        study.meanings.clear();
        const auto survives = [&](const Variable& one) { return after.variableIndex(one.key).has_value(); };
        const bool hasGrown = std::ranges::all_of(before.variables, survives);
        std::erase_if(study.presets, [&](const Preset& preset) { return !preset.figure || !hasGrown; });
        study.keywords.clear();
        study.followed.clear();
        study.checks.clear();
        study.claims.clear();
        study.substitution.clear();
        study.populations.reset();
    }
    if (!sameVariables(before, after)) {
        study.selectedStart.reset();
        study.frozen.clear();
        study.names.clear();
        study.selected.clear();
    }
    if (!sameVariables(before, after) ||
        !std::ranges::equal(before.variables, after.variables, {}, &Variable::range, &Variable::range)) {
        study.ranges.clear();
        study.frames.clear();
        resetViews(study);
    }
}

/// Changes the study's view of that kind, or a new one, and ends its zoom.
template <class Kind, class Change>
void reopen(Study& study, const Change& change) {
    auto view =
        std::ranges::find_if(study.views, [](const ViewSpec& one) { return std::holds_alternative<Kind>(one.kind); });
    if (view == study.views.end()) {
        study.views.resize(std::min(study.views.size(), mostViews - 1));
        view = study.views.insert(study.views.end(), {Kind()});
    }
    const ViewKind before = view->kind;
    change(std::get<Kind>(view->kind));
    followAxes(*view, before, *study.model);
    view->zoom.reset();
}

struct Replacement {
    Span span;
    std::string text;
};

/// The statement with its line end, if it has the line to itself.
Span withItsLine(Span span, std::string_view text) {
    const bool opensLine = span.begin == 0 || text[span.begin - 1] == '\n';
    return opensLine && text.substr(span.end).starts_with('\n') ? Span{span.begin, span.end + 1} : span;
}

std::string initLines(const Study& study) {
    std::string lines;
    for (const Start& start : study.starts) {
        std::vector<std::string> items;
        for (const Variable& variable : study.model->variables)
            if (const auto given = start.coordinates.find(variable.key); given != start.coordinates.end())
                items.push_back(variable.name + " = " + exactText(given->second));
        lines += "init " + joined(items) + '\n';
    }
    return lines;
}

} // namespace

std::optional<Diagnostic> setModelText(Study& study, std::string text) {
    study.modelText = std::move(text);
    if (!study.isStale())
        return std::nullopt;
    auto compiled = compile(study.modelText);
    if (!compiled)
        return explainForeignText(study.modelText).value_or(compiled.error());
    if (study.model)
        followRenaming(study, **compiled);
    reconcile(study, study.model ? *study.model : Model(), **compiled);
    study.model = std::move(*compiled);
    return std::nullopt;
}

Expected<Study> studyOf(std::string modelText) {
    Study study;
    if (auto error = setModelText(study, std::move(modelText)))
        return tl::unexpected(std::move(*error));
    return study;
}

void setValue(Study& study, const Parameter& parameter, const Rational& value) {
    if (value == parameter.value)
        study.values.erase(parameter.key);
    else
        study.values[parameter.key] = value;
}

bool hasOwnStarts(const Study& study) {
    return std::ranges::any_of(study.starts, [&](const Start& start) {
        return std::ranges::count(study.model->starts, start.coordinates) == 0;
    });
}

void enterValue(Study& study, const Parameter& parameter, const Rational& value) {
    constexpr double tooSmallToDrag = 0.02;
    const double entered = nearestDouble(value);
    const Range span = spanOf(study, parameter);
    const Range suited = spanAbout(entered);
    const bool isChosen = !parameter.slider && span == sliderSpan(parameter);
    Range wanted = span;
    if (!span.contains(entered))
        wanted = span.including(parameter.slider ? entered : entered > span.high ? suited.high : suited.low);
    else if (isChosen && entered > 0 && entered < tooSmallToDrag * span.high)
        wanted = suited;
    setValue(study, parameter, value);
    if (wanted != span && !faultOf(wanted))
        study.sliders[parameter.key].span = wanted;
    if (!hasOwnStarts(study))
        study.fittedTo = study.values;
}

Range spanOf(const Study& study, const Parameter& parameter) {
    const auto slider = study.sliders.find(parameter.key);
    return slider != study.sliders.end() && slider->second.span ? *slider->second.span : sliderSpan(parameter);
}

void showDiagramIn(Study& study, const std::string& key) {
    reopen<DiagramView>(study, [&](DiagramView& diagram) { diagram.parameter = {key}; });
}

void showMapOf(Study& study, const std::vector<std::string>& keys) {
    reopen<TwoParameterView>(study, [&](TwoParameterView& map) {
        map.horizontal = {keys.empty() ? "" : keys.front()};
        map.vertical = {keys.size() < 2 ? "" : keys.back()};
    });
}

void followDiagrams(Study& study) {
    std::vector<std::string> keys;
    for (const ViewSpec& view : study.views)
        if (const auto* diagram = std::get_if<DiagramView>(&view.kind); diagram != nullptr && study.model)
            for (const Parameter* parameter : chosenParameters(*study.model, {diagram->parameter}))
                if (std::ranges::count(keys, parameter->key) == 0)
                    keys.push_back(parameter->key);
    if (!keys.empty())
        study.followed = std::move(keys);
}

void applyPreset(Study& study, const Preset& preset) {
    study.values.clear();
    for (const Parameter& parameter : study.model->parameters)
        setValue(study, parameter, valueOf(parameter, preset.values));
    if (!preset.starts.empty()) {
        study.starts = preset.starts;
        study.selectedStart.reset();
    }
    study.ranges = preset.ranges;
    study.frames = preset.frames;
    study.duration = preset.duration;
    resetViews(study);
    if (const auto& figure = preset.figure) {
        study.starts = preset.starts;
        study.views = figure->views;
        study.frozen = figure->frozen;
        study.sliders = figure->sliders;
        study.fittedTo = figure->fittedTo;
        study.showsSamples = figure->showsSamples;
        followDiagrams(study);
    }
}

bool isAtPreset(const Study& study, const Preset& preset) {
    return study.model && std::ranges::all_of(study.model->parameters, [&](const Parameter& parameter) {
               return valueOf(parameter, study.values) == valueOf(parameter, preset.values);
           });
}

void storePreset(Study& study, std::string name) {
    std::erase_if(study.presets, [&](const Preset& preset) { return preset.name == name; });
    Preset preset{std::move(name), {}, study.starts, study.ranges, study.duration, study.frames};
    for (const Parameter& parameter : study.model->parameters)
        preset.values[parameter.key] = valueOf(parameter, study.values);
    study.presets.push_back(std::move(preset));
}

void storeFigure(Study& study, std::string name) {
    storePreset(study, std::move(name));
    KeptFigure figure{study.views, study.frozen, study.sliders, study.fittedTo, study.showsSamples};
    // The text's values may change, and the figure must not.
    for (const Parameter& parameter : study.model->parameters) {
        figure.fittedTo.try_emplace(parameter.key, parameter.value);
        figure.sliders[parameter.key].span = spanOf(study, parameter);
        for (Frozen& frozen : figure.frozen)
            frozen.values.try_emplace(parameter.key, parameter.value);
    }
    study.presets.back().figure = std::move(figure);
}

void freeze(Study& study) {
    Frozen present{study.values, study.starts};
    for (Start& start : present.starts)
        start = {start.coordinates, start.time};
    if (std::ranges::count(study.frozen, present) == 0)
        study.frozen.push_back(std::move(present));
}

void compareValues(Study& study, const Parameter& parameter, std::vector<Rational> values) {
    std::ranges::sort(values, {}, [](const Rational& value) { return nearestDouble(value); });
    study.frozen.clear();
    for (const Rational& value : values) {
        enterValue(study, parameter, value);
        freeze(study);
    }
    study.frozen.pop_back();
}

void resetViews(Study& study) {
    study.fittedTo = study.values;
    study.trail = {};
    for (ViewSpec& view : study.views)
        view.zoom.reset();
}

std::string textWithChoices(const Study& study) {
    if (study.isStale())
        return study.modelText;
    const Model& model = *study.model;
    std::vector<Replacement> replacements;
    std::string appended;
    for (const Parameter& parameter : model.parameters)
        if (const auto given = study.values.find(parameter.key); given != study.values.end())
            replacements.push_back({parameter.valueSpan, exactText(given->second)});
    if (!std::ranges::equal(study.starts, model.starts, {}, &Start::coordinates)) {
        for (const Span span : model.startSpans)
            replacements.push_back({withItsLine(span, model.text), ""});
        appended += initLines(study);
    }
    if (study.duration && model.lastTimeSpan)
        replacements.push_back(
            {*model.lastTimeSpan, exactText(decimalOf(model.firstTime) + decimalOf(*study.duration))});
    else if (study.duration)
        appended += "time " + exactText(*study.duration) + '\n';
    for (const PinnedValue& pinned : valuesToPin(model, study.values))
        if (std::ranges::none_of(replacements, [&](const Replacement& other) {
                return other.span.begin < pinned.span.end && pinned.span.begin < other.span.end;
            }))
            replacements.push_back({pinned.span, exactText(pinned.value)});

    std::string text = model.text;
    std::ranges::sort(replacements, std::greater(), [](const Replacement& one) { return one.span.begin; });
    for (const auto& [span, replacement] : replacements)
        text.replace(span.begin, span.end - span.begin, replacement);
    return text + (appended.empty() || text.ends_with('\n') ? "" : "\n") + appended;
}

bool outgrowsText(const Study& study, const PrintStyle& usual) {
    const auto isDressed = [](ViewSpec view) {
        view.figure.exportedLast = false;
        return view.markup != Markup() || view.figure != FigureSpec();
    };
    const auto isStyled = [](const Start& start) { return start.look != OrbitLook() || !start.formulas.empty(); };
    return !study.explanation.empty() || !study.presets.empty() || !study.checks.empty() || !study.claims.empty() ||
           !study.substitution.empty() || !study.frozen.empty() || study.print != usual || !study.infected.empty() ||
           std::ranges::any_of(study.views, isDressed) || std::ranges::any_of(study.starts, isStyled) ||
           std::ranges::any_of(study.names, &EquilibriumName::chosen);
}

void adoptOwnText(Study& study, std::string text) {
    const Study before = study;
    if (text == study.modelText || setModelText(study, std::move(text)))
        return;
    study.starts = before.starts;
    study.names = before.names;
    // Chosen ranges and slider spans would otherwise move to suit the new values in the text.
    for (const Parameter& parameter : before.model->parameters) {
        if (!before.values.contains(parameter.key) && !before.fittedTo.contains(parameter.key))
            continue;
        study.fittedTo[parameter.key] = valueOf(parameter, before.fittedTo);
        if (!parameter.slider && !study.sliders[parameter.key].span)
            study.sliders[parameter.key].span = sliderSpan(parameter);
    }
}

} // namespace phaselab

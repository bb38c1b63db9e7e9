#include "core/study/study.h"

#include "core/analysis/chosen_range.h"
#include "core/base/number_text.h"
#include "core/exchange/pinned_values.h"
#include "core/model/compile.h"
#include "core/numeric/usable_range.h"
#include "core/study/foreign_files.h"
#include "core/study/reconcile.h"
#include "core/study/renaming.h"
#include "core/study/view_axes.h"
#include "core/study/view_catalogue.h"
#include "core/study/view_settings.h"

namespace phaselab {
namespace {

/// Changes the study's view of that kind, or a new one, and ends its zoom.
template <class Kind, class Change>
void reopen(Study& study, const Change& change) {
    auto view =
        std::ranges::find_if(study.views, [](const ViewSpec& one) { return std::holds_alternative<Kind>(one.kind); });
    if (view == study.views.end()) {
        study.views.resize(std::min(study.views.size(), mostViews - 1));
        view = study.views.insert(study.views.end(), {opened(Kind(), *study.model)});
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

void showFit(Study& study) {
    reopen<FitView>(study, [](FitView& /*view*/) {});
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
        if (const auto* diagram = std::get_if<DiagramView>(&view.kind);
            diagram != nullptr && diagram->branches && !diagram->exponent && study.model)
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
            replacements.push_back(
                {parameter.valueSpan,
                 (parameter.valueSpan.begin == parameter.valueSpan.end ? " = " : "") + exactText(given->second)});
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
           study.data || std::ranges::any_of(study.views, isDressed) || std::ranges::any_of(study.starts, isStyled) ||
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

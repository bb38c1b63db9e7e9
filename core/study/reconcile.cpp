#include "core/study/reconcile.h"

#include "core/study/control_requests.h"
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
        (untouched &&
         (before.dimension() != after.dimension() || before.is<Iterated>() != after.is<Iterated>() ||
          whyNoField(before) != whyNoField(after) || controlNeeds.areMetBy(before) != controlNeeds.areMetBy(after))))
        study.views = defaultViews(after);
    else if (const auto isControl = [](const ViewSpec& view) { return std::holds_alternative<ControlView>(view.kind); };
             controlNeeds.areMetBy(after) && !before.objective && study.views.size() < mostViews &&
             std::ranges::none_of(study.views, isControl))
        study.views.insert(study.views.begin(), {ControlView()});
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

} // namespace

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
        study.infected.clear();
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

} // namespace phaselab

#include "core/study/view_axes.h"

#include "core/base/mapped.h"
#include "core/study/view_settings.h"

namespace phaselab {
namespace {

/// The keys of the variables and parameters along the axes that the user chooses. Those come first.
std::vector<std::string> keysOfAxes(ViewKind kind, const Model& model) {
    std::vector<ParameterChoice> parameters;
    std::vector<VariableChoice> variables;
    for (const ViewSetting& setting : settingsOf(kind)) {
        if (auto* const* choice = std::get_if<ParameterChoice*>(&setting.value))
            parameters.push_back(**choice);
        if (auto* const* choice = std::get_if<VariableChoice*>(&setting.value))
            variables.push_back(**choice);
    }
    auto keys = mapped(chosenParameters(model, parameters), [](const Parameter* one) { return one->key; });
    for (const std::size_t index : chosenVariables(model, variables))
        if (index < model.dimension())
            keys.push_back(model.variables[index].key);
    if (const auto* diagram = std::get_if<DiagramView>(&kind);
        diagram != nullptr && (diagram->period || diagram->exponent))
        keys.back() = diagram->exponent ? "@exponent" : "@period";
    if (const auto* diagram = std::get_if<DiagramView>(&kind); diagram != nullptr && diagram->threshold)
        keys.front() = "@threshold";
    return keys;
}

} // namespace

void followAxes(ViewSpec& view, const ViewKind& before, const Model& model) {
    const std::vector<std::string> was = keysOfAxes(before, model);
    const std::vector<std::string> is = keysOfAxes(view.kind, model);
    if (was == is)
        return;
    Markup& markup = view.markup;
    for (std::size_t axis = 0; axis < was.size(); ++axis)
        if (markup.axes[axis] != AxisMarkup())
            markup.shelved[was[axis]] = std::exchange(markup.axes[axis], {});
    for (std::size_t axis = 0; axis < is.size(); ++axis)
        if (auto kept = markup.shelved.extract(is[axis]))
            markup.axes[axis] = std::move(kept.mapped());
    if (was.size() == 2 && is == std::vector{was[1], was[0]})
        for (Note& note : markup.notes)
            std::swap(note.at.x, note.at.y);
}

} // namespace phaselab

#include "core/views/layers/formula_list.h"

#include "core/base/names.h"
#include "core/study/formulas.h"
#include "core/views/layers/legends.h"

namespace phaselab {

std::vector<Series> seriesOf(Scene& scene, const std::vector<std::string>& texts, std::vector<LegendEntry>& legend) {
    const auto variableIn = [&](const std::string& text) { return scene.model.variableIndex(nameKey(text)); };
    const bool anyVariable =
        std::ranges::any_of(texts, [&](const std::string& text) { return variableIn(text).has_value(); });
    std::size_t nextColour = anyVariable ? scene.model.dimension() : 0;
    std::vector<Series> list;
    for (const std::string& text : texts) {
        const auto request = scene.formula(text);
        if (!request) {
            legend.push_back(faultEntry(text, request.error()));
            continue;
        }
        const auto variable = variableIn(text);
        const Stroke stroke{seriesColour(variable ? *variable : nextColour++), 1.1, seriesDash(list.size())};
        list.push_back({text, mathFormula(scene.model, text), *request, stroke});
        legend.push_back({list.back().name, stroke});
    }
    return list;
}

State sliceAt(Scene& scene, const Formulas& given, std::vector<LegendEntry>& legend) {
    State slice = scene.slice();
    for (const std::string& item : splitFormulas(given.text)) {
        const auto sides = splitEquation(item);
        const std::string name = sides ? nameKey(sides->first) : "";
        const std::size_t variable =
            name == "t" ? scene.model.dimension() : scene.model.variableIndex(name).value_or(slice.size());
        const auto value = variable < slice.size() ? scene.constant(sides->second)
                                                   : refused(message("write a variable, “=” and its value"));
        if (value)
            slice[variable] = *value;
        else
            legend.push_back(faultEntry(item, value.error()));
    }
    return slice;
}

} // namespace phaselab

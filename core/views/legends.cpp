#include "core/views/legends.h"

#include "core/views/orbit_layer.h"

namespace phaselab {
namespace {

constexpr std::size_t mostValuesListed = 4;

MathText listed(const std::vector<std::pair<MathText, double>>& values) {
    MathText text;
    for (std::size_t k = 0; k < std::min(values.size(), mostValuesListed); ++k)
        text = text + words(k == 0 ? "" : ", ") + values[k].first + words(" = ") + mathNumber(values[k].second);
    return values.size() > mostValuesListed ? text + words(", …") : values.empty() ? MathText() : text;
}

} // namespace

MathText inputName(const Model& model, std::size_t input) {
    return mathName(input < model.dimension() ? model.variables[input].name : "t");
}

MathText distinguishingValues(const Study& study, const ParameterValues& values) {
    std::vector<std::pair<MathText, double>> differing;
    for (const Parameter& parameter : study.model->parameters) {
        const auto differs = [&](const Frozen& frozen) {
            return valueOf(parameter, frozen.values) != valueOf(parameter, study.values);
        };
        if (std::ranges::any_of(study.frozen, differs))
            differing.emplace_back(mathName(parameter.name), nearestDouble(valueOf(parameter, values)));
    }
    return listed(differing);
}

std::vector<LegendEntry> frozenLegend(const Study& study, const Stroke& present) {
    std::vector<LegendEntry> legend;
    for (std::size_t index = 0; index < study.frozen.size(); ++index) {
        const MathText values = distinguishingValues(study, study.frozen[index].values);
        legend.push_back({values.runs.empty() ? words(toText(message("frozen"))) : values, frozenStroke(index)});
    }
    if (MathText values = distinguishingValues(study, study.values); !values.runs.empty())
        legend.push_back({std::move(values), present});
    return legend;
}

MathText sliceValues(const Model& model, const Chart& chart) {
    std::vector<std::pair<MathText, double>> fixed;
    for (std::size_t input = 0; input < model.dimension() + (model.autonomous ? 0 : 1); ++input)
        if (input != chart.horizontal.input && input != chart.vertical.input)
            fixed.emplace_back(inputName(model, input), chart.slice[input]);
    return listed(fixed);
}

} // namespace phaselab

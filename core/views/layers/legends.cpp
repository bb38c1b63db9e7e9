#include "core/views/layers/legends.h"

#include "core/base/unicode.h"
#include "core/views/layers/orbit_layer.h"

namespace phaselab {
namespace {

/// "K = 2, d = 0.4": the values of the parameters that differ among the frozen and the present curves.
MathText distinguishingValues(const Study& study, const ParameterValues& values) {
    std::vector<std::pair<MathText, double>> differing;
    for (const Parameter& parameter : study.model->parameters) {
        const auto differs = [&](const Frozen& frozen) {
            return valueOf(parameter, frozen.values) != valueOf(parameter, study.values);
        };
        if (std::ranges::any_of(study.frozen, differs))
            differing.emplace_back(mathName(parameter.name), nearestDouble(valueOf(parameter, values)));
    }
    return namedValues(differing);
}

} // namespace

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

bool addOnce(std::vector<LegendEntry>& legend, const LegendEntry& entry) {
    const bool isNew = std::ranges::count(legend, entry.text, &LegendEntry::text) == 0;
    if (isNew)
        legend.push_back(entry);
    return isNew;
}

LegendEntry faultEntry(std::string_view formula, const Diagnostic& fault) {
    return {words(shortened(formula, 40) + ": " + toText(fault.cause))};
}

void noteUnfinished(std::vector<LegendEntry>& legend, const std::vector<Message>& unfinished, const Framing& framing) {
    if (!unfinished.empty() && !framing.dressing.printed)
        legend.push_back({words(toText(message("unfinished in places")))});
}

Picture notice(const Canvas& canvas, const Message& why) {
    return {noticePanel(canvas, toText(why))};
}

} // namespace phaselab

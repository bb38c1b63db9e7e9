#include "core/print/variants.h"

#include "core/base/number_text.h"
#include "core/language/lists.h"
#include "core/model/compile.h"
#include "core/views/markup.h"

namespace phaselab {
namespace {

/// The study with a frame that holds what it shows at each of those values.
Study framedForAll(const Study& study, const std::vector<ParameterValues>& settings, Solver& solver) {
    constexpr std::size_t mostFitted = 12;
    Study common = study;
    common.trail = {};
    const auto hold = [&](const Box& box) {
        for (std::size_t i = 0; i < box.size(); ++i) {
            Range& range = common.frames.try_emplace(study.model->variables[i].key, box[i]).first->second;
            range = range.including(box[i].low).including(box[i].high);
        }
    };
    for (std::size_t k = 0; k < settings.size(); ++k) {
        if (k % (settings.size() / mostFitted + 1) != 0 && k + 1 < settings.size())
            continue;
        Study fitted = study;
        fitted.fittedTo = fitted.values = settings[k];
        Scene scene(fitted, solver);
        Box box = scene.extent().box;
        // A cycle that grows slowly may lie beyond where the first orbits went.
        const auto cycles = scene.cycles();
        for (const Cycle& cycle : cycles->isolated) {
            const Box reach = cycle.extent();
            for (std::size_t i = 0; i < box.size(); ++i)
                if (scene.hasChosenRange(i) && !study.frames.contains(study.model->variables[i].key))
                    box[i] = box[i].including(reach[i].low).including(reach[i].high);
        }
        hold(box);
    }
    // The user's own starts were placed in the window's ranges.
    if (hasOwnStarts(study))
        hold(Scene(study, solver).extent().box);
    return common;
}

} // namespace

const Parameter& parameterFor(const Study& study, const std::string& key) {
    const Parameter* parameter = variedParameter(study, key);
    if (parameter == nullptr)
        refuse(message("the model has no parameter to vary"));
    return *parameter;
}

std::vector<Variant> variantsAt(const Study& study, const Parameter& parameter, const std::vector<SweptValue>& settings,
                                Solver& solver) {
    const auto valuesAt = [&](const SweptValue& setting) {
        Study there = study;
        setValue(there, parameter, setting.value);
        return there.values;
    };
    Study common = framedForAll(study, mapped(settings, valuesAt), solver);
    std::vector<Variant> variants;
    for (const auto& [value, text] : settings) {
        setValue(common, parameter, value);
        common.names = Scene(common, solver).equilibria().remembered;
        const bool isDecimal = parseDecimal(text).has_value();
        variants.push_back({common, mathName(parameter.name) + words(" = ") +
                                        (isDecimal ? mathNumber(text) : mathFormula(*study.model, text))});
    }
    return variants;
}

std::vector<Variant> variantsOf(const Study& study, std::size_t view, Solver& solver) {
    const FigureSpec& figure = study.views[view].figure;
    if (figure.arrangement != Arrangement::Values)
        return {{study}};
    const Parameter& parameter = parameterFor(study, figure.parameter);
    std::vector<SweptValue> settings;
    for (const std::string& text : splitValues(figure.values)) {
        const auto value = parseConstant(text);
        if (!value)
            refuse(message("the value “%1”: %2", text, toText(value.error().cause)));
        settings.push_back({*value, text});
    }
    if (!limits::panels.contains(static_cast<double>(settings.size())))
        refuse(message("give from 1 to %1 values of %2, as in 2; 3; 4", limits::panels.high, parameter.name));
    return variantsAt(study, parameter, settings, solver);
}

std::vector<Variant> numberedVariants(const Study& study, const std::vector<std::string>& keys, const Path& points,
                                      Solver& solver) {
    std::vector<Variant> variants;
    for (const auto [first, second] : points) {
        Study there = study;
        there.values[keys[0]] = decimalOf(first);
        there.values[keys[1]] = decimalOf(second);
        there.fittedTo = there.values;
        variants.push_back(
            {framedForAll(there, {there.values}, solver), words(std::to_string(variants.size() + 1)), true});
    }
    return variants;
}

} // namespace phaselab

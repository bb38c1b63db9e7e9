#include "core/study/sensitivity_requests.h"

#include "core/base/number_text.h"
#include "core/base/unicode.h"
#include "core/study/formulas.h"
#include "core/study/option_words.h"
#include "core/study/outcome_reader.h"
#include "core/study/threshold_requests.h"

namespace phaselab {
namespace {

void addGivenSpans(GlobalSensitivityRequest& request, const Study& study, const std::string& text) {
    for (const std::string& item : splitFormulas(text)) {
        const auto sides = splitEquation(item);
        const Parameter& parameter = parameterIn(*study.model, sides ? sides->first : item, item);
        const auto index = static_cast<std::size_t>(&parameter - study.model->parameters.data());
        if (std::ranges::count(request.varied, index) > 0)
            refuse(message("“%1” has two ranges", parameter.name));
        request.varied.push_back(index);
        request.spans.push_back(sides ? rangeIn(parameter.name, sides->second, item) : spanOf(study, parameter));
    }
}

/// Those that act on the quantity vary by a quarter, and a share such as an efficacy stays one.
void addUsualSpans(GlobalSensitivityRequest& request, const Study& study, const Elasticities& local) {
    for (std::size_t k = 0; k < local.byParameter.size(); ++k) {
        const double value = nearestDouble(valueOf(study.model->parameters[k], study.values));
        if (value == 0 || local.byParameter[k] == 0)
            continue;
        const double reach = std::min(std::abs(value) / 4, value > 0 && value < 1 ? 1 - value : infinity);
        request.varied.push_back(k);
        request.spans.push_back({value - reach, value + reach});
    }
}

} // namespace

std::optional<Message> whyNoTrials(const Model& model) {
    return model.events().empty() ? whyNot<System>(model) : whyNot<Flow>(model);
}

GlobalSensitivityRequest::Answer GlobalSensitivityRequest::compute(Solver& solver) const {
    return catchRefusal({}, [&] { return globalSensitivityOf(outcome, varied, spans, seed, solver.stop()); });
}

std::string quantityOf(Scene& scene, const SensitivityView& view) {
    if (!trimmed(view.of.text).empty())
        return std::string(trimmed(view.of.text));
    if (isEpidemic(scene.study, scene.solver))
        return "R0";
    const std::string& variable = scene.model.variables.front().name;
    const auto focus = scene.equilibria().inFocus();
    return focus && scene.equilibria().found->isolated[*focus].state.front() != 0
               ? variable + '(' + scene.equilibria().names[*focus] + ')'
               : "final(" + variable + ')';
}

Sensitivities sensitivitiesOf(Scene& scene, const SensitivityView& view, std::uint64_t seed) {
    Sensitivities found{quantityOf(scene, view), {.seed = seed}};
    found.asked.outcome = readOutcome(scene, found.text);
    found.local = *scene.solver(ElasticitiesRequest{found.asked.outcome});
    if (std::isnan(found.local.value) && !scene.solver.isDraft())
        refuse(message("the quantity has no value at the present parameters"));
    if (!view.ranks && !view.variances)
        return found;
    addGivenSpans(found.asked, scene.study, view.spans.text);
    if (found.asked.varied.empty())
        addUsualSpans(found.asked, scene.study, found.local);
    if (found.asked.varied.size() > mostVariedParameters)
        refuse(message("at most %1 parameters can vary", mostVariedParameters));
    if (found.asked.varied.empty())
        found.global.emplace();
    else if (const auto global = scene.solver.eventually(found.asked))
        found.global = orRefuse(*global);
    return found;
}

} // namespace phaselab

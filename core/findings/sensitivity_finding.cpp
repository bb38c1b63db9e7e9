#include "core/analysis/sensitivity/sensitivity.h"
#include "core/dynamics/step_map.h"
#include "core/findings/analysis.h"
#include "core/findings/elasticity_table.h"
#include "core/findings/model_words.h"
#include "core/study/outcome_reader.h"

namespace phaselab {
namespace {

const Option ofOption{"--of", "FORMULA", "In R0, x(E*), final(x), peak(x) and integral(x); R0 if left out"};
const Option spansOption{varyOption.name, "b=0.2:0.9", "A parameter, uniform on this span or on its slider's", true};
const Option seedOption{"--seed", "N", "Of the samples; 1 if left out"};

struct Sensitivities {
    std::string text;
    Outcome outcome;
    Elasticities local;
    std::vector<std::size_t> varied;
    Box spans;
    GlobalSensitivity global;
};

Sensitivities sensitivitiesOf(Scene& scene, const Query& query) {
    Sensitivities found{query.words.last(ofOption).value_or("R0")};
    const std::string place = placeOf(ofOption.name, found.text);
    const auto seed = numberWithin({0, 1e15}, query.words.last(seedOption).value_or("1"), seedOption.name);
    for (const std::string& key : query.words.has(spansOption) ? scene.study.followed : std::vector<std::string>()) {
        const Parameter* parameter = scene.model.findParameter(key);
        found.varied.push_back(parameter - scene.model.parameters.data());
        found.spans.push_back(spanOf(scene.study, *parameter));
    }
    if (found.varied.size() > mostVariedParameters)
        throw BadInput("phaselab: --vary", message("at most %1 parameters can vary", mostVariedParameters));
    found.outcome = orBadInput(catchRefusal({}, [&] { return readOutcome(scene, found.text); }), place);
    found.local = elasticitiesOf(found.outcome, scene.solver.stop());
    if (std::isnan(found.local.value))
        throw BadInput(place, message("the quantity has no value at the present parameters"));
    if (!found.varied.empty())
        found.global = globalSensitivityOf(found.outcome, found.varied, found.spans, static_cast<std::uint64_t>(seed),
                                           scene.solver.stop());
    return found;
}

Table::Cell cellOf(Estimate estimate) {
    const auto thousandths = [](double value) { return mathNumber(std::round(1000 * value) / 1000 + 0.0); };
    return {thousandths(estimate.value) + words(" ± ") + thousandths(std::max(estimate.error, 0.001))};
}

Table globalTable(const Model& model, const Sensitivities& found) {
    Table table;
    table.addColumn(message("Parameter"));
    for (const Message& heading :
         {message("Span"), message("Partial rank correlation"), message("First-order index"), message("Total index")})
        table.addColumn(heading, Table::Column::Holds::Numbers);
    for (std::size_t k = 0; k < found.varied.size(); ++k)
        table.rows.push_back(
            {{mathName(model.parameters[found.varied[k]].name)},
             {filledIn(message("%1 to %2"), {mathNumber(found.spans[k].low), mathNumber(found.spans[k].high)})},
             cellOf(found.global.partialRanks[k]),
             cellOf(found.global.firstOrder[k]),
             cellOf(found.global.total[k])});
    return table;
}

Sheet sensitivitySheet(Scene& scene, const Query& query) {
    const Sensitivities found = sensitivitiesOf(scene, query);
    Sheet sheet;
    sheet.say(message("%1 = %2 (numerical)."),
              {mathFormula(scene.model, found.text), mathNumber(found.local.value, query.digits())});
    if (!found.outcome.start.empty())
        sheet.aside(message("The orbit is that of the first start, up to the time %1."),
                    {mathNumber(found.outcome.times.high)});
    sheet.show(elasticityTable(scene.model, found.local.byParameter));
    if (found.varied.empty())
        return sheet;
    if (found.global.total.empty()) {
        sheet.say(message("It does not vary over the spans."));
        return sheet;
    }
    sheet.show(globalTable(scene.model, found));
    const auto count = [](std::size_t size) { return mathNumber(std::to_string(size)); };
    sheet.aside(message("Each has its standard error. The correlations come from a Latin hypercube of %1 trials, and "
                        "Sobol's indices from %2 trials."),
                {count(found.global.hypercubeSize), count(found.global.sobolSize)});
    return sheet;
}

Json sensitivityData(Scene& scene, const Query& query) {
    const Sensitivities found = sensitivitiesOf(scene, query);
    Json answer{{"value", found.local.value}, {"elasticities", elasticityData(scene.model, found.local.byParameter)}};
    const auto tablesOf = [&](double Estimate::*member) {
        const auto byName = [&](const std::vector<Estimate>& estimates) {
            Json values;
            for (std::size_t k = 0; k < estimates.size(); ++k)
                values[scene.model.parameters[found.varied[k]].name] = estimates[k].*member;
            return values;
        };
        return Json{{"prcc", byName(found.global.partialRanks)},
                    {"sobol", {{"first", byName(found.global.firstOrder)}, {"total", byName(found.global.total)}}}};
    };
    if (!found.varied.empty()) {
        answer.update(tablesOf(&Estimate::value));
        answer["errors"] = tablesOf(&Estimate::error);
    }
    return answer;
}

std::optional<Message> whyNoTrials(const Model& model) {
    return model.events().empty() ? std::nullopt : whyNot<StepMap>(model);
}

} // namespace

Analysis sensitivityAnalysis() {
    return {.title = message("Sensitivity"),
            .needs = {.lack = whyNoTrials, .mostVariables = 200, .fewestParameters = 1},
            .sheet = sensitivitySheet,
            .command = {{"sensitivity",
                         "Measure how a result depends on the parameters",
                         "sir --of peak(I) --vary beta=2:4 --vary gamma=0.5:1.5",
                         {ofOption, spansOption, seedOption, initOption, timeOption},
                         sensitivityData}},
            .isTelling = [](Scene& /*scene*/, Medium /*medium*/) { return false; }};
}

} // namespace phaselab

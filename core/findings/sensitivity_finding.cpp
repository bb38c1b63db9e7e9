#include "core/findings/analysis.h"
#include "core/findings/elasticity_table.h"
#include "core/findings/model_words.h"
#include "core/study/sensitivity_requests.h"

namespace phaselab {
namespace {

const Option ofOption{"--of", "FORMULA",
                      "In R0, x(E*), final(x), peak(x) and integral(x); for an epidemic, R0 if left out"};
const Option spansOption{varyOption.name, "b=0.2:0.9", "A parameter, uniform on this span or on its slider's", true};
const Option seedOption{"--seed", "N", "Of the samples; 1 if left out"};

const SensitivityView* barsOf(const Study& study) {
    for (const ViewSpec& view : study.views)
        if (const auto* bars = std::get_if<SensitivityView>(&view.kind))
            return bars;
    return nullptr;
}

/// What the options leave open is as in the study's bar chart.
Sensitivities sensitivitiesAsked(Scene& scene, const Query& query) {
    SensitivityView asked = barsOf(scene.study) != nullptr ? *barsOf(scene.study) : SensitivityView();
    asked.of.text = query.words.last(ofOption).value_or(asked.of.text);
    if (query.words.has(spansOption))
        asked = {asked.of, {joined(scene.study.followed, ";")}, true};
    const auto seed = static_cast<std::uint64_t>(
        numberWithin({0, 1e15}, query.words.last(seedOption).value_or("1"), seedOption.name));
    return orBadInput(catchRefusal({}, [&] { return sensitivitiesOf(scene, asked, seed); }),
                      placeOf(ofOption.name, quantityOf(scene, asked)));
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
    for (std::size_t k = 0; k < found.asked.varied.size(); ++k)
        table.rows.push_back({{mathName(model.parameters[found.asked.varied[k]].name)},
                              {filledIn(message("%1 to %2"),
                                        {mathNumber(found.asked.spans[k].low), mathNumber(found.asked.spans[k].high)})},
                              cellOf(found.global->partialRanks[k]),
                              cellOf(found.global->firstOrder[k]),
                              cellOf(found.global->total[k])});
    return table;
}

Sheet sensitivitySheet(Scene& scene, const Query& query) {
    Sheet sheet;
    const auto answer = query.medium == Medium::Panel || query.isReport
                            ? catchRefusal({}, [&] { return sensitivitiesAsked(scene, query); })
                            : sensitivitiesAsked(scene, query);
    if (!answer || std::isnan(answer->local.value)) {
        sheet.state(answer ? message("pending") : answer.error().cause);
        return sheet;
    }
    const Sensitivities& found = *answer;
    sheet.say(message("%1 = %2 (numerical)."),
              {mathFormula(scene.model, found.text), mathNumber(found.local.value, query.digits())});
    if (!found.asked.outcome.start.empty())
        sheet.aside(message("The orbit is that of the first start, up to the time %1."),
                    {mathNumber(found.asked.outcome.times.high)});
    addElasticities(sheet, scene.model, found.local.byParameter, query.medium);
    if (!found.global)
        return sheet;
    if (found.global->total.empty()) {
        sheet.say(message("It does not vary over the spans."));
        return sheet;
    }
    sheet.show(globalTable(scene.model, found));
    const auto count = [](std::size_t size) { return mathNumber(std::to_string(size)); };
    sheet.aside(message("Each has its standard error. The correlations come from a Latin hypercube of %1 trials, and "
                        "Sobol's indices from %2 trials."),
                {count(found.global->hypercubeSize), count(found.global->sobolSize)});
    return sheet;
}

Json sensitivityData(Scene& scene, const Query& query) {
    const Sensitivities found = sensitivitiesAsked(scene, query);
    Json answer{{"value", found.local.value}, {"elasticities", elasticityData(scene.model, found.local.byParameter)}};
    const auto tablesOf = [&](double Estimate::*member) {
        const auto byName = [&](const std::vector<Estimate>& estimates) {
            Json values;
            for (std::size_t k = 0; k < estimates.size(); ++k)
                values[scene.model.parameters[found.asked.varied[k]].name] = estimates[k].*member;
            return values;
        };
        return Json{{"prcc", byName(found.global->partialRanks)},
                    {"sobol", {{"first", byName(found.global->firstOrder)}, {"total", byName(found.global->total)}}}};
    };
    if (found.global) {
        answer.update(tablesOf(&Estimate::value));
        answer["errors"] = tablesOf(&Estimate::error);
    }
    return answer;
}

} // namespace

Analysis sensitivityAnalysis() {
    return {.title = message("Sensitivity"),
            .needs = sensitivityNeeds,
            .sheet = sensitivitySheet,
            .command = {{"sensitivity",
                         "Measure how a result depends on the parameters",
                         "sir --of peak(I) --vary beta=2:4 --vary gamma=0.5:1.5",
                         {ofOption, spansOption, seedOption, initOption, timeOption},
                         sensitivityData}},
            .page = FindingsPage::Numbers,
            .isTelling = [](Scene& scene, Medium /*medium*/) { return barsOf(scene.study) != nullptr; },
            .excerpts = {{message("Sensitivity"), sensitivitySheet}}};
}

} // namespace phaselab

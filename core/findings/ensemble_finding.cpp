#include "core/findings/analysis.h"
#include "core/findings/json_values.h"
#include "core/findings/model_words.h"
#include "core/study/ensemble_request.h"

namespace phaselab {
namespace {

const Option runsOption{"--runs", "N", "How many runs (2000)"};

Ensemble ensembleAsked(Scene& scene, const Query& query) {
    if (query.medium == Medium::Panel)
        return *ensembleOf(scene);
    EnsembleRequest request = ensembleRequestOf(scene);
    if (const auto word = query.words.last(runsOption))
        request.runs = static_cast<std::size_t>(numberWithin({2, Ensemble::mostValues}, *word, runsOption.name));
    return orRefuse(*scene.solver(request));
}

double shareErrorOf(const Ensemble::Outcome& outcome) {
    return std::sqrt(outcome.zeroShare() * (1 - outcome.zeroShare()) / static_cast<double>(outcome.finals.size()));
}

Sheet ensembleSheet(Scene& scene, const Query& query) {
    constexpr std::size_t mostInPanel = 8;
    const Ensemble found = ensembleAsked(scene, query);
    Sheet sheet;
    sheet.say(message("At t = %1, over %2 runs from %3 (numerical, with standard errors):"),
              {mathNumber(found.times.high, 5), words(std::to_string(found.runs())),
               joined(stateCell(scene.model, ensembleRequestOf(scene).start.state, 4), listSeparator())});
    Table table{{{}}};
    for (const Message& heading :
         {message("Mean"), message("Standard deviation"), message("Share at 0"), message("Mean time to 0")})
        table.addColumn(heading, Table::Column::Holds::Numbers);
    for (std::size_t i = 0; i < found.variables.size() && (i < mostInPanel || query.medium != Medium::Panel); ++i) {
        const Ensemble::Outcome& outcome = found.variables[i];
        const Moments finals(outcome.finals);
        const Moments times(outcome.extinctions);
        table.rows.push_back(
            {{inputName(scene.model, i)},
             {mathWithError(finals.mean, finals.meanError)},
             {mathWithError(finals.deviation, finals.deviationError)},
             Table::Cell(outcome.extinctions.empty() ? 0 : 1,
                         mathWithError(outcome.zeroShare(), shareErrorOf(outcome))),
             outcome.extinctions.size() < 2 ? Table::Cell() : Table::Cell{mathWithError(times.mean, times.meanError)}});
    }
    sheet.show(std::move(table));
    return sheet;
}

Json ensembleData(Scene& scene, const Query& query) {
    const Ensemble found = ensembleAsked(scene, query);
    Json answer{{"variables", variableNames(scene.model)},
                {"runs", found.runs()},
                {"seed", scene.model.seed},
                {"time", found.times.high}};
    for (const Ensemble::Outcome& outcome : found.variables) {
        const Moments finals(outcome.finals);
        const Moments times(outcome.extinctions);
        for (const auto& [name, value, error] : {std::tuple{"mean", finals.mean, finals.meanError},
                                                 {"sd", finals.deviation, finals.deviationError},
                                                 {"zero", outcome.zeroShare(), shareErrorOf(outcome)},
                                                 {"extinctionTime", times.mean, times.meanError}}) {
            answer["final"][name].push_back(std::isfinite(value) ? Json(value) : Json());
            answer["errors"][name].push_back(std::isfinite(value) ? Json(error) : Json());
        }
    }
    return answer;
}

} // namespace

Analysis ensembleAnalysis() {
    return {.title = message("Many runs"),
            .needs = ensembleNeeds,
            .sheet = ensembleSheet,
            .command = {{"ensemble",
                         "Run a random model many times: means, spreads and the chance of extinction",
                         "outbreak --runs 10000",
                         {runsOption, randomSeedOption, jumpsOption, initOption, timeOption},
                         ensembleData}},
            .page = FindingsPage::Numbers,
            .excerpts = {{message("Table of Many Runs"), ensembleSheet}}};
}

} // namespace phaselab

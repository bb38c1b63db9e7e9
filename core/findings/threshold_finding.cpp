#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/findings/elasticity_table.h"
#include "core/findings/threshold_sheet.h"
#include "core/study/view_catalogue.h"

namespace phaselab {
namespace {

const Option infectedOption{"--infected", "E,I", "The infected variables, or an invader; inferred if left out"};
const Option alongOption{"--along", "b", "The parameter that brings R0 to 1"};

Study withChosenInfected(const Scene& scene, const Query& query) {
    Study study = scene.study;
    if (const auto word = query.words.last(infectedOption)) {
        study.infected.clear();
        for (const auto name : std::views::split(*word, ','))
            study.infected.push_back(variableIn(scene.model, std::string(trimmed({name.begin(), name.end()})),
                                                placeOf(infectedOption.name, *word))
                                         .key);
    }
    return study;
}

/// The few that move R₀ most, those first that raise it and act only on the new infections.
std::vector<const Parameter*> transmissionParameters(const Model& model, const Threshold& threshold) {
    constexpr std::size_t most = 4;
    const NextGeneration& next = *threshold.next;
    Graph graph = next.graph;
    std::vector<Node> elsewhere = next.withoutInfection(graph, next.ratesOf(next.uninfected));
    elsewhere.insert(elsewhere.end(), next.losses.begin(), next.losses.end());
    const std::vector<std::size_t> used = graph.inputsOf(elsewhere);
    std::vector<std::size_t> order = bySize(threshold.elasticities);
    std::ranges::stable_partition(order, [&](std::size_t k) {
        return threshold.elasticities[k] > 0 && !std::ranges::binary_search(used, model.inputOf(model.parameters[k]));
    });
    std::erase_if(order, [&](std::size_t k) { return std::isnan(threshold.elasticities[k]); });
    order.resize(std::min(order.size(), most));
    return mapped(order, [&](std::size_t k) { return &model.parameters[k]; });
}

void addForms(ThresholdReport& report, Scene& scene, const ThresholdRequest& request) {
    report.letters = presentFormOf(request, scene.solver);
    if (report.threshold.r0 >= 1)
        return;
    report.attraction = scene.solver.eventually(GlobalAttractionRequest{request});
    const auto falls = scene.solver.eventually(PerronFunctionRequest{request});
    report.hasPerronFunction = falls && *falls && report.attraction;
}

ThresholdReport thresholdReportOf(Scene& scene, const Query& query) {
    const ThresholdRequest request = thresholdRequestOf(withChosenInfected(scene, query), scene.solver);
    ThresholdReport report{orRefuse(*scene.solver(request))};
    if (query.medium != Medium::Panel)
        addForms(report, scene, request);
    const auto along = query.words.last(alongOption);
    for (const Parameter* parameter :
         along ? std::vector{&parameterIn(scene.model, *along, placeOf(alongOption.name, *along))}
               : transmissionParameters(scene.model, report.threshold))
        if (!report.onset) {
            report.along = parameter;
            report.onset = *scene.solver(OnsetRequest{request, parameter->key});
        }
    report.attraction = scene.solver.eventually(GlobalAttractionRequest{request});
    if (const auto feasibility = scene.solver.eventually(FeasibilityRequest{request}))
        report.feasibility = *feasibility;
    // Under a backward bifurcation R₀ does not tell the fate, and nothing should suggest that it does.
    if (report.onset && report.onset->direction == Onset::Direction::Backward)
        report.feasibility.persists = false;
    // A branch that leaves forward can still fold back below the threshold.
    if (report.onset && scene.model.dimension() <= diagramNeeds.mostVariables && report.attraction &&
        !*report.attraction)
        if (const auto fold = scene.solver.eventually(FoldThresholdRequest{{request, report.along->key}}))
            report.fold = *fold;
    return report;
}

Sheet thresholdSheet(Scene& scene, const Query& query) {
    if (const auto found = thresholdOf(scene.study, scene.solver);
        !found && (query.medium == Medium::Panel || query.isReport)) {
        Sheet sheet;
        sheet.state(found.error().cause);
        return sheet;
    }
    const ThresholdReport report = thresholdReportOf(scene, query);
    Sheet sheet = thresholdInNumbers(scene, report, query);
    if (query.medium != Medium::Panel)
        sheet.append(thresholdInLetters(scene.model, report, query));
    return sheet;
}

Sheet thresholdLettersSheet(Scene& scene, const Query& query) {
    const ThresholdRequest request = thresholdRequestOf(scene.study, scene.solver);
    Sheet sheet;
    if (const auto found = scene.solver(request); *found) {
        ThresholdReport report{**found};
        addForms(report, scene, request);
        sheet.heading(wordsOf(message("Reproduction number")));
        sheet.append(thresholdInLetters(scene.model, report, query));
    }
    return sheet;
}

Json thresholdData(Scene& scene, const Query& query) {
    const ThresholdReport report = thresholdReportOf(scene, query);
    const auto& [next, free, r0, elasticities, isEffective] = report.threshold;
    const bool hasFormula = report.letters.form != nullptr && report.letters.form->radius;
    Json answer{{"variables", variableNames(scene.model)},
                {"infected", mapped(next->infected, [&](std::size_t i) { return scene.model.variables[i].name; })},
                {"state", free},
                {"r0", r0},
                {"formula", hasFormula ? Json(plainOf(*report.letters.form->radius)) : Json()},
                {"elasticities", elasticityData(scene.model, elasticities)},
                {"direction", nullptr},
                {"onset", nullptr},
                {"attracts", nullptr},
                {"persistent", report.feasibility.persists},
                {"region", mapped(report.feasibility.bounds, [&](const GlobalAttraction::Bound& bound) {
                     return Json{
                         {"sum", mapped(bound.sum, [&](std::size_t i) { return scene.model.variables[i].name; })},
                         {"limit", nearestDouble(bound.limit)}};
                 })}};
    if (const auto& onset = report.onset) {
        if (onset->direction != Onset::Direction::Undecided)
            answer["direction"] = onset->direction == Onset::Direction::Forward ? "forward" : "backward";
        answer["onset"] = {{"along", report.along->name},
                           {"value", onset->parameter},
                           {"a", onset->a},
                           {"b", onset->b},
                           {"fold", orNull(report.fold)}};
    }
    if (const auto& proof = *report.attraction)
        answer["attracts"] = {{"state", mapped(proof->state, nearestDouble)},
                              {"verdict", toText(nameOf(Verdict::Proved))},
                              {"function", plainOf(functionOf(scene.model, *proof, [](const Rational& value) {
                                   return exactText(value);
                               }))}};
    return answer;
}

} // namespace

Analysis thresholdAnalysis() {
    return {.title = message("Reproduction number"),
            .needs = thresholdNeeds,
            .sheet = thresholdSheet,
            .command = {{"threshold",
                         "Derive R0 or an invasion number, with its direction and global stability",
                         "sir",
                         {infectedOption, alongOption, initOption},
                         thresholdData}},
            .page = FindingsPage::Numbers,
            .isTelling = [](Scene& scene, Medium /*medium*/) { return isEpidemic(scene.study, scene.solver); },
            .excerpts = {{message("Reproduction Number"), thresholdSheet}},
            .methods = {message("The reproduction number is the spectral radius of the next-generation matrix of van "
                                "den Driessche and Watmough.")}};
}

Analysis thresholdLettersAnalysis() {
    return {.title = message("Reproduction number"),
            .needs = thresholdNeeds,
            .sheet = thresholdLettersSheet,
            .page = FindingsPage::Letters,
            .isTelling = [](Scene& scene, Medium medium) {
                return medium == Medium::Panel && isEpidemic(scene.study, scene.solver);
            }};
}

} // namespace phaselab

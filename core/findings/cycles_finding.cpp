#include "core/base/readable_numbers.h"
#include "core/findings/analysis.h"
#include "core/findings/json_values.h"
#include "core/findings/model_words.h"
#include "core/findings/periodic_finding.h"

namespace phaselab {
namespace {

std::vector<Message> describe(const Cycles& cycles, std::size_t dimension) {
    const std::size_t count = cycles.isolated.size();
    std::vector<Message> sentences{cycles.pending ? message("Cycles: the search is not finished")
                                   : count == 0   ? message("No isolated cycle found (numerical)")
                                   : count == 1   ? message("1 cycle found (numerical)")
                                                  : message("%1 cycles found (numerical)", count)};
    for (const State& point : cycles.families)
        sentences.push_back(
            dimension == 2
                ? message("A family of closed orbits surrounds %1", readableNumbers(point, 4))
                : message("A closed orbit that is not isolated passes through %1", readableNumbers(point, 4)));
    if (cycles.undecided && !cycles.pending)
        sentences.push_back(message("The search could not follow every orbit to its end, so it may miss a cycle"));
    if (cycles.unconfirmed > 0)
        sentences.push_back(message("Orbits suggest another cycle, which could not be confirmed"));
    return sentences;
}

bool isMeaningfulIn(Scene& scene, const Cycle& cycle) {
    return isMeaningful(endsOf(cycle.extent(), &Range::low), scene.equilibria().populations);
}

Sheet cyclesTable(Scene& scene, const Query& query) {
    if (!offers<Flow>(scene.model))
        return periodicTable(scene, query);
    using enum Table::Column::Holds;
    Table table;
    table.addColumn(message("Stability"));
    table.addColumn(message("Period"), Numbers);
    table.addColumn(message("Floquet multipliers"), Values);
    table.addColumn(message("Extent"));
    table.columns.emplace_back();
    for (const auto cycles = scene.cycles(); const Cycle& cycle : cycles->isolated) {
        // No multiplier is 0, but one can be too small to tell from it.
        Table::Cell multipliers = mathSpectrum(cycle.multipliers, 5);
        std::ranges::replace(multipliers, mathNumber(0.0), words("≈ 0"));
        table.rows.push_back({{wordsOf(message("%1 (numerical)", toText(nameOf(cycle.stability()))))},
                              {mathNumber(cycle.period(), query.digits())},
                              multipliers,
                              mathBox(scene.model, cycle.extent()),
                              meaningCell(isMeaningfulIn(scene, cycle))});
    }
    Sheet sheet;
    sheet.show(std::move(table));
    return sheet;
}

/// Only a map or a forced model has a period to count in.
bool isOfFlow(const Scene& scene, const Query& query) {
    if (!offers<Recurrence>(scene.model) && query.words.has(periodOption))
        throw BadInput("phaselab: --period", *whyNot<Recurrence>(scene.model));
    return offers<Flow>(scene.model);
}

Sheet cyclesSheet(Scene& scene, const Query& query) {
    if (!isOfFlow(scene, query))
        return periodicSheet(scene, query);
    Sheet sheet;
    for (const Message& sentence : describe(*scene.cycles(), scene.model.dimension()))
        sheet.state(sentence);
    if (query.medium == Medium::Print)
        sheet.say(message("The search cannot show that there is no other cycle."));
    sheet.append(cyclesTable(scene, query));
    return sheet;
}

Json cyclesData(Scene& scene, const Query& query) {
    if (!isOfFlow(scene, query))
        return periodicData(scene, query);
    const auto found = scene.cycles();
    Json answer{{"variables", variableNames(scene.model)},
                {"cycles", Json::array()},
                {"families", found->families},
                {"unconfirmed", found->unconfirmed},
                {"undecided", found->undecided}};
    for (const Cycle& cycle : found->isolated)
        answer["cycles"].push_back({{"period", cycle.period()},
                                    {"meaningful", isMeaningfulIn(scene, cycle)},
                                    {"stability", toText(nameOf(cycle.stability()))},
                                    {"min", endsOf(cycle.extent(), &Range::low)},
                                    {"max", endsOf(cycle.extent(), &Range::high)},
                                    {"multipliers", toJson(cycle.multipliers)},
                                    {"state", cycle.at(0)}});
    return answer;
}

} // namespace

Analysis cyclesAnalysis() {
    const Option along{varyOption.name, varyOption.sample, "Add those that continuation in this parameter reaches",
                       true};
    return {
        .title = message("Cycles"),
        .needs = {.lack = whyNoCycles, .mostVariables = mostVariablesForCycles},
        .sheet = cyclesSheet,
        .command = {{"cycles",
                     "Find the isolated periodic orbits",
                     "rosenzweig-macarthur --set K=4",
                     {along, effortOption, periodOption},
                     cyclesData}},
        .page = FindingsPage::Numbers,
        .isTelling = [](Scene& scene,
                        Medium /*medium*/) { return scene.model.dimension() > 1 || !offers<Flow>(scene.model); },
        .excerpts = {{message("Table of Cycles"), cyclesTable}},
        .methods = {message(
            "Cycles are located by return maps or long orbits, then solved by collocation with polynomials "
            "of degree 4 on an adaptive mesh. A cycle is listed only if a second computation agrees and "
            "none of its nontrivial Floquet multipliers is 1.")},
        .methodsWithoutFlow = {message("The periodic orbits of a map or a forced model are found by Newton’s method on "
                                       "its return map. Those of a delay equation are where long orbits settle.")}};
}

} // namespace phaselab

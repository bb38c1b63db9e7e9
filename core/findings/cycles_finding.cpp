#include "core/base/readable_numbers.h"
#include "core/findings/analysis.h"
#include "core/findings/json_values.h"
#include "core/findings/model_words.h"
#include "core/findings/periodic_finding.h"
#include "core/findings/theorems.h"

namespace phaselab {
namespace {

/// With an entry for each cycle, whether or not proofs are wanted or ready.
/// In the plane a multiplier is held within e^±700, so that its logarithm is finite. Those ends are no values.
std::vector<Complex> multipliersToShow(const Cycle& cycle) {
    return mapped(cycle.multipliers, [](Complex value) {
        return std::abs(value) < 1e-300 ? Complex(0) : std::abs(value) > 1e300 ? Complex(infinity) : value;
    });
}

CycleProofs proofsFor(Scene& scene, const Query& query) {
    const auto cycles = scene.cycles();
    const bool isWanted = wantsProofs(scene, query) && !cycles->isolated.empty() &&
                          scene.model.dimension() <= mostVariablesForCycleProofs;
    const auto found = isWanted ? scene.solver.eventually(CycleProofsRequest{scene.cyclesRequest()}) : nullptr;
    return found && found->proofs.size() == cycles->isolated.size()
               ? *found
               : CycleProofs{decltype(CycleProofs::proofs)(cycles->isolated.size())};
}

Message countOf(const Cycles& cycles, const CycleProofs& proved) {
    const std::size_t count = cycles.isolated.size();
    if (cycles.pending || count == 0)
        return cycles.pending ? message("Cycles: the search is not finished")
                              : message("No isolated cycle found (numerical)");
    if (std::ranges::count(mapped(proved.proofs, &std::optional<CycleProof>::has_value), false) > 0)
        return count == 1 ? message("1 cycle found (numerical)") : message("%1 cycles found (numerical)", count);
    return count > 1                                         ? message("%1 cycles (proved)", count)
           : proved.proofs.front()->unstableMultipliers == 0 ? message("1 stable cycle (proved)")
                                                             : message("1 unstable cycle (proved)");
}

std::vector<Message> describe(const Cycles& cycles, const CycleProofs& proved, std::size_t dimension) {
    std::vector<Message> sentences{countOf(cycles, proved)};
    if (proved.isOnly)
        return {sentences.front(), message("No other cycle lies in the range (proved)")};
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
    const CycleProofs proved = proofsFor(scene, query);
    for (const auto cycles = scene.cycles(); const Cycle& cycle : cycles->isolated) {
        const std::string stability = toText(nameOf(cycle.stability()));
        // No multiplier is 0, but one can be too small to tell from it.
        Table::Cell multipliers = mathSpectrum(multipliersToShow(cycle), 5);
        std::ranges::replace(multipliers, mathNumber(0.0), words("≈ 0"));
        std::ranges::replace(multipliers, mathNumber(infinity), words("> ") + mathNumber(1e300));
        table.rows.push_back({{wordsOf(proved.proofs[table.rows.size()] ? message("%1 (proved)", stability)
                                                                        : message("%1 (numerical)", stability))},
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
    if (!offers<Flow>(scene.model) && query.words.has(proveOption))
        throw BadInput("phaselab: --prove", *whyNot<Flow>(scene.model));
    return offers<Flow>(scene.model);
}

Sheet cyclesSheet(Scene& scene, const Query& query) {
    if (!isOfFlow(scene, query))
        return periodicSheet(scene, query);
    Sheet sheet;
    const CycleProofs proved = proofsFor(scene, query);
    for (const Message& sentence : describe(*scene.cycles(), proved, scene.model.dimension()))
        sheet.state(sentence);
    if (query.medium == Medium::Print && !proved.isOnly)
        sheet.say(message("The search cannot show that there is no other cycle."));
    if (query.medium != Medium::Panel && proved.isOnly)
        sheet.say(message("The range is %1."), {joined(mathBox(scene.model, scene.range()), listSeparator())});
    sheet.append(cyclesTable(scene, query));
    for (const std::optional<CycleProof>& proof : proved.proofs)
        if (proof && (query.medium != Medium::Panel || proved.proofs.size() == 1))
            sheet.append(theoremOf(scene.model, *proof, query.medium));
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
                                    {"multipliers", toJson(multipliersToShow(cycle))},
                                    {"state", cycle.at(0)}});
    if (!wantsProofs(scene, query))
        return answer;
    const CycleProofs proved = proofsFor(scene, query);
    answer["only"] = proved.isOnly;
    for (std::size_t k = 0; const std::optional<CycleProof>& proof : proved.proofs)
        answer["cycles"][k++].update({{"proved", proof.has_value()},
                                      {"periodBounds", proof ? Json{proof->period.low, proof->period.high} : Json()}});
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
                     {along, effortOption, periodOption, proveOption},
                     cyclesData}},
        .page = FindingsPage::Numbers,
        .isTelling = [](Scene& scene,
                        Medium /*medium*/) { return scene.model.dimension() > 1 || !offers<Flow>(scene.model); },
        .excerpts = {{message("Table of Cycles"), cyclesTable}},
        .methods = {message(
                        "Cycles are located by return maps or long orbits, then solved by collocation with polynomials "
                        "of degree 4 on an adaptive mesh. A cycle is listed only if a second computation agrees and "
                        "none of its nontrivial Floquet multipliers is 1."),
                    message("A cycle is proved by interval Newton’s test on its start and period, with the flow and "
                            "its derivative enclosed by Taylor’s method in Lohner’s frames.")},
        .methodsWithoutFlow = {message("The periodic orbits of a map or a forced model are found by Newton’s method on "
                                       "its return map. Those of a delay equation are where long orbits settle.")}};
}

} // namespace phaselab

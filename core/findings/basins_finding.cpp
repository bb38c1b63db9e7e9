#include "core/findings/analysis.h"
#include "core/findings/json_values.h"
#include "core/findings/model_words.h"

namespace phaselab {
namespace {

const Option gridOption{"--grid", "N", "Follow this many starts, squared (256)"};

std::shared_ptr<const Basins> basinsOf(Scene& scene, const Query& query) {
    constexpr Range grids{2, 2048};
    const double grid = numberIn(query.words.last(gridOption).value_or("256"), gridOption.name);
    if (!grids.contains(grid) || grid != std::floor(grid))
        throw BadInput("phaselab: --grid", message("give a whole number from %1 to %2", grids.low, grids.high));
    BasinsRequest request{.cycles = scene.cyclesRequest(), .grid = static_cast<std::size_t>(grid)};
    if (const Box box = partInDomain(scene.range(), scene.equilibria().populations); box.size() == 2) {
        request.chart = Chart{{0}, {1}, State(3)};
        request.window = {box[0], box[1]};
    }
    return scene.solver(request);
}

/// In English these are also the words of the JSON.
Message kindOf(const Attractor& attractor) {
    return attractor.isCycle()                           ? message("cycle")
           : attractor.kind == Attractor::Kind::Bounded  ? message("bounded, with no period found")
           : attractor.kind == Attractor::Kind::Singular ? message("singular")
                                                         : message("equilibrium");
}

Sheet basinsSheet(Scene& scene, const Query& query) {
    const auto basins = basinsOf(scene, query);
    Table table;
    table.addColumn(message("Attractor"));
    table.addColumn(message("At or through"));
    table.addColumn(message("Share (numerical)"), Table::Column::Holds::Numbers);
    for (const Attractor& attractor : basins->attractors)
        table.rows.push_back({{wordsOf(kindOf(attractor))},
                              stateCell(scene.model, attractor.outline.front(), query.digits()),
                              {mathNumber(basins->shareOf(table.rows.size()), 3)}});
    table.rows.push_back(
        {{wordsOf(message("leaves or undecided"))}, {}, {mathNumber(basins->shareOf(Basins::none), 3)}});
    Sheet sheet;
    sheet.show(std::move(table));
    return sheet;
}

Json basinsData(Scene& scene, const Query& query) {
    const auto basins = basinsOf(scene, query);
    Json attractors = Json::array();
    for (const Attractor& attractor : basins->attractors)
        attractors.push_back({{"kind", toText(kindOf(attractor))},
                              {"state", attractor.outline.front()},
                              {"share", basins->shareOf(attractors.size())}});
    return {{"variables", variableNames(scene.model)},
            {"attractors", attractors},
            {"elsewhere", basins->shareOf(Basins::none)}};
}

} // namespace

Analysis basinsAnalysis() {
    return {.title = message("Basins"),
            .needs = {.lack = whyNoAttractors, .mostVariables = mostVariablesForEquilibria},
            .sheet = basinsSheet,
            .command = {{"basins",
                         "Measure each attractor's share of the range",
                         "competition --preset bistability --grid 64",
                         {gridOption},
                         basinsData}},
            .isTelling = [](Scene& /*scene*/, Medium /*medium*/) { return false; }};
}

} // namespace phaselab

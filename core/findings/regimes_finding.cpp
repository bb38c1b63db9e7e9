#include "core/findings/bifurcations_finding.h"
#include "core/findings/json_values.h"
#include "core/findings/regime_table.h"
#include "core/study/view_catalogue.h"

namespace phaselab {
namespace {

const Option presetsOption{"--presets", "", "Tabulate the study's presets instead"};

RegimeTable regimesAsked(Scene& scene, const Query& query) {
    if (query.words.has(presetsOption))
        return orRefuse(regimesOfPresets(scene));
    if (scene.model.parameters.empty())
        throw BadInput("phaselab: --vary", message("a table of regimes runs along one parameter, or over the presets"));
    return orRefuse(regimesAlong(scene, parameterAsked(scene.study, query)));
}

Sheet regimesSheet(Scene& scene, const Query& query) {
    Sheet sheet;
    if (!query.isReport) {
        sheet.show(regimesAsked(scene, query).table());
        return sheet;
    }
    const auto add = [&](const RegimeTable& regimes) { sheet.show(regimes.table()); };
    for (const Parameter* parameter : reportedParameters(scene.study))
        regimesAlong(scene, *parameter).map(add);
    regimesOfPresets(scene).map(add);
    if (!sheet.lines.empty())
        sheet.say(message("These tables are numerical. A dash marks an equilibrium that was "
                          "not found, or has a negative population. One that is out of "
                          "range left the search and may still exist."));
    return sheet;
}

Json regimesData(Scene& scene, const Query& query) {
    const RegimeTable table = regimesAsked(scene, query);
    Json rows = Json::array();
    for (const RegimeTable::Row& row : table.rows) {
        Json types = Json::object();
        for (const auto& [name, type] : row.types)
            types[name] = toText(nameOf(type));
        rows.push_back(
            {{"regime", plainText(row.label)},
             {"span", row.span ? Json{row.span->low, row.span->high} : Json()},
             {"equilibria", types},
             {"outOfRange", row.outOfRange},
             {"cyclesFollowed", row.cyclesFollowed ? Json{row.cyclesFollowed->low, row.cyclesFollowed->high} : Json()},
             {"stableCycles", row.stableCycles},
             {"unstableCycles", row.unstableCycles},
             {"continuum", row.continuum},
             {"undecided", row.undecided}});
    }
    return {{"regimes", rows}};
}

} // namespace

Analysis regimesAnalysis() {
    const Option along{varyOption.name, varyOption.sample, "The parameter and its span", true};
    return {.title = message("Regimes"),
            .needs = {whyNot<Flow>},
            .sheet = regimesSheet,
            .command = {{"regimes",
                         "Tabulate the equilibria and cycles along a parameter",
                         "rosenzweig-macarthur --vary K=0.5:6",
                         {along, effortOption, presetsOption},
                         regimesData}}};
}

} // namespace phaselab

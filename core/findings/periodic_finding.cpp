#include "core/findings/periodic_finding.h"

#include "core/base/readable_numbers.h"
#include "core/dynamics/forcing.h"
#include "core/findings/json_values.h"
#include "core/findings/model_words.h"
#include "core/study/return_requests.h"

namespace phaselab {
namespace {

/// Nothing while they are pending. A map's fixed points are its equilibria, and are not listed again.
std::optional<PeriodicOrbits> orbitsAsked(Scene& scene, const Query& query) {
    PeriodicRequest request = periodicRequestOf(scene);
    if (const auto word = query.words.last(periodOption))
        request.mostPeriods = static_cast<std::size_t>(numberWithin({1, 16}, *word, periodOption.name));
    const auto answer = request.mostPeriods ? scene.solver(request) : periodicOrbitsOf(scene);
    if (!answer)
        return std::nullopt;
    PeriodicOrbits found = orRefuse(*answer);
    std::erase_if(found.isolated,
                  [&](const PeriodicOrbit& one) { return scene.model.is<Iterated>() && one.points.size() == 1; });
    return found;
}

Table tableOf(const Model& model, const PeriodicOrbits& found, const Query& query) {
    using enum Table::Column::Holds;
    constexpr std::size_t mostPoints = 4;
    Table table;
    table.addColumn(message("Stability"));
    table.addColumn(message("Period"), Numbers);
    table.addColumn(model.is<Iterated>() ? message("Multipliers") : message("Floquet multipliers"), Values);
    table.addColumn(model.is<Iterated>() ? message("Through") : message("Extent"),
                    model.is<Iterated>() ? Values : Words);
    for (const PeriodicOrbit& one : found.isolated) {
        Table::Cell where =
            mapped(std::span(one.points).first(std::min(one.points.size(), model.dimension() > 3 ? 1 : mostPoints)),
                   [](const State& point) { return mathPoint(point); });
        where.resize(where.size() + (where.size() < one.points.size() ? 1 : 0), words("…"));
        // The tangent over a period resolves no smaller multiplier.
        Table::Cell multipliers = mathSpectrum(
            mapped(one.multipliers,
                   [&](Complex value) {
                       return !model.is<Iterated>() &&
                                      std::abs(value) < 1e-9 * std::max(1.0, std::abs(one.multipliers.front()))
                                  ? 0
                                  : value;
                   }),
            5);
        if (!model.is<Iterated>())
            std::ranges::replace(multipliers, mathNumber(0.0), words("≈ 0"));
        table.rows.push_back({{wordsOf(message("%1 (numerical)", toText(nameOf(one.stability()))))},
                              {mathNumber(one.period, query.digits())},
                              multipliers,
                              model.is<Iterated>() ? where : mathBox(model, one.extent)});
    }
    return table;
}

} // namespace

Sheet periodicTable(Scene& scene, const Query& query) {
    Sheet sheet;
    sheet.show(tableOf(scene.model, orbitsAsked(scene, query).value_or(PeriodicOrbits()), query));
    return sheet;
}

Sheet periodicSheet(Scene& scene, const Query& query) {
    Sheet sheet;
    const auto found = orbitsAsked(scene, query);
    if (!found) {
        sheet.state(message("Cycles: the search is not finished"));
        return sheet;
    }
    const std::size_t count = found->isolated.size();
    sheet.state(count == 0   ? message("No isolated periodic orbit found (numerical)")
                : count == 1 ? message("1 periodic orbit found (numerical)")
                             : message("%1 periodic orbits found (numerical)", count));
    if (scene.model.is<Delayed>()) {
        sheet.aside(message("Only cycles that attract were sought."));
        if (found->hasUnsettled)
            sheet.state(message("The search could not follow every orbit to its end, so it may miss a cycle"));
        sheet.show(tableOf(scene.model, *found, query));
        return sheet;
    }
    const double period = scene.model.is<Iterated>() ? 1 : orRefuse(forcingPeriodAt(scene.model, scene.study.values));
    if (!scene.model.is<Iterated>())
        sheet.say(message("The forcing has the period %1."), {mathNumber(period, query.digits())});
    sheet.aside(query.words.has(periodOption) ? message("Periods up to %1 were sought.")
                                              : message("Periods up to %1 were sought, and longer ones that attract."),
                {(scene.model.is<Iterated>() ? MathText() : mathName("T") + words(" = ")) +
                 mathNumber(period * static_cast<double>(found->mostPeriods), 5)});
    for (const State& point : found->families)
        sheet.state(message("A closed orbit that is not isolated passes through %1", readableNumbers(point, 4)));
    sheet.show(tableOf(scene.model, *found, query));
    return sheet;
}

Json periodicData(Scene& scene, const Query& query) {
    const PeriodicOrbits found = orbitsAsked(scene, query).value();
    Json answer{{"variables", variableNames(scene.model)}, {"cycles", Json::array()}, {"families", found.families}};
    for (const PeriodicOrbit& one : found.isolated)
        answer["cycles"].push_back({{"period", one.period},
                                    {"meaningful", true},
                                    {"stability", toText(nameOf(one.stability()))},
                                    {"min", endsOf(one.extent, &Range::low)},
                                    {"max", endsOf(one.extent, &Range::high)},
                                    {"multipliers", toJson(one.multipliers)},
                                    {"state", one.points.front()},
                                    {"points", one.points}});
    return answer;
}

} // namespace phaselab

#include "core/findings/elasticity_table.h"

#include "core/base/mapped.h"

#include <numeric>

namespace phaselab {

std::vector<std::size_t> bySize(const State& elasticities) {
    std::vector<std::size_t> order = indices(elasticities.size());
    std::erase_if(order, [&](std::size_t k) { return elasticities[k] == 0; });
    // Rounding error must not order those that are equal.
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t k) {
        return std::isnan(elasticities[k]) ? -1 : std::round(1e9 * std::abs(elasticities[k]));
    });
    return order;
}

void addElasticities(Sheet& sheet, const Model& model, const State& elasticities, Medium medium) {
    Table table;
    table.addColumn(message("Parameter"));
    table.addColumn(message("Elasticity"), Table::Column::Holds::Numbers);
    for (const std::size_t k : bySize(elasticities))
        table.rows.push_back(
            {{mathName(model.parameters[k].name)},
             {std::isnan(elasticities[k]) ? wordsOf(message("undefined")) : mathNumber(elasticities[k], 4)}});
    const auto entryOf = [](const std::vector<Table::Cell>& row) {
        return row[0][0] + words("\u00A0(") + row[1][0] + words(")");
    };
    if (medium != Medium::Panel || table.rows.empty())
        sheet.show(table);
    else
        sheet.say(message("Elasticities, the largest first: %1."), {joined(mapped(table.rows, entryOf), ", ")});
}

Json elasticityData(const Model& model, const State& elasticities) {
    Json byName = Json::object();
    for (std::size_t k = 0; k < elasticities.size(); ++k)
        byName[model.parameters[k].name] = elasticities[k];
    return byName;
}

} // namespace phaselab

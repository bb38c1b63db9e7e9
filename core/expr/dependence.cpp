#include "core/expr/dependence.h"

#include "core/expr/derivative.h"

namespace phaselab {

std::vector<bool> nodesUsing(const Graph& graph, std::size_t first, std::size_t last) {
    std::vector<bool> uses(graph.size());
    for (std::uint32_t index = 0; index < uses.size(); ++index) {
        const Graph::Entry entry = graph[Node{index}];
        uses[index] = (entry.op == Op::Input && entry.number >= first && entry.number <= last) ||
                      std::ranges::any_of(entry.used(), [&](Node operand) { return uses[indexOf(operand)]; });
    }
    return uses;
}

SparseJacobian sparseJacobian(Graph& graph, std::span<const Node> roots) {
    const std::size_t size = roots.size();
    SparseJacobian found;
    for (std::size_t row = 0; row < size; ++row) {
        found.places.push_back({row, row});
        for (const std::size_t column : graph.inputsOf(roots.subspan(row, 1)))
            if (column < size && column != row)
                found.places.push_back({column, row});
    }
    std::ranges::sort(found.places);
    found.entries.resize(found.places.size());
    std::vector<std::vector<Node>> directions;
    std::vector<std::vector<bool>> takenRows;
    std::vector<std::size_t> groupOf;
    for (std::size_t column = 0; column < size; ++column) {
        const auto places = std::ranges::equal_range(found.places, column, {}, &SparseJacobian::Place::column);
        const auto hasRoom = [&](const std::vector<bool>& taken) {
            return std::ranges::none_of(places, [&](const auto& place) { return taken[place.row]; });
        };
        const std::size_t group = groupOf.emplace_back(std::ranges::find_if(takenRows, hasRoom) - takenRows.begin());
        if (group == directions.size()) {
            directions.emplace_back(size, Graph::zero);
            takenRows.emplace_back(size);
        }
        directions[group][column] = Graph::one;
        for (const auto& place : places)
            takenRows[group][place.row] = true;
    }
    const auto slopes = derivativesAlongEach(graph, roots, directions);
    std::ranges::transform(found.places, found.entries.begin(),
                           [&](SparseJacobian::Place place) { return slopes[groupOf[place.column]][place.row]; });
    return found;
}

} // namespace phaselab

#include "core/dynamics/tangents.h"

#include "core/expr/derivative.h"

#include <functional>

namespace phaselab {
namespace {

/// From what the variables become, or their rates, to the same for the further ones.
using CarryRule =
    std::function<std::vector<Node>(Graph&, std::span<const Node> images, std::span<const Node> further, bool isLeap)>;

System carrying(const System& system, std::size_t size, std::size_t count, const CarryRule& rule) {
    const std::size_t first = system.dimension();
    Graph fresh;
    const std::vector<Node> all = fresh.firstInputs(first + count + 1);
    std::vector<Node> inputs(all.begin(), all.begin() + static_cast<std::ptrdiff_t>(first));
    inputs.push_back(all.back());
    System whole = system.rebuiltIn(std::move(fresh), inputs);
    const auto further = std::span(all).subspan(first, count);
    std::vector<Node>& sides = whole.next.empty() ? whole.rates : whole.next;
    std::ranges::copy(rule(whole.graph, std::span(sides).first(size), further, !whole.next.empty()),
                      std::back_inserter(sides));
    whole.rates.resize(first + count, Graph::zero);
    for (Event& event : whole.events) {
        std::vector<Node> after = whole.graph.firstInputs(size);
        for (const auto [variable, value] : event.jumps)
            after[variable] = value;
        for (std::size_t variable = first; const Node value : rule(whole.graph, after, further, true))
            event.jumps.push_back({variable++, value});
    }
    return whole;
}

} // namespace

System inSizes(const System& system, const State& sizes) {
    Graph graph;
    std::vector<Node> inputs = graph.firstInputs(system.dimension() + 1);
    const std::vector<Node> units = mapped(sizes, [&](double size) { return graph.constant(size); });
    for (std::size_t i = 0; i < sizes.size(); ++i)
        inputs[i] = graph.multiply(inputs[i], units[i]);
    System scaled = system.rebuiltIn(std::move(graph), inputs);
    for (std::vector<Node>* sides : {&scaled.rates, &scaled.next})
        for (std::size_t i = 0; i < std::min(sizes.size(), sides->size()); ++i)
            (*sides)[i] = scaled.graph.divide((*sides)[i], units[i]);
    for (Event& event : scaled.events)
        for (auto& [variable, value] : event.jumps)
            value = scaled.graph.divide(value, units[variable]);
    return scaled;
}

System withTangent(const System& system, std::size_t size, bool withVolume) {
    const auto rule = [&](Graph& graph, std::span<const Node> images, std::span<const Node> further, bool isLeap) {
        const std::vector<Node> slopes = jacobian(graph, images, size);
        std::vector entries(size * size, Graph::zero);
        Node trace = Graph::zero;
        for (std::size_t row = 0; row < size; ++row) {
            trace = graph.add(trace, slopes[row * size + row]);
            for (std::size_t k = 0; k < size * size; ++k)
                entries[row * size + k % size] = graph.add(entries[row * size + k % size],
                                                           graph.multiply(slopes[row * size + k / size], further[k]));
        }
        if (withVolume)
            entries.push_back(isLeap ? further.back() : trace);
        return entries;
    };
    return carrying(system, size, size * size + (withVolume ? 1 : 0), rule);
}

System withStretch(const System& system, std::size_t size) {
    const auto rule = [&](Graph& graph, std::span<const Node> images, std::span<const Node> further, bool isLeap) {
        const auto vector = further.first(size);
        std::vector<Node> moved = derivativesAlong(graph, images, vector);
        const Node squared = graph.dot(vector, vector);
        // A step through a critical point would leave no displacement to go on with.
        for (Node& part : isLeap ? std::span(moved) : std::span<Node>())
            part = graph.add(part, graph.constant(1e-30));
        const Node growth = isLeap ? graph.make(Op::Sqrt, graph.divide(graph.dot(moved, moved), squared))
                                   : graph.divide(graph.dot(vector, moved), squared);
        for (std::size_t i = 0; i < size; ++i)
            moved[i] =
                isLeap ? graph.divide(moved[i], growth) : graph.subtract(moved[i], graph.multiply(growth, vector[i]));
        moved.push_back(isLeap ? graph.add(further.back(), graph.make(Op::Log, growth)) : growth);
        return moved;
    };
    return carrying(system, size, size + 1, rule);
}

} // namespace phaselab

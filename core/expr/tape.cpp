#include "core/expr/tape.h"

#include <numbers>

namespace phaselab {
namespace {

using Constants = std::unordered_map<Node, Tape::Constant>;

Constants constantParts(const Graph& graph, std::span<const Node> parts) {
    Constants known{{Graph::zero, {0, Interval(0)}}};
    for (const Node part : parts) {
        const auto [op, operands, number] = graph[part];
        if (const auto exact = graph.exactValue(part)) {
            known[part] = {nearestDouble(*exact), Interval::enclosing(*exact)};
        } else if (op == Op::Pi) {
            known[part] = {std::numbers::pi, Interval::pi()};
        } else if (op != Op::Input && std::ranges::all_of(operands, [&](Node node) { return known.contains(node); })) {
            const auto [a, b, c] = std::array{known[operands[0]], known[operands[1]], known[operands[2]]};
            known[part] = {applyOperation(op, a.value, b.value, c.value),
                           applyOperation(op, a.enclosure, b.enclosure, c.enclosure)};
        }
    }
    return known;
}

} // namespace

Tape compileTape(const Graph& graph, std::span<const Node> roots, std::size_t inputCount) {
    const std::vector<Node> parts = graph.partsOf(roots);
    const Constants constants = constantParts(graph, parts);
    Tape tape{.inputCount = inputCount};
    std::unordered_map<Node, Tape::Slot> slotOf;
    std::unordered_map<Node, std::size_t> usesLeft;
    const auto countUse = [&](Node node) {
        const auto constant = constants.find(node);
        if (++usesLeft[node] == 1 && constant != constants.end()) {
            slotOf[node] = static_cast<Tape::Slot>(inputCount + tape.constants.size());
            tape.constants.push_back(constant->second);
        }
    };
    std::ranges::for_each(roots, countUse);
    for (const Node part : parts)
        if (const Graph::Entry entry = graph[part]; !constants.contains(part))
            std::ranges::for_each(entry.used(), countUse);

    const std::size_t fixedSlots = inputCount + tape.constants.size();
    tape.slotCount = fixedSlots;
    std::vector<Tape::Slot> freeSlots;
    for (const Node part : parts) {
        const Graph::Entry entry = graph[part];
        if (entry.op == Op::Input)
            slotOf[part] = entry.number;
        if (entry.op == Op::Input || constants.contains(part))
            continue;
        std::array<Tape::Slot, 3> operands{};
        for (std::size_t i = 0; i < operandCount(entry.op); ++i) {
            operands[i] = slotOf[entry.operands[i]];
            if (--usesLeft[entry.operands[i]] == 0 && operands[i] >= fixedSlots)
                freeSlots.push_back(operands[i]);
        }
        if (freeSlots.empty())
            freeSlots.push_back(static_cast<Tape::Slot>(tape.slotCount++));
        slotOf[part] = freeSlots.back();
        freeSlots.pop_back();
        tape.steps.push_back({entry.op, slotOf[part], operands[0], operands[1], operands[2]});
    }
    tape.outputs = mapped(roots, [&](Node root) { return slotOf[root]; });
    return tape;
}

Interval constantEnclosure(const Graph& graph, Node node) {
    return Evaluator<Interval>(graph, {&node, 1}, 0)({})[0];
}

double constantValue(const Graph& graph, Node node) {
    return constantParts(graph, graph.partsOf({&node, 1})).at(node).value;
}

template class Evaluator<double>;
template class Evaluator<Interval>;

} // namespace phaselab

#include "core/integrate/switches.h"

#include "core/expr/linear_form.h"

namespace phaselab {
namespace {

bool jumps(Op op) {
    return op == Op::Less || op == Op::LessOrEqual || op == Op::Sign || op == Op::Floor;
}

bool isSwitch(Op op) {
    return jumps(op) || op == Op::Abs || op == Op::Min || op == Op::Max;
}

class SwitchFinder {
public:
    explicit SwitchFinder(const System& system) : system_(system) {}

    SwitchedSystem run() && {
        std::unordered_map<Node, Node> image{{Graph::zero, Graph::zero}};
        for (const Node part : system_.graph.partsOf(system_.rates)) {
            const auto [op, operands, number] = system_.graph[part];
            if (const auto value = system_.graph.exactValue(part))
                image[part] = graph_.constant(*value);
            else if (op == Op::Input)
                image[part] = graph_.input(number);
            else if (isSwitch(op))
                image[part] = atFixedMode(op, image[operands[0]], image[operands[1]]);
            else
                image[part] = graph_.make(op, image[operands[0]], image[operands[1]], image[operands[2]]);
        }
        for (const Node rate : system_.rates)
            result_.rates.push_back(image[rate]);
        return std::move(result_);
    }

private:
    struct Surface {
        std::size_t index;
        int orientation;
    };

    Node atFixedMode(Op op, Node a, Node b) {
        const Node level = operandCount(op) == 1 ? a : graph_.subtract(b, a);
        const std::vector<std::size_t> inputs = graph_.inputsOf({&level, 1});
        if (inputs.empty() || inputs.front() > system_.timeInput())
            return graph_.make(op, a, b);
        const Node mode = modeOf({level, op == Op::Floor, jumps(op) && inputs.front() < system_.timeInput()});
        const Node isBelow = graph_.make(Op::Less, mode, Graph::zero);
        switch (op) {
        case Op::Floor:
        case Op::Sign: return mode;
        case Op::Abs: return graph_.make(Op::Select, isBelow, graph_.negate(a), a);
        case Op::Min: return graph_.make(Op::Select, isBelow, b, a);
        case Op::Max: return graph_.make(Op::Select, isBelow, a, b);
        default: return graph_.make(op, Graph::zero, mode);
        }
    }

    Node modeOf(const Switch& wanted) {
        LinearForm form = linearForm(graph_, wanted.level);
        const Rational factor = wanted.counts || form.empty() ? Rational(1) : form.rbegin()->second;
        for (auto& [part, weight] : form)
            weight /= factor;
        const auto [known, isNew] =
            surfaces_.try_emplace({wanted.counts, std::move(form)}, Surface{result_.switches.size(), sgn(factor)});
        if (isNew)
            result_.switches.push_back(wanted);
        const Surface surface = known->second;
        result_.switches[surface.index].mayHold |= wanted.mayHold;
        const Node mode = graph_.input(system_.timeInput() + 1 + surface.index);
        return surface.orientation == sgn(factor) ? mode : graph_.negate(mode);
    }

    const System& system_;
    SwitchedSystem result_;
    Graph& graph_ = result_.graph;
    std::map<std::pair<bool, LinearForm>, Surface> surfaces_;
};

} // namespace

bool hasSwitches(const System& system) {
    for (std::size_t index = 0; index < system.graph.size(); ++index)
        if (isSwitch(system.graph[static_cast<Node>(index)].op))
            return !withModes(system).switches.empty();
    return false;
}

SwitchedSystem withModes(const System& system) {
    return SwitchFinder(system).run();
}

} // namespace phaselab

#include "core/proof/chains.h"

namespace phaselab {
namespace {

/// The less it is, the more the link tells against the whole.
int rankOf(const ClaimFinding& link) {
    return link.verdict == Verdict::Refuted ? 0 : !link.holds() ? 1 : link.offAxes ? 2 : 3;
}

std::optional<Generality> commonGenerality(const std::vector<ClaimFinding>& links) {
    if (!std::ranges::all_of(links, [](const ClaimFinding& link) { return link.general.has_value(); }))
        return std::nullopt;
    Generality common = *links.front().general;
    for (const ClaimFinding& link : links) {
        common.wholeSpace = common.wholeSpace && link.general->wholeSpace;
        common.allParameters = common.allParameters && link.general->allParameters;
        for (const Term& condition : link.general->conditions)
            if (std::ranges::count(common.conditions, condition) == 0)
                common.conditions.push_back(condition);
        std::erase_if(common.unsignedParameters, [&](const std::string& name) {
            return std::ranges::count(link.general->unsignedParameters, name) == 0;
        });
    }
    return common.allParameters ? common : Generality{common.wholeSpace};
}

Trap commonTrap(const std::vector<ClaimFinding>& links) {
    Trap common = links.front().trap;
    for (const ClaimFinding& link : links) {
        common.holdsOrbits = common.holdsOrbits && link.trap.holdsOrbits;
        common.isClosed = common.isClosed && link.trap.isClosed;
        common.holdsCycle = common.holdsCycle && link.trap.holdsCycle;
        common.leak = common.leak ? common.leak : link.trap.leak;
    }
    return common;
}

void addDrawing(ClaimFinding& whole, ClaimKind kind) {
    Graph& graph = whole.graph;
    const std::vector<Node> inputs = graph.firstInputs(whole.box.size());
    for (const ClaimFinding& link : whole.links) {
        const bool isFirst = &link == &whole.links.front();
        const Node subject = graph.substitute(link.graph, {&link.subject, 1}, inputs).front();
        for (const Node margin : graph.substitute(link.graph, link.margins, inputs))
            // On a region's boundary, only the link that is tight there counts.
            if (kind == ClaimKind::Trapping && !whole.margins.empty())
                whole.margins[0] =
                    graph.make(Op::Select, graph.make(Op::Less, whole.subject, subject), margin, whole.margins[0]);
            else
                whole.margins.push_back(margin);
        whole.subject =
            isFirst ? subject : graph.make(kind == ClaimKind::Trapping ? Op::Max : Op::Min, whole.subject, subject);
    }
}

} // namespace

ClaimFinding conjunctionOf(const StatedClaim& chain, std::vector<ClaimFinding> links) {
    const auto isIdle = [](const ClaimFinding& link) { return link.obstacle == Obstacle::IdleBound; };
    if (!std::ranges::all_of(links, isIdle))
        std::erase_if(links, isIdle);
    const ClaimFinding& worst = *std::ranges::min_element(links, {}, rankOf);
    ClaimFinding whole{.verdict = worst.verdict,
                       .offAxes = worst.offAxes,
                       .obstacle = worst.obstacle,
                       .points = worst.points,
                       .box = worst.box,
                       .equilibrium = worst.equilibrium,
                       .written = chain.written,
                       .name = chain.name,
                       .general = commonGenerality(links),
                       .trap = worst.holds() ? commonTrap(links) : Trap()};
    whole.links = std::move(links);
    addDrawing(whole, chain.kind);
    return whole;
}

} // namespace phaselab

#include "core/continuation/diagram.h"

namespace phaselab {

void Diagram::add(const SpecialPoint& point, const Scales& scales) {
    const auto isSame = [&](const SpecialPoint& known) {
        bool same = known.type == point.type && std::abs(known.parameter - point.parameter) <
                                                    1e-6 * scales.at(point.extent.size(), point.parameter);
        for (std::size_t i = 0; i < point.extent.size(); ++i)
            same = same && std::abs(known.extent[i].high - point.extent[i].high) <
                               (point.period ? 1e-2 : 1e-5) * scales.at(i, point.extent[i].high);
        return same;
    };
    if (std::ranges::none_of(points, isSame))
        points.insert(std::ranges::upper_bound(points, point.parameter, {}, &SpecialPoint::parameter), point);
}

std::vector<Message> Diagram::unfinished() const {
    std::vector<Message> reasons(doubt ? 1 : 0, doubt.value_or(Message()));
    for (const Branch& branch : branches)
        for (const Message& why : branch.unfinished)
            if (std::ranges::none_of(reasons, [&](const Message& known) { return toText(known) == toText(why); }))
                reasons.push_back(why);
    return reasons;
}

std::vector<InitialValue> Diagram::cyclesAt(double parameter) const {
    std::vector<InitialValue> turns;
    for (const Branch& branch : branches)
        for (std::size_t k = 1; k < branch.points.size(); ++k) {
            const BranchPoint& a = branch.points[k - 1];
            const BranchPoint& b = branch.points[k];
            const double fraction = Range{a.parameter, b.parameter}.fractionOf(parameter);
            if (a.state.empty() || b.state.empty() || !Range().contains(fraction))
                continue;
            InitialValue& turn = turns.emplace_back(InitialValue{a.state, 0, std::lerp(a.period, b.period, fraction)});
            std::ranges::transform(a.state, b.state, turn.state.begin(),
                                   [&](double x, double y) { return std::lerp(x, y, fraction); });
        }
    return turns;
}

Message nameOf(BifurcationType type) {
    using enum BifurcationType;
    switch (type) {
    case Fold: return message("fold");
    case Transcritical: return message("transcritical");
    case Pitchfork: return message("pitchfork");
    case Hopf: return message("hopf");
    case Degenerate: return message("degenerate");
    case CycleFold: return message("cycle fold");
    case PeriodDoubling: return message("period doubling");
    case Torus: return message("torus");
    case Homoclinic: return message("homoclinic");
    case Cusp: return message("cusp");
    case BogdanovTakens: return message("bogdanov-takens");
    case Bautin: return message("bautin");
    }
    return {};
}

Message nameOf(Criticality criticality) {
    return criticality == Criticality::Supercritical ? message("supercritical")
           : criticality == Criticality::Subcritical ? message("subcritical")
                                                     : message("degenerate");
}

std::string_view abbreviationOf(BifurcationType type) {
    constexpr auto labels =
        std::to_array<std::string_view>({"LP", "TC", "PF", "H", "BP", "LPC", "PD", "NS", "Hom", "CP", "BT", "GH"});
    return labels[static_cast<std::size_t>(type)];
}

Box extentOf(const State& point) {
    return mapped(point, [](double value) { return Range{value, value}; });
}

Criticality criticalityOf(double coefficient) {
    return coefficient < 0   ? Criticality::Supercritical
           : coefficient > 0 ? Criticality::Subcritical
                             : Criticality::Degenerate;
}

} // namespace phaselab

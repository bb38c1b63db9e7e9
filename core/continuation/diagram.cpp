#include "core/continuation/diagram.h"

namespace phaselab {

bool isSamePoint(const SpecialPoint& a, const SpecialPoint& b, const Scales& scales) {
    // Branches of cycles that cross blur each other.
    const double blur = a.type == BifurcationType::CycleBranchPoint || isLoop(a.type) ? 10 : 1;
    const double scale = std::max(scales.at(a.extent.size(), a.parameter), a.cycle ? 0.1 * std::abs(a.parameter) : 0);
    bool same = a.type == b.type && std::abs(a.parameter - b.parameter) < 1e-6 * blur * scale &&
                std::abs(a.period.value_or(0) - b.period.value_or(0)) <= 1e-3 * blur * a.period.value_or(0);
    for (std::size_t i = 0; i < a.extent.size(); ++i) {
        const double leeway = 1e-5 * scales.at(i, a.extent[i].high) + 3e-3 * blur * a.extent[i].width();
        same = same && std::abs(a.extent[i].high - b.extent[i].high) < leeway &&
               std::abs(a.extent[i].low - b.extent[i].low) < leeway;
    }
    return same;
}

bool isLoop(BifurcationType type) {
    using enum BifurcationType;
    return type == Homoclinic || type == Heteroclinic || type == SaddleNodeOnCycle;
}

void Diagram::add(const SpecialPoint& point, const Scales& scales) {
    if (std::ranges::none_of(points, [&](const SpecialPoint& known) { return isSamePoint(known, point, scales); }))
        points.insert(std::ranges::upper_bound(points, point.parameter, {}, &SpecialPoint::parameter), point);
}

std::vector<SpecialPoint> Diagram::mostTelling(std::size_t count) const {
    std::vector<SpecialPoint> chosen = points;
    std::ranges::stable_sort(chosen, {}, [](const SpecialPoint& point) { return point.period.value_or(0); });
    chosen.resize(std::min(count, chosen.size()));
    std::ranges::stable_sort(chosen, {}, &SpecialPoint::parameter);
    return chosen;
}

std::vector<Message> Diagram::unfinished() const {
    std::vector<Message> reasons(doubt ? 1 : 0, doubt.value_or(Message()));
    for (const Branch& branch : branches)
        for (const Message& why : branch.unfinished)
            if (std::ranges::none_of(reasons, [&](const Message& known) { return toText(known) == toText(why); }))
                reasons.push_back(why);
    if (unfollowed > 0)
        reasons.push_back(unfollowed == 1
                              ? message("the cycles that branch off at one point are not followed")
                              : message("the cycles that branch off at %1 points are not followed", unfollowed));
    return reasons;
}

std::vector<CycleBetween> Diagram::cyclesAt(double parameter) const {
    std::vector<CycleBetween> cycles;
    for (const Branch& branch : branches)
        for (std::size_t k = 1; k < branch.points.size(); ++k) {
            const BranchPoint& a = branch.points[k - 1];
            const BranchPoint& b = branch.points[k];
            if (const double fraction = Range{a.parameter, b.parameter}.fractionOf(parameter);
                a.cycle && b.cycle && Range().contains(fraction))
                cycles.push_back({a.cycle, b.cycle, fraction});
        }
    return cycles;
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
    case CycleBranchPoint: return message("cycle branch point");
    case PeriodDoubling: return message("period doubling");
    case Torus: return message("torus");
    case Homoclinic: return message("homoclinic");
    case Heteroclinic: return message("heteroclinic");
    case SaddleNodeOnCycle: return message("saddle-node on cycle");
    case Cusp: return message("cusp");
    case BogdanovTakens: return message("bogdanov-takens");
    case Bautin: return message("bautin");
    case ZeroHopf: return message("zero-hopf");
    case HopfHopf: return message("hopf-hopf");
    }
    return {};
}

Message nameOf(Criticality criticality) {
    return criticality == Criticality::Supercritical ? message("supercritical")
           : criticality == Criticality::Subcritical ? message("subcritical")
                                                     : message("degenerate");
}

std::string_view abbreviationOf(BifurcationType type) {
    constexpr auto labels = std::to_array<std::string_view>(
        {"LP", "TC", "PF", "H", "BP", "LPC", "BPC", "PD", "NS", "Hom", "Het", "SNIC", "CP", "BT", "GH", "ZH", "HH"});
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

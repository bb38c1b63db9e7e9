#include "core/views/layers/claim_layer.h"

#include "core/base/mapped.h"
#include "core/figure/drawing.h"
#include "core/figure/regions.h"
#include "core/views/layers/legends.h"

namespace phaselab {
namespace {

constexpr Colour failureTint{Ink::Warning, 0, 0.14};
constexpr Colour provedTint{Ink::Highlight, 0, 0.1};
constexpr Stroke boundaryStroke{{Ink::Highlight}, 1.1};
constexpr Stroke leakStroke{{Ink::Warning}, 2};
constexpr Marker counterexampleMarker{{}, Shape::Cross, {Ink::Warning}, 4.6};

template <class Test>
void addRegion(Panel& panel, const Chart& chart, const Box& box, Colour tint, const Test& holdsAt) {
    constexpr std::size_t side = 240;
    RegionGrid grid{chart.partOf(panel.window(), box), side, std::vector<std::size_t>(side * side, 1)};
    if (!(grid.window.x.width() > 0 && grid.window.y.width() > 0))
        return;
    for (std::size_t k = 0; k < grid.cells.size(); ++k)
        if (holdsAt(chart.valuesAt(grid.window.at(cellCentre(k, side)))))
            grid.cells[k] = 0;
    addRegions(panel, grid, {tint});
}

Evaluator<double> evaluatorOf(const ClaimFinding& finding, std::span<const Node> roots) {
    return {finding.graph, roots, finding.box.size() + 1};
}

const Box& boxBelowLevel(const ClaimFinding& finding) {
    return finding.attraction.basin == Attraction::Basin::BelowLevel ? finding.attraction.within : finding.box;
}

} // namespace

ClaimLayer::ClaimLayer(Scene& scene, LevelLayer& levels, std::vector<LegendEntry>& legend) : scene_(scene) {
    for (const Claim& claim : scene.study.claims) {
        const auto request = claim.drawn ? requestFor(scene, claim) : refused({});
        const auto answer = request ? scene.solver.eventually(*request) : nullptr;
        if (!answer || !*answer)
            continue;
        const ClaimFinding& finding = **answer;
        const bool isRefuted = finding.verdict == Verdict::Refuted && !finding.points.empty();
        const bool isRegion = claim.kind == ClaimKind::Trapping || claim.kind == ClaimKind::Edges;
        Shown& shown =
            claims_.emplace_back(Shown{*request, answer, {}, isRefuted && !isRegion && !finding.margins.empty()});
        if (needsEquilibrium(claim.kind) || claim.kind == ClaimKind::Integral)
            levels.add(*request, mathName(finding.name), legend);
        if (finding.attraction.basin == Attraction::Basin::BelowLevel) {
            shown.level = finding.attraction.level;
            addOnce(legend, {.text = words(toText(message("proved to be attracted"))), .patch = provedTint});
        } else if (isRegion) {
            shown.level = 0;
            addOnce(legend,
                    {words(toText(finding.holds() ? message("trapping region") : message("claimed trapping region"))),
                     boundaryStroke});
        }
        if (shown.showsFailure)
            addOnce(legend, {.text = words(toText(claim.kind == ClaimKind::Dulac ? message("positive divergence")
                                                                                 : message("where the claim fails"))),
                             .patch = failureTint});
        if (isRefuted && claim.kind == ClaimKind::Trapping)
            addOnce(legend, {words(toText(message("where the flow leaves"))), leakStroke});
        if (isRefuted)
            addOnce(legend, {.text = words(toText(message("counterexample"))), .marker = counterexampleMarker});
    }
}

void ClaimLayer::drawRegions(Panel& panel, const Chart& chart) const {
    for (const Shown& shown : claims_) {
        const ClaimFinding& finding = **shown.answer;
        Evaluator<double> height = evaluatorOf(finding, {&finding.subject, 1});
        Evaluator<double> margins = evaluatorOf(finding, finding.margins);
        if (shown.level && (finding.holds() || shown.request.kind == ClaimKind::Lyapunov))
            addRegion(panel, chart, boxBelowLevel(finding), provedTint,
                      [&](const State& state) { return height(state)[0] <= *shown.level; });
        if (shown.showsFailure)
            addRegion(panel, chart, finding.box, failureTint,
                      [&](const State& state) { return std::ranges::min(margins(state)) < 0; });
    }
}

void ClaimLayer::drawMarks(Panel& panel, const Chart& chart) const {
    for (const auto& [request, answer, level, showsFailure] : claims_) {
        const ClaimFinding& finding = **answer;
        const Rectangle window = chart.partOf(panel.window(), boxBelowLevel(finding));
        Evaluator<double> margins = evaluatorOf(finding, finding.margins);
        if (request.kind == ClaimKind::Edges) {
            addCurve(panel, borderOf(chart.partOf(panel.window().padded(1), finding.box), {}).points, boundaryStroke);
        } else if (level && window.x.width() > 0 && window.y.width() > 0) {
            const auto boundary = scene_.solver(ClaimLevelsRequest{request, chart, window, {*level}});
            for (const Path& curve : boundary->front().curves) {
                addCurve(panel, curve, boundaryStroke);
                if (request.kind == ClaimKind::Trapping && finding.verdict == Verdict::Refuted)
                    addCurve(panel,
                             mapped(curve,
                                    [&](Point at) {
                                        return margins(chart.valuesAt(at))[0] < 0 ? at : Point{notANumber, notANumber};
                                    }),
                             leakStroke);
            }
        }
        for (State point : finding.verdict == Verdict::Refuted ? finding.points : std::vector<State>()) {
            point.push_back(0);
            Marker marker = counterexampleMarker;
            marker.at = chart.pointOf(point);
            addMarker(panel, {marker.at, Shape::Filled, paper, marker.radius});
            addMarker(panel, marker);
        }
    }
}

} // namespace phaselab

#include "core/figure/drawing.h"
#include "core/figure/fitting.h"
#include "core/figure/label_placer.h"
#include "core/study/control_requests.h"
#include "core/views/layers/equilibrium_layer.h"
#include "core/views/layers/legends.h"
#include "core/views/views.h"

namespace phaselab {

Picture composeView(Scene& scene, const YieldView& view, const Framing& framing) {
    const Parameter& effort = effortOf(scene, view.effort.key);
    const auto found = scene.solver(yieldRequestOf(scene, effort));
    const auto strokeOfYield = [](Stability stability) {
        return Stroke{seriesColour(0), stability == Stability::Stable ? 1.3 : 0.8, dashOf(stability)};
    };
    AxisFitter fitter;
    fitter.add(0);
    std::vector<LegendEntry> legend;
    for (const auto& [stability, points] : found->curves) {
        for (const Point point : points)
            fitter.add(1.06 * point.y);
        addOnce(legend, {words(toText(nameOf(stability))), strokeOfYield(stability)});
    }
    const Rectangle window = framing.zoom.value_or(Rectangle{found->span, fitter.range()});
    Picture picture{framing.panelFor(
        {{window.x, mathName(effort.name)}, {window.y, words(toText(message("yield at equilibrium")))}, legend})};
    picture.parameters = {effort.key};
    if (framing.marksPresent)
        addUpright(picture.panel, nearestDouble(valueOf(effort, scene.study.values)), {{Ink::Highlight}, 0.6});
    for (const auto& [stability, points] : found->curves) {
        addCurve(picture.panel, points, strokeOfYield(stability));
        framing.recorder.curve(stability == Stability::Stable ? "stable" : "not stable", {effort.name, "yield"},
                               points);
    }
    if (const auto& best = found->maximum;
        best && addMarker(picture.panel, {{best->effort, best->yield}, Shape::Square, seriesColour(0), 2.2}))
        LabelPlacer(picture.panel)
            .add({best->effort, best->yield},
                 filledIn(message("%1 at %2"),
                          {mathNumber(best->yield), mathName(effort.name) + words(" = ") + mathNumber(best->effort)}),
                 {}, 0.85, LabelPlacer::Need::IfClear);
    return picture;
}

} // namespace phaselab

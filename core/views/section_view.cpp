#include "core/base/unicode.h"
#include "core/figure/drawing.h"
#include "core/figure/fitting.h"
#include "core/study/view_settings.h"
#include "core/views/layers/legends.h"
#include "core/views/layers/return_layers.h"
#include "core/views/views.h"

namespace phaselab {
namespace {

/// Says where the orbits are cut, and sets the request to that.
MathText chooseSurface(SectionRequest& request, Scene& scene, const SectionView& view,
                       const std::vector<std::size_t>& axes) {
    if (!trimmed(view.where.text).empty()) {
        request.where = orRefuse(surfaceOf(scene, view.where.text)).text;
        return filledIn(message("crossing %1 upward"), {mathFormula(scene.model, view.where.text)});
    }
    if (scene.model.usesTime() || scene.model.isPulsed())
        return wordsOf(message("once in each period of the forcing"));
    const std::size_t variable = view.returns || axes[2] == scene.model.dimension() ? axes[1] : axes[2];
    request.where = variable;
    return filledIn(message("at the maxima of %1"), {inputName(scene.model, variable)});
}

} // namespace

Picture composeView(Scene& scene, const SectionView& view, const Framing& framing) {
    const std::vector<std::size_t> axes = chosenVariables(scene.model, {view.horizontal, view.vertical, {}});
    SectionRequest request = sectionRequestOf(scene);
    const MathText surface = chooseSurface(request, scene, view, axes);
    const auto found = scene.solver(request);
    if (!*found)
        refuse(found->error().cause);
    Path cloud;
    for (const std::vector<State>& points : **found)
        for (std::size_t k = view.returns ? 1 : 0; k < points.size(); ++k)
            cloud.push_back({view.returns ? points[k - 1][axes[1]] : points[k][axes[0]], points[k][axes[1]]});
    if (cloud.empty())
        return notice(framing.canvas, request.starts.empty() ? message("Start an orbit to see its section.")
                                                             : message("No orbit keeps returning to the section."));
    std::array<AxisFitter, 2> fitters;
    for (std::size_t axis = 0; axis < 2; ++axis) {
        // A single point must not be magnified into its rounding errors.
        const double least = 0.02 * scene.rangeOf(axes[view.returns ? 1 : axis]).width();
        for (const Point point : cloud)
            for (const double side : {-least, least})
                fitters.at(axis).add((axis == 0 ? point.x : point.y) + side);
    }
    const Rectangle window = framing.zoom.value_or(Rectangle{fitters[0].range(), fitters[1].range()});
    const MathText up = inputName(scene.model, axes[1]);
    const MathText step = words("(") + mathName("n");
    Picture picture{
        framing.panelFor({{window.x, view.returns ? up + step + words(")") : inputName(scene.model, axes[0])},
                          {window.y, view.returns ? up + step + words(" + 1)") : up},
                          {{surface}}})};
    if (view.returns)
        addCurve(picture.panel, {{window.x.low, window.x.low}, {window.x.high, window.x.high}}, {{Ink::Muted}, 0.7});
    addCloud(picture.panel, cloud, {});
    if (const Recorder& recorder = framing.recorder)
        recorder.curve(
            "section",
            {recorder.columnOf(axes[view.returns ? 1 : 0]), view.returns ? "next" : recorder.columnOf(axes[1])}, cloud);
    return picture;
}

} // namespace phaselab

#include "core/analysis/compartments/grid_places.h"
#include "core/base/names.h"
#include "core/base/unicode.h"
#include "core/figure/flow_chart.h"
#include "core/views/layers/legends.h"
#include "core/views/views.h"

namespace phaselab {
namespace {

bool hasLongName(const Term& term) {
    return (term.kind == Term::Kind::Name && characterCount(splitName(term.text).stem) > 1) ||
           std::ranges::any_of(term.parts, hasLongName);
}

/// Single letters stand side by side, as on paper.
MathText labelOf(const Model& model, const Term& rate) {
    std::string text = plainOf(rate);
    if (!hasLongName(rate))
        std::ranges::replace(text, '*', ' ');
    return mathFormula(model, text);
}

struct FlowChartRequest {
    using Answer = Expected<FlowChart>;
    ModelPtr model;
    std::string decimalMark = toText(message("%1", 0.5)); ///< The labels hold it.

    [[nodiscard]] Answer compute(Solver& solver) const {
        constexpr std::size_t mostArrows = 80;
        return catchRefusal({}, [&] {
            const std::vector<Passage> passages = passagesOf(*model, solver.stop());
            if (passages.size() > mostArrows)
                refuse(message("there are more flows than the limit of %1", mostArrows));
            FlowChart chart;
            for (const Point cell : gridPlacesOf(passages, model->dimension()))
                chart.boxes.push_back({inputName(*model, chart.boxes.size()), cell});
            for (const auto& [from, to, rate, takes] : passages)
                chart.arrows.push_back({from, to, labelOf(*model, rate), takes ? Dash::Solid : Dash::Dashed});
            arrange(chart);
            return chart;
        });
    }
    bool operator==(const FlowChartRequest&) const = default;
};

} // namespace

Picture composeView(Scene& scene, const CompartmentsView& /*view*/, const Framing& framing) {
    const auto chart = scene.solver.final()(FlowChartRequest{scene.study.model});
    if (!*chart)
        refuse(chart->error().cause);
    Rectangle window = (*chart)->bounds();
    // A small chart is not blown up: in print its letters are those of the text.
    const double em = (framing.dressing.printed ? 1 : 1.5) * framing.canvas.fontSize;
    const double least = framing.canvas.width / em - 1.3;
    window.x = window.x.padded(std::max(least / window.x.width() - 1, 0.0) / 2);
    window = framing.zoom.value_or(window);
    Picture picture{
        framing.panelFor({.horizontal = {window.x}, .vertical = {window.y}, .equalScales = true, .showsAxes = false})};
    addFlowChart(picture.panel, **chart);
    // The variables count from 1, and 0 is the outside.
    const auto numberOf = [](std::optional<std::size_t> box) { return box ? static_cast<double>(*box + 1) : 0; };
    for (const FlowChart::Arrow& arrow : (*chart)->arrows)
        framing.recorder.rows("flow " + plainText(arrow.label), {"from", "to"},
                              {{numberOf(arrow.from), numberOf(arrow.to)}});
    return picture;
}

} // namespace phaselab

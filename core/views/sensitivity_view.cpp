#include "core/figure/drawing.h"
#include "core/figure/ticks.h"
#include "core/findings/elasticity_table.h"
#include "core/study/sensitivity_requests.h"
#include "core/views/layers/legends.h"
#include "core/views/views.h"

namespace phaselab {
namespace {

/// One measure, for each parameter of the chart.
struct Bars {
    Message name;
    Colour colour;
    std::vector<Estimate> estimates;
};

struct BarChart {
    std::vector<std::size_t> parameters;
    std::vector<Bars> measures;
};

BarChart barChartOf(const Sensitivities& found, const SensitivityView& view) {
    if (!found.global) {
        BarChart chart{bySize(found.local.byParameter)};
        std::erase_if(chart.parameters, [&](std::size_t k) { return std::isnan(found.local.byParameter[k]); });
        // In the model's own order, bars keep their places in a drag.
        std::ranges::sort(chart.parameters);
        chart.measures = {{message("elasticity"), seriesColour(0), mapped(chart.parameters, [&](std::size_t k) {
                               return Estimate{found.local.byParameter[k]};
                           })}};
        return chart;
    }
    BarChart chart{found.global->total.empty() ? std::vector<std::size_t>() : found.asked.varied};
    if (view.ranks)
        chart.measures.push_back({message("partial rank correlation"), seriesColour(0), found.global->partialRanks});
    if (view.variances) {
        chart.measures.push_back({message("first-order index"), seriesColour(1).faded(0.45), found.global->firstOrder});
        chart.measures.push_back({message("total index"), seriesColour(1), found.global->total});
    }
    return chart;
}

Range reachOf(const BarChart& chart) {
    Range reach{0, 0};
    for (const Bars& bars : chart.measures)
        for (const auto [value, error] : bars.estimates)
            reach = reach.including(value - error).including(value + error);
    // Coarse steps keep the axis still in a drag.
    const double step = roundStep(std::max(reach.width(), 1e-9) / 5);
    return Range{reach.low < -0.05 * step ? step * std::floor(reach.low / step + 1e-6) : 0,
                 step * std::max(std::ceil(reach.high / step - 1e-6), reach.low < 0 ? 0.0 : 1.0)}
        .padded(0.03);
}

void addBar(Panel& panel, Range rows, Estimate estimate, Colour colour) {
    const auto [across, up] = panel.window();
    const Range length = Range{across.clamped(0), across.clamped(0)}.including(across.clamped(estimate.value));
    panel.items.emplace_back(rectangleArea({length, {up.clamped(rows.low), up.clamped(rows.high)}}, colour));
    if (estimate.error > 0)
        addCurve(panel,
                 {{estimate.value - estimate.error, rows.middle()}, {estimate.value + estimate.error, rows.middle()}},
                 {{}, 0.9});
}

} // namespace

Picture composeView(Scene& scene, const SensitivityView& view, const Framing& framing) {
    const Sensitivities found = sensitivitiesOf(scene, view);
    if (std::isnan(found.local.value) || (!found.global && (view.ranks || view.variances)))
        return notice(framing.canvas, message("pending"));
    const BarChart chart = barChartOf(found, view);
    if (chart.parameters.empty())
        return notice(framing.canvas, message("No parameter has a measurable effect on %1.", found.text));
    const auto count = static_cast<double>(chart.parameters.size());
    const Rectangle window = framing.zoom.value_or(Rectangle{reachOf(chart), {0.3, count + 0.7}});
    Framing named = framing;
    named.dressing.axes[1] = {framing.dressing.axes[1].title, {}, false};
    for (std::size_t row = 0; row < chart.parameters.size(); ++row)
        named.dressing.axes[1].ticks.push_back(
            {count - static_cast<double>(row), mathName(scene.model.parameters[chart.parameters[row]].name)});
    const bool isSingle = chart.measures.size() == 1;
    std::vector<LegendEntry> legend;
    for (const Bars& bars : isSingle ? std::span<const Bars>() : chart.measures)
        legend.push_back({.text = wordsOf(bars.name), .patch = bars.colour});
    const MathText title = filledIn(!found.global ? message("elasticity of %1")
                                    : isSingle    ? message("partial rank correlation with %1")
                                                  : message("sensitivity of %1"),
                                    {mathFormula(scene.model, found.text)});
    Picture picture{named.panelFor({{window.x, title}, {window.y}, legend})};
    const double thickness = 0.7 / static_cast<double>(chart.measures.size());
    for (std::size_t row = 0; row < chart.parameters.size(); ++row) {
        double top = count - static_cast<double>(row) + 0.35;
        for (const auto& [name, colour, estimates] : chart.measures) {
            addBar(picture.panel, {top - thickness, top}, estimates[row], colour);
            top -= thickness;
            framing.recorder.rows(std::string(name.pattern) + ' ' + scene.model.parameters[chart.parameters[row]].name,
                                  {"value", "error"}, {{estimates[row].value, estimates[row].error}});
        }
    }
    addUpright(picture.panel, 0, {{}, 0.6});
    return picture;
}

} // namespace phaselab

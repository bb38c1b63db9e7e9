#include "core/print/figure_plan.h"

#include "core/base/number_text.h"
#include "core/language/lists.h"
#include "core/study/view_catalogue.h"

namespace phaselab {
namespace {

/// −1 or 1: the side of a point on which a value shows the point's own stability. That is the side without the cycle
/// of a Hopf point, and the side with the equilibria of a fold. 0 if there is no telling.
double truthfulSide(const Diagram& diagram, const SpecialPoint& point, double precision) {
    const bool isHopf = point.type == BifurcationType::Hopf;
    if (!isHopf && point.type != BifurcationType::Fold)
        return 0;
    const auto isOff = [&](const BranchPoint& one) { return std::abs(one.parameter - point.parameter) > precision; };
    for (const Branch& branch : diagram.branches) {
        const auto on = std::ranges::find_if_not(branch.points, isOff);
        if (on == branch.points.end() || isHopf != (branch.kind == Branch::Kind::Cycles))
            continue;
        const auto after = std::find_if(on, branch.points.end(), isOff);
        if (after == branch.points.end() && on == branch.points.begin())
            continue;
        // Other branches may pass the same value on their way, but only at an end of its own is a cycle born.
        if (isHopf && on != branch.points.begin() && after != branch.points.end())
            continue;
        const double beside = (after != branch.points.end() ? after : on - 1)->parameter;
        if (!isHopf && on != branch.points.begin() &&
            ((on - 1)->parameter < point.parameter) != (beside < point.parameter))
            continue;
        return (beside < point.parameter) == isHopf ? 1 : -1;
    }
    return 0;
}

std::string withDecimals(double value, int decimals) {
    std::string text = roundedText(value, 15);
    if (text.find('e') != std::string::npos || decimals <= 0)
        return text;
    if (text.find('.') == std::string::npos)
        text += '.';
    text.resize(std::max(text.size(), text.find('.') + 1 + static_cast<std::size_t>(decimals)), '0');
    return text;
}

} // namespace

std::size_t exportedView(const Study& study) {
    const auto view = std::ranges::find_if(study.views, [](const ViewSpec& one) { return one.figure.exportedLast; });
    return view == study.views.end() ? 0 : static_cast<std::size_t>(view - study.views.begin());
}

void markExported(Study& study, std::size_t view) {
    for (std::size_t index = 0; index < study.views.size(); ++index)
        study.views[index].figure.exportedLast = index == view;
}

std::vector<std::size_t> viewsInFigure(const Study& study, std::size_t view) {
    const bool several = study.views[view].figure.arrangement == Arrangement::Views;
    std::vector<std::size_t> views;
    for (std::size_t index = 0; index < study.views.size(); ++index)
        if (index == view || (several && study.views[index].figure.joinsPanels))
            views.push_back(index);
    return views;
}

Grid gridOf(const Study& study, std::size_t view) {
    const FigureSpec& figure = study.views[view].figure;
    if (figure.arrangement == Arrangement::Regions) {
        // The size is the map's, and the columns are those of the portraits under it.
        const double width = figure.width.value_or(150);
        return {1,
                figure.columns.value_or(3),
                {width, figure.height.value_or(limits::figureSide.clamped(std::round(0.65 * width)))}};
    }
    const bool byValue = figure.arrangement == Arrangement::Values;
    Grid grid{byValue ? std::max<std::size_t>(splitValues(figure.values).size(), 1)
                      : viewsInFigure(study, view).size()};
    const bool overTime = std::holds_alternative<TimeView>(study.views[view].kind);
    const std::size_t usual = !byValue || grid.panels == 4 ? 2 : overTime && grid.panels < 4 ? 1 : 3;
    grid.columns = std::min(figure.columns.value_or(usual), grid.panels);
    const bool isWide = std::holds_alternative<CompartmentsView>(study.views[view].kind);
    grid.size.x = figure.width.value_or(grid.panels > 1 || isWide ? 150 : 120);
    const double shape = grid.panels == 1              ? (isWide ? 0.4 : 0.75)
                         : grid.columns == 1           ? 0.3
                         : byValue && grid.columns > 2 ? 1.05
                                                       : 0.85;
    const double height = shape * grid.size.x * static_cast<double>(grid.rows()) / static_cast<double>(grid.columns);
    grid.size.y = figure.height.value_or(limits::figureSide.clamped(std::round(height + (byValue ? 5 : 0))));
    return grid;
}

std::vector<SweptValue> sweepSettings(const Study& study, const SweepSpec& sweep) {
    const Parameter& parameter = *variedParameter(study, sweep.parameter);
    const Range span = sweep.span.value_or(spanOf(study, parameter));
    const auto slider = study.sliders.find(parameter.key);
    const bool logarithmic = slider != study.sliders.end() && slider->second.logarithmic && span.low > 0;
    const auto steps = static_cast<double>(sweep.frames - 1);
    // Two digits of the step are enough to keep the frames evenly spaced.
    int decimals = static_cast<int>(std::ceil(1 - std::log10(span.width() / steps) - 1e-9));
    const auto isWhole = [&](double value) {
        return std::abs(std::remainder(value * std::pow(10, decimals - 1), 1)) < 1e-7;
    };
    while (decimals > 0 && isWhole(span.low) && isWhole(span.width() / steps))
        --decimals;
    std::vector<SweptValue> settings;
    for (std::size_t frame = 0; frame < sweep.frames; ++frame) {
        const double fraction = static_cast<double>(frame) / steps;
        const double unit = std::pow(10, -decimals);
        const std::string text = logarithmic ? roundedText(span.low * std::pow(span.high / span.low, fraction), 4)
                                             : withDecimals(std::round(span.at(fraction) / unit) * unit, decimals);
        settings.push_back({parseDecimal(text).value_or(0), text});
    }
    return settings;
}

std::vector<Crossing> crossingsOf(Scene& scene, const Parameter& parameter) {
    if (!diagramNeeds.areMetBy(scene.model))
        return {};
    const Variation variation = scene.variationOf({&parameter});
    const Range span = variation.varied.front().span;
    const auto diagram = scene.solver(DiagramRequest{variation});
    std::vector<Crossing> crossings;
    for (const SpecialPoint& point : diagram->points) {
        const double at = point.parameter;
        double room = std::max(std::min(at - span.low, span.high - at), span.width() / 50);
        const auto keepShortOf = [&](double other) {
            if (const double apart = std::abs(other - at); apart > 1e-4 * span.width())
                room = std::min(room, apart);
        };
        for (const SpecialPoint& other : diagram->points)
            if (const double apart = std::abs(other.parameter - at); apart > 1e-6 * span.width())
                room = std::min(room, apart);
        // A cycle may collapse where no point is marked.
        for (const Branch& branch : diagram->branches)
            if (branch.kind == Branch::Kind::Cycles && !branch.points.empty()) {
                keepShortOf(branch.points.front().parameter);
                keepShortOf(branch.points.back().parameter);
            }
        const double precision = 1e-7 * std::max(std::abs(at), room);
        double middle = simplestBetween(at - precision, at + precision);
        if (const double side = truthfulSide(*diagram, point, precision);
            side != 0 && std::abs(middle - at) > 0.01 * precision)
            middle = simplestBetween(at + std::min(side * precision, 5 * side * precision),
                                     at + std::max(side * precision, 5 * side * precision));
        crossings.push_back(
            {point, joined({exactText(simplestBetween(at - 0.55 * room, at - 0.3 * room)), exactText(middle),
                            exactText(simplestBetween(at + 0.3 * room, at + 0.55 * room))},
                           "; ")});
    }
    return crossings;
}

} // namespace phaselab

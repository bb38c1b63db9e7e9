#include "core/views/layers/equilibrium_layer.h"

#include "core/figure/drawing.h"

#include <set>

namespace phaselab {
namespace {

constexpr Colour unsettledTint{Ink::Text, 0, 0.13};

Stroke strokeOf(const Stretch& stretch) {
    return {{Ink::Text}, 2, dashOf(stretch.across)};
}

struct UnnamedPoint {
    State state;
    Marker marker;
    Message meaning;
};

/// The points of rest that are not in the list of equilibria.
std::vector<UnnamedPoint> unnamedPoints(const NamedEquilibria& equilibria) {
    std::vector<UnnamedPoint> points;
    for (const auto& [state, attracts] : equilibria.found->singular)
        points.push_back({state,
                          {.shape = Shape::Cross},
                          attracts == true ? message("singular point that attracts") : message("singular point")});
    if (const auto& selection = equilibria.withTotals) {
        const Shape shape = selection->stability == Stability::Stable     ? Shape::Filled
                            : selection->stability == Stability::Unstable ? Shape::Hollow
                                                                          : Shape::Diamond;
        points.push_back({selection->state, {.shape = shape}, message("equilibrium with the start’s totals")});
    }
    return points;
}

} // namespace

Shape shapeOf(const Linearisation& linear) {
    if (linear.stability == Stability::Stable)
        return Shape::Filled;
    if (linear.stability != Stability::Unstable)
        return linear.stability == Stability::Neutral ? Shape::Dotted : Shape::Diamond;
    if (linear.hasMemory)
        return Shape::Hollow;
    const Complex weakest = linear.eigenvalues.back();
    return (linear.ofMap ? std::abs(weakest) < 1 : weakest.real() < 0) ? Shape::Half : Shape::Hollow;
}

Dash dashOf(Stability stability) {
    return stability == Stability::Stable     ? Dash::Solid
           : stability == Stability::Unstable ? Dash::Dashed
                                              : Dash::Dotted;
}

void addEquilibrium(Picture& picture, const NamedEquilibria& equilibria, std::size_t index, Point at) {
    const Colour colour = equilibria.isMeaningless(index) ? meaningless : Colour();
    if (addMarker(picture.panel, {at, shapeOf(equilibria.found->isolated[index].linear), colour}))
        picture.handles.push_back({Handle::Kind::Equilibrium, index, at});
}

std::vector<LegendEntry> equilibriumLegend(const NamedEquilibria& equilibria) {
    std::vector<LegendEntry> legend;
    const std::vector<Stretch>& stretches = equilibria.found->stretches;
    for (const auto& [stability, meaning] : {std::pair{Stability::Stable, message("equilibria that attract")},
                                             {Stability::Unstable, message("equilibria that repel")},
                                             {Stability::Undecided, message("equilibria, stability undecided")}})
        if (const auto stretch = std::ranges::find(stretches, stability, &Stretch::across); stretch != stretches.end())
            legend.push_back({words(toText(meaning)), strokeOf(*stretch)});
    for (const Continuum& continuum : equilibria.found->continua)
        if (continuum.dimension > 1)
            legend.push_back(
                {words(toText(message("a %1-dimensional set of equilibria is not drawn", continuum.dimension)))});
    for (std::size_t index = 0; index < equilibria.names.size(); ++index)
        if (equilibria.isMeaningless(index)) {
            const Marker pale{{}, shapeOf(equilibria.found->isolated[index].linear), meaningless};
            legend.push_back({.text = words(toText(message("no biological meaning"))), .marker = pale});
            break;
        }
    std::set<std::string_view> explained;
    for (const auto& [state, marker, meaning] : unnamedPoints(equilibria))
        if (explained.insert(meaning.pattern).second)
            legend.push_back({.text = words(toText(meaning)), .marker = marker});
    return legend;
}

void addEquilibria(Picture& picture, const NamedEquilibria& equilibria, const Projection& project) {
    for (const Stretch& stretch : equilibria.found->stretches) {
        const Path path = mapped(stretch.points, project);
        // A nullcline runs along the same curve, and would fill the gaps between the dashes.
        addCurve(picture.panel, path, {paper, strokeOf(stretch).width});
        addCurve(picture.panel, path, strokeOf(stretch));
    }
    for (std::size_t index = 0; index < equilibria.names.size(); ++index)
        addEquilibrium(picture, equilibria, index, project(equilibria.found->isolated[index].state));
    for (const UnnamedPoint& point : unnamedPoints(equilibria))
        addMarker(picture.panel, {project(point.state), point.marker.shape});
}

void addUnsettled(Panel& panel, const Equilibria& equilibria, const Chart& chart) {
    // In points. A speck is widened so that it can be seen.
    constexpr double margin = 4;
    for (const Box& box : equilibria.unsettled) {
        const Rectangle part = chart.partOf(panel.window(), box);
        const Point spare{margin / panel.scale().x, margin / panel.scale().y};
        const Point low = panel.window().nearestTo(Point{part.x.low, part.y.low} - spare);
        const Point high = panel.window().nearestTo(Point{part.x.high, part.y.high} + spare);
        if (panel.window().padded(-1e-9).contains(part.at({0.5, 0.5})))
            panel.items.emplace_back(rectangleArea({{low.x, high.x}, {low.y, high.y}}, unsettledTint));
    }
}

LegendEntry unsettledLegend() {
    return {.text = words(toText(message("may hold more equilibria"))), .patch = unsettledTint};
}

void addEquilibriumNames(LabelPlacer& labels, const Picture& picture, const NamedEquilibria& equilibria) {
    for (const Handle& handle : picture.handles)
        if (handle.kind == Handle::Kind::Equilibrium)
            labels.add(equilibria.names[handle.index],
                       {.at = handle.at, .text = mathName(equilibria.names[handle.index])}, LabelPlacer::Need::IfClear);
}

void addEigenvectors(Panel& panel, const Equilibria& equilibria, const Chart& chart) {
    const double reach = 0.13 * std::min(panel.frame.x.width(), panel.frame.y.width());
    for (const auto& [state, enclosure, evidence, linear] : equilibria.isolated)
        for (std::size_t k = 0; k < linear.eigenvectors.size(); ++k) {
            const auto component = [&, &at = state, &vector = linear.eigenvectors[k]](Chart::Direction direction) {
                return vector[direction.input].real() /
                       (direction.logarithmic ? at[direction.input] * std::log(10) : 1);
            };
            const Complex value = linear.eigenvalues[k];
            const Point along = reach * panel.directionOf({component(chart.horizontal), component(chart.vertical)});
            const Point centre = panel.toCanvas(chart.pointOf(state));
            const Dash dash = linear.growthOf(value) < 0   ? Dash::Solid
                              : linear.growthOf(value) > 0 ? Dash::Dashed
                                                           : Dash::Dotted;
            if (value.imag() == 0)
                addCurve(panel, {panel.fromCanvas(centre - along), panel.fromCanvas(centre + along)},
                         {{Ink::Highlight}, 1.3, dash});
        }
}

} // namespace phaselab

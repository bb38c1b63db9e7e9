#include "core/views/equilibrium_layer.h"

#include "core/figure/drawing.h"

namespace phaselab {

Shape shapeOf(const Linearisation& linear) {
    if (linear.stability == Stability::Stable)
        return Shape::Filled;
    if (linear.stability != Stability::Unstable)
        return Shape::Diamond;
    return linear.eigenvalues.back().real() < 0 ? Shape::Half : Shape::Hollow;
}

void addEquilibria(Picture& picture, const NamedEquilibria& equilibria, const Projection& project) {
    for (const Continuum& continuum : equilibria.found->continua) {
        if (continuum.dimension > 1)
            continue;
        Path path(continuum.points.size());
        std::ranges::transform(continuum.points, path.begin(), project);
        addCurve(picture.panel, path, {{Ink::Text}, 2.2});
    }
    for (std::size_t index = 0; index < equilibria.found->isolated.size(); ++index) {
        const Equilibrium& equilibrium = equilibria.found->isolated[index];
        const Point at = project(equilibrium.state);
        if (addMarker(picture.panel, {at, shapeOf(equilibrium.linear)}))
            picture.handles.push_back({Handle::Kind::Equilibrium, index, at});
    }
}

void addEquilibriumNames(LabelPlacer& labels, const Picture& picture, const NamedEquilibria& equilibria) {
    for (const Handle& handle : picture.handles)
        if (handle.kind == Handle::Kind::Equilibrium)
            labels.add(handle.at, mathName(equilibria.names[handle.index]), {}, 1, LabelPlacer::Need::IfClear);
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
            const Dash dash = value.real() < 0 ? Dash::Solid : value.real() > 0 ? Dash::Dashed : Dash::Dotted;
            if (value.imag() == 0)
                addCurve(panel, {panel.fromCanvas(centre - along), panel.fromCanvas(centre + along)},
                         {{Ink::Highlight}, 1.3, dash});
        }
}

} // namespace phaselab

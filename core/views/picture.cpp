#include "core/views/picture.h"

#include "core/base/number_text.h"

namespace phaselab {

double simplestNear(Chart::Direction direction, double position, double pointsPerUnit) {
    const double reach = 0.4 / pointsPerUnit;
    return simplestBetween(direction.valueAt(position - reach), direction.valueAt(position + reach));
}

Pointing pointingOn(const Chart& chart, const Panel& panel) {
    return {[chart](const State& values) { return chart.pointOf(values); }, chart.slice,
            [chart, scale = panel.scale()](State values, Point point) {
                values[chart.horizontal.input] = simplestNear(chart.horizontal, point.x, scale.x);
                values[chart.vertical.input] = simplestNear(chart.vertical, point.y, scale.y);
                return values;
            }};
}

} // namespace phaselab

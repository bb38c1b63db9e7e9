#pragma once

#include "core/figure/panel.h"
#include "core/model/system.h"
#include "core/study/chart.h"

namespace phaselab {

/// The flow as a chart shows it.
class ChartField {
public:
    ChartField(const System& system, const Chart& chart);

    /// The rates of the two values that the chart runs along. That of time is 1.
    Point rates(Point point);
    /// The velocity in the chart's coordinates.
    Point velocity(Point point);

private:
    Chart chart_;
    Evaluator<double> rates_;
};

/// A regular grid of arrows of one length.
void addField(Panel& panel, ChartField& field, Arrows::Form form);

/// Arrows for the way that orbits cross a nullcline. `across` is the axis along which they move there.
void addCrossings(Panel& panel, ChartField& field, const Path& nullcline, Point across, Colour colour);

} // namespace phaselab

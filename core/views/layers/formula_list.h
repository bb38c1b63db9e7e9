#pragma once

#include "core/figure/layout.h"
#include "core/study/scene.h"

namespace phaselab {

/// A formula that a view draws, with its look.
struct Series {
    std::string text; ///< As typed.
    MathText name;
    FormulaRequest request; ///< It is valid.
    Stroke stroke;
};

/// The valid ones among the formulas. Each gets an entry in the legend: its line, or its fault.
/// A variable has its own colour, as in every view.
std::vector<Series> seriesOf(Scene& scene, const std::vector<std::string>& texts, std::vector<LegendEntry>& legend);

/// Scene::slice, changed by a list such as "z = z(E*)". Faults go to the legend.
State sliceAt(Scene& scene, const Formulas& given, std::vector<LegendEntry>& legend);

} // namespace phaselab

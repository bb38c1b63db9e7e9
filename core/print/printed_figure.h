#pragma once

#include "core/figure/data_table.h"
#include "core/figure/panel.h"
#include "core/study/scene.h"

namespace phaselab {

struct PrintedFigure {
    Figure figure;
    MathText caption;                    ///< The author's, or a suggestion with the parameter values and the starts.
    std::vector<std::string> unfinished; ///< What a solver gave up, in sentences.
    MathText key;                        ///< The part of the suggestion that says what the markers mean.
    Path regions;                        ///< Of a map: the points that bear numbers.
};

struct Variant;

/// One panel for each variant, or for each view of the only one. It may throw a Refusal.
PrintedFigure drawVariants(std::vector<Variant> variants, std::size_t view, Solver& solver);

/// The figure that the study makes of one of its views, ready for any output format.
Expected<PrintedFigure> composeFigure(const Study& study, std::size_t view, Solver& solver);

/// Hands the frames of the figure's sweep to `use`, in order. All have the same axes, so nothing jumps.
/// `use` may throw a Refusal, which ends the sweep.
Expected<void> composeSweep(const Study& study, std::size_t view, Solver& solver,
                            const std::function<void(const Figure&)>& use);

/// The numbers behind the figure. With several panels, each curve's name opens with its panel's letter.
Expected<DataTable> figureData(const Study& study, std::size_t view, Solver& solver);

} // namespace phaselab

#pragma once

#include <vector>

namespace phaselab {

/// An explicit Runge–Kutta pair whose last stage is the new value, so that its slope opens the next step.
struct EmbeddedPair {
    using Weights = std::vector<double>;

    int order = 0;
    Weights stageTimes;
    std::vector<Weights> stageWeights;
    Weights errorWeights;
    Weights bulgeWeights;     ///< Of the term that raises the Hermite cubic to order 4.
    std::size_t endStage = 0; ///< An earlier stage that is at the step's end too.
    double safety = 0;        ///< The share of the step that the error allows which is taken.
    double stiffProduct = 0;  ///< Steps with a larger |step · λ| are held by stability.
};

const EmbeddedPair& dormandPrince();

/// J. H. Verner's “most efficient” pair 8(7), Numer. Algorithms 53 (2010). Its steps are too long to be drawn by their
/// bulge.
const EmbeddedPair& verner();

} // namespace phaselab

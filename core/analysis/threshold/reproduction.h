#pragma once

#include "core/analysis/threshold/next_generation.h"

namespace phaselab {

/// How the endemic equilibria leave the free one, where R₀ = 1.
/// Castillo-Chavez and Song, Mathematical Biosciences and Engineering 1 (2004), 361–404, theorem 4.1.
struct Onset {
    enum class Direction { Forward, Backward, Undecided };

    double parameter = 0;
    double a = 0; ///< For v·w = 1, and a largest infected component of w of 1.
    double b = 0;
    Direction direction = Direction::Undecided;
};

/// R₀ in numbers. All `inputs` are a model's, at a free state. Each thread needs its own copy.
class Reproduction {
public:
    explicit Reproduction(const NextGeneration& next);

    /// The spectral radius of F V⁻¹, or why that is no threshold here.
    Expected<double> at(const State& inputs);
    /// The same after following the free state to the parameters of `to`. NaN if it is lost or unstable there.
    double after(const State& inputs, const State& to);

    // The others need inputs at which R₀ exists.

    /// (p/R₀) ∂R₀/∂p for that input, through the free state too. NaN where R₀ is 0 or has a kink.
    double elasticity(const State& inputs, std::size_t parameter);
    /// Nothing if the parameter does not bring R₀ to 1.
    std::optional<Onset> onsetAlong(const State& inputs, std::size_t parameter);
    /// 1ᵀ (V − F)⁻¹, which is positive below the threshold. The sum of the infected with these weights falls near the
    /// free state.
    State weightsAt(const State& inputs);

private:
    /// left·(F − R₀ V) = 0 and (F − R₀ V)·right = 0.
    struct Mode {
        double radius = 0;
        State left;
        State right;
    };

    /// F and V.
    std::array<Matrix, 2> matricesAt(const State& inputs);
    /// Nothing unless the largest eigenvalue is positive and simple.
    std::optional<Mode> modeAt(const State& inputs);
    /// The derivative of left·(F − R₀ V)·right by a parameter, with the mode held.
    double slopeOf(const Mode& mode, const State& inputs, std::size_t parameter);
    /// left · the second derivative of the rates of the infected along a direction.
    double curvatureOf(const Mode& mode, State inputs, const State& direction);

    Compartments infected_;
    SteadyBranch free_;
    Evaluator<double> matrices_;
    Evaluator<double> slopes_;     ///< Of the same entries. A direction follows the inputs.
    Evaluator<double> curvatures_; ///< The same.
};

} // namespace phaselab

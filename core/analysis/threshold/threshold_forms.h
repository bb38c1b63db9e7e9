#pragma once

#include "core/algebra/printed_values.h"
#include "core/analysis/threshold/next_generation.h"

namespace phaselab {

/// The next generation at one free state, in letters. Matrices are row by row.
struct ThresholdForm {
    std::vector<Term> state; ///< Of the uninfected.
    std::vector<Term> gains;
    std::vector<Term> losses;
    Compartments entered;                     ///< Those that new infections enter.
    std::vector<Term> generations;            ///< The rows and columns of F V⁻¹ for these. The other rows are 0.
    std::optional<Term> radius;               ///< Nothing if roots do not reach it.
    std::optional<Term> shortRadius;          ///< The same as the matrices are written: in S*, if the state is long.
    std::map<std::size_t, Term> elasticities; ///< By parameter, where they are short.
    std::vector<Term> weights;                ///< Of the infected in a linear Lyapunov function, if they are short.
};

struct ThresholdForms {
    PrintedFormulas printed;
    std::vector<ThresholdForm> all;

    /// The one whose printed formulas give this state and this R₀, if any does.
    [[nodiscard]] const ThresholdForm* agreeingWith(const Model& model, const ParameterValues& values,
                                                    const State& uninfected, double radius) const;
};

ThresholdForms findThresholdForms(const NextGeneration& next, const Model& model, const std::stop_token& stop = {});

} // namespace phaselab

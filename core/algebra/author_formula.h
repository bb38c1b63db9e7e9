#pragma once

#include "core/algebra/statements.h"

namespace phaselab {

/// A formula of the author's own, read but not yet judged.
struct AuthorFormula {
    enum class Kind { Equilibrium, Threshold, Derivative, Solution, Reproduction, Inequality };

    Kind kind = Kind::Equilibrium;
    WiderScope scope; ///< Its further letters are a solution's constants.
    /// What it gives for some variables, or for the parameter of a threshold.
    std::map<Letter, Node> values;
    Node claimed{};          ///< A derivative, an R₀, or the left side of a threshold or an inequality.
    Node bound = Graph::one; ///< What those last three are compared with.
    Node derivative{};
    std::vector<Term> written; ///< As it was understood.
};

/// The kind follows from the form:
///   S = b d/(c - d), T = …   or   (K, 0)       an equilibrium
///   K < b (c + d)/(c - d)                      a threshold
///   R0 = beta/gamma                            the reproduction number
///   beta S0/gamma > 1                          an inequality in the parameters
///   dV/dt = …, d(S')/dT = …, J12 = …           a derivative, along orbits or partial
///   N(t) = N0 exp(r t)                         a solution, whose new names are constants
/// A chain gives several formulas, which are asserted together: a < K < b gives two thresholds of K.
/// `r0` is what R0 stands for, where the model has none of its own.
Expected<std::vector<AuthorFormula>> readAuthorFormulas(const Model& model, std::string_view text,
                                                        const std::optional<Term>& r0 = {});

} // namespace phaselab

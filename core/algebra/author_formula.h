#pragma once

#include "core/algebra/statements.h"

namespace phaselab {

/// A formula of the author's own, read but not yet judged.
struct AuthorFormula {
    enum class Kind { Equilibrium, Threshold, Derivative, Solution };

    Kind kind = Kind::Equilibrium;
    WiderScope scope; ///< Its further letters are a solution's constants.
    /// What it gives for some variables, or for the parameter of a threshold.
    std::map<Letter, Node> values;
    Node claimed{}; ///< Of a derivative.
    Node derivative{};
    std::vector<Term> written; ///< As it was understood.
};

/// The kind follows from the form:
///   S = b d/(c - d), T = …   or   (K, 0)       an equilibrium
///   K < b (c + d)/(c - d)                      a threshold
///   dV/dt = …, d(S')/dT = …, J12 = …           a derivative, along orbits or partial
///   N(t) = N0 exp(r t)                         a solution, whose new names are constants
/// A chain gives several formulas, which are asserted together: a < K < b gives two thresholds of K.
Expected<std::vector<AuthorFormula>> readAuthorFormulas(const Model& model, std::string_view text);

} // namespace phaselab

#pragma once

#include "core/algebra/statements.h"

namespace phaselab {

/// A model in new variables, time and parameters.
struct ChangedModel {
    std::vector<std::string> variables;
    std::vector<Term> rates;
    std::string time = "t";
    std::vector<std::pair<std::string, Term>> definitions;    ///< Of the new parameters.
    std::vector<std::pair<std::string, Rational>> parameters; ///< All that the rates use, at the present values.

    /// At the present values. The inputs are the new variables, then a time.
    Graph graph;
    std::vector<Node> oldState;  ///< In the new variables and the old time.
    std::optional<Node> oldTime; ///< In the new time. Nothing if only the pace is given.
    Node pace{};                 ///< The old time per unit of the new.
};

/// `substitution` is a list of equations. Their new names are the new variables, time and parameters:
///   S = K x; y = a T/(r b); tau = r t; kappa = K/b
/// An old variable that is not mentioned stays. dt = (b + S) dtau rescales time along the orbits.
Expected<ChangedModel> changeVariables(const Model& model, const ParameterValues& values, std::string_view substitution,
                                       const std::stop_token& stop = {});

} // namespace phaselab

#pragma once

#include "core/model/model.h"

// Which variables are infected, and which terms of their rates are new infections.
namespace phaselab {

using Compartments = std::vector<std::size_t>; ///< Of variables, in rising order.

/// Where new infections come from, the least like an epidemic first.
enum class Recruitment {
    None,
    Growth,   ///< Of the invaders by themselves.
    Contact,  ///< With an uninfected variable, as a predator's with its prey.
    Transfer, ///< What the infected gain, an uninfected variable loses.
};

/// The rates of the infected, each as the sum of two parts.
struct RateSplit {
    std::vector<Node> newInfections;
    std::vector<Node> transitions;
    Recruitment recruitment = Recruitment::None;
    std::multimap<std::size_t, std::size_t> transfers; ///< For each that gains one, the variables in it.
};

/// Adds the parts to `graph`, a copy of the model's. Throws a Refusal if the variables do not stay at 0 together.
RateSplit splitRates(Graph& graph, const Model& model, const Compartments& infected);

/// The smallest sets that stay at 0 and have new infections. Several strains are joined, and so are those
/// that they infect in turn; several predators or
/// competitors are ambiguous. Throws a Refusal that says what to give.
Compartments inferInfected(const Model& model);

/// "E, I"
std::string namesOf(const Model& model, const Compartments& variables);

} // namespace phaselab

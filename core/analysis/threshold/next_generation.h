#pragma once

#include "core/analysis/equilibria/steady_branch.h"
#include "core/analysis/threshold/compartments.h"
#include "core/base/evidence.h"

#include <stop_token>

// Van den Driessche and Watmough, Mathematical Biosciences 180 (2002), 29–48.
namespace phaselab {

/// What R₀ is made of, for all values of the parameters. The graph's inputs are the model's.
struct NextGeneration {
    enum class Totals {
        None,
        Shared,       ///< Conserved with the infection too, so that the start gives them their values.
        OfUninfected, ///< Some hold only without it, as S does in an epidemic without births.
    };

    Graph graph;
    std::size_t inputCount = 0;
    Compartments infected;
    Compartments uninfected;
    Recruitment recruitment = Recruitment::None;
    Totals totals = Totals::None;
    std::vector<Node> rates; ///< The model's, with each total drawn to its value at the start.
    std::vector<Node> start;
    std::vector<Node> gains;  ///< F, row by row, with the infected at 0.
    std::vector<Node> losses; ///< V likewise.

    [[nodiscard]] std::vector<Node> ratesOf(const Compartments& variables) const {
        return mapped(variables, [&](std::size_t i) { return rates[i]; });
    }
    /// Adds the expressions to a copy of `graph`, with the infected at 0.
    std::vector<Node> withoutInfection(Graph& copy, std::span<const Node> roots) const;
};

constexpr std::size_t mostCompartments = 40;

/// With no infected, they are inferred. `start` is a formula for each variable, or empty. It may throw a Refusal.
NextGeneration nextGenerationOf(const Model& model, Compartments infected, const std::vector<std::string>& start);

struct FreeState {
    State state;
    bool isOfStart = false; ///< Others beside it are at rest too, and the start's infected count for nothing in it.
};

/// The stable equilibrium without infection. Of several, the one that the start leads to. It may throw a Refusal.
FreeState freeStateOf(const NextGeneration& next, const Model& model, const ParameterValues& values,
                      const std::optional<State>& start, Quality quality, const std::stop_token& stop);

} // namespace phaselab

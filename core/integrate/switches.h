#pragma once

#include "core/model/system.h"

namespace phaselab {

/// Where the rates jump or have a kink. Its mode says which formula holds.
struct Switch {
    Node level{};
    bool counts = false;  ///< The mode is the floor of the level. Otherwise it is its sign.
    bool mayHold = false; ///< The rates jump there and the level depends on the state, so an orbit could slide on it.

    [[nodiscard]] double modeAt(double value) const { return counts ? std::floor(value) : pointwise::sign(value); }
    /// The levels at which a mode holds.
    [[nodiscard]] Range roomOf(double mode) const {
        return counts ? Range{mode, mode + 1} : Range{mode < 0 ? -infinity : 0, mode > 0 ? infinity : 0};
    }
    /// The mode beyond the upper or the lower wall of another.
    [[nodiscard]] double beyond(double mode, double side) const { return counts ? mode + side : side; }
};

/// The rates with the mode of each switch as a further input, after the time. At fixed modes they are smooth.
/// Conditions that differ only by a factor share a switch, and a level uses only the modes of earlier ones.
struct SwitchedSystem {
    Graph graph;
    std::vector<Node> rates;
    std::vector<Switch> switches;

    [[nodiscard]] Tape tapeOf(std::span<const Node> roots) const {
        return compileTape(graph, roots, rates.size() + 1 + switches.size());
    }
};

bool hasSwitches(const System& system);
SwitchedSystem withModes(const System& system);

} // namespace phaselab

#pragma once

#include "core/analysis/threshold/next_generation.h"

#include <memory>
#include <variant>

namespace phaselab {

/// A number that a model gives, as a function of its parameters.
struct Outcome {
    struct Threshold {
        std::shared_ptr<const NextGeneration> next;
        State free; ///< At the present values, like the next.

        bool operator==(const Threshold&) const = default;
    };
    struct Coordinate {
        State equilibrium;
        std::size_t variable = 0;
        std::vector<Node> rates; ///< The model's, with any conserved totals drawn to those of the start.

        bool operator==(const Coordinate&) const = default;
    };
    struct OfOrbit {
        enum class Kind { Final, Peak, Integral };

        Kind kind = Kind::Final;
        Node quantity{};

        bool operator==(const OfOrbit&) const = default;
    };
    using Part = std::variant<Threshold, Coordinate, OfOrbit>;

    ModelPtr model;
    ParameterValues values;
    Graph graph; ///< Its inputs are the model's, then one for each part.
    Node formula{};
    std::vector<Part> parts;
    std::vector<Node> start;
    Range times;
    std::vector<std::string> texts; ///< All that was compiled into the graph.

    bool operator==(const Outcome& other) const {
        return std::tie(model, values, parts, times, texts) ==
               std::tie(other.model, other.values, other.parts, other.times, other.texts);
    }
};

/// Values of some parameters, by their place in the model. The others have their present ones.
struct Trials {
    std::vector<std::size_t> parameters;
    std::vector<State> rows;
};

/// How orbits are followed.
struct Precision {
    double tolerance = 1e-7;
    std::size_t mostSteps = 1'000'000;
};

/// One for each row, and NaN where there is none.
State valuesOf(const Outcome& outcome, const Trials& trials, Precision precision, const std::stop_token& stop = {});

} // namespace phaselab

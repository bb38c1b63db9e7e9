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
    };
    struct Coordinate {
        State equilibrium;
        std::size_t variable = 0;
    };
    struct OfOrbit {
        enum class Kind { Final, Peak, Integral };

        Kind kind = Kind::Final;
        Node quantity{};
    };
    using Part = std::variant<Threshold, Coordinate, OfOrbit>;

    ModelPtr model;
    ParameterValues values;
    Graph graph; ///< Its inputs are the model's, then one for each part.
    Node formula{};
    std::vector<Part> parts;
    std::vector<Node> start;
    Range times;
};

/// Values of some parameters, by their place in the model. The others have their present ones.
struct Trials {
    std::vector<std::size_t> parameters;
    std::vector<State> rows;
};

/// One for each row, and NaN where there is none. Orbits are followed to that relative tolerance.
State valuesOf(const Outcome& outcome, const Trials& trials, double tolerance, const std::stop_token& stop = {});

} // namespace phaselab

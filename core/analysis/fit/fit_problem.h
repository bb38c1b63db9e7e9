#pragma once

#include "core/model/model.h"

namespace phaselab {

enum class ErrorLaw { Normal, Logarithmic, Poisson };

/// A column of a table, as a quantity of the model.
struct Observed {
    enum class Kind {
        Value,
        Integral, ///< Over the interval that ends at the row; for a map, the sum over its steps.
        Increase, ///< Over that interval.
    };
    struct Row {
        Range times; ///< From the row before to this one.
        double value = 0;
    };

    std::string heading;
    std::string formula;
    Kind kind = Kind::Value;
    Node quantity{};
    std::vector<Row> rows; ///< By rising time.
};

/// A parameter or a start that is free.
struct Unknown {
    std::size_t input = 0; ///< Of the model's graph. A variable stands for its start.
    double present = 0;
    double usual = 1; ///< Its size, and where the search is centred. Never 0.
    Range limits{-infinity, infinity};
};

struct FitProblem {
    ModelPtr model;
    ParameterValues values;
    Graph graph;             ///< The model's, with the quantities and the start.
    std::vector<Node> start; ///< In the parameters. One that is free is its own variable.
    double firstTime = 0;
    std::vector<Observed> observed;
    std::vector<Unknown> unknowns;
    ErrorLaw errors = ErrorLaw::Normal;
};

} // namespace phaselab

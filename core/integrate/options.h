#pragma once

#include "core/language/method.h"
#include "core/numeric/instruction_set.h"
#include "core/numeric/range.h"

#include <optional>

namespace phaselab {

/// LastStep keeps the start, and both ends of the last step.
enum class Keep { EveryStep, LastStep, Ends };

struct IntegrationOptions {
    Method method = Method::Auto;
    double step = 0.01; ///< For the fixed-step schemes.
    /// An adaptive step is accepted when its error, over atol + rtol·|x|, is below 1 in root mean square.
    /// Method::Auto drops atol for a population, so that a tiny one keeps its digits.
    double relativeTolerance = 1e-8;
    /// At 0 each variable keeps its digits down to the rounding error of its rate, so that units do not matter.
    double absoluteTolerance = 0;
    std::size_t mostSteps = 5'000'000;
    Keep keep = Keep::EveryStep;
    std::optional<Box> bounds; ///< An orbit ends once it has left them.
    LanePath path = defaultLanePath();
    std::size_t firstRun = 0; ///< Of a random model: each start takes the next run's random numbers.
    bool mayStride = false;   ///< With Keep::Ends, Method::Auto may take the long steps of a pair of high order.

    bool operator==(const IntegrationOptions&) const = default;
};

/// The orbit through `state` at the time `from`, wanted up to the time `to`, which may be earlier.
struct InitialValue {
    State state;
    double from = 0;
    double to = 0;

    bool operator==(const InitialValue&) const = default;
};

} // namespace phaselab

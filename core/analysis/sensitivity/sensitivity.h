#pragma once

#include "core/analysis/sensitivity/outcome.h"

namespace phaselab {

struct Elasticities {
    double value = 0;
    State byParameter; ///< (p/Q) ∂Q/∂p. NaN where Q is 0, or is not smooth.
};

/// By central differences of order four in ln p, rounded to the six decimals that they reach.
Elasticities elasticitiesOf(const Outcome& outcome, Quality quality = Quality::Final, const std::stop_token& stop = {});

struct Estimate {
    double value = 0;
    double error = 0; ///< The standard error.
};

/// Each list has an entry for each varied parameter, and is empty if the outcome does not vary.
struct GlobalSensitivity {
    std::vector<Estimate> partialRanks;
    std::vector<Estimate> firstOrder;
    std::vector<Estimate> total;
    std::size_t hypercubeSize = 0;
    std::size_t sobolSize = 0;
};

constexpr std::size_t mostVariedParameters = 30;

/// For independent parameters that are uniform on the spans. Throws a Refusal if a trial has no outcome.
GlobalSensitivity globalSensitivityOf(const Outcome& outcome, const std::vector<std::size_t>& parameters,
                                      const Box& spans, std::uint64_t seed, const std::stop_token& stop = {});

} // namespace phaselab

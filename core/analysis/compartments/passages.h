#pragma once

#include "core/base/notation.h"
#include "core/model/model.h"

#include <stop_token>

namespace phaselab {

/// An arrow of a compartment diagram. Each variable's rate is the sum of those that enter it, less those that leave.
struct Passage {
    std::optional<std::size_t> from;
    std::optional<std::size_t> to;
    Term rate;
    bool takes = true; ///< Otherwise `from` only causes it, as the ill shed bacteria.
};

constexpr std::size_t mostBoxes = 24;

/// The model's transitions, and for its other variables the terms that one gains and another loses. It may throw a
/// Refusal.
std::vector<Passage> passagesOf(const Model& model, const std::stop_token& stop = {});

/// The sets of variables that the passages join, each in rising order. With `causes`, also those that take nothing.
std::vector<std::vector<std::size_t>> joinedBy(const std::vector<Passage>& passages, std::size_t count, bool causes);

} // namespace phaselab

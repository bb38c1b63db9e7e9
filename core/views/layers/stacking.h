#pragma once

#include <cstddef>
#include <vector>

namespace phaselab {

/// For each size the number of its lane, so that no series is flattened by a far larger one. There are at most three
/// lanes, numbered in the order in which they first occur.
std::vector<std::size_t> lanesFor(const std::vector<double>& sizes);

} // namespace phaselab

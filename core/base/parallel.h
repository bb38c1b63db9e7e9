#pragma once

#include <cstddef>
#include <functional>

namespace phaselab {

/// The cores that this process may use.
std::size_t coreCount();

/// Calls `work` with each index below `count`, on this thread and on whichever helper threads are free.
/// The calls must be independent, so that the result does not depend on the number of cores. If some throw, the
/// exception of the lowest index is passed on.
void forEachInParallel(std::size_t count, const std::function<void(std::size_t)>& work);

} // namespace phaselab

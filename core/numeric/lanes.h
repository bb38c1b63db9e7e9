#pragma once

#include <array>
#include <cstddef>

namespace phaselab {

constexpr std::size_t laneCount = 32;
constexpr std::size_t lanesPerRegister = 4;

/// One number for each of several independent problems, which SIMD instructions advance together.
struct alignas(64) Lanes : std::array<double, laneCount> {};

/// Calls `operation(lane)` for the first `width` lanes, and for the rest of the last SIMD register.
template <class Operation>
void forLanes(std::size_t width, const Operation& operation) {
    if (width == laneCount) {
#pragma omp simd
        for (std::size_t lane = 0; lane < laneCount; ++lane)
            operation(lane);
        return;
    }
    for (std::size_t first = 0; first < width; first += lanesPerRegister) {
#pragma omp simd
        for (std::size_t offset = 0; offset < lanesPerRegister; ++offset)
            operation(first + offset);
    }
}

} // namespace phaselab

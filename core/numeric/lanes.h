#pragma once

#include <array>
#include <cstddef>

/// Compiles a function, with all that it calls, for each instruction set, and picks one when the program starts.
#if defined(__x86_64__) && !defined(__clang__) && !defined(__SANITIZE_THREAD__)
#define PHASELAB_SIMD_CLONES [[gnu::flatten, gnu::target_clones("avx2", "default")]]
#else
#define PHASELAB_SIMD_CLONES
#endif

namespace phaselab {

constexpr std::size_t laneCount = 32;

/// One number for each of several independent problems, which SIMD instructions advance together.
struct alignas(64) Lanes : std::array<double, laneCount> {};

/// Calls `operation(lane)` for the first `width` lanes, and for the rest of the last SIMD register.
template <class Operation>
void forLanes(std::size_t width, const Operation& operation) {
    constexpr std::size_t perRegister = 4;
    for (std::size_t first = 0; first < width; first += perRegister) {
#pragma omp simd
        for (std::size_t offset = 0; offset < perRegister; ++offset)
            operation(first + offset);
    }
}

} // namespace phaselab

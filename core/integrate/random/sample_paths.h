#pragma once

#include "core/integrate/trajectory.h"

#include <cstdint>
#include <stop_token>

namespace phaselab {

/// Vigna's SplitMix64. Each key has a stream of its own, so a run does not depend on the others, or on the cores.
class RandomStream {
public:
    using result_type = std::uint64_t; // NOLINT(readability-identifier-naming)

    RandomStream(std::uint64_t seed, std::uint64_t run, std::uint64_t source)
        : state_(mixed(mixed(mixed(seed + stride) + run) + source)) {}

    static constexpr result_type min() { return 0; }
    static constexpr result_type max() { return UINT64_MAX; }
    result_type operator()() { return mixed(state_ += stride); }

private:
    static constexpr std::uint64_t stride = 0x9e3779b97f4a7c15;

    static std::uint64_t mixed(std::uint64_t bits) {
        bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9;
        bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111eb;
        return bits ^ (bits >> 31U);
    }

    std::uint64_t state_;
};

struct SamplePath {
    State values;    ///< One state after the other: the start, then those at evenly spaced times, as far as it got.
    State zeroSince; ///< For each variable, the last time at which it was not 0.
    Ending ending = Ending::Finished;
    std::size_t steps = 0;
};

/// Some runs of a random model from one start.
struct RunBatch {
    InitialValue start;
    std::size_t first = 0;
    std::size_t count = 1;   ///< At most a set of lanes.
    std::size_t records = 1; ///< How many states are kept after the start. It divides the number of any fixed steps.
    std::stop_token stop;
};

} // namespace phaselab

#include "core/integrate/pair_step.h"

#include <bit>
#include <numeric>

namespace phaselab {
namespace {

// Unlike && and ?:, these evaluate all their operands, so the compiler needs no branch and can use SIMD.
bool both(bool one, bool other) {
    return (static_cast<int>(one) & static_cast<int>(other)) != 0;
}

/// `mask` is all ones or all zeros.
double chosen(std::uint64_t mask, double ifOnes, double ifZeros) {
    return std::bit_cast<double>((std::bit_cast<std::uint64_t>(ifOnes) & mask) |
                                 (std::bit_cast<std::uint64_t>(ifZeros) & ~mask));
}

constexpr std::array<LaneSet, laneCount> laneNumbers = [] {
    std::array<LaneSet, laneCount> numbers{};
    std::iota(numbers.begin(), numbers.end(), 0);
    return numbers;
}();

/// x^power to about 5%, which is all that a step size needs: a float's bits are nearly its logarithm.
double roughPower(double value, float power) {
    constexpr std::int32_t bitsOfOne = 0x3F800000;
    const auto bits = std::bit_cast<std::int32_t>(static_cast<float>(value));
    return std::bit_cast<float>(bitsOfOne + static_cast<std::int32_t>(power * static_cast<float>(bits - bitsOfOne)));
}

} // namespace

struct PairStep::Settle {
    void operator()(PairStep& self, std::size_t width) const { self.settleRoutine(width); }
};

PairStep::PairStep(const EmbeddedPair& pair, const Tape& field, const Tape* screen,
                   std::span<const double> relativeTolerances, const IntegrationOptions& options)
    : program_(pair, field, screen, relativeTolerances, options.keep != Keep::Ends),
      machine_(program_.program, options.path),
      settle_(Versions<Settle, PairStep&, std::size_t>::choose(instructionSetOf(options.path))),
      time(machine_[program_.time]), step(machine_[program_.step]), errorSquared(machine_[program_.errorSquared]),
      doubt(machine_[program_.doubt]) {
    rows.reserve(program_.variables.size());
    for (const PairProgram::Variable& one : program_.variables)
        rows.push_back({machine_[one.value], machine_[one.slopes.front()], machine_[one.absoluteTolerance],
                        machine_[one.next], machine_[one.slopes.back()], machine_[one.bulge]});
}

inline void PairStep::settleRoutine(std::size_t width) {
    const float power = -0.5F / static_cast<float>(program_.pair.order);
    const double safety = program_.pair.safety;
    forLanes(width, [&](std::size_t lane) { errorPower[lane] = roughPower(std::abs(errorSquared[lane]), power); });
    forLanes(width, [&](std::size_t lane) { outside_[lane] = doubt[lane]; });
    for (const Rows& own : rows) {
        const Lanes& to = own.next;
        forLanes(width, [&](std::size_t lane) {
            outside_[lane] += both(to[lane] >= own.low[lane], to[lane] <= own.high[lane]) ? 0.0 : 1.0;
        });
    }
    using step_control::mostShrinking;
    forLanes(width, [&](std::size_t lane) {
        const double from = time[lane];
        const double tried = step[lane];
        const double cap = mostGrowth[lane];
        const bool good = errorSquared[lane] <= 1;
        const double wanted = safety * errorPower[lane];
        const double most = good ? cap : safety;
        const double capped = wanted < most ? wanted : most;
        const double next = tried * (capped > mostShrinking ? capped : mostShrinking);
        const double reached = good ? from + tried : from;
        const double count = attempts[lane] + 1;
        const bool routine = both(both(count < routineUntil[lane], errorSquared[lane] < infinity),
                                  both(both(outside_[lane] == 0, tried != endTime[lane] - from),
                                       std::abs(next) >= step_control::smallest(reached)));
        const double fitted = step_control::fitted(next, endTime[lane] - reached);
        attempts[lane] = count;
        time[lane] = routine ? reached : from;
        step[lane] = routine ? fitted : tried;
        mostGrowth[lane] = routine ? (good ? step_control::mostGrowth : 1) : cap;
        outcomes[lane] = routine ? (good ? Outcome::Accepted : Outcome::Rejected) : Outcome::NotRoutine;
    });
    for (const Rows& own : rows) {
        Lanes& values = own.value;
        Lanes& slopes = own.slope;
        const Lanes& nextValues = own.next;
        const Lanes& nextSlopes = own.nextSlope;
        forLanes(width, [&](std::size_t lane) {
            const std::uint64_t accepted = 0 - (static_cast<std::uint64_t>(outcomes[lane]) & 1U);
            values[lane] = chosen(accepted, nextValues[lane], values[lane]);
            slopes[lane] = chosen(accepted, nextSlopes[lane], slopes[lane]);
        });
    }
    LaneSet found = 0;
    for (std::size_t lane = 0; lane < laneCount; ++lane)
        found |= static_cast<std::uint64_t>(outcomes[lane]) >> 1U << laneNumbers[lane];
    notRoutine_ = found;
}

} // namespace phaselab

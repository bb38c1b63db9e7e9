#pragma once

#include "core/integrate/populations.h"

#include <stop_token>

namespace phaselab {

/// Why a stepper gives an orbit back.
enum class Handover { Done, ToLogarithms, ToStiff };

/// An orbit on its way through the steppers. The state is stored as the stepper's system encodes it.
struct Leg {
    Trajectory trajectory;
    State state;
    double time = 0;
    double endTime = 0;
    std::vector<SignRule> rules; ///< Those that hold for this orbit.
    Handover handover = Handover::Done;

    struct EventState {
        bool armed = false; ///< Its condition is false.
        std::optional<double> lastTime;
    };
    std::vector<EventState> events;
    std::size_t firings = 0;
};

/// Positivity from inflow holds only forward in time, and from a state where no population is negative.
void dropBrokenRules(Leg& leg);

class EventWatch;

/// What a stepper integrates, and how.
struct Course {
    const System& system;
    std::span<const Encoding> encodings;
    const IntegrationOptions& options;
    std::stop_token stop;
    EventWatch* watch = nullptr; ///< If the system has events.

    [[nodiscard]] bool isOutOfBounds(std::span<const double> state) const;
    /// Stored values of the variable that are surely within the bounds, and far from overflow.
    [[nodiscard]] Range roomOf(std::size_t variable) const;
};

/// The size below which a population is no longer held to the relative tolerance.
constexpr double smallestPopulation = 1e-100;

/// Beyond this size the next products would overflow.
constexpr double largestValue = 1e300;

/// Why an orbit stops that no step can move on.
Ending diagnoseStall(const Course& course, const Leg& leg, bool metUndefinedRate);

/// Whether a rate may jump within a few steps of this size from the leg's state.
bool isBesideJump(const Course& course, const Leg& leg, double step);

/// Puts on its axis a variable that dies out in finite time, as with x' = −√x, if the orbit can go on there.
bool landOnAxis(const Course& course, Leg& leg);

} // namespace phaselab

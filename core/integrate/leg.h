#pragma once

#include "core/expr/wide.h"
#include "core/integrate/populations.h"

#include <stop_token>

namespace phaselab {

Wide decodeWide(double stored, Encoding encoding);

/// Why a stepper gives an orbit back.
enum class Handover { Done, ToLogarithms, ToStiff, ToFollower };

/// An orbit on its way through the steppers.
struct Leg {
    Leg(const InitialValue& start, Keep keep);

    [[nodiscard]] Wide valueOf(std::size_t variable) const { return decodeWide(state[variable], encodings[variable]); }
    [[nodiscard]] std::vector<Wide> values() const;
    [[nodiscard]] bool hasLogarithms() const {
        return std::ranges::count(encodings, Encoding::Plain) < std::ssize(encodings);
    }
    /// As a logarithm if it is tiny. The trajectory is not told.
    void store(std::size_t variable, Wide value);
    /// Whether a variable that is stored as it is has become tiny, and should be followed by its logarithm.
    bool hasSunk(std::size_t variable, double value);

    Trajectory trajectory;
    State state; ///< As it is stored.
    std::vector<Encoding> encodings;
    /// Whether each variable has a depth worth following. One that grows from 0 or swings about it has none yet.
    std::vector<bool> deepens;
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

/// Whether the options leave it to us to keep the digits and the signs of small values.
inline bool followsPopulations(const IntegrationOptions& options) {
    return options.method == Method::Auto || (options.absoluteTolerance == 0 && !hasFixedStep(options.method));
}

/// Below this size a value is no longer held to the relative tolerance.
constexpr double smallestValue = 1e-150;

/// A value this small moves to logarithms, well before it would lose digits.
constexpr double tinyValue = 1e-80;

/// Beyond this size the next products would overflow.
constexpr double largestValue = 1e300;

/// The error that a step may make in a stored value however small that is. In a logarithm it is a relative one.
double absoluteToleranceOf(const IntegrationOptions& options, const Leg& leg, std::size_t variable);

/// The first step to try, with its sign, from the slopes of the stored values.
double firstStep(const Leg& leg, std::span<const double> slopes);

} // namespace phaselab

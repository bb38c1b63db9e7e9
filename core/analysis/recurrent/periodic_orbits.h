#pragma once

#include "core/analysis/equilibria/linearisation.h"
#include "core/dynamics/recurrence.h"

namespace phaselab {

struct PeriodicOrbit {
    std::vector<State> points; ///< One for each period of the rule, with the free parameters.
    double period = 0;
    std::vector<Complex> multipliers; ///< By falling modulus.
    Box extent;
    std::vector<State> outline; ///< Between the points of a forced model: the variables, then the time.
    bool isReached = false;     ///< It has no multipliers, but orbits were seen to settle on it.

    [[nodiscard]] Stability stability() const;
};

/// The search is numerical, and never shows that there is no other.
struct PeriodicOrbits {
    std::vector<PeriodicOrbit> isolated; ///< Shortest first.
    std::vector<State> families;         ///< A point of some that have the multiplier 1.
    std::size_t mostPeriods = 0;         ///< Longer ones were found only if they attract.
    bool hasUnsettled = false;           ///< With delays: an orbit neither repeated itself nor came to rest.
};

/// Where to look, and what is near.
struct SearchGround {
    Box box;
    bool populations = false;
    std::vector<State> starts;
    State parameters;     ///< The values of the free ones.
    bool isFenced = true; ///< An orbit that does not meet the box is left out, unless it attracts.
};

constexpr std::size_t mostVariablesForReturns = 20;

/// Finds periodic orbits by Newton's method, all seeds side by side.
class OrbitFinder {
public:
    OrbitFinder(const Recurrence& rule, SearchGround ground, Quality quality, std::stop_token stop);

    /// Those of up to so many periods that meet the box, and those of up to `mostAttracting` that attract a start.
    [[nodiscard]] PeriodicOrbits search(std::size_t mostPeriods, std::size_t mostAttracting) const;
    /// For each point, the attracting orbit that it reaches. The points are left where they have got to.
    std::vector<std::optional<PeriodicOrbit>> attractorsOf(std::vector<State>& points, std::size_t mostPeriods) const;
    /// The orbits through points that return after so many periods, with their extents.
    [[nodiscard]] std::vector<PeriodicOrbit> completed(std::span<const State> points, std::size_t periods) const;
    /// For how many periods an orbit is followed to its attractor.
    [[nodiscard]] double transient() const { return (rule_.isMap() ? 4000 : 300) / (isDraft_ ? 10.0 : 1.0); }
    /// Whether they are within that share of the box in each variable.
    [[nodiscard]] bool areNear(std::span<const double> a, std::span<const double> b, double share) const;

private:
    /// The seeds that converge, each in its own place.
    [[nodiscard]] std::vector<std::optional<State>> solved(std::vector<State> seeds, std::size_t periods) const;
    /// One damped step. Returns its size, or NaN.
    double improve(State& point, const Recurrence::Image& image) const;
    [[nodiscard]] std::vector<State> seeds(std::size_t count) const;
    /// At its least period.
    [[nodiscard]] std::optional<PeriodicOrbit> orbitThrough(const State& point, std::size_t periods) const;
    [[nodiscard]] bool isKnown(const PeriodicOrbits& found, const State& point) const;
    void add(PeriodicOrbits& found, PeriodicOrbit orbit) const;

    const Recurrence& rule_;
    SearchGround ground_;
    bool isDraft_;
    Recurrence::Effort fine_;
    Recurrence::Effort rough_;
};

} // namespace phaselab

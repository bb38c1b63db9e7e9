#pragma once

#include "core/numeric/matrix.h"
#include "core/numeric/scales.h"

#include <functional>
#include <optional>
#include <stop_token>

namespace phaselab {

/// Pseudo-arclength continuation of the curve on which n equations in n + 1 unknowns vanish.
/// Lengths and tangents are in the scales of the unknowns at each point.
class Arclength {
public:
    /// Fills all but the last of the values, and of the Jacobian's rows.
    using Linearise = std::function<void(const State& point, State& values, Matrix& jacobian)>;

    struct Curve {
        std::vector<State> points;
        std::vector<State> stuckAt; ///< Ends that are neither at the limits nor joined to each other.
    };

    Arclength(Linearise linearise, Scales scales, Box limits)
        : linearise_(std::move(linearise)), scales_(std::move(scales)), limits_(std::move(limits)) {}

    /// The whole curve through a point, both ways. `hint` is any direction that is not across it.
    [[nodiscard]] Curve trace(const State& seed, const State& hint, const std::stop_token& stop) const;
    /// The point of the curve that lies across the chord between two others, at that fraction of it.
    [[nodiscard]] std::optional<State> between(const State& from, const State& to, double fraction) const;
    /// Where `sign`, which differs at the two points, changes or is zero.
    [[nodiscard]] State locate(State from, State to, const std::function<double(const State&)>& sign) const;
    /// The unit tangent on the side of `hint`.
    [[nodiscard]] State tangentAt(const State& point, const State& hint) const;
    /// Whether the curve that these points were taken from goes through the point.
    [[nodiscard]] bool passesThrough(const std::vector<State>& points, const State& point) const;
    /// The unit vector from one point to another.
    [[nodiscard]] State directionOf(const State& from, const State& to) const;
    [[nodiscard]] double distance(const State& a, const State& b) const { return scales_.distance(a, b); }
    /// The point of the curve that Newton's method reaches, moving only across that direction.
    [[nodiscard]] std::optional<State> corrected(State point, const State& across) const;
    [[nodiscard]] bool isInside(const State& point) const;

private:
    /// The scaled Jacobian with `across` as its last row, and the values to go with it.
    [[nodiscard]] std::pair<Matrix, State> bordered(const State& point, const State& across) const;
    /// It stays the same along a curve, but for where another curve crosses it.
    [[nodiscard]] int orientationAt(const State& point, const State& tangent) const;
    /// Whether a step that changed the orientation went through a crossing, and did not leap to a nearby curve.
    [[nodiscard]] bool passesCrossing(State from, State to) const;
    [[nodiscard]] std::optional<std::pair<State, State>> stepFrom(const State& point, const State& tangent,
                                                                  double step) const;
    /// Returns whether it ended well.
    bool follow(std::vector<State>& points, State tangent, const std::stop_token& stop) const;

    Linearise linearise_;
    Scales scales_;
    Box limits_;
};

} // namespace phaselab

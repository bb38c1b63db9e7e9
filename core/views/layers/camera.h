#pragma once

#include "core/numeric/point.h"

#include <array>
#include <optional>

namespace phaselab {

/// A point of the cube [−1, 1]³, whose third axis is upright.
using CubePoint = std::array<double, 3>;

/// A parallel projection of three variables, with their ranges scaled to the cube.
class Camera {
public:
    /// The angles are in degrees.
    Camera(std::array<std::size_t, 3> variables, const Box& box, double azimuth, double elevation);

    [[nodiscard]] std::size_t variable(std::size_t axis) const { return variables_[axis]; }
    [[nodiscard]] Range range(std::size_t axis) const { return ranges_[axis]; }
    [[nodiscard]] CubePoint inCube(const State& values) const;
    [[nodiscard]] Point project(const CubePoint& point) const;
    /// Toward the viewer, between about −1 and 1.
    [[nodiscard]] double nearness(const CubePoint& point) const;
    /// −1 or 1: the side of the cube along that axis that is farther from the viewer.
    [[nodiscard]] double farSide(std::size_t axis) const { return toward_[axis] > 0 ? -1 : 1; }

    /// The state moved to a point of the picture at its own height, or, seen edge-on, at its own depth.
    [[nodiscard]] std::optional<State> slid(State values, Point point) const;
    /// The state moved straight up or down to the point's height in the picture.
    [[nodiscard]] State lifted(State values, Point point) const;

private:
    [[nodiscard]] State moved(State values, const CubePoint& from, const CubePoint& to) const;

    std::array<std::size_t, 3> variables_;
    std::array<Range, 3> ranges_;
    CubePoint right_{};
    CubePoint up_{};
    CubePoint toward_{};
};

/// Whether the point lies in the cube, give or take `margin`.
bool isInCube(const CubePoint& point, double margin);

} // namespace phaselab

#include "core/views/layers/camera.h"

#include "core/base/number_text.h"

#include <numbers>

namespace phaselab {
namespace {

double dot(const CubePoint& a, const CubePoint& b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

} // namespace

bool isInCube(const CubePoint& point, double margin) {
    return std::ranges::all_of(point, [&](double coordinate) { return std::abs(coordinate) <= 1 + margin; });
}

Camera::Camera(std::array<std::size_t, 3> variables, const Box& box, double azimuth, double elevation)
    : variables_(variables), ranges_{box[variables[0]], box[variables[1]], box[variables[2]]} {
    const double round = azimuth * std::numbers::pi / 180;
    const double above = elevation * std::numbers::pi / 180;
    right_ = {-std::sin(round), std::cos(round), 0};
    up_ = {-std::sin(above) * std::cos(round), -std::sin(above) * std::sin(round), std::cos(above)};
    toward_ = {std::cos(above) * std::cos(round), std::cos(above) * std::sin(round), std::sin(above)};
}

CubePoint Camera::inCube(const State& values) const {
    CubePoint point{};
    for (std::size_t axis = 0; axis < 3; ++axis)
        point[axis] = 2 * ranges_[axis].fractionOf(values[variables_[axis]]) - 1;
    return point;
}

Point Camera::project(const CubePoint& point) const {
    return {dot(point, right_), dot(point, up_)};
}

double Camera::nearness(const CubePoint& point) const {
    return dot(point, toward_);
}

State Camera::moved(State values, const CubePoint& from, const CubePoint& to) const {
    constexpr double precision = 1e-3;
    for (std::size_t axis = 0; axis < 3; ++axis)
        if (const double fraction = Range().clamped((to[axis] + 1) / 2); to[axis] != from[axis])
            values[variables_[axis]] =
                simplestBetween(ranges_[axis].at(fraction - precision), ranges_[axis].at(fraction + precision));
    return values;
}

std::optional<State> Camera::slid(State values, Point point) const {
    const CubePoint from = inCube(values);
    const Point shift = point - project(from);
    const double tilt = toward_[2];
    const bool edgeOn = std::abs(tilt) < 0.12;
    CubePoint to = from;
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const double upward = edgeOn ? up_[axis] : axis < 2 ? up_[axis] / (tilt * tilt) : 0;
        to[axis] += shift.x * right_[axis] + shift.y * upward;
    }
    const bool outside = std::max({std::abs(to[0]), std::abs(to[1]), edgeOn ? std::abs(to[2]) : 0}) > 1.03;
    return outside ? std::nullopt : std::optional(moved(std::move(values), from, to));
}

State Camera::lifted(State values, Point point) const {
    const CubePoint from = inCube(values);
    return moved(std::move(values), from, {from[0], from[1], from[2] + (point.y - project(from).y) / up_[2]});
}

} // namespace phaselab

#pragma once

#include "core/numeric/range.h"

#include <array>
#include <functional>

namespace phaselab {

/// A closed curve over the phase 0 to 1: on each interval of a mesh, the polynomial of degree 4 through five equally
/// spaced points.
struct Loop {
    static constexpr std::size_t degree = 4;
    using Weights = std::array<double, degree + 1>;

    std::vector<double> mesh;
    std::vector<State> points; ///< `degree` for each interval; the end of the last is the first.
    double logPeriod = 0;
    double parameter = 0;

    static Loop sampled(std::vector<double> mesh, const std::function<State(double)>& curve);
    static std::vector<double> evenMesh(std::size_t intervals);
    /// Lagrange's weights for the value, and for the slope, at a fraction of an interval.
    static Weights valueWeights(double fraction);
    static Weights slopeWeights(double fraction);

    [[nodiscard]] std::size_t intervals() const { return mesh.size() - 1; }
    [[nodiscard]] std::size_t dimension() const { return points.front().size(); }
    [[nodiscard]] double width(std::size_t interval) const { return mesh[interval + 1] - mesh[interval]; }
    [[nodiscard]] const State& point(std::size_t interval, std::size_t k) const {
        return points[(interval * degree + k) % points.size()];
    }
    [[nodiscard]] State combined(std::size_t interval, const Weights& weights) const;
    [[nodiscard]] State at(double phase) const;
    [[nodiscard]] Box extent() const;

    [[nodiscard]] Loop onMesh(std::vector<double> other) const;
    /// A mesh that spreads the error evenly. Its size grows with `fineness`; 4 gives some seven digits.
    [[nodiscard]] std::vector<double> adaptedMesh(double fineness) const;
    /// This one, plus `fraction` of the way to another on the same mesh.
    [[nodiscard]] Loop toward(const Loop& other, double fraction) const;
};

} // namespace phaselab

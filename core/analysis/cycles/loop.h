#pragma once

#include "core/numeric/range.h"

#include <array>
#include <functional>

namespace phaselab {

/// A closed curve over the phase 0 to 1: on each interval of a mesh, the polynomial of degree 4 through five equally
/// spaced points. A change of a loop, such as the tangent of a branch, is a loop too.
struct Loop {
    static constexpr std::size_t degree = 4;
    using Weights = std::array<double, degree + 1>;
    using Parameters = std::array<double, 2>;

    std::vector<double> mesh;
    std::size_t dimension = 0;
    std::vector<double> values; ///< Of `degree` points for each interval; the end of the last is the first.
    double logPeriod = 0;
    Parameters parameters{}; ///< Those that are free, if any.

    static Loop sampled(std::vector<double> mesh, const std::function<State(double)>& curve);
    static std::vector<double> evenMesh(std::size_t intervals);
    /// Lagrange's weights for the value, and for the slope, at a fraction of an interval.
    static Weights valueWeights(double fraction);
    static Weights slopeWeights(double fraction);

    [[nodiscard]] std::size_t intervals() const { return mesh.size() - 1; }
    [[nodiscard]] std::size_t points() const { return degree * intervals(); }
    [[nodiscard]] double width(std::size_t interval) const { return mesh[interval + 1] - mesh[interval]; }
    [[nodiscard]] std::span<const double> point(std::size_t interval, std::size_t k = 0) const {
        const std::size_t first = (interval * degree + k) * dimension;
        return {values.data() + (first < values.size() ? first : first - values.size()), dimension};
    }
    [[nodiscard]] State combined(std::size_t interval, const Weights& weights) const;
    [[nodiscard]] State at(double phase) const;
    /// Of the points alone.
    [[nodiscard]] Box roughExtent() const;
    [[nodiscard]] Box extent() const;

    [[nodiscard]] Loop onMesh(std::vector<double> other) const;
    /// A mesh that spreads the error evenly. Its size grows with `fineness`; 4 gives some seven digits.
    /// `further` is how many more intervals each present one asks for.
    [[nodiscard]] std::vector<double> adaptedMesh(double fineness, std::span<const double> further) const;
    /// The same curve, gone round twice.
    [[nodiscard]] Loop runTwice() const;
    /// The first half of a loop that nearly goes round twice.
    [[nodiscard]] Loop firstHalf() const;

    // With another on the same mesh.
    Loop& add(double factor, const Loop& other);
    Loop& scale(double factor);
    [[nodiscard]] Loop plus(double factor, const Loop& other) const;
};

} // namespace phaselab

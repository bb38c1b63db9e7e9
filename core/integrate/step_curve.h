#pragma once

#include "core/integrate/trajectory.h"
#include "core/numeric/interval.h"

namespace phaselab {

/// One step with its dense output, as a Trajectory would keep it. A place on it is a fraction of the step.
struct StepCurve {
    struct End {
        double time = 0;
        State values; ///< As they are stored.
        State slopes;
    };
    /// Bounds on a variable over a piece of the step, and on its derivative by the fraction.
    struct Bounds {
        Interval value;
        Interval slope;
    };

    explicit StepCurve(std::size_t dimension);

    [[nodiscard]] std::size_t dimension() const { return bulges.size(); }
    [[nodiscard]] double length() const { return to.time - from.time; }
    [[nodiscard]] double timeAt(double fraction) const { return std::lerp(from.time, to.time, fraction); }
    [[nodiscard]] double storedAt(double fraction, std::size_t variable) const;
    [[nodiscard]] State storedAt(double fraction) const;
    [[nodiscard]] Bounds over(Range piece, std::size_t variable) const;
    /// Ends the step at a fraction of itself, on the same polynomial.
    void cut(double fraction);

    End from;
    End to;
    State bulges;
    std::vector<Encoding> encodings;

private:
    /// In powers of the distance from that fraction.
    [[nodiscard]] std::array<double, 5> polynomialAbout(double fraction, std::size_t variable) const;
};

} // namespace phaselab

#pragma once

#include "core/dynamics/flow.h"
#include "core/numeric/spectrum.h"
#include "core/proof/flow/taylor_jet.h"

#include <stop_token>

namespace phaselab {

/// A flow prepared for rigorous steps, with the work that is left for them.
struct EnclosedFlow {
    EnclosedFlow(const Flow& flow, double work, std::stop_token token);

    /// Over the box. They are unbounded where the rates are not smooth.
    IntervalBox ratesOn(const IntervalBox& box);
    IntervalMatrix jacobianOn(const IntervalBox& box);
    /// Whether there was work left for it, and it succeeded.
    bool expand(TaylorJet& jet, const IntervalBox& box);

    std::size_t size;
    TaylorJet plain;
    TaylorJet tangent; ///< With the derivative of the flow, row by row.
    double workLeft;
    std::stop_token stop;

private:
    Evaluator<Interval> rates_;
    Evaluator<Interval> jacobian_;
};

/// The orbits from a box, with their derivatives by the start: Taylor's method with an enclosure of high order, and
/// Lohner's turning frame against wrapping. Nedialkov, Jackson and Corliss, Appl. Math. Comput. 105 (1999).
class EnclosedOrbits {
public:
    /// From `centre + offsets`, which must hold the centre.
    EnclosedOrbits(EnclosedFlow& flow, const State& centre, const IntervalBox& offsets);

    /// Encloses the next step, up to a length of its own choice or `longest`. False if none could be, or the work is
    /// spent.
    bool prepare(double longest);
    [[nodiscard]] double stepLength() const { return length_; }
    /// Holds every orbit at these times within the prepared step.
    [[nodiscard]] IntervalBox during(Interval times) const;
    /// Moves on by a time within the prepared step.
    bool advance(double time);

    /// Holds the orbit from the centre.
    [[nodiscard]] IntervalBox ofCentre() const;
    [[nodiscard]] IntervalBox ofAll() const;
    [[nodiscard]] IntervalMatrix derivative() const;

private:
    using Balls = SquareMatrix<Ball>;

    bool encloseRemainder();

    EnclosedFlow& flow_;
    std::vector<Ball> offsets_;
    // The centre's orbit lies in middle + frame·error, and each derivative in slopes + frame·slopeErrors.
    State middle_;
    Balls frame_;
    std::vector<Ball> error_;
    Balls slopes_;
    Balls slopeErrors_;
    std::vector<TaylorJet::Series>
        series_; ///< Of all the orbits and the step's derivative. The last term is the remainder.
    double length_ = infinity;
    double growth_ = 1;
};

} // namespace phaselab

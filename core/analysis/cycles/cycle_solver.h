#pragma once

#include "core/analysis/cycles/collocation.h"
#include "core/analysis/cycles/cycle.h"
#include "core/analysis/cycles/normal_forms.h"
#include "core/integrate/populations.h"

namespace phaselab {

/// Turns guesses into cycles, with one collocation for each way of storing the variables.
class CycleSolver {
public:
    /// The two inputs after the system's variables may be parameters. Variables are stored in units of about these
    /// sizes.
    CycleSolver(const Flow& system, const State& sizes);

    /// A guess from a stretch of an orbit, in either direction of time, that nearly closes.
    [[nodiscard]] Cycle guessFrom(const Trajectory& orbit, Range times) const;
    /// A guess: the ellipse centre + 2·radius·Re(eigenvector·e^(iωt)).
    [[nodiscard]] Cycle guessRound(const State& centre, const ComplexVector& eigenvector, double radius,
                                   double frequency) const;
    /// One that another solver found.
    [[nodiscard]] Cycle inOwnUnits(const Cycle& other) const;
    /// The cycle near the guess, at its parameter. Nothing if Newton's method fails, or ends at a point or at a loop
    /// that goes round three times or more.
    std::optional<Cycle> solve(Cycle guess, double fineness);

    /// A guess off the face that a cycle lies in, on the side of `sign`, with the logarithms of those that invade it.
    /// Nothing unless the equations keep them on that side.
    [[nodiscard]] std::optional<Cycle> invadedGuess(const Cycle& inFace, const Loop& invaders, double sign) const;

    Collocation& collocationFor(const Cycle& cycle);

private:
    /// Logarithms for the populations that keep one sign between these values.
    [[nodiscard]] Cycle blankFor(const Box& values) const;

    Populations populations_;
    State units_;
    std::map<std::vector<Encoding>, Collocation> collocations_;
};

} // namespace phaselab

#pragma once

#include "core/analysis/cycles/collocation.h"
#include "core/analysis/cycles/normal_forms.h"
#include "core/analysis/equilibria/linearisation.h"
#include "core/dynamics/flow.h"
#include "core/integrate/populations.h"

namespace phaselab {

/// A periodic orbit. Populations are stored by their logarithms, so it may pass as near an axis as it likes.
struct Cycle {
    Loop loop;
    std::vector<Encoding> encodings;
    State units;                      ///< Of the stored variables.
    std::vector<Complex> multipliers; ///< Without the trivial 1, largest first.

    [[nodiscard]] double period() const { return std::exp(loop.logPeriod); }
    [[nodiscard]] State at(double phase) const { return decoded(loop.at(phase)); }
    [[nodiscard]] State decoded(State stored) const;
    [[nodiscard]] Box extent() const;
    [[nodiscard]] Stability stability() const;
    /// The points of the loop, closed.
    [[nodiscard]] std::vector<State> outline() const;
    /// Whether the periods and the extents agree to that fraction.
    [[nodiscard]] bool isLike(const Cycle& other, double tolerance) const;
    /// Another loop, stored in the same way.
    [[nodiscard]] Cycle with(Loop other) const { return {std::move(other), encodings, units}; }
};

/// Turns guesses into cycles, with one collocation for each way of storing the variables.
class CycleSolver {
public:
    /// The system's time input may stand for a parameter. Variables are stored in units of about these sizes.
    CycleSolver(const Flow& system, const State& sizes);

    /// A guess from a stretch of an orbit, in either direction of time, that nearly closes.
    [[nodiscard]] Cycle guessFrom(const Trajectory& orbit, Range times) const;
    /// A guess: the ellipse centre + 2·radius·Re(eigenvector·e^(iωt)).
    [[nodiscard]] Cycle guessRound(const State& centre, const ComplexVector& eigenvector, double radius,
                                   double frequency) const;
    /// One that another solver found.
    [[nodiscard]] Cycle inOwnUnits(const Cycle& other) const;
    /// The cycle near the guess, at its parameter. Nothing if Newton's method fails, or ends at a point or a loop run
    /// twice.
    std::optional<Cycle> solve(Cycle guess, double fineness);

    Collocation& collocationFor(const Cycle& cycle);

private:
    /// Logarithms for the populations that keep one sign between these values.
    [[nodiscard]] Cycle blankFor(const Box& values) const;

    Populations populations_;
    State units_;
    std::map<std::vector<Encoding>, Collocation> collocations_;
};

} // namespace phaselab

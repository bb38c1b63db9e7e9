#pragma once

#include "core/analysis/units.h"
#include "core/dynamics/step_map.h"

namespace phaselab {

/// The Lyapunov exponents of the attractor that an orbit reaches. All of it is numerical.
struct Exponents {
    enum class Motion { Undecided, Regular, Chaotic };

    State values;        ///< Largest first. Those too negative to resolve are left out.
    State uncertainties; ///< Of each value.
    Motion motion = Motion::Undecided;
    std::optional<Message> doubt; ///< Why the motion is undecided.
    bool isOnTorus = false;

    /// Kaplan and Yorke's, if the exponents that are known reach that far.
    [[nodiscard]] std::optional<double> dimension(std::size_t variables) const;
    /// How many cannot be told from 0.
    [[nodiscard]] std::size_t zeros() const;
};

/// Follows a bundle of orbits that start close together, and carries a frame of displacements along each by the QR
/// method. The motion is chaotic only if displacements go on growing along all of them, and the bundle has spread.
Exponents findExponents(const StepMap& map, const State& start, double firstTime, double leastTime, const Units& units,
                        const std::stop_token& stop = {});

} // namespace phaselab

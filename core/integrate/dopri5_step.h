#pragma once

#include "core/model/system.h"

namespace phaselab {

/// One step of the Dormand–Prince pair 5(4) on many orbits at once, each with its own time and step size.
/// Hairer, Nørsett and Wanner, Solving Ordinary Differential Equations I, sections II.5 and II.6.
class Dopri5Step {
public:
    explicit Dopri5Step(const System& system);

    /// Tries the step in the first `width` lanes and fills the results.
    void attempt(std::size_t width);
    /// Of the step just tried: the term that raises the Hermite cubic to order 4.
    [[nodiscard]] double bulge(std::size_t variable, std::size_t lane) const;
    /// Of the step just tried: |step · λ| for the dominant eigenvalue λ, squared.
    [[nodiscard]] double stiffnessSquared(std::size_t lane) const;
    [[nodiscard]] const std::vector<Lanes>& nextSlopes() const { return slopes_.back(); }
    std::vector<Lanes>& slopes() { return slopes_.front(); }

    Lanes time{};
    Lanes step{};
    Lanes errorSquared{}; ///< Relative to the tolerance; not finite if a rate was not.
    Lanes errorPower{};   ///< About error^(−1/5), by which the step could grow.
    std::vector<Lanes> values;
    std::vector<Lanes> nextValues;
    std::vector<Lanes> absoluteTolerances;
    std::vector<double> relativeTolerances;

private:
    template <std::size_t Stage>
    void evaluateStage(std::size_t width);
    void estimateError(std::size_t width);
    static void attemptCloned(Dopri5Step& self, std::size_t width);

    LaneEvaluator field_;
    std::array<std::vector<Lanes>, 7> slopes_;
};

} // namespace phaselab

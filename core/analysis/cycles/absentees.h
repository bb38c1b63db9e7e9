#pragma once

#include "core/analysis/cycles/condensation.h"
#include "core/numeric/spectrum.h"

namespace phaselab {

/// The variables that are 0 all round a loop, and stay so. Were they rare, they might rise and fall by hundreds of
/// decades in a period, so Newton's method leaves them out, and their multipliers are found apart from the others.
/// It refers to the linearisation that it was made from.
class Absentees {
public:
    Absentees(const Loop& loop, const Condensation& linearised);

    [[nodiscard]] const std::vector<std::size_t>& absent() const { return absent_; }
    [[nodiscard]] const std::vector<std::size_t>& present() const { return present_; }

    /// The transfers with the absent ones held at 0.
    [[nodiscard]] std::vector<double> heldTransfers() const;
    [[nodiscard]] std::vector<Complex> multipliers() const;
    /// If one of those is 1: the logarithms of the rare populations that then keep pace with the loop, at their
    /// greatest 0. The other variables have −∞.
    [[nodiscard]] std::optional<Loop> invaders(const Loop& loop) const;

private:
    [[nodiscard]] std::size_t intervals() const { return linearised_.endRates().size() / dimension_; }
    [[nodiscard]] double transfer(std::size_t interval, std::size_t to, std::size_t from) const;
    [[nodiscard]] bool feedEachOther() const;
    /// Carries a vector over an interval, brings it back to the size 1, and returns the logarithm of its growth.
    double carry(State& vector, std::size_t interval) const;
    [[nodiscard]] Matrix monodromy() const;

    const Condensation& linearised_;
    std::size_t dimension_;
    std::vector<std::size_t> absent_;
    std::vector<std::size_t> present_;
};

} // namespace phaselab

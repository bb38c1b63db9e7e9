#pragma once

#include "core/integrate/trajectory.h"
#include "core/model/system.h"
#include "core/numeric/matrix.h"

#include <stop_token>

namespace phaselab {

/// One rule that is applied again and again: a map, or a whole period of forcing and pulses from the time 0. For a flow
/// it is one unit of time. A *point* is the variables, then the parameters that were left free.
class Recurrence {
public:
    struct Image {
        State point;
        Matrix tangent; ///< By the variables. Over a period its entries have an error of about the tolerance.
    };
    struct Effort {
        double tolerance = 1e-7;
        std::size_t mostSteps = 20'000; ///< In a period.
        std::stop_token stop;
        std::size_t* tally = nullptr; ///< If given, the steps of the longest orbit are added to it.
    };

    /// `sizes` are the usual ones of the variables. If the equations conserve totals, they are drawn to those of
    /// `totalsOf`. It may throw a Refusal.
    Recurrence(const Model& model, const ParameterValues& values, const std::vector<std::string>& free,
               const State& sizes, const std::optional<State>& totalsOf = {});

    [[nodiscard]] std::size_t size() const { return sizes_.size(); }
    [[nodiscard]] bool isMap() const { return !plain_.system.next.empty(); }
    [[nodiscard]] double periodAt(const State& point) const;
    [[nodiscard]] bool drawsTotals() const { return totals_ > 0; }
    /// The multipliers that drawing the totals has put in place of 1, for so many periods.
    [[nodiscard]] State multipliersOfTotals(std::size_t periods) const;

    /// A point that is lost becomes NaN.
    void advance(std::span<State> points, double periods, const Effort& effort) const;
    /// The same, and for each point the variables after every period, one state after the other.
    std::vector<State> trails(std::span<State> points, std::size_t periods, const Effort& effort) const;
    [[nodiscard]] std::vector<std::optional<Image>> linearised(std::span<const State> points, std::size_t periods,
                                                               const Effort& effort) const;
    /// Advances the points by two such stretches. Gives the logarithm of how much a displacement grows in each.
    std::vector<std::array<double, 2>> stretches(std::span<State> points, double periods, const Effort& effort) const;
    /// With every step, in the variables' own units. Not for a map.
    [[nodiscard]] std::vector<Trajectory> orbits(std::span<const State> points, double periods,
                                                 const Effort& effort) const;

private:
    struct Rule {
        Rule() = default;
        explicit Rule(System scaled) : system(std::move(scaled)), next(system.tapeOf(system.next)) {}

        System system;
        Tape next;
    };

    [[nodiscard]] std::vector<InitialValue> legsOf(std::span<const State> points, double periods) const;
    void apply(const Rule& rule, std::span<State> points, double periods, const Effort& effort) const;
    void rescale(std::span<State> points, int exponent) const;

    State sizes_; ///< Powers of two, so that scaling is exact.
    System unscaled_;
    Tape period_;
    std::size_t totals_ = 0;
    Rule plain_;
    Rule tangent_;
};

} // namespace phaselab

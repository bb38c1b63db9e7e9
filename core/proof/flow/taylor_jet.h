#pragma once

#include "core/model/system.h"
#include "core/proof/flow/ball.h"

namespace phaselab {

/// Encloses the Taylor coefficients in time of every orbit from a box, by the recurrences of automatic differentiation.
/// The rates must not contain t. Each thread needs its own.
class TaylorJet {
public:
    static constexpr std::size_t order = 14;
    using Series = std::array<Ball, order + 1>;

    explicit TaylorJet(Rates system);

    /// Whether the rates are smooth on the whole box, and all the coefficients are bounded.
    bool expand(const IntervalBox& box);
    [[nodiscard]] const Series& operator[](std::size_t variable) const { return series_[variable]; }
    /// How many products of series an expansion takes, at least 1.
    [[nodiscard]] std::size_t cost() const;

private:
    struct Step {
        Op op = Op::Constant;
        std::array<std::size_t, 3> operands{};
        std::size_t slope = 0; ///< Of a function of one operand: its derivative there.
        bool isConstant = false;
    };

    [[nodiscard]] Ball coefficientOf(std::size_t index, std::size_t power) const;
    [[nodiscard]] Ball chosenCoefficient(const Step& step, std::size_t power) const;

    std::vector<Step> steps_; ///< The variables come first.
    std::vector<std::size_t> rates_;
    IntervalBox values_;
    std::vector<Ball> inverses_; ///< Of each quotient's divisor.
    std::vector<Series> series_;
};

} // namespace phaselab

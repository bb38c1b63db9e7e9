#pragma once

#include "core/analysis/recurrent/periodic_orbits.h"
#include "core/numeric/point.h"

// What orbits do in the long run, for many values of parameters side by side. All of it is numerical.
namespace phaselab {

/// What one orbit settles to. The first values are the periods: 1, 2, …
enum class LongRun : std::size_t { Steady, Longest = 8, Unrepeated, Spreading, Lost };

class Sweeper {
public:
    /// The rule has the parameters of `spans` free. `settlingTime` is given for a flow, whose returns are its maxima.
    Sweeper(const Recurrence& rule, SearchGround ground, Box spans, std::optional<double> settlingTime, Quality quality,
            std::stop_token stop);

    /// The returns of a variable at so many values of the one parameter, from each start.
    [[nodiscard]] Path orbitDiagram(std::size_t variable, std::size_t values) const;
    /// The largest Lyapunov exponent from the first start that stays bounded. NaN where none does.
    [[nodiscard]] Path largestExponents(std::size_t values) const;
    /// On a grid of two parameters, row by row from below.
    [[nodiscard]] std::vector<LongRun> longRuns(std::size_t side) const;

    [[nodiscard]] const std::vector<State>& starts() const { return ground_.starts; }
    /// The times between which the returns of a flow are kept.
    [[nodiscard]] Range timesKept() const { return {transient_, transient_ + pace_ * static_cast<double>(kept_)}; }

private:
    /// The time between maxima of the slowest variable, at a few values.
    [[nodiscard]] double paceOfFlow(double settlingTime) const;
    [[nodiscard]] std::vector<State> pointsAt(const std::vector<State>& values, const State& start) const;
    [[nodiscard]] std::vector<State> valuesAlong(std::size_t count) const;
    /// Through the transient. A point is lost if rounding has wiped out a population that would come back.
    void settle(std::vector<State>& points) const;
    /// After the transient, from the first start that lasts through it.
    [[nodiscard]] std::vector<State> settledAt(const std::vector<State>& values) const;
    /// For a flow at rest there are none.
    std::vector<State> returnsOf(std::vector<State>& points, std::size_t variable, std::size_t count) const;

    const Recurrence& rule_;
    SearchGround ground_;
    Box spans_;
    bool isFlow_;
    Recurrence::Effort effort_;
    double pace_ = 1;      ///< In the rule's periods.
    double transient_ = 0; ///< The same.
    std::size_t kept_ = 0;
};

} // namespace phaselab

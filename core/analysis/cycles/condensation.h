#pragma once

#include "core/analysis/cycles/loop.h"
#include "core/expr/lane_machine.h"
#include "core/numeric/matrix.h"

namespace phaselab {

/// The collocation equations of a loop at Radau points, linearised, and solved on each interval for its later points.
/// Unlike Gauss points these damp stiff directions, which keeps small multipliers small.
///
/// The intervals are independent, so SIMD lanes take eight at a time.
class Condensation {
public:
    /// What the intervals share: the changes of log T and of two parameters, and a constant 1 that takes the residual.
    static constexpr std::size_t sharedCount = 4;

    /// The tape's inputs are the variables and two parameters. Its outputs are the rates, then their derivatives.
    Condensation(const Tape& derivatives, std::size_t dimension);

    void linearise(const Loop& loop);

    /// For each interval, by rows: the change of its end, as a matrix on that of its start and on the shared ones.
    [[nodiscard]] const std::vector<double>& transfers() const { return transfers_; }
    /// The rates at the end of each interval.
    [[nodiscard]] const std::vector<double>& endRates() const { return endRates_; }
    /// The Jacobian's diagonal, integrated over the period.
    [[nodiscard]] const State& selfGrowth() const { return selfGrowth_; }
    /// Sets the points of a change, from its shared part and its values at the mesh.
    void fillIn(Loop& change, std::span<const double> atMesh, double constant) const;

    /// The Jacobian in the middle of each interval.
    std::vector<Matrix> jacobiansAlong(const Loop& loop);

private:
    static constexpr std::size_t packWidth = laneCount / Loop::degree;
    struct alignas(64) Pack : std::array<double, packWidth> {};
    struct Rows {
        LaneProgram program;
        std::vector<LaneProgram::Row> inputs;
        std::vector<LaneProgram::Row> outputs;
    };
    struct Solve;
    struct Expand;

    static Rows rowsFor(const Tape& derivatives);
    void solveGroup(const Loop& loop, std::size_t first);
    void setUpGroup(const Loop& loop, std::size_t first);
    void eliminate();
    void expandGroup(Loop& change, std::span<const double> atMesh, double constant, std::size_t first) const;

    std::size_t dimension_;
    std::size_t unknowns_; ///< Of an interval: each variable at each of its Radau points.
    std::size_t sources_;  ///< The interval's start, and the shared ones.
    Rows rows_;
    LaneMachine machine_;
    std::vector<Pack> matrix_;    ///< By rows: the unknowns' columns, then the sources'.
    std::vector<Pack> responses_; ///< For each group of intervals: the unknowns, as a matrix on the sources.
    std::vector<double> transfers_;
    std::vector<double> endRates_;
    State selfGrowth_;
};

} // namespace phaselab

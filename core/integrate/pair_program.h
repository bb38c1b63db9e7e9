#pragma once

#include "core/expr/lane_machine.h"
#include "core/integrate/embedded_pair.h"

namespace phaselab {

/// The stages and the error estimate of a pair, round a system's own steps.
struct PairProgram {
    using Row = LaneProgram::Row;

    struct Variable {
        Row value;
        Row absoluteTolerance;
        double relativeTolerance;
        std::vector<Row> slopes; ///< At each stage. The first must be given.
        Row next;
        Row bulge; ///< The term that raises the Hermite cubic to order 4.
    };

    /// The screen, if there is one, is that of a PulseGuard.
    PairProgram(const EmbeddedPair& method, const Tape& field, const Tape* screen,
                std::span<const double> relativeTolerances, bool withBulges);

    /// Of the step that the machine has just tried: |step · λ| for the dominant eigenvalue λ, squared.
    [[nodiscard]] double stiffnessSquared(const LaneMachine& machine, std::size_t lane) const;

    /// For a program that does not compute the bulges.
    [[nodiscard]] double bulgeOf(const LaneMachine& machine, std::size_t variable, std::size_t lane) const;

    const EmbeddedPair& pair;
    LaneProgram program;
    Row time = program.addRow();
    Row step = program.addRow();
    Row errorSquared = program.addRow(); ///< Relative to the tolerance; not finite if a rate was not.
    Row doubt = program.addRow();        ///< The screen's output.
    std::vector<Variable> variables;

private:
    Row addWeightedSlopes(const Variable& variable, const EmbeddedPair::Weights& weights);
    void addErrorOf(const Variable& variable);
    void addScreen(const Tape& screen);

    Row term_ = program.addRow(LaneProgram::Use::Scratch);
    Row sum_ = program.addRow(LaneProgram::Use::Scratch);
    Row size_ = program.addRow(LaneProgram::Use::Scratch);
};

} // namespace phaselab

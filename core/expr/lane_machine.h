#pragma once

#include "core/expr/machine_code.h"

namespace phaselab {

/// Runs a program. Each lane gets what Evaluator<double> would give: to the bit in arithmetic, and to a few units in
/// the last place in powers and transcendental functions.
class LaneMachine {
public:
    LaneMachine(const LaneProgram& program, LanePath path);

    Lanes& operator[](LaneProgram::Row row) { return rows_[row]; }
    const Lanes& operator[](LaneProgram::Row row) const { return rows_[row]; }

    /// On the first `width` lanes, and on the rest of the last SIMD register.
    void run(std::size_t width) {
        Lanes* rows = rows_.data();
        for (const Call& call : calls_)
            call.kernel(rows[call.out], rows[call.a], rows[call.b], rows[call.c], width);
    }

private:
    struct Call {
        LaneKernel kernel;
        LaneProgram::Row out, a, b, c;
    };

    bool compile(const LaneProgram& program, std::span<const LiveStep> steps, InstructionSet set);
    void interpret(std::span<const LiveStep> steps, InstructionSet set);

    std::vector<Lanes> rows_;
    std::vector<Call> calls_;
    MachineCode code_;
};

} // namespace phaselab

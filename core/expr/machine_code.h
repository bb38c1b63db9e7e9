#pragma once

#include "core/expr/lane_kernels.h"
#include "core/expr/lane_program.h"

#include <memory>

namespace phaselab {

/// Generated functions. Each takes the machine's first row for all its operands.
struct MachineCode {
    std::vector<LaneKernel> kernels;
    std::shared_ptr<const std::byte> memory;
};

constexpr bool hasMachineCode(Op op) {
    return isArithmetic(op) || op == Op::Negate || op == Op::Abs || op == Op::Sqrt || op == Op::Min || op == Op::Max;
}

/// One AVX function for each run of steps, which keeps intermediate values in registers. There are none without
/// AsmJit, or if the system refuses executable memory.
///
/// The code holds only these operations and the offsets of rows. No number or text of the model is written into it.
MachineCode assemble(const LaneProgram& program, std::span<const std::span<const LiveStep>> runs, InstructionSet set);

} // namespace phaselab

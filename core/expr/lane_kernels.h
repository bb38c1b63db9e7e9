#pragma once

#include "core/expr/operations.h"
#include "core/numeric/instruction_set.h"
#include "core/numeric/lanes.h"

namespace phaselab {

/// One step of a tape on the first `width` lanes. `out` may be one of the operands.
using LaneKernel = void (*)(Lanes& out, const Lanes& a, const Lanes& b, const Lanes& c, std::size_t width);

LaneKernel laneKernel(Op op, InstructionSet set);

/// a · b + c
LaneKernel productSumKernel(InstructionSet set);

constexpr bool isArithmetic(Op op) {
    return op >= Op::Add && op <= Op::Divide;
}

enum class Side { Left, Right };

/// Two arithmetic steps in one pass, each rounded by itself: `first` on a and b, then `second` on that and c, with
/// the first's result on the given side.
LaneKernel fusedKernel(Op first, Op second, Side side, InstructionSet set);

} // namespace phaselab

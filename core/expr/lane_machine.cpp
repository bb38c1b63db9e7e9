#include "core/expr/lane_machine.h"

namespace phaselab {
namespace {

/// Whether the second takes the first's result as one operand, and nothing else needs it.
bool canFuse(const LiveStep& first, const LiveStep& second) {
    return !first.isProductSum() && !second.isProductSum() && isArithmetic(first.op) && isArithmetic(second.op) &&
           (second.a == first.out) != (second.b == first.out) && second.lastUse[second.a == first.out ? 0 : 1];
}

} // namespace

LaneMachine::LaneMachine(const LaneProgram& program, LanePath path) : rows_(program.rows().size()) {
    for (std::size_t row = 0; row < rows_.size(); ++row)
        rows_[row].fill(program.rows()[row].value);
    const std::vector<LiveStep> steps = liveSteps(program);
    if (path < LanePath::Avx2Code || !compile(program, steps, instructionSetOf(path)))
        interpret(steps, instructionSetOf(path));
}

bool LaneMachine::compile(const LaneProgram& program, std::span<const LiveStep> steps, InstructionSet set) {
    std::vector<std::span<const LiveStep>> runs;
    std::vector<Call> calls;
    for (std::size_t first = 0, end = 1; first < steps.size(); first = end++) {
        if (const LiveStep& step = steps[first]; !hasMachineCode(step.op)) {
            calls.push_back({laneKernel(step.op, set), step.out, step.a, step.b, step.c});
            continue;
        }
        while (end < steps.size() && hasMachineCode(steps[end].op))
            ++end;
        runs.push_back(steps.subspan(first, end - first));
        calls.emplace_back();
    }
    code_ = assemble(program, runs, set);
    if (code_.kernels.size() != runs.size())
        return false;
    auto kernel = code_.kernels.begin();
    for (Call& call : calls)
        if (call.kernel == nullptr)
            call.kernel = *kernel++;
    calls_ = std::move(calls);
    return true;
}

void LaneMachine::interpret(std::span<const LiveStep> steps, InstructionSet set) {
    for (std::size_t k = 0; k < steps.size(); ++k) {
        const LiveStep& step = steps[k];
        if (k + 1 == steps.size() || !canFuse(step, steps[k + 1])) {
            calls_.push_back({step.isProductSum() ? productSumKernel(set) : laneKernel(step.op, set), step.out, step.a,
                              step.b, step.c});
            continue;
        }
        const LiveStep& next = steps[++k];
        const Side side = next.a == step.out ? Side::Left : Side::Right;
        calls_.push_back(
            {fusedKernel(step.op, next.op, side, set), next.out, step.a, step.b, side == Side::Left ? next.b : next.a});
    }
}

} // namespace phaselab

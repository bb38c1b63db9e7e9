#include "core/integrate/dopri5_program.h"

#include "core/base/mapped.h"

namespace phaselab {
namespace {

using Weights = std::array<double, 7>;

constexpr Weights stageTimes{0, 1.0 / 5, 3.0 / 10, 4.0 / 5, 8.0 / 9, 1, 1};
constexpr std::array<Weights, 7> stageWeights{{
    {},
    {1.0 / 5},
    {3.0 / 40, 9.0 / 40},
    {44.0 / 45, -56.0 / 15, 32.0 / 9},
    {19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729},
    {9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656},
    {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84},
}};
constexpr Weights errorWeights{71.0 / 57600, 0, -71.0 / 16695, 71.0 / 1920, -17253.0 / 339200, 22.0 / 525, -1.0 / 40};
constexpr Weights bulgeWeights{-12715105075.0 / 11282082432,  0,
                               87487479700.0 / 32700410799,   -10690763975.0 / 1880347072,
                               701980252875.0 / 199316789632, -1453857185.0 / 822651844,
                               69997945.0 / 29380423};

} // namespace

Dopri5Program::Dopri5Program(const Tape& field, std::span<const double> relativeTolerances, bool withBulges) {
    for (const double tolerance : relativeTolerances) {
        Variable& one = variables.emplace_back(Variable{program.addRow(), program.addRow(), tolerance});
        std::ranges::generate(one.slopes, [&] { return program.addRow(); });
        one.next = program.addRow();
        one.bulge = program.addRow();
    }
    std::vector<Row> inputs = mapped(variables, [](const Variable& one) { return one.next; });
    inputs.push_back(program.addRow(LaneProgram::Use::Scratch));
    for (std::size_t stage = 1; stage < stageTimes.size(); ++stage) {
        for (const Variable& one : variables)
            program.addProduct(one.next, addWeightedSlopes(one, stageWeights[stage]), step, one.value);
        program.addProduct(inputs.back(), step, program.constant(stageTimes[stage]), time);
        program.add(field, inputs, mapped(variables, [&](const Variable& one) { return one.slopes[stage]; }));
        program.endPass();
    }
    for (const Variable& one : variables) {
        addErrorOf(one);
        if (withBulges)
            program.add(Op::Multiply, one.bulge, addWeightedSlopes(one, bulgeWeights), step);
    }
    program.add(Op::Multiply, errorSquared, errorSquared, program.constant(1 / static_cast<double>(variables.size())));
}

Dopri5Program::Row Dopri5Program::addWeightedSlopes(const Variable& variable, const Weights& weights) {
    program.add(Op::Multiply, sum_, variable.slopes[0], program.constant(weights[0]));
    for (std::size_t stage = 1; stage < weights.size(); ++stage)
        if (weights[stage] != 0)
            program.addProduct(sum_, variable.slopes[stage], program.constant(weights[stage]), sum_);
    return sum_;
}

void Dopri5Program::addErrorOf(const Variable& variable) {
    program.add(Op::Max, size_, program.add(Op::Abs, size_, variable.value),
                program.add(Op::Abs, term_, variable.next));
    program.addProduct(size_, size_, program.constant(variable.relativeTolerance), variable.absoluteTolerance);
    program.add(Op::Multiply, sum_, addWeightedSlopes(variable, errorWeights), step);
    program.add(Op::Divide, sum_, sum_, size_);
    // This adds zero, unless the new value or the second stage, which has no weight, is not finite.
    program.add(Op::Add, term_, size_, variable.slopes[1]);
    if (&variable == variables.data())
        program.add(Op::Subtract, errorSquared, term_, term_);
    else
        program.addProduct(errorSquared, term_, program.constant(0), errorSquared);
    program.addProduct(errorSquared, sum_, sum_, errorSquared);
}

// The last two stages share their time, so their difference is one step of the power method (volume II, IV.2).
double Dopri5Program::stiffnessSquared(const LaneMachine& machine, std::size_t lane) const {
    double slopeChange = 0;
    double valueChange = 0;
    for (const Variable& one : variables) {
        const auto slope = [&](std::size_t stage) { return machine[one.slopes[stage]][lane]; };
        const double scale =
            machine[one.absoluteTolerance][lane] + one.relativeTolerance * std::abs(machine[one.value][lane]);
        double apart = 0;
        for (std::size_t stage = 0; stage < 6; ++stage)
            apart += (stageWeights[6][stage] - stageWeights[5][stage]) * slope(stage);
        slopeChange += pointwise::square((slope(6) - slope(5)) / scale);
        valueChange += pointwise::square(apart / scale);
    }
    return valueChange > 0 ? slopeChange / valueChange : 0;
}

} // namespace phaselab

#include "core/integrate/pair_program.h"

#include "core/base/mapped.h"

namespace phaselab {

PairProgram::PairProgram(const EmbeddedPair& method, const Tape& field, const Tape* screen,
                         std::span<const double> relativeTolerances, bool withBulges)
    : pair(method) {
    for (const double tolerance : relativeTolerances) {
        Variable& one = variables.emplace_back(Variable{program.addRow(), program.addRow(), tolerance});
        one.slopes.resize(pair.stageTimes.size());
        std::ranges::generate(one.slopes, [&] { return program.addRow(); });
        one.next = program.addRow();
        one.bulge = program.addRow();
    }
    std::vector<Row> inputs = mapped(variables, [](const Variable& one) { return one.next; });
    inputs.push_back(program.addRow(LaneProgram::Use::Scratch));
    for (std::size_t stage = 1; stage < pair.stageTimes.size(); ++stage) {
        for (const Variable& one : variables)
            program.addProduct(one.next, addWeightedSlopes(one, pair.stageWeights[stage]), step, one.value);
        program.addProduct(inputs.back(), step, program.constant(pair.stageTimes[stage]), time);
        program.add(field, inputs, mapped(variables, [&](const Variable& one) { return one.slopes[stage]; }));
        program.endPass();
    }
    for (const Variable& one : variables) {
        addErrorOf(one);
        if (withBulges)
            program.add(Op::Multiply, one.bulge, addWeightedSlopes(one, pair.bulgeWeights), step);
    }
    program.add(Op::Multiply, errorSquared, errorSquared, program.constant(1 / static_cast<double>(variables.size())));
    if (screen != nullptr)
        addScreen(*screen);
}

void PairProgram::addScreen(const Tape& screen) {
    const std::size_t dimension = variables.size();
    std::vector<Row> inputs(4 * dimension);
    for (std::size_t i = 0; i < dimension; ++i) {
        inputs[i] = variables[i].value;
        inputs[dimension + i] = variables[i].slopes.front();
        inputs[2 * dimension + i] = variables[i].next;
        inputs[3 * dimension + i] = variables[i].slopes.back();
    }
    inputs.insert(inputs.end(), {time, step});
    program.add(screen, inputs, {&doubt, 1});
}

double PairProgram::bulgeOf(const LaneMachine& machine, std::size_t variable, std::size_t lane) const {
    double sum = 0;
    for (std::size_t stage = 0; stage < pair.bulgeWeights.size(); ++stage)
        sum += pair.bulgeWeights[stage] * machine[variables[variable].slopes[stage]][lane];
    return sum * machine[step][lane];
}

PairProgram::Row PairProgram::addWeightedSlopes(const Variable& variable, const EmbeddedPair::Weights& weights) {
    program.add(Op::Multiply, sum_, variable.slopes[0], program.constant(weights[0]));
    for (std::size_t stage = 1; stage < weights.size(); ++stage)
        if (weights[stage] != 0)
            program.addProduct(sum_, variable.slopes[stage], program.constant(weights[stage]), sum_);
    return sum_;
}

void PairProgram::addErrorOf(const Variable& variable) {
    program.add(Op::Max, size_, program.add(Op::Abs, size_, variable.value),
                program.add(Op::Abs, term_, variable.next));
    program.addProduct(size_, size_, program.constant(variable.relativeTolerance), variable.absoluteTolerance);
    program.add(Op::Multiply, sum_, addWeightedSlopes(variable, pair.errorWeights), step);
    program.add(Op::Divide, sum_, sum_, size_);
    // This adds zero, unless the new value or the second stage, which has no weight, is not finite.
    program.add(Op::Add, term_, size_, variable.slopes[1]);
    if (&variable == variables.data())
        program.add(Op::Subtract, errorSquared, term_, term_);
    else
        program.addProduct(errorSquared, term_, program.constant(0), errorSquared);
    program.addProduct(errorSquared, sum_, sum_, errorSquared);
}

// Two stages share their time, so their difference is one step of the power method (volume II, IV.2).
double PairProgram::stiffnessSquared(const LaneMachine& machine, std::size_t lane) const {
    double slopeChange = 0;
    double valueChange = 0;
    for (const Variable& one : variables) {
        const auto slope = [&](std::size_t stage) { return machine[one.slopes[stage]][lane]; };
        const double scale =
            machine[one.absoluteTolerance][lane] + one.relativeTolerance * std::abs(machine[one.value][lane]);
        double apart = 0;
        for (std::size_t stage = 0; stage < pair.endStage; ++stage)
            apart -= pair.stageWeights[pair.endStage][stage] * slope(stage);
        for (std::size_t stage = 0; const double weight : pair.stageWeights.back())
            apart += weight * slope(stage++);
        slopeChange += pointwise::square((slope(one.slopes.size() - 1) - slope(pair.endStage)) / scale);
        valueChange += pointwise::square(apart / scale);
    }
    return valueChange > 0 ? slopeChange / valueChange : 0;
}

} // namespace phaselab

#include "core/expr/lane_program.h"

#include <bit>
#include <ranges>

namespace phaselab {
namespace {

/// Only then does a product with the reciprocal round as the quotient does.
bool isPowerOfTwo(double value) {
    int exponent = 0;
    return std::abs(std::frexp(value, &exponent)) == 0.5 && std::isnormal(1 / value);
}

bool isSmallWholeExponent(double value) {
    return value == std::floor(value) && value != 0 && value != 1 && std::abs(value) <= 16;
}

} // namespace

LaneProgram::Row LaneProgram::addRow(Use use) {
    rows_.push_back({use});
    return static_cast<Row>(rows_.size() - 1);
}

LaneProgram::Row LaneProgram::constant(double value) {
    const auto [known, isNew] = constants_.try_emplace(std::bit_cast<std::uint64_t>(value), rows_.size());
    if (isNew)
        rows_.push_back({Use::Constant, value});
    return known->second;
}

LaneProgram::Row LaneProgram::add(Op op, Row out, Row a, Row b, Row c) {
    const double second = rows_[b].use == Use::Constant ? rows_[b].value : notANumber;
    if (op == Op::Square)
        return add(Op::Multiply, out, a, a);
    if (op == Op::Divide && isPowerOfTwo(second))
        return add(Op::Multiply, out, a, constant(1 / second));
    if (op == Op::Power && second != std::floor(second) && isSmallWholeExponent(2 * second))
        return add(Op::Power, out, add(Op::Sqrt, squareRoot, a), constant(2 * second));
    if (op == Op::Power && isSmallWholeExponent(second))
        addWholePower(out, a, static_cast<int>(second));
    else
        passes_.back().push_back({op, out, a, b, c});
    return out;
}

// By squaring and multiplying.
void LaneProgram::addWholePower(Row out, Row base, int exponent) {
    const auto size = static_cast<unsigned>(std::abs(exponent));
    Row power = base;
    for (unsigned bit = std::bit_floor(size) / 2; bit > 0; bit /= 2) {
        power = add(Op::Multiply, partialPower, power, power);
        if ((size & bit) != 0)
            add(Op::Multiply, power, power, base);
    }
    if (exponent < 0)
        passes_.back().push_back({Op::Divide, out, constant(1), power});
    passes_.back().back().out = out;
}

void LaneProgram::add(const Tape& tape, std::span<const Row> inputs, std::span<const Row> outputs) {
    std::vector<Row> rowOf(inputs.begin(), inputs.end());
    for (const Tape::Constant& one : tape.constants)
        rowOf.push_back(constant(one.value));
    const std::size_t fixed = rowOf.size();
    while (fixed + tapeScratch_.size() < tape.slotCount)
        tapeScratch_.push_back(addRow(Use::Scratch));
    rowOf.insert(rowOf.end(), tapeScratch_.begin(), tapeScratch_.end());
    for (std::size_t k = 0; k < outputs.size(); ++k)
        if (tape.outputs[k] >= fixed)
            rowOf[tape.outputs[k]] = outputs[k];

    for (const auto& [op, out, a, b, c] : tape.steps)
        add(op, rowOf[out], rowOf[a], operandCount(op) > 1 ? rowOf[b] : unused,
            operandCount(op) > 2 ? rowOf[c] : unused);
    for (std::size_t k = 0; k < outputs.size(); ++k)
        if (rowOf[tape.outputs[k]] != outputs[k])
            add(Op::Multiply, outputs[k], rowOf[tape.outputs[k]], constant(1));
}

std::vector<LiveStep> liveSteps(const LaneProgram& program) {
    auto live = mapped(program.rows(), [](LaneProgram::RowInfo row) { return row.use != LaneProgram::Use::Scratch; });
    std::vector<LiveStep> steps;
    for (const LaneProgram::Pass& pass : std::views::reverse(program.passes())) {
        const std::size_t later = steps.size();
        for (const Tape::Step& step : std::views::reverse(pass)) {
            if (!live[step.out])
                continue;
            live[step.out] = false;
            steps.push_back({step, {!live[step.a], !live[step.b], !live[step.c]}, steps.size() == later});
            live[step.a] = live[step.b] = live[step.c] = true;
        }
    }
    std::ranges::reverse(steps);
    return steps;
}

} // namespace phaselab

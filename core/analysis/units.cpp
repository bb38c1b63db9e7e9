#include "core/analysis/units.h"

#include "core/base/mapped.h"
#include "core/numeric/linear_algebra.h"

namespace phaselab {
namespace {

constexpr std::size_t mostVariables = 200;
constexpr std::size_t mostParts = 20'000;

/// The logarithm of an expression's size, as a function of those of the variables and of the rate.
struct Magnitude {
    double offset = 0;
    std::map<std::size_t, double> powers;
};

Magnitude combined(const Magnitude& a, double ofA, const Magnitude& b = {}, double ofB = 0) {
    Magnitude sum{ofA * a.offset + ofB * b.offset};
    for (const auto& [unknown, power] : a.powers)
        sum.powers[unknown] += ofA * power;
    for (const auto& [unknown, power] : b.powers)
        sum.powers[unknown] += ofB * power;
    return sum;
}

class Balance {
public:
    explicit Balance(std::size_t unknowns) : normal_(unknowns), rightSide_(unknowns) {}

    void wantZero(const Magnitude& magnitude, double weight = 1) {
        for (const auto& [row, power] : magnitude.powers) {
            rightSide_[row] -= weight * power * magnitude.offset;
            for (const auto& [column, other] : magnitude.powers)
                normal_(row, column) += weight * power * other;
        }
    }

    void addTermsOf(const Rates& system, std::span<const Node> parts) {
        for (const Node part : parts)
            add(system, part);
        for (std::size_t i = 0; i < system.dimension(); ++i)
            if (system.rates[i] != Graph::zero)
                wantZero(combined(sizes_[system.rates[i]], 1, {0, {{i, 1}, {system.dimension(), 1}}}, -1));
    }

    [[nodiscard]] State logarithms() const { return solve(normal_, rightSide_).value_or(State(rightSide_.size())); }

private:
    void add(const Rates& system, Node part) {
        const auto [op, operands, number] = system.graph[part];
        const auto isConstant = [&](Node operand) { return constants_.contains(operand); };
        if (op == Op::Input) {
            sizes_[part].powers[number] = number == system.timeInput() ? -1 : 1;
        } else if (std::ranges::all_of(system.graph[part].used(), isConstant)) {
            const double value = constants_[part] =
                operandCount(op) == 0
                    ? constantValue(system.graph, part)
                    : applyOperation(op, constants_[operands[0]], constants_[operands[1]], constants_[operands[2]]);
            sizes_[part].offset = std::isnormal(value) ? std::log(std::abs(value)) : 0;
        } else {
            sizes_[part] = sizeOf(op, operands);
        }
    }

    Magnitude alike(Node a, Node b) {
        if (a == Graph::zero || b == Graph::zero)
            return sizes_[a == Graph::zero ? b : a];
        wantZero(combined(sizes_[a], 1, sizes_[b], -1));
        return combined(sizes_[a], 0.5, sizes_[b], 0.5);
    }

    Magnitude sizeOf(Op op, const std::array<Node, 3>& operands) {
        const auto [a, b, c] = operands;
        switch (op) {
        case Op::Add:
        case Op::Subtract:
        case Op::Min:
        case Op::Max: return alike(a, b);
        case Op::Select: return alike(b, c);
        case Op::Less:
        case Op::LessOrEqual: alike(a, b); return {};
        case Op::Multiply: return combined(sizes_[a], 1, sizes_[b], 1);
        case Op::Divide: return combined(sizes_[a], 1, sizes_[b], -1);
        case Op::Negate:
        case Op::Abs: return sizes_[a];
        case Op::Square: return combined(sizes_[a], 2);
        case Op::Sqrt: return combined(sizes_[a], 0.5);
        case Op::Sign: return {};
        case Op::Power:
            if (constants_.contains(b) && std::abs(constants_[b]) < 1e3)
                return combined(sizes_[a], constants_[b]);
            wantZero(sizes_[b]);
            return {};
        default: wantZero(sizes_[operandCount(op) == 1 ? a : b]); return {};
        }
    }

    Matrix normal_;
    State rightSide_;
    std::unordered_map<Node, Magnitude> sizes_;
    std::unordered_map<Node, double> constants_{{Graph::zero, 0}};
};

} // namespace

Box Units::box() const {
    return mapped(sizes, [](double size) { return Range{0, size}; });
}

Box Units::bounds(double padding, std::span<const State> states) const {
    Box held = box();
    for (const State& state : states)
        std::ranges::transform(held, state, held.begin(), &Range::including);
    return mapped(held, [&](Range range) { return range.padded(padding); });
}

Units naturalUnits(const Rates& system, std::span<const State> starts) {
    const std::size_t dimension = system.dimension();
    State started(dimension + 1);
    for (const State& start : starts)
        for (std::size_t i = 0; i < dimension; ++i)
            started[i] = std::max(started[i], std::abs(start[i]));
    State logarithms = mapped(started, [](double size) { return std::isnormal(size) ? std::log(size) : 0; });
    if (const std::vector<Node> parts = system.graph.partsOf(system.rates);
        dimension <= mostVariables && parts.size() <= mostParts) {
        Balance balance(dimension + 1);
        balance.addTermsOf(system, parts);
        for (std::size_t i = 0; i <= dimension; ++i)
            balance.wantZero({-logarithms[i], {{i, 1}}}, std::isnormal(started[i]) ? 1e-4 : 1e-8);
        logarithms = balance.logarithms();
    }
    State sizes = mapped(logarithms, [](double one) { return std::exp(std::clamp(one, -200.0, 200.0)); });
    const double rate = sizes.back();
    sizes.pop_back();
    return {sizes, sizes, rate, rate};
}

} // namespace phaselab

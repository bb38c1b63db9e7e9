#include "core/expr/quick_enclosure.h"

#include <numbers>

namespace phaselab {
namespace {

/// The hull of a function's values at some points, and of their rounding errors.
Interval through(std::initializer_list<double> values, Regularity regularity) {
    if (std::ranges::any_of(values, [](double value) { return std::isnan(value); }))
        return {-infinity, infinity, Regularity::Partial};
    const auto [low, high] = std::minmax(values);
    return {low * (low < 0 ? 1 + epsilon : 1 - epsilon), high * (high < 0 ? 1 - epsilon : 1 + epsilon), regularity};
}

Interval monotone(Op op, Interval a) {
    return through({applyOperation(op, a.low, 0.0, 0.0), applyOperation(op, a.high, 0.0, 0.0)}, a.regularity);
}

Interval wave(Op op, Interval a) {
    const auto holds = [&](double turns) {
        return std::floor(a.high / (2 * std::numbers::pi) - turns) >= a.low / (2 * std::numbers::pi) - turns;
    };
    const double crest = op == Op::Sin ? 0.25 : 0;
    const Interval ends = monotone(op, a);
    return {holds(crest + 0.5) ? -1 : ends.low, holds(crest) ? 1 : ends.high, a.regularity};
}

} // namespace

Interval applyQuickly(Op op, Interval a, Interval b, Interval c) {
    if (a.isEmpty())
        return a;
    switch (op) {
    case Op::Exp:
    case Op::Atan:
    case Op::Sinh:
    case Op::Tanh:
    case Op::Asinh:
    case Op::Erf:
    case Op::Erfc: return monotone(op, a);
    case Op::Cosh: return monotone(op, abs(a));
    case Op::Sin:
    case Op::Cos: return wave(op, a);
    case Op::Log: return a.low > 0 ? monotone(op, a) : log(a);
    case Op::Power:
        if (a.low <= 0 || b.isEmpty())
            return pow(a, b);
        return through(
            {std::pow(a.low, b.low), std::pow(a.low, b.high), std::pow(a.high, b.low), std::pow(a.high, b.high)},
            std::min(a.regularity, b.regularity));
    default: break;
    }
    if (!lacksEnclosure(op) || b.width() > 1)
        return applyOperation(op, a, b, c);
    const auto at = [&](double x) { return applyOperation(op, a.middle(), x, 0.0); };
    return through({at(b.low), at(b.middle()), at(b.high)}, b.regularity);
}

template class Evaluator<Interval, applyQuickly>;

} // namespace phaselab

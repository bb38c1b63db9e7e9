#include "core/expr/wide.h"

#include <numbers>

namespace phaselab {
namespace {

double scaled(double fraction, double exponent) {
    return exponent == 0 ? fraction : std::ldexp(fraction, static_cast<int>(std::clamp(exponent, -5000.0, 5000.0)));
}

Wide power(Wide base, double exponent) {
    const double plain = std::pow(base.narrow(), exponent);
    if (base.sign() == 0 || (std::isnormal(plain) && std::isnormal(base.narrow())))
        return Wide(plain);
    return Wide(std::pow(base.sign(), exponent)) * Wide::exponential(exponent * base.logOfSize());
}

/// The slope at 0 of the functions that vanish there, which near 0 are that slope times their argument.
std::optional<double> slopeAtZero(Op op) {
    switch (op) {
    case Op::Sin:
    case Op::Tan:
    case Op::Asin:
    case Op::Atan:
    case Op::Sinh:
    case Op::Tanh:
    case Op::Asinh:
    case Op::Atanh: return 1;
    case Op::Erf: return 2 * std::numbers::inv_sqrtpi;
    default: return std::nullopt;
    }
}

} // namespace

Wide applyWidely(Op op, Wide a, Wide b, Wide c) {
    switch (op) {
    case Op::Negate: return -a;
    case Op::Add: return a + b;
    case Op::Subtract: return a - b;
    case Op::Multiply: return a * b;
    case Op::Divide: return a / b;
    case Op::Square: return a * a;
    case Op::Sqrt: return power(a, 0.5);
    case Op::Power: return power(a, b.narrow());
    case Op::Exp: return Wide::exponential(a.narrow());
    case Op::Log: return Wide(a.sign() < 0 ? notANumber : a.logOfSize());
    case Op::Abs: return a * Wide(a.sign());
    case Op::Sign: return Wide(a.sign());
    case Op::Less:
    case Op::LessOrEqual: return Wide(applyOperation(op, (a - b).sign(), 0.0, 0.0));
    case Op::Min:
    case Op::Max: return std::isnan((a - b).sign()) ? a - b : ((a - b).sign() < 0) == (op == Op::Min) ? a : b;
    case Op::Select: return std::isnan(a.sign()) ? a : a.sign() != 0 ? b : c;
    default: break;
    }
    if (const auto slope = slopeAtZero(op); slope && std::abs(a.narrow()) < epsilon)
        return Wide(*slope) * a;
    return Wide(applyOperation(op, a.narrow(), b.narrow(), c.narrow()));
}

Wide::Wide(double value, double powerOfTwo) : fraction_(value), exponent_(powerOfTwo) {
    // Between these sizes no product of two fractions leaves the doubles.
    if (const double size = std::abs(value); size > 0x1p-300 && size < 0x1p300)
        return;
    int shift = 0;
    fraction_ = std::frexp(value, &shift);
    exponent_ = std::isnormal(fraction_) ? exponent_ + shift : 0;
}

Wide Wide::exponential(double logarithm) {
    if (!(std::abs(logarithm) > 200) || std::isinf(logarithm))
        return Wide(std::exp(logarithm));
    const double twos = logarithm / std::numbers::ln2;
    return Wide(std::exp2(twos - std::floor(twos)), std::floor(twos));
}

double Wide::narrow() const {
    return scaled(fraction_, exponent_);
}

double Wide::logOfSize() const {
    return std::log(std::abs(fraction_)) + exponent_ * std::numbers::ln2;
}

Wide Wide::operator+(Wide other) const {
    if (fraction_ == 0 || other.fraction_ == 0)
        return fraction_ == 0 ? other : *this;
    const double common = std::max(exponent_, other.exponent_);
    return Wide(scaled(fraction_, exponent_ - common) + scaled(other.fraction_, other.exponent_ - common), common);
}

template class Evaluator<Wide, applyWidely>;

} // namespace phaselab

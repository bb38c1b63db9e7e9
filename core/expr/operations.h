#pragma once

#include "core/numeric/special_functions.h"

namespace phaselab {

/// Ordered by the number of operands.
enum class Op : std::uint8_t {
    // clang-format off
    Constant, Pi, Input,
    Negate, Square, Sqrt, Exp, Log, Sin, Cos, Tan, Asin, Acos, Atan, Sinh, Cosh, Tanh, Asinh, Acosh, Atanh,
    Erf, Erfc, Abs, Sign, Floor,
    Add, Subtract, Multiply, Divide, Power, Min, Max, Less, LessOrEqual,
    BesselJ, BesselY, BesselI, LogGammaDerivative,
    Select,
    // clang-format on
};

constexpr std::size_t operandCount(Op op) {
    return op < Op::Negate ? 0 : op < Op::Add ? 1 : op < Op::Select ? 2 : 3;
}

/// It has a kink or a jump.
constexpr bool isPiecewise(Op op) {
    return (op >= Op::Abs && op <= Op::Floor) || (op >= Op::Min && op <= Op::LessOrEqual) || op == Op::Select;
}

/// Those of special_functions.h. The first operand is the order.
constexpr bool lacksEnclosure(Op op) {
    return op >= Op::BesselJ && op <= Op::LogGammaDerivative;
}

/// The operations on doubles that the standard library lacks, or that must pass on an undefined operand.
namespace pointwise {

inline double ifDefined(double a, double b, double result) {
    return std::isunordered(a, b) ? notANumber : result;
}
inline double square(double a) {
    return a * a;
}
inline double sign(double a) {
    return a > 0 ? 1 : a < 0 ? -1 : a;
}
inline double min(double a, double b) {
    return ifDefined(a, b, a < b ? a : b);
}
inline double max(double a, double b) {
    return ifDefined(a, b, a < b ? b : a);
}
inline double less(double a, double b) {
    return ifDefined(a, b, a < b ? 1 : 0);
}
inline double lessOrEqual(double a, double b) {
    return ifDefined(a, b, a <= b ? 1 : 0);
}
inline double select(double condition, double a, double b) {
    return ifDefined(condition, 0, condition != 0 ? a : b);
}

} // namespace pointwise

/// The one definition of what each operation computes. Calls `use(f)`, where f takes the operands, as doubles or as
/// intervals. Leaves compute nothing.
template <class Use>
void withOperation(Op op, const Use& use) {
    using namespace pointwise;
    using std::abs, std::floor, std::sqrt, std::pow, std::exp, std::log, std::erf, std::erfc;
    using std::sin, std::cos, std::tan, std::asin, std::acos, std::atan;
    using std::sinh, std::cosh, std::tanh, std::asinh, std::acosh, std::atanh;
    switch (op) {
    case Op::Constant:
    case Op::Pi:
    case Op::Input: return;
    case Op::Negate: return use([](auto a, auto, auto) { return -a; });
    case Op::Square: return use([](auto a, auto, auto) { return square(a); });
    case Op::Sqrt: return use([](auto a, auto, auto) { return sqrt(a); });
    case Op::Exp: return use([](auto a, auto, auto) { return exp(a); });
    case Op::Log: return use([](auto a, auto, auto) { return log(a); });
    case Op::Sin: return use([](auto a, auto, auto) { return sin(a); });
    case Op::Cos: return use([](auto a, auto, auto) { return cos(a); });
    case Op::Tan: return use([](auto a, auto, auto) { return tan(a); });
    case Op::Asin: return use([](auto a, auto, auto) { return asin(a); });
    case Op::Acos: return use([](auto a, auto, auto) { return acos(a); });
    case Op::Atan: return use([](auto a, auto, auto) { return atan(a); });
    case Op::Sinh: return use([](auto a, auto, auto) { return sinh(a); });
    case Op::Cosh: return use([](auto a, auto, auto) { return cosh(a); });
    case Op::Tanh: return use([](auto a, auto, auto) { return tanh(a); });
    case Op::Asinh: return use([](auto a, auto, auto) { return asinh(a); });
    case Op::Acosh: return use([](auto a, auto, auto) { return acosh(a); });
    case Op::Atanh: return use([](auto a, auto, auto) { return atanh(a); });
    case Op::Erf: return use([](auto a, auto, auto) { return erf(a); });
    case Op::Erfc: return use([](auto a, auto, auto) { return erfc(a); });
    case Op::Abs: return use([](auto a, auto, auto) { return abs(a); });
    case Op::Sign: return use([](auto a, auto, auto) { return sign(a); });
    case Op::Floor: return use([](auto a, auto, auto) { return floor(a); });
    case Op::Add: return use([](auto a, auto b, auto) { return a + b; });
    case Op::Subtract: return use([](auto a, auto b, auto) { return a - b; });
    case Op::Multiply: return use([](auto a, auto b, auto) { return a * b; });
    case Op::Divide: return use([](auto a, auto b, auto) { return a / b; });
    case Op::Power: return use([](auto a, auto b, auto) { return pow(a, b); });
    case Op::Min: return use([](auto a, auto b, auto) { return min(a, b); });
    case Op::Max: return use([](auto a, auto b, auto) { return max(a, b); });
    case Op::Less: return use([](auto a, auto b, auto) { return less(a, b); });
    case Op::LessOrEqual: return use([](auto a, auto b, auto) { return lessOrEqual(a, b); });
    case Op::BesselJ: return use([](auto a, auto b, auto) { return besselJ(a, b); });
    case Op::BesselY: return use([](auto a, auto b, auto) { return besselY(a, b); });
    case Op::BesselI: return use([](auto a, auto b, auto) { return besselI(a, b); });
    case Op::LogGammaDerivative: return use([](auto a, auto b, auto) { return logGammaDerivative(a, b); });
    case Op::Select: return use([](auto a, auto b, auto c) { return select(a, b, c); });
    }
}

template <class Number>
Number applyOperation(Op op, Number a, Number b, Number c) {
    Number result{};
    withOperation(op, [&](auto operation) { result = operation(a, b, c); });
    return result;
}

} // namespace phaselab

#pragma once

#include <cstddef>

// SLEEF's functions on rows of numbers, within 3.5 units in the last place. They exist if SLEEF does, on x86-64.
// Each source file is compiled for its instruction set. It must use no inline function of another header, or the linker
// could take that copy for the whole program.
namespace phaselab {

enum class VectorFunction { Exp, Log, Sin, Cos, Tan, Atan, Sinh, Power };

/// The count is rounded up to whole registers. Only a power reads `b`.
void applyWithAvx2(VectorFunction function, double* out, const double* a, const double* b, std::size_t count);
void applyWithAvx512(VectorFunction function, double* out, const double* a, const double* b, std::size_t count);

} // namespace phaselab

// These take the place of MinGW's own, whose sine loses digits for large arguments, and its powers for whole exponents.
#if defined(PHASELAB_SLEEF) && defined(__MINGW32__)
#include <sleef.h>

extern "C" {

double sin(double x) {
    return Sleef_sin_u10(x);
}

double cos(double x) {
    return Sleef_cos_u10(x);
}

/// The compiler calls sincos where both are wanted, and the linker sends that here.
void __wrap_sincos(double x, double* sine, double* cosine) {
    *sine = Sleef_sin_u10(x);
    *cosine = Sleef_cos_u10(x);
}

double tan(double x) {
    return Sleef_tan_u10(x);
}

double pow(double base, double exponent) {
    return Sleef_pow_u10(base, exponent);
}
}
#endif

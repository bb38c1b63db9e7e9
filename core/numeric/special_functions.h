#pragma once

#include "core/numeric/interval.h"

// Functions for which we have no rigorous enclosure. On intervals they say nothing, so nothing is proved of them.
// An order is a whole number.
namespace phaselab {

double besselJ(double order, double x);
double besselY(double order, double x);
double besselI(double order, double x);
/// The derivative of that order of ln|Γ|.
double logGammaDerivative(double order, double x);

inline Interval besselJ(Interval /*order*/, Interval /*x*/) {
    return {-infinity, infinity, Regularity::Partial};
}
inline Interval besselY(Interval order, Interval x) {
    return besselJ(order, x);
}
inline Interval besselI(Interval order, Interval x) {
    return besselJ(order, x);
}
inline Interval logGammaDerivative(Interval order, Interval x) {
    return besselJ(order, x);
}

} // namespace phaselab

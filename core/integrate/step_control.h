#pragma once

#include "core/numeric/interval.h"

namespace phaselab {

/// How the size of the next step is chosen, in routine steps and in others alike.
namespace step_control {

constexpr double safety = 0.88;
constexpr double mostGrowth = 5;
constexpr double mostShrinking = 0.2;

inline double smallest(double time) {
    const double relative = 4 * epsilon * std::abs(time);
    return relative > 1e-290 ? relative : 1e-290;
}

// Dormand–Prince is stable up to |step · λ| = 3.3. Steps that keep near this bound are held by stiffness, not by
// accuracy; the implicit method repays its cost if many of them remain.
constexpr double stiffProduct = 2.4;
constexpr int stiffChecksToSwitch = 4;
constexpr double stepsWorthSwitching = 600;

/// A step that would end just short of the end goes all the way.
inline double fitted(double step, double remaining) {
    return std::abs(step) * 1.01 >= std::abs(remaining) ? remaining : step;
}

} // namespace step_control

} // namespace phaselab

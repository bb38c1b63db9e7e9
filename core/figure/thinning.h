#pragma once

#include "core/figure/panel.h"

namespace phaselab {

/// How many points the figure's curves have.
std::size_t pointCount(const Figure& figure);

/// Drops the stretches of curves that lie wholly under later ink, such as all but the last turns onto a cycle.
/// Then, while more than `mostPoints` are left, it simplifies the rest ever more coarsely, to one point at worst.
void thinForPrint(Figure& figure, std::size_t mostPoints);

} // namespace phaselab

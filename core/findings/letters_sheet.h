#pragma once

#include "core/sheet/sheet.h"
#include "core/study/letter_requests.h"

namespace phaselab {

/// The equilibria in letters, with their conditions and the present value of each.
/// A matrix wider than `widest` ems is given entry by entry.
/// With `focusFirst` the selected equilibrium, or the likeliest to be of interest, leads.
Sheet lettersSheet(Scene& scene, double widest, bool focusFirst = false);

/// The form's name, or else its place in the list.
MathText titleOf(const FormAtPresent& form, std::size_t index);

} // namespace phaselab

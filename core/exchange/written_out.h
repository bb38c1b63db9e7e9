#pragma once

#include "core/model/written.h"

namespace phaselab {

/// The same model with each call of one of its functions replaced by the function's body, and no function left.
/// Throws a Refusal if that is too long.
WrittenModel withoutFunctions(WrittenModel written);

} // namespace phaselab

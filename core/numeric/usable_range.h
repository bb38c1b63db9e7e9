#pragma once

#include "core/base/message.h"
#include "core/numeric/range.h"

#include <optional>

namespace phaselab {

/// Why a range cannot be used, if it cannot.
std::optional<Message> faultOf(Range range);

} // namespace phaselab

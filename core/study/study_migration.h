#pragma once

#include "core/study/json_field.h"

namespace phaselab {

/// A study of format 1, 2 or 3 with the same meaning in format 4. Those formats gave one reading to spellings such as
/// 10,000 and S^2(t), which are now refused or read otherwise; that reading is written out. It checks nothing.
Json inFormatFour(Json study);

} // namespace phaselab

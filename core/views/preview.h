#pragma once

#include "core/views/frame.h"

namespace phaselab {

struct Instant {
    double time = 0;
};

/// What the pointer is over: a start that a click would make, or a time.
using Pointed = std::variant<Start, Instant>;

/// For each of the frame's pictures, the faint orbit of the start, or marks on the orbits at that instant.
std::vector<std::vector<Item>> composePreview(const Frame& frame, const Pointed& pointed);

} // namespace phaselab

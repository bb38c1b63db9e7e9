#pragma once

#include "core/sheet/sheet.h"
#include "core/study/scene.h"

namespace phaselab {

struct ChangedStudy {
    Sheet sheet;           ///< The new system, typeset.
    std::string modelText; ///< With the present values, and the starts, ranges and time carried over where they can be.
};

/// In the substitution, S(E*) stands for that coordinate's closed form, or failing one for its present value.
Expected<ChangedStudy> changeStudy(Scene& scene, std::string substitution);

} // namespace phaselab

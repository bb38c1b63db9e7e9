#pragma once

#include "core/model/model.h"
#include "core/sheet/sheet.h"
#include "core/study/solver.h"

namespace phaselab {

/// The model as it was understood, so that a misreading is seen.
struct SystemSheetRequest {
    using Answer = Sheet;

    ModelPtr model;

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const SystemSheetRequest&) const = default;
};

} // namespace phaselab

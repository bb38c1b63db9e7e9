#pragma once

#include "core/model/written.h"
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

/// Each event's condition, and under it what it does.
void addEvents(Sheet& sheet, const Model& model, const WrittenModel& written);

} // namespace phaselab

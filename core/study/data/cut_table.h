#pragma once

#include "core/study/data/table_cells.h"

namespace phaselab {

/// A table of data cut into cells, before any is understood. It refers to the text.
struct CutTable {
    std::vector<std::string> headings;        ///< All differ. A column without one has its number, as #2.
    std::vector<std::vector<TableCell>> rows; ///< Each has a cell for each heading.
    char separator = ',';
};

/// Skips titles above the headings, a row of units under them, comments, and notes below. Throws a Refusal.
CutTable cutTable(std::string_view text);

/// Empty, NA, a dash or the like.
bool isGap(std::string_view cell);

} // namespace phaselab

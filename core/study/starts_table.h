#pragma once

#include "core/model/model.h"

namespace phaselab {

constexpr std::size_t mostStartsTableBytes = 100'000'000;

struct TabledStarts {
    std::vector<State> states;
    std::vector<std::string> parameters; ///< The keys of those that have a column.
    std::vector<State> values;           ///< Of those parameters, for each start. Empty if there are none.
    std::vector<Diagnostic> warnings;    ///< One for each column that is not used.
};

/// Reads a table with a column for each variable and for any parameters, in any order, under a header that names them.
/// Cells are separated by commas, semicolons, tabs or blanks; lines before the header and empty rows are skipped.
Expected<TabledStarts> readStartsTable(std::string_view text, const Model& model);

} // namespace phaselab

#pragma once

#include "core/model/model.h"

namespace phaselab {

constexpr std::size_t mostStartsTableBytes = 100'000'000;

/// Reads a table with a column for each variable, in any order, under a header that names them.
/// Cells are separated by commas, semicolons, tabs or blanks; lines before the header, empty rows and other columns are
/// skipped.
Expected<std::vector<State>> readStartsTable(std::string_view text, const Model& model);

} // namespace phaselab

#pragma once

#include <iosfwd>
#include <string>
#include <vector>

namespace phaselab {

using TextRow = std::vector<std::string>;

/// Prints the rows with their columns aligned.
void printTable(std::ostream& out, const std::vector<TextRow>& rows);

} // namespace phaselab

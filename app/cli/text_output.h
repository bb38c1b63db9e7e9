#pragma once

#include <iosfwd>
#include <string>
#include <vector>

namespace phaselab {

struct Sheet;

using TextRow = std::vector<std::string>;

/// Prints the rows with their columns aligned.
void printTable(std::ostream& out, const std::vector<TextRow>& rows);

void printSheet(std::ostream& out, const Sheet& sheet, bool latex);

} // namespace phaselab

#pragma once

#include <ostream>
#include <span>

namespace phaselab {

/// As lines of CSV with the shortest exact text, each after `opening`. Many numbers are put into text on all cores.
void writeNumberRows(std::span<const double> numbers, std::size_t width, std::string_view opening, std::ostream& out);

} // namespace phaselab

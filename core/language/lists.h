#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace phaselab {

/// The items of a list, cut at each semicolon or comma outside brackets, except a comma between digits.
std::vector<std::string> splitFormulas(std::string_view text);

/// The items of "2; 3,5" or "2,3.5": every comma separates, unless semicolons do.
std::vector<std::string> splitValues(std::string text);

} // namespace phaselab

#pragma once

#include <string_view>

// Spellings of numbers that mean one thing to one author and another to the next.
namespace phaselab {

/// Whether a comma between these digits may part thousands, as in 10,000 but not in 0,125 or 2,5.
bool mayPartThousands(std::string_view before, std::string_view after);

/// Whether x^exponent/divisor may be a fractional power, as x^1/n and x^3/4 may but x^3/3 and x^2/10 hardly.
bool mayBeFractionalPower(std::string_view exponent, std::string_view divisor);

} // namespace phaselab

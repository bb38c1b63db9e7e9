#pragma once

#include <complex>
#include <optional>
#include <span>
#include <string>
#include <string_view>

// Nothing here depends on the locale.
namespace phaselab {

/// The shortest text that reads back as the same double.
std::string exactText(double value);

/// At most `digits` significant digits, as in 0.0625, 1500 or 2e-9.
std::string roundedText(double value, int digits);

/// "(1, 1.5)", or a bare number for one coordinate.
std::string roundedText(std::span<const double> point, int digits);

/// "0.0625 + 0.428i"
std::string roundedText(std::complex<double> value, int digits);

double rounded(double value, int digits);

/// The number with the fewest digits between `low` and `high`, nearest their middle.
double simplestBetween(double low, double high);

/// A finite number that fills the text. Blanks around it, a decimal comma and a typographic minus are accepted.
std::optional<double> parseNumber(std::string_view text);

std::string_view trimmed(std::string_view text);

} // namespace phaselab

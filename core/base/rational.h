#pragma once

#include <gmpxx.h>

#include <optional>
#include <string>
#include <string_view>

namespace phaselab {

using Rational = mpq_class;

/// The exact value of a literal such as -1.25e-3. Nothing if it is malformed or beyond the range of doubles.
std::optional<Rational> parseDecimal(std::string_view text);

/// The decimal that a finite double is printed as: 1/10 for 0.1.
Rational decimalOf(double value);

double nearestDouble(const Rational& value);

/// A decimal where one is exact, else a fraction. The model language reads both.
std::string exactText(const Rational& value);

/// For people: exact where that is short, as 8/3 is, else to seven digits.
std::string valueText(const Rational& value);

inline bool isInteger(const Rational& value) {
    return value.get_den() == 1;
}

/// The memory that the value needs, which exact arithmetic must keep bounded.
std::size_t bitSize(const Rational& value);

} // namespace phaselab

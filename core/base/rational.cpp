#include "core/base/rational.h"

#include "core/base/number_text.h"
#include "core/base/unicode.h"

#include <cmath>
#include <limits>

namespace phaselab {

std::optional<Rational> parseDecimal(std::string_view text) {
    constexpr std::size_t longestLiteral = 400;
    const auto approximate = parseNumber(text);
    if (!approximate || text.size() > longestLiteral)
        return std::nullopt;
    if (*approximate == 0)
        return Rational(0);

    const std::size_t mark = text.find_first_of("eE");
    long exponent = mark == std::string_view::npos ? 0 : std::lround(parseNumber(text.substr(mark + 1)).value_or(0));
    std::string digits;
    bool inFraction = false;
    for (const char character : text.substr(0, mark)) {
        inFraction = inFraction || character == '.' || character == ',';
        if (isDigit(character)) {
            digits += character;
            exponent -= inFraction ? 1 : 0;
        }
    }
    mpz_class scale;
    mpz_ui_pow_ui(scale.get_mpz_t(), 10, static_cast<unsigned long>(std::abs(exponent)));
    Rational value(mpz_class(digits, 10));
    if (exponent < 0)
        value /= scale;
    else
        value *= scale;
    return *approximate < 0 ? Rational(-value) : value;
}

Rational decimalOf(double value) {
    return parseDecimal(exactText(value)).value_or(0);
}

double nearestDouble(const Rational& value) {
    constexpr std::size_t mantissaBits = std::numeric_limits<double>::digits;
    if (mpz_sizeinbase(value.get_num_mpz_t(), 2) <= mantissaBits &&
        mpz_sizeinbase(value.get_den_mpz_t(), 2) <= mantissaBits)
        return value.get_num().get_d() / value.get_den().get_d();

    // GMP truncates, so the nearest double is that one or the next away from zero.
    const double away = sgn(value) * std::numeric_limits<double>::infinity();
    if (abs(value) > std::numeric_limits<double>::max())
        return away;
    const double inner = value.get_d();
    const double outer = std::nextafter(inner, away);
    if (std::isinf(outer))
        return inner;
    return abs(value - inner) <= abs(outer - value) ? inner : outer;
}

std::string exactText(const Rational& value) {
    const std::string decimal = exactText(nearestDouble(value));
    return parseDecimal(decimal) == value ? decimal : value.get_str();
}

std::string valueText(const Rational& value) {
    constexpr std::size_t longestFraction = 9;
    std::string exact = exactText(value);
    if (exact.find('/') != std::string::npos && exact.size() <= longestFraction)
        return exact;
    const double near = nearestDouble(value);
    return roundedText(near, rounded(near, 12) == near ? 12 : 7);
}

std::size_t bitSize(const Rational& value) {
    return mpz_sizeinbase(value.get_num_mpz_t(), 2) + mpz_sizeinbase(value.get_den_mpz_t(), 2);
}

} // namespace phaselab

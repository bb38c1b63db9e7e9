#include "core/base/number_text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <numeric>

namespace phaselab {
namespace {

template <class... Format>
std::string printed(double value, Format... format) {
    std::array<char, 48> buffer{};
    const auto result = std::to_chars(buffer.data(), buffer.data() + buffer.size(), value + 0.0, format...);
    return {buffer.data(), result.ptr};
}

} // namespace

std::string exactText(double value) {
    return printed(value);
}

double rounded(double value, int digits) {
    const std::string text = printed(value, std::chars_format::scientific, digits - 1);
    std::from_chars(text.data(), text.data() + text.size(), value);
    return value;
}

std::string roundedText(double value, int digits) {
    value = rounded(value, digits);
    const double size = std::abs(value);
    if (size == 0 || !std::isfinite(value) || (size >= 1e-4 && size < 1e6))
        return printed(value, std::chars_format::fixed);
    const std::string text = printed(value, std::chars_format::scientific);
    const std::size_t mark = text.find('e');
    return text.substr(0, mark + 1) + std::to_string(std::stoi(text.substr(mark + 1)));
}

std::string roundedText(std::span<const double> point, int digits) {
    std::string text;
    for (const double value : point)
        text += (text.empty() ? "" : ", ") + roundedText(value, digits);
    return point.size() == 1 ? text : '(' + text + ')';
}

std::string roundedText(std::complex<double> value, int digits) {
    if (value.imag() == 0)
        return roundedText(value.real(), digits);
    if (value.real() == 0)
        return roundedText(value.imag(), digits) + 'i';
    return roundedText(value.real(), digits) + (value.imag() < 0 ? " - " : " + ") +
           roundedText(std::abs(value.imag()), digits) + 'i';
}

double simplestBetween(double low, double high) {
    if (low <= 0 && high >= 0)
        return 0;
    const double middle = std::midpoint(low, high);
    for (int digits = 1; digits < 17; ++digits) {
        const double candidate = rounded(middle, digits);
        if (candidate >= low && candidate <= high)
            return candidate;
    }
    return middle;
}

std::optional<double> parseNumber(std::string_view text) {
    constexpr std::string_view minus = "−";
    double value = 0;
    if (const auto whole = std::from_chars(text.data(), text.data() + text.size(), value);
        whole.ec == std::errc() && whole.ptr == text.data() + text.size() && std::isfinite(value))
        return value;
    std::string plain(trimmed(text));
    for (std::size_t at = 0; (at = plain.find(minus, at)) != std::string::npos;)
        plain.replace(at, minus.size(), 1, '-');
    std::ranges::replace(plain, ',', '.');
    const char* first = plain.data() + (plain.starts_with('+') ? 1 : 0);
    const char* last = plain.data() + plain.size();
    const auto result = std::from_chars(first, last, value);
    if (result.ec != std::errc() || result.ptr != last || !std::isfinite(value))
        return std::nullopt;
    return value;
}

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n";
    const std::size_t first = text.find_first_not_of(blanks);
    if (first == std::string_view::npos)
        return {};
    return text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

} // namespace phaselab

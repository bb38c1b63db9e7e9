#pragma once

#include <string_view>

namespace phaselab {

constexpr bool isAmong(std::u32string_view set, char32_t code) {
    return set.find(code) != std::u32string_view::npos;
}

constexpr bool isAsciiLetter(char32_t code) {
    return (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z');
}

/// Also the pieces of the large brace that a PDF puts before a system.
bool isBlank(char32_t code);

bool isLetter(char32_t code);

/// The letter without the dots above it, and in the ordinary alphabet if it is from one of Unicode's mathematical ones.
struct PlainLetter {
    char32_t code = 0;
    std::size_t dots = 0;
};
PlainLetter plainLetter(char32_t code);

/// How many dots of a derivative a mark that stands by itself is.
std::size_t dotsOf(char32_t mark);

} // namespace phaselab

#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace phaselab {

struct Character {
    char32_t code = 0;
    std::size_t bytes = 1;
};

constexpr char32_t replacementCharacter = 0xFFFD;

constexpr bool isContinuationByte(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

constexpr bool isDigit(char32_t code) {
    return code >= '0' && code <= '9';
}

/// The character that starts at `offset`: 0 past the end, and one byte of U+FFFD where the UTF-8 is malformed.
Character characterAt(std::string_view text, std::size_t offset);
std::size_t characterCount(std::string_view text);
std::string toUtf8(char32_t code);
std::string asciiLowerCase(std::string_view text);
/// With its first letter, if that is of English or French, as a capital.
std::string capitalised(std::string text);

/// At most about `bytes` of the text, with an ellipsis where it was cut.
std::string shortened(std::string_view text, std::size_t bytes);

} // namespace phaselab

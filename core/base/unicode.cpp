#include "core/base/unicode.h"

#include <algorithm>
#include <bit>

namespace phaselab {

Character characterAt(std::string_view text, std::size_t offset) {
    if (offset >= text.size())
        return {};
    const auto lead = static_cast<unsigned char>(text[offset]);
    const auto bytes = static_cast<std::size_t>(std::countl_one(lead));
    if (bytes == 0)
        return {lead, 1};
    if (bytes == 1 || bytes > 4 || offset + bytes > text.size())
        return {replacementCharacter, 1};
    char32_t code = lead & (0x7FU >> bytes);
    for (const char byte : text.substr(offset + 1, bytes - 1)) {
        if (!isContinuationByte(byte))
            return {replacementCharacter, 1};
        code = (code << 6U) | (static_cast<unsigned char>(byte) & 0x3FU);
    }
    const bool valid = code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF) && toUtf8(code).size() == bytes;
    return valid ? Character{code, bytes} : Character{replacementCharacter, 1};
}

std::size_t characterCount(std::string_view text) {
    return text.size() - static_cast<std::size_t>(std::ranges::count_if(text, isContinuationByte));
}

std::string toUtf8(char32_t code) {
    if (code < 0x80)
        return {static_cast<char>(code)};
    const unsigned tail = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    std::string text(1, static_cast<char>((0xFF80U >> tail) | (code >> (6 * tail))));
    for (unsigned left = tail; left-- > 0;)
        text += static_cast<char>(0x80U | ((code >> (6 * left)) & 0x3FU));
    return text;
}

std::string asciiLowerCase(std::string_view text) {
    std::string result(text);
    for (char& letter : result)
        if (letter >= 'A' && letter <= 'Z')
            letter = static_cast<char>(letter - 'A' + 'a');
    return result;
}

std::string capitalised(std::string text) {
    const auto [code, bytes] = characterAt(text, 0);
    const bool isSmall = (code >= 'a' && code <= 'z') || (code >= U'à' && code <= U'ö');
    return isSmall ? text.replace(0, bytes, toUtf8(code - ('a' - 'A'))) : text;
}

std::string shortened(std::string_view text, std::size_t bytes) {
    if (text.size() <= bytes)
        return std::string(text);
    while (bytes > 0 && isContinuationByte(text[bytes]))
        --bytes;
    return std::string(text.substr(0, bytes)) + "…";
}

} // namespace phaselab

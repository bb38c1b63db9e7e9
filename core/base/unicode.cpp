#include "core/base/unicode.h"

#include <algorithm>
#include <bit>

namespace phaselab {
namespace {

bool isUtf8(std::string_view bytes) {
    for (std::size_t at = 0; at < bytes.size();) {
        const Character character = characterAt(bytes, at);
        if (character.code == replacementCharacter && character.bytes == 1)
            return false;
        at += character.bytes;
    }
    return true;
}

std::string fromUtf16(std::string_view bytes, std::endian order) {
    const auto unitAt = [&](std::size_t at) -> char32_t {
        const auto first = static_cast<unsigned char>(bytes[at]);
        const auto second = static_cast<unsigned char>(bytes[at + 1]);
        return order == std::endian::big ? first * 256U + second : second * 256U + first;
    };
    std::string text;
    for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
        char32_t code = unitAt(at);
        if (code >= 0xD800 && code < 0xDC00 && at + 3 < bytes.size()) {
            at += 2;
            code = 0x10000 + ((code & 0x3FFU) << 10U) + (unitAt(at) & 0x3FFU);
        }
        text += toUtf8(code);
    }
    return text;
}

std::string fromWindows1252(std::string_view bytes) {
    constexpr std::u32string_view from0x80 = U"€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ";
    std::string text;
    for (const char byte : bytes) {
        const auto code = static_cast<unsigned char>(byte);
        text += toUtf8(code >= 0x80 && code < 0xA0 ? from0x80[code - 0x80U] : code);
    }
    return text;
}

std::optional<std::endian> utf16Order(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE"))
        return std::endian::little;
    if (bytes.starts_with("\xFE\xFF"))
        return std::endian::big;
    // Without a mark, UTF-16 shows by the zero half of each Latin letter.
    const auto zeros = static_cast<std::size_t>(std::ranges::count(bytes, '\0'));
    if (zeros * 4 <= bytes.size())
        return std::nullopt;
    return bytes.find('\0') % 2 == 1 ? std::endian::little : std::endian::big;
}

std::string withLineFeeds(std::string_view text) {
    std::string result;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] != '\r')
            result += text[at];
        else if (at + 1 == text.size() || text[at + 1] != '\n')
            result += '\n';
    }
    return result;
}

} // namespace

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

std::optional<std::string> decodeText(std::string_view bytes) {
    constexpr std::string_view mark = "\xEF\xBB\xBF";
    const auto order = utf16Order(bytes);
    std::string text = order ? fromUtf16(bytes, *order) : isUtf8(bytes) ? std::string(bytes) : fromWindows1252(bytes);
    if (text.find('\0') != std::string::npos)
        return std::nullopt;
    if (text.starts_with(mark))
        text.erase(0, mark.size());
    return text.find('\r') == std::string::npos ? std::move(text) : withLineFeeds(text);
}

} // namespace phaselab

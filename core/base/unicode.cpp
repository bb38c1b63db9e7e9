#include "core/base/unicode.h"

#include <unicode/unistr.h>

#include <algorithm>

namespace phaselab {

Character characterAt(std::string_view text, std::size_t offset) {
    if (offset >= text.size())
        return {};
    std::size_t end = offset;
    UChar32 code = 0;
    U8_NEXT(text.data(), end, text.size(), code);
    return code < 0 ? Character{replacementCharacter, 1} : Character{static_cast<char32_t>(code), end - offset};
}

std::size_t characterCount(std::string_view text) {
    return text.size() - static_cast<std::size_t>(std::ranges::count_if(text, isContinuationByte));
}

std::string toUtf8(char32_t code) {
    std::string text;
    return icu::UnicodeString(static_cast<UChar32>(code)).toUTF8String(text);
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

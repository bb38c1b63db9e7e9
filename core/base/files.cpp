#include "core/base/files.h"

#include <unicode/ucsdet.h>
#include <unicode/unistr.h>

#include <array>
#include <fstream>

namespace phaselab {

bool isFile(const std::string& path) {
    std::error_code ignored;
    return std::filesystem::is_regular_file(pathOf(path), ignored);
}

std::optional<std::string> decodeText(std::string_view bytes) {
    // ICU weighs evidence, of which a short file has too little: formulas are in no language, and one accent does not
    // convince it of UTF-8.
    std::string sample;
    for (int copy = 0; copy < 4 && sample.size() < 4'000'000; ++copy)
        sample.append(bytes).append(" les equations de la population ");
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUCharsetDetectorPointer detector(ucsdet_open(&status));
    ucsdet_setText(detector.getAlias(), sample.data(), static_cast<int>(sample.size()), &status);
    const UCharsetMatch* match = ucsdet_detect(detector.getAlias(), &status);
    if (match == nullptr)
        return std::nullopt;
    icu::UnicodeString decoded(bytes.data(), static_cast<int>(bytes.size()), ucsdet_getName(match, &status));
    if (decoded.indexOf(u'\0') >= 0)
        return std::nullopt;
    std::string utf8;
    decoded.tempSubString(decoded.charAt(0) == u'\uFEFF' ? 1 : 0).toUTF8String(utf8);
    std::string text;
    for (std::size_t at = 0; at < utf8.size(); ++at)
        if (utf8[at] != '\r' || utf8[at + 1] != '\n')
            text += utf8[at] == '\r' ? '\n' : utf8[at];
    return text;
}

Expected<std::string> readTextFile(const std::string& path, std::size_t mostBytes) {
    std::ifstream file(pathOf(path), std::ios::binary);
    std::string bytes;
    for (std::array<char, 16384> chunk{}; file && bytes.size() <= mostBytes;)
        bytes.append(chunk.data(), static_cast<std::size_t>(file.read(chunk.data(), chunk.size()).gcount()));
    if (bytes.size() > mostBytes)
        return refused(message("the file is larger than the limit of %1 MB", mostBytes / 1'000'000));
    if (!file.eof() && errno == ENOENT)
        return refused(message("cannot read the file: it does not exist"));
    if (!file.eof())
        return refused(message("cannot read the file: %1", std::generic_category().message(errno)));
    auto text = decodeText(bytes);
    if (!text)
        return refused(message("this is not a text file"));
    return std::move(*text);
}

} // namespace phaselab

#pragma once

#include "core/base/diagnostic.h"

#include <filesystem>

namespace phaselab {

/// A file's name is passed as a string in UTF-8. On Windows a path that is made from one directly loses its accents.
inline std::filesystem::path pathOf(std::string_view name) {
    return std::u8string(name.begin(), name.end());
}

/// Not a folder or a device.
bool isFile(const std::string& path);

/// UTF-8 with LF line ends, from any encoding that ICU recognises. Nothing if the bytes are not text.
std::optional<std::string> decodeText(std::string_view bytes);

/// The file, decoded. A file of more than `mostBytes` is refused without being read whole.
Expected<std::string> readTextFile(const std::string& path, std::size_t mostBytes);

} // namespace phaselab

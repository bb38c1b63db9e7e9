#pragma once

#include "core/base/diagnostic.h"

#include <filesystem>

namespace phaselab {

/// UTF-8 with LF line ends, from any encoding that ICU recognises. Nothing if the bytes are not text.
std::optional<std::string> decodeText(std::string_view bytes);

/// The file, decoded. A file of more than `mostBytes` is refused without being read whole.
Expected<std::string> readTextFile(const std::filesystem::path& path, std::size_t mostBytes);

} // namespace phaselab

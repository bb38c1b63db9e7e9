#pragma once

#include "core/base/diagnostic.h"

#include <filesystem>

namespace phaselab {

/// The file as UTF-8 with LF line ends. A file of more than `mostBytes` is refused without being read whole.
Expected<std::string> readTextFile(const std::filesystem::path& path, std::size_t mostBytes);

/// Replaces the file in one step, so that a failure leaves the old one whole.
Expected<void> writeFile(const std::filesystem::path& path, std::string_view bytes);

} // namespace phaselab

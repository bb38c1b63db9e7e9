#pragma once

#include "core/base/diagnostic.h"

// Tells phaselab's own exports, which can be made again, from files that may hold someone's work.
namespace phaselab {

/// Replaces the file in one step, so that a failure leaves the old one whole.
Expected<void> writeFile(const std::string& path, std::string_view bytes);

/// With its dot, in lower case.
std::string suffixOf(const std::string& path);

/// Writes the file. A format with comments gets a last line with a checksum, by which an edit shows later.
Expected<void> writeExport(const std::string& path, std::string bytes);

/// Whether a file is there that is neither empty nor an export as phaselab wrote it.
bool holdsOtherWork(const std::string& path);

} // namespace phaselab

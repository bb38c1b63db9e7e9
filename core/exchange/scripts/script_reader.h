#pragma once

#include "core/exchange/scripts/pieces.h"
#include "core/exchange/translation_text.h"

namespace phaselab {

/// Reads the system that a script gives to its first solver of differential equations, with its values, time and start.
/// It runs nothing. Places are those of the script.
Expected<TranslatedModel> readScript(std::string_view text, script::Tongue tongue);

/// By a function's heading in it.
std::optional<script::Tongue> tongueOf(std::string_view text);

} // namespace phaselab

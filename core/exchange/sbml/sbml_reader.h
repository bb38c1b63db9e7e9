#pragma once

#include "core/exchange/translation_text.h"

namespace phaselab {

/// The differential equations of an SBML model's reactions and rules. It opens no other file. Places are those of the
/// text.
Expected<TranslatedModel> readSbml(std::string_view text);

} // namespace phaselab

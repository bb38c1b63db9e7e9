#pragma once

#include "core/exchange/ode_names.h"
#include "core/exchange/ode_reader.h"
#include "core/exchange/translation_text.h"

// What an .ode file's @ lines become.
namespace phaselab {

/// Refuses a method that makes the equations a map.
void addTimeAndMethod(const OdeFile& file, TranslatedText& text, OdeWarnings& warnings);

/// `outputs` gives our spelling of each aux label.
void addView(const OdeFile& file, const OdeNames& names, const std::map<std::string, std::string>& outputs,
             TranslatedText& text, OdeImport& import);

} // namespace phaselab

#pragma once

#include "core/exchange/translation_text.h"
#include "core/exchange/xppaut/ode_names.h"
#include "core/exchange/xppaut/ode_reader.h"

// What an .ode file's @ lines become.
namespace phaselab {

/// XPPAUT takes a method whose first letter it does not know for the discrete one.
bool isMap(const OdeFile& file);

void addTimeAndMethod(const OdeFile& file, TranslatedText& text, OdeWarnings& warnings);

/// `outputs` gives our spelling of each aux label.
void addView(const OdeFile& file, const OdeNames& names, const std::map<std::string, std::string>& outputs,
             TranslatedText& text, OdeImport& import);

} // namespace phaselab

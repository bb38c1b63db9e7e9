#pragma once

#include "core/exchange/xppaut/ode_formula.h"

namespace phaselab {

/// In lower case. Our events change only variables, so these become variables.
std::set<std::string> parametersMovedByEvents(const OdeFile& file, const OdeNames& names);

/// The `when` statement for a `global` line. Nothing if it changes nothing.
std::optional<std::string> eventLine(const OdeFile::Statement& event, double firstTime, const OdeNames& names,
                                     OdeFormulas& formulas, OdeWarnings& warnings);

} // namespace phaselab

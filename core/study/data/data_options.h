#pragma once

#include "core/study/option_words.h"
#include "core/study/study.h"

namespace phaselab {

inline const Option freeOption{"--free", "a,b,x", "The parameters to fit, and the variables whose starts are fitted"};

/// Those options, and the ones that give a table and say how to read it.
std::vector<Option> withDataOptions(std::vector<Option> own);

/// Throws BadInput.
void applyDataOptions(Study& study, const OptionWords& words);

} // namespace phaselab

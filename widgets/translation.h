#pragma once

#include "core/study/figure_spec.h"

namespace phaselab {

/// For the sentences of figures and reports. It needs no application object, and any thread may use it.
Translator translatorFor(Language language);

} // namespace phaselab

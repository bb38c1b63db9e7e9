#pragma once

#include "core/study/figure_spec.h"

namespace phaselab {

/// For core's messages and the library's notes. It needs no application object, and any thread may use it.
Translator translatorFor(Language language);

/// For the words and numbers of figures and reports, while the result lives.
[[nodiscard]] Translation translationFor(const PrintStyle& style);

/// French if the user's system prefers it to English.
Language systemLanguage();

/// For widgets made from now on, and for messages outside any Translation. It needs an application object.
void setWindowLanguage(Language language);
Language windowLanguage();

} // namespace phaselab

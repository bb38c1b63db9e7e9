#pragma once

#include "core/model/scope.h"

namespace phaselab {

/// Equal but for case, or, in a longer word, for one letter.
bool isSlipFor(std::string_view typed, std::string_view meant);

/// The references of the expression that neither the scope nor the arguments explain.
std::vector<syntax::Reference> unknownNames(const Scope& scope, const syntax::Expression& expression,
                                            std::span<const syntax::Name> arguments = {});

/// Why the name is refused, with what was likely meant. `text` is what the reference's span points into.
Diagnostic explainUnknown(const Scope& scope, const syntax::Reference& reference, std::string_view text);

/// Fixes that declare the first of the names, or all of them, as parameters at the end of `text`. Where some look like
/// products of letters, as rx does, one fix reads them so. What resembles anything but a number is left out.
std::vector<Fix> sliderFixes(const Scope& scope, std::vector<syntax::Reference> unknown, std::string_view text);

} // namespace phaselab

#pragma once

#include "core/base/diagnostic.h"

namespace phaselab {

struct ExpandedText {
    std::string text;
    std::vector<Span> origins; ///< Of each byte: itself in the source, or the whole use of a macro with its arguments.

    [[nodiscard]] Span originOf(Span span) const;
};

bool definesMacros(std::string_view text);

/// Without the definitions of \newcommand, \def and their kin, and with each use written out as TeX would.
/// Throws a Refusal at a macro that grows past the limit on a model's size.
ExpandedText withMacrosExpanded(std::string_view text);

/// A fix to a part of a macro's use would replace all of it.
Diagnostic withoutFixesInMacros(Diagnostic diagnostic, std::string_view text);

} // namespace phaselab

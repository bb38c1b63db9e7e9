#pragma once

#include "core/base/diagnostic.h"

namespace phaselab {

struct DocumentSystem {
    std::size_t line = 1;
    std::vector<std::string> variables; ///< None if its equations are refused as they stand.
    /// The equations, and the definitions that follow them. Parameters get no value: a document often gives several.
    std::string text;
};

/// Whether it has a preamble, sections, or sentences between its formulas, and so is more than a model's text.
bool isLatexDocument(std::string_view text);

/// In the document's order, each once.
Expected<std::vector<DocumentSystem>> systemsOfDocument(std::string_view document);

} // namespace phaselab

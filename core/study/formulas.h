#pragma once

#include "core/language/lists.h"
#include "core/study/study.h"

namespace phaselab {

/// All the study's formulas outside its model's text.
std::vector<std::string*> formulasOf(Study& study);

/// "x = 2" as its two sides. Nothing if the text has no single "=".
std::optional<std::pair<std::string, std::string>> splitEquation(std::string_view text);

/// A place where a formula asks for a coordinate of an equilibrium, as S(E*) does.
struct EquilibriumReference {
    Span whole;
    Span name;
    std::size_t variable = 0;
    std::string key; ///< Of the equilibrium's name.
};

/// A variable followed by a bracket that holds one name, which is not one of the model's own. The last comes
/// first, so that replacing one leaves the places of the rest.
std::vector<EquilibriumReference> equilibriumReferences(const Model& model, std::string_view text);

/// Renames an equilibrium, also in every formula that uses it. Returns why not, if the name cannot be had.
std::optional<Message> renameEquilibrium(Study& study, const std::string& from, const std::string& to);

} // namespace phaselab

#pragma once

#include "core/dynamics/capabilities.h"
#include "core/model/model.h"
#include "core/study/view_spec.h"

namespace phaselab {

constexpr std::size_t mostViews = 5;
constexpr Needs diagramNeeds{.lack = whyNoBranches, .mostVariables = 20, .fewestParameters = 1};
constexpr Needs mapNeeds{.lack = whyNoBranches, .mostVariables = 20, .fewestParameters = 2};

/// A kind of view, and the models that it suits.
struct ViewEntry {
    std::string_view name; ///< In files and on the command line.
    ViewKind blank;
    Message title;
    Needs needs;
};

/// In the order of ViewKind.
const std::vector<ViewEntry>& viewCatalogue();
const ViewEntry& entryOf(const ViewKind& kind);

/// The entry of that name, if it fits the model. Otherwise the error says why not, and lists those that do.
Expected<const ViewEntry*> findView(std::string_view name, const Model& model);

Message titleOf(const ViewKind& kind, const Model& model);

/// A blank view as it opens for the model: the diagram of an epidemic shows the first variable that infects, along a
/// parameter of transmission.
ViewKind opened(ViewKind kind, const Model& model);

/// What a model opens with.
std::vector<ViewSpec> defaultViews(const Model& model);

} // namespace phaselab

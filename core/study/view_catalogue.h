#pragma once

#include "core/model/model.h"
#include "core/study/view_spec.h"

namespace phaselab {

constexpr std::size_t mostViews = 5;
constexpr std::size_t mostVariablesForContinuation = 20;

/// A kind of view, and the models that it suits.
struct ViewEntry {
    std::string_view name; ///< In files and on the command line.
    ViewKind blank;
    Message title;
    std::size_t fewestVariables = 1;
    std::size_t mostVariables = SIZE_MAX;
    bool needsEquilibria = false;
    std::size_t fewestParameters = 0;

    [[nodiscard]] bool suitsDimension(const Model& model) const {
        return model.dimension() >= fewestVariables && model.dimension() <= mostVariables;
    }
    [[nodiscard]] bool fits(const Model& model) const {
        return suitsDimension(model) && (model.autonomous || !needsEquilibria) &&
               model.parameters.size() >= fewestParameters;
    }
};

/// In the order of ViewKind.
const std::vector<ViewEntry>& viewCatalogue();
const ViewEntry& entryOf(const ViewKind& kind);

/// The entry of that name, if it fits the model. Otherwise the error lists those that do.
Expected<const ViewEntry*> findView(std::string_view name, const Model& model);

Message titleOf(const ViewKind& kind, std::size_t dimension);

/// What a model opens with.
std::vector<ViewSpec> defaultViews(const Model& model);

} // namespace phaselab

#include "core/study/view_settings.h"

namespace phaselab {
namespace {

using enum ViewSetting::Role;
using Settings = std::vector<ViewSetting>;

Settings listSettings(PlaneView& view) {
    return {
        {"horizontal", message("Horizontal axis"), &view.horizontal, Axis, 2},
        {"vertical", message("Vertical axis"), &view.vertical, Axis, 2},
        {"field", message("Field"), &view.field, Layer},
        {"nullclines", message("Nullclines"), &view.nullclines, Layer},
        {"orbits", message("Orbits"), &view.orbits, Layer},
        {"equilibria", message("Equilibria"), &view.equilibria, Layer},
        {"backward", message("Orbits backward in time"), &view.backward},
        {"names", message("Names of equilibria"), &view.names},
        {"crossings", message("Arrows across nullclines"), &view.crossings, Detail, 2},
        {"eigenvectors", message("Eigenvector lines"), &view.eigenvectors, Detail, 2},
        {"equalScales", message("Equal scales"), &view.equalScales, Framing},
    };
}

} // namespace

std::vector<ViewSetting> settingsOf(ViewKind& kind) {
    return std::visit([](auto& view) { return listSettings(view); }, kind);
}

Message titleOf(const ViewKind& /*kind*/, std::size_t dimension) {
    return dimension == 1 ? message("Solutions") : dimension > 2 ? message("Projection") : message("Phase plane");
}

std::vector<std::size_t> chosenVariables(const Model& model, const std::vector<VariableChoice>& choices) {
    const std::size_t none = model.dimension();
    std::vector<std::size_t> chosen;
    for (const VariableChoice& choice : choices) {
        const std::size_t named = model.variableIndex(choice.key).value_or(none);
        chosen.push_back(std::ranges::count(chosen, named) == 0 ? named : none);
    }
    for (std::size_t& index : chosen)
        for (std::size_t candidate = 0; index == none && candidate < none; ++candidate)
            if (std::ranges::count(chosen, candidate) == 0)
                index = candidate;
    return chosen;
}

} // namespace phaselab

#pragma once

#include "core/model/model.h"
#include "core/study/view_spec.h"

namespace phaselab {

/// One thing that the user can set in a view. Menus and controls are made from these, so each is listed once.
struct ViewSetting {
    enum class Role {
        Layer,   ///< Always in sight.
        Detail,  ///< Folded away.
        Framing, ///< Folded away, and changing it ends a zoom.
        Axis,    ///< Always in sight, and changing it ends a zoom.
    };

    std::string_view key;
    Message label;
    std::variant<bool*, VariableChoice*, Formulas*> value;
    Role role = Role::Detail;
    std::size_t fewestVariables = 1; ///< It is not offered for a smaller model.
};

/// The settings point into `kind`.
std::vector<ViewSetting> settingsOf(ViewKind& kind);

Message titleOf(const ViewKind& kind, std::size_t dimension);

/// Distinct variables for the choices: those named, and for the others the first that are free.
std::vector<std::size_t> chosenVariables(const Model& model, const std::vector<VariableChoice>& choices);

} // namespace phaselab

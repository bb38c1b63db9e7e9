#pragma once

#include "core/study/study.h"

namespace phaselab {

/// One thing that the user can set in a view. Controls, menus and the file format are made from these.
struct ViewSetting {
    enum class Role {
        Layer,   ///< In sight where there is room.
        Detail,  ///< Folded away.
        Framing, ///< Folded away, and changing it ends a zoom.
        Axis,    ///< In sight where there is room, and changing it ends a zoom.
        Pointer, ///< It has no control: the pointer sets it.
    };
    struct Number {
        double* value;
        Range span;
        bool logarithmic = false;

        /// A logarithmic number may be typed beyond its slider's ends.
        [[nodiscard]] bool admits(double given) const {
            return (logarithmic ? Range{1e-30, 1e30} : span).contains(given);
        }
    };

    std::string_view key;
    Message label;
    std::variant<bool*, VariableChoice*, ParameterChoice*, Formulas*, Number> value;
    Role role = Role::Detail;
    std::size_t fewestVariables = 1;                        ///< It is not offered for a smaller model.
    std::string_view example;                               ///< Of formulas.
    std::optional<Message> (*lack)(const Model&) = nullptr; ///< It is not offered for a kind of model that has this.
};

/// The settings point into the argument.
std::vector<ViewSetting> settingsOf(ViewKind& kind);
std::vector<ViewSetting> settingsOf(Comparison& comparison);

/// Those of one view, and of the comparison if the view shows it.
std::vector<ViewSetting> settingsOf(Study& study, std::size_t view);

/// Distinct variables for the choices: those named, and for the others the first that are free.
std::vector<std::size_t> chosenVariables(const Model& model, const std::vector<VariableChoice>& choices);

/// The same for parameters. There are fewer if the model has too few.
std::vector<const Parameter*> chosenParameters(const Model& model, const std::vector<ParameterChoice>& choices);

/// The parameter of that key, else one that findings follow, else the first with a span, else the first. Null without
/// any.
const Parameter* variedParameter(const Study& study, const std::string& key);

} // namespace phaselab

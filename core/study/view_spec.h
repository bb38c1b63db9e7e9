#pragma once

#include "core/base/message.h"
#include "core/numeric/point.h"

#include <optional>

namespace phaselab {

/// The key of a variable. If the model has no such variable, the view takes one by position.
struct VariableChoice {
    std::string key;
    bool operator==(const VariableChoice&) const = default;
};

/// Expressions in the model's names, separated by semicolons or commas.
struct Formulas {
    std::string text;
    bool operator==(const Formulas&) const = default;
};

/// Two variables against each other, or a single one against time.
struct PlaneView {
    VariableChoice horizontal;
    VariableChoice vertical;
    bool field = true;
    bool nullclines = true;
    bool orbits = true;
    bool equilibria = true;
    bool backward = true;
    bool names = true;
    bool crossings = false;
    bool eigenvectors = false;
    bool equalScales = false;

    bool operator==(const PlaneView&) const = default;
};

using ViewKind = std::variant<PlaneView>;

struct ViewSpec {
    ViewKind kind;
    std::optional<Rectangle> zoom; ///< In the axes' coordinates. Without it the view fits itself.

    bool operator==(const ViewSpec&) const = default;
};

} // namespace phaselab

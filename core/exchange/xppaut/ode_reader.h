#pragma once

#include "core/model/model.h"

namespace phaselab {

/// An XPPAUT file in our own terms.
struct OdeImport {
    struct Set {
        std::string name;
        ParameterValues values;
        Coordinates start;
        std::optional<double> duration;
    };

    ModelPtr model; ///< Its text repeats the warnings, as comments.
    std::vector<Diagnostic> warnings;
    std::vector<Set> sets;
    std::vector<std::string> axes;   ///< The keys of two or three variables, if the file opens on them.
    std::vector<std::string> series; ///< Else the names that it draws against time, if it gives any.
    std::optional<Range> seriesRange;
};

/// It runs nothing and opens no other file. Places are those of the .ode text.
Expected<OdeImport> readOde(std::string_view text);

/// Whether a text has lines that only XPPAUT's have.
bool looksLikeOde(std::string_view text);

} // namespace phaselab

#pragma once

#include "core/figure/math_text.h"
#include "core/sheet/sheet.h"
#include "core/study/scene.h"

#include <set>

namespace phaselab {

/// Which equilibria there are and of what type, and which cycles, in each of some regimes. All of it is numerical.
struct RegimeTable {
    struct Row {
        MathText label;
        std::optional<Range> span;
        std::map<std::string, EquilibriumType> types; ///< By name. A negative population is left out.
        std::set<std::string> outOfRange;             ///< Those that left the search, and may still exist.
        std::optional<Range> cyclesFollowed;          ///< If that is less than the span.
        std::size_t stableCycles = 0;
        std::size_t unstableCycles = 0;
        bool closedFamily = false;
        bool continuum = false;
        bool undecided = false; ///< There may be more equilibria.
    };

    MathText heading;
    std::vector<std::string> names;
    std::vector<Row> rows;
    bool seeksCycles = false;

    [[nodiscard]] Table table() const;
};

/// Over the slider's span, cut at the diagram's points and wherever sampling sees a type change.
Expected<RegimeTable> regimesAlong(Scene& scene, const Parameter& parameter);
Expected<RegimeTable> regimesOfPresets(Scene& scene);

} // namespace phaselab

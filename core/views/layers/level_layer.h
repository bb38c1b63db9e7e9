#pragma once

#include "core/figure/layout.h"
#include "core/study/claim_requests.h"
#include "core/views/layers/orbit_layer.h"
#include "core/views/recorder.h"

namespace phaselab {

/// The level curves that a plane view asks for.
class LevelLayer {
public:
    /// Adds to the legend a line for each family, or its fault.
    LevelLayer(Scene& scene, const Formulas& formulas, std::vector<LegendEntry>& legend);

    /// A family for the function of a claim that has been judged.
    void add(const ClaimRequest& claim, const MathText& name, std::vector<LegendEntry>& legend);

    /// Draws the curves, and returns the values to be written beside them.
    std::vector<Remark> draw(Panel& panel, const Chart& chart, const Recorder& recorder);

private:
    struct Family {
        std::variant<FormulaRequest, ClaimRequest> source;
        std::string text;
        bool single = false; ///< Only where the formula is 0.
        Stroke stroke;
    };

    Scene& scene_;
    std::vector<Family> families_;
};

} // namespace phaselab

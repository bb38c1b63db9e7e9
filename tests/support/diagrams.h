#pragma once

#include "core/continuation/bifurcation_curves.h"
#include "tests/support/models.h"

namespace phaselab::test {

using enum BifurcationType;

/// Along the parameter p. An empty box leaves populations their whole domain.
inline Diagram diagramOf(const std::string& text, Range span, const Box& box, int effort = 1) {
    const ModelPtr model = must(compile(text + "\np = 0"));
    return findBifurcations({model,
                             {},
                             {{"p", span}},
                             box.empty() ? Box(model->dimension(), {0, infinity}) : box,
                             box.empty(),
                             {},
                             effort});
}

/// In the parameters p and s.
inline Variation planeOf(const std::string& text, Rectangle spans, const Box& box) {
    const ModelPtr model = must(compile(text + "\np = 0; s = 0"));
    return {model,
            {},
            {{"p", spans.x}, {"s", spans.y}},
            box.empty() ? Box(model->dimension(), {0, infinity}) : box,
            box.empty()};
}

/// Round the unit circle, displacements make half a turn in each period. They grow at the rates `growth` and −1, less
/// the saturation, so a multiplier is −1 where the first is 0.
inline std::string twistedCycle(const std::string& growth, const std::string& saturation = "u^2 + z^2") {
    return "r = sqrt(x^2 + y^2); u = r - 1; g = " + growth + "; m = (g - 1)/2 - (" + saturation +
           "); d = (g + 1)/2\nU = (m + d x/r) u + (d y/r - 0.5) z\n"
           "x' = U x/r - y\ny' = U y/r + x\nz' = (d y/r + 0.5) u + (m - d x/r) z";
}

} // namespace phaselab::test

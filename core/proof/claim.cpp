#include "core/proof/claim.h"

namespace phaselab {

const std::array<ClaimKindEntry, 8>& claimKinds() {
    using enum ClaimKind;
    static const std::array<ClaimKindEntry, 8> kinds{{
        {Lyapunov, "lyapunov", message("Lyapunov function"), "(x - x_eq)^2 + (y - y_eq)^2"},
        {Instability, "instability", message("Instability function"), "x^2 - y^2"},
        {Integral, "integral", message("First integral"), "x - ln(x) + y - ln(y)"},
        {Dulac, "dulac", message("Dulac function"), "1/(x y)"},
        {Trapping, "trapping", message("Trapping region"), "x + y <= 10"},
        {Inequality, "inequality", message("Inequality"), "W = x + y; W' + W <= 4"},
        {Edges, "edges", message("Trapping range"), ""},
        {Orthant, "orthant", message("Positive orthant"), ""},
    }};
    return kinds;
}

Message nameOf(Verdict verdict) {
    switch (verdict) {
    case Verdict::Undecided: return message("undecided");
    case Verdict::Proved: return message("proved");
    case Verdict::Refuted: return message("refuted");
    }
    return {};
}

} // namespace phaselab

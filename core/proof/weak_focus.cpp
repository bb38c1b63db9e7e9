#include "core/proof/weak_focus.h"

#include "core/proof/exact_matrix.h"

namespace phaselab {

// Poincaré's method. A function V = Q + … is built degree by degree, from the positive form Q that the linear part
// conserves, so that V′ = L₁Q² + L₂Q³ + …
std::optional<LyapunovCoefficient> leadingLyapunovCoefficient(ExactGraph& exact, const std::vector<Series>& field,
                                                              int order) {
    Graph& graph = exact.graph;
    SeriesRing ring(exact, 2, order + 1);
    std::vector<Series> linear = field;
    for (Series& series : linear)
        std::erase_if(series, [](const auto& term) { return degreeOf(term.first) > 1; });
    // For x′ = ax + by and y′ = cx − ay, it is c²x² − 2acxy − bcy².
    const Node c = coefficientOf(field[1], {1, 0});
    const Series form = ring.sum({},
                                 {{{2, 0}, c},
                                  {{1, 1}, graph.multiply(graph.constant(-2), coefficientOf(field[0], {1, 0}))},
                                  {{0, 2}, graph.negate(coefficientOf(field[0], {0, 1}))}},
                                 c);
    Series function = form;
    Series power = form;
    for (int degree = 3; degree <= order + 1; ++degree) {
        const std::vector<Powers> monomials = monomialsOf(2, degree);
        const auto listed = [&](const Series& series) {
            return mapped(monomials, [&](const Powers& powers) { return coefficientOf(series, powers); });
        };
        // Of an even degree, a power of Q can be added at will, so one monomial is left out for it.
        ExactMatrix effects = mapped(monomials, [&](const Powers& one) {
            return listed(ring.along({{one, Graph::one}}, linear));
        });
        const bool even = degree % 2 == 0;
        if (even) {
            power = ring.product(power, form);
            effects.back() = listed(power);
        }
        const auto weights = weightsThatCancel(exact, listed(ring.along(function, field)), effects);
        if (!weights)
            throw UnknownSign();
        if (const int sign = even ? knownSignOf(exact, weights->back()) : 0; sign != 0)
            return LyapunovCoefficient{degree / 2 - 1, sign > 0};
        for (std::size_t k = 0; k < monomials.size(); ++k)
            function = ring.sum(std::move(function), {{monomials[k], (*weights)[k]}});
    }
    return std::nullopt;
}

} // namespace phaselab

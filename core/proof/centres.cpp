#include "core/proof/centres.h"

#include "core/proof/exact_matrix.h"
#include "core/proof/near_point.h"

#include <set>

namespace phaselab {
namespace {

/// Rational weights w with constant + Σ wₖ·termₖ = 0 identically, from the coefficients over a common denominator.
std::optional<std::vector<Node>> identityAmong(ExactGraph& exact, Node constant, std::vector<Node> terms) {
    terms.push_back(constant);
    const std::vector<Fraction> fractions = mapped(terms, [&](Node term) { return exact.fractionOf(term); });
    Polynomial common = fractions.front().below();
    for (const Fraction& fraction : fractions)
        common = common * *fraction.below().over(gcd(common, fraction.below()));
    std::map<LetterPowers, std::vector<Node>> rows;
    for (std::size_t k = 0; k < fractions.size(); ++k)
        for (const auto& [coefficient, powers] : (fractions[k] * common).above().terms())
            rows.try_emplace(powers, terms.size(), Graph::zero).first->second[k] = exact.graph.constant(coefficient);
    ExactMatrix columns(terms.size(), {Graph::zero});
    for (const auto& [powers, row] : rows)
        for (std::size_t k = 0; k < terms.size(); ++k)
            columns[k].push_back(row[k]);
    const std::vector<Node> last = columns.back();
    columns.pop_back();
    return weightsThatCancel(exact, last, columns);
}

/// Darboux's form: exp(ax + by) times powers of the factors that the rates show, if they do not vanish at the point.
bool hasIntegratingFactor(ExactGraph& exact, const PlaneField& field, const std::vector<Node>& point, Node divergence) {
    Graph& graph = exact.graph;
    std::set<Polynomial> bases;
    for (std::size_t i = 0; i < 2; ++i) {
        const Fraction rate = exact.fractionOf(field.rates[i]);
        bases.insert(exact.algebra().letter(field.variables[i]).above());
        for (const Polynomial& part : {rate.above(), rate.below()})
            for (const auto& [base, power] : part.factored().factors)
                bases.insert(base);
    }
    std::vector terms(field.rates.begin(), field.rates.end());
    for (const Polynomial& base : bases) {
        const Node factor = exact.nodeOf(base);
        const Interval value = exact.enclose(exact.at(factor, point));
        if (value.contains(0) || value.regularity < Regularity::Smooth)
            continue;
        const std::vector<Node> slopes = exact.gradientOf(factor);
        const auto own = mapped(field.variables, [&](std::size_t i) { return slopes[i]; });
        terms.push_back(graph.divide(graph.dot(own, field.rates), factor));
    }
    return identityAmong(exact, divergence, terms).has_value();
}

/// x′ = A(x)B(y), y′ = C(x)D(y) has the factor 1/(AD), whatever the functions are.
bool isSeparable(ExactGraph& exact, const PlaneField& field, const std::vector<Node>& point) {
    Graph& graph = exact.graph;
    for (std::size_t i = 0; i < 2; ++i) {
        const Node rate = field.rates[i];
        const std::size_t own = field.variables[i];
        const std::size_t other = field.variables[1 - i];
        const std::vector<Node> slopes = exact.gradientOf(rate);
        const Node mixed = graph.multiply(rate, exact.gradientOf(slopes[own])[other]);
        if (exact.signOf(exact.at(slopes[other], point)).value_or(0) == 0 ||
            !exact.vanishes(graph.subtract(mixed, graph.multiply(slopes[own], slopes[other]))))
            return false;
    }
    return true;
}

/// Whether a reflection through the point turns the field into its opposite.
bool isReversible(ExactGraph& exact, const PlaneField& field, const std::vector<Node>& point) {
    using Reflection = std::array<std::array<int, 2>, 2>;
    Graph& graph = exact.graph;
    const auto offsets =
        mapped(field.variables, [&](std::size_t i) { return graph.subtract(graph.input(i), point[i]); });
    const auto reverses = [&](const Reflection& mirror) {
        const auto image = [&](std::size_t row, std::span<const Node> vector) {
            return graph.dot(mapped(mirror[row], [&](int entry) { return graph.constant(entry); }), vector);
        };
        std::vector<Node> mirrored = exact.variables();
        for (std::size_t i = 0; i < 2; ++i)
            mirrored[field.variables[i]] = graph.add(point[field.variables[i]], image(i, offsets));
        const std::vector<Node> there = exact.at(field.rates, mirrored);
        return exact.vanishes(graph.add(there[0], image(0, field.rates))) &&
               exact.vanishes(graph.add(there[1], image(1, field.rates)));
    };
    return std::ranges::any_of(
        std::array<Reflection, 4>{{{{{-1, 0}, {0, 1}}}, {{{1, 0}, {0, -1}}}, {{{0, 1}, {1, 0}}}, {{{0, -1}, {-1, 0}}}}},
        reverses);
}

} // namespace

std::optional<CentreReason> whyOrbitsClose(ExactGraph& exact, const PlaneField& field, const std::vector<Node>& point) {
    const Node divergence = exact.graph.add(exact.gradientOf(field.rates[0])[field.variables[0]],
                                            exact.gradientOf(field.rates[1])[field.variables[1]]);
    if (exact.vanishes(divergence))
        return CentreReason::Hamiltonian;
    if (hasIntegratingFactor(exact, field, point, divergence) || isSeparable(exact, field, point))
        return CentreReason::IntegratingFactor;
    return isReversible(exact, field, point) ? std::optional(CentreReason::Reversible) : std::nullopt;
}

bool hasDefiniteIntegral(ExactGraph& exact, const std::vector<Node>& point, std::vector<Node> hints) {
    Graph& graph = exact.graph;
    for (const bool logarithmic : {false, true}) {
        std::vector<Node> parts;
        for (const Node variable : exact.variables()) {
            const Node centre = point[parts.size()];
            parts.push_back(logarithmic && exact.signOf(centre) == 1
                                ? graph.subtract(variable, graph.multiply(centre, graph.make(Op::Log, variable)))
                                : graph.make(Op::Square, graph.subtract(variable, centre)));
        }
        const std::vector<Node> changes = mapped(parts, [&](Node part) { return exact.alongOrbits(part); });
        // Each part in turn has the weight 1, so that the sum has them all even if the system falls apart.
        Node sum = Graph::zero;
        for (std::size_t first = 0; first < parts.size(); ++first) {
            std::vector<Node> others = changes;
            others[first] = Graph::zero;
            const auto weights = identityAmong(exact, changes[first], others);
            for (std::size_t k = 0; weights && k < parts.size(); ++k)
                sum = graph.add(sum, graph.multiply(k == first ? Graph::one : (*weights)[k], parts[k]));
        }
        hints.push_back(sum);
    }
    return std::ranges::any_of(hints, [&](Node function) {
        const Node rise = graph.subtract(function, exact.at(function, point));
        return exact.vanishes(exact.alongOrbits(function)) &&
               (isPositiveNear(exact, rise, point) || isPositiveNear(exact, graph.negate(rise), point));
    });
}

} // namespace phaselab

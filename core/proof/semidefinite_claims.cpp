#include "core/proof/semidefinite_claims.h"

#include "core/algebra/algebra.h"
#include "core/expr/derivative.h"

namespace phaselab {
namespace {

/// The cᵢ, if the function has that form.
std::optional<RationalVector> weightsOf(Algebra& algebra, const std::vector<Fraction>& slopes,
                                        const RationalVector& state) {
    RationalVector weights;
    for (std::size_t i = 0; i < state.size(); ++i) {
        const auto weight =
            (slopes[i] * algebra.letter(i) / (algebra.letter(i) - algebra.constant(state[i]))).constant();
        if (!weight || *weight < 0)
            return std::nullopt;
        weights.push_back(*weight);
    }
    return std::ranges::max(weights) > 0 ? std::optional(weights) : std::nullopt;
}

/// With yᵢ = xᵢ/xᵢ* where that is defined, each power of the other variables multiplies a sum Σ aₘ yᵐ. If only its
/// constant is positive, and Σ aₘ m = 0, it is at most Σ aₘ.
bool isNeverPositiveByMeans(const Fraction& derivative, const RationalVector& state) {
    struct Sum {
        bool hasPositiveTerm = false;
        Rational total;
        std::map<std::size_t, Rational> moments;
    };
    if (derivative.below().length() != 1)
        return false;
    const LetterPowers below = derivative.below().terms().front().powers;
    std::map<std::vector<long>, Sum> sums;
    for (const auto& [coefficient, powers] : derivative.above().terms()) {
        Rational value(coefficient);
        std::vector<long> scaled(state.size());
        std::vector<long> others(state.size());
        for (std::size_t i = 0; i < state.size(); ++i) {
            (state[i] > 0 ? scaled : others)[i] = static_cast<long>(powers[i]) - static_cast<long>(below[i]);
            for (std::size_t k = 0; state[i] > 0 && k < powers[i]; ++k)
                value *= state[i];
        }
        if (value > 0 && scaled != std::vector<long>(state.size()))
            return false;
        Sum& sum = sums[others];
        sum.hasPositiveTerm = sum.hasPositiveTerm || value > 0;
        sum.total += value;
        for (std::size_t i = 0; i < state.size(); ++i)
            sum.moments[i] += value * scaled[i];
    }
    return std::ranges::all_of(sums, [](const auto& entry) {
        const auto& [hasPositiveTerm, total, moments] = entry.second;
        return !hasPositiveTerm ||
               (total <= 0 && std::ranges::all_of(moments, [](const auto& one) { return one.second == 0; }));
    });
}

bool isSmoothInOrthant(const ClaimFinding& finding, std::size_t dimension) {
    Evaluator<Interval> evaluate(finding.graph, {&finding.subject, 1}, dimension);
    return evaluate(std::vector(dimension, Interval{1e-100, 1e100})).front().regularity == Regularity::Smooth;
}

/// The range within the proof's bounds.
Box narrowedTo(const GlobalAttraction& attraction, Box box) {
    for (const auto& [sum, limit] : attraction.bounds)
        for (const std::size_t i : sum)
            if (attraction.weights[i] == 0 && (attraction.state[i] > 0 || limit == 0))
                box[i].high = std::min(box[i].high, nearestDouble(limit));
    return box;
}

/// The part of the range in which the function is shown never to rise.
std::optional<Box> whereItFalls(const ClaimFinding& finding, const Flow& system, const GlobalAttraction& attraction,
                                const std::stop_token& stop) {
    Graph graph = finding.graph;
    Algebra algebra(system.dimension() + 1, 30'000'000, stop);
    const std::vector<Fraction> rates = algebra.of(system.graph, system.rates);
    const std::vector<Fraction> slopes = algebra.of(graph, jacobian(graph, {&finding.subject, 1}, rates.size()));
    const auto weights = weightsOf(algebra, slopes, attraction.state);
    if (!weights)
        return std::nullopt;
    Fraction derivative = algebra.constant(0);
    for (std::size_t i = 0; i < rates.size(); ++i)
        derivative = derivative + slopes[i] * rates[i];
    if (isNeverPositiveByMeans(derivative, attraction.state))
        return finding.box;
    const bool isLinear =
        std::ranges::all_of(slopes, [](const Fraction& slope) { return slope.constant().has_value(); });
    if (isLinear && attraction.function == GlobalAttraction::Function::Linear &&
        neverRisesWithinBounds(system, attraction, *weights, stop))
        return narrowedTo(attraction, finding.box);
    return std::nullopt;
}

} // namespace

void settleSemidefinite(ClaimFinding& finding, const Flow& system, const GlobalAttraction& attraction, bool mayNarrow,
                        const std::stop_token& stop) {
    const auto isSame = [](double found, const Rational& exact) {
        return std::abs(found - nearestDouble(exact)) <= 1e-8 * std::abs(found);
    };
    if (!finding.equilibrium || !std::ranges::equal(*finding.equilibrium, attraction.state, isSame) ||
        std::ranges::min(finding.box, {}, &Range::low).low < 0 || !isSmoothInOrthant(finding, system.dimension()))
        return;
    std::optional<Box> box;
    try {
        box = whereItFalls(finding, system, attraction, stop);
    } catch (const AlgebraFailure&) {
        return;
    }
    if (!box || (*box != finding.box && !mayNarrow))
        return;
    const std::vector<std::size_t> used = finding.graph.inputsOf({&finding.subject, 1});
    finding.offAxes =
        std::ranges::any_of(used, [&](std::size_t i) { return attraction.state[i] > 0 && (*box)[i].low == 0; });
    finding.verdict = finding.offAxes ? Verdict::Undecided : Verdict::Proved;
    finding.obstacle = Obstacle::None;
    finding.points.clear();
    finding.margins.clear();
    finding.general.reset();
    finding.box = *box;
    finding.attraction = {Attraction::Kind::LaSalle, Attraction::Basin::Everywhere};
    finding.isOfWholeOrthant = true;
}

} // namespace phaselab

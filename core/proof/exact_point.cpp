#include "core/proof/exact_point.h"

#include "core/algebra/elimination.h"
#include "core/analysis/equilibria/root_search.h"
#include "core/base/mapped.h"

namespace phaselab {
namespace {

constexpr std::size_t workOnSolving = 3'000'000;

using ExactPoint = std::vector<Node>;

bool areDefinedOn(ExactGraph& exact, const IntervalBox& box) {
    Evaluator<Interval> rates(exact.graph, exact.rates, exact.inputCount());
    return std::ranges::none_of(rates(exact.withUnknowns(box)),
                                [](Interval rate) { return rate.regularity == Regularity::Partial; });
}

/// The graph takes 0 times anything for 0, so it alone would find x·(1/x − 1) to vanish at 0.
bool isRestPoint(ExactGraph& exact, const ExactPoint& point) {
    return std::ranges::all_of(exact.at(exact.rates, point), [&](Node rate) { return exact.signOf(rate) == 0; }) &&
           areDefinedOn(exact, exact.enclose(point));
}

Rational simplestFractionIn(Interval interval) {
    if (interval.contains(0) || !interval.isBounded())
        return 0;
    if (interval.high < 0)
        return -simplestFractionIn(-interval);
    // The continued fractions of the ends agree up to a last term, which is chosen least.
    Rational low = interval.low;
    Rational high = interval.high;
    std::array<mpz_class, 2> above{0, 1};
    std::array<mpz_class, 2> below{1, 0};
    while (true) {
        const mpz_class whole = low.get_num() / low.get_den();
        const bool last = whole == low || whole + 1 <= high;
        const mpz_class term = last && whole != low ? mpz_class(whole + 1) : whole;
        above = {above[1], term * above[1] + above[0]};
        below = {below[1], term * below[1] + below[0]};
        if (last)
            return {above[1], below[1]};
        const Rational nextLow = 1 / (high - whole);
        high = 1 / (low - whole);
        low = nextLow;
    }
}

/// Incomplete and empty unless the rates are rational in the variables.
Solutions solutionsOf(ExactGraph& exact) {
    Algebra& algebra = exact.algebra();
    std::vector<Letter> unknowns = indices(exact.dimension());
    const auto hidesVariable = [&](Letter letter) {
        return letter >= algebra.inputs() && !algebra.inputsOf(algebra.letter(letter)).empty();
    };
    Solutions solutions{.complete = false};
    withinBudget(algebra.ring(), workOnSolving, [&] {
        const std::vector<Fraction> rates = algebra.of(exact.graph, exact.rates);
        if (std::ranges::none_of(
                rates, [&](const Fraction& rate) { return std::ranges::any_of(rate.letters(), hidesVariable); }))
            solutions = solve(algebra, rates, unknowns);
    });
    return solutions;
}

/// The case's coordinates, in terms of the variables that it leaves open.
ExactPoint pointOf(ExactGraph& exact, const SolutionCase& one) {
    ExactPoint point = exact.variables();
    for (const auto& [variable, value] : one.values)
        point[variable] = exact.nodeOf(value);
    return point;
}

/// The case's solutions near an enclosure, each enclosed, if it leaves one polynomial in one variable.
struct CaseRoots {
    Letter variable = 0;
    std::vector<IntervalBox> points;
};

std::optional<CaseRoots> rootsOf(ExactGraph& exact, const SolutionCase& one, const IntervalBox& enclosure) {
    if (one.equations.size() != 1 || one.values.size() + 1 != exact.dimension() ||
        one.equations[0].letters().size() != 1)
        return std::nullopt;
    CaseRoots found{one.equations[0].letters().front()};
    const Node polynomial = exact.nodeOf(one.equations[0]);
    Graph line;
    const Interval near = widened(enclosure[found.variable], 1e-9 * enclosure[found.variable].magnitude() + 1e-100);
    const auto roots = line.substitute(exact.graph, {&polynomial, 1}, ExactPoint(exact.dimension(), line.input(0)));
    Equations equation(line, roots, {{near.low, near.high}});
    std::size_t work = 200 * equation.cost();
    const RootSet zeros = findRoots(equation, work, exact.stop());
    Evaluator<Interval> place(exact.graph, pointOf(exact, one), exact.dimension());
    for (const Root& root : zeros.roots) {
        const auto values = place(IntervalBox(exact.dimension(), root.enclosure[0]));
        if (IntervalBox point(values.begin(), values.end()); meet(point, enclosure))
            found.points.push_back(std::move(point));
    }
    return zeros.complete ? std::optional(std::move(found)) : std::nullopt;
}

/// The case's solutions that may lie in the enclosure, if they can be told.
std::optional<ExactEquilibria> solutionsIn(ExactGraph& exact, const SolutionCase& one, const IntervalBox& enclosure) {
    const ExactPoint point = pointOf(exact, one);
    const IntervalBox place = exact.enclose(point);
    if (!meet(place, enclosure))
        return ExactEquilibria();
    if (one.values.size() == point.size())
        return isRestPoint(exact, point) ? std::optional(ExactEquilibria(1, place)) : std::nullopt;
    const auto roots = rootsOf(exact, one, enclosure);
    const auto isDefined = [&](const IntervalBox& box) { return areDefinedOn(exact, box); };
    return roots && std::ranges::all_of(roots->points, isDefined) ? std::optional(roots->points) : std::nullopt;
}

std::optional<ExactPoint> solved(ExactGraph& exact, const IntervalBox& enclosure) {
    const Solutions solutions = solutionsOf(exact);
    const SolutionCase* chosen = nullptr;
    bool isInside = false;
    bool areAllKnown = solutions.complete;
    for (const SolutionCase& one : solutions.cases) {
        const auto found = solutionsIn(exact, one, enclosure);
        areAllKnown = areAllKnown && found;
        if (!found || found->empty())
            continue;
        if (chosen != nullptr || found->size() > 1)
            return std::nullopt;
        chosen = &one;
        isInside = encloses(enclosure, found->front());
    }
    // A formula that cancels has a wide enclosure, which may reach this one from another equilibrium.
    if (chosen == nullptr || !(isInside || areAllKnown))
        return std::nullopt;
    ExactPoint point = pointOf(exact, *chosen);
    if (const auto roots = rootsOf(exact, *chosen, enclosure)) {
        ExactPoint values = exact.variables();
        values[roots->variable] = exact.addUnknown(roots->points[0][roots->variable]);
        const Letter unknown = exact.inputCount() - 1;
        exact.relate(unknown,
                     substituted(chosen->equations[0], roots->variable, exact.algebra().letter(unknown)).above());
        point = exact.at(point, values);
    }
    return isRestPoint(exact, point) ? std::optional(point) : std::nullopt;
}

/// Two irrational constants could hide a zero from the elimination, as √2·√3 − √6 would. One square root cannot.
bool mayHideZero(ExactGraph& exact) {
    const Algebra& algebra = exact.algebra();
    const auto isRoot = [&](Node part) { return exact.graph[part].op == Op::Sqrt; };
    return algebra.kernelCount() > 1 ||
           (algebra.kernelCount() == 1 && (algebra.kernelOf(algebra.inputs())->op != Op::Sqrt ||
                                           std::ranges::any_of(exact.graph.partsOf(exact.rates), isRoot)));
}

} // namespace

ExactPoint simplestPointIn(Graph& graph, const IntervalBox& box) {
    return mapped(box, [&](Interval side) {
        const Rational quarterTurns = simplestFractionIn(Interval(2) * side / Interval::pi());
        const Rational plain = simplestFractionIn(side);
        return isInteger(quarterTurns) && plain.get_den() > 1000
                   ? graph.multiply(graph.constant(quarterTurns / 2), graph.make(Op::Pi))
                   : graph.constant(plain);
    });
}

std::optional<ExactPoint> exactPointOf(ExactGraph& exact, const Equilibrium& equilibrium) {
    const IntervalBox& enclosure = equilibrium.enclosure;
    if (ExactPoint point = simplestPointIn(exact.graph, enclosure); isRestPoint(exact, point))
        return point;
    auto point = resultWithin(exact.algebra().ring(), 2 * workOnSolving, [&] { return solved(exact, enclosure); });
    if (point || equilibrium.evidence != Evidence::Proved)
        return point;
    return mapped(enclosure, [&](Interval side) {
        return side.width() == 0 ? exact.graph.constant(side.low) : exact.addUnknown(side);
    });
}

std::vector<std::optional<ExactEquilibria>> equilibriaMeeting(ExactGraph& exact,
                                                              const std::vector<IntervalBox>& enclosures) {
    const Solutions solutions = solutionsOf(exact);
    const bool areAll = solutions.complete && !mayHideZero(exact);
    return mapped(enclosures, [&](const IntervalBox& enclosure) -> std::optional<ExactEquilibria> {
        if (!areAll)
            return std::nullopt;
        ExactEquilibria all;
        for (const SolutionCase& one : solutions.cases) {
            const auto found = solutionsIn(exact, one, enclosure);
            if (!found)
                return std::nullopt;
            for (const IntervalBox& box : *found) {
                if (std::ranges::any_of(all, [&](const IntervalBox& other) { return meet(box, other); }))
                    return std::nullopt;
                all.push_back(box);
            }
        }
        return all;
    });
}

} // namespace phaselab

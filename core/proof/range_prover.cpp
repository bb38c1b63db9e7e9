#include "core/proof/range_prover.h"

#include "core/analysis/equilibria/equations.h"
#include "core/expr/derivative.h"
#include "core/proof/exact_point.h"
#include "core/proof/smoothness.h"

namespace phaselab {
namespace {

using enum Strictness;

constexpr std::size_t workOnGlance = 60'000;
constexpr std::size_t workOnSimplifying = 3'000'000;
constexpr int mostTouches = 6;

/// As a product of powers, in which interval arithmetic sees the squares.
Node factoredForm(ExactGraph& exact, Node function) {
    const Fraction fraction = exact.fractionOf(function);
    const auto productOf = [&](const Polynomial& polynomial) {
        const auto [constant, factors] = polynomial.factored();
        Node product = exact.graph.constant(constant);
        for (const auto& [base, power] : factors)
            product = exact.graph.multiply(product, exact.graph.power(exact.nodeOf(base), static_cast<long>(power)));
        return product;
    };
    return exact.graph.divide(productOf(fraction.above()), productOf(fraction.below()));
}

/// A box round a zero in which the function is not negative. It has the whole range of a variable that does not occur.
std::optional<IntervalBox> boxRoundTouch(ExactGraph& exact, Node function, const std::vector<Node>& touch,
                                         const IntervalBox& range) {
    Graph& graph = exact.graph;
    const std::vector<std::size_t> used = graph.inputsOf({&function, 1});
    for (std::size_t i = 0; i < touch.size(); ++i)
        if (!std::ranges::binary_search(used, i))
            function = graph.add(function, graph.make(Op::Square, graph.subtract(graph.input(i), touch[i])));
    std::optional<IntervalBox> box = positiveAround(exact, function, {touch}, range);
    for (std::size_t i = 0; box && i < touch.size(); ++i)
        if (!std::ranges::binary_search(used, i))
            (*box)[i] = range[i];
    return box;
}

} // namespace

std::vector<Node> formsOn(ExactGraph& exact, Node function, Node surface) {
    std::vector<Node> forms;
    withinBudget(exact.algebra().ring(), workOnSimplifying, [&] {
        const Fraction whole = exact.fractionOf(function);
        const Polynomial zero = exact.fractionOf(surface).above();
        SignReader reader(exact, std::vector(exact.dimension(), LinePart::Line));
        for (Letter variable = 0; variable < exact.dimension(); ++variable) {
            const std::size_t low = zero.degree(variable);
            const Polynomial leader = zero.coefficient(variable, low);
            if (low == 0 || !reader.isEvidentlyPositive(leader * leader))
                continue;
            Fraction rest = whole.above();
            for (std::size_t high = rest.above().degree(variable); high >= low; high = rest.above().degree(variable))
                rest = rest - Fraction(rest.above().coefficient(variable, high) * zero, rest.below() * leader) *
                                  exact.algebra().letter(variable).power(static_cast<long>(high - low));
            forms.push_back(exact.nodeOf(rest / whole.below()));
        }
    });
    return forms;
}

RangeProver RangeProver::within(Region part) const {
    RangeProver other = *this;
    other.region = std::move(part);
    return other;
}

RangeProver RangeProver::briefly() const {
    RangeProver other = *this;
    other.isBrief_ = true;
    return other;
}

RangeProver RangeProver::withShare(std::size_t& purse, std::size_t parts) {
    purse = work_ / parts;
    work_ -= purse;
    return {exact, region, purse};
}

Node RangeProver::restricted(Node expression) {
    std::vector<Node> place = exact.variables();
    for (std::size_t i = 0; i < place.size(); ++i)
        place[i] = region[i].low == region[i].high ? Face{i}.nodeIn(region, exact.graph) : place[i];
    return exact.at(expression, place);
}

std::vector<LinePart> RangeProver::lineParts() const {
    return mapped(region, [](const ExactRange& side) {
        return side.low < 0 ? LinePart::Line : side.contains(0) ? LinePart::ClosedHalfLine : LinePart::OpenHalfLine;
    });
}

std::optional<Pieces> RangeProver::piecesOf(Node function, Strictness strictness) {
    return resultWithin(exact.algebra().ring(), workOnSimplifying, [&] {
        return SignReader(exact, lineParts()).positive(exact.fractionOf(function), strictness);
    });
}

Proof RangeProver::subdivided(const Inequality& goal, const std::optional<Anchor>& anchor, std::size_t most) {
    const bool isClosed = std::ranges::none_of(region, &ExactRange::leavesOutLow);
    const bool seeksMinimum = most > workOnGlance && !goal.surface && !goal.inside &&
                              subdivideForRegularity(exact, region, {&goal.function, 1}, Regularity::Continuous);
    std::set<Face> faces;
    const std::size_t share = std::min(most, work_);
    std::size_t left = share;
    Proof proof =
        subdivide(exact, region, goal, left, seeksMinimum && (isClosed || goal.strictness == Weak) ? &faces : nullptr);
    work_ -= share - left;
    for (const Face face : faces) {
        if (proof.verdict == Verdict::Refuted)
            break;
        const auto liesOnFace = [&] {
            return exact.signOf(exact.graph.subtract(anchor->point[face.variable], face.nodeIn(region, exact.graph))) ==
                   0;
        };
        Proof own = within(face.of(region))
                        .prove({.function = goal.function, .strictness = goal.strictness, .spared = goal.spared},
                               anchor && liesOnFace() ? anchor : std::nullopt);
        // What fails on a face that is left out is no counterexample.
        if (own.verdict == Verdict::Refuted && !face.isUpper && region[face.variable].leavesOutLow)
            own.verdict = Verdict::Undecided;
        if (own.verdict == Verdict::Refuted || (proof && !own))
            proof = std::move(own);
    }
    return proof;
}

bool RangeProver::byFactors(Node function, Strictness strictness, const std::optional<Anchor>& anchor) {
    std::vector<std::pair<Node, long>> factors;
    int sign = 0;
    const bool factored = withinBudget(exact.algebra().ring(), workOnSimplifying, [&] {
        const Fraction fraction = exact.fractionOf(function);
        const Factored above = fraction.above().factored();
        sign = sgn(above.constant);
        for (const auto& [base, power] : above.factors)
            factors.emplace_back(exact.nodeOf(base), power);
        for (const auto& [base, power] : fraction.below().factored().factors)
            factors.emplace_back(exact.nodeOf(base), -static_cast<long>(power));
    });
    if (!factored || sign == 0 || (factors.size() == 1 && factors[0].second == 1))
        return false;
    std::size_t share = 0;
    RangeProver part = withShare(share, 3);
    part.mayFactor_ = false;
    for (const auto& [base, power] : factors) {
        const Strictness wanted = power < 0 ? Strict : strictness;
        if (sign == 0 || (power % 2 == 0 && wanted == Weak))
            continue;
        const bool touches = anchor && power > 0 && exact.signOf(exact.at(base, anchor->point)) == 0;
        const std::optional<Anchor> own = touches ? std::optional(Anchor{anchor->point}) : std::nullopt;
        const int found = part.positive(base, wanted, own)                       ? 1
                          : part.positive(exact.graph.negate(base), wanted, own) ? -1
                                                                                 : 0;
        sign *= power % 2 == 0 ? found * found : found;
    }
    work_ += share;
    return sign > 0;
}

std::optional<std::vector<Node>> RangeProver::zeroNear(Node function, const State& stuck) {
    for (const double reach : {1e-2, 1e-4, 1e-7}) {
        IntervalBox near = enclosureOf(region);
        for (std::size_t i = 0; i < stuck.size(); ++i)
            near[i] = intersection(near[i], widened(Interval(stuck[i]), reach * near[i].width()));
        const std::vector<Node> point = simplestPointIn(exact.graph, near);
        const auto isInside = [&](Face face) {
            const Node offset = exact.graph.subtract(point[face.variable], face.nodeIn(region, exact.graph));
            return exact.signOf(face.isUpper ? exact.graph.negate(offset) : offset).value_or(-1) >=
                   (!face.isUpper && region[face.variable].leavesOutLow ? 1 : 0);
        };
        const auto isSmooth = [&](Node guard) { return exact.enclose(guard).regularity == Regularity::Smooth; };
        if (std::ranges::all_of(facesOf(region), isInside) && exact.signOf(exact.at(function, point)) == 0 &&
            std::ranges::all_of(exact.at(guards, point), isSmooth))
            return point;
    }
    return std::nullopt;
}

Proof RangeProver::prove(Inequality goal, const std::optional<Anchor>& anchor) {
    goal.function = restricted(goal.function);
    if (exact.isNumber(goal.function))
        goal.function = exact.settled(goal.function);
    goal.guards = guards;
    if (anchor)
        goal.apart = exact.enclose(anchor->point);
    const auto isPoint = [](const ExactRange& side) { return side.low == side.high; };
    if (anchor && std::ranges::all_of(region, isPoint))
        return {Verdict::Proved};
    if (Proof glance = subdivided(goal, anchor, workOnGlance); glance.verdict != Verdict::Undecided)
        return glance;

    if (goal.surface)
        goal.forms = formsOn(exact, goal.function, restricted(*goal.surface));
    goal.forms.push_back(goal.function);
    for (Node& form : goal.forms) {
        if ((goal.strictness == Weak && exact.vanishes(form)) || piecesOf(form, goal.strictness) ||
            (mayFactor_ && !isBrief_ && byFactors(form, goal.strictness, anchor)))
            return {Verdict::Proved};
        withinBudget(exact.algebra().ring(), workOnSimplifying, [&] { form = factoredForm(exact, form); });
    }
    if (isBrief_)
        return {};
    if (const auto box = anchor ? positiveAround(exact, goal.function, *anchor, enclosureOf(region)) : std::nullopt)
        goal.spared.push_back(*box);
    // Subdivision cannot pass a point at which the function only touches 0.
    for (int touches = 0; touches < mostTouches; ++touches) {
        Proof proof = subdivided(goal, anchor, work_ / 20);
        if (proof.verdict != Verdict::Undecided)
            return proof;
        const auto touch = zeroNear(goal.function, proof.at);
        const IntervalBox place = touch ? exact.enclose(*touch) : IntervalBox();
        if (touch && goal.strictness == Strict && !goal.surface && !goal.inside &&
            !(goal.apart && meet(*goal.apart, place)))
            return {Verdict::Refuted, middleOf(place)};
        const auto box = touch && goal.strictness == Weak
                             ? boxRoundTouch(exact, goal.function, *touch, enclosureOf(region))
                             : std::nullopt;
        if (!box)
            break;
        goal.spared.push_back(*box);
    }
    return subdivided(goal, anchor, work_ / 2);
}

bool RangeProver::isNonZero(Node function) {
    return positive(function, Strict) || positive(exact.graph.negate(function), Strict);
}

Proof RangeProver::regular(std::span<const Node> roots, Regularity wanted) {
    Proof proof = subdivideForRegularity(exact, region, roots, wanted);
    if (proof || std::ranges::none_of(region, &ExactRange::leavesOutLow))
        return proof;
    RangeProver plain = *this;
    plain.guards.clear();
    for (const auto [quantity, mayBeNegative] : conditionsFor(exact.graph, roots, wanted))
        if (Proof own = plain.positive(quantity, Strict); !own && !(mayBeNegative && plain.isNonZero(quantity)))
            return {Verdict::Undecided, own.at};
    return {Verdict::Proved};
}

bool RangeProver::hasUniqueOrbits() {
    return regular(exact.rates, Regularity::Smooth) ||
           (regular(exact.rates, Regularity::Continuous) &&
            subdivideForRegularity(exact, region, jacobian(exact.graph, exact.rates, exact.dimension()),
                                   Regularity::Defined));
}

} // namespace phaselab

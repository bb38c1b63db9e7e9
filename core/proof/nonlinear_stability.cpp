#include "core/proof/nonlinear_stability.h"

#include "core/proof/balanced_units.h"
#include "core/proof/centre_manifold.h"
#include "core/proof/centres.h"
#include "core/proof/leading_terms.h"
#include "core/proof/near_point.h"
#include "core/proof/weak_focus.h"

namespace phaselab {
namespace {

using enum Stability;
using Decision = std::optional<StabilityDecision>;

constexpr int highestOrder = 11;

StabilityDecision centreBecause(CentreReason reason) {
    switch (reason) {
    case CentreReason::Hamiltonian:
        return {Neutral,
                message("Orbits go round the point and the flow is Hamiltonian, so they close: a true centre.")};
    case CentreReason::IntegratingFactor:
        return {Neutral, message("Orbits go round the point and an integrating factor gives a first integral, so they "
                                 "close: a true centre.")};
    case CentreReason::Reversible: break;
    }
    return {Neutral,
            message("Orbits go round the point and a reflection reverses the flow, so they close: a true centre.")};
}

StabilityDecision weakFocus(LyapunovCoefficient coefficient) {
    if (coefficient.number == 1)
        return coefficient.attracts
                   ? StabilityDecision{Stable, message("Only the linearisation has a centre: the first Lyapunov "
                                                       "coefficient is negative, so orbits spiral in, slowly.")}
                   : StabilityDecision{Unstable, message("Only the linearisation has a centre: the first Lyapunov "
                                                         "coefficient is positive, so orbits spiral out, slowly.")};
    return coefficient.attracts
               ? StabilityDecision{Stable,
                                   message("Only the linearisation has a centre: Lyapunov coefficient %1, the first "
                                           "that is not zero, is negative, so orbits spiral in, very slowly.",
                                           coefficient.number)}
               : StabilityDecision{Unstable,
                                   message("Only the linearisation has a centre: Lyapunov coefficient %1, the first "
                                           "that is not zero, is positive, so orbits spiral out, very slowly.",
                                           coefficient.number)};
}

class Decider {
public:
    Decider(ExactGraph& exact, const std::vector<Node>& point, const ExactMatrix& jacobian, const RootPlaces& places)
        : exact_(exact), point_(point), manifold_(exact, point, jacobian, places) {}

    Decision alongLine() {
        for (int order = 2; order <= highestOrder; ++order) {
            const Series flow = manifold_.flow(order).front();
            if (flow.empty())
                continue;
            const int power = flow.begin()->first.front();
            const bool falls = knownSignOf(exact_, flow.begin()->second) < 0;
            if (power == 2)
                return {{Unstable, message("A saddle-node: along the centre manifold the flow is quadratic, so orbits "
                                           "approach from one side and leave on the other.")}};
            if (power % 2 == 0)
                return {{Unstable, message("A degenerate saddle-node: along the centre manifold the flow has the even "
                                           "order %1, so orbits approach from one side and leave on the other.",
                                           power)}};
            return falls ? StabilityDecision{Stable, message("Along the centre manifold the flow has the odd order %1 "
                                                             "and points inward, so orbits approach, slowly.",
                                                             power)}
                         : StabilityDecision{Unstable, message("Along the centre manifold the flow has the odd order "
                                                               "%1 and points outward, so orbits leave, slowly.",
                                                               power)};
        }
        return std::nullopt;
    }

    Decision atImaginaryPair() {
        // The first coefficient is cheap, and usually settles it. No number of them could prove a centre.
        for (const int order : {3, 5, 9}) {
            std::optional<LyapunovCoefficient> coefficient;
            bool unknown = false;
            try {
                coefficient = leadingLyapunovCoefficient(exact_, manifold_.flow(order), order);
            } catch (const UnknownSign&) {
                unknown = true;
            }
            if (coefficient)
                return weakFocus(*coefficient);
            if (Decision centre = order == 3 ? asCentre() : std::nullopt; centre || unknown)
                return centre;
        }
        return std::nullopt;
    }

    Decision atDoubleZero() {
        LeadingFlow flow = LeadingFlow::Unknown;
        for (const int order : {4, 7, highestOrder}) {
            flow = leadingFlowOf(exact_, manifold_.flow(order), order);
            if (Decision centre = flow == LeadingFlow::Turns ? asCentre() : std::nullopt)
                return centre;
            if (flow != LeadingFlow::Unknown && flow != LeadingFlow::Turns)
                break;
        }
        switch (flow) {
        case LeadingFlow::Leaves:
            return {{Unstable, message("The leading terms of the rates carry an orbit away from the point.")}};
        case LeadingFlow::Approaches:
            return {{Stable, message("The leading terms of the rates bring every nearby orbit in, slowly.")}};
        case LeadingFlow::SpiralsIn:
            return {{Stable, message("The leading terms of the rates make orbits spiral in, slowly.")}};
        case LeadingFlow::SpiralsOut:
            return {{Unstable, message("The leading terms of the rates make orbits spiral out, slowly.")}};
        case LeadingFlow::Turns:
        case LeadingFlow::Unknown: break;
        }
        return std::nullopt;
    }

private:
    Decision asCentre() {
        const auto rates = manifold_.flatFlow();
        const std::vector<std::size_t>& variables = manifold_.coordinates();
        const auto reason =
            rates ? whyOrbitsClose(exact_, {{variables[0], variables[1]}, {(*rates)[0], (*rates)[1]}}, point_)
                  : std::nullopt;
        return reason ? Decision(centreBecause(*reason)) : std::nullopt;
    }

    ExactGraph& exact_;
    const std::vector<Node>& point_;
    CentreManifold manifold_;
};

/// In any dimension: the squared distance to the point as a Lyapunov function, or a first integral.
Decision byFunctions(ExactGraph& exact, const std::vector<Node>& point, const std::vector<Node>& quantities) {
    Graph& graph = exact.graph;
    const Node growth = graph.dot(exact.offsetsFrom(point), exact.rates);
    if (isPositiveNear(exact, graph.negate(growth), point))
        return {
            {Stable,
             message("The leading terms of the rates make the distance to the point fall along every nearby orbit.")}};
    if (isPositiveNear(exact, growth, point))
        return {
            {Unstable,
             message("The leading terms of the rates make the distance to the point rise along every nearby orbit.")}};
    for (std::size_t i = 0; i < point.size(); ++i) {
        std::vector<Node> axis = point;
        axis[i] = graph.input(i);
        std::vector<Node> rates = exact.at(exact.rates, axis);
        const Node own = std::exchange(rates[i], Graph::zero);
        if (!std::ranges::all_of(rates, [&](Node rate) { return exact.vanishes(rate); }))
            continue;
        SeriesRing ring(exact, point.size(), highestOrder);
        const Series flow = ring.settled(ring.expandAt({&own, 1}, point).front());
        if (const int power = flow.empty() ? 0 : degreeOf(flow.begin()->first),
            sign = power == 0 ? 0 : exact.signOf(flow.begin()->second).value_or(0);
            sign > 0 || (sign < 0 && power % 2 == 0))
            return {{Unstable, message("The leading terms of the rates carry an orbit away from the point.")}};
    }
    if (hasDefiniteIntegral(exact, point, quantities))
        return {
            {Neutral,
             message("A first integral has a strict extremum here, so nearby orbits stay near but do not approach.")}};
    return std::nullopt;
}

/// A distance depends on the units, so it is taken in those too in which the leading terms have like sizes.
Decision byFunctionsInBalancedUnits(ExactGraph& exact, std::vector<Node> point, const std::vector<Node>& quantities) {
    constexpr int order = 3;
    Graph& graph = exact.graph;
    SeriesRing ring(exact, point.size(), order);
    const std::vector<Node> units = balancedUnits(
        exact, mapped(ring.expandAt(exact.rates, point), [&](const Series& rate) { return ring.settled(rate); }));
    if (std::ranges::count(units, Graph::one) == std::ssize(units))
        return std::nullopt;
    std::vector<Node> old = exact.variables();
    for (std::size_t i = 0; i < point.size(); ++i) {
        old[i] = graph.multiply(units[i], old[i]);
        point[i] = graph.divide(point[i], units[i]);
    }
    std::vector<Node> rates = exact.at(exact.rates, old);
    std::ranges::transform(rates, units, rates.begin(), [&](Node rate, Node unit) { return graph.divide(rate, unit); });
    std::swap(exact.rates, rates);
    Decision decision = resultWithin(exact.algebra().ring(), SIZE_MAX,
                                     [&] { return byFunctions(exact, point, exact.at(quantities, old)); });
    std::swap(exact.rates, rates);
    return decision;
}

Decision byEigenvalues(ExactGraph& exact, const std::vector<Node>& point) {
    const ExactMatrix jacobian = jacobianAt(exact, point);
    const std::vector<Node> polynomial = characteristicPolynomial(exact, jacobian);
    // A Hamiltonian or an integrating factor makes the trace 0, even where the point is not known exactly.
    if (point.size() == 2 && !exact.signOf(polynomial[1]) && exact.signOf(polynomial[2]) == 1)
        if (const auto reason = whyOrbitsClose(exact, {.rates = {exact.rates[0], exact.rates[1]}}, point))
            return centreBecause(*reason);
    const std::optional<RootPlaces> places = placesOfRoots(exact, polynomial);
    if (!places)
        return std::nullopt;
    const double trace = -exact.enclose(polynomial[1]).middle();
    if (places->growing)
        return {{Unstable, reasonFromExactSigns(Unstable), trace}};
    if (places->zeros == 0 && !places->squaredFrequency)
        return {{Stable, reasonFromExactSigns(Stable), trace}};
    if (places->zeros + (places->squaredFrequency ? 2 : 0) > 2)
        return std::nullopt;
    Decider decider(exact, point, jacobian, *places);
    return places->squaredFrequency ? decider.atImaginaryPair()
           : places->zeros == 1     ? decider.alongLine()
                                    : decider.atDoubleZero();
}

} // namespace

Message reasonFromExactSigns(Stability stability) {
    return stability == Stable
               ? message(
                     "A real part is too small for floating point, but exact arithmetic shows that all are negative.")
               : message(
                     "A real part is too small for floating point, but exact arithmetic shows that it is positive.");
}

Decision decideStability(ExactGraph& exact, const std::vector<Node>& point, const std::vector<Node>& quantities) {
    Ring& ring = exact.algebra().ring();
    const std::size_t work = ring.allow(0);
    ring.allow(work);
    Decision decision = resultWithin(ring, work - work / 4, [&] { return byEigenvalues(exact, point); });
    if (!decision)
        decision = byFunctions(exact, point, quantities);
    return decision ? decision : byFunctionsInBalancedUnits(exact, point, quantities);
}

} // namespace phaselab

#include "core/analysis/equilibria/linearisation.h"

namespace phaselab {
namespace {

using enum EquilibriumType;

// Each eigenvector costs a factorisation.
constexpr std::size_t mostVariablesWithEigenvectors = 40;

/// The Jacobian round the enclosure, if it is defined there and does not jump.
std::optional<IntervalMatrix> smoothJacobian(Equations& rates, IntervalBox enclosure) {
    const IntervalMatrix& exact = rates.encloseJacobian(enclosure);
    if (allContinuous(exact.entries()) && allContinuous(rates.enclose(enclosure)))
        return std::ranges::all_of(exact.entries(), &Interval::isBounded) ? std::optional(exact) : std::nullopt;

    // A kink shows only from both sides. x·|x| has one in its formula, but not in its values.
    // A jump is as high over a narrow box as over a wide one.
    IntervalBox wide = enclosure;
    for (std::size_t i = 0; i < wide.size(); ++i) {
        enclosure[i] = widened(enclosure[i]);
        wide[i] = widened(wide[i], 1e6 * enclosure[i].width() + 1e-9 * rates.scales().at(i, wide[i].middle()));
    }
    const auto valuesOver = [&](const IntervalBox& box) {
        std::vector<Interval> values;
        std::ranges::copy(rates.encloseJacobian(box).entries(), std::back_inserter(values));
        std::ranges::copy(rates.enclose(box), std::back_inserter(values));
        return values;
    };
    const auto isSteady = [](Interval value, Interval wider) {
        return value.isBounded() && (value.isContinuous() || value.width() <= 1e-9 * value.magnitude() ||
                                     (wider.isBounded() && value.width() <= 1e-4 * wider.width()));
    };
    if (!std::ranges::equal(valuesOver(enclosure), valuesOver(wide), isSteady))
        return std::nullopt;
    return rates.encloseJacobian(enclosure);
}

EquilibriumType typeOf(const IntervalMatrix& jacobian, const std::vector<Complex>& values) {
    const bool planar = values.size() == 2;
    const bool rotates = std::ranges::any_of(values, [](Complex value) { return value.imag() != 0; });
    if (std::ranges::any_of(values, [](Complex value) { return value.real() == 0; }))
        return planar && rotates ? Centre : NonHyperbolic;
    const bool stable = values.front().real() < 0;
    if (values.size() == 1)
        return stable ? Sink : Source;
    if (!stable && values.back().real() < 0)
        return rotates ? SaddleFocus : Saddle;
    if (rotates)
        return stable ? StableFocus : UnstableFocus;
    const Interval across = jacobian(0, 1) * jacobian(1, 0);
    if (!planar || !(square(jacobian(0, 0) - jacobian(1, 1)) + Interval(4) * across).contains(0))
        return stable ? StableNode : UnstableNode;
    if (jacobian(0, 1).contains(0) && jacobian(1, 0).contains(0))
        return stable ? StableStar : UnstableStar;
    return stable ? StableDegenerateNode : UnstableDegenerateNode;
}

} // namespace

Linearisation linearise(Equations& rates, const IntervalBox& enclosure) {
    const auto jacobian = smoothJacobian(rates, enclosure);
    std::vector<Complex> values = jacobian ? eigenvalues(*jacobian) : std::vector<Complex>();
    if (!jacobian || values.empty())
        return {};
    const Stability stability = stabilityFrom(values.front().real());
    const EquilibriumType type = typeOf(*jacobian, values);
    Linearisation result{
        .type = type, .stability = stability, .jacobian = representative(*jacobian), .eigenvalues = std::move(values)};
    if (result.type == StableStar || result.type == UnstableStar)
        result.eigenvectors = {{1, 0}, {0, 1}};
    else if (rates.size() <= mostVariablesWithEigenvectors)
        for (const Complex value : result.eigenvalues)
            result.eigenvectors.push_back(eigenvector(result.jacobian, value));
    return result;
}

Message nameOf(EquilibriumType type) {
    switch (type) {
    case Sink: return message("sink");
    case Source: return message("source");
    case Saddle: return message("saddle");
    case SaddleFocus: return message("saddle-focus");
    case StableNode: return message("stable node");
    case UnstableNode: return message("unstable node");
    case StableFocus: return message("stable focus");
    case UnstableFocus: return message("unstable focus");
    case StableStar: return message("stable star");
    case UnstableStar: return message("unstable star");
    case StableDegenerateNode: return message("stable degenerate node");
    case UnstableDegenerateNode: return message("unstable degenerate node");
    case Centre: return message("centre");
    case NonHyperbolic: return message("non-hyperbolic");
    case UnstablePoint: return message("unstable point");
    case NonSmooth: return message("non-smooth");
    }
    return {};
}

Message nameOf(Stability stability) {
    switch (stability) {
    case Stability::Stable: return message("stable");
    case Stability::Unstable: return message("unstable");
    case Stability::Neutral: return message("neutral");
    case Stability::Undecided: return message("undecided");
    }
    return {};
}

Message fullNameOf(const Linearisation& linearisation) {
    const Stability stability = linearisation.stability;
    if (linearisation.type == Centre)
        return stability == Stability::Stable     ? message("weak stable focus")
               : stability == Stability::Unstable ? message("weak unstable focus")
               : stability == Stability::Neutral  ? nameOf(Centre)
                                                  : message("linear centre, undecided");
    return linearisation.type == NonHyperbolic || linearisation.type == NonSmooth
               ? message("%1, %2", toText(nameOf(linearisation.type)), toText(nameOf(stability)))
               : nameOf(linearisation.type);
}

Message reasonFor(const Linearisation& linearisation) {
    if (linearisation.reason)
        return *linearisation.reason;
    switch (linearisation.type) {
    case Sink: return message("The rate falls through zero here, so nearby solutions approach.");
    case Source: return message("The rate rises through zero here, so nearby solutions move away.");
    case Saddle:
        return message("The eigenvalues are real and of both signs: orbits approach along some directions and leave "
                       "along others.");
    case SaddleFocus:
        return message("The real parts have both signs and one pair is complex: orbits spiral past and leave.");
    case StableNode: return message("All eigenvalues are real and negative, so orbits approach without turning.");
    case UnstableNode: return message("All eigenvalues are real and positive, so orbits leave without turning.");
    case StableFocus: return message("All real parts are negative and a pair is complex, so orbits spiral in.");
    case UnstableFocus: return message("All real parts are positive and a pair is complex, so orbits spiral out.");
    case StableStar:
        return message("The Jacobian is a negative multiple of the identity: orbits come in from all sides.");
    case UnstableStar:
        return message("The Jacobian is a positive multiple of the identity: orbits leave to all sides.");
    case StableDegenerateNode:
        return message("A double negative eigenvalue has a single eigenvector, along which all orbits approach.");
    case UnstableDegenerateNode:
        return message("A double positive eigenvalue has a single eigenvector, along which all orbits leave.");
    case Centre:
        return message("The eigenvalues are purely imaginary, so only the linearisation is known to be a centre: "
                       "the nonlinear terms may still attract or repel.");
    case UnstablePoint:
    case NonHyperbolic:
        return linearisation.stability == Stability::Unstable
                   ? message(
                         "An eigenvalue has zero real part, but another has a positive one, which makes it unstable.")
                   : message("An eigenvalue has zero real part, so the linearisation does not decide stability.");
    case NonSmooth: return message("The rates have no derivative here, so there is no linearisation to go by.");
    }
    return {};
}

} // namespace phaselab

#include "core/integrate/step_curve.h"

namespace phaselab {

StepCurve::StepCurve(std::size_t dimension)
    : from{0, State(dimension), State(dimension)}, to(from), bulges(dimension), encodings(dimension) {}

std::array<double, 5> StepCurve::polynomialAbout(double fraction, std::size_t variable) const {
    auto terms = stepPolynomial(from.values[variable], to.values[variable], length() * from.slopes[variable],
                                length() * to.slopes[variable], bulges[variable]);
    // Horner's shift.
    for (std::size_t done = 0; done + 1 < terms.size(); ++done)
        for (std::size_t power = terms.size() - 1; power > done; --power)
            terms[power - 1] += fraction * terms[power];
    return terms;
}

double StepCurve::storedAt(double fraction, std::size_t variable) const {
    if (fraction >= 1)
        return to.values[variable];
    const auto terms = stepPolynomial(from.values[variable], to.values[variable], length() * from.slopes[variable],
                                      length() * to.slopes[variable], bulges[variable]);
    return terms[0] + fraction * (terms[1] + fraction * (terms[2] + fraction * (terms[3] + fraction * terms[4])));
}

State StepCurve::storedAt(double fraction) const {
    State state(dimension());
    for (std::size_t i = 0; i < state.size(); ++i)
        state[i] = storedAt(fraction, i);
    return state;
}

StepCurve::Bounds StepCurve::over(Range piece, std::size_t variable) const {
    const auto terms = polynomialAbout(piece.middle(), variable);
    const double radius = piece.width() / 2;
    const auto size = [&](std::size_t power) { return std::abs(terms[power]); };
    const double reach = radius * (size(1) + radius * (size(2) + radius * (size(3) + radius * size(4))));
    const double turn = radius * (2 * size(2) + radius * (3 * size(3) + radius * 4 * size(4)));
    const Bounds stored{{terms[0] - reach, terms[0] + reach}, {terms[1] - turn, terms[1] + turn}};
    if (encodings[variable] == Encoding::Plain)
        return stored;
    const Interval value = hull(Interval(decode(stored.value.low, encodings[variable])),
                                Interval(decode(stored.value.high, encodings[variable])));
    return {value, value * stored.slope};
}

void StepCurve::cut(double fraction) {
    if (fraction >= 1)
        return;
    for (std::size_t i = 0; i < dimension(); ++i) {
        const auto terms = polynomialAbout(fraction, i);
        to.values[i] = terms[0];
        to.slopes[i] = terms[1] / length();
        bulges[i] *= std::pow(fraction, 4);
    }
    to.time = timeAt(fraction);
}

} // namespace phaselab

#include "core/algebra/fraction.h"

namespace phaselab {

Fraction::Fraction(Coprime /*tag*/, const Polynomial& above, const Polynomial& below)
    : above_(below.leadingSign() < 0 ? -above : above), below_(below.leadingSign() < 0 ? -below : below) {
    if (below.isZero())
        throw DivisionByZero();
}

Fraction::Fraction(const Polynomial& above, const Polynomial& below) : Fraction(Coprime(), above, below) {
    const Polynomial common = gcd(above_, below_);
    above_ = *above_.over(common);
    below_ = *below_.over(common);
}

std::optional<Rational> Fraction::constant() const {
    const auto top = above_.constant();
    const auto bottom = below_.constant();
    return top && bottom ? std::optional(Rational(*top, *bottom)) : std::nullopt;
}

std::vector<Letter> Fraction::letters() const {
    std::vector<Letter> all;
    std::ranges::set_union(above_.letters(), below_.letters(), std::back_inserter(all));
    return all;
}

Fraction Fraction::power(long exponent) const {
    const auto times = static_cast<std::size_t>(std::abs(exponent));
    return {Coprime(), (exponent < 0 ? below_ : above_).power(times), (exponent < 0 ? above_ : below_).power(times)};
}

Fraction Fraction::derivative(Letter letter) const {
    return Fraction(above_.derivative(letter), below_) - *this * Fraction(below_.derivative(letter), below_);
}

Fraction Fraction::with(Letter letter, const Fraction& value) const {
    return has(letter) ? substituted(above_, letter, value) / substituted(below_, letter, value) : *this;
}

Fraction operator+(const Fraction& a, const Fraction& b) {
    // Only a factor that the denominators share can cancel (Henrici).
    const Polynomial common = gcd(a.below_, b.below_);
    const Polynomial restOfA = *a.below_.over(common);
    const Polynomial restOfB = *b.below_.over(common);
    const Fraction part(a.above_ * restOfB + b.above_ * restOfA, common);
    return part.isZero() ? part : Fraction(Fraction::Coprime(), part.above_, part.below_ * restOfA * restOfB);
}

Fraction operator-(const Fraction& a) {
    return {Fraction::Coprime(), -a.above_, a.below_};
}

Fraction operator*(const Fraction& a, const Fraction& b) {
    const Fraction one(a.above_, b.below_);
    const Fraction other(b.above_, a.below_);
    if (one.isZero() || other.isZero())
        return {a.ring(), 0};
    return {Fraction::Coprime(), one.above_ * other.above_, one.below_ * other.below_};
}

Fraction substituted(const Polynomial& polynomial, Letter letter, const Fraction& value) {
    // Horner's rule, over one denominator.
    const std::size_t degree = polynomial.degree(letter);
    Polynomial above = polynomial.coefficient(letter, degree);
    Polynomial below(polynomial.ring(), 1);
    for (std::size_t power = degree; power-- > 0;) {
        below = below * value.below();
        above = above * value.above() + polynomial.coefficient(letter, power) * below;
    }
    return {above, below};
}

} // namespace phaselab

#pragma once

#include "core/algebra/polynomial.h"

namespace phaselab {

/// Thrown when a formula divides by something that is identically zero.
struct DivisionByZero : AlgebraFailure {};

/// A quotient of polynomials in lowest terms, so that equal fractions have equal parts.
class Fraction {
public:
    Fraction(const Polynomial& above, const Polynomial& below);
    Fraction(const Polynomial& whole) : above_(whole), below_(whole.ring(), 1) {}
    Fraction(Ring& ring, const Rational& value) : above_(ring, value.get_num()), below_(ring, value.get_den()) {}

    [[nodiscard]] const Polynomial& above() const { return above_; }
    [[nodiscard]] const Polynomial& below() const { return below_; }
    [[nodiscard]] Ring& ring() const { return above_.ring(); }
    [[nodiscard]] bool isZero() const { return above_.isZero(); }
    [[nodiscard]] std::optional<Rational> constant() const;
    [[nodiscard]] bool has(Letter letter) const { return above_.degree(letter) + below_.degree(letter) > 0; }
    [[nodiscard]] std::vector<Letter> letters() const;

    [[nodiscard]] Fraction power(long exponent) const;
    /// With the other letters held fixed.
    [[nodiscard]] Fraction derivative(Letter letter) const;
    [[nodiscard]] Fraction with(Letter letter, const Fraction& value) const;

    friend Fraction operator+(const Fraction& a, const Fraction& b);
    friend Fraction operator-(const Fraction& a);
    friend Fraction operator-(const Fraction& a, const Fraction& b) { return a + -b; }
    friend Fraction operator*(const Fraction& a, const Fraction& b);
    friend Fraction operator*(const Rational& factor, const Fraction& a) { return Fraction(a.ring(), factor) * a; }
    friend Fraction operator/(const Fraction& a, const Fraction& b) { return a * b.power(-1); }
    auto operator<=>(const Fraction&) const = default;

private:
    struct Coprime {};
    Fraction(Coprime, const Polynomial& above, const Polynomial& below);

    Polynomial above_;
    Polynomial below_; ///< Its leading coefficient is positive.
};

/// The polynomial with a fraction in place of a letter.
Fraction substituted(const Polynomial& polynomial, Letter letter, const Fraction& value);

} // namespace phaselab

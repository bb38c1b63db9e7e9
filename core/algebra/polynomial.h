#pragma once

#include "core/base/rational.h"

#include <algorithm>
#include <compare>
#include <memory>
#include <stop_token>
#include <vector>

namespace phaselab {

struct AlgebraFailure : std::exception {};

/// Thrown when algebra would take more than its share of work, or is told to stop.
struct OverBudget : AlgebraFailure {};

/// One of a ring's unknowns.
using Letter = std::size_t;

/// Polynomials with integer coefficients in some letters, and the work that may still be spent on them.
/// A ring must outlive its polynomials, and stay with them on one thread. FLINT does the arithmetic.
class Ring {
public:
    /// Work is counted in products of two terms, so the outcome does not depend on the machine.
    Ring(std::size_t letters, std::size_t work, std::stop_token stop = {});
    ~Ring();
    Ring(const Ring&) = delete;
    Ring& operator=(const Ring&) = delete;

    [[nodiscard]] std::size_t letters() const { return letters_; }
    void spend(std::size_t work);
    /// Sets the work that is left, and returns what it was.
    std::size_t allow(std::size_t work);

    struct Context;
    [[nodiscard]] const Context& context() const { return *context_; }

private:
    std::size_t letters_;
    std::size_t work_;
    std::stop_token stop_;
    std::unique_ptr<Context> context_;
};

/// Runs work that may fail on a part of the ring's budget, and tells whether it finished.
template <class Work>
bool withinBudget(Ring& ring, std::size_t share, const Work& work) {
    const std::size_t whole = ring.allow(0);
    share = std::min(share, whole);
    ring.allow(share);
    bool finished = true;
    try {
        work();
    } catch (const AlgebraFailure&) {
        finished = false;
    }
    ring.allow(whole - share + ring.allow(0));
    return finished;
}

/// The same for work with a result, which is empty, 0 or false if it did not finish.
template <class Work>
auto resultWithin(Ring& ring, std::size_t share, const Work& work) {
    decltype(work()) result{};
    withinBudget(ring, share, [&] { result = work(); });
    return result;
}

/// One for each letter, in the type that FLINT has for them.
using LetterPowers = std::vector<mp_limb_t>;

struct Monomial {
    mpz_class coefficient;
    LetterPowers powers;
};

struct Factored;

/// An immutable value, cheap to copy.
class Polynomial {
public:
    Polynomial(Ring& ring, const mpz_class& constant);
    Polynomial(Ring& ring, const Monomial& term);
    static Polynomial letter(Ring& ring, Letter letter);

    [[nodiscard]] Ring& ring() const { return *ring_; }
    [[nodiscard]] std::size_t length() const;
    [[nodiscard]] bool isZero() const { return length() == 0; }
    [[nodiscard]] std::optional<mpz_class> constant() const;
    /// 0 for a letter that it lacks.
    [[nodiscard]] std::size_t degree(Letter letter) const;
    [[nodiscard]] std::vector<Letter> letters() const;
    /// The leading one first.
    [[nodiscard]] std::vector<Monomial> terms() const;
    [[nodiscard]] int leadingSign() const;
    /// What multiplies that power of the letter.
    [[nodiscard]] Polynomial coefficient(Letter letter, std::size_t power) const;
    [[nodiscard]] Polynomial derivative(Letter letter) const;
    [[nodiscard]] Polynomial power(std::size_t exponent) const;
    /// Nothing if the division leaves a remainder.
    [[nodiscard]] std::optional<Polynomial> over(const Polynomial& divisor) const;
    /// Into irreducible factors, each with a positive leading coefficient, in an order that depends on them alone.
    [[nodiscard]] Factored factored() const;

    friend Polynomial operator+(const Polynomial& a, const Polynomial& b);
    friend Polynomial operator-(const Polynomial& a, const Polynomial& b);
    friend Polynomial operator-(const Polynomial& a);
    friend Polynomial operator*(const Polynomial& a, const Polynomial& b);
    friend Polynomial operator*(long factor, const Polynomial& a) { return Polynomial(a.ring(), factor) * a; }
    friend Polynomial gcd(const Polynomial& a, const Polynomial& b);
    friend std::strong_ordering operator<=>(const Polynomial& a, const Polynomial& b);
    friend bool operator==(const Polynomial& a, const Polynomial& b) { return std::is_eq(a <=> b); }

private:
    struct Data;

    /// Zero, to be filled in.
    explicit Polynomial(Ring& ring);
    /// Charges for an operation that takes more than a product.
    void spendOnHardWork() const;

    Ring* ring_;
    std::shared_ptr<Data> data_;
};

struct Factored {
    struct Factor {
        Polynomial base;
        std::size_t power = 1;
    };

    mpz_class constant;
    std::vector<Factor> factors;
};

} // namespace phaselab

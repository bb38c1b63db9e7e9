#include "core/algebra/signs.h"

namespace phaselab {

bool Signs::isPositive(Letter letter) const {
    const Algebra::Kernel* kernel = algebra_->kernelOf(letter);
    if (kernel == nullptr)
        return letter < positive_.size() && positive_[letter];
    // A square root is taken to be of something positive, which its user must require.
    if (kernel->op == Op::Power)
        return evident(kernel->arguments[0].above()) * evident(kernel->arguments[0].below()) == Sign::Positive;
    return kernel->op == Op::Sqrt || kernel->op == Op::Exp || kernel->op == Op::Cosh || kernel->op == Op::Pi;
}

Sign Signs::evident(const Polynomial& polynomial) const {
    std::vector<Letter> free = polynomial.letters();
    std::erase_if(free, [&](Letter letter) { return isPositive(letter); });
    bool strict = false;
    for (const Monomial& term : polynomial.terms()) {
        if (sgn(term.coefficient) != polynomial.leadingSign() ||
            std::ranges::any_of(free, [&](Letter letter) { return term.powers[letter] % 2 == 1; }))
            return Sign::Unknown;
        strict = strict || std::ranges::all_of(free, [&](Letter letter) { return term.powers[letter] == 0; });
    }
    return strict ? static_cast<Sign>(polynomial.leadingSign()) : Sign::Unknown;
}

Sign Signs::collected(const Polynomial& polynomial, bool strictly, int depth) const {
    constexpr std::size_t longest = 40;
    if (const Sign sign = evident(polynomial);
        sign != Sign::Unknown || polynomial.isZero() || polynomial.length() > longest)
        return sign;
    const auto [constant, factors] = polynomial.factored();
    if (factors.size() > 1 || factors.front().power > 1) {
        auto sign = static_cast<Sign>(sgn(constant));
        for (const auto& [base, power] : factors) {
            const Sign own = power % 2 == 0 && !strictly ? Sign::Positive : collected(base, strictly, depth);
            sign = sign * (power % 2 == 0 ? own * own : own);
        }
        return sign;
    }
    for (const Letter letter : depth > 0 ? polynomial.letters() : std::vector<Letter>()) {
        const auto wanted = static_cast<Sign>(polynomial.leadingSign());
        bool strict = !strictly;
        bool agrees = polynomial.length() > 1;
        for (std::size_t power = 0; agrees && power <= polynomial.degree(letter); ++power)
            if (const Polynomial part = polynomial.coefficient(letter, power); !part.isZero()) {
                agrees = (isPositive(letter) || power % 2 == 0) && collected(part, false, depth - 1) == wanted;
                strict = strict || (agrees && (isPositive(letter) || power == 0) && evident(part) == wanted);
            }
        if (agrees && strict)
            return wanted;
    }
    return Sign::Unknown;
}

bool Signs::isHidden(Letter letter, const Polynomial& polynomial) const {
    return std::ranges::any_of(polynomial.letters(), [&](Letter one) {
        return one >= algebra_->inputs() && std::ranges::count(algebra_->inputsOf(algebra_->letter(one)), letter) > 0;
    });
}

Sign Signs::bySlack(const Polynomial& polynomial, std::vector<Polynomial> facts, std::size_t used,
                    Letter letter) const {
    const Polynomial fact = facts[used];
    const Polynomial slope = fact.coefficient(letter, 1);
    const Sign rises = evident(slope);
    if (rises == Sign::Unknown || isHidden(letter, polynomial) ||
        std::ranges::any_of(facts, [&](const Polynomial& one) { return isHidden(letter, one); }))
        return Sign::Unknown;
    // The letter is reused for the slack s: the bound plus s, or for a positive letter below its bound, bound·s/(1 +
    // s).
    const Fraction bound(-fact.coefficient(letter, 0), slope);
    const Fraction slack = algebra_->letter(letter);
    const bool between = rises == Sign::Negative && isPositive(letter);
    const Fraction value =
        between ? bound * slack / (slack + algebra_->constant(1)) : bound + static_cast<int>(rises) * slack;
    Signs after = *this;
    after.positive_.resize(std::max(positive_.size(), letter + 1));
    after.positive_[letter] = true;
    const auto image = [&](const Polynomial& one) -> std::optional<Polynomial> {
        const Fraction moved = substituted(one, letter, value);
        const Sign below = after.evident(moved.below());
        return below == Sign::Unknown ? std::nullopt : std::optional(static_cast<long>(below) * moved.above());
    };
    std::vector<Polynomial> rest;
    facts.erase(facts.begin() + static_cast<std::ptrdiff_t>(used));
    for (const Polynomial& one : facts)
        if (const auto moved = image(one))
            rest.push_back(*moved);
    if (between)
        rest.push_back(fact.coefficient(letter, 0));
    const auto moved = image(polynomial);
    return moved ? after.given(*moved, rest) : Sign::Unknown;
}

Sign Signs::given(const Polynomial& polynomial, const std::vector<Polynomial>& facts) const {
    constexpr std::size_t longest = 250;
    if (const Sign sign = evident(polynomial); sign != Sign::Unknown || polynomial.isZero())
        return sign;
    for (const Polynomial& fact : facts)
        if (const auto rest = polynomial.over(fact); rest && !fact.constant())
            return given(*rest, facts);
    for (std::size_t used = 0; used < facts.size() && polynomial.length() <= longest; ++used)
        for (const Letter letter :
             evident(facts[used]) == Sign::Unknown ? facts[used].letters() : std::vector<Letter>())
            if (letter < algebra_->inputs() && facts[used].degree(letter) == 1 && polynomial.degree(letter) > 0)
                if (const Sign sign = bySlack(polynomial, facts, used, letter); sign != Sign::Unknown)
                    return sign;
    return Sign::Unknown;
}

} // namespace phaselab

#include "core/proof/sign_reader.h"

#include <random>

namespace phaselab {
namespace {

using enum Strictness;

constexpr std::size_t sampleCount = 24;
constexpr int deepest = 7;
constexpr std::size_t mostTermsApart = 8;

Pieces times(const Pieces& a, const Pieces& b) {
    Pieces products;
    for (const Fraction& one : a)
        std::ranges::transform(b, std::back_inserter(products), [&](const Fraction& other) { return one * other; });
    return products;
}

} // namespace

SignReader::SignReader(ExactGraph& exact, std::vector<LinePart> domain, const std::set<Letter>& unsignedLetters)
    : exact_(exact), domain_(std::move(domain)) {
    for (const Letter letter : unsignedLetters)
        signs_[letter] = {};
}

bool SignReader::varies(Letter letter) const {
    const std::vector<Letter> inputs = exact_.algebra().inputsOf(exact_.algebra().letter(letter));
    return !inputs.empty() && inputs.front() < exact_.dimension();
}

bool SignReader::varies(const Polynomial& polynomial) const {
    return std::ranges::any_of(polynomial.letters(), [&](Letter letter) { return varies(letter); });
}

SignReader::LetterSign SignReader::signOf(Letter letter) {
    if (letter < exact_.dimension())
        return {domain_[letter] == LinePart::Line ? 0 : 1, domain_[letter] != LinePart::OpenHalfLine};
    if (const auto known = signs_.find(letter); known != signs_.end())
        return known->second;
    LetterSign found;
    if (const Algebra::Kernel* kernel = exact_.algebra().kernelOf(letter); kernel == nullptr) {
        found.sign = exact_.signOf(exact_.graph.input(letter)).value_or(0);
        found.mayVanish = found.sign == 0;
    } else if (const auto [op, arguments] = *kernel; op == Op::Exp || op == Op::Cosh || op == Op::Pi) {
        found = {1, false};
    } else if (op == Op::Sqrt || op == Op::Abs || op == Op::Power) {
        // With a whole exponent, a power may be negative.
        const bool strict = isEvidentlyPositive(arguments[0]);
        const std::optional<Rational> exponent = arguments.back().constant();
        found = {strict || op != Op::Power || (exponent && !isInteger(*exponent)) ? 1 : 0, !strict};
    }
    return signs_[letter] = found;
}

const std::vector<double>& SignReader::samplesOf(Letter letter) {
    if (const auto known = samples_.find(letter); known != samples_.end())
        return known->second;
    std::vector<double> values(sampleCount);
    if (letter < exact_.dimension()) {
        std::minstd_rand random(letter + 1);
        random.discard(5);
        for (double& value : values) {
            value = std::exp(8 * (static_cast<double>(random()) / std::minstd_rand::max() - 0.5));
            value *= domain_[letter] == LinePart::Line && random() % 2 == 0 ? -1 : 1;
        }
    } else {
        const Node node = exact_.nodeOf(exact_.algebra().letter(letter));
        Evaluator<double> evaluate(exact_.graph, {&node, 1}, exact_.inputCount());
        State inputs = mapped(exact_.withUnknowns(IntervalBox(exact_.dimension())), &Interval::middle);
        for (std::size_t k = 0; k < sampleCount; ++k) {
            for (Letter variable = 0; variable < exact_.dimension(); ++variable)
                inputs[variable] = samplesOf(variable)[k];
            values[k] = evaluate(inputs)[0];
        }
    }
    return samples_[letter] = std::move(values);
}

bool SignReader::isPlausible(const Polynomial& polynomial) {
    const std::vector<Letter> letters = polynomial.letters();
    std::array<double, sampleCount> sums{};
    for (const auto& [coefficient, powers] : polynomial.terms()) {
        std::vector term(sampleCount, coefficient.get_d());
        for (const Letter letter : letters)
            for (std::size_t k = 0; k < powers[letter]; ++k)
                std::ranges::transform(term, samplesOf(letter), term.begin(), std::multiplies());
        std::ranges::transform(sums, term, sums.begin(),
                               [](double sum, double one) { return sum + one + 1e-9 * std::abs(one); });
    }
    return std::ranges::none_of(sums, [](double sum) { return sum < 0; });
}

template <class Attempt>
std::optional<Pieces> SignReader::tentatively(const Attempt& attempt) {
    const auto before = static_cast<std::ptrdiff_t>(assumptions.size());
    std::optional<Pieces> pieces = attempt();
    if (!pieces)
        assumptions.erase(assumptions.begin() + before, assumptions.end());
    return pieces;
}

std::optional<Pieces> SignReader::termByTerm(const Polynomial& polynomial, Strictness strictness) {
    const std::vector<Letter> letters = polynomial.letters();
    Pieces pieces;
    bool strict = false;
    for (const Monomial& term : polynomial.terms()) {
        int sign = sgn(term.coefficient);
        bool mayVanish = false;
        for (const Letter letter : letters) {
            sign *= term.powers[letter] % 2 == 1 ? signOf(letter).sign : 1;
            mayVanish = mayVanish || (term.powers[letter] > 0 && signOf(letter).mayVanish);
        }
        if (sign <= 0)
            return std::nullopt;
        strict = strict || !mayVanish;
        pieces.emplace_back(Polynomial(polynomial.ring(), term));
    }
    if (strict && (!varies(polynomial) || pieces.size() > mostTermsApart))
        return Pieces{polynomial};
    return strict || strictness == Weak ? std::optional(pieces) : std::nullopt;
}

std::optional<Pieces> SignReader::assumed(const Polynomial& polynomial, Strictness strictness) {
    const bool isNumber = exact_.algebra().inputsOf(polynomial).empty();
    if ((!mayAssume_ && !isNumber) ||
        exact_.signOf(exact_.nodeOf(polynomial)).value_or(-1) < (strictness == Strict ? 1 : 0))
        return std::nullopt;
    if (!isNumber)
        assumptions.push_back({polynomial, strictness});
    return Pieces{polynomial};
}

std::optional<Pieces> SignReader::collected(const Polynomial& polynomial, Letter letter, Strictness strictness,
                                            int depth) {
    std::vector<std::pair<Polynomial, Polynomial>> parts;
    for (std::size_t power = 0; power <= polynomial.degree(letter); ++power)
        if (const Polynomial part = polynomial.coefficient(letter, power); !part.isZero()) {
            const long sign = power % 2 == 1 ? signOf(letter).sign : 1;
            if (sign == 0 || !isPlausible(sign * part))
                return std::nullopt;
            parts.emplace_back(sign * part, sign * Polynomial::letter(polynomial.ring(), letter).power(power));
        }
    Pieces pieces;
    bool wantsStrict = strictness == Strict;
    for (const auto& [part, power] : parts) {
        auto own = wantsStrict && (power.constant() || !signOf(letter).mayVanish) ? read(part, Strict, depth - 1)
                                                                                  : std::nullopt;
        wantsStrict = wantsStrict && !own;
        if (own = own ? own : read(part, Weak, depth - 1); !own)
            return std::nullopt;
        std::ranges::move(times(*own, {power}), std::back_inserter(pieces));
    }
    return wantsStrict ? std::nullopt : std::optional(pieces);
}

std::optional<Pieces> SignReader::completed(const Polynomial& polynomial, Letter letter, Strictness strictness,
                                            int depth) {
    const Polynomial a = polynomial.coefficient(letter, 2);
    const Polynomial b = polynomial.coefficient(letter, 1);
    if (polynomial.degree(letter) != 2 || b.isZero() || !read(a, Strict, depth - 1))
        return std::nullopt;
    const Fraction rest = exact_.fractionOf(exact_.nodeOf(4 * a * polynomial.coefficient(letter, 0) - b * b));
    auto pieces = read(rest / (4 * a), strictness, depth - 1);
    if (pieces)
        pieces->insert(pieces->begin(), Fraction((2 * a * Polynomial::letter(a.ring(), letter) + b).power(2), 4 * a));
    return pieces;
}

std::optional<Pieces> SignReader::readIrreducible(const Polynomial& polynomial, Strictness strictness, int depth) {
    if (failures_.contains({polynomial, strictness, mayAssume_}) || !isPlausible(polynomial))
        return std::nullopt;
    if (auto pieces = termByTerm(polynomial, strictness))
        return pieces;
    if (!varies(polynomial) && mayAssume_)
        return assumed(polynomial, strictness);
    std::vector<Letter> variables;
    std::vector<Letter> fixed;
    for (const Letter letter : depth > 0 ? polynomial.letters() : std::vector<Letter>())
        (varies(letter) ? variables : fixed).push_back(letter);
    // Collecting in a parameter shows squares best, but would split a condition into stronger ones.
    using Reading = decltype(&SignReader::collected);
    std::array<std::pair<Reading, const std::vector<Letter>*>, 3> methods{
        {{&SignReader::collected, &variables}, {&SignReader::completed, &variables}, {&SignReader::collected, &fixed}}};
    std::ranges::rotate(methods, methods.begin() + (mayAssume_ ? 0 : 2));
    for (const auto& method : methods)
        for (const Letter letter : *method.second)
            if (auto pieces = tentatively([&] { return (this->*method.first)(polynomial, letter, strictness, depth); }))
                return pieces;
    if (auto pieces = varies(polynomial) ? std::nullopt : assumed(polynomial, strictness))
        return pieces;
    failures_.emplace(polynomial, strictness, mayAssume_);
    return std::nullopt;
}

std::optional<Pieces> SignReader::read(const Fraction& fraction, Strictness strictness, int depth) {
    if (fraction.isZero())
        return strictness == Weak ? std::optional(Pieces()) : std::nullopt;
    return tentatively([&]() -> std::optional<Pieces> {
        const Factored above = fraction.above().factored();
        const Factored below = fraction.below().factored();
        Fraction whole = exact_.algebra().constant(above.constant) / exact_.algebra().constant(below.constant);
        int sign = sgn(above.constant) * sgn(below.constant);
        Pieces pieces{exact_.algebra().constant(1)};
        const auto brackets =
            std::ranges::count_if(above.factors, [](const auto& one) { return one.base.length() > 1; });
        for (const Factored* side : {&above, &below})
            for (const auto& [base, power] : side->factors) {
                const Strictness wanted = side == &below ? Strict : strictness;
                const long exponent = static_cast<long>(power) * (side == &below ? -1 : 1);
                const bool isSquare = power % 2 == 0 && wanted == Weak;
                auto own = isSquare ? std::optional(Pieces()) : readIrreducible(base, wanted, depth);
                const long turn = own ? 1 : -1;
                if (own = own ? own : readIrreducible(-base, wanted, depth); !own)
                    return std::nullopt;
                sign *= power % 2 == 1 ? turn : 1;
                // A positive sum stays whole beside other brackets.
                const bool opens =
                    exponent == 1 && pieces.size() == 1 && (brackets == 1 || !termByTerm(turn * base, Strict));
                pieces = opens ? times(pieces, *own) : pieces;
                whole = whole * (opens ? exact_.algebra().constant(turn) : Fraction(base).power(exponent));
            }
        return sign > 0 ? std::optional(times(pieces, {whole})) : std::nullopt;
    });
}

std::optional<Pieces> SignReader::positive(const Fraction& fraction, Strictness strictness) {
    mayAssume_ = false;
    auto pieces = read(fraction, strictness, deepest);
    mayAssume_ = true;
    return pieces ? pieces : read(fraction, strictness, deepest);
}

bool SignReader::isNonZero(const Fraction& fraction) {
    return positive(fraction * fraction, Strict).has_value();
}

bool SignReader::isEvidentlyPositive(const Fraction& fraction) {
    const bool before = std::exchange(mayAssume_, false);
    const bool evident = read(fraction, Strict, deepest).has_value();
    mayAssume_ = before;
    return evident;
}

} // namespace phaselab

#include "core/algebra/elimination.h"

#include "core/base/mapped.h"

namespace phaselab {
namespace {

struct Branch : SolutionCase {
    std::vector<Polynomial> nonZero; ///< Irreducible.
};

class Eliminator {
public:
    Eliminator(Algebra& algebra, const std::vector<Letter>& unknowns, Radicals radicals)
        : algebra_(algebra), unknowns_(unknowns), radicals_(radicals) {}

    Solutions run(const std::vector<Fraction>& zeros) && {
        constexpr std::size_t mostCases = 130;
        Solutions found;
        try {
            Branch whole;
            for (const Fraction& zero : zeros) {
                whole.equations.push_back(zero.above());
                assumeNonZero(whole, zero.below());
            }
            waiting_.push_back(std::move(whole));
            while (!waiting_.empty() && found.cases.size() < mostCases) {
                Branch branch = std::move(waiting_.back());
                waiting_.pop_back();
                if (isIrreducible(branch) && !solveLinear(branch) &&
                    (radicals_ == Radicals::Left || !takeRoots(branch)) && !eliminate(branch))
                    found.cases.push_back(std::move(branch));
            }
            found.complete = waiting_.empty();
        } catch (const OverBudget&) {
            found.complete = false;
        }
        return found;
    }

private:
    [[nodiscard]] std::size_t unknownsIn(const Polynomial& polynomial) const {
        return static_cast<std::size_t>(
            std::ranges::count_if(unknowns_, [&](Letter one) { return polynomial.degree(one) > 0; }));
    }

    [[nodiscard]] std::vector<Polynomial> factorsOf(const Polynomial& polynomial) const {
        std::vector<Polynomial> bases;
        for (const auto& [base, power] :
             unknownsIn(polynomial) > 0 ? polynomial.factored().factors : std::vector<Factored::Factor>())
            if (unknownsIn(base) > 0)
                bases.push_back(base);
        return bases;
    }

    void assumeNonZero(Branch& branch, const Polynomial& polynomial) const {
        std::ranges::move(factorsOf(polynomial), std::back_inserter(branch.nonZero));
    }

    /// Leaves each equation irreducible, or else queues the cases in its place, of which there may be none.
    bool isIrreducible(Branch& branch) {
        std::vector<Polynomial>& equations = branch.equations;
        for (Polynomial& equation : equations)
            equation = algebra_.withPlainRoots(equation).above();
        std::erase_if(equations, [](const Polynomial& equation) { return equation.isZero(); });
        for (Polynomial& equation : equations) {
            std::vector<Polynomial> factors = factorsOf(equation);
            std::erase_if(factors,
                          [&](const Polynomial& factor) { return std::ranges::count(branch.nonZero, factor) > 0; });
            if (factors.size() == 1) {
                equation = factors.front();
                continue;
            }
            // Each case excludes those before it, so that no solution comes twice.
            for (const Polynomial& factor : factors) {
                equation = factor;
                waiting_.push_back(branch);
                branch.nonZero.push_back(factor);
            }
            return false;
        }
        std::ranges::sort(equations);
        equations.erase(std::unique(equations.begin(), equations.end()), equations.end());
        return true;
    }

    /// Queues the branch with a value for an unknown, unless that contradicts it.
    void assign(Branch branch, Letter unknown, const Fraction& value) {
        try {
            for (Polynomial& equation : branch.equations)
                equation = substituted(equation, unknown, value).above();
            for (const Polynomial& one : std::exchange(branch.nonZero, {})) {
                const Fraction image = algebra_.withPlainRoots(substituted(one, unknown, value));
                if (image.isZero())
                    return;
                assumeNonZero(branch, image.above());
            }
            assumeNonZero(branch, value.below());
            for (auto& [letter, known] : branch.values)
                known = algebra_.withPlainRoots(known.with(unknown, value));
        } catch (const DivisionByZero&) {
            return;
        }
        branch.values.emplace(unknown, value);
        waiting_.push_back(std::move(branch));
    }

    /// Queues the case in which the equation's leading coefficient vanishes, and assumes that it does not.
    void splitOnLeader(Branch& branch, std::size_t equation, Letter unknown) {
        const Polynomial& whole = branch.equations[equation];
        const Polynomial leader = whole.coefficient(unknown, whole.degree(unknown));
        if (unknownsIn(leader) == 0)
            return;
        Branch other = branch;
        other.equations[equation] =
            whole - leader * Polynomial::letter(whole.ring(), unknown).power(whole.degree(unknown));
        other.equations.push_back(leader);
        waiting_.push_back(std::move(other));
        assumeNonZero(branch, leader);
    }

    bool solveLinear(Branch& branch) {
        std::optional<std::tuple<std::size_t, std::size_t, std::size_t, std::size_t, Letter>> best;
        for (std::size_t k = 0; k < branch.equations.size(); ++k)
            for (const Letter unknown : unknowns_)
                if (const Polynomial& equation = branch.equations[k]; equation.degree(unknown) == 1) {
                    const std::tuple trial(unknownsIn(equation), unknownsIn(equation.coefficient(unknown, 1)),
                                           equation.length(), k, unknown);
                    best = best ? std::min(*best, trial) : trial;
                }
        if (!best)
            return false;
        const auto [inAll, inLeader, length, equation, unknown] = *best;
        splitOnLeader(branch, equation, unknown);
        const Polynomial& chosen = branch.equations[equation];
        assign(branch, unknown,
               algebra_.withPlainRoots({-chosen.coefficient(unknown, 0), chosen.coefficient(unknown, 1)}));
        return true;
    }

    /// One square root, with the squares taken out of it.
    Fraction rootOf(const Fraction& radicand) {
        Fraction outside = algebra_.constant(1);
        for (const auto& [part, sign] : {std::pair{&radicand.above(), 1L}, {&radicand.below(), -1L}}) {
            const auto [constant, factors] = part->factored();
            for (const auto& [base, power] : factors)
                outside = outside * Fraction(base).power(sign * static_cast<long>(power / 2));
            mpz_class rest = constant;
            for (long prime = 2; prime < 100 && rest != 0; ++prime)
                for (; rest % (prime * prime) == 0; rest /= prime * prime)
                    outside = outside * algebra_.constant(prime).power(sign);
        }
        return outside * algebra_.apply(Op::Sqrt, {radicand / outside.power(2)});
    }

    std::vector<Fraction> quadraticRoots(const Fraction& a, const Fraction& b, const Fraction& c) {
        const Fraction middle = Rational(-1, 2) * b / a;
        const Fraction spread = b.isZero() ? rootOf(algebra_.withPlainRoots(-c / a))
                                           : Rational(1, 2) * rootOf(algebra_.withPlainRoots(b * b - 4 * a * c)) / a;
        return {algebra_.withPlainRoots(middle - spread), algebra_.withPlainRoots(middle + spread)};
    }

    /// Solves a quadratic in one unknown, or in its square.
    bool takeRoots(const Branch& branch) {
        for (const Polynomial& equation : branch.equations)
            for (const Letter unknown : unknowns_) {
                const std::size_t degree = equation.degree(unknown);
                const auto part = [&](std::size_t power) { return equation.coefficient(unknown, power); };
                if (unknownsIn(equation) != 1 ||
                    (degree != 2 && (degree != 4 || !part(1).isZero() || !part(3).isZero())))
                    continue;
                for (const Fraction& root : quadraticRoots(part(degree), part(degree / 2), part(0)))
                    for (const Fraction& value :
                         degree == 2 ? std::vector{root} : std::vector{-rootOf(root), rootOf(root)})
                        assign(branch, unknown, value);
                return true;
            }
        return false;
    }

    /// Lowers the degree of one equation in the last unknown that two still share.
    bool eliminate(Branch& branch) {
        std::vector<std::size_t> open = indices(branch.equations.size());
        for (const Letter unknown : std::vector(unknowns_.rbegin(), unknowns_.rend())) {
            const auto degreeOf = [&](std::size_t k) { return branch.equations[k].degree(unknown); };
            std::ranges::stable_sort(open, {}, degreeOf);
            const auto first = std::ranges::find_if(open, degreeOf);
            if (open.end() - first < 2) {
                open.erase(first, open.end());
                continue;
            }
            splitOnLeader(branch, *first, unknown);
            const Polynomial divisor = branch.equations[*first];
            const std::size_t low = divisor.degree(unknown);
            Polynomial& rest = branch.equations[first[1]];
            for (std::size_t high = rest.degree(unknown); high >= low; high = rest.degree(unknown))
                rest = divisor.coefficient(unknown, low) * rest -
                       rest.coefficient(unknown, high) * Polynomial::letter(rest.ring(), unknown).power(high - low) *
                           divisor;
            waiting_.push_back(std::move(branch));
            return true;
        }
        return false;
    }

    Algebra& algebra_;
    const std::vector<Letter>& unknowns_;
    Radicals radicals_;
    std::vector<Branch> waiting_;
};

} // namespace

Solutions solve(Algebra& algebra, const std::vector<Fraction>& zeros, const std::vector<Letter>& unknowns,
                Radicals radicals) {
    return Eliminator(algebra, unknowns, radicals).run(zeros);
}

} // namespace phaselab

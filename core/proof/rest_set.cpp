#include "core/proof/rest_set.h"

#include "core/analysis/equilibria/equilibria.h"

namespace phaselab {
namespace {

std::vector<Polynomial> vanishingFactorsOf(ExactGraph& exact, const Fraction& fraction, const SearchDomain& domain) {
    std::vector<Polynomial> factors;
    for (const auto& [base, power] : fraction.above().factored().factors)
        if (!domain.isNonZero(exact.nodeOf(base)))
            factors.push_back(base);
    return factors;
}

class Search {
public:
    Search(ExactGraph& exact, Sought sought, const std::vector<Node>& known, const SearchDomain& domain)
        : exact_(exact), sought_(sought), known_(known), domain_(domain) {}

    /// `place` gives each variable in terms of those not yet solved for.
    bool explore(const std::vector<Node>& place, const std::vector<Node>& equations) {
        const auto isKnown = [&](Node a, Node b) { return exact_.vanishes(exact_.graph.subtract(a, b)); };
        if (std::ranges::equal(place, known_, isKnown))
            return true;
        for (std::size_t i = 0; i < place.size(); ++i)
            if (exact_.isNumber(place[i]) && domain_.excludesValue(i, place[i]))
                return true;
        std::optional<std::vector<Solved>> best;
        std::optional<Node> unsolved;
        for (const Node equation : exact_.at(equations, place)) {
            const Fraction fraction = exact_.fractionOf(equation);
            if (fraction.isZero())
                continue;
            const std::vector<Polynomial> factors = vanishingFactorsOf(exact_, fraction, domain_);
            std::vector<Solved> branches;
            for (const Polynomial& factor : factors)
                if (const auto one = solved(factor))
                    branches.push_back(*one);
            if (branches.size() < factors.size())
                unsolved = exact_.nodeOf(fraction.above());
            else if (!best || branches.size() < best->size())
                best = std::move(branches);
        }
        if (!best)
            return listPoints(place, unsolved);
        return std::ranges::all_of(*best, [&](const Solved& branch) {
            std::vector<Node> values = exact_.variables();
            std::vector<Node> more = equations;
            if (sought_ == Sought::Orbits)
                more.push_back(exact_.alongOrbits(exact_.graph.subtract(values[branch.variable], branch.value)));
            values[branch.variable] = branch.value;
            return explore(exact_.at(place, values), more);
        });
    }

    std::vector<IntervalBox> others;

private:
    struct Solved {
        Letter variable;
        Node value;
    };

    std::optional<Solved> solved(const Polynomial& factor) {
        Algebra& algebra = exact_.algebra();
        for (Letter variable = 0; variable < exact_.dimension(); ++variable) {
            const Polynomial slope = factor.coefficient(variable, 1);
            if (factor.degree(variable) != 1)
                continue;
            const Fraction value(-factor.coefficient(variable, 0), slope);
            const auto isHidden = [&](const Polynomial& part) {
                return std::ranges::count(algebra.inputsOf(part), variable) > 0;
            };
            if (!isHidden(slope) && !isHidden(factor.coefficient(variable, 0)) &&
                domain_.isNonZero(exact_.nodeOf(slope)))
                return Solved{variable, exact_.nodeOf(value)};
        }
        return std::nullopt;
    }

    /// One equation in the one variable left is solved in interval arithmetic.
    bool listPoints(const std::vector<Node>& place, std::optional<Node> equation) {
        std::vector<std::size_t> free = exact_.graph.inputsOf(place);
        std::erase_if(free, [&](std::size_t input) { return input >= exact_.dimension(); });
        if (!domain_.range || free.size() > 1 ||
            (free.size() == 1 && (!equation || exact_.graph.inputsOf({&*equation, 1}) != free)))
            return false;
        Evaluator<Interval> enclose(exact_.graph, place, exact_.inputCount());
        const IntervalBox centre = exact_.enclose(known_);
        const auto pointAt = [&](Interval value) {
            const auto point = enclose(exact_.withUnknowns(IntervalBox(place.size(), value)));
            return IntervalBox(point.begin(), point.end());
        };
        if (free.empty()) {
            others.push_back(pointAt({}));
            return !meet(others.back(), centre);
        }
        Flow line;
        line.rates =
            line.graph.substitute(exact_.graph, {&*equation, 1}, std::vector(place.size(), line.graph.input(0)));
        const Equilibria zeros = findEquilibria(line, {(*domain_.range)[free[0]]}, Quality::Draft, exact_.stop());
        // The known point is one of these zeros if it lies on the curve.
        const bool passesKnown = std::ranges::equal(exact_.at(place, known_), known_, [&](Node a, Node b) {
            return exact_.signOf(exact_.graph.subtract(a, b)) == 0;
        });
        for (const Equilibrium& zero : zeros.isolated)
            if (IntervalBox point = pointAt(zero.enclosure[0]); !passesKnown || !meet(point, centre))
                others.push_back(std::move(point));
        return zeros.evidence == Evidence::Proved &&
               std::ranges::none_of(others, [&](const IntervalBox& one) { return meet(one, centre); });
    }

    ExactGraph& exact_;
    Sought sought_;
    const std::vector<Node>& known_;
    const SearchDomain& domain_;
};

} // namespace

std::optional<std::vector<IntervalBox>> otherPointsOf(ExactGraph& exact, const Pieces& pieces, Sought sought,
                                                      const std::vector<Node>& known, const SearchDomain& domain) {
    if (!std::ranges::all_of(pieces,
                             [&](const Fraction& piece) { return domain.isNonZero(exact.nodeOf(piece.below())); }))
        return std::nullopt;
    Search search(exact, sought, known, domain);
    const std::vector<Node> equations =
        mapped(pieces, [&](const Fraction& piece) { return exact.nodeOf(piece.above()); });
    return search.explore(exact.variables(), equations) ? std::optional(search.others) : std::nullopt;
}

Term equationOf(Writer& writer, const Polynomial& zero) {
    Polynomial left(zero.ring(), 0);
    for (const Monomial& term : zero.terms())
        left = term.coefficient > 0 ? left + Polynomial(zero.ring(), term) : left;
    return zero.factored().factors.size() > 1 ? relationOf(writer.termOf(zero), "=", {})
                                              : relationOf(writer.termOf(left), "=", writer.termOf(left - zero));
}

std::vector<Polynomial> zeroSetOf(ExactGraph& exact, const Pieces& pieces, const SearchDomain& domain) {
    std::vector<Polynomial> equations;
    for (const Fraction& piece : pieces) {
        Polynomial product(piece.ring(), 1);
        for (const Polynomial& factor : vanishingFactorsOf(exact, piece, domain))
            product = product * factor;
        equations.push_back(product);
    }
    // One that follows from a simpler one is left out.
    std::ranges::stable_sort(equations, {}, [](const Polynomial& one) { return one.letters().size(); });
    std::vector<Polynomial> needed;
    std::vector<std::optional<Fraction>> values(exact.dimension());
    for (const Polynomial& equation : equations) {
        const Polynomial rest = exact.algebra().substitute(equation, values).above();
        if (rest.isZero() || std::ranges::count(needed, equation) > 0)
            continue;
        needed.push_back(equation);
        if (const std::vector<Letter> letters = rest.letters(); !letters.empty() && letters[0] < values.size() &&
                                                                rest.degree(letters[0]) == 1 &&
                                                                rest.coefficient(letters[0], 1).constant())
            values[letters[0]] = Fraction(-rest.coefficient(letters[0], 0), rest.coefficient(letters[0], 1));
    }
    return needed;
}

} // namespace phaselab

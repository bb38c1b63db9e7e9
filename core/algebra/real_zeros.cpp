#include "core/algebra/real_zeros.h"

#include "core/algebra/elimination.h"
#include "core/numeric/arb_owned.h"

#include <memory>

#include <flint/fmpz.h>
#include <flint/fmpz_poly.h>

#include <acb.h>
#include <arb_fmpz_poly.h>

namespace phaselab {
namespace {

using Univariate = Owned<fmpz_poly_struct, fmpz_poly_init, fmpz_poly_clear>;
using Ball = Owned<arb_struct, arb_init, arb_clear>;
using Bound = Owned<arf_struct, arf_init, arf_clear>;

/// The polynomial must have at most one letter.
void convert(const Polynomial& from, Univariate& to) {
    Owned<fmpz, fmpz_init, fmpz_clear> integer;
    for (const auto& [coefficient, powers] : from.terms()) {
        fmpz_set_mpz(integer, coefficient.get_mpz_t());
        fmpz_poly_set_coeff_fmpz(to, static_cast<slong>(std::ranges::max(powers)), integer);
    }
}

/// Nothing if the precision is too low for all the digits of a double.
std::optional<Interval> valueAt(const Fraction& fraction, arb_srcptr point, slong bits) {
    if (const auto constant = fraction.constant())
        return Interval::enclosing(*constant);
    std::array<Ball, 2> parts;
    for (const std::size_t k : {0U, 1U}) {
        Univariate polynomial;
        convert(k == 0 ? fraction.above() : fraction.below(), polynomial);
        arb_fmpz_poly_evaluate_arb(parts[k], polynomial, point, bits);
    }
    arb_div(parts[0], parts[0], parts[1], bits);
    if (arb_rel_accuracy_bits(parts[0]) < 60)
        return std::nullopt;
    std::array<Bound, 2> ends;
    arb_get_interval_arf(ends[0], ends[1], parts[0], bits);
    return Interval(arf_get_d(ends[0], ARF_RND_FLOOR), arf_get_d(ends[1], ARF_RND_CEIL));
}

/// The points at the real roots of an irreducible polynomial.
std::optional<std::vector<IntervalBox>> atRealRoots(const std::vector<Fraction>& point, const Polynomial& equation,
                                                    slong bits) {
    Univariate polynomial;
    convert(equation, polynomial);
    const slong degree = fmpz_poly_degree(polynomial);
    equation.ring().spend(static_cast<std::size_t>(degree * degree * bits));
    const auto clear = [degree](acb_ptr all) { _acb_vec_clear(all, degree); };
    const std::unique_ptr<acb_struct, decltype(clear)> roots(_acb_vec_init(degree), clear);
    arb_fmpz_poly_complex_roots(roots.get(), polynomial, 0, bits);
    std::vector<IntervalBox> points;
    for (const acb_struct& root : std::span(roots.get(), degree)) {
        if (acb_is_real(&root) == 0)
            continue;
        IntervalBox& box = points.emplace_back();
        for (const Fraction& coordinate : point) {
            const auto value = valueAt(coordinate, acb_realref(&root), bits);
            if (!value)
                return std::nullopt;
            box.push_back(*value);
        }
    }
    return points;
}

class ZeroFinder {
public:
    ZeroFinder(Algebra& algebra, std::vector<Fraction> functions)
        : algebra_(algebra), functions_(std::move(functions)), unknowns_(functions_.size()) {
        std::iota(unknowns_.begin(), unknowns_.end(), 0);
    }

    /// Whether all were found.
    bool findInto(std::vector<IntervalBox>& zeros) {
        const auto point = mapped(unknowns_, [&](Letter unknown) { return algebra_.letter(unknown); });
        return solveFor(point, functions_, unknowns_, zeros, false);
    }

private:
    /// `point` gives the coordinates in terms of the unknowns.
    bool solveFor(const std::vector<Fraction>& point, const std::vector<Fraction>& functions,
                  const std::vector<Letter>& unknowns, std::vector<IntervalBox>& zeros, bool isSheared) {
        auto [cases, complete] = solve(algebra_, functions, unknowns, Radicals::Left);
        for (const auto& [values, equations] : cases) {
            std::vector<Letter> open = unknowns;
            std::erase_if(open, [&known = values](Letter unknown) { return known.contains(unknown); });
            const auto reached = withValues(point, values);
            if (!reached)
                continue;
            if (equations.size() != open.size() || (open.size() > 1 && isSheared))
                complete = false;
            else if (open.size() > 1)
                complete = solveSheared(*reached, equations, open, zeros) && complete;
            else if (isSheared && !solves(*reached, equations))
                continue;
            else if (open.empty())
                zeros.push_back(
                    mapped(*reached, [](const Fraction& one) { return Interval::enclosing(*one.constant()); }));
            else
                addAlgebraic(*reached, equations.front(), zeros);
        }
        return complete;
    }

    /// Nothing if a denominator vanishes, which an earlier step has assumed that it does not.
    std::optional<std::vector<Fraction>> withValues(const std::vector<Fraction>& fractions,
                                                    const std::map<Letter, Fraction>& values) {
        std::vector<std::optional<Fraction>> table(unknowns_.size());
        for (const auto& [unknown, value] : values)
            table[unknown] = value;
        try {
            return mapped(fractions, [&](const Fraction& one) { return algebra_.substitute(one, table); });
        } catch (const DivisionByZero&) {
            return std::nullopt;
        }
    }

    /// In sheared coordinates the first unknown tells all the zeros apart, and so gives the others.
    bool solveSheared(const std::vector<Fraction>& point, const std::vector<Polynomial>& equations,
                      const std::vector<Letter>& open, std::vector<IntervalBox>& zeros) {
        Fraction first = algebra_.letter(open.front());
        for (std::size_t k = 1; k < open.size(); ++k)
            first = first + Rational(static_cast<long>(3 * k * k)) * algebra_.letter(open[k]);
        const auto sheared = [&](const Fraction& one) { return one.with(open.front(), first); };
        return solveFor(mapped(point, sheared), mapped(equations, sheared), open, zeros, true);
    }

    /// The sheared equations have forgotten what was assumed not to vanish, and so may have more zeros.
    bool solves(const std::vector<Fraction>& point, const std::vector<Polynomial>& equations) {
        std::map<Letter, Fraction> values;
        for (const Letter unknown : unknowns_)
            values.emplace(unknown, point[unknown]);
        const auto reached = withValues(functions_, values);
        return reached && std::ranges::all_of(*reached, [&](const Fraction& one) {
                   return one.isZero() || (!equations.empty() && one.above().over(equations.front()));
               });
    }

    /// Since the equation is irreducible, a polynomial vanishes at one of its roots only if it is a multiple of it.
    void addAlgebraic(std::vector<Fraction> point, const Polynomial& equation, std::vector<IntervalBox>& zeros) {
        for (Fraction& coordinate : point) {
            if (coordinate.below().over(equation))
                return;
            if (coordinate.above().over(equation))
                coordinate = algebra_.constant(0);
        }
        for (slong bits = 128;; bits *= 4)
            if (auto points = atRealRoots(point, equation, bits)) {
                std::ranges::move(*points, std::back_inserter(zeros));
                return;
            }
    }

    Algebra& algebra_;
    std::vector<Fraction> functions_;
    std::vector<Letter> unknowns_;
};

bool isRational(const Graph& graph, std::span<const Node> roots) {
    return std::ranges::all_of(graph.partsOf(roots), [&](Node part) {
        const auto [op, operands, number] = graph[part];
        const auto exponent = graph.exactValue(operands[1]);
        return op == Op::Constant || (op == Op::Input && number < roots.size()) || op == Op::Negate ||
               op == Op::Square || (op >= Op::Add && op <= Op::Divide) ||
               (op == Op::Power && exponent && isInteger(*exponent));
    });
}

} // namespace

RealZeros realZerosOf(const Graph& graph, std::span<const Node> roots, std::size_t work, const std::stop_token& stop) {
    RealZeros found;
    if (!isRational(graph, roots))
        return found;
    try {
        Algebra algebra(roots.size(), work, stop);
        std::vector<Fraction> functions = algebra.of(graph, roots);
        found.complete =
            algebra.kernelCount() == 0 && ZeroFinder(algebra, std::move(functions)).findInto(found.isolated);
    } catch (const AlgebraFailure&) {
        found.complete = false;
    }
    return found;
}

} // namespace phaselab

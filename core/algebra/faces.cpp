#include "core/algebra/faces.h"

#include "core/base/mapped.h"

#include <bit>

namespace phaselab {
namespace {

constexpr std::size_t workOnOneFace = 4'000'000;

/// A bit for each variable that is 0.
using Absent = unsigned;

bool has(Absent absent, Letter variable) {
    return ((absent >> variable) & 1U) != 0;
}

Polynomial on(Absent absent, Polynomial polynomial) {
    for (Letter variable = 0; absent >> variable != 0; ++variable)
        polynomial = has(absent, variable) ? polynomial.coefficient(variable, 0) : polynomial;
    return polynomial;
}

/// The smallest first.
std::vector<Absent> invariantFaces(const std::vector<Fraction>& rates) {
    std::vector<Absent> faces;
    for (Absent absent = 1; absent < 1U << rates.size(); ++absent) {
        bool isInvariant = true;
        for (Letter i = 0; i < rates.size() && isInvariant; ++i)
            isInvariant =
                (!has(absent, i) || on(absent, rates[i].above()).isZero()) && !on(absent, rates[i].below()).isZero();
        if (isInvariant)
            faces.push_back(absent);
    }
    std::ranges::stable_sort(faces, std::greater(), [](Absent absent) { return std::popcount(absent); });
    return faces;
}

bool liesOn(Absent absent, const SolutionCase& one) {
    for (const auto& [variable, value] : one.values)
        absent &= value.isZero() ? ~(1U << variable) : ~0U;
    return absent == 0;
}

Solutions solveOn(Algebra& algebra, const std::vector<Fraction>& rates, Absent absent) {
    std::vector<Letter> unknowns = indices(rates.size());
    std::vector<Fraction> zeros;
    zeros.reserve(rates.size());
    // An absent variable's rate gives way to the variable, over the same denominator, which must still not vanish.
    for (const Letter i : unknowns)
        zeros.emplace_back(has(absent, i) ? algebra.letter(i).above() : on(absent, rates[i].above()),
                           on(absent, rates[i].below()));
    return solve(algebra, zeros, unknowns);
}

} // namespace

void addSolutionsOnFaces(Algebra& algebra, const std::vector<Fraction>& rates, Solutions& solutions) {
    std::vector<Absent> tooHard;
    for (const Absent absent : invariantFaces(rates)) {
        if (std::ranges::any_of(tooHard, [&](Absent smaller) { return (smaller & absent) == absent; }))
            continue;
        Solutions own{.complete = false};
        withinBudget(algebra.ring(), workOnOneFace, [&] { own = solveOn(algebra, rates, absent); });
        if (!own.complete) {
            tooHard.push_back(absent);
            continue;
        }
        std::erase_if(solutions.cases, [&](const SolutionCase& one) { return liesOn(absent, one); });
        std::ranges::move(own.cases, std::back_inserter(solutions.cases));
    }
}

} // namespace phaselab

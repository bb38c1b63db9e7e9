#include "core/proof/rational_cone.h"

#include <algorithm>
#include <numeric>

namespace phaselab {
namespace {

bool isNonZero(const Rational& value) {
    return value != 0;
}

/// Each row gives a basic unknown as an affine function of the others, with the constant last.
void exchange(std::vector<RationalVector>& table, std::size_t row, std::size_t column) {
    RationalVector& solved = table[row];
    const Rational pivot = solved[column];
    solved[column] = -1;
    for (Rational& entry : solved)
        entry /= -pivot;
    for (RationalVector& other : table) {
        if (&other == &solved)
            continue;
        const Rational share = other[column];
        other[column] = 0;
        for (std::size_t k = 0; k < other.size(); ++k)
            other[k] += share * solved[k];
    }
}

/// Of the places that qualify, the one whose unknown has the lowest number.
std::optional<std::size_t> firstAmong(const std::vector<std::size_t>& unknowns, const auto& qualifies) {
    std::optional<std::size_t> best;
    for (std::size_t k = 0; k < unknowns.size(); ++k)
        if (qualifies(k) && (!best || unknowns[k] < unknowns[*best]))
            best = k;
    return best;
}

} // namespace

std::optional<RationalVector> positiveWeightsUnder(const std::vector<RationalVector>& rows, std::size_t count) {
    // The unknowns are each cᵢ − 1, then the slack of each row. None may be negative.
    std::vector<RationalVector> table;
    for (const RationalVector& row : rows) {
        RationalVector& slack = table.emplace_back(count + 1);
        for (std::size_t k = 0; k < count; ++k) {
            slack[k] = -row[k];
            slack[count] -= row[k];
        }
    }
    std::vector<std::size_t> idle(count);
    std::vector<std::size_t> basic(rows.size());
    std::iota(idle.begin(), idle.end(), 0);
    std::iota(basic.begin(), basic.end(), count);
    while (const auto row = firstAmong(basic, [&](std::size_t k) { return table[k][count] < 0; })) {
        const auto column = firstAmong(idle, [&](std::size_t k) { return table[*row][k] > 0; });
        if (!column)
            return std::nullopt;
        exchange(table, *row, *column);
        std::swap(basic[*row], idle[*column]);
    }
    RationalVector weights(count, 1);
    for (std::size_t k = 0; k < basic.size(); ++k)
        if (basic[k] < count)
            weights[basic[k]] += table[k][count];
    return weights;
}

RationalVector RationalSpan::remainderOf(RationalVector vector) const {
    for (const RationalVector& one : basis_) {
        const auto lead = std::ranges::find_if(one, isNonZero);
        const Rational share = vector[lead - one.begin()] / *lead;
        for (std::size_t k = 0; k < one.size(); ++k)
            vector[k] -= share * one[k];
    }
    return vector;
}

bool RationalSpan::holds(const RationalVector& vector) const {
    return std::ranges::none_of(remainderOf(vector), isNonZero);
}

bool RationalSpan::add(const RationalVector& vector) {
    if (holds(vector))
        return false;
    basis_.push_back(remainderOf(vector));
    return true;
}

} // namespace phaselab

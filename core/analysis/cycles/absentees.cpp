#include "core/analysis/cycles/absentees.h"

#include <cmath>

namespace phaselab {

Absentees::Absentees(const Loop& loop, const Condensation& linearised)
    : linearised_(linearised), dimension_(loop.dimension) {
    const auto isAllZero = [&](const std::vector<double>& values, std::size_t variable) {
        std::size_t k = variable;
        while (k < values.size() && values[k] == 0)
            k += dimension_;
        return k >= values.size();
    };
    for (std::size_t i = 0; i < dimension_; ++i)
        (isAllZero(loop.values, i) && isAllZero(linearised.endRates(), i) ? absent_ : present_).push_back(i);
}

std::vector<double> Absentees::heldTransfers() const {
    const std::size_t sources = dimension_ + Condensation::sharedCount;
    std::vector<double> held = linearised_.transfers();
    for (std::size_t row = 0; row * sources < held.size(); ++row)
        for (const std::size_t i : absent_) {
            held[row * sources + i] = 0;
            if (row % dimension_ == i)
                std::fill_n(&held[row * sources], sources, 0.0);
        }
    return held;
}

double Absentees::transfer(std::size_t interval, std::size_t to, std::size_t from) const {
    return linearised_
        .transfers()[(interval * dimension_ + absent_[to]) * (dimension_ + Condensation::sharedCount) + absent_[from]];
}

bool Absentees::feedEachOther() const {
    for (std::size_t interval = 0; interval < intervals(); ++interval)
        for (std::size_t to = 0; to < absent_.size(); ++to)
            for (std::size_t from = 0; from < absent_.size(); ++from)
                if (to != from && std::abs(transfer(interval, to, from)) > 1e-12)
                    return true;
    return false;
}

double Absentees::carry(State& vector, std::size_t interval) const {
    State moved(vector.size());
    double size = 1e-300;
    for (std::size_t to = 0; to < vector.size(); ++to) {
        for (std::size_t from = 0; from < vector.size(); ++from)
            moved[to] += transfer(interval, to, from) * vector[from];
        size = std::max(size, std::abs(moved[to]));
    }
    std::ranges::transform(moved, vector.begin(), [&](double component) { return component / size; });
    return std::log(size);
}

Matrix Absentees::monodromy() const {
    const auto factorOf = [](double growth) { return std::exp(std::clamp(growth, -300.0, 300.0)); };
    const bool isCoupled = feedEachOther();
    Matrix matrix(absent_.size());
    for (std::size_t from = 0; from < absent_.size(); ++from) {
        State vector(absent_.size());
        vector[from] = 1;
        double growth = isCoupled ? 0 : linearised_.selfGrowth()[absent_[from]];
        for (std::size_t interval = 0; interval < intervals() && isCoupled; ++interval)
            growth += carry(vector, interval);
        for (std::size_t to = 0; to < absent_.size(); ++to)
            matrix(to, from) = factorOf(growth) * vector[to];
    }
    return matrix;
}

std::vector<Complex> Absentees::multipliers() const {
    if (absent_.empty())
        return {};
    std::vector<Complex> values = eigenvalues(monodromy());
    // Beside a huge one, the others of a coupled group are its rounding error.
    const double largest = values.empty() || !feedEachOther() ? 0 : std::abs(values.front());
    std::ranges::replace_if(
        values, [&](Complex value) { return std::abs(value) < 1e-12 * largest; }, 0.0);
    return values;
}

std::optional<Loop> Absentees::invaders(const Loop& loop) const {
    const std::vector<Complex> values = multipliers();
    const auto critical = std::ranges::min_element(values, {}, [](Complex value) { return std::abs(value - 1.0); });
    if (critical == values.end() || std::abs(*critical - 1.0) > 0.05)
        return std::nullopt;
    State vector = mapped(eigenvector(monodromy(), *critical),
                          [](Complex part) { return std::abs(part) < 1e-10 ? 0 : part.real(); });
    const State first = vector;
    std::vector<State> vectors{vector};
    std::vector<double> levels{0};
    for (std::size_t interval = 0; interval < intervals(); ++interval) {
        levels.push_back(levels.back() + carry(vector, interval));
        vectors.push_back(vector);
    }
    // What the mesh does not resolve is spread along the loop.
    for (std::size_t j = 0; j < levels.size(); ++j)
        levels[j] -= levels.back() * loop.mesh[j];
    const double top = std::ranges::max(levels);
    Loop logarithms = loop;
    std::ranges::fill(logarithms.values, -infinity);
    for (std::size_t k = 0; k < absent_.size(); ++k)
        for (std::size_t point = 0; point < loop.points() && first[k] != 0; ++point) {
            const auto at = [&](std::size_t j) { return levels[j] - top + std::log(std::abs(vectors[j][k]) + 1e-300); };
            const std::size_t j = point / Loop::degree;
            logarithms.values[point * dimension_ + absent_[k]] =
                std::lerp(at(j), at(j + 1), static_cast<double>(point % Loop::degree) / Loop::degree);
        }
    return logarithms;
}

} // namespace phaselab

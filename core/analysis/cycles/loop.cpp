#include "core/analysis/cycles/loop.h"

#include <cmath>
#include <numeric>

namespace phaselab {
namespace {

/// The product of (position − j)/(k − j) over the nodes j other than k and `skipped`.
double lagrangeProduct(double position, std::size_t k, std::size_t skipped) {
    double product = 1;
    for (std::size_t j = 0; j <= Loop::degree; ++j)
        if (j != k)
            product *= (j == skipped ? 1 : position - static_cast<double>(j)) /
                       (static_cast<double>(k) - static_cast<double>(j));
    return product;
}

} // namespace

Loop::Weights Loop::valueWeights(double fraction) {
    static_assert(degree == 4);
    const double a = fraction * degree;
    const auto [b, c, d, e] = std::array{a - 1, a - 2, a - 3, a - 4};
    return {b * c * d * e / 24, a * c * d * e / -6, a * b * d * e / 4, a * b * c * e / -6, a * b * c * d / 24};
}

Loop::Weights Loop::slopeWeights(double fraction) {
    Weights weights{};
    for (std::size_t k = 0; k <= degree; ++k)
        for (std::size_t skipped = 0; skipped <= degree; ++skipped)
            weights[k] += skipped == k ? 0 : degree * lagrangeProduct(fraction * degree, k, skipped);
    return weights;
}

std::vector<double> Loop::evenMesh(std::size_t intervals) {
    std::vector<double> mesh;
    for (std::size_t k = 0; k <= intervals; ++k)
        mesh.push_back(static_cast<double>(k) / static_cast<double>(intervals));
    return mesh;
}

Loop Loop::sampled(std::vector<double> mesh, const std::function<State(double)>& curve) {
    Loop loop{std::move(mesh)};
    for (std::size_t interval = 0; interval < loop.intervals(); ++interval)
        for (std::size_t k = 0; k < degree; ++k)
            loop.points.push_back(curve(loop.mesh[interval] + loop.width(interval) * static_cast<double>(k) / degree));
    return loop;
}

State Loop::combined(std::size_t interval, const Weights& weights) const {
    State sum(dimension());
    for (std::size_t k = 0; k <= degree; ++k)
        for (std::size_t i = 0; const double value : point(interval, k))
            sum[i++] += weights[k] * value;
    return sum;
}

State Loop::at(double phase) const {
    phase -= std::floor(phase);
    const auto interval =
        static_cast<std::size_t>(std::upper_bound(mesh.begin() + 1, mesh.end() - 1, phase) - mesh.begin()) - 1;
    return combined(interval, valueWeights((phase - mesh[interval]) / width(interval)));
}

Box Loop::extent() const {
    constexpr int subdivisions = 32;
    Box box;
    for (std::size_t i = 0; i < dimension(); ++i) {
        const auto [lowest, highest] =
            std::ranges::minmax_element(points, {}, [&](const State& one) { return one[i]; });
        Range range{(*lowest)[i], (*highest)[i]};
        for (const auto extreme : {lowest, highest}) {
            const auto index = static_cast<std::size_t>(extreme - points.begin());
            for (const std::size_t interval : {index / degree, (index + points.size() - 1) % points.size() / degree}) {
                Weights values{};
                for (std::size_t k = 0; k <= degree; ++k)
                    values[k] = point(interval, k)[i];
                for (int k = 1; k < subdivisions; ++k) {
                    const Weights weights = valueWeights(static_cast<double>(k) / subdivisions);
                    range = range.including(std::inner_product(weights.begin(), weights.end(), values.begin(), 0.0));
                }
            }
        }
        box.push_back(range);
    }
    return box;
}

Loop Loop::onMesh(std::vector<double> other) const {
    Loop moved = sampled(std::move(other), [&](double phase) { return at(phase); });
    moved.logPeriod = logPeriod;
    moved.parameter = parameter;
    return moved;
}

// De Boor's method: the fifth derivative, from the jumps in the fourth, sets the density.
std::vector<double> Loop::adaptedMesh(double fineness) const {
    constexpr Weights fourthDifference{1, -4, 6, -4, 1};
    constexpr Range sizes{20, 500};
    const Box swing = extent();
    const std::size_t count = intervals();
    std::vector<State> fourth;
    for (std::size_t j = 0; j < count; ++j) {
        State& derivative = fourth.emplace_back(combined(j, fourthDifference));
        for (std::size_t i = 0; i < derivative.size(); ++i)
            derivative[i] *=
                std::pow(degree / width(j), degree) / (swing[i].width() + 1e-8 * std::abs(swing[i].high) + 1e-200);
    }
    const auto jumpAfter = [&](std::size_t j) {
        double largest = 0;
        for (std::size_t i = 0; i < dimension(); ++i)
            largest = std::max(largest, std::abs(fourth[(j + 1) % count][i] - fourth[j][i]));
        return 2 * largest / (width(j) + width((j + 1) % count));
    };
    std::vector<double> cumulative{0};
    for (std::size_t j = 0; j < count; ++j)
        cumulative.push_back(cumulative.back() +
                             width(j) * (2 + std::pow((jumpAfter(j) + jumpAfter((j + count - 1) % count)) / 2, 0.2)));
    if (!std::isfinite(cumulative.back()))
        return mesh;

    std::vector<double> adapted = evenMesh(static_cast<std::size_t>(sizes.clamped(fineness * cumulative.back())));
    for (std::size_t k = 1, j = 0; k + 1 < adapted.size(); ++k) {
        const double wanted = adapted[k] * cumulative.back();
        while (cumulative[j + 1] < wanted)
            ++j;
        adapted[k] = mesh[j] + width(j) * Range{cumulative[j], cumulative[j + 1]}.fractionOf(wanted);
    }
    return adapted;
}

Loop Loop::toward(const Loop& other, double fraction) const {
    Loop result = *this;
    for (std::size_t k = 0; k < points.size(); ++k)
        for (std::size_t i = 0; i < dimension(); ++i)
            result.points[k][i] += fraction * (other.points[k][i] - points[k][i]);
    result.logPeriod += fraction * (other.logPeriod - logPeriod);
    result.parameter += fraction * (other.parameter - parameter);
    return result;
}

} // namespace phaselab

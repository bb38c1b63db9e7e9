#include "core/analysis/cycles/loop.h"

#include <cmath>
#include <numbers>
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

void addCombined(std::span<double> sum, const Loop& loop, std::size_t interval, const Loop::Weights& weights) {
    for (std::size_t k = 0; k <= Loop::degree; ++k)
        for (std::size_t i = 0; const double value : loop.point(interval, k))
            sum[i++] += weights[k] * value;
}

/// The greatest value of one variable, times `sign`, on an interval.
double peakOn(const Loop& loop, std::size_t interval, std::size_t variable, double sign) {
    constexpr int subdivisions = 32;
    static const auto weights = [] {
        std::array<Loop::Weights, subdivisions> all{};
        for (int k = 0; k < subdivisions; ++k)
            all[k] = Loop::valueWeights(static_cast<double>(k) / subdivisions);
        return all;
    }();
    Loop::Weights values{};
    for (std::size_t k = 0; k <= Loop::degree; ++k)
        values[k] = sign * loop.point(interval, k)[variable];
    double peak = values[0];
    for (const Loop::Weights& one : weights)
        peak = std::max(peak, std::inner_product(one.begin(), one.end(), values.begin(), 0.0));
    return peak;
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
            std::ranges::copy(curve(loop.mesh[interval] + loop.width(interval) * static_cast<double>(k) / degree),
                              std::back_inserter(loop.values));
    loop.dimension = loop.values.size() / loop.points();
    return loop;
}

State Loop::combined(std::size_t interval, const Weights& weights) const {
    State sum(dimension);
    addCombined(sum, *this, interval, weights);
    return sum;
}

State Loop::at(double phase) const {
    phase -= std::floor(phase);
    const auto interval =
        static_cast<std::size_t>(std::upper_bound(mesh.begin() + 1, mesh.end() - 1, phase) - mesh.begin()) - 1;
    return combined(interval, valueWeights((phase - mesh[interval]) / width(interval)));
}

Box Loop::roughExtent() const {
    Box box(dimension);
    for (std::size_t i = 0; i < dimension; ++i) {
        Range range{values[i], values[i]};
        for (std::size_t k = i; k < values.size(); k += dimension)
            range = range.including(values[k]);
        box[i] = range;
    }
    return box;
}

Box Loop::extent() const {
    Box box = roughExtent();
    for (std::size_t i = 0; i < dimension; ++i) {
        const Range rough = box[i];
        // Of peaks that are nearly as high, any may be the highest between the points.
        const Range inner = rough.padded(-0.003);
        for (std::size_t interval = 0; interval < intervals() && rough.width() > 0; ++interval) {
            Range own{inner.high, inner.low};
            for (std::size_t k = 0; k <= degree; ++k)
                own = {std::min(own.low, point(interval, k)[i]), std::max(own.high, point(interval, k)[i])};
            if (own.high > inner.high)
                box[i] = box[i].including(peakOn(*this, interval, i, 1));
            if (own.low < inner.low)
                box[i] = box[i].including(-peakOn(*this, interval, i, -1));
        }
    }
    return box;
}

Loop Loop::onMesh(std::vector<double> other) const {
    Loop moved{std::move(other), dimension, {}, logPeriod, parameters};
    moved.values.resize(moved.points() * dimension);
    for (std::size_t k = 0, interval = 0; k < moved.points(); ++k) {
        const double phase =
            moved.mesh[k / degree] + moved.width(k / degree) * static_cast<double>(k % degree) / degree;
        while (mesh[interval + 1] < phase)
            ++interval;
        addCombined(std::span(moved.values).subspan(k * dimension), *this, interval,
                    valueWeights((phase - mesh[interval]) / width(interval)));
    }
    return moved;
}

// De Boor's method: the fifth derivative, from the jumps in the fourth, sets the density.
std::vector<double> Loop::adaptedMesh(double fineness, std::span<const double> further) const {
    constexpr Weights fourthDifference{1, -4, 6, -4, 1};
    constexpr Range sizes{16, 1600};
    // However far a logarithm falls, it needs its digits where the population is large.
    constexpr double widestSwing = 4;
    const Box swing = roughExtent();
    const double widest = std::ranges::max(swing, {}, &Range::width).width();
    const std::size_t count = intervals();
    std::vector<double> fourth(count * dimension);
    for (std::size_t j = 0; j < count; ++j) {
        const auto derivative = std::span(fourth).subspan(j * dimension, dimension);
        addCombined(derivative, *this, j, fourthDifference);
        const double squared = degree * degree / (width(j) * width(j));
        for (std::size_t i = 0; i < dimension; ++i)
            derivative[i] *= squared * squared /
                             std::min(swing[i].width() + 1e-8 * std::abs(swing[i].high) + 1e-5 * widest, widestSwing);
    }
    const auto jumpAfter = [&](std::size_t j) {
        const std::size_t next = (j + 1) % count;
        double largest = 0;
        for (std::size_t i = 0; i < dimension; ++i)
            largest = std::max(largest, std::abs(fourth[next * dimension + i] - fourth[j * dimension + i]));
        return 2 * largest / (width(j) + width(next));
    };
    std::vector<double> cumulative{0};
    for (std::size_t j = 0; j < count; ++j) {
        const double density = 2 + std::pow((jumpAfter(j) + jumpAfter((j + count - 1) % count)) / 2, 0.2);
        cumulative.push_back(cumulative.back() + std::max(fineness * width(j) * density, further[j]));
    }
    if (!std::isfinite(cumulative.back()))
        return mesh;

    std::vector<double> adapted = evenMesh(static_cast<std::size_t>(sizes.clamped(cumulative.back())));
    for (std::size_t k = 1, j = 0; k + 1 < adapted.size(); ++k) {
        const double wanted = adapted[k] * cumulative.back();
        while (cumulative[j + 1] < wanted)
            ++j;
        adapted[k] = mesh[j] + width(j) * Range{cumulative[j], cumulative[j + 1]}.fractionOf(wanted);
    }
    return adapted;
}

Loop Loop::runTwice() const {
    Loop twice = *this;
    for (std::size_t j = 1; j < mesh.size(); ++j)
        twice.mesh.push_back(1 + mesh[j]);
    for (double& phase : twice.mesh)
        phase /= 2;
    twice.values.insert(twice.values.end(), values.begin(), values.end());
    twice.logPeriod += std::numbers::ln2;
    return twice;
}

Loop Loop::firstHalf() const {
    std::vector<double> halfMesh;
    for (std::size_t j = 0; mesh[j + 1] <= 0.5; ++j)
        halfMesh.push_back(2 * mesh[j]);
    halfMesh.push_back(1);
    Loop half = sampled(std::move(halfMesh), [&](double phase) { return at(phase / 2); });
    half.logPeriod = logPeriod - std::numbers::ln2;
    half.parameters = parameters;
    return half;
}

Loop& Loop::add(double factor, const Loop& other) {
    for (std::size_t k = 0; k < values.size(); ++k)
        values[k] += factor * other.values[k];
    logPeriod += factor * other.logPeriod;
    for (std::size_t k = 0; k < parameters.size(); ++k)
        parameters[k] += factor * other.parameters[k];
    return *this;
}

Loop& Loop::scale(double factor) {
    for (double& value : values)
        value *= factor;
    logPeriod *= factor;
    for (double& value : parameters)
        value *= factor;
    return *this;
}

Loop Loop::plus(double factor, const Loop& other) const {
    Loop sum = *this;
    sum.add(factor, other);
    return sum;
}

} // namespace phaselab

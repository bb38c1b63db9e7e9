#include "core/continuation/returns/return_family.h"

#include "core/analysis/recurrent/critical_forms.h"

namespace phaselab {
namespace {

constexpr double returnTolerance = 1e-10;

/// The point, and then a step to each side along each of those unknowns.
std::vector<State> probesAround(const State& point, const std::vector<std::size_t>& unknowns, const Scales& scales) {
    std::vector<State> probes{point};
    for (const std::size_t i : unknowns)
        for (const double side : {1e-6, -1e-6})
            probes.emplace_back(point)[i] += side * scales.at(i, point[i]);
    return probes;
}

} // namespace

double testOf(CircleCrossing crossing, const std::vector<Complex>& multipliers) {
    Complex sign = 1;
    double least = 1;
    const auto add = [&](Complex factor) {
        sign *= factor == Complex() ? 1 : factor / std::abs(factor);
        least = std::min(least, std::abs(factor));
    };
    for (std::size_t i = 0; i < multipliers.size(); ++i) {
        if (crossing != CircleCrossing::Pair)
            add(multipliers[i] - (crossing == CircleCrossing::One ? 1.0 : -1.0));
        for (std::size_t j = 0; j < i && crossing == CircleCrossing::Pair; ++j)
            add(multipliers[i] * multipliers[j] - 1.0);
    }
    return multipliers.empty() ? notANumber : std::copysign(least, sign.real());
}

std::optional<Complex> criticalMultiplier(CircleCrossing crossing, const std::vector<Complex>& multipliers) {
    const auto distance = [&](Complex value) {
        return crossing != CircleCrossing::Pair ? std::abs(value - (crossing == CircleCrossing::One ? 1.0 : -1.0))
               : value.imag() > 1e-6            ? std::abs(std::abs(value) - 1)
                                                : infinity;
    };
    const auto nearest = std::ranges::min_element(multipliers, {}, distance);
    if (nearest == multipliers.end() || distance(*nearest) > 1e-3)
        return std::nullopt;
    return crossing == CircleCrossing::Pair ? *nearest : nearest->real();
}

ReturnFamily::ReturnFamily(const Variation& variation, std::stop_token token)
    : rule(*variation.model, variation.values, mapped(variation.varied, &Varied::key),
           mapped(variation.usual, &Range::width),
           variation.starts.empty() ? std::nullopt : std::optional(variation.starts.front())),
      ground{variation.usual, variation.populations, variation.starts}, scales{variation.usual}, stop(std::move(token)),
      budget(std::size_t{3'000'000} << variation.effort) {
    for (std::size_t i = 0; i < rule.size(); ++i) {
        const Range far = variation.usual[i].padded(100);
        limits.push_back({std::max(variation.box[i].low, far.low), std::min(variation.box[i].high, far.high)});
        scales.floors.push_back(variation.usual[i].width() * (variation.populations ? 0.05 : 1));
    }
    for (const Varied& one : variation.varied) {
        limits.push_back(one.span);
        scales.box.push_back(one.span);
        scales.floors.push_back(one.span.width());
    }
}

OrbitFinder ReturnFamily::finderAt(const State& parameters, Quality quality) const {
    return {rule, {ground.box, ground.populations, ground.starts, parameters}, quality, stop};
}

Arclength ReturnFamily::curveOf(std::size_t periods, std::optional<CircleCrossing> crossing) const {
    const auto linearise = [this, periods, crossing](const State& point, State& values, Matrix& slopes) {
        const std::size_t size = rule.size();
        // The tangent gives the derivatives by the variables, but for those of a test.
        std::vector<std::size_t> unknowns;
        for (std::size_t i = crossing ? 0 : size; i < point.size(); ++i)
            unknowns.push_back(i);
        const std::vector<State> probes = probesAround(point, unknowns, scales);
        const auto images =
            rule.linearised(probes, periods, {.tolerance = returnTolerance, .stop = stop, .tally = &steps});
        if (steps > budget || std::ranges::any_of(images, [](const auto& one) { return !one; })) {
            std::ranges::fill(values, notANumber);
            return;
        }
        const auto testAt = [&](std::size_t k) { return testOf(*crossing, multipliersOf(images[k]->tangent)); };
        for (std::size_t k = 0; k < unknowns.size(); ++k) {
            const std::size_t column = unknowns[k];
            const double step = probes[2 * k + 1][column] - probes[2 * k + 2][column];
            for (std::size_t row = 0; row < size; ++row)
                slopes(row, column) = (images[2 * k + 1]->point[row] - images[2 * k + 2]->point[row]) / step;
            if (crossing)
                slopes(size, column) = (testAt(2 * k + 1) - testAt(2 * k + 2)) / step;
        }
        if (crossing)
            values[size] = testAt(0);
        for (std::size_t row = 0; row < size; ++row) {
            values[row] = images[0]->point[row] - point[row];
            // An absent population stays so, where its multiplier passes 1 too.
            const bool isHeld = point[row] == 0 && images[0]->point[row] == 0 &&
                                (ground.populations || crossing == CircleCrossing::One);
            for (std::size_t column = 0; column < size; ++column)
                slopes(row, column) = (isHeld ? 0 : images[0]->tangent(row, column)) - (row == column ? 1 : 0);
        }
    };
    return {linearise, scales, limits};
}

std::vector<Complex> ReturnFamily::multipliersAt(const State& point, std::size_t periods) const {
    const auto image = rule.linearised({&point, 1}, periods, {.tolerance = returnTolerance, .stop = stop}).front();
    return image ? multipliersOf(image->tangent) : std::vector<Complex>();
}

std::optional<Criticality> ReturnFamily::criticalityAt(const State& point, std::size_t periods,
                                                       CircleCrossing crossing) const {
    const auto multiplier = criticalMultiplier(crossing, multipliersAt(point, periods));
    const double cubic = multiplier ? criticalFormAt(rule, point, periods, *multiplier, scales).cubic : 0;
    return cubic == 0 ? std::nullopt : std::optional(criticalityOf(cubic));
}

} // namespace phaselab

#include "core/continuation/periodic/multiplier_tests.h"

namespace phaselab {
namespace {

using enum BifurcationType;

double passing(const std::vector<Complex>& values, double through) {
    Complex product = 1;
    for (const Complex value : values) {
        product *= value - through;
        product /= std::max(1.0, 1e-100 * std::abs(product));
    }
    return std::asinh(product.real());
}

} // namespace

double testValue(BifurcationType type, const std::vector<Complex>& multipliers) {
    if (type == Torus) {
        std::vector<Complex> products;
        for (std::size_t i = 0; i < multipliers.size(); ++i)
            for (std::size_t j = 0; j < i; ++j)
                products.push_back(multipliers[i] * multipliers[j]);
        return passing(products, 1);
    }
    if (type == PeriodDoubling)
        return passing(multipliers, -1);
    return multipliers.size() == 1 ? std::log(multipliers[0].real()) : passing(multipliers, 1);
}

bool isCritical(BifurcationType type, const std::vector<Complex>& multipliers, double within) {
    return std::ranges::any_of(multipliers, [&](Complex value) {
        return type == Torus ? value.imag() > 1e-6 && std::abs(std::abs(value) - 1) < within / 50
                             : std::abs(value - (type == PeriodDoubling ? -1.0 : 1.0)) < within;
    });
}

} // namespace phaselab

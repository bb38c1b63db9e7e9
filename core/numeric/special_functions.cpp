#include "core/numeric/special_functions.h"

#include <array>

namespace phaselab {
namespace {

// The libraries' recurrences take time in proportion to the order.
bool isUsable(double order) {
    return std::abs(order) <= 1000;
}

} // namespace

double besselJ(double order, double x) {
    return isUsable(order) ? jn(static_cast<int>(std::floor(order)), x) : notANumber;
}

double besselY(double order, double x) {
    return isUsable(order) ? yn(static_cast<int>(std::floor(order)), x) : notANumber;
}

double besselI(double order, double x) {
    constexpr double overflows = 700;
    order = std::floor(order);
    if (!isUsable(order) || !(std::abs(x) < overflows))
        return notANumber;
    const double size = std::cyl_bessel_i(std::abs(order), std::abs(x));
    return x < 0 && std::fmod(order, 2) != 0 ? -size : size;
}

// Central differences of lgamma would lose half the digits. This is Stirling's series, reached by Γ(x + 1) = x Γ(x).
double logGammaDerivative(double order, double x) {
    constexpr std::array bernoulli{1.0 / 6, -1.0 / 30, 1.0 / 42, -1.0 / 30, 5.0 / 66, -691.0 / 2730};
    int ignoredSign = 0;
    order = std::floor(order);
    if (order == 0)
        return lgamma_r(x, &ignoredSign);
    if (!isUsable(x < 0 ? x : 0) || !isUsable(order) || order < 0)
        return notANumber;
    double sum = 0;
    for (; x < 20 + order; ++x)
        sum += std::tgamma(order) * std::pow(x, -order);
    sum += order == 1 ? -std::log(x) : std::tgamma(order - 1) * std::pow(x, 1 - order);
    sum += std::tgamma(order) * std::pow(x, -order) / 2;
    double even = 0;
    for (const double number : bernoulli) {
        even += 2;
        sum += number * std::tgamma(even + order - 1) / std::tgamma(even + 1) * std::pow(x, 1 - even - order);
    }
    return std::fmod(order, 2) == 0 ? sum : -sum;
}

} // namespace phaselab

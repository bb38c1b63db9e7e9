#include "core/numeric/special_functions.h"

#include <boost/math/special_functions/bessel.hpp>
#include <boost/math/special_functions/polygamma.hpp>

namespace phaselab {
namespace {

namespace policies = boost::math::policies;
using Quiet =
    policies::policy<policies::domain_error<policies::ignore_error>, policies::pole_error<policies::ignore_error>,
                     policies::overflow_error<policies::ignore_error>,
                     policies::evaluation_error<policies::ignore_error>>;

int wholeOrder(double order) {
    return static_cast<int>(std::floor(order));
}

// The recurrences take time in proportion to the order.
bool isUsable(double order) {
    return std::abs(order) <= 1000;
}

} // namespace

double besselJ(double order, double x) {
    return isUsable(order) && std::isfinite(x) ? boost::math::cyl_bessel_j(wholeOrder(order), x, Quiet()) : notANumber;
}

double besselY(double order, double x) {
    return isUsable(order) && std::isfinite(x) ? boost::math::cyl_neumann(wholeOrder(order), x, Quiet()) : notANumber;
}

double besselI(double order, double x) {
    constexpr double overflows = 700;
    order = std::floor(order);
    if (!isUsable(order) || !(std::abs(x) < overflows))
        return notANumber;
    const double size = boost::math::cyl_bessel_i(std::abs(order), std::abs(x), Quiet());
    return x < 0 && std::fmod(order, 2) != 0 ? -size : size;
}

double logGammaDerivative(double order, double x) {
    order = std::floor(order);
    if (order == 0)
        return x <= 0 && x == std::floor(x) ? infinity : boost::math::lgamma(x, Quiet());
    if (!isUsable(x > 0 ? 0 : x) || !isUsable(order) || order < 0)
        return notANumber;
    return boost::math::polygamma(static_cast<int>(order) - 1, x, Quiet());
}

} // namespace phaselab

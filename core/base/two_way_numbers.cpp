#include "core/base/two_way_numbers.h"

#include "core/base/unicode.h"

#include <algorithm>
#include <numeric>

namespace phaselab {

bool mayPartThousands(std::string_view before, std::string_view after) {
    return !before.empty() && before.size() <= 3 && !before.starts_with('0') && after.size() == 3 &&
           std::ranges::all_of(before, isDigit) && std::ranges::all_of(after, isDigit);
}

bool mayBeFractionalPower(std::string_view exponent, std::string_view divisor) {
    if (exponent == "1")
        return true;
    return exponent.size() == 1 && isDigit(exponent[0]) && (divisor == "2" || divisor == "3" || divisor == "4") &&
           std::gcd(exponent[0] - '0', divisor[0] - '0') == 1;
}

} // namespace phaselab

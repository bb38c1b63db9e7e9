#pragma once

#include "core/base/message.h"
#include "core/base/number_text.h"

#include <algorithm>

// Numbers for people follow the thread's Translation. Those for files never come through here.
namespace phaselab {

/// What stands between the numbers of a list, so that it cannot be taken for a decimal comma.
inline std::string listSeparator() {
    return Translation::decimalMark() == DecimalMark::Comma ? "; " : ", ";
}

/// A number, or a point, as number_text.h writes it, in the present notation.
inline std::string withDecimalMark(std::string numbers) {
    if (Translation::decimalMark() == DecimalMark::Comma) {
        std::ranges::replace(numbers, ',', ';');
        std::ranges::replace(numbers, '.', ',');
    }
    return numbers;
}

template <class Numbers>
std::string readableNumbers(const Numbers& numbers, int digits) {
    return withDecimalMark(roundedText(numbers, digits));
}

} // namespace phaselab

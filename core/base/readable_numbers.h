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

/// A number or a point, as roundedText writes it but in the present notation.
template <class Numbers>
std::string readableNumbers(const Numbers& numbers, int digits) {
    std::string text = roundedText(numbers, digits);
    if (Translation::decimalMark() == DecimalMark::Comma) {
        std::ranges::replace(text, ',', ';');
        std::ranges::replace(text, '.', ',');
    }
    return text;
}

} // namespace phaselab

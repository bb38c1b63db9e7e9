#include "core/exchange/xppaut/ode_limits.h"

#include "core/base/unicode.h"

namespace phaselab::xppaut {

// An upper bound: a number takes three words, an operator one, and a name one, or two if it is part of an if.
bool Room::holds(std::string_view formula) const {
    std::size_t count = 0;
    bool inToken = false;
    for (const char character : formula) {
        const bool isSign = std::string_view("+-*/^<>=!(),").find(character) != std::string_view::npos;
        if (isSign)
            count += character == '(' || character == ')' ? 0 : 1;
        else if (!inToken)
            count += isDigit(character) ? 3 : 2;
        inToken = !isSign;
    }
    return formula.size() <= characters && count <= words;
}

} // namespace phaselab::xppaut

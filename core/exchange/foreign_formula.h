#pragma once

#include "core/base/notation.h"
#include "core/exchange/foreign_names.h"

namespace phaselab {

/// How another language writes formulas. Brackets are added wherever languages differ on precedence.
struct Dialect {
    std::string_view power;
    std::string_view blank; ///< Round a plus or a minus.
    /// Our functions, and pi, as patterns with %1 for the first argument. One that is missing keeps its name.
    std::map<std::string, const char*> calls;
    const char* comparison;   ///< A pattern for its two sides and its sign.
    bool hasIntegers = false; ///< They overflow, so a whole number is given a point unless it is an exponent.
};

/// A number's text, with a point if it would be read as an integer.
std::string asFloat(std::string number);

class FormulaPrinter {
public:
    FormulaPrinter(const Model& model, ForeignNames& names, const Dialect& dialect)
        : model_(model), names_(names), dialect_(dialect) {}

    std::string operator()(const Term& term);

private:
    std::string operand(const Term& term);
    std::string call(const Term& term);

    const Model& model_;
    ForeignNames& names_;
    const Dialect& dialect_;
};

} // namespace phaselab

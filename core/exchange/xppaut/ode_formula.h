#pragma once

#include "core/base/notation.h"
#include "core/exchange/xppaut/ode_names.h"

namespace phaselab {

/// Reads XPPAUT's formulas, by its own precedence, into terms that our language reads the same way.
class OdeFormulas {
public:
    /// Names, in lower case, that stand for something else in one formula.
    using Bindings = std::map<std::string, Term>;

    OdeFormulas(OdeNames& names, OdeWarnings& warnings) : names_(names), warnings_(warnings) {}

    /// Throws a Refusal at `span`.
    Term read(std::string_view formula, Span span, const Bindings& bindings = {});
    /// The definitions of what XPPAUT computes otherwise than we do, as far as the formulas have needed them.
    [[nodiscard]] std::vector<std::string> helperLines() const;

    /// Whether to put XPPAUT's tiny number in place of a divisor that is zero.
    bool guardsDivisors = false;
    /// Of the last formula, the latest fixed quantity that it reads.
    const OdeNames::Entry* latestQuantity = nullptr;

private:
    class Parser;

    OdeNames& names_;
    OdeWarnings& warnings_;
    std::string divisor_;
    std::string remainder_;
    std::size_t work_ = 0;
};

} // namespace phaselab

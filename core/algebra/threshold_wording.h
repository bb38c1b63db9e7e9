#pragma once

#include "core/algebra/closed_forms.h"

namespace phaselab {

/// Closed forms as an epidemic's chapter has them: “R₀ > 1” for a condition, and a coordinate with the factor R₀ − 1.
struct ThresholdWording {
    PrintedFormulas printed; ///< It holds the formula of R₀.
    Term r0;
    std::map<std::string, Term> terms; ///< By the plain text of the coordinate or relation that each equals.

    [[nodiscard]] const Term& of(const Term& term) const {
        const auto found = terms.find(plainOf(term));
        return found == terms.end() ? term : found->second;
    }
};

/// It has terms only where R₀ or its square is rational in the parameters.
ThresholdWording thresholdWordingOf(const Model& model, const ClosedForms& forms, const Term& r0,
                                    const ParameterValues& usual, const std::stop_token& stop = {});

} // namespace phaselab

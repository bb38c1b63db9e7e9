#pragma once

#include "core/algebra/closed_forms.h"

namespace phaselab {

/// In letters, at an equilibrium of a model with delays or fractional orders.
struct CharacteristicForm {
    std::vector<Term> equations; ///< The characteristic equation, then what its letters stand for.
    /// The coefficients, then the frequency and the least delay, or the order, at which a pair of roots is critical.
    /// Given for one delay or one order in up to two variables, where they exist at the present values.
    std::vector<Term> critical;
    std::optional<double> criticalValue;
};

/// Nothing if the algebra is too large.
std::optional<CharacteristicForm> characteristicFormAt(const Model& model, const ParameterValues& values,
                                                       const std::vector<Term>& state, const std::stop_token& stop);

} // namespace phaselab

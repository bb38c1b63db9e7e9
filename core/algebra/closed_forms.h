#pragma once

#include "core/algebra/conditions.h"
#include "core/algebra/printed_values.h"

namespace phaselab {

/// The linearisation at an equilibrium, in letters.
struct LinearForm {
    std::vector<Term> jacobian; ///< Row by row.
    std::vector<Term>
        quantities; ///< Equations that give eigenvalues, trace and determinant, or Routh–Hurwitz quantities.
    std::vector<Term> factors;        ///< Of the characteristic polynomial, in the a's, where those are used.
    std::optional<Term> discriminant; ///< In the plane: positive at a node, negative at a focus.
    bool critical = false;            ///< One of the quantities is 0 whatever the parameters.
    Conditions stable;                ///< Where it exists, it is linearly stable exactly if these hold.
};

struct ClosedForm {
    std::vector<Term> state;
    Conditions real;
    Conditions nonNegative;           ///< And real.
    std::optional<LinearForm> linear; ///< Nothing if it is too large, or failed its check.
};

/// Equilibria that square roots do not reach, or that are not isolated.
struct OpenForm {
    std::vector<Term> equations;
    bool isolated = true;
};

/// A model's equilibria in its parameters, for all values but a thin set.
struct ClosedForms {
    PrintedFormulas printed;
    bool populations = false; ///< An equilibrium exists only where it is not negative; otherwise wherever it is real.
    std::vector<ClosedForm> equilibria;
    std::vector<OpenForm> others;
    std::optional<Message> shortfall; ///< Why these may not be all.

    [[nodiscard]] const Conditions& existenceOf(const ClosedForm& form) const {
        return populations && !form.nonNegative.never ? form.nonNegative : form.real;
    }
};

/// Every formula has agreed with floating-point results at some dozens of parameter values; one that did not is left
/// out. Conditions are solved for the parameter with the key `preferred` where that is simple. Brackets are turned
/// so as to be positive at the `usual` values.
ClosedForms findClosedForms(const Model& model, bool populations, const std::string& preferred,
                            const ParameterValues& usual = {}, const std::stop_token& stop = {});

/// Whether they all hold; on an edge or undefined if one is and none fails.
Truth truthOf(const Conditions& conditions, PrintedValues& values);

} // namespace phaselab

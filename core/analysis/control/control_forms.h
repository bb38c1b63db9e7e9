#pragma once

#include "core/base/notation.h"
#include "core/model/model.h"

#include <stop_token>

namespace phaselab {

/// Pontryagin's conditions in letters. What is too large to print is left out.
struct ControlForms {
    struct Characterisation {
        enum class Kind {
            Quadratic, ///< `value` is the optimum without bounds, if `curvature` has the right sign.
            Linear,    ///< `value` is the control on a singular arc.
            AtBound,   ///< H bends the wrong way.
            Implicit,
        };

        Kind kind = Kind::Implicit;
        std::optional<Term> slope; ///< Of H by the control.
        std::optional<Term> value;
        std::optional<Term> curvature; ///< Unless it is known to have the right sign.
        std::optional<Term> low;
        std::optional<Term> high;
    };

    std::vector<std::string> adjoints; ///< Their names.
    std::optional<Term> hamiltonian;
    std::vector<std::optional<Term>> adjointRates;
    std::vector<std::optional<Term>> finalAdjoints;
    std::vector<Characterisation> controls;
};

/// λ with each variable as its index, or another letter if the model uses that.
std::vector<std::string> adjointNamesOf(const Model& model);

ControlForms controlFormsOf(const Model& model, const ParameterValues& values, const std::stop_token& stop);

} // namespace phaselab

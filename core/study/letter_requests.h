#pragma once

#include "core/algebra/closed_forms.h"
#include "core/algebra/threshold_wording.h"
#include "core/study/scene.h"

namespace phaselab {

/// The values of the parameters are in no part of it, so a drag derives nothing anew.
struct ClosedFormsRequest {
    using Answer = ClosedForms;
    ModelPtr model;
    bool populations = false;
    std::string solvedFor;
    ParameterValues usual;

    [[nodiscard]] Answer compute(Solver& solver) const {
        return findClosedForms(*model, populations, solvedFor, usual, solver.stop());
    }
    bool operator==(const ClosedFormsRequest&) const = default;
};

/// Null while the long job has not finished.
std::shared_ptr<const ClosedForms> closedFormsOf(Scene& scene);

/// For an epidemic, in its own R0 if it defines one. Null if there is none, if conditions are to be solved for a
/// parameter, or while it is pending.
std::shared_ptr<const ThresholdWording> thresholdWordingOf(Scene& scene);

/// A closed form at the present parameter values.
struct FormAtPresent {
    State state;                      ///< Empty if it is not real, or not defined.
    std::optional<std::size_t> found; ///< The numerical equilibrium that it is.
    std::string name;                 ///< Of that one, or of the one that it last was. It may be empty.
    bool disagrees = false;           ///< With the numerical results, as it can where a parameter is 0.
};

std::vector<FormAtPresent> formsAtPresent(Scene& scene, const ClosedForms& forms, PrintedValues& values);

} // namespace phaselab

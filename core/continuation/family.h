#pragma once

#include "core/analysis/cycles/normal_forms.h"
#include "core/continuation/survey.h"
#include "core/dynamics/flow.h"

namespace phaselab {

/// An autonomous model with one or two parameters left free. A point of it is the variables, then those parameters.
class Family {
public:
    explicit Family(VariationSurvey survey);

    [[nodiscard]] std::size_t dimension() const { return dimension_; }
    [[nodiscard]] const VariationSurvey& survey() const { return survey_; }
    [[nodiscard]] const Scales& scales() const { return survey_.scales; }
    /// With the parameters as further variables, whose rates are 0.
    [[nodiscard]] const Flow& extended() const { return extended_; }

    /// Whether the rates have values there: a factor may vanish along a pole.
    bool isDefinedAt(const State& point);
    /// Whether the rates vanish within the error of a located point.
    bool isAtRest(const State& point);
    Matrix jacobianAt(const State& point);
    /// With what the error of a computed point could make zero set to zero. Empty where the rates are not smooth.
    std::vector<Complex> eigenvaluesAt(const State& point);
    NormalForms& normalForms();
    // In these too, what the error of a computed point could make zero is 0: a coefficient may vanish with a parameter.
    double firstLyapunovAt(const State& point, double frequency);
    ZeroEigenvalueForm zeroEigenvalueFormAt(const State& point);

private:
    /// Further off than the error of a located point, in a direction that no model favours.
    [[nodiscard]] State justBeside(State point) const;

    VariationSurvey survey_;
    std::size_t dimension_;
    Flow extended_;
    Evaluator<double> rates_;
    Evaluator<Interval> rateEnclosures_;
    Evaluator<double> jacobian_;
    Evaluator<Interval> jacobianEnclosure_;
    std::optional<NormalForms> normalForms_;
};

} // namespace phaselab

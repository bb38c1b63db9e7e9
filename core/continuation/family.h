#pragma once

#include "core/analysis/normal_forms.h"
#include "core/model/system.h"

namespace phaselab {

/// A parameter that varies, and over what.
struct Varied {
    std::string key;
    Range span;

    bool operator==(const Varied&) const = default;
};

/// An autonomous model with one or two parameters left free. A point of it is the variables, then those parameters.
class Family {
public:
    Family(const Model& model, const ParameterValues& values, const std::vector<Varied>& varied, Box box);

    [[nodiscard]] std::size_t dimension() const { return dimension_; }
    /// The variables' ranges, then the parameters' spans.
    [[nodiscard]] const Box& box() const { return box_; }
    /// With the parameters as further variables, whose rates are 0.
    [[nodiscard]] const System& extended() const { return extended_; }
    /// With the first parameter in the place of time.
    [[nodiscard]] System alongParameter() const;

    /// Whether the rates have values there: a factor may vanish along a pole.
    bool isDefinedAt(const State& point);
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

    std::size_t dimension_;
    Box box_;
    System extended_;
    Evaluator<double> rates_;
    Evaluator<double> jacobian_;
    Evaluator<Interval> jacobianEnclosure_;
    std::optional<NormalForms> normalForms_;
};

/// The sum of two eigenvalues that is nearest zero, with their product.
struct CriticalPair {
    double sum = infinity;
    double product = 0; ///< ω² at a Hopf point, negative at a neutral saddle.
};
CriticalPair criticalPair(const std::vector<Complex>& eigenvalues);

} // namespace phaselab

#pragma once

#include "core/expr/dependence.h"
#include "core/integrate/leg.h"
#include "core/integrate/switches.h"

namespace phaselab {

/// The rates that one orbit obeys for the present: at fixed modes, blended as Filippov's where it slides, and of
/// logarithms where it stores those.
class Field {
public:
    explicit Field(const System& system);

    [[nodiscard]] const SwitchedSystem& system() const { return switched_; }
    /// The derivative by time of each switch's level, or zero if it cannot hold an orbit.
    [[nodiscard]] std::span<const Node> speeds() const { return speedNodes_; }

    /// The rates of the stored values. False if one is not finite.
    bool rates(double time, std::span<const double> stored, std::span<double> result);
    /// The rates of the variables themselves.
    std::vector<Wide> rates(double time, std::span<const Wide> state);
    /// Where the Jacobian has entries.
    const std::vector<SparseJacobian::Place>& jacobianPlaces();
    /// That of the stored values, at those places. Not for an orbit that slides.
    void jacobian(double time, std::span<const double> stored, std::span<double> result);
    /// How fast a switch's level would change in the given mode, while the orbit slides on the other surfaces.
    double speedOf(std::size_t index, double mode, double time, std::span<const double> stored);

    std::vector<Encoding> encodings;
    std::vector<double> modes;
    std::vector<std::size_t> sliding; ///< The orbit is on the upper wall of these switches' modes.
    bool borrowedRates = false;       ///< Set whenever the modes gave no value, and the rates as typed stood in.

private:
    template <class Number>
    struct Blend {
        std::vector<Number> inputs;
        std::vector<Number> rates;
        std::vector<Number> sizes;
    };

    template <class Number, class Evaluate>
    void blend(Blend<Number>& work, Evaluate& atFixedModes, Evaluate& asTyped);
    template <class Number>
    void enterCorner(std::vector<Number>& inputs, std::size_t corner) const;
    /// Sets the inputs. Returns whether a logarithm is too low for doubles, and then sets the wide ones too.
    bool enter(double time, std::span<const double> stored);
    void weighCorners();

    std::size_t dimension_;
    SwitchedSystem switched_;
    std::vector<Node> speedNodes_;
    Evaluator<double> rates_;
    Evaluator<double> typedRates_;
    Evaluator<double> speeds_;
    WideEvaluator wideRates_;
    WideEvaluator wideTypedRates_;
    std::vector<SparseJacobian::Place> places_;
    std::optional<Evaluator<double>> jacobian_;
    std::optional<WideEvaluator> wideJacobian_;
    Blend<double> plain_;
    Blend<Wide> wide_;
    std::vector<double> weights_{1}; ///< Of each choice of sides for the surfaces that the orbit slides on.
};

} // namespace phaselab

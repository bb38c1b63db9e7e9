#include "core/algebra/form_check.h"

#include "core/expr/derivative.h"
#include "core/numeric/spectrum.h"

namespace phaselab {
namespace {

constexpr std::size_t trials = 30;
// Round values would land on the thin set where the formulas do not hold.
constexpr int genericDigits = 9;

bool isClear(Truth truth) {
    return truth == Truth::Holds || truth == Truth::Fails;
}

void addAll(PrintedFormulas& printed, const Conditions& conditions) {
    for (const Condition& condition : conditions.all) {
        printed.add(condition.quantity);
        printed.add(condition.relation);
        for (const auto& [letter, threshold] : condition.thresholds)
            printed.add(threshold);
    }
}

void addAll(PrintedFormulas& printed, const ClosedForm& form) {
    printed.add(tupleOf(form.state));
    addAll(printed, form.real);
    addAll(printed, form.nonNegative);
    if (!form.linear)
        return;
    printed.add(tupleOf(form.linear->jacobian));
    printed.add(form.linear->discriminant.value_or(Term()));
    for (const Term& equation : form.linear->quantities)
        printed.add(equation.parts[1]);
    addAll(printed, form.linear->stable);
}

/// One set of parameter values.
class Trial {
public:
    Trial(const Model& model, const ClosedForms& forms, const ParameterValues& parameters)
        : forms_(forms), values_(forms.printed, model, parameters), system_(bindParameters(model, parameters)),
          rates_(system_.tapeOf(system_.rates)),
          slopes_(system_.tapeOf(phaselab::jacobian(system_.graph, system_.next.empty() ? system_.rates : system_.next,
                                                    system_.dimension()))) {}

    bool stateAgrees(const ClosedForm& form) {
        state_ = mapped(form.state, [&](const Term& coordinate) { return values_.enclosure(coordinate); });
        if (std::ranges::any_of(state_, &Interval::isEmpty))
            return says(form.real, false) && says(form.nonNegative, false);
        if (!isUsable())
            return true;
        const bool negative = std::ranges::any_of(state_, [](Interval one) { return one.high < 0; });
        const bool nonNegative = std::ranges::all_of(state_, [](Interval one) { return one.low >= 0; });
        return std::ranges::all_of(
                   rates_(state_),
                   [](Interval rate) { return rate.contains(0) || rate.regularity == Regularity::Partial; }) &&
               says(form.real, true) && (negative == nonNegative || says(form.nonNegative, nonNegative));
    }

    /// After stateAgrees.
    bool linearFormAgrees(const ClosedForm& form) {
        IntervalMatrix jacobian(state_.size());
        std::ranges::copy(slopes_(state_), jacobian.entries().begin());
        if (!isUsable() || !std::ranges::all_of(jacobian.entries(), &Interval::isBounded))
            return true;
        for (std::size_t k = 0; k < form.linear->jacobian.size(); ++k)
            if (!values_.enclosure(form.linear->jacobian[k]).meets(jacobian.entries()[k]))
                return false;
        const std::vector<Complex> spectrum = eigenvalues(jacobian);
        if (spectrum.empty() || !quantitiesAgree(*form.linear, spectrum))
            return spectrum.empty();
        const double excess =
            system_.next.empty()
                ? spectrum.front().real()
                : std::abs(std::ranges::max(spectrum, {}, [](Complex one) { return std::abs(one); })) - 1;
        return std::abs(excess) <= (system_.next.empty() ? 0 : 1e-9) ||
               truthOf(forms_.existenceOf(form), values_) != Truth::Holds || says(form.linear->stable, excess < 0);
    }

private:
    [[nodiscard]] bool isUsable() const {
        return std::ranges::all_of(
            state_, [](Interval one) { return one.isBounded() && one.regularity == Regularity::Smooth; });
    }

    /// Whether the conditions, both as printed and as quantities, do not deny the truth.
    bool says(const Conditions& conditions, bool truth) {
        bool positive = !conditions.never;
        for (const Condition& condition : conditions.all) {
            const Truth one = values_.signOf(condition.quantity);
            if (positive && !isClear(one))
                return true;
            positive = positive && one == Truth::Holds;
        }
        const Truth printed = truthOf(conditions, values_);
        return positive == truth && (!isClear(printed) || (printed == Truth::Holds) == truth);
    }

    /// The eigenvalues and first coefficients must add up to the trace, and their products make the determinant.
    bool quantitiesAgree(const LinearForm& form, const std::vector<Complex>& spectrum) {
        // A formula with square roots may cancel to a few digits, which is no fault of it.
        std::map<std::string, Interval> named;
        for (const Term& equation : form.quantities)
            named[plainOf(equation.parts[0])] = values_.enclosure(equation.parts[1]);
        double size = 0;
        for (const Complex value : spectrum)
            size = std::max(size, std::abs(value));
        // The characteristic polynomial at one point far from its roots tests all its coefficients at once.
        const Interval at(2 * size + 1);
        Complex expected = 1;
        for (const Complex value : spectrum)
            expected *= at.low - value;
        const auto agrees = [&](Interval value) {
            return !value.isBounded() || widened(value, 1e-6 * std::abs(expected)).contains(expected.real());
        };
        Interval product(1);
        for (const auto& [name, value] : named)
            product = name.starts_with("lambda") ? product * (at - value) : product;
        for (char stem = 'A'; const Term& factor : form.factors) {
            Interval horner(1);
            for (std::size_t k = 1; k < factor.parts.size(); ++k)
                horner = horner * at + named[stem + std::to_string(k)];
            product = product * horner;
            ++stem;
        }
        const bool planar = spectrum.size() == 2;
        return (!planar || agrees(at * at - named["tr(J)"] * at + named["det(J)"])) &&
               (spectrum.size() == 1 || (planar && form.discriminant) || agrees(product));
    }

    const ClosedForms& forms_;
    PrintedValues values_;
    System system_;
    Evaluator<Interval> rates_;
    Evaluator<Interval> slopes_;
    IntervalBox state_;
};

} // namespace

void keepWhatAgrees(const Model& model, ClosedForms& forms, const ParameterValues& usual) {
    const std::size_t count = forms.equilibria.size();
    std::erase_if(forms.equilibria,
                  [&](const ClosedForm& form) { return !catchRefusal({}, [&] { addAll(forms.printed, form); }); });
    bool withheld = false;
    for (std::size_t number = 1; number <= trials && !forms.equilibria.empty(); ++number) {
        Trial trial(model, forms, trialValues(model, usual, number, genericDigits));
        for (auto form = forms.equilibria.begin(); form != forms.equilibria.end();) {
            if (!trial.stateAgrees(*form)) {
                form = forms.equilibria.erase(form);
                continue;
            }
            if (form->linear && !trial.linearFormAgrees(*form)) {
                form->linear.reset();
                withheld = true;
            }
            ++form;
        }
    }
    if (withheld || forms.equilibria.size() < count)
        forms.shortfall = message("A formula disagreed with the numerical results, and is not shown.");
}

} // namespace phaselab

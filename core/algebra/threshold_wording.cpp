#include "core/algebra/threshold_wording.h"

namespace phaselab {
namespace {

class Reworder {
public:
    Reworder(const Model& model, const ClosedForms& forms, const ParameterValues& usual, const std::stop_token& stop)
        : forms_(forms), algebra_(model.scope.firstExtra, 40'000'000, stop), writer_(algebra_, lettersOf(model, usual)),
          signs_(algebra_, positiveInputs(model, usual)), power_(algebra_.constant(0)) {}

    void run(ThresholdWording& wording) {
        power_ = algebra_.of(wording.printed.graph(), wording.printed.nodeOf(wording.r0));
        const auto hasKernel = [&] {
            return std::ranges::any_of(power_.letters(), [&](Letter letter) { return letter >= algebra_.inputs(); });
        };
        if (hasKernel()) {
            power_ = algebra_.withPlainRoots(power_.power(2));
            name_ = powerOf(name_, numberTerm("2"));
        }
        if (hasKernel() || power_.constant())
            return;
        for (const ClosedForm& form : forms_.equilibria) {
            for (const Term& coordinate : form.state)
                if (auto shorter = coordinate == Term() ? std::nullopt : coordinateOf(coordinate))
                    wording.terms[plainOf(coordinate)] = std::move(*shorter);
            for (const Conditions& conditions :
                 {forms_.existenceOf(form), form.linear ? form.linear->stable : Conditions()})
                for (const Condition& condition : conditions.all)
                    if (const Sign sign = signBesideExcess(condition.quantity); sign != Sign::Unknown)
                        wording.terms[plainOf(condition.relation)] =
                            relationOf(nameTerm("R0"), sign == Sign::Positive ? ">" : "<", numberTerm("1"));
        }
    }

private:
    Fraction fractionOf(const Term& term) { return algebra_.of(forms_.printed.graph(), forms_.printed.nodeOf(term)); }
    Fraction excess() { return power_ - algebra_.constant(1); }

    Sign signBesideExcess(const Term& quantity) {
        const Fraction ratio = fractionOf(quantity) / excess();
        return signs_.evident(ratio.above()) * signs_.evident(ratio.below());
    }

    /// c (R₀ − 1) or c (R₀ − 1)/R₀ where it vanishes at the threshold; else c/R₀ if that is shorter.
    std::optional<Term> coordinateOf(const Term& coordinate) {
        Fraction rest = fractionOf(coordinate);
        const bool vanishes = !gcd(rest.above(), excess().above()).constant() &&
                              (rest / excess()).above().length() < rest.above().length();
        rest = vanishes ? rest / excess() : rest;
        const Term factor = vanishes ? sumOf({name_, numberTerm("-1")}) : numberTerm("1");
        std::optional<Term> best;
        for (const bool isOver : {false, true}) {
            const Term part = writer_.termOf(isOver ? rest * power_ : rest);
            const bool isQuotient = part.kind == Term::Kind::Quotient;
            Term whole =
                quotientOf(productOf({isQuotient ? part.parts[0] : part, factor}),
                           productOf({isQuotient ? part.parts[1] : numberTerm("1"), isOver ? name_ : numberTerm("1")}));
            if ((vanishes && !best) || (isOver && sizeOf(whole) < sizeOf(best.value_or(coordinate))))
                best = std::move(whole);
        }
        return best;
    }

    const ClosedForms& forms_;
    Algebra algebra_;
    Writer writer_;
    Signs signs_;
    Fraction power_;             ///< Of R₀: the least that is rational.
    Term name_ = nameTerm("R0"); ///< Of that power.
};

} // namespace

ThresholdWording thresholdWordingOf(const Model& model, const ClosedForms& forms, const Term& r0,
                                    const ParameterValues& usual, const std::stop_token& stop) {
    ThresholdWording wording{PrintedFormulas(model), r0};
    wording.printed.add(r0);
    try {
        Reworder(model, forms, usual, stop).run(wording);
    } catch (const AlgebraFailure&) {
        wording.terms.clear();
    }
    return wording;
}

} // namespace phaselab

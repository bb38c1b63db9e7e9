#include "core/findings/letters_sheet.h"

#include "core/algebra/characteristic_forms.h"
#include "core/base/mapped.h"
#include "core/figure/latex_formula.h"
#include "core/findings/model_words.h"

namespace phaselab {
namespace {

using Tone = SheetLine::Tone;

constexpr std::size_t largestQuantity = 90;

/// The first square root in it that is long enough to deserve a name.
const Term* longRadicandIn(const Term& term) {
    constexpr std::size_t longest = 8;
    if (term.kind == Term::Kind::Call && term.text == "sqrt" && sizeOf(term) > longest)
        return term.parts.data();
    for (const Term& part : term.parts)
        if (const Term* found = longRadicandIn(part))
            return found;
    return nullptr;
}

class LettersComposer {
public:
    LettersComposer(Scene& scene, const ClosedForms& forms, double widest)
        : scene_(scene), forms_(forms), widest_(widest), values_(forms.printed, scene.model, scene.study.values),
          wording_(thresholdWordingOf(scene)) {}

    Sheet run(bool focusFirst) && {
        const std::vector<FormAtPresent> present = formsAtPresent(scene_, forms_, values_);
        if (!forms_.equilibria.empty())
            addPremise();
        if (wording_ && !wording_->terms.empty())
            r0_ = PrintedValues(wording_->printed, scene_.model, scene_.study.values).value(wording_->r0);
        // The panel has the derived R₀ just above.
        if (!std::isnan(r0_) && wording_->r0.kind == Term::Kind::Name)
            sheet_.say(message("Here %1 is the model's own, at present %2."), {mathName("R0"), mathNumber(r0_, 5)});
        else if (!focusFirst && !std::isnan(r0_))
            sheet_.show(relationOf(nameTerm("R0"), "=", wording_->r0), words("= ") + mathNumber(r0_, 5));
        if (forms_.shortfall)
            sheet_.say(*forms_.shortfall);
        else if (forms_.equilibria.empty() && forms_.others.empty())
            sheet_.say(message("There is no equilibrium, except perhaps at special values of the parameters."));
        std::vector<std::size_t> order = indices(present.size());
        std::ranges::stable_partition(order, [&](std::size_t k) {
            return focusFirst && present[k].found && present[k].found == scene_.equilibria().inFocus();
        });
        for (const std::size_t k : order)
            addForm(forms_.equilibria[k], present[k], k);
        for (const OpenForm* before = nullptr; const OpenForm& form : forms_.others) {
            const bool goesOn = before != nullptr && before->isolated == form.isolated;
            before = &form;
            if (!goesOn)
                sheet_.heading(
                    wordsOf(form.isolated ? message("Other equilibria") : message("Equilibria that are not isolated")));
            sheet_.say(!form.isolated && form.equations.empty() ? message("Every state is one.")
                       : goesOn                                 ? message("Others satisfy")
                       : form.isolated                          ? message("No closed form was found. They satisfy")
                                                                : message("They satisfy"));
            for (const Term& equation : form.equations)
                sheet_.show(equation);
        }
        addMissed(present);
        return std::move(sheet_);
    }

private:
    void addPremise() {
        std::vector<MathText> free;
        std::vector<MathText> broken;
        for (const Parameter& parameter : scene_.model.parameters)
            if (!isTakenPositive(parameter) || valueOf(parameter, scene_.study.values) <= 0)
                (isTakenPositive(parameter, scene_.study.values) ? broken : free).push_back(mathName(parameter.name));
        if (free.size() < scene_.model.parameters.size())
            sheet_.aside(free.empty() ? message("Exact, for positive parameters.")
                                      : message("Exact, for positive parameters; %1 may have either sign."),
                         {joined(free, ", ")});
        if (!broken.empty())
            sheet_.say(message("At present %1 is not positive, so the conditions need not apply."), {broken.front()},
                       Tone::Bad);
    }

    /// With the long radicand, if the present form has one, called by its name.
    [[nodiscard]] Term shortened(Term term) const {
        if (radicand_ != nullptr && term.kind == Term::Kind::Call && term.parts.front() == *radicand_)
            return callOf(term.text, {radicandName()});
        for (Term& part : term.parts)
            part = shortened(std::move(part));
        return term;
    }

    [[nodiscard]] Term reworded(const Term& term) const { return std::isnan(r0_) ? term : wording_->of(term); }

    [[nodiscard]] Term radicandName() const {
        std::string name = "D";
        for (int index = 1; scene_.model.scope.knows(name); ++index)
            name = 'D' + std::to_string(index);
        return nameTerm(name);
    }

    MathText valueText(const Term& term) {
        const double value = values_.value(term);
        return std::isnan(value) ? words(toText(message("undefined"))) : mathNumber(value, 5);
    }

    /// An equation, with its right side's value unless that is plain to see.
    void showEquation(Term equation, bool isCoordinate = false) {
        const Term& right = equation.parts[1];
        const bool plain = right.kind == Term::Kind::Number ||
                           (right.kind == Term::Kind::Negative && right.parts[0].kind == Term::Kind::Number);
        MathText status = plain                              ? MathText()
                          : std::isnan(values_.value(right)) ? valueText(right)
                                                             : words("= ") + valueText(right);
        if (isCoordinate)
            equation.parts[1] = reworded(right);
        sheet_.show(shortened(std::move(equation)), std::move(status));
    }

    void addConditions(const Conditions& conditions, bool relevant) {
        for (const Condition& condition : conditions.all) {
            const Term& relation = condition.relation;
            const Truth truth = relevant ? values_.truthOf(relation) : Truth::Undefined;
            const Term shown = shortened(reworded(relation));
            const bool isThreshold = reworded(relation) != relation;
            const double left = isThreshold ? r0_ : values_.value(relation.parts[0]);
            const double right = isThreshold ? 1 : values_.value(relation.parts[1]);
            const std::string actual = truth == Truth::OnEdge ? " = " : left < right ? " < " : " > ";
            const Message verdict = truth == Truth::Holds   ? message("holds: %1")
                                    : truth == Truth::Fails ? message("fails: %1")
                                                            : message("on the edge: %1");
            sheet_.show(sizeOf(shown) <= largestQuantity
                            ? shown
                            : Term{Term::Kind::Words, toText(message("a condition too long to show"))},
                        truth == Truth::Undefined
                            ? MathText()
                            : filledIn(verdict, {mathNumber(left, 5) + words(actual) + mathNumber(right, 5)}),
                        truth == Truth::Holds   ? Tone::Good
                        : truth == Truth::Fails ? Tone::Bad
                                                : Tone::Plain);
        }
    }

    void addState(const ClosedForm& form, const FormAtPresent& present) {
        const std::vector<Term> names =
            mapped(scene_.model.variables, [](const Variable& one) { return nameTerm(one.name); });
        if (const Term whole = relationOf(tupleOf(names), "=",
                                          tupleOf(mapped(form.state, [&](const Term& one) { return reworded(one); })));
            names.size() > 1 && displayWidth(whole) < 0.55 * widest_) {
            const bool plain =
                std::ranges::all_of(form.state, [](const Term& one) { return one.kind == Term::Kind::Number; });
            sheet_.show(whole, plain || present.state.empty() ? MathText() : words("= ") + mathPoint(present.state));
            return;
        }
        for (std::size_t i = 0; i < names.size(); ++i)
            showEquation(relationOf(names[i], "=", form.state[i]), true);
    }

    void addForm(const ClosedForm& form, const FormAtPresent& present, std::size_t index) {
        sheet_.heading(titleOf(present, index));
        radicand_ = nullptr;
        for (const Term& coordinate : form.state)
            radicand_ = radicand_ == nullptr ? longRadicandIn(coordinate) : radicand_;
        addState(form, present);
        if (radicand_ != nullptr)
            sheet_.show(relationOf(radicandName(), "=", *radicand_));
        if (present.disagrees)
            sheet_.say(
                message(
                    "At the present values these formulas disagree with the numerical results, so they do not apply."),
                {}, Tone::Bad);
        const Conditions& exists = forms_.existenceOf(form);
        if (forms_.populations && form.nonNegative.never)
            sheet_.say(message("It always has a negative coordinate."));
        if (!exists.all.empty())
            sheet_.say(&exists == &form.real ? message("It is real if") : message("It is non-negative if"));
        addConditions(exists, !present.disagrees);
        if (scene_.model.hasMemory() && addCharacteristic(form))
            return;
        if (!form.linear) {
            sheet_.say(message("Its stability was not found in letters."));
            return;
        }
        const Conditions& stable = form.linear->stable;
        sheet_.say(form.linear->critical ? message("It is never linearly stable: a quantity below is always 0.")
                   : stable.never        ? message("It is never linearly stable.")
                   : exists.all.empty()  ? (stable.all.empty() ? message("It is always linearly stable.")
                                                               : message("It is linearly stable exactly if"))
                   : stable.all.empty()  ? message("It is then linearly stable.")
                                         : message("It is then linearly stable exactly if"));
        addConditions(stable, !present.disagrees && truthOf(exists, values_) == Truth::Holds);
        addLinearisation(*form.linear);
    }

    bool addCharacteristic(const ClosedForm& form) {
        const auto found = characteristicFormAt(scene_.model, scene_.study.values, form.state, scene_.solver.stop());
        if (!found || sizeOf(found->equations.front()) > largestQuantity)
            return false;
        sheet_.say(message("The characteristic equation is"));
        for (const Term& equation : found->equations)
            sheet_.show(equation);
        if (!found->criticalValue)
            return true;
        sheet_.say(scene_.model.is<Delayed>()
                       ? message("Near the present values, a pair of roots first crosses to the right at the critical "
                                 "delay below.")
                       : message("Near the present values, it is stable exactly below this order."));
        for (const Term& equation : found->critical)
            sheet_.show(equation, &equation == &found->critical.back()
                                      ? words("= ") + mathNumber(*found->criticalValue, 7)
                                      : MathText());
        return true;
    }

    void addLinearisation(const LinearForm& linear) {
        const std::size_t size = scene_.model.dimension();
        const Term whole = shortened(relationOf(nameTerm("J"), "=", matrixOf(linear.jacobian, size)));
        const bool fits = displayWidth(whole) < widest_;
        sheet_.say(size == 1 || fits ? message("The Jacobian is")
                                     : message("The non-zero entries of the Jacobian are"));
        std::vector<Term> equations;
        if (size > 1 && fits)
            sheet_.show(whole);
        else
            for (std::size_t k = 0; k < linear.jacobian.size(); ++k)
                if (size == 1 || linear.jacobian[k] != Term())
                    equations.push_back(
                        relationOf(nameTerm(size == 1 ? "J" : 'J' + std::to_string(10 * (k / size) + k % size + 11)),
                                   "=", linear.jacobian[k]));
        const std::size_t entries = equations.size();
        std::ranges::copy(linear.quantities, std::back_inserter(equations));
        std::vector<MathText> omitted;
        for (std::size_t k = 0; k < equations.size(); ++k) {
            if (const Term& name = equations[k].parts[0];
                k >= entries && name.text.size() == 2 && name.text[1] == '1') {
                sheet_.say(linear.factors.size() == 1 && linear.factors[0].parts.size() > size
                               ? message("The characteristic polynomial is")
                               : message("The characteristic polynomial has the factor"));
                sheet_.show(linear.factors[static_cast<std::size_t>(name.text[0] - 'A')]);
            }
            if (sizeOf(shortened(equations[k])) <= largestQuantity)
                showEquation(equations[k]);
            else
                omitted.push_back(mathFormula(scene_.model, plainOf(equations[k].parts[0])));
        }
        if (!omitted.empty())
            sheet_.aside(message("Too long to show: %1."), {joined(omitted, ", ")});
    }

    void addMissed(const std::vector<FormAtPresent>& present) {
        const NamedEquilibria& equilibria = scene_.equilibria();
        bool missed = !equilibria.found->continua.empty();
        for (std::size_t index = 0; index < equilibria.names.size(); ++index)
            missed = missed || std::ranges::count(present, index, &FormAtPresent::found) == 0;
        if (missed && forms_.others.empty() && !forms_.shortfall)
            sheet_.lines.insert(
                sheet_.lines.begin(),
                {.words = words(toText(
                     message("The present values are special: they have equilibria that these formulas do not give."))),
                 .tone = Tone::Bad});
    }

    Scene& scene_;
    const ClosedForms& forms_;
    double widest_;
    PrintedValues values_;
    std::shared_ptr<const ThresholdWording> wording_;
    double r0_ = notANumber; ///< Unless the wording is used.
    const Term* radicand_ = nullptr;
    Sheet sheet_;
};

} // namespace

MathText titleOf(const FormAtPresent& form, std::size_t index) {
    return form.name.empty() ? words(toText(message("Equilibrium no. %1", index + 1))) : mathName(form.name);
}

Sheet lettersSheet(Scene& scene, double widest, bool focusFirst) {
    if (const auto forms = closedFormsOf(scene))
        return LettersComposer(scene, *forms, widest).run(focusFirst);
    Sheet waiting;
    waiting.aside(message("pending"));
    return waiting;
}

} // namespace phaselab

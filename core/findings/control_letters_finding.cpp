#include "core/findings/control_letters_finding.h"

#include "core/findings/model_words.h"
#include "core/study/control_requests.h"

namespace phaselab {
namespace {

using Characterisation = ControlForms::Characterisation;

Term orEllipsis(const std::optional<Term>& term) {
    return term.value_or(Term{Term::Kind::Words, "…"});
}

void addCharacterisation(Sheet& sheet, const Model& model, const std::string& name, const Term& hamiltonian,
                         const Characterisation& found) {
    const Term partial{Term::Kind::Words, "∂"};
    const Term best = nameTerm(name + '*');
    sheet.show(relationOf(quotientOf(productOf({partial, hamiltonian}), productOf({partial, nameTerm(name)})), "=",
                          orEllipsis(found.slope)));
    if (found.kind == Characterisation::Kind::Implicit)
        return sheet.say(message("It vanishes where %1 is between its bounds and the Hamiltonian is smooth."),
                         {mathName(name)});
    if (found.kind == Characterisation::Kind::AtBound)
        return sheet.say(message("The Hamiltonian bends the other way in %1, so its optimum is at a bound."),
                         {mathName(name)});
    if (found.kind == Characterisation::Kind::Quadratic) {
        if (found.curvature) {
            sheet.say(message("Wherever"));
            sheet.show(relationOf(*found.curvature, model.objective->maximises ? "<" : ">", Term()));
        }
        sheet.say(message("the optimal control is"));
        const Term above = found.low ? callOf("max", {*found.low, *found.value}) : *found.value;
        sheet.show(relationOf(best, "=", found.high ? callOf("min", {above, *found.high}) : above));
        return;
    }
    const auto atBound = [&](const std::optional<Term>& bound) {
        return mathName(name + '*') + words(" = ") + mathFormula(model, plainOf(orEllipsis(bound)));
    };
    const bool gains = model.objective->maximises;
    sheet.say(message("This switching function gives %1 where it is positive, and %2 where it is negative."),
              {atBound(gains ? found.high : found.low), atBound(gains ? found.low : found.high)});
    sheet.say(found.value ? message("Where it stays at 0 the arc is singular, and its second derivative gives")
                          : message("Where it stays at 0 the arc is singular."));
    if (found.value)
        sheet.show(relationOf(best, "=", *found.value));
}

} // namespace

Sheet pontryaginSheet(Scene& scene, const Query& query) {
    const Model& model = scene.model;
    Sheet sheet;
    if (!controlNeeds.areMetBy(model))
        return sheet;
    const auto forms = scene.solver.final()(ControlFormsRequest{scene.study.model});
    const Term hamiltonian = nameTerm(model.scope.knows("H") ? "Ham" : "H");
    const Term end = nameTerm(finalTimeNameOf(model));
    if (query.medium == Medium::Panel)
        sheet.heading(wordsOf(message("Pontryagin’s conditions")));
    sheet.say(model.objective->maximises ? message("At each time the optimal controls maximise the Hamiltonian")
                                         : message("At each time the optimal controls minimise the Hamiltonian"));
    sheet.show(relationOf(hamiltonian, "=", orEllipsis(forms->hamiltonian)));
    sheet.say(message("The adjoint equations are"));
    for (std::size_t i = 0; i < model.dimension(); ++i)
        sheet.equate(nameTerm(forms->adjoints[i] + '\''), orEllipsis(forms->adjointRates[i]));
    sheet.say(message("and the conditions of transversality, at the final time,"));
    for (std::size_t i = 0; i < model.dimension(); ++i)
        sheet.equate(callOf(forms->adjoints[i], {end}), orEllipsis(forms->finalAdjoints[i]));
    for (std::size_t k = 0; k < model.controls.size(); ++k) {
        const std::string& name = model.parameters[model.controls[k].parameter].name;
        sheet.say(message("For the control %1,"), {mathName(name)});
        addCharacterisation(sheet, model, name, hamiltonian, forms->controls[k]);
    }
    return sheet;
}

Analysis controlLettersAnalysis() {
    return {.title = message("Pontryagin’s conditions"),
            .sheet = pontryaginSheet,
            .page = FindingsPage::Letters,
            .isTelling = [](Scene& scene, Medium /*medium*/) { return controlNeeds.areMetBy(scene.model); },
            .excerpts = {{message("Pontryagin’s Conditions"), pontryaginSheet}}};
}

} // namespace phaselab

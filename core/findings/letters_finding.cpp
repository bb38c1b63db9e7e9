#include "core/base/mapped.h"
#include "core/findings/analysis.h"
#include "core/findings/formula_verdict.h"
#include "core/findings/json_values.h"
#include "core/findings/letters_sheet.h"

namespace phaselab {
namespace {

const Option solveOption{"--for", "K", "Solve the conditions for this parameter"};
const Option checkOption{"--check", "FORMULA", "Judge an equilibrium, threshold, derivative or solution", true};

Json quantitiesJson(const Conditions& conditions) {
    return conditions.never ? Json{"-1"}
                            : Json(mapped(conditions.all, [](const Condition& one) { return plainOf(one.quantity); }));
}

Json conditionsJson(const Model& model, const Conditions& conditions) {
    Json list = Json::array();
    if (conditions.never)
        list.push_back({{"condition", "never"}, {"thresholds", Json::object()}});
    for (const Condition& condition : conditions.all) {
        Json thresholds = Json::object();
        for (const auto& [letter, value] : condition.thresholds)
            thresholds[lettersOf(model)[letter].spelling] = plainOf(value);
        list.push_back({{"condition", plainOf(condition.relation)}, {"thresholds", thresholds}});
    }
    return list;
}

Json formJson(const Model& model, const ClosedForms& forms, const ClosedForm& form, const FormAtPresent& present) {
    Json written{
        {"name", present.name.empty() ? Json() : Json(present.name)},
        {"state", mapped(form.state, plainOf)},
        {"real", quantitiesJson(form.real)},
        {"exists", quantitiesJson(form.nonNegative)},
        {"stable", form.linear ? quantitiesJson(form.linear->stable) : Json()},
        {"existsIf", conditionsJson(model, forms.populations ? form.nonNegative : form.real)},
        {"alwaysNegative", form.nonNegative.never},
        {"meaningful", !present.state.empty() && (!forms.populations || std::ranges::min(present.state) >= 0)}};
    if (!form.linear)
        return written;
    written["stableIf"] = conditionsJson(model, form.linear->stable);
    for (std::size_t k = 0; k < form.linear->jacobian.size(); ++k)
        written["jacobian"][k / model.dimension()].push_back(plainOf(form.linear->jacobian[k]));
    written["quantities"] = Json::object();
    for (const Term& equation : form.linear->quantities)
        written["quantities"][plainOf(equation.parts[0])] = plainOf(equation.parts[1]);
    return written;
}

Json formsJson(Scene& scene) {
    const auto forms = closedFormsOf(scene);
    PrintedValues values(forms->printed, scene.model, scene.study.values);
    const std::vector<FormAtPresent> present = formsAtPresent(scene, *forms, values);
    Json answer{{"variables", variableNames(scene.model)},
                {"equilibria", Json::array()},
                {"others", Json::array()},
                {"shortfall", forms->shortfall ? Json(toText(*forms->shortfall)) : Json()}};
    for (std::size_t k = 0; k < present.size(); ++k)
        answer["equilibria"].push_back(formJson(scene.model, *forms, forms->equilibria[k], present[k]));
    for (const OpenForm& form : forms->others)
        answer["others"].push_back({{"equations", mapped(form.equations, plainOf)}, {"isolated", form.isolated}});
    return answer;
}

/// Checks apply to any model, so only the forms themselves need steady states.
Study studyInLetters(const Scene& scene, const Query& query) {
    if (auto why = whyNot<SteadyStates>(scene.model); why && !query.words.has(checkOption))
        refuse(std::move(*why));
    Study study = scene.study;
    if (const auto name = query.words.last(solveOption))
        study.solvedFor = parameterIn(scene.model, *name, placeOf(solveOption.name, *name)).key;
    return study;
}

Sheet formulasSheet(Scene& given, const Query& query) {
    const Study study = studyInLetters(given, query);
    Scene scene = Scene(study, given.solver).withinRange();
    if (!query.words.has(checkOption))
        return lettersSheet(scene, query.widest, query.medium == Medium::Panel);
    Sheet sheet;
    for (const std::string& text : query.words.all(checkOption))
        sheet.append(orBadInput(judgeFormula(scene, text), "phaselab: --check").sheet);
    return sheet;
}

Json formulasData(Scene& given, const Query& query) {
    const Study study = studyInLetters(given, query);
    Scene scene = Scene(study, given.solver).withinRange();
    if (!query.words.has(checkOption))
        return formsJson(scene);
    Json checks = Json::array();
    for (const std::string& text : query.words.all(checkOption)) {
        const FormulaVerdict verdict = orBadInput(judgeFormula(scene, text), "phaselab: --check");
        Json values;
        for (const auto& [name, value] : verdict.counterexample)
            values[name] = nearestDouble(value);
        checks.push_back({{"formula", text}, {"verdict", wordFor(verdict.kind)}, {"counterexample", values}});
    }
    return {{"checks", checks}};
}

} // namespace

Analysis lettersAnalysis() {
    return {.title = message("Equilibria in letters"),
            .sheet = formulasSheet,
            .command = {{"formulas",
                         "Give the equilibria and their conditions in letters, or check yours",
                         "rosenzweig-macarthur --for K",
                         {solveOption, checkOption},
                         formulasData}},
            .page = FindingsPage::Letters,
            .isTelling = [](Scene& scene,
                            Medium medium) { return medium == Medium::Panel || offers<SteadyStates>(scene.model); },
            .excerpts = {{message("Equilibria in Letters"), formulasSheet}}};
}

Analysis checksAnalysis() {
    return {.title = message("Checks"),
            .sheet = [](Scene& scene, const Query& /*query*/) { return checksSheet(scene); },
            .page = FindingsPage::Checks,
            .isTelling = [](Scene& scene,
                            Medium medium) { return medium == Medium::Panel || !scene.study.checks.empty(); }};
}

} // namespace phaselab

#include "app/cli/commands.h"
#include "app/cli/json_output.h"
#include "app/cli/text_output.h"
#include "core/base/mapped.h"
#include "core/findings/changed_study.h"
#include "core/findings/formula_verdict.h"
#include "core/findings/letters_sheet.h"
#include "core/sheet/latex_sheet.h"
#include "core/study/view_settings.h"

#include <ostream>

namespace phaselab {
namespace {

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

ExitCode checkFormulas(const Invocation& invocation, Scene& scene, Console console) {
    Json checks = Json::array();
    for (const std::string& text : invocation.checks) {
        const FormulaVerdict verdict = orBadInput(judgeFormula(scene, text), "phaselab: --check");
        Json values;
        for (const auto& [name, value] : verdict.counterexample)
            values[name] = nearestDouble(value);
        checks.push_back({{"formula", text}, {"verdict", wordFor(verdict.kind)}, {"counterexample", values}});
        if (!invocation.json)
            printSheet(console.out, verdict.sheet, invocation.latex);
    }
    if (invocation.json)
        printJson({{"checks", checks}}, console.out);
    return ExitCode::Answered;
}

} // namespace

ExitCode formulasCommand(const Invocation& invocation, Solver& solver, Console console) {
    Study study = invocation.checks.empty() ? autonomousStudyFor(invocation) : studyFor(invocation);
    if (invocation.solvedFor)
        study.solvedFor = parameterIn(*study.model, *invocation.solvedFor, placeOf("--for", *invocation.solvedFor)).key;
    Scene scene(study, solver);
    if (!invocation.checks.empty())
        return checkFormulas(invocation, scene, console);
    if (invocation.json)
        printJson(formsJson(scene), console.out);
    else
        printSheet(console.out, lettersSheet(scene, widestFormula), invocation.latex);
    return ExitCode::Answered;
}

ExitCode regimesCommand(const Invocation& invocation, Solver& solver, Console console) {
    const Study study = autonomousStudyFor(invocation);
    Scene scene(study, solver);
    const Parameter* parameter = variedParameter(study, "");
    if (invocation.varied.size() > 1 || (parameter == nullptr && !invocation.overPresets))
        throw BadInput("phaselab: --vary", message("a table of regimes runs along one parameter, or over the presets"));
    const RegimeTable table =
        orBadInput(invocation.overPresets ? regimesOfPresets(scene) : regimesAlong(scene, *parameter), invocation.file);
    Json rows = Json::array();
    for (const RegimeTable::Row& row : table.rows) {
        Json types = Json::object();
        for (const auto& [name, type] : row.types)
            types[name] = toText(nameOf(type));
        rows.push_back(
            {{"regime", plainText(row.label)},
             {"span", row.span ? Json{row.span->low, row.span->high} : Json()},
             {"equilibria", types},
             {"outOfRange", row.outOfRange},
             {"cyclesFollowed", row.cyclesFollowed ? Json{row.cyclesFollowed->low, row.cyclesFollowed->high} : Json()},
             {"stableCycles", row.stableCycles},
             {"unstableCycles", row.unstableCycles},
             {"continuum", row.continuum},
             {"undecided", row.undecided}});
    }
    if (invocation.json)
        printJson({{"regimes", rows}}, console.out);
    else if (invocation.latex)
        console.out << latexOf(table);
    else
        printTable(console.out, mapped(table.cells(), [](const auto& cells) {
                       return mapped(cells, [](const MathText& cell) { return readableText(cell); });
                   }));
    return ExitCode::Answered;
}

ExitCode transformCommand(const Invocation& invocation, Solver& solver, Console console) {
    const Study study = studyFor(invocation);
    Scene scene(study, solver);
    const ChangedStudy changed =
        orBadInput(changeStudy(scene, invocation.substitution.value_or(study.substitution)), "phaselab: --by");
    if (invocation.json)
        printJson({{"model", changed.modelText}}, console.out);
    else
        console.out << (invocation.latex ? latexOf(changed.sheet) : changed.modelText);
    return ExitCode::Answered;
}

} // namespace phaselab

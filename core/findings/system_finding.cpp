#include "core/findings/system_finding.h"
#include "core/algebra/writer.h"
#include "core/base/mapped.h"
#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/figure/latex_formula.h"
#include "core/findings/analysis.h"
#include "core/findings/model_words.h"
#include "core/model/written.h"

namespace phaselab {
namespace {

constexpr std::size_t mostTerms = 400;

Term shown(const Term& term) {
    return sizeOf(term) <= mostTerms ? term : Term{Term::Kind::Words, "…"};
}

/// Each event's condition, and under it what it does.
void addEvents(Sheet& sheet, const Model& model, const WrittenModel& written) {
    for (std::size_t index = 0; index < model.events().size(); ++index) {
        const auto& [condition, values, period, phase] = written.events[index];
        if (period)
            sheet.aside(phase ? message("At %2, and every %1 from there:") : message("Every %1:"),
                        {mathFormula(model, plainOf(*period)), mathFormula(model, plainOf(phase.value_or(Term())))});
        else if (condition)
            sheet.aside(message("When %1:"),
                        {mathFormula(model, plainOf(condition->parts[0])) + words(' ' + condition->text + ' ') +
                         mathFormula(model, plainOf(condition->parts[1]))});
        else
            sheet.aside(message("At the start:"));
        for (std::size_t k = 0; k < values.size(); ++k)
            sheet.show(relationOf(nameTerm(model.variables[model.events()[index].jumps[k].variable].name), "←",
                                  shown(values[k])));
        if (model.events()[index].stops)
            sheet.aside(message("the orbit stops."));
    }
}

/// With the sign of an integral, and with x(T) for each variable x in a final cost.
Term asObjective(Term term, const Model& model, const Term& end, bool isFinal = false) {
    const bool isOwn = term.kind == Term::Kind::Call && !model.scope.knows(term.text);
    if (isOwn && term.text == "integral")
        return productOf({{Term::Kind::Words, "∫"}, term.parts.front(), {Term::Kind::Words, " d"}, nameTerm("t")});
    if (isOwn && term.text == "final")
        return asObjective(term.parts.front(), model, end, true);
    if (const Symbol* symbol = model.scope.find(nameKey(term.text)); isFinal && term.kind == Term::Kind::Name)
        return term.text == "t"                                        ? end
               : symbol != nullptr && model.scope.varies(symbol->node) ? callOf(term.text, {end})
                                                                       : term;
    for (Term& part : term.parts)
        part = asObjective(std::move(part), model, end, isFinal);
    return term;
}

void addObjective(Sheet& sheet, const Model& model, const Term& objective) {
    const std::vector<MathText> names =
        mapped(model.controls, [&](const Control& one) { return mathName(model.parameters[one.parameter].name); });
    sheet.aside(model.objective->maximises ? message("To be maximised by %1:") : message("To be minimised by %1:"),
                {joined(names, ", ")});
    sheet.show(relationOf(nameTerm("J"), "=", shown(asObjective(objective, model, nameTerm(finalTimeNameOf(model))))));
}

/// With x(n) for each variable x, and n for the time.
Term atStep(Term term, const Model& model, const Term& index) {
    if (term.kind == Term::Kind::Name)
        return term.text == "t" ? index : model.variableIndex(nameKey(term.text)) ? callOf(term.text, {index}) : term;
    for (Term& part : term.parts)
        part = atStep(std::move(part), model, index);
    return term;
}

Sheet stepsOf(const Model& model, const WrittenModel& written) {
    const Term index = nameTerm(std::get<Iterated>(model.law).index);
    Sheet sheet;
    for (std::size_t i = 0; i < written.rates.size(); ++i)
        sheet.equate(callOf(model.variables[i].name, {sumOf({index, numberTerm("1")})}),
                     atStep(shown(written.rates[i]), model, index));
    for (const Term& definition : written.definitions)
        sheet.equate(definition.parts[0], definition.parts[0].kind == Term::Kind::Call
                                              ? shown(definition.parts[1])
                                              : atStep(shown(definition.parts[1]), model, index));
    return sheet;
}

Sheet equationsOf(const Model& model, Medium medium) {
    const WrittenModel written = writtenForm(model);
    if (model.is<Iterated>())
        return stepsOf(model, written);
    const auto differential = [](const std::string& name) { return productOf({nameTerm("d"), nameTerm(name)}); };
    Sheet sheet;
    for (std::size_t i = 0; i < written.rates.size(); ++i) {
        const std::string& name = model.variables[i].name;
        const auto order = written.orders.find(model.variables[i].key);
        sheet.equate(order != written.orders.end() ? productOf({powerOf(nameTerm("D"), order->second), nameTerm(name)})
                     : model.is<Diffusion>() && std::get<Diffusion>(model.law).isDifferential[i] ? differential(name)
                     : medium == Medium::Print ? quotientOf(differential(name), differential("t"))
                                               : nameTerm(name + '\''),
                     shown(written.rates[i]));
    }
    for (const Term& definition : written.definitions)
        sheet.equate(definition.parts[0], shown(definition.parts[1]));
    addEvents(sheet, model, written);
    if (written.objective && !model.controls.empty())
        addObjective(sheet, model, *written.objective);
    if (model.is<Jumps>())
        sheet.aside(message("These are the mean rates of random jumps."));
    return sheet;
}

Sheet equationsSheet(Scene& scene, const Query& query) {
    return equationsOf(scene.model, query.medium);
}

Sheet parametersSheet(Scene& scene, const Query& /*query*/) {
    const Study& study = scene.study;
    const WrittenModel written = writtenForm(scene.model);
    Table table;
    table.addColumn(message("Parameter"));
    table.addColumn(message("Meaning"));
    table.addColumn(message("Value"), Table::Column::Holds::Numbers);
    for (const Parameter& parameter : scene.model.parameters) {
        const auto meaning = study.meanings.find(parameter.key);
        const bool irrational =
            !study.values.contains(parameter.key) && !scene.model.scope.graph.exactValue(parameter.written);
        table.rows.push_back({{mathName(parameter.name)},
                              meaning == study.meanings.end() ? Table::Cell() : Table::Cell{words(meaning->second)},
                              {irrational ? mathFormula(scene.model, plainOf(written.values[table.rows.size()]))
                                          : mathNumber(valueText(valueOf(parameter, study.values)))}});
    }
    Sheet sheet;
    sheet.show(std::move(table));
    return sheet;
}

Sheet jacobianSheet(Scene& scene, const Query& query) {
    constexpr std::size_t mostRows = 6;
    const std::size_t size = scene.model.dimension();
    const auto entries = symbolicJacobian(scene.model, scene.solver.stop());
    Sheet sheet;
    if (!entries || scene.model.is<Delayed>() ||
        std::ranges::any_of(*entries, [](const Term& entry) { return sizeOf(entry) > mostTerms; }))
        return sheet;
    const Term whole = size == 1 ? entries->front() : matrixOf(*entries, size);
    if (size == 1 || (size <= mostRows && displayWidth(whole) < query.widest - 4)) {
        sheet.equate(callOf("J", mapped(scene.model.variables, [](const Variable& one) { return nameTerm(one.name); })),
                     whole);
        return sheet;
    }
    for (std::size_t k = 0; k < entries->size(); ++k)
        if ((*entries)[k] != Term())
            sheet.equate(
                callOf("J", {numberTerm(std::to_string(k / size + 1)), numberTerm(std::to_string(k % size + 1))}),
                (*entries)[k]);
    if (sheet.lines.empty())
        sheet.equate(nameTerm("J"), Term());
    else if (sheet.lines.size() < entries->size())
        sheet.say(message("The other entries are zero."));
    return sheet;
}

Sheet modelSheet(Scene& scene, const Query& query) {
    Sheet sheet;
    sheet.say(message("The system is"));
    sheet.append(equationsSheet(scene, query));
    std::vector<MathText> meanings;
    for (const Variable& variable : scene.model.variables)
        if (const auto meaning = scene.study.meanings.find(variable.key); meaning != scene.study.meanings.end())
            meanings.push_back(mathName(variable.name) + words(" (" + meaning->second + ')'));
    if (!meanings.empty())
        sheet.say(message("Its variables are %1."), {joined(meanings, ", ")});
    if (!scene.model.parameters.empty())
        sheet.say(message("All numerical results are for these values of the parameters."));
    sheet.append(parametersSheet(scene, query));
    if (scene.model.is<Delayed>() || scene.model.isRandom())
        return sheet;
    Sheet jacobian = jacobianSheet(scene, query);
    sheet.say(jacobian.lines.empty() ? message("The Jacobian is too large to print in letters.")
                                     : message("The Jacobian is"));
    sheet.append(std::move(jacobian));
    return sheet;
}

} // namespace

Sheet SystemSheetRequest::compute(Solver& /*solver*/) const {
    constexpr std::size_t mostLines = 60;
    Sheet sheet = equationsOf(*model, Medium::Panel);
    if (const std::size_t count = sheet.lines.size(); count > mostLines) {
        sheet.lines.resize(mostLines);
        sheet.aside(message("and %1 more lines", count - mostLines));
    }
    return sheet;
}

Analysis systemAnalysis() {
    return {.title = message("The model"),
            .sheet = modelSheet,
            .excerpts = {{message("The System"), equationsSheet},
                         {message("Table of Parameters"), parametersSheet},
                         {message("Jacobian in Letters"), jacobianSheet}}};
}

} // namespace phaselab

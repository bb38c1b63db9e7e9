#include "core/findings/excerpts.h"

#include "core/algebra/writer.h"
#include "core/base/number_text.h"
#include "core/base/readable_numbers.h"
#include "core/figure/latex_formula.h"
#include "core/figure/latex_text.h"
#include "core/findings/claim_sheet.h"
#include "core/findings/letters_sheet.h"
#include "core/findings/sentences.h"
#include "core/findings/system_sheet.h"
#include "core/model/written.h"
#include "core/sheet/latex_blocks.h"
#include "core/sheet/latex_sheet.h"
#include "core/study/view_catalogue.h"
#include "core/study/view_settings.h"

namespace phaselab {
namespace {

constexpr std::size_t mostTerms = 400;
constexpr std::size_t mostLinesInCell = 8;
constexpr std::size_t largestMatrix = 6;

std::string cellOf(std::vector<std::string> formulas) {
    if (formulas.size() > mostLinesInCell) {
        formulas.resize(mostLinesInCell);
        formulas.emplace_back("\\dots");
    }
    std::ranges::transform(formulas, formulas.begin(), inMath);
    return stacked(formulas);
}

std::string variablesLatex(const Model& model) {
    std::vector<std::string> names(model.dimension());
    std::ranges::transform(model.variables, names.begin(), [](const Variable& one) { return latexName(one.name); });
    return joined(names);
}

std::string stateHeading(const Model& model) {
    return model.dimension() > 3    ? latexSentence(message("State"))
           : model.dimension() == 1 ? inMath(variablesLatex(model))
                                    : inMath('(' + variablesLatex(model) + ')');
}

std::string stateCell(const Model& model, const State& state) {
    std::vector<std::string> lines;
    for (std::size_t i = 0; i < state.size(); ++i)
        lines.push_back(latexName(model.variables[i].name) + " = " + latexValue(state[i]));
    return state.size() > 3 ? cellOf(lines) : inMath(latexTuple(state));
}

std::string rangesCell(const Model& model, const Box& box) {
    std::vector<std::string> lines;
    for (std::size_t i = 0; i < box.size(); ++i)
        lines.push_back(latexValue(box[i].low) + " \\leq " + latexName(model.variables[i].name) + " \\leq " +
                        latexValue(box[i].high));
    return cellOf(lines);
}

/// No multiplier is 0, but one can be too small to tell from it.
std::string multipliersCell(const Cycle& cycle) {
    std::vector<std::string> values = latexSpectrum(cycle.multipliers);
    std::ranges::replace(values, std::string("0"), "\\approx 0");
    return cellOf(values);
}

std::string conditionLatex(const HurwitzCondition& condition, std::size_t dimension) {
    const std::string index = "_{" + std::to_string(condition.order) + '}';
    if (dimension == 2)
        return condition.order == 1 ? "a_{1} = -\\operatorname{tr} J" : "a_{2} = \\det J";
    if (condition.kind == HurwitzCondition::Kind::LastCoefficient || condition.order == 1)
        return 'a' + index;
    return condition.order == 2 ? "a_{1} a_{2} - a_{3}" : "\\Delta" + index;
}

std::string focusedLinearisation(Scene& scene) {
    const auto focus = scene.equilibria().inFocus();
    return focus ? linearisationLatex(scene, *focus) : "";
}

} // namespace

std::string systemLatex(Scene& scene) {
    const WrittenModel written = writtenForm(scene.model);
    const auto fits = [](const Term& term) { return sizeOf(term) <= mostTerms; };
    const auto shown = [&](const Term& term) { return fits(term) ? term : Term{Term::Kind::Words, "…"}; };
    std::vector<std::pair<std::string, Term>> equations;
    for (std::size_t i = 0; i < written.rates.size(); ++i)
        equations.emplace_back("\\frac{d" + latexName(scene.model.variables[i].name) + "}{dt}",
                               shown(written.rates[i]));
    for (const Term& definition : written.definitions)
        equations.emplace_back(latexOf(definition.parts[0]), shown(definition.parts[1]));
    // A display cannot break across pages.
    constexpr std::size_t mostInDisplay = 12;
    std::string latex;
    for (auto first = equations.begin(); first != equations.end();) {
        const auto end = first + std::min<std::ptrdiff_t>(mostInDisplay, equations.end() - first);
        latex += displayed({std::exchange(first, end), end});
    }
    Sheet events;
    addEvents(events, scene.model, written);
    return latex + latexOf(events);
}

std::string parametersLatex(Scene& scene) {
    const Study& study = scene.study;
    const WrittenModel written = writtenForm(scene.model);
    LatexTable table{
        "clr",
        {latexSentence(message("Parameter")), latexSentence(message("Meaning")), latexSentence(message("Value"))}};
    bool anyMeaning = false;
    for (const Parameter& parameter : scene.model.parameters) {
        const auto meaning = study.meanings.find(parameter.key);
        anyMeaning = anyMeaning || meaning != study.meanings.end();
        const bool irrational =
            !study.values.contains(parameter.key) && !scene.model.scope.graph.exactValue(parameter.written);
        table.rows.push_back({inMath(latexName(parameter.name)),
                              meaning == study.meanings.end() ? "" : latexText(meaning->second),
                              inMath(irrational ? latexOf(written.values[table.rows.size()])
                                                : latexNumber(valueText(valueOf(parameter, study.values))))});
    }
    if (!anyMeaning) {
        table.alignment = "cr";
        table.headings.erase(table.headings.begin() + 1);
        for (std::vector<std::string>& row : table.rows)
            row.erase(row.begin() + 1);
    }
    return table.latex();
}

std::string jacobianLatex(Scene& scene) {
    const std::size_t size = scene.model.dimension();
    const auto entries = symbolicJacobian(scene.model, scene.solver.stop());
    if (!entries || std::ranges::any_of(*entries, [](const Term& entry) { return sizeOf(entry) > mostTerms; }))
        return {};
    std::vector<std::pair<std::string, Term>> list;
    for (std::size_t k = 0; k < entries->size(); ++k) {
        const Term& entry = (*entries)[k];
        if (entry != numberTerm("0"))
            list.emplace_back("J_{" + std::to_string(k / size + 1) + ',' + std::to_string(k % size + 1) + '}', entry);
    }
    const std::string name = "J(" + variablesLatex(scene.model) + ')';
    if (size == 1)
        return displayed({{name, entries->front()}});
    if (size > largestMatrix || displayWidth(matrixOf(*entries, size)) > widestFormula)
        return list.empty() ? "\\[ J = 0. \\]\n"
                            : displayed(list) + (list.size() < entries->size()
                                                     ? latexSentence(message("The other entries are zero.")) + '\n'
                                                     : "");
    return "\\[\n" + name + " = " + latexOf(matrixOf(*entries, size)) + ".\n\\]\n";
}

std::string equilibriaLatex(Scene& scene) {
    const NamedEquilibria& equilibria = scene.equilibria();
    LatexTable table{"llllll",
                     {"", stateHeading(scene.model), latexSentence(message("Eigenvalues")),
                      latexSentence(message("Type")), latexSentence(message("Stability")),
                      latexSentence(message("Existence"))}};
    for (std::size_t index = 0; index < equilibria.names.size(); ++index) {
        const Equilibrium& one = equilibria.found->isolated[index];
        const std::vector<std::string> values = latexSpectrum(one.linear.eigenvalues);
        std::vector<std::string> type{latexSentence(nameOf(one.linear.type))};
        if (equilibria.isMeaningless(index))
            type.push_back(latexSentence(message("no biological meaning")));
        table.rows.push_back({inMath(latexName(equilibria.names[index])), stateCell(scene.model, one.state),
                              values.empty()         ? "--"
                              : one.state.size() > 2 ? cellOf(values)
                                                     : inMath(joined(values, listSeparator() + "\\ ")),
                              stacked(type), latexSentence(stabilityWithEvidence(one.linear)),
                              latexSentence(nameOf(one.evidence))});
    }
    return table.latex();
}

std::string linearisationLatex(Scene& scene, std::size_t equilibrium) {
    const Linearisation& linear = scene.equilibria().found->isolated[equilibrium].linear;
    const std::size_t size = linear.eigenvalues.size();
    if (size == 0 || size > largestMatrix)
        return {};
    std::vector<std::string> cells(size * size);
    std::ranges::transform(linear.jacobian.entries(), cells.begin(), latexValue);
    const std::string name = "J(" + latexName(scene.equilibria().names[equilibrium]) + ") = ";
    if (size == 1)
        return "\\[ " + name + cells.front() + ". \\]\n";
    const auto power = [](std::size_t exponent) {
        return exponent == 0 ? numberTerm("1") : powerOf(nameTerm("lambda"), numberTerm(std::to_string(exponent)));
    };
    std::vector<Term> terms{power(size)};
    for (const double coefficient : routhHurwitz(linear.eigenvalues).coefficients)
        terms.push_back(coefficient == 0
                            ? Term()
                            : productOf({numberTerm(roundedText(coefficient, 5)), power(size - terms.size())}));
    return "\\begin{gather*}\n" + name + latexMatrix(cells, size) + (size == 2 ? ", \\qquad\n" : ", \\\\\n") +
           "\\det(\\lambda I - J) = " + latexOf(sumOf(terms)) + ".\n\\end{gather*}\n";
}

std::string hurwitzLatex(Scene& scene) {
    const NamedEquilibria& equilibria = scene.equilibria();
    const std::size_t size = scene.model.dimension();
    LatexTable table{
        "llrl",
        {"", latexSentence(message("Condition")), latexSentence(message("Value")), latexSentence(message("Verdict"))}};
    for (std::size_t index = 0; size > 1 && size <= 2 * largestMatrix && index < equilibria.names.size(); ++index) {
        const std::vector<Complex>& values = equilibria.found->isolated[index].linear.eigenvalues;
        std::string name = inMath(latexName(equilibria.names[index]));
        for (const HurwitzCondition& condition :
             values.empty() ? std::vector<HurwitzCondition>() : routhHurwitz(values).conditions)
            table.rows.push_back({std::exchange(name, ""), inMath(conditionLatex(condition, size) + " > 0"),
                                  condition.verdict == HurwitzCondition::Verdict::NotReached
                                      ? "--"
                                      : inMath(latexValue(condition.value)),
                                  latexSentence(nameOf(condition.verdict))});
    }
    return table.latex();
}

std::string cyclesLatex(Scene& scene) {
    LatexTable table{"lrlll",
                     {latexSentence(message("Stability")), latexSentence(message("Period")),
                      latexSentence(message("Extent")), latexSentence(message("Floquet multipliers")),
                      latexSentence(message("Evidence"))}};
    const auto cycles = scene.cycles();
    for (const Cycle& cycle : cycles->isolated)
        table.rows.push_back({latexSentence(nameOf(cycle.stability())), inMath(latexValue(cycle.period())),
                              rangesCell(scene.model, cycle.extent()), multipliersCell(cycle),
                              latexSentence(message("numerical"))});
    return table.latex();
}

std::vector<const Parameter*> reportedParameters(const Study& study) {
    std::vector<const Parameter*> parameters;
    if (!entryOf(DiagramView()).fits(*study.model))
        return parameters;
    for (const ViewSpec& view : study.views)
        if (const auto* diagram = std::get_if<DiagramView>(&view.kind))
            parameters.push_back(chosenParameters(*study.model, {diagram->parameter}).front());
    for (const Parameter& parameter : study.model->parameters)
        if (parameters.empty() && parameter.slider)
            parameters.push_back(&parameter);
    return parameters;
}

std::string bifurcationsLatex(Scene& scene) {
    std::string latex;
    for (const Parameter* parameter : reportedParameters(scene.study)) {
        LatexTable table{"rlll",
                         {inMath(latexName(parameter->name)), latexSentence(message("Bifurcation (numerical)")),
                          stateHeading(scene.model), ""}};
        const Variation variation = scene.variationOf({parameter});
        const auto diagram = scene.solver(DiagramRequest{variation});
        for (const SpecialPoint& point : diagram->points) {
            std::vector<std::string> details;
            for (const auto& [name, value] :
                 {std::pair{"\\omega", point.frequency}, {"\\ell_{1}", point.firstLyapunov}})
                if (value)
                    details.push_back(inMath(name + (" = " + latexValue(*value))));
            if (point.period && !point.frequency && point.type != BifurcationType::Homoclinic)
                details.push_back(latexSentence(message("period %1"), {inMath(latexValue(*point.period))}));
            if (!isMeaningful(point.state, variation.populations))
                details.push_back(latexSentence(message("no biological meaning")));
            table.rows.push_back({inMath(latexValue(point.parameter)),
                                  latexSentence(fullNameOf(point.type, point.criticality)),
                                  stateCell(scene.model, point.state), joined(details)});
        }
        latex += table.latex();
    }
    return latex;
}

std::string claimsLatex(Scene& scene) {
    return latexOf(claimsSheet(scene).sheet);
}

std::string lettersLatex(Scene& scene) {
    return scene.model.autonomous ? latexOf(lettersSheet(scene, widestFormula)) : "";
}

const std::vector<Excerpt>& excerpts() {
    static const std::vector<Excerpt> all{{message("The System"), systemLatex},
                                          {message("Table of Parameters"), parametersLatex},
                                          {message("Jacobian in Letters"), jacobianLatex},
                                          {message("Table of Equilibria"), equilibriaLatex},
                                          {message("Jacobian at This Equilibrium"), focusedLinearisation},
                                          {message("Routh–Hurwitz Conditions"), hurwitzLatex},
                                          {message("Table of Cycles"), cyclesLatex},
                                          {message("Table of Bifurcations"), bifurcationsLatex},
                                          {message("Equilibria in Letters"), lettersLatex},
                                          {message("Claims"), claimsLatex}};
    return all;
}

} // namespace phaselab

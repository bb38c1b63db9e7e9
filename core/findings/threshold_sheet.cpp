#include "core/findings/threshold_sheet.h"

#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/figure/latex_formula.h"
#include "core/findings/elasticity_table.h"
#include "core/findings/model_words.h"

namespace phaselab {
namespace {

MathText listOfVariables(const Model& model, const Compartments& variables, std::string_view separator = ", ") {
    return joined(mapped(variables, [&](std::size_t i) { return inputName(model, i); }), separator);
}

/// The author's own R0, where the text defines one.
void compareWithOwn(Sheet& sheet, const Scene& scene, double r0, int digits) {
    const Symbol* own = scene.model.scope.find(nameKey("R0"));
    if (own == nullptr || own->kind != Symbol::Kind::Quantity || scene.model.scope.varies(own->node))
        return;
    const State inputs = inputsAt(scene.model, State(scene.model.dimension()), scene.study.values);
    const double value = Evaluator<double>(scene.model.scope.graph, {&own->node, 1}, inputs.size())(inputs).front();
    const auto equals = [&](double other) { return std::abs(value - other) <= 1e-9 * other; };
    if (equals(r0))
        sheet.say(message("The model's own %1 has the same value."), {mathName("R0")}, SheetLine::Tone::Good);
    else if (equals(r0 * r0))
        sheet.say(message("The model's own %1 is %2, the square of this one, and passes 1 with it."),
                  {mathName("R0"), mathNumber(value, digits)});
    else
        sheet.say(message("The model's own %1 differs: it is %2."), {mathName("R0"), mathNumber(value, digits)},
                  SheetLine::Tone::Bad);
}

void addOnset(Sheet& sheet, const ThresholdReport& report, int digits) {
    using enum Onset::Direction;
    const auto [value, a, b, direction] = *report.onset;
    sheet.say(direction == Forward ? message("%1 = 1 at %2 = %3, where the bifurcation is forward (numerical).")
              : direction == Backward
                  ? message("%1 = 1 at %2 = %3, where the bifurcation is backward (numerical).")
                  : message("%1 = 1 at %2 = %3, where the direction of the bifurcation is undecided."),
              {mathName("R0"), mathName(report.along->name), mathNumber(value, digits)});
    sheet.aside(message("Castillo-Chavez and Song's coefficients: %1."),
                {namedValues({{mathName("a"), a}, {mathName("b"), b}})});
    if (report.fold)
        sheet.say(message("Endemic equilibria exist down to a fold at %1 = %2 (numerical)."),
                  {mathName("R0"), mathNumber(*report.fold, digits)});
}

void addAttraction(Sheet& sheet, const Model& model, const GlobalAttraction& proof, const Query& query) {
    sheet.say(message("Every orbit whose variables start positive tends to %1 (proved at the present values)."),
              {joined(stateCell(model, mapped(proof.state, nearestDouble), query.digits()), listSeparator())},
              SheetLine::Tone::Good);
    if (query.medium == Medium::Panel)
        return;
    if (!proof.bounds.empty())
        sheet.say(message("Orbits stay positive, and approach the region where %1."),
                  {joined(mapped(proof.bounds,
                                 [&](const GlobalAttraction::Bound& bound) {
                                     return listOfVariables(model, bound.sum, " + ") + words(" ≤ ") +
                                            mathNumber(nearestDouble(bound.limit), query.digits());
                                 }),
                          listSeparator())});
    sheet.say(proof.function == GlobalAttraction::Function::Linear
                  ? message("Near that region this function falls exponentially:")
              : proof.needsLaSalle ? message("By the inequality of the means this function never rises, and no other "
                                             "orbit keeps it constant (LaSalle):")
                                   : message("By the inequality of the means this function falls everywhere else:"));
    sheet.show(functionOf(model, proof,
                          [&](const Rational& value) { return roundedText(nearestDouble(value), query.digits()); }));
}

/// One that is too wide is given by its entries that are not 0.
void showMatrix(Sheet& sheet, const std::string& name, const std::vector<Term>& entries, std::size_t size,
                double widest) {
    if (const Term whole = relationOf(nameTerm(name), "=", size == 1 ? entries[0] : matrixOf(entries, size));
        size == 1 || size > 9 || displayWidth(whole) < widest) {
        sheet.show(whole);
        return;
    }
    for (std::size_t k = 0; k < entries.size(); ++k)
        if (entries[k] != Term())
            sheet.show(relationOf(nameTerm(name + std::to_string(10 * (k / size) + k % size + 11)), "=", entries[k]));
}

} // namespace

Term functionOf(const Model& model, const GlobalAttraction& proof,
                const std::function<std::string(const Rational&)>& written) {
    const auto number = [&](const Rational& value) {
        const std::string text = written(value);
        const std::size_t bar = text.find('/');
        return bar == std::string::npos ? numberTerm(text)
                                        : quotientOf(numberTerm(text.substr(0, bar)), numberTerm(text.substr(bar + 1)));
    };
    std::vector<Term> parts;
    for (std::size_t i = 0; i < proof.weights.size(); ++i) {
        Term part = nameTerm(model.variables[i].name);
        if (const Term rest = number(proof.state[i]); proof.function == GlobalAttraction::Function::Volterra)
            part = sumOf({part, negated(rest), negated(productOf({rest, callOf("ln", {quotientOf(part, rest)})}))});
        if (proof.weights[i] != 0)
            parts.push_back(productOf({number(proof.weights[i]), part}));
    }
    return sumOf(parts);
}

Sheet thresholdInNumbers(const Scene& scene, const ThresholdReport& report, const Query& query) {
    const auto& [next, free, r0, elasticities] = report.threshold;
    Sheet sheet;
    const std::vector arguments{mathName("R0"), mathNumber(r0, query.digits()),
                                listOfVariables(scene.model, next->infected)};
    sheet.say(std::abs(r0 - 1) < 1e-12 ? message("%1 = %2: this is the threshold for %3 (numerical).")
              : r0 > 1                 ? message("%1 = %2: when rare, %3 can invade (numerical).")
                                       : message("%1 = %2: when rare, %3 cannot invade (numerical)."),
              arguments);
    sheet.aside(message("It is taken at %1."), {joined(stateCell(scene.model, free, query.digits()), listSeparator())});
    if (next->totals == NextGeneration::Totals::OfUninfected)
        sheet.say(message("This is the effective number at the first start, whose infected are left out. In a wholly "
                          "susceptible population it can be larger."));
    compareWithOwn(sheet, scene, r0, query.digits());
    if (report.onset)
        addOnset(sheet, report, query.digits());
    if (report.attraction && *report.attraction)
        addAttraction(sheet, scene.model, **report.attraction, query);
    else if (report.attraction)
        sheet.aside(message("No proof of global stability was found."));
    const Table table = elasticityTable(scene.model, elasticities);
    if (query.medium != Medium::Panel || table.rows.empty())
        sheet.show(table);
    else
        sheet.say(message("Elasticities, the largest first: %1."),
                  {joined(mapped(table.rows,
                                 [](const std::vector<Table::Cell>& row) {
                                     return row[0][0] + words("\u00A0(") + row[1][0] + words(")");
                                 }),
                          ", ")});
    return sheet;
}

Sheet thresholdInLetters(const Model& model, const ThresholdReport& report, const Query& query) {
    Sheet sheet;
    if (report.form == nullptr) {
        sheet.aside(report.forms ? message("No formula was found for %1 at these values.") : message("pending"),
                    {mathName("R0")});
        return sheet;
    }
    const NextGeneration& next = *report.threshold.next;
    const ThresholdForm& form = *report.form;
    if (form.radius)
        sheet.show(relationOf(nameTerm("R0"), "=", *form.radius),
                   words("= ") + mathNumber(report.threshold.r0, query.digits()));
    if (!form.state.empty())
        sheet.say(message("Without infection,"));
    for (std::size_t k = 0; k < form.state.size(); ++k)
        sheet.equate(nameTerm(model.variables[next.uninfected[k]].name), form.state[k]);
    sheet.say(message("For %1, the new infections and the transitions are"), {listOfVariables(model, next.infected)});
    showMatrix(sheet, "F", form.gains, next.infected.size(), query.widest);
    showMatrix(sheet, "V", form.losses, next.infected.size(), query.widest);
    if (form.entered.size() > 1) {
        sheet.say(message("New infections enter %1. For these, the next-generation matrix is"),
                  {listOfVariables(model, form.entered)});
        showMatrix(sheet, "K", form.generations, form.entered.size(), query.widest);
    }
    return sheet;
}

} // namespace phaselab

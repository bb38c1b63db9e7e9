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
void compareWithOwn(Sheet& sheet, const Scene& scene, const ThresholdReport& report, int digits) {
    const Symbol* own = scene.model.scope.find(nameKey("R0"));
    if (own == nullptr || own->kind != Symbol::Kind::Quantity || scene.model.scope.varies(own->node))
        return;
    State inputs = inputsAt(scene.model, State(scene.model.dimension()), scene.study.values);
    Evaluator<double> evaluate(scene.model.scope.graph, {&own->node, 1}, inputs.size());
    const double value = evaluate(inputs).front();
    const double r0 = report.threshold.r0;
    if (report.onset)
        inputs[scene.model.inputOf(*report.along)] = report.onset->parameter;
    const auto equals = [&](double other) { return std::abs(value - other) <= 1e-9 * other; };
    if (equals(r0))
        sheet.say(message("The model's own %1 has the same value."), {mathName("R0")}, SheetLine::Tone::Good);
    else if (equals(r0 * r0))
        sheet.say(message("The model's own %1 is %2, the square of this one, and passes 1 with it."),
                  {mathName("R0"), mathNumber(value, digits)});
    else if (report.onset && std::abs(evaluate(inputs).front() - 1) < 1e-7 && (value > 1) == (r0 > 1))
        sheet.say(message("The model's own %1 is %2. It is another number, which passes 1 at the same %3."),
                  {mathName("R0"), mathNumber(value, digits), mathName(report.along->name)});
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

MathText regionOf(const Model& model, const std::vector<GlobalAttraction::Bound>& bounds, int digits) {
    return joined(mapped(bounds,
                         [&](const GlobalAttraction::Bound& bound) {
                             return listOfVariables(model, bound.sum, " + ") + words(" ≤ ") +
                                    mathNumber(nearestDouble(bound.limit), digits);
                         }),
                  listSeparator());
}

void addFeasibility(Sheet& sheet, const Model& model, const ThresholdReport& report, int digits) {
    if (!report.feasibility.bounds.empty())
        sheet.say(message("Orbits that start positive stay so, and approach the region where %1 (proved)."),
                  {regionOf(model, report.feasibility.bounds, digits)});
    if (report.feasibility.persists)
        sheet.say(message("The infection persists uniformly: in the long run %1 stays above one positive level, from "
                          "all positive starts (proved)."),
                  {listOfVariables(model, report.threshold.next->infected, " + ")});
}

void addPerronFunction(Sheet& sheet, const Model& model, const ThresholdReport& report, int digits) {
    const std::vector<GlobalAttraction::Bound>& bounds = (*report.attraction)->bounds;
    sheet.say(
        bounds.empty()
            ? message("With weights from the Perron vector, this function never rises (proved at the present values):")
            : message("With weights from the Perron vector, this function never rises where %1 (proved at the present "
                      "values):"),
        {regionOf(model, bounds, digits)});
    std::vector<Term> parts;
    parts.reserve(report.letters.form->weights.size());
    for (const Term& weight : report.letters.form->weights)
        parts.push_back(
            productOf({weight, nameTerm(model.variables[report.threshold.next->infected[parts.size()]].name)}));
    sheet.show(sumOf(parts));
}

void addAttraction(Sheet& sheet, const Model& model, const GlobalAttraction& proof, const Query& query) {
    sheet.say(message("Every orbit whose variables start positive tends to %1 (proved at the present values)."),
              {joined(stateCell(model, mapped(proof.state, nearestDouble), query.digits()), listSeparator())},
              SheetLine::Tone::Good);
    if (query.medium == Medium::Panel)
        return;
    sheet.say(
        proof.function == GlobalAttraction::Function::Linear
            ? (proof.bounds.empty()
                   ? message("This function falls exponentially:")
                   : message("Orbits approach the region where %1, near which this function falls exponentially:"))
        : proof.needsLaSalle ? message("By the inequality of the means this function never rises, and no other "
                                       "orbit keeps it constant (LaSalle):")
                             : message("By the inequality of the means this function falls everywhere else:"),
        {regionOf(model, proof.bounds, query.digits())});
    sheet.show(functionOf(model, proof,
                          [&](const Rational& value) { return roundedText(nearestDouble(value), query.digits()); }));
}

/// One that is too wide is written in the entries of the next-generation matrix, if that has two rows.
Term radiusWithin(const ThresholdForm& form, double widest) {
    const Term& whole = *form.shortRadius;
    if (displayWidth(whole) < widest || form.entered.size() != 2 || plainOf(whole).find("sqrt") == std::string::npos)
        return whole;
    const Term loop = productOf({nameTerm("K12"), nameTerm("K21")});
    if (form.generations[0] == Term() && form.generations[3] == Term())
        return callOf("sqrt", {loop});
    const Term two = numberTerm("2");
    const Term gap = powerOf(sumOf({nameTerm("K11"), negated(nameTerm("K22"))}), two);
    return quotientOf(
        sumOf({nameTerm("K11"), nameTerm("K22"), callOf("sqrt", {sumOf({gap, productOf({numberTerm("4"), loop})})})}),
        two);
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
    const auto& [next, free, r0, elasticities, isEffective] = report.threshold;
    Sheet sheet;
    const std::vector arguments{mathName("R0"), mathNumber(r0, query.digits()),
                                listOfVariables(scene.model, next->infected)};
    sheet.say(std::abs(r0 - 1) < 1e-12 ? message("%1 = %2: this is the threshold for %3 (numerical).")
              : r0 > 1                 ? message("%1 = %2: when rare, %3 can invade (numerical).")
                                       : message("%1 = %2: when rare, %3 cannot invade (numerical)."),
              arguments);
    sheet.aside(message("It is taken at %1."), {joined(stateCell(scene.model, free, query.digits()), listSeparator())});
    if (isEffective)
        sheet.say(message("This is the effective number at the first start, whose infected are left out. In a wholly "
                          "susceptible population it can be larger."));
    compareWithOwn(sheet, scene, report, query.digits());
    if (report.onset)
        addOnset(sheet, report, query.digits());
    else if (report.along != nullptr && !isEffective)
        sheet.aside(message("No value of %1 was found at which %2 passes 1, so there is no direction to give."),
                    {mathName(report.along->name), mathName("R0")});
    addFeasibility(sheet, scene.model, report, query.digits());
    if (report.attraction && *report.attraction)
        addAttraction(sheet, scene.model, **report.attraction, query);
    else if (report.attraction)
        sheet.aside(message("No proof of global stability was found."));
    addElasticities(sheet, scene.model, elasticities, query.medium);
    return sheet;
}

Sheet thresholdInLetters(const Model& model, const ThresholdReport& report, const Query& query) {
    Sheet sheet;
    if (report.letters.form == nullptr) {
        sheet.aside(report.letters.forms ? message("No formula was found for %1 at these values.") : message("pending"),
                    {mathName("R0")});
        return sheet;
    }
    const NextGeneration& next = *report.threshold.next;
    const ThresholdForm& form = *report.letters.form;
    if (form.radius)
        sheet.show(relationOf(nameTerm("R0"), "=", radiusWithin(form, query.widest)),
                   words("= ") + mathNumber(report.threshold.r0, query.digits()));
    if (!form.state.empty())
        sheet.say(message("Without infection,"));
    for (std::size_t k = 0; k < form.state.size(); ++k)
        sheet.equate(nameTerm(model.variables[next.uninfected[k]].name + '*'), form.state[k]);
    sheet.say(message("For %1, the new infections and the transitions are"), {listOfVariables(model, next.infected)});
    showMatrix(sheet, "F", form.gains, next.infected.size(), query.widest);
    showMatrix(sheet, "V", form.losses, next.infected.size(), query.widest);
    if (form.entered.size() > 1) {
        sheet.say(message("New infections enter %1. For these, the next-generation matrix is"),
                  {listOfVariables(model, form.entered)});
        showMatrix(sheet, "K", form.generations, form.entered.size(), query.widest);
    }
    if (!form.elasticities.empty())
        sheet.say(message("The elasticities of %1 are"), {mathName("R0")});
    for (const auto& [k, elasticity] : form.elasticities)
        sheet.show(relationOf(callOf("Υ", {nameTerm(model.parameters[k].name)}), "=", elasticity),
                   plainOf(elasticity).find_first_not_of("-/0123456789") != std::string::npos
                       ? words("= ") + mathNumber(report.threshold.elasticities[k], 4)
                       : MathText());
    if (report.hasPerronFunction)
        addPerronFunction(sheet, model, report, query.digits());
    return sheet;
}

} // namespace phaselab

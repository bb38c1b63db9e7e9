#include "core/findings/linearisation_sheet.h"
#include "core/base/mapped.h"
#include "core/base/readable_numbers.h"
#include "core/findings/model_words.h"

namespace phaselab {
namespace {

// A larger matrix would fit no page; JSON has it.
constexpr std::size_t largestMatrix = 6;

std::vector<Message> describeTimeScales(const Linearisation& linear) {
    if (linear.eigenvalues.empty() || linear.ofMap || linear.hasMemory)
        return {};
    const auto [eFolding, period, factorPerTurn] = timeScalesOf(linear.eigenvalues);
    std::vector<Message> sentences;
    if (linear.attracts())
        sentences.push_back(
            message("Decay time %1: in that time the distance shrinks by the factor e.", rounded(eFolding, 4)));
    else if (linear.eigenvalues.front().real() > 0)
        sentences.push_back(
            message("Growth time %1: in that time the distance grows by the factor e.", rounded(eFolding, 4)));
    if (!period)
        return sentences;
    const double change = 100 * std::abs(factorPerTurn - 1);
    sentences.push_back(
        factorPerTurn == 1  ? message("Period %1.", rounded(*period, 5))
        : factorPerTurn < 1 ? message("Period %1; each turn is %2% smaller than the last.", rounded(*period, 5),
                                      rounded(change, change > 99 ? 5 : 2))
        : factorPerTurn < 2
            ? message("Period %1; each turn is %2% larger than the last.", rounded(*period, 5), rounded(change, 2))
            : message("Period %1; each turn is %2 times the last.", rounded(*period, 5), rounded(factorPerTurn, 2)));
    if ((linear.stability == Stability::Stable || linear.stability == Stability::Unstable) && change < 10)
        sentences.push_back(message("So slow a spiral is easily taken for a cycle."));
    return sentences;
}

MathText mathComplex(Complex value) {
    const auto cleaned = [](double part) { return std::abs(part) < 1e-14 ? 0 : part; };
    const MathText real = mathNumber(cleaned(value.real()), 3);
    return cleaned(value.imag()) == 0
               ? real
               : real + words(value.imag() < 0 ? " − " : " + ") + mathNumber(std::abs(value.imag()), 3) + mathName("i");
}

void addEigenvectors(Sheet& sheet, const Linearisation& linear) {
    const std::size_t size = linear.eigenvalues.size();
    const bool fits = size <= largestMatrix && !linear.hasMemory;
    sheet.aside(linear.ofMap       ? message("Multipliers")
                : fits && size > 1 ? message("Eigenvalues and eigenvectors")
                                   : message("Leading eigenvalues"));
    for (std::size_t k = 0; k < std::min(size, 2 * largestMatrix); ++k) {
        const Complex value = linear.eigenvalues[k];
        if (value.imag() < 0)
            continue;
        MathText line = mathName("lambda") + words(" = ") + mathSpectrum({value}, 5).front();
        if (fits && size > 1)
            line = line + words(listSeparator()) + mathName("v") + words(" = (") +
                   joined(mapped(linear.eigenvectors[k], mathComplex), listSeparator()) + words(")");
        sheet.lines.push_back({.words = std::move(line)});
    }
}

} // namespace

Sheet explanationOf(const Model& model, const NamedEquilibria& equilibria, std::size_t index, Medium medium) {
    const auto& [state, enclosure, evidence, linear] = equilibria.found->isolated[index];
    Sheet sheet;
    sheet.heading(filledIn(message("%1: %2"), {mathName(equilibria.names[index]), wordsOf(fullNameOf(linear))}));
    if (equilibria.isMeaningless(index))
        sheet.say(message("A population is negative here, so it has no biological meaning."), {}, SheetLine::Tone::Bad);
    sheet.state(reasonFor(linear));
    for (const Message& sentence : describeTimeScales(linear))
        sheet.state(sentence);
    // Elsewhere the table of equilibria has these, and one table has the conditions of all.
    if (medium == Medium::Panel) {
        Table::Cell values = stateCell(model, state, evidence == Evidence::Proved ? 10 : 5);
        values.resize(std::min(values.size(), 2 * largestMatrix));
        sheet.lines.push_back({.words = (state.size() > 3 ? MathText() : stateColumn(model).heading + words(" = ")) +
                                        joined(values, listSeparator())});
        sheet.aside(
            message("Existence: %1. Stability: %2."),
            {wordsOf(nameOf(evidence)),
             wordsOf(nameOf(linear.stability == Stability::Undecided ? Evidence::Undecided : linear.evidence))});
        if (const Table conditions = hurwitzTable(equilibria, {index}); !conditions.rows.empty()) {
            sheet.aside(message("Routh–Hurwitz conditions"));
            sheet.show(conditions);
        }
        if (!linear.eigenvalues.empty() && state.size() <= largestMatrix && !linear.hasMemory)
            sheet.aside(message("Jacobian and characteristic polynomial"));
    }
    sheet.append(linearisationOf(equilibria, index));
    if (medium == Medium::Panel && !linear.eigenvalues.empty())
        addEigenvectors(sheet, linear);
    return sheet;
}

Sheet linearisationOf(const NamedEquilibria& equilibria, std::size_t index) {
    const Linearisation& linear = equilibria.found->isolated[index].linear;
    const std::size_t size = linear.eigenvalues.size();
    Sheet sheet;
    if (size == 0 || size > largestMatrix || linear.hasMemory)
        return sheet;
    const auto number = [](double value) { return numberTerm(roundedText(value, 5)); };
    const std::vector<Term> entries = mapped(linear.jacobian.entries(), number);
    sheet.equate(callOf("J", {nameTerm(equilibria.names[index])}),
                 size == 1 ? entries.front() : matrixOf(entries, size));
    if (size == 1)
        return sheet;
    const auto power = [](std::size_t exponent) {
        return exponent == 0 ? numberTerm("1") : powerOf(nameTerm("lambda"), numberTerm(std::to_string(exponent)));
    };
    std::vector<Term> terms{power(size)};
    for (const double coefficient : routhHurwitz(linear.eigenvalues).coefficients)
        terms.push_back(coefficient == 0 ? Term() : productOf({number(coefficient), power(size - terms.size())}));
    sheet.equate(callOf("P", {nameTerm("lambda")}), sumOf(terms));
    return sheet;
}

Table hurwitzTable(const NamedEquilibria& equilibria, const std::vector<std::size_t>& indices) {
    Table table{{{}}};
    table.addColumn(message("Condition"));
    table.addColumn(message("Value"), Table::Column::Holds::Numbers);
    table.addColumn(message("Verdict"));
    for (const std::size_t index : indices) {
        const std::vector<Complex>& values = equilibria.found->isolated[index].linear.eigenvalues;
        if (values.size() < 2 || values.size() > 2 * largestMatrix || equilibria.found->isolated[index].linear.ofMap ||
            equilibria.found->isolated[index].linear.hasMemory)
            continue;
        Table::Cell name(indices.size() > 1 ? 1 : 0, mathName(equilibria.names[index]));
        for (const HurwitzCondition& condition : routhHurwitz(values).conditions) {
            MathText quantity = conditionName(condition);
            if (values.size() == 2)
                quantity = quantity + words(condition.order == 1 ? " = −tr " : " = det ") + mathName("J");
            const bool reached = condition.verdict != HurwitzCondition::Verdict::NotReached;
            table.rows.push_back({std::exchange(name, {}),
                                  {quantity + words(" > 0")},
                                  Table::Cell(reached ? 1 : 0, mathNumber(condition.value, 5)),
                                  {wordsOf(nameOf(condition.verdict))}});
        }
    }
    return table;
}

MathText conditionName(const HurwitzCondition& condition) {
    const std::string order = std::to_string(condition.order);
    if (condition.kind == HurwitzCondition::Kind::LastCoefficient || condition.order == 1)
        return mathName('a' + order);
    return condition.order == 2 ? mathName("a1") + mathName("a2") + words(" − ") + mathName("a3")
                                : mathName("Delta" + order);
}

Message nameOf(HurwitzCondition::Verdict verdict) {
    switch (verdict) {
    case HurwitzCondition::Verdict::Holds: return message("holds");
    case HurwitzCondition::Verdict::Fails: return message("fails");
    case HurwitzCondition::Verdict::Zero: return message("zero within rounding");
    case HurwitzCondition::Verdict::NotReached: return message("not reached");
    }
    return {};
}

Message stabilityWithEvidence(const Linearisation& linear) {
    const Message stability = nameOf(linear.stability);
    return linear.stability == Stability::Undecided ? stability
           : linear.evidence == Evidence::Proved    ? message("%1 (proved)", toText(stability))
                                                    : message("%1 (numerical)", toText(stability));
}

} // namespace phaselab

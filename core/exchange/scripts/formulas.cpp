#include "core/exchange/scripts/formulas.h"

#include "core/base/notation.h"
#include "core/base/number_text.h"
#include "core/exchange/model_names.h"
#include "core/exchange/scripts/pieces.h"
#include "core/expr/tape.h"
#include "core/language/builtins.h"

#include <numbers>

namespace phaselab::script {
namespace {

using Sort = Formulas::Entry::Kind;
constexpr std::string_view comparisons = " < <= > >= == != ";

double valueOfOperation(const std::string& operation, const State& parts) {
    const double a = parts.front();
    const double b = parts.back();
    if (isAmong(comparisons, operation))
        return operation == "!=" ? a != b
                                 : (a < b && operation[0] == '<') || (a > b && operation[0] == '>') ||
                                       (a == b && operation.ends_with('='));
    if (operation.size() == 1)
        return operation == "+"   ? a + b
               : operation == "-" ? (parts.size() == 1 ? -a : a - b)
               : operation == "*" ? a * b
               : operation == "/" ? a / b
                                  : std::pow(a, b);
    Graph graph;
    const Node root = findBuiltin(operation)->build(graph, graph.firstInputs(parts.size()));
    return Evaluator<double>(graph, {&root, 1}, parts.size())(parts).front();
}

Term termOfOperation(const std::string& operation, std::vector<Term> parts) {
    if (operation == "-" && parts.size() == 1)
        return negated(std::move(parts[0]));
    if (operation == "-")
        parts[1] = negated(std::move(parts[1]));
    if (operation == "+" || operation == "-")
        return sumOf(std::move(parts));
    if (operation == "*")
        return productOf(std::move(parts));
    if (isAmong(comparisons, operation))
        return relationOf(std::move(parts[0]), operation, std::move(parts[1]));
    return operation == "/"   ? quotientOf(std::move(parts[0]), std::move(parts[1]))
           : operation == "^" ? powerOf(std::move(parts[0]), std::move(parts[1]))
                              : callOf(operation, std::move(parts));
}

} // namespace

FormulaId Formulas::add(Entry entry) {
    entries_.push_back(std::move(entry));
    return static_cast<FormulaId>(entries_.size() - 1);
}

FormulaId Formulas::literal(double value) {
    return add({.text = value == std::numbers::pi ? "pi" : "", .value = value, .isArithmetic = true});
}

FormulaId Formulas::truth(bool holds) {
    return add({.value = holds ? 1.0 : 0.0, .isTruth = true, .isArithmetic = true});
}

FormulaId Formulas::input(std::string name, bool isNameWeak) {
    return add({.kind = Sort::Input, .text = std::move(name), .varies = true, .isNameWeak = isNameWeak});
}

FormulaId Formulas::truthOf(FormulaId id) {
    return (*this)[id].isTruth ? id : applied("!=", {id, literal(0)});
}

std::optional<FormulaId> Formulas::simplified(const std::string& operation, const std::vector<FormulaId>& parts) {
    const auto is = [&](std::size_t part, double value) {
        return (*this)[parts[part]].kind == Sort::Literal && (*this)[parts[part]].value == value;
    };
    if (operation == "not")
        return applied("==", {parts[0], literal(0)});
    if (operation == "and" || operation == "or")
        return applied(">",
                       {applied(operation == "and" ? "*" : "+", {truthOf(parts[0]), truthOf(parts[1])}), literal(0)});
    if (operation == "//")
        return applied("floor", {applied("/", parts)});
    if (operation == "if" && (!(*this)[parts[0]].varies || parts[1] == parts[2]))
        return parts[(*this)[parts[0]].value != 0 ? 1 : 2];
    if (parts.size() == 2 && operation == "*" && (is(0, 0) || is(1, 0)))
        return literal(0);
    if (parts.size() == 2 && (operation == "+" || operation == "-") && is(1, 0))
        return parts[0];
    return std::nullopt;
}

FormulaId Formulas::applied(const std::string& operation, std::vector<FormulaId> parts) {
    constexpr std::size_t longest = 150;
    if (const auto simpler = simplified(operation, parts))
        return *simpler;
    Entry entry{Sort::Operation, operation, std::move(parts)};
    bool isCount = isAmong(" + - * ", operation);
    entry.isTruth = isAmong(comparisons, operation);
    entry.isInteger = isCount;
    entry.isArithmetic = isAmong(" + - * / ^ ", operation);
    for (const FormulaId part : entry.parts) {
        const Entry& own = (*this)[part];
        entry.varies = entry.varies || own.varies;
        entry.size += own.size;
        entry.isInteger = entry.isInteger && own.isInteger;
        entry.isArithmetic = entry.isArithmetic && own.isArithmetic;
        isCount = isCount && own.kind == Sort::Literal && own.value == std::floor(own.value);
    }
    entry.value = entry.varies ? 0 : valueOfOperation(operation, mapped(entry.parts, [&](FormulaId part) {
                                                          return (*this)[part].value;
                                                      }));
    if (isCount || (operation == "-" && entry.size == 2 && (*this)[entry.parts[0]].kind == Sort::Literal &&
                    (*this)[entry.parts[0]].text.empty()))
        return add({.value = entry.value, .isInteger = entry.isInteger, .isArithmetic = true});
    const FormulaId id = add(std::move(entry));
    return (*this)[id].size > longest ? named(id, "part", true) : id;
}

FormulaId Formulas::named(FormulaId id, const std::string& name, bool isWeak) {
    Entry& entry = (*this)[id];
    if (entry.kind != Sort::Named && entry.kind != Sort::Input)
        return add({Sort::Named, name, {id}, entry.value, entry.varies, isWeak, 1, entry.isTruth, entry.isInteger});
    if (entry.isNameWeak && !isWeak) {
        entry.text = name;
        entry.isNameWeak = false;
    }
    return id;
}

std::vector<std::string> Formulas::write(TranslatedText& text, const std::vector<FormulaId>& inputs,
                                         std::vector<FormulaId> rates, std::size_t firstInner, Span source) {
    for (FormulaId& rate : rates)
        if ((*this)[rate].kind == Sort::Named && static_cast<std::size_t>(rate) >= firstInner)
            rate = (*this)[rate].parts.front();
    std::set<FormulaId> needed(rates.begin(), rates.end());
    for (auto id = needed.rbegin(); id != needed.rend(); ++id)
        needed.insert((*this)[*id].parts.begin(), (*this)[*id].parts.end());
    ModelNames names;
    std::map<FormulaId, Term> terms{{inputs.front(), nameTerm("t")}};
    std::vector<std::string> variables = mapped(std::span(inputs).subspan(1), [&](FormulaId id) {
        return (terms[id] = nameTerm(names.claim((*this)[id].text))).text;
    });
    std::vector<std::string> parameters;
    std::vector<std::string> quantities;
    for (const FormulaId id : needed) {
        const Entry& entry = (*this)[id];
        std::vector<Term> parts = mapped(entry.parts, [&](FormulaId part) { return terms.at(part); });
        if (entry.kind == Sort::Input && !terms.contains(id))
            refuseAt(
                source,
                message("the function keeps a value from one call to the next, so it is no differential equation"));
        if (entry.kind == Sort::Literal && !std::isfinite(entry.value))
            refuseAt(source, message("this is not a finite real number"));
        if (entry.kind == Sort::Literal)
            terms[id] = entry.text.empty() ? numberTerm(exactText(entry.value)) : nameTerm(entry.text);
        else if (entry.kind == Sort::Operation)
            terms[id] = termOfOperation(entry.text, std::move(parts));
        else if (entry.kind == Sort::Named && entry.text.empty())
            terms[id] = std::move(parts.front());
        else if (entry.kind == Sort::Named)
            ((*this)[entry.parts[0]].isArithmetic ? parameters : quantities)
                .push_back((terms[id] = nameTerm(names.claim(entry.text))).text + " = " + plainOf(parts.front()));
    }
    for (std::size_t i = 0; i < rates.size(); ++i)
        text.add(variables[i] + "' = " + plainOf(terms.at(rates[i])), source);
    for (const std::string& line : quantities)
        text.add(line, source);
    text.addList("par", parameters, source);
    return variables;
}

} // namespace phaselab::script

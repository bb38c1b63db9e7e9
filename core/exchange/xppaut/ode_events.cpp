#include "core/exchange/xppaut/ode_events.h"

#include "core/base/unicode.h"

namespace phaselab {
namespace {

/// a - b against 0 reads better as a against b.
std::string inequality(Term margin, const std::string& relation) {
    Term threshold;
    if (margin.kind == Term::Kind::Sum && margin.parts.back().kind == Term::Kind::Negative) {
        threshold = negated(std::move(margin.parts.back()));
        margin.parts.pop_back();
        margin = sumOf(std::move(margin.parts));
    }
    return plainOf(relationOf(std::move(margin), relation, std::move(threshold)));
}

bool isTimeLessSomething(const Term& margin) {
    return margin.kind == Term::Kind::Sum && margin.parts.size() == 2 && margin.parts[0] == nameTerm("t");
}

} // namespace

std::set<std::string> parametersMovedByEvents(const OdeFile& file, const OdeNames& names) {
    std::set<std::string> moved;
    for (const OdeFile::Statement& statement : file.statements)
        for (const OdeFile::Item& item : statement.items)
            if (const OdeNames::Entry* entry =
                    statement.kind == OdeFile::Statement::Kind::Event ? names.find(item.spelling) : nullptr;
                entry != nullptr && entry->kind == OdeNames::Kind::Parameter)
                moved.insert(asciiLowerCase(item.spelling));
    return moved;
}

std::optional<std::string> eventLine(const OdeFile::Statement& event, double firstTime, const OdeNames& names,
                                     OdeFormulas& formulas, OdeWarnings& warnings) {
    const Term margin = formulas.read(event.formula, event.span);
    const bool isTimed = event.spelling == "0" && isTimeLessSomething(margin);
    const bool isAtStart = event.spelling == "0" && !isTimed;
    const bool isSure = margin == Term() || (margin == nameTerm("t") && firstTime == 0);
    if (event.spelling == "1" && margin.kind == Term::Kind::Relation)
        warnings.add(event.span,
                     message("this event never fires, since a comparison is never negative; write x-0.6 for x>0.6"));
    if (isTimed)
        warnings.add(
            event.span,
            message("with the sign 0, XPPAUT fires only if a step lands exactly on this time; here it always does"));
    else if (isAtStart && !isSure)
        warnings.add(event.span,
                     message("the sign 0 fires only at an exact zero, so here this event can fire only at the start"));

    // XPPAUT assigns to variables in turn, and to parameters afterwards. We assign all at once.
    OdeFormulas::Bindings variables;
    std::map<std::string, Term> values;
    bool stops = false;
    for (const auto& [spelling, formula] : event.items) {
        const std::string name = asciiLowerCase(spelling);
        const OdeNames::Entry* target = names.find(name);
        stops = stops || (target == nullptr && name == "arret" && leadingNumber(formula).value > 0 && !isAtStart);
        if (target == nullptr && (name == "arret" || name == "out_put" || name == "no_interp"))
            continue;
        if (target == nullptr ||
            (target->kind != OdeNames::Kind::Variable && target->kind != OdeNames::Kind::Parameter))
            refuseAt(event.span,
                     message("an event can set only a variable or a parameter, and “%1” is neither", spelling));
        values[target->spelling] = formulas.read(formula, event.span, variables);
        if (target->kind == OdeNames::Kind::Variable)
            variables[name] = values[target->spelling];
    }
    std::vector<std::string> actions;
    actions.reserve(values.size() + 1);
    for (const auto& [name, value] : values)
        actions.push_back(name + " = " +
                          plainOf(isAtStart && !isSure
                                      ? callOf("if", {relationOf(margin, "==", {}), value, nameTerm(name)})
                                      : value));
    if (stops)
        actions.emplace_back("stop");
    if (actions.empty())
        return std::nullopt;
    return "when " + (isAtStart ? "start" : inequality(margin, event.spelling == "-1" ? "≤" : "≥")) + ": " +
           joined(actions);
}

} // namespace phaselab

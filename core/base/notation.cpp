#include "core/base/notation.h"

#include "core/base/message.h"
#include "core/base/two_way_numbers.h"

#include <algorithm>

namespace phaselab {
namespace {

using enum Term::Kind;

Term combined(Term::Kind kind, std::vector<Term> parts, const char* neutral) {
    Term whole{kind, ""};
    for (Term& part : parts) {
        if (part.kind == kind && whole.parts.empty())
            whole.parts = std::move(part.parts);
        else if (part.kind == kind)
            std::ranges::move(part.parts, std::back_inserter(whole.parts));
        else if (part != numberTerm(neutral))
            whole.parts.push_back(std::move(part));
    }
    if (whole.parts.size() == 1)
        return std::move(whole.parts.front());
    return whole.parts.empty() ? numberTerm(neutral) : std::move(whole);
}

Term compound(Term::Kind kind, std::string text, Term first, Term second) {
    return {kind, std::move(text), both(std::move(first), std::move(second))};
}

bool isAtom(const Term& term) {
    return term.kind == Name || term.kind == Call || term.kind == Tuple ||
           (term.kind == Number && term.text.find_first_of("e/-") == std::string::npos);
}

std::string plainPart(const Term& whole, std::size_t index) {
    const Term& part = whole.parts[index];
    const bool bracketed = whole.kind == Power      ? !isAtom(part)
                           : whole.kind != Quotient ? needsBrackets(whole, index)
                           : index == 0             ? part.kind == Sum || part.kind == Relation
                                                    : !isAtom(part) && part.kind != Power;
    return bracketed ? '(' + plainOf(part) + ')' : plainOf(part);
}

/// Blanks keep x^2 / 3 from looking like a fractional power.
std::string plainQuotient(const std::string& above, const std::string& below) {
    const std::size_t caret = above.rfind('^');
    const bool misleads =
        caret != std::string::npos &&
        mayBeFractionalPower(above.substr(caret + 1), below.substr(0, below.find_first_not_of("0123456789.")));
    return above + (misleads ? " / " : "/") + below;
}

} // namespace

Term numberTerm(std::string text) {
    return text.starts_with('-') ? negated({Number, text.substr(1)}) : Term{Number, std::move(text)};
}

Term nameTerm(std::string spelling) {
    return {Name, std::move(spelling)};
}

std::vector<Term> both(Term first, Term second) {
    std::vector<Term> parts;
    parts.push_back(std::move(first));
    parts.push_back(std::move(second));
    return parts;
}

Term sumOf(std::vector<Term> parts) {
    return combined(Sum, std::move(parts), "0");
}

Term productOf(std::vector<Term> parts) {
    if (parts.size() < 2 || parts.front().kind != Negative)
        return combined(Product, std::move(parts), "1");
    parts.front() = negated(std::move(parts.front()));
    return negated(combined(Product, std::move(parts), "1"));
}

Term negated(Term term) {
    if (term.kind == Negative)
        return std::move(term.parts.front());
    Term whole{Negative, ""};
    whole.parts.push_back(std::move(term));
    return whole;
}

Term quotientOf(Term above, Term below) {
    if (below == numberTerm("1"))
        return above;
    if (above.kind == Negative)
        return negated(quotientOf(negated(std::move(above)), std::move(below)));
    return compound(Quotient, "", std::move(above), std::move(below));
}

Term powerOf(Term base, Term exponent) {
    return exponent == numberTerm("1") ? std::move(base) : compound(Power, "", std::move(base), std::move(exponent));
}

Term callOf(std::string function, std::vector<Term> arguments) {
    return {Call, std::move(function), std::move(arguments)};
}

Term relationOf(Term left, std::string relation, Term right) {
    return compound(Relation, std::move(relation), std::move(left), std::move(right));
}

Term tupleOf(std::vector<Term> parts) {
    return parts.size() == 1 ? std::move(parts.front()) : Term{Tuple, "", std::move(parts)};
}

Term matrixOf(const std::vector<Term>& entries, std::size_t columns) {
    Term matrix{Rows, "", std::vector(entries.size() / columns, Term{Tuple, ""})};
    for (std::size_t k = 0; k < entries.size(); ++k)
        matrix.parts[k / columns].parts.push_back(entries[k]);
    return matrix;
}

Term renamed(Term term, const std::string& from, const std::string& to) {
    term.text = term.kind == Name && term.text == from ? to : term.text;
    for (Term& part : term.parts)
        part = renamed(std::move(part), from, to);
    return term;
}

std::size_t sizeOf(const Term& term) {
    std::size_t size = term.parts.empty() || term.kind == Call ? 1 : 0;
    for (const Term& part : term.parts)
        size += sizeOf(part);
    return size;
}

bool needsBrackets(const Term& whole, std::size_t part) {
    const Term::Kind kind = whole.parts[part].kind;
    switch (whole.kind) {
    case Sum:
    case Relation: return kind == Relation;
    case Negative:
    case Product: return kind == Sum || kind == Negative || kind == Relation;
    case Power: return part == 0 && !isAtom(whole.parts[0]);
    case Number:
    case Name:
    case Words:
    case Quotient:
    case Call:
    case Rows:
    case Tuple: break;
    }
    return false;
}

bool needsTimes(const Term& factor) {
    return factor.kind == Number || (factor.kind == Power && factor.parts.front().kind == Number) ||
           (factor.kind == Quotient && factor.parts.front().kind == Number && factor.parts.back().kind == Number);
}

std::string plainOf(const Term& term) {
    std::vector<std::string> parts;
    for (std::size_t k = 0; k < term.parts.size(); ++k)
        parts.push_back(plainPart(term, k));
    switch (term.kind) {
    case Number:
    case Words:
    case Name: return term.text;
    case Sum:
        for (std::size_t k = 1; k < parts.size(); ++k)
            parts[k] = term.parts[k].kind == Negative ? "- " + parts[k].substr(1) : "+ " + parts[k];
        return joined(parts, " ");
    case Negative: return '-' + parts.front();
    case Product:
        // The star of S* is sign enough.
        for (std::size_t k = 0; k + 1 < parts.size(); ++k)
            parts[k] += term.parts[k].kind == Words                                  ? ""
                        : parts[k].ends_with('*') || term.parts[k + 1].kind == Words ? " "
                                                                                     : "*";
        return joined(parts, "");
    case Quotient: return plainQuotient(parts[0], parts[1]);
    case Power: return joined(parts, "^");
    case Call: return term.text + '(' + joined(parts) + ')';
    case Relation:
        return joined(parts, term.text == "≤"   ? " <= "
                             : term.text == "≥" ? " >= "
                             : term.text == "≠" ? " != "
                                                : ' ' + term.text + ' ');
    case Rows:
    case Tuple: break;
    }
    return '(' + joined(parts) + ')';
}

} // namespace phaselab

#pragma once

#include <string>
#include <vector>

namespace phaselab {

/// A formula as it is to be written, with no brackets: each writer adds those that it needs.
struct Term {
    enum class Kind {
        Number,
        Name,
        Words, ///< Set as they stand.
        Sum,   ///< A part that is Negative is subtracted.
        Negative,
        Product,
        Quotient,
        Power,
        Call,     ///< Of the function in `text`.
        Relation, ///< `text` is one of = ≠ < ≤ > ≥.
        Tuple,
        Rows, ///< A matrix, as tuples.
    };

    Kind kind = Kind::Number;
    std::string text = "0";
    std::vector<Term> parts;

    bool operator==(const Term&) const = default;
};

Term numberTerm(std::string text);
Term nameTerm(std::string spelling);
/// Unlike a list in braces, it copies nothing.
std::vector<Term> both(Term first, Term second);
// These flatten what they are given, and drop what is neutral.
Term sumOf(std::vector<Term> parts);
Term productOf(std::vector<Term> parts);
Term negated(Term term);
Term quotientOf(Term above, Term below);
Term powerOf(Term base, Term exponent);
Term callOf(std::string function, std::vector<Term> arguments);
Term relationOf(Term left, std::string relation, Term right);
Term tupleOf(std::vector<Term> parts);
/// Row by row.
Term matrixOf(const std::vector<Term>& entries, std::size_t columns);

/// With one name in place of another.
Term renamed(Term term, const std::string& from, const std::string& to);

/// How many names and numbers it has.
std::size_t sizeOf(const Term& term);

/// Whether a part needs brackets, in a notation whose fractions and exponents stand apart by their place.
bool needsBrackets(const Term& whole, std::size_t part);

/// Whether two factors of a product need a sign between them, as 2 and 3 do.
bool needsTimes(const Term& factor);

/// On one line, with * and ^, as the model language reads it.
std::string plainOf(const Term& term);

} // namespace phaselab

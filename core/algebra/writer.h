#pragma once

#include "core/algebra/algebra.h"
#include "core/base/notation.h"
#include "core/model/system.h"

namespace phaselab {

/// An input of an algebra, as its formulas show it.
struct LetterName {
    std::string spelling;
    std::optional<double> usualValue; ///< A parameter's. Brackets are turned so as to be positive there.
};

/// The variables, t, then the parameters.
std::vector<LetterName> lettersOf(const Model& model, const ParameterValues& usual = {});

/// Writes fractions as a careful author would: factored, and collected in whichever letter makes them shortest.
class Writer {
public:
    Writer(Algebra& algebra, std::vector<LetterName> names);

    Term termOf(const Fraction& fraction);
    /// The sum of the parts, over one denominator or each kind of denominator apart, whichever is shorter.
    Term sumOf(const std::vector<Fraction>& parts);
    /// By falling powers of a letter.
    Term inPowersOf(const Polynomial& polynomial, Letter letter);
    /// The polynomial or its opposite: the one that a bracket should hold.
    Polynomial oriented(const Polynomial& polynomial);

private:
    double usualValueOf(Letter letter);
    Term letterTerm(Letter letter);
    Term kernelTerm(const Algebra::Kernel& kernel);
    Term expanded(const Polynomial& polynomial);
    Term collected(const Polynomial& polynomial, Letter letter, int depth);
    /// The shortest way found to write it as a sum.
    Term asSum(const Polynomial& polynomial, int depth);
    Term asProduct(const Fraction& fraction, int depth);
    [[nodiscard]] bool comesBefore(Letter a, Letter b) const;

    Algebra& algebra_;
    std::vector<LetterName> names_;
    std::map<Polynomial, Term> sums_;
    std::map<Letter, Term> kernelTerms_;
    std::map<Letter, double> kernelValues_;
};

/// The terms that an expression has once its products are multiplied out, as far as that leaves it few.
std::vector<Node> summandsOf(Graph& graph, Node root);

/// The expression, simplified and written. Nothing if it is too large.
std::optional<Term> tidied(Graph& graph, Node root, const std::vector<LetterName>& names,
                           const std::stop_token& stop = {});

/// The Jacobian's entries in the model's names, row by row. Nothing if they are too large to print.
std::optional<std::vector<Term>> symbolicJacobian(const Model& model, const std::stop_token& stop = {});

} // namespace phaselab

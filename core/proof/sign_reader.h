#pragma once

#include "core/proof/exact_graph.h"

#include <set>

namespace phaselab {

enum class Strictness { Weak, Strict };

/// The values that a variable can take.
enum class LinePart { Line, ClosedHalfLine, OpenHalfLine };

/// Fractions that are each evidently not negative, and whose sum is what was read.
using Pieces = std::vector<Fraction>;

/// Finds signs that can be read off a formula once it is factored, collected, or has its squares completed. They hold
/// on whole lines and half-lines, for all values of the unknowns that have their present signs and meet the
/// assumptions. Everything here may throw an AlgebraFailure.
class SignReader {
public:
    /// A polynomial in the unknowns that is positive at present, and was needed to be.
    struct Assumption {
        Polynomial quantity;
        Strictness strictness = Strictness::Strict;
    };

    SignReader(ExactGraph& exact, std::vector<LinePart> domain, const std::set<Letter>& unsignedLetters = {});

    /// It assumes nothing if it can do without.
    std::optional<Pieces> positive(const Fraction& fraction, Strictness strictness);
    bool isNonZero(const Fraction& fraction);
    /// The same, with no new assumption.
    bool isEvidentlyPositive(const Fraction& fraction);
    /// Whether the letter is a variable, or a kernel that holds one.
    [[nodiscard]] bool varies(Letter letter) const;
    [[nodiscard]] bool varies(const Polynomial& polynomial) const;
    [[nodiscard]] const std::vector<LinePart>& domain() const { return domain_; }

    std::vector<Assumption> assumptions;

private:
    struct LetterSign {
        int sign = 0; ///< 0 if it is not known.
        bool mayVanish = true;
    };

    LetterSign signOf(Letter letter);
    const std::vector<double>& samplesOf(Letter letter);
    /// False if floating point finds it negative somewhere, which saves trying.
    bool isPlausible(const Polynomial& polynomial);
    std::optional<Pieces> read(const Fraction& fraction, Strictness strictness, int depth);
    std::optional<Pieces> readIrreducible(const Polynomial& polynomial, Strictness strictness, int depth);
    std::optional<Pieces> termByTerm(const Polynomial& polynomial, Strictness strictness);
    std::optional<Pieces> assumed(const Polynomial& polynomial, Strictness strictness);
    std::optional<Pieces> collected(const Polynomial& polynomial, Letter letter, Strictness strictness, int depth);
    std::optional<Pieces> completed(const Polynomial& polynomial, Letter letter, Strictness strictness, int depth);
    /// Takes back the attempt's assumptions if it fails.
    template <class Attempt>
    std::optional<Pieces> tentatively(const Attempt& attempt);

    ExactGraph& exact_;
    std::vector<LinePart> domain_;
    bool mayAssume_ = false;
    std::map<Letter, LetterSign> signs_;
    std::map<Letter, std::vector<double>> samples_;
    std::set<std::tuple<Polynomial, Strictness, bool>> failures_;
};

} // namespace phaselab

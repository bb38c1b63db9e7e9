#pragma once

#include "core/proof/claim_reader.h"
#include "core/proof/sign_reader.h"

namespace phaselab {

/// A claim and its system in one exact graph.
struct ExactClaim {
    ExactClaim(const Flow& system, std::size_t work, const std::stop_token& stop, std::size_t unknowns = 0)
        : exact(system, work, stop, unknowns) {}

    ExactGraph exact;
    Node subject{};
    std::vector<Node> differentiated;
    std::vector<Node> point;       ///< The equilibrium, if the claim has one.
    std::vector<LetterName> names; ///< Of the graph's inputs, as far as they have any.
    std::vector<Term> conditions;  ///< On the parameters that are not simply positive.

    std::set<Letter> unsignedLetters; ///< Unknowns that may have either sign.

    /// Takes the claim's functions, with these in place of its inputs.
    void bind(const StatedClaim& claim, const std::vector<Node>& inputs);
    [[nodiscard]] SignReader readerOn(const std::vector<LinePart>& domain) { return {exact, domain, unsignedLetters}; }
    /// What the claim wants not to be negative: −V′, a divergence, and so on.
    Node marginFor(ClaimKind kind);
    /// Those that must be smooth for the claim to make sense. The rates must be continuous too.
    [[nodiscard]] std::vector<Node> smoothPartsFor(ClaimKind kind) const;
};

/// How to put a claim into letters.
struct LetterPlan {
    std::vector<LinePart> domain;
    /// The equilibrium's equations are used to eliminate a letter if they have at most so many terms. With two,
    /// formulas stay familiar. With 0, the rates are left as they are.
    std::size_t mostTerms = 2;
    std::set<const Parameter*> unsignedParameters;
};

/// The same claim with the parameters and the equilibrium's coordinates as unknowns, each of its present sign.
/// The rates are rewritten so that they visibly vanish at the equilibrium. Throws an AlgebraFailure.
std::unique_ptr<ExactClaim> inLetters(const Model& model, const ParameterValues& values, const StatedClaim& claim,
                                      ExactClaim& present, const LetterPlan& lettering);

} // namespace phaselab

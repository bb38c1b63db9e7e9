#pragma once

#include "core/proof/general_proof.h"

namespace phaselab {

/// What can be said of a claim in the model's letters. `present` is its setting at the present values.
class ClaimInLetters {
public:
    ClaimInLetters(const Model& model, const ParameterValues& values, const StatedClaim& claim, ExactClaim& present)
        : model_(model), values_(values), claim_(claim), present_(present) {}

    /// For all parameters if it can be, else at the present values; and on the first of the domains that allows it.
    std::optional<GeneralProof> widestProof(const std::vector<std::vector<LinePart>>& domains);
    /// The claim's derivative, divergence or excess in the simplest form found. Nothing if it is too long to read.
    std::optional<Term> derivative(const std::optional<GeneralProof>& proof, const std::vector<LinePart>& domain);

private:
    /// Null if the algebra fails.
    std::unique_ptr<ExactClaim> settingFor(const LetterPlan& lettering);
    std::optional<GeneralProof> proofFor(const LetterPlan& lettering);
    GeneralProof withFewerConditions(GeneralProof proof, LetterPlan lettering);

    const Model& model_;
    const ParameterValues& values_;
    const StatedClaim& claim_;
    ExactClaim& present_;
};

} // namespace phaselab

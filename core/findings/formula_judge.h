#pragma once

#include "core/algebra/author_formula.h"
#include "core/algebra/identity.h"
#include "core/findings/formula_verdict.h"

namespace phaselab {

/// What judging any kind of formula needs: trials at sets of values, the true formulas to compare it with, and the
/// sentences of the verdict.
class FormulaJudge {
public:
    FormulaJudge(Scene& scene, AuthorFormula formula);

protected:
    using enum FormulaVerdict::Kind;
    using Tone = SheetLine::Tone;

    /// A true formula that the author's may be.
    struct Candidate {
        std::vector<Node> differences;
        Message meaning;
        MathText name;
        std::vector<Term> truth;
        bool isDistance = true; ///< The differences are in the units of what the author gave.
    };
    using AddCandidates = std::function<void(const ClosedForm&, const MathText& name, std::vector<Candidate>&)>;

    MathText valuesAt(const std::vector<Node>& nodes);
    /// Notes the trial's values of the letters that matter, and lists them.
    MathText refuteAt(std::size_t trial, const std::vector<Node>& nodes);
    /// Says so and returns nothing if the nodes are zero, or seem to be. Else it opens the sentence that refutes them.
    std::optional<MathText> decide(const std::vector<Node>& zeros, const Message& ifIdentical);
    bool isDefined(const std::vector<Node>& nodes, std::size_t trial);
    void affirm(bool proved, const MathText& meaning, std::size_t agreements);
    [[nodiscard]] std::vector<Node> givenValues() const;
    Node imported(const ClosedForms& forms, const Term& term);
    /// Affirms the first candidate that is the author's formula.
    bool matches(const std::vector<Candidate>& candidates);
    /// A trial at which the formula has a value, and is surely none of the candidates.
    std::optional<std::size_t> trialAgainstAll(const std::vector<Candidate>& candidates);
    void showNearest(const std::vector<Candidate>& candidates);
    std::vector<Candidate> candidatesAmong(const ClosedForms& forms, const AddCandidates& add);
    [[nodiscard]] std::vector<Node> everything(const std::vector<Candidate>& candidates) const;

    Scene& scene_;
    const Model& model_;
    AuthorFormula formula_;
    Graph& graph_;
    IdentityTest test_;
    Assignment witness_;
    bool rightAtPresent_ = false;
    FormulaVerdict verdict_;
    Sheet& sheet_ = verdict_.sheet;
};

FormulaVerdict judgeThreshold(Scene& scene, AuthorFormula formula);
/// An author's R₀, or an inequality in the parameters.
FormulaVerdict judgeComparison(Scene& scene, AuthorFormula formula);

} // namespace phaselab

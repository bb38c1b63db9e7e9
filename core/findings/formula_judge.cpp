#include "core/findings/formula_judge.h"

#include "core/base/mapped.h"
#include "core/base/readable_numbers.h"
#include "core/findings/letters_sheet.h"
#include "core/findings/model_words.h"

namespace phaselab {

FormulaJudge::FormulaJudge(Scene& scene, AuthorFormula formula)
    : scene_(scene), model_(scene.model), formula_(std::move(formula)), graph_(formula_.scope.graph()),
      test_(model_, formula_.scope, scene.study.values, scene.range(), scene.solver.stop()) {
    for (const Term& written : formula_.written)
        sheet_.show(written);
}

MathText FormulaJudge::valuesAt(const std::vector<Node>& nodes) {
    return mathPoint(mapped(test_.enclose(nodes, witness_), &Interval::middle), 6);
}

MathText FormulaJudge::refuteAt(std::size_t trial, const std::vector<Node>& nodes) {
    verdict_.kind = Wrong;
    witness_ = test_.assignment(trial);
    std::vector<MathText> items;
    for (const Letter letter : graph_.inputsOf(nodes)) {
        const std::string& name = formula_.scope.letters()[letter].spelling;
        verdict_.counterexample.emplace_back(name, witness_[letter]);
        items.push_back(mathName(name) + words(" = ") + mathNumber(valueText(witness_[letter])));
    }
    const MathText list = joined(items, listSeparator());
    return items.empty() ? words(toText(message("Wrong:")))
           : trial > 0 && rightAtPresent_
               ? filledIn(message("Right at the present values, but not in general. Wrong at %1:"), {list})
               : filledIn(message("Wrong at %1:"), {list});
}

std::optional<MathText> FormulaJudge::decide(const std::vector<Node>& zeros, const Message& ifIdentical) {
    const IdentityTest::Search found = test_.search(zeros);
    if (found.refutingTrial) {
        rightAtPresent_ =
            formula_.kind == AuthorFormula::Kind::Equilibrium && found.agreements > 0 && isDefined(zeros, 0);
        return refuteAt(*found.refutingTrial, zeros);
    }
    if (found.agreements == 0)
        sheet_.say(message("Undecided: it is not defined at any of the values tried."));
    else
        affirm(test_.provesZero(zeros), words(toText(ifIdentical)), found.agreements);
    return std::nullopt;
}

bool FormulaJudge::isDefined(const std::vector<Node>& nodes, std::size_t trial) {
    return std::ranges::all_of(test_.enclose(nodes, test_.assignment(trial)), [](Interval value) {
        return value.regularity > Regularity::Partial && value.isBounded();
    });
}

void FormulaJudge::affirm(bool proved, const MathText& meaning, std::size_t agreements) {
    verdict_.kind = proved ? Identical : Agrees;
    sheet_.say(proved ? message("Identical (proved): %1.") : message("It agrees at %2 sets of values (numerical): %1."),
               {meaning, mathNumber(static_cast<double>(agreements))}, Tone::Good);
}

std::vector<Node> FormulaJudge::givenValues() const {
    return mapped(formula_.values, [](const auto& entry) { return entry.second; });
}

Node FormulaJudge::imported(const ClosedForms& forms, const Term& term) {
    std::vector<Node> inputs;
    for (Letter letter = 0; letter < model_.scope.firstExtra; ++letter)
        inputs.push_back(letter < model_.dimension() ? Graph::zero : graph_.input(letter));
    return graph_.substitute(forms.printed.graph(), std::array{forms.printed.nodeOf(term)}, inputs).front();
}

bool FormulaJudge::matches(const std::vector<Candidate>& candidates) {
    for (const auto& [differences, meaning, name, truth, isDistance] : candidates)
        if (const auto found = test_.search(differences); !found.refutingTrial && found.agreements > 0) {
            affirm(test_.provesZero(differences), filledIn(meaning, {name}), found.agreements);
            for (const Term& term : formula_.kind == AuthorFormula::Kind::Threshold ? truth : std::vector<Term>())
                sheet_.show(term);
            return true;
        }
    return false;
}

std::optional<std::size_t> FormulaJudge::trialAgainstAll(const std::vector<Candidate>& candidates) {
    for (std::size_t trial = 0; trial < IdentityTest::trials; ++trial) {
        const auto differs = [&](const Candidate& one) {
            const std::vector<Interval> values = test_.enclose(one.differences, test_.assignment(trial));
            return std::ranges::any_of(values, isSurelyNotZero) || std::ranges::any_of(values, &Interval::isEmpty);
        };
        if (isDefined(givenValues(), trial) && std::ranges::all_of(candidates, differs))
            return trial;
        rightAtPresent_ = rightAtPresent_ || (trial == 0 && isDefined(givenValues(), 0));
    }
    return std::nullopt;
}

void FormulaJudge::showNearest(const std::vector<Candidate>& candidates) {
    const auto distance = [&](const Candidate& one) {
        double sum = one.isDistance ? 0 : infinity;
        for (const Interval difference :
             test_.enclose(one.differences, rightAtPresent_ ? test_.assignment(0) : witness_))
            sum += difference.isBounded() ? difference.magnitude() : infinity;
        return sum;
    };
    if (const auto nearest = std::ranges::min_element(candidates, {}, distance);
        nearest != candidates.end() && distance(*nearest) < infinity) {
        sheet_.say(message("The nearest true one: %1."), {filledIn(nearest->meaning, {nearest->name})});
        for (const Term& term : nearest->truth)
            sheet_.show(term);
    }
}

std::vector<FormulaJudge::Candidate> FormulaJudge::candidatesAmong(const ClosedForms& forms, const AddCandidates& add) {
    PrintedValues values(forms.printed, model_, scene_.study.values);
    const std::vector<FormAtPresent> present = formsAtPresent(scene_, forms, values);
    std::vector<Candidate> candidates;
    // Where two share a threshold, the one to name is the one in sight with the most populations.
    for (const bool named : {true, false})
        for (std::size_t k = present.size(); k-- > 0;)
            if (present[k].name.empty() != named)
                add(forms.equilibria[k], titleOf(present[k], k), candidates);
    return candidates;
}

std::vector<Node> FormulaJudge::everything(const std::vector<Candidate>& candidates) const {
    std::vector<Node> nodes = givenValues();
    for (const Candidate& candidate : candidates)
        std::ranges::copy(candidate.differences, std::back_inserter(nodes));
    return nodes;
}

} // namespace phaselab

#include "core/base/names.h"
#include "core/findings/bifurcations_finding.h"
#include "core/findings/formula_judge.h"
#include "core/findings/letters_sheet.h"
#include "core/study/view_catalogue.h"

namespace phaselab {
namespace {

class ThresholdJudge : FormulaJudge {
public:
    using FormulaJudge::FormulaJudge;

    FormulaVerdict run() && {
        compareWithConditions();
        return std::move(verdict_);
    }

private:
    void compareWithConditions() {
        const auto forms = closedFormsOf(scene_);
        if (!forms) {
            sheet_.aside(message("pending"));
            return;
        }
        const Letter parameter = formula_.values.begin()->first;
        const auto add = [&](const ClosedForm& form, const MathText& name, std::vector<Candidate>& list) {
            const auto consider = [&](const Condition& condition, const Message& meaning) {
                const Node quantity = imported(*forms, condition.quantity);
                if (std::ranges::count(graph_.inputsOf({&quantity, 1}), parameter) == 0)
                    return;
                const auto solved = condition.thresholds.find(parameter);
                const bool isSolved = solved != condition.thresholds.end();
                list.push_back(
                    {isSolved ? std::vector{graph_.subtract(givenValues().front(), imported(*forms, solved->second))}
                              : formula_.scope.with({&quantity, 1}, formula_.values),
                     meaning,
                     name,
                     {condition.relation},
                     isSolved});
                if (const Term own = nameTerm(formula_.scope.letters()[parameter].spelling);
                    isSolved && condition.relation.parts[0] != own)
                    list.back().truth.push_back(relationOf(own, "=", solved->second));
            };
            for (const Condition& condition : forms->existenceOf(form).all)
                consider(condition, message("the edge of a condition for %1 to exist"));
            for (const Condition& condition : form.linear ? form.linear->stable.all : std::vector<Condition>())
                consider(condition, message("the edge of a condition for %1 to be stable"));
            if (form.linear && form.linear->discriminant)
                consider({*form.linear->discriminant, relationOf(*form.linear->discriminant, ">", {})},
                         message("where the eigenvalues at %1 turn complex"));
        };
        const std::vector<Candidate> candidates = candidatesAmong(*forms, add);
        if (matches(candidates)) {
            judgeDirection();
            return;
        }
        const bool allKnown =
            forms->others.empty() && !forms->shortfall &&
            std::ranges::all_of(forms->equilibria, [](const ClosedForm& one) { return one.linear.has_value(); });
        const auto trial = allKnown ? trialAgainstAll(candidates) : std::nullopt;
        if (!compareWithDiagram(parameter, trial.has_value()) && trial) {
            const MathText opening = refuteAt(*trial, everything(candidates));
            sheet_.say(message("%1 it gives %2, where no condition of existence or stability changes."),
                       {opening, valuesAt(givenValues())}, Tone::Bad);
            showNearest(candidates);
        }
    }

    /// The same edge bounds the condition and its opposite, so an inequality that runs the other way is pointed out.
    void judgeDirection() {
        const Term& own = formula_.written.front();
        const Term& truth = *sheet_.lines[formula_.written.size() + 1].formula;
        if (own.text != "=" && own.parts[0].kind == Term::Kind::Name &&
            nameKey(truth.parts[0].text) == nameKey(own.parts[0].text) && truth.text != own.text)
            sheet_.say(message("Your inequality runs the other way: it is where that condition fails."), {}, Tone::Bad);
    }

    /// Closed forms know nothing of cycles, so a threshold may still be a point of the diagram. True if it is.
    bool compareWithDiagram(Letter letter, bool quiet) {
        constexpr std::size_t wanted = 3;
        const Parameter& parameter = model_.parameters[letter - model_.dimension() - 1];
        std::optional<SpecialPoint> point;
        std::size_t agreements = 0;
        for (std::size_t trial = 0; trial < 2 * wanted && agreements < wanted && diagramNeeds.areMetBy(model_);
             ++trial) {
            const Assignment values = test_.assignment(trial);
            const double value = test_.enclose(givenValues(), values).front().middle();
            if (!std::isfinite(value))
                continue;
            Variation variation = scene_.variationOf({&parameter});
            variation.values = test_.parametersOf(values);
            variation.values.erase(parameter.key);
            // Other values move the equilibria too.
            for (Range& range : variation.box)
                range.high += trial > 0 ? 3 * range.width() : 0;
            variation.varied.front().span = Range{value, value + (value == 0 ? 0.1 : 0.1 * std::abs(value))}.padded(1);
            const auto diagram =
                scene_.solver.eventually(DiagramRequest{variation, trial == 0 || (point && point->period)});
            const auto isThere = [&](const SpecialPoint& one) {
                return std::abs(one.parameter - value) < 1e-5 * variation.varied.front().span.width();
            };
            const auto found =
                diagram ? std::ranges::find_if(diagram->points, isThere) : decltype(diagram->points.begin())();
            if (!diagram || found == diagram->points.end())
                break;
            point = *found;
            ++agreements;
        }
        rightAtPresent_ = rightAtPresent_ || agreements > 0;
        if (agreements == wanted)
            affirm(false, words(toText(fullNameOf(point->type, point->criticality))), agreements);
        else if (!quiet)
            sheet_.say(agreements > 0 ? message("Undecided: it is a bifurcation at the present values, but at others "
                                                "none was found there in the range.")
                                      : message("Undecided: not every threshold is known in letters, and no "
                                                "bifurcation was found there in the range."));
        return agreements == wanted;
    }
};

} // namespace

FormulaVerdict judgeThreshold(Scene& scene, AuthorFormula formula) {
    return ThresholdJudge(scene, std::move(formula)).run();
}

} // namespace phaselab

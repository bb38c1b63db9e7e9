#include "core/views/formula_verdict.h"

#include "core/algebra/author_formula.h"
#include "core/algebra/identity.h"
#include "core/base/mapped.h"
#include "core/base/names.h"
#include "core/base/readable_numbers.h"
#include "core/expr/derivative.h"
#include "core/study/view_catalogue.h"
#include "core/views/findings.h"
#include "core/views/legends.h"
#include "core/views/letters_sheet.h"

namespace phaselab {
namespace {

using enum FormulaVerdict::Kind;
using Tone = SheetLine::Tone;

class Judge {
public:
    Judge(Scene& scene, AuthorFormula formula)
        : scene_(scene), model_(scene.model), formula_(std::move(formula)), graph_(formula_.scope.graph()),
          test_(model_, formula_.scope, scene.study.values, scene.extent.box, scene.solver.stop()) {}

    FormulaVerdict run() && {
        for (const Term& written : formula_.written)
            sheet_.show(written);
        switch (formula_.kind) {
        case AuthorFormula::Kind::Equilibrium: judgeEquilibrium(); break;
        case AuthorFormula::Kind::Threshold: judgeThreshold(); break;
        case AuthorFormula::Kind::Derivative: judgeDerivative(); break;
        case AuthorFormula::Kind::Solution: judgeSolution(); break;
        }
        return std::move(verdict_);
    }

private:
    /// A true formula that the author's may be.
    struct Candidate {
        std::vector<Node> differences;
        Message meaning;
        MathText name;
        std::vector<Term> truth;
        bool isDistance = true; ///< The differences are in the units of what the author gave.
    };

    MathText valuesAt(const std::vector<Node>& nodes) {
        return mathPoint(mapped(test_.enclose(nodes, witness_), &Interval::middle), 6);
    }

    /// Notes the trial's values of the letters that matter, and lists them.
    MathText refuteAt(std::size_t trial, const std::vector<Node>& nodes) {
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

    /// Says so and returns nothing if the nodes are zero, or seem to be. Else it opens the sentence that refutes them.
    std::optional<MathText> decide(const std::vector<Node>& zeros, const Message& ifIdentical) {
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

    bool isDefined(const std::vector<Node>& nodes, std::size_t trial) {
        return std::ranges::all_of(test_.enclose(nodes, test_.assignment(trial)), [](Interval value) {
            return value.regularity > Regularity::Partial && value.isBounded();
        });
    }

    void affirm(bool proved, const MathText& meaning, std::size_t agreements) {
        verdict_.kind = proved ? Identical : Agrees;
        sheet_.say(proved ? message("Identical (proved): %1.")
                          : message("It agrees at %2 sets of values (numerical): %1."),
                   {meaning, mathNumber(static_cast<double>(agreements))}, Tone::Good);
    }

    [[nodiscard]] std::vector<Node> givenValues() const {
        return mapped(formula_.values, [](const auto& entry) { return entry.second; });
    }

    void judgeDerivative() {
        const auto opening =
            decide({graph_.subtract(formula_.claimed, formula_.derivative)}, message("this is the derivative"));
        if (!opening)
            return;
        sheet_.say(message("%1 it gives %2, and the derivative is %3."),
                   {*opening, valuesAt({formula_.claimed}), valuesAt({formula_.derivative})}, Tone::Bad);
        if (const auto truth = tidied(graph_, formula_.derivative, formula_.scope.letters(), scene_.solver.stop()))
            sheet_.show(relationOf(formula_.written.front().parts[0], "=", *truth));
    }

    void judgeSolution() {
        const Letter time = model_.scope.timeInput;
        std::vector<Node> direction(time + 1, Graph::zero);
        direction[time] = Graph::one;
        const std::vector<Node> slopes = derivativesAlong(graph_, givenValues(), direction);
        const std::vector<Node> rates = formula_.scope.with(model_.rates, formula_.values);
        std::vector<Node> zeros(time);
        std::ranges::transform(slopes, rates, zeros.begin(), [&](Node a, Node b) { return graph_.subtract(a, b); });
        if (const auto opening = decide(zeros, message("it solves the equations"))) {
            sheet_.say(message("%1 its derivative is %2, and the equations give %3."),
                       {*opening, valuesAt(slopes), valuesAt(rates)}, Tone::Bad);
            return;
        }
        // A constant called N0 promises to be the start of N.
        for (const auto& [variable, value] : formula_.values) {
            const std::string& name = model_.variables[variable].name;
            const auto constant = formula_.scope.letterNamed(name + "_0");
            const Node start = formula_.scope.with({&value, 1}, {{time, Graph::zero}}).front();
            const std::vector excess{graph_.subtract(start, graph_.input(constant.value_or(0)))};
            if (const auto trial = constant && *constant >= model_.scope.firstArgument
                                       ? test_.search(excess).refutingTrial
                                       : std::nullopt) {
                const MathText opening = refuteAt(*trial, excess);
                sheet_.lines.pop_back();
                sheet_.say(message("%1 it solves the equations, but starts at %2, not at %3."),
                           {opening, valuesAt({start}), mathName(name + "_0")}, Tone::Bad);
                return;
            }
        }
    }

    Node imported(const ClosedForms& forms, const Term& term) {
        std::vector<Node> inputs;
        for (Letter letter = 0; letter < model_.scope.firstArgument; ++letter)
            inputs.push_back(letter < model_.dimension() ? Graph::zero : graph_.input(letter));
        return graph_.substitute(forms.printed.graph(), std::array{forms.printed.nodeOf(term)}, inputs).front();
    }

    /// Affirms the first candidate that is the author's formula.
    bool matches(const std::vector<Candidate>& candidates) {
        for (const auto& [differences, meaning, name, truth, isDistance] : candidates)
            if (const auto found = test_.search(differences); !found.refutingTrial && found.agreements > 0) {
                affirm(test_.provesZero(differences), filledIn(meaning, {name}), found.agreements);
                for (const Term& term : formula_.kind == AuthorFormula::Kind::Threshold ? truth : std::vector<Term>())
                    sheet_.show(term);
                return true;
            }
        return false;
    }

    /// A trial at which the formula has a value, and is surely none of the candidates.
    std::optional<std::size_t> trialAgainstAll(const std::vector<Candidate>& candidates) {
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

    void showNearest(const std::vector<Candidate>& candidates) {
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

    template <class Add>
    std::vector<Candidate> candidatesAmong(const ClosedForms& forms, const Add& add) {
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

    void judgeEquilibrium() {
        if (!model_.autonomous)
            refuse(whyNoEquilibria(model_));
        const auto forms = closedFormsOf(scene_);
        const auto add = [&](const ClosedForm& form, const MathText& name, std::vector<Candidate>& list) {
            Candidate& candidate = list.emplace_back(Candidate{{}, message("this is %1"), name});
            for (const auto& [variable, value] : formula_.values) {
                candidate.differences.push_back(graph_.subtract(value, imported(*forms, form.state[variable])));
                candidate.truth.push_back(
                    relationOf(nameTerm(model_.variables[variable].name), "=", form.state[variable]));
            }
        };
        const std::vector<Candidate> candidates = forms ? candidatesAmong(*forms, add) : std::vector<Candidate>();
        if (matches(candidates) && (verdict_.kind == Identical || formula_.values.size() < model_.dimension()))
            return;
        sheet_.lines.resize(formula_.written.size());
        if (formula_.values.size() == model_.dimension()) {
            const std::vector<Node> rates = formula_.scope.with(model_.rates, formula_.values);
            if (const auto opening = decide(rates, message("the rates vanish there")))
                sheet_.say(message("%1 it gives %2, where the rates are %3."),
                           {*opening, valuesAt(givenValues()), valuesAt(rates)}, Tone::Bad);
        } else if (const auto trial = forms && forms->others.empty() && !forms->shortfall ? trialAgainstAll(candidates)
                                                                                          : std::nullopt) {
            const MathText opening = refuteAt(*trial, everything(candidates));
            sheet_.say(message("%1 it gives %2, which no closed form does."), {opening, valuesAt(givenValues())},
                       Tone::Bad);
        } else {
            sheet_.say(message("Undecided: give every coordinate, so that it can be put into the equations."));
        }
        if (verdict_.kind == Wrong)
            showNearest(candidates);
    }

    [[nodiscard]] std::vector<Node> everything(const std::vector<Candidate>& candidates) const {
        std::vector<Node> nodes = givenValues();
        for (const Candidate& candidate : candidates)
            std::ranges::copy(candidate.differences, std::back_inserter(nodes));
        return nodes;
    }

    void judgeThreshold() {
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
        if (own.text != "=" && nameKey(truth.parts[0].text) == nameKey(own.parts[0].text) && truth.text != own.text)
            sheet_.say(message("Your inequality runs the other way: it is where that condition fails."), {}, Tone::Bad);
    }

    /// Closed forms know nothing of cycles, so a threshold may still be a point of the diagram. True if it is.
    bool compareWithDiagram(Letter letter, bool quiet) {
        constexpr std::size_t wanted = 3;
        const Parameter& parameter = model_.parameters[letter - model_.dimension() - 1];
        std::optional<SpecialPoint> point;
        std::size_t agreements = 0;
        for (std::size_t trial = 0; trial < 2 * wanted && agreements < wanted && entryOf(DiagramView()).fits(model_);
             ++trial) {
            const Assignment values = test_.assignment(trial);
            const double value = test_.enclose(givenValues(), values).front().middle();
            if (!std::isfinite(value))
                continue;
            Sweep sweep = scene_.sweepOf({&parameter});
            sweep.values = test_.parametersOf(values);
            sweep.values.erase(parameter.key);
            // Other values move the equilibria too.
            for (Range& range : sweep.box)
                range.high += trial > 0 ? 3 * range.width() : 0;
            sweep.varied.front().span = Range{value, value + (value == 0 ? 0.1 : 0.1 * std::abs(value))}.padded(1);
            const auto diagram =
                scene_.solver.eventually(DiagramRequest{sweep, trial == 0 || (point && point->period)});
            const auto isThere = [&](const SpecialPoint& one) {
                return std::abs(one.parameter - value) < 1e-5 * sweep.varied.front().span.width();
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

Sheet examples() {
    Sheet sheet;
    for (const auto& [kind, example] :
         {std::pair{message("An equilibrium:"), "x = d/c, y = r (1 - x/K)"},
          {message("A threshold:"), "K < b (c + d)/(c - d)"},
          {message("A derivative, along orbits or partial:"), "dV/dt = -2 x^2   or   J12 = -a x"},
          {message("An exact solution:"), "N(t) = N0 exp(r t)"}}) {
        sheet.aside(kind);
        sheet.show({Term::Kind::Words, example});
    }
    return sheet;
}

} // namespace

Expected<FormulaVerdict> judgeFormula(Scene& scene, std::string_view text) {
    return catchRefusal({}, [&] { return Judge(scene, orRefuse(readAuthorFormula(scene.model, text))).run(); });
}

std::string_view wordFor(FormulaVerdict::Kind kind) {
    return kind == Identical ? "identical" : kind == Agrees ? "agrees" : kind == Wrong ? "wrong" : "undecided";
}

Sheet checksSheet(Scene& scene) {
    Sheet all;
    if (scene.study.checks.empty())
        return examples();
    for (std::size_t index = 0; index < scene.study.checks.size(); ++index) {
        const std::string& text = scene.study.checks[index].text;
        const auto verdict = judgeFormula(scene, text);
        Sheet own = verdict ? verdict->sheet : Sheet{{{.words = words(text)}}};
        if (!verdict)
            own.say(message("%1"), {words(toText(verdict.error().cause))}, Tone::Bad);
        for (SheetLine& line : own.lines) {
            line.owner = index;
            all.lines.push_back(std::move(line));
        }
    }
    return all;
}

} // namespace phaselab

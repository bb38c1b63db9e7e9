#include "core/findings/formula_verdict.h"

#include "core/expr/derivative.h"
#include "core/findings/formula_judge.h"
#include "core/findings/letters_sheet.h"
#include "core/language/lexer.h"
#include "core/study/threshold_requests.h"

namespace phaselab {
namespace {

using enum FormulaVerdict::Kind;
using Tone = SheetLine::Tone;

/// For the formulas that can be put into the equations.
class SubstitutionJudge : FormulaJudge {
public:
    using FormulaJudge::FormulaJudge;

    FormulaVerdict run() && {
        if (auto why = whyNot<System>(model_); why && formula_.kind != AuthorFormula::Kind::Equilibrium)
            refuse(std::move(*why));
        if (formula_.kind == AuthorFormula::Kind::Equilibrium)
            judgeEquilibrium();
        else if (formula_.kind == AuthorFormula::Kind::Derivative)
            judgeDerivative();
        else
            judgeSolution();
        return std::move(verdict_);
    }

private:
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

    /// With the author's values put in, 0 times anything is 0. So the rates are tried as they stand, and if they never
    /// have a value there, that is said.
    bool areRatesDefined() {
        for (std::size_t trial = 0; trial < IdentityTest::trials; ++trial)
            if (test_.areDefinedAt(model_.rates, formula_.values, test_.assignment(trial)))
                return true;
        sheet_.say(message("Undecided: it is not defined at any of the values tried."));
        return false;
    }

    /// A derivative does not see a jump in time.
    bool mayJump() {
        return std::ranges::any_of(graph_.partsOf(givenValues()), [&](Node part) {
            const Op op = graph_[part].op;
            return (op == Op::Sign || op == Op::Floor || op == Op::Less || op == Op::LessOrEqual) &&
                   std::ranges::count(graph_.inputsOf({&part, 1}), model_.scope.timeInput) > 0;
        });
    }

    void judgeSolution() {
        const Letter time = model_.scope.timeInput;
        std::vector<Node> direction(time + 1, Graph::zero);
        direction[time] = Graph::one;
        const std::vector<Node> slopes = derivativesAlong(graph_, givenValues(), direction);
        const std::vector<Node> rates = formula_.scope.with(model_.rates, formula_.values);
        std::vector<Node> zeros(time);
        std::ranges::transform(slopes, rates, zeros.begin(), [&](Node a, Node b) { return graph_.subtract(a, b); });
        if (!areRatesDefined())
            return;
        if (const auto opening =
                decide(zeros, model_.events().empty() ? message("it solves the equations")
                                                      : message("it solves the equations between events"))) {
            sheet_.say(message("%1 its derivative is %2, and the equations give %3."),
                       {*opening, valuesAt(slopes), valuesAt(rates)}, Tone::Bad);
            return;
        }
        if (verdict_.kind != Undecided && mayJump()) {
            verdict_.kind = Undecided;
            sheet_.lines.pop_back();
            sheet_.say(message("Undecided: it solves the equations piece by piece, but may jump between the pieces."));
            return;
        }
        // A constant called N0 promises to be the start of N.
        for (const auto& [variable, value] : formula_.values) {
            const std::string& name = model_.variables[variable].name;
            const auto constant = formula_.scope.letterNamed(name + "_0");
            const Node start = formula_.scope.with({&value, 1}, {{time, Graph::zero}}).front();
            const std::vector excess{graph_.subtract(start, graph_.input(constant.value_or(0)))};
            if (const auto trial = constant && *constant >= model_.scope.firstExtra ? test_.search(excess).refutingTrial
                                                                                    : std::nullopt) {
                const MathText opening = refuteAt(*trial, excess);
                sheet_.lines.pop_back();
                sheet_.say(message("%1 it solves the equations, but starts at %2, not at %3."),
                           {opening, valuesAt({start}), mathName(name + "_0")}, Tone::Bad);
                return;
            }
        }
    }

    void judgeEquilibrium() {
        if (auto why = model_.hasMemory() ? whyNoField(model_) : whyNot<SteadyStates>(model_))
            refuse(std::move(*why));
        if (formula_.values.size() == model_.dimension() && !areRatesDefined())
            return;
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
};

Sheet examples() {
    Sheet sheet;
    for (const auto& [kind, example] :
         {std::pair{message("An equilibrium:"), "x = d/c, y = r (1 - x/K)"},
          {message("A threshold:"), "K < b (c + d)/(c - d)"},
          {message("A reproduction number:"), "R0 = beta/(gamma + mu)"},
          {message("A derivative, along orbits or partial:"), "dV/dt = -2 x^2   or   J12 = -a x"},
          {message("An exact solution:"), "N(t) = N0 exp(r t)"}}) {
        sheet.aside(kind);
        sheet.show({Term::Kind::Words, example});
    }
    return sheet;
}

} // namespace

Expected<FormulaVerdict> judgeFormula(Scene& scene, std::string_view text) {
    return catchRefusal({}, [&] {
        FormulaVerdict whole{Identical};
        PresentForm present;
        // In a solution, R0 is the start of R.
        if (!thresholdReferences(scene.model, text).empty() &&
            std::ranges::count(tokenize(text), "t", &Token::text) == 0) {
            orRefuse(thresholdOf(scene.study, scene.solver));
            if (present = presentFormOf(thresholdRequestOf(scene.study, scene.solver), scene.solver); !present.forms)
                return FormulaVerdict{
                    .sheet = {{{.words = words(std::string(text)), .status = wordsOf(message("pending"))}}}};
        }
        for (AuthorFormula& formula : orRefuse(readAuthorFormulas(
                 scene.model, text, present.form != nullptr ? present.form->radius : std::nullopt))) {
            FormulaVerdict own = formula.kind == AuthorFormula::Kind::Threshold
                                     ? judgeThreshold(scene, std::move(formula))
                                 : formula.kind >= AuthorFormula::Kind::Reproduction
                                     ? judgeComparison(scene, std::move(formula))
                                     : SubstitutionJudge(scene, std::move(formula)).run();
            std::ranges::move(own.sheet.lines, std::back_inserter(whole.sheet.lines));
            // A chain is as good as its weakest link.
            if (whole.kind != Wrong && (own.kind == Wrong || own.kind > whole.kind)) {
                whole.kind = own.kind;
                whole.counterexample = std::move(own.counterexample);
            }
        }
        return whole;
    });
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

#include "core/base/names.h"
#include "core/findings/formula_judge.h"
#include "core/numeric/bracket.h"
#include "core/study/threshold_requests.h"
#include <numeric>

namespace phaselab {
namespace {

/// Compares a formula with R₀ at sets of values, and where each of them is moved to the threshold.
class ReproductionJudge : FormulaJudge {
public:
    ReproductionJudge(Scene& scene, AuthorFormula formula)
        : FormulaJudge(scene, std::move(formula)), request_(thresholdRequestOf(scene.study, scene.solver)),
          r0_(thresholdAlong(request_, mapped(model_.parameters, &Parameter::key), scene.solver)),
          sides_(graph_, std::array{formula_.claimed, formula_.bound}, model_.scope.firstExtra) {}

    FormulaVerdict run() && {
        for (std::size_t trial = 0; trial < IdentityTest::trials / 2; ++trial) {
            const State inputs = mapped(test_.assignment(trial), nearestDouble);
            const State values(inputs.begin() + std::ssize(model_.variables) + 1, inputs.end());
            if (const Sample sample{trial, values, r0_(values), sidesAt(values)[0], excessAt(values)};
                std::isfinite(sample.r0 + sample.excess))
                samples_.push_back(sample);
        }
        constexpr std::size_t fewest = 5;
        if (samples_.size() < fewest)
            sheet_.say(message("Undecided: it is not defined at any of the values tried."));
        else if (!matchesPower() && !sharesThreshold() && !mayBeOfWholePopulation())
            refuteNumber();
        return std::move(verdict_);
    }

private:
    struct Sample {
        std::size_t trial = 0;
        State values;
        double r0 = 0;
        double claimed = 0;
        double excess = 0;
    };

    std::array<double, 2> sidesAt(State values) {
        values.insert(values.begin(), model_.dimension() + 1, 0);
        const auto sides = sides_(values);
        return {sides[0], sides[1]};
    }

    /// Relative, and positive where the author's inequality holds, or the author's R₀ is above 1.
    double excessAt(const State& values) {
        const auto [left, right] = sidesAt(values);
        return (isBelow() ? right - left : left - right) / (std::abs(left) + std::abs(right));
    }
    [[nodiscard]] bool isBelow() const { return formula_.written.front().text == "<"; }

    bool provesPower(const Rational& exponent) {
        const PresentForm present = presentFormOf(request_, scene_.solver);
        if (present.form == nullptr || !present.form->radius)
            return false;
        const Node truth = formula_.scope.read(plainOf(*present.form->radius));
        const auto provesEqual = [&](Node a, Node b) { return test_.provesZero(std::array{graph_.subtract(a, b)}); };
        return (isInteger(exponent) && provesEqual(formula_.claimed, graph_.power(truth, exponent))) ||
               (graph_[formula_.claimed].op == Op::Sqrt &&
                provesEqual(graph_[formula_.claimed].operands[0], graph_.power(truth, 2 * exponent)));
    }

    bool matchesPower() {
        for (const auto& [exponent, meaning] :
             {std::pair{Rational(1), message("this is %1")},
              {2, message("this is the square of %1, and passes 1 with it")},
              {3, message("this is the cube of %1, and passes 1 with it")},
              {Rational(1, 2), message("this is the square root of %1, and passes 1 with it")}}) {
            const auto agrees = [power = nearestDouble(exponent)](const Sample& one) {
                return std::abs(one.claimed - std::pow(one.r0, power)) <= 1e-8 * std::abs(one.claimed);
            };
            if (formula_.bound == Graph::one && std::ranges::all_of(samples_, agrees)) {
                affirm(provesPower(exponent),
                       formula_.kind == AuthorFormula::Kind::Inequality ? conditionOf(!isBelow())
                                                                        : filledIn(meaning, {mathName("R0")}),
                       samples_.size());
                return true;
            }
        }
        return false;
    }

    static MathText conditionOf(bool isAbove) {
        return filledIn(message("it holds exactly where %1"), {mathName("R0") + words(isAbove ? " > 1" : " < 1")});
    }

    /// The values, with one parameter moved until R₀ is 1.
    std::optional<State> atThreshold(State values, std::size_t moved) {
        const double present = values[moved];
        const auto excess = [&](double power) {
            values[moved] = present * std::exp2(power);
            return r0_(values) - 1;
        };
        for (const double power : {1, -1, 3, -3, 8, -8})
            if (excess(0) * excess(power) < 0 && std::abs(excess(rootIn(Range{0, 0}.including(power), excess))) < 1e-11)
                return values;
        return std::nullopt;
    }

    bool sharesThreshold() {
        const auto isSameWay = [](const Sample& one) { return (one.excess > 0) == (one.r0 > 1); };
        const bool isAbove = formula_.kind == AuthorFormula::Kind::Reproduction || isSameWay(samples_.back());
        std::size_t agreements = 0;
        for (const Sample& one : samples_) {
            if (std::abs(one.r0 - 1) > 1e-7 && isSameWay(one) != isAbove)
                return false;
            for (std::size_t k = 0; k < one.values.size(); ++k)
                if (const auto edge = atThreshold(one.values, (one.trial + k) % one.values.size())) {
                    if (!(std::abs(excessAt(*edge)) < 1e-7))
                        return false;
                    ++agreements;
                    break;
                }
        }
        if (agreements < 3)
            return false;
        affirm(false,
               formula_.kind == AuthorFormula::Kind::Inequality
                   ? conditionOf(isAbove)
                   : filledIn(message("this is another number than %1, but passes 1 with it"), {mathName("R0")}),
               agreements);
        return true;
    }

    /// Without births, ours is the effective number at the start, which falls short by the share that is not
    /// susceptible.
    bool mayBeOfWholePopulation() {
        const Threshold found = scene_.solver(request_)->value();
        if (!found.isEffective || samples_.front().trial != 0)
            return false;
        const double ratio = samples_.front().claimed / found.r0;
        const double most = std::reduce(request_.start->begin(), request_.start->end()) / std::ranges::max(found.free);
        if (ratio <= 1 || ratio > most + std::max(most - 1, 1e-6))
            return false;
        sheet_.say(message("Undecided: it is %1 times the effective number at the first start, as may be right for a "
                           "wholly susceptible population. To check it, start with no infected."),
                   {mathNumber(ratio, 8)});
        return true;
    }

    void refuteNumber() {
        const auto differs = [](const Sample& one) { return std::abs(one.claimed - one.r0) > 1e-8 * one.r0; };
        const auto found = std::ranges::find_if(samples_, differs);
        const Sample& sample = found == samples_.end() ? samples_.front() : *found;
        rightAtPresent_ = samples_.front().trial == 0;
        const std::vector<Node> inputs = graph_.firstInputs(model_.scope.firstExtra);
        const MathText opening =
            refuteAt(sample.trial, {inputs.begin() + std::ssize(model_.variables) + 1, inputs.end()});
        sheet_.say(message("%1 it gives %2, and %3 is %4. They do not pass 1 together."),
                   {opening, mathNumber(sample.claimed, 6), mathName("R0"), mathNumber(sample.r0, 6)}, Tone::Bad);
    }

    ThresholdRequest request_;
    std::function<double(const State&)> r0_;
    Evaluator<double> sides_;
    std::vector<Sample> samples_;
};

/// Makes a threshold of the inequality, by solving for the parameter that gives the shortest formula.
bool solveForParameter(AuthorFormula& formula, const std::stop_token& stop) {
    Graph& graph = formula.scope.graph();
    const std::vector<LetterName>& letters = formula.scope.letters();
    Algebra algebra(letters.size(), 10'000'000, stop);
    std::optional<Term> best;
    withinBudget(algebra.ring(), 10'000'000, [&] {
        const long power = graph[formula.claimed].op == Op::Sqrt || graph[formula.bound].op == Op::Sqrt ? 2 : 1;
        const Polynomial excess = algebra
                                      .withPlainRoots(algebra.of(graph, formula.claimed).power(power) -
                                                      algebra.of(graph, formula.bound).power(power))
                                      .above();
        Writer writer(algebra, letters);
        for (const Letter letter : excess.letters()) {
            if (letter >= letters.size() || excess.degree(letter) != 1 || excess.coefficient(letter, 0).isZero())
                continue;
            const Fraction value(-excess.coefficient(letter, 0), excess.coefficient(letter, 1));
            const Term edge = relationOf(nameTerm(letters[letter].spelling), "=", writer.termOf(value));
            if (std::ranges::count(algebra.inputsOf(value), letter) == 0 && (!best || sizeOf(edge) < sizeOf(*best))) {
                best = edge;
                formula.values = {{letter, algebra.nodeOf(graph, value)}};
            }
        }
    });
    if (best)
        formula.written.push_back(*best);
    formula.kind = AuthorFormula::Kind::Threshold;
    return best.has_value();
}

} // namespace

FormulaVerdict judgeComparison(Scene& scene, AuthorFormula formula) {
    const Term& left = formula.written.front().parts[0];
    if (formula.kind == AuthorFormula::Kind::Reproduction ||
        (nameKey(left.text) == nameKey("R0") && formula.bound == Graph::one)) {
        orRefuse(thresholdOf(scene.study, scene.solver));
        return ReproductionJudge(scene, std::move(formula)).run();
    }
    const bool isOfEpidemic = isEpidemic(scene.study, scene.solver) && thresholdOf(scene.study, scene.solver);
    FormulaVerdict beside = isOfEpidemic ? ReproductionJudge(scene, formula).run() : FormulaVerdict();
    if (beside.kind < FormulaVerdict::Kind::Wrong)
        return beside;
    if (solveForParameter(formula, scene.solver.stop())) {
        FormulaVerdict own = judgeThreshold(scene, std::move(formula));
        if (own.kind == FormulaVerdict::Kind::Undecided && beside.kind == FormulaVerdict::Kind::Wrong)
            own.sheet.say(message("It is not the threshold %1 = 1 (numerical)."), {mathName("R0")},
                          SheetLine::Tone::Bad);
        return own;
    }
    FormulaVerdict verdict;
    verdict.sheet.show(formula.written.front());
    verdict.sheet.say(message("Undecided: it could not be solved for any parameter."));
    return verdict;
}

} // namespace phaselab

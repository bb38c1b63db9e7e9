#include "core/algebra/change_of_variables.h"

#include "core/algebra/elimination.h"
#include "core/algebra/matrices.h"
#include "core/expr/derivative.h"
#include "core/language/lexer.h"
#include "core/model/written.h"

#include <set>

namespace phaselab {
namespace {

constexpr std::size_t workOnChange = 40'000'000;

using Values = std::vector<std::optional<Fraction>>;

struct Equation {
    Statement text;
    Node left;
    Node right;
    std::vector<Letter> letters;
};

class Changer {
public:
    Changer(const Model& model, const ParameterValues& values)
        : model_(model), values_(values), scope_(model), time_(model.scope.timeInput) {}

    ChangedModel run(std::string_view substitution, const std::stop_token& stop) && {
        read(statementsIn(substitution));
        Algebra algebra(scope_.letters().size(), workOnChange, stop);
        algebra.usesIdentities = true;
        findOldState(algebra);
        findPace(algebra);
        std::vector<std::vector<Fraction>> rates = newRates(algebra);
        Values eliminated(algebra.inputs());
        for (const auto& [parameter, definition] : parameters_)
            bringIn(algebra, parameter, eliminated, rates);
        return written(algebra, rates);
    }

private:
    [[nodiscard]] bool isNew(Letter letter) const { return letter >= model_.scope.firstExtra; }
    [[nodiscard]] const std::string& nameOf(Letter letter) const { return scope_.letters()[letter].spelling; }

    void read(const std::vector<Statement>& statements) {
        if (statements.empty())
            refuse(message("write the substitution, such as x = K u; tau = r t"));
        for (const Statement& statement : statements) {
            if (statement.relation != "=")
                refuse(message("%1: %2", statement.left, toText(message("this should be an equation"))));
            for (const std::string& name : scope_.newNamesIn(statement.left + ' ' + statement.right))
                scope_.add({name});
        }
        std::vector<Equation> rest;
        for (const Statement& statement : statements) {
            const std::array sides{scope_.read(statement.left), scope_.read(statement.right)};
            const Equation equation{statement, sides[0], sides[1], scope_.graph().inputsOf(sides)};
            const auto named = scope_.letterNamed(statement.left);
            const auto isFixed = [&](Letter letter) {
                return letter == named || scope_.isParameter(letter) || parameters_.contains(letter);
            };
            if (named && isNew(*named) && std::ranges::all_of(equation.letters, isFixed) &&
                !parameters_.contains(*named)) {
                parameters_[*named] = scope_.with({&equation.right, 1}, parameters_).front();
                result_.definitions.emplace_back(nameOf(*named), writtenForm(model_.scope, statement.right));
            } else {
                rest.push_back(equation);
            }
        }
        for (Equation& equation : rest)
            sort(equation);
    }

    /// Files an equation as that of the time, or as one of the variables.
    void sort(Equation& equation) {
        equation.left = scope_.with({&equation.left, 1}, parameters_).front();
        equation.right = scope_.with({&equation.right, 1}, parameters_).front();
        std::erase_if(equation.letters,
                      [&](Letter letter) { return scope_.isParameter(letter) || parameters_.contains(letter); });
        const auto step = scope_.letterNamed("dt");
        const bool differential = step && isNew(*step) && std::ranges::count(equation.letters, *step) > 0;
        if (!differential && (equation.letters.empty() || equation.letters.front() > time_))
            refuse(message("%1 = %2 has no variable of the model in it", equation.text.left, equation.text.right));
        if (differential || equation.letters.front() == time_) {
            if (clock_)
                refuse(message("the time is changed twice"));
            clock_ = equation;
            return;
        }
        equations_.push_back(equation);
        for (const Letter letter : equation.letters)
            if (std::vector<Letter>& list = isNew(letter) ? fresh_ : replaced_;
                letter != time_ && std::ranges::count(list, letter) == 0)
                list.push_back(letter);
    }

    Fraction difference(Algebra& algebra, const Equation& equation) {
        return algebra.of(scope_.graph(), scope_.graph().subtract(equation.left, equation.right));
    }

    /// In u = x + y one of x and y stays: the earlier, unless a left side names it.
    void chooseReplaced() {
        const auto isNamed = [&](Letter letter) {
            return std::ranges::any_of(
                equations_, [&](const Equation& one) { return scope_.letterNamed(one.text.left) == letter; });
        };
        std::ranges::sort(replaced_, {}, [&](Letter letter) { return std::pair(!isNamed(letter), ~letter); });
        replaced_.resize(std::min(replaced_.size(), equations_.size()));
        std::ranges::sort(replaced_);
        if (fresh_.size() != equations_.size() || replaced_.size() != equations_.size()) {
            const auto names = mapped(fresh_, [&](Letter letter) { return nameOf(letter); });
            refuse(message(
                "there must be one new variable, with a name of its own, for each equation; here the new names are: %1",
                joined(names)));
        }
    }

    void findOldState(Algebra& algebra) {
        chooseReplaced();
        std::vector<Fraction> zeros;
        for (const Equation& equation : equations_) {
            const auto named = scope_.letterNamed(equation.text.left);
            const std::vector<Letter> used = scope_.graph().inputsOf({&equation.right, 1});
            if (named < time_ && named && std::ranges::find_first_of(used, replaced_) == used.end())
                old_[*named] = equation.right;
            zeros.push_back(difference(algebra, equation));
        }
        if (old_.size() < replaced_.size()) {
            const Solutions found = solve(algebra, zeros, replaced_);
            const auto isExplicit = [&](const auto& entry) {
                const std::vector<Letter> used = algebra.inputsOf(entry.second);
                return std::ranges::find_first_of(used, replaced_) == used.end();
            };
            if (!found.complete || found.cases.size() != 1 || found.cases[0].values.size() != replaced_.size() ||
                !std::ranges::all_of(found.cases[0].values, isExplicit))
                refuse(message("this cannot be undone in just one way; give the old variables in terms of the new, as "
                               "in x = exp(u)"));
            for (const auto& [variable, value] : found.cases[0].values)
                old_[variable] = algebra.nodeOf(scope_.graph(), value);
        }
        for (Letter variable = 0, next = 0; variable < time_; ++variable) {
            variables_.push_back(old_.contains(variable) ? fresh_[next++] : variable);
            old_.try_emplace(variable, scope_.graph().input(variable));
        }
    }

    void findPace(Algebra& algebra) {
        if (!clock_)
            return;
        const auto step = scope_.letterNamed("dt");
        const bool differential = step && isNew(*step);
        const Letter before = differential ? *step : time_;
        const auto isFresh = [&](Letter letter) { return std::ranges::count(fresh_, letter) > 0; };
        const bool followsState = std::ranges::any_of(clock_->letters, isFresh);
        std::erase_if(clock_->letters,
                      [&](Letter letter) { return letter == before || !isNew(letter) || isFresh(letter); });
        const Solutions found = solve(algebra, {difference(algebra, *clock_)}, {before});
        if (clock_->letters.size() != 1 || found.cases.size() != 1 || !found.cases[0].values.contains(before) ||
            (differential ? !model_.is<Autonomous>() : followsState))
            refuse(message("write the new time as in tau = r t, or for equations without t as in dt = (1 + x) dtau"));
        newTime_ = clock_->letters.front();
        const Node value =
            scope_.with(std::array{algebra.nodeOf(scope_.graph(), found.cases[0].values.at(before))}, old_).front();
        pace_ = slopeOf(value, *newTime_);
        result_.time = differential && nameOf(*newTime_).size() > 1 ? nameOf(*newTime_).substr(1) : nameOf(*newTime_);
        oldTime_ = differential ? std::nullopt : std::optional(value);
    }

    Node slopeOf(Node node, Letter letter) {
        std::vector<Node> direction(letter + 1, Graph::zero);
        direction[letter] = Graph::one;
        return derivativesAlong(scope_.graph(), {&node, 1}, direction).front();
    }

    /// With x = φ(u, t), the chain rule gives Dφ·u' = (f(φ) − ∂φ/∂t)·pace. Each rate is kept as its terms.
    std::vector<std::vector<Fraction>> newRates(Algebra& algebra) {
        Graph& graph = scope_.graph();
        const auto inNewTime = [&](Node node) {
            return algebra.of(graph, oldTime_ ? scope_.with({&node, 1}, {{time_, *oldTime_}}).front() : node);
        };
        FractionMatrix stretch(time_);
        for (Letter row = 0; row < time_; ++row)
            for (const Letter variable : variables_)
                stretch[row].push_back(inNewTime(slopeOf(old_[row], variable)));
        std::vector<std::vector<Fraction>> rates(time_);
        for (Letter row = 0; row < time_; ++row) {
            std::vector<Fraction> unit(time_, algebra.constant(0));
            unit[row] = inNewTime(pace_);
            const std::vector<Fraction> weights = solveLinear(algebra, stretch, unit);
            std::vector<Node> terms = scope_.with(summandsOf(graph, model_.rates[row]), old_);
            terms.push_back(graph.negate(slopeOf(old_[row], time_)));
            for (const Node term : terms)
                for (std::size_t k = 0; k < rates.size(); ++k)
                    if (const Fraction part = algebra.withPlainRoots(weights[k] * inNewTime(term)); !part.isZero())
                        rates[k].push_back(part);
        }
        return rates;
    }

    /// Puts the new parameter in place of whichever old one leaves the fewest old ones.
    void bringIn(Algebra& algebra, Letter parameter, Values& eliminated, std::vector<std::vector<Fraction>>& rates) {
        const Fraction definition =
            algebra.substitute(algebra.of(scope_.graph(), parameters_.at(parameter)), eliminated);
        const Polynomial equation = (algebra.letter(parameter) - definition).above();
        std::optional<std::tuple<std::size_t, std::size_t, Values, std::vector<std::vector<Fraction>>>> best;
        for (const Letter letter : equation.letters()) {
            if (!scope_.isParameter(letter) || equation.degree(letter) != 1)
                continue;
            Values values(letter + 1);
            values[letter] = Fraction(-equation.coefficient(letter, 0), equation.coefficient(letter, 1));
            auto changed = rates;
            std::set<Letter> left;
            std::size_t length = 0;
            for (std::vector<Fraction>& terms : changed)
                for (Fraction& term : terms) {
                    term = algebra.substitute(term, values);
                    length += term.letters().size();
                    std::ranges::copy_if(algebra.inputsOf(term), std::inserter(left, left.end()),
                                         [&](Letter one) { return scope_.isParameter(one); });
                }
            if (!best || std::pair(left.size(), length) < std::pair(std::get<0>(*best), std::get<1>(*best)))
                best.emplace(left.size(), length, values, changed);
        }
        if (!best)
            refuse(
                message("%1 cannot take the place of an old parameter: none is left in which its definition is linear",
                        nameOf(parameter)));
        const Values& values = std::get<2>(*best);
        for (std::optional<Fraction>& known : eliminated)
            known = known ? std::optional(algebra.substitute(*known, values)) : known;
        eliminated[values.size() - 1] = values.back();
        rates = std::get<3>(*best);
    }

    ChangedModel written(Algebra& algebra, const std::vector<std::vector<Fraction>>& rates) {
        std::vector<Node> inputs = boundInputs(result_.graph, model_, values_);
        inputs.resize(scope_.letters().size(), Graph::zero);
        for (std::size_t i = 0; i < variables_.size(); ++i) {
            inputs[variables_[i]] = result_.graph.input(i);
            result_.variables.push_back(nameOf(variables_[i]));
        }
        inputs[time_] = inputs[newTime_.value_or(time_)] = result_.graph.input(time_);
        const auto bound = [&](Node node) {
            return result_.graph.substitute(scope_.graph(), {&node, 1}, inputs).front();
        };
        std::vector<LetterName> names = scope_.letters();
        for (const auto& [letter, definition] : parameters_)
            names[letter].usualValue = constantValue(result_.graph, inputs[letter] = bound(definition));
        if (newTime_)
            names[*newTime_] = names[time_];
        Writer writer(algebra, names);
        std::set<Letter> used;
        for (const std::vector<Fraction>& terms : rates) {
            result_.rates.push_back(writer.sumOf(terms));
            for (const Token& token : tokenize(plainOf(result_.rates.back())))
                used.insert(scope_.letterNamed(token.text).value_or(time_));
        }
        for (const Letter letter : used) {
            if (!scope_.isParameter(letter) && !parameters_.contains(letter))
                continue;
            const double value = constantValue(result_.graph, inputs[letter]);
            if (!std::isfinite(value))
                refuse(message("%1 has no value at the present parameters", nameOf(letter)));
            result_.parameters.emplace_back(nameOf(letter),
                                            result_.graph.exactValue(inputs[letter]).value_or(decimalOf(value)));
        }
        for (const auto& [variable, node] : old_)
            result_.oldState.push_back(bound(node));
        result_.pace = bound(pace_);
        if (oldTime_ || !clock_)
            result_.oldTime = bound(oldTime_.value_or(scope_.graph().input(time_)));
        return std::move(result_);
    }

    const Model& model_;
    const ParameterValues& values_;
    WiderScope scope_;
    Letter time_;
    std::map<Letter, Node> parameters_; ///< The new ones, in the old.
    std::vector<Equation> equations_;
    std::optional<Equation> clock_;
    std::vector<Letter> replaced_;
    std::vector<Letter> fresh_;
    std::vector<Letter> variables_;
    std::map<Letter, Node> old_;
    std::optional<Letter> newTime_;
    std::optional<Node> oldTime_;
    Node pace_ = Graph::one;
    ChangedModel result_;
};

} // namespace

Expected<ChangedModel> changeVariables(const Model& model, const ParameterValues& values, std::string_view substitution,
                                       const std::stop_token& stop) {
    if (model.is<Iterated>())
        return refused(message("variables cannot be changed in an iterated map"));
    if (model.hasMemory() || model.isRandom())
        return refused(message("variables cannot be changed in a model with memory or chance"));
    if (!model.events().empty())
        return refused(message("variables cannot be changed in a model with events"));
    try {
        return catchRefusal({}, [&] { return Changer(model, values).run(substitution, stop); });
    } catch (const DivisionByZero&) {
        return refused(
            message("this substitution is singular: it does not give each state new coordinates of its own"));
    } catch (const OverBudget&) {
        return refused(message("the algebra grew too large to finish"));
    }
}

} // namespace phaselab

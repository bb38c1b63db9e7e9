#include "core/algebra/closed_forms.h"

#include "core/algebra/elimination.h"
#include "core/algebra/faces.h"
#include "core/algebra/form_check.h"
#include "core/algebra/matrices.h"
#include "core/algebra/positive_factors.h"
#include "core/expr/derivative.h"

#include <set>

namespace phaselab {
namespace {

constexpr std::size_t mostVariables = 8;
constexpr std::size_t wholeWork = 120'000'000;
constexpr std::size_t workOnSolving = 20'000'000;
constexpr std::size_t workOnOneStep = 20'000'000;

Term indexed(const std::string& stem, std::size_t index) {
    return nameTerm(stem + std::to_string(index));
}

class Deriver {
public:
    Deriver(const Model& model, ClosedForms& forms, const std::string& preferred, const ParameterValues& usual,
            const std::stop_token& stop)
        : model_(model), forms_(forms), algebra_(model.scope.firstExtra, wholeWork, stop),
          writer_(algebra_, lettersOf(model, usual)), signs_(algebra_, positiveInputs(model, usual)),
          variables_(model.dimension()) {
        std::iota(variables_.begin(), variables_.end(), 0);
        if (const Parameter* parameter = model.findParameter(preferred))
            preferred_ = model.inputOf(*parameter);
    }

    void run() {
        Graph graph = model_.scope.graph;
        const std::vector<Fraction> rates = algebra_.of(graph, model_.rates);
        for (const Fraction& rate : rates)
            for (const Letter variable : variables_)
                if (signs_.isHidden(variable, rate.above()) || signs_.isHidden(variable, rate.below())) {
                    forms_.shortfall =
                        message("The rates are not rational in the variables, so no closed forms are sought.");
                    return;
                }
        jacobian_ = algebra_.of(graph, jacobian(graph, model_.rightSides(), model_.dimension()));
        denominators_ = positiveDenominatorsOf(rates);
        Solutions solutions{.complete = false};
        withinBudget(algebra_.ring(), workOnSolving, [&] { solutions = solve(algebra_, rates, variables_); });
        if (!solutions.complete)
            withinBudget(algebra_.ring(), workOnSolving, [&] { addSolutionsOnFaces(algebra_, rates, solutions); });
        const auto order = [&](const SolutionCase& one) {
            const std::vector<bool> present = mapped(variables_, [&](Letter variable) {
                return !one.values.contains(variable) || !one.values.at(variable).isZero();
            });
            return std::pair(std::ranges::count(present, true), present);
        };
        std::ranges::reverse(solutions.cases);
        std::ranges::stable_sort(solutions.cases, {}, order);
        for (const SolutionCase& one : solutions.cases)
            solutions.complete =
                withinBudget(algebra_.ring(), 2 * workOnOneStep, [&] { add(one); }) && solutions.complete;
        if (!solutions.complete)
            throw OverBudget();
    }

private:
    /// Those factors that are positive wherever the variables are, such as b + x.
    std::vector<Polynomial> positiveDenominatorsOf(const std::vector<Fraction>& rates) {
        std::vector<bool> positive(algebra_.inputs());
        for (Letter letter = 0; letter < positive.size(); ++letter)
            positive[letter] = letter < variables_.size() || signs_.isPositive(letter);
        const Signs amongPopulations(algebra_, positive);
        std::set<Polynomial> found;
        for (const Fraction& rate : rates)
            for (const auto& [base, power] : rate.below().factored().factors)
                if (amongPopulations.evident(base) == Sign::Positive)
                    found.insert(base);
        return {found.begin(), found.end()};
    }

    /// What is positive wherever the equilibrium exists, and may be a hidden factor of a quantity there.
    std::vector<Fraction> positivesAt(const std::vector<std::optional<Fraction>>& state, bool asPopulation) {
        std::vector<Fraction> radicands;
        for (const std::optional<Fraction>& coordinate : state)
            addRadicands(*coordinate, radicands);
        std::vector<Fraction> positives;
        if (asPopulation && !radicands.empty()) {
            positives = mapped(state, [](const std::optional<Fraction>& coordinate) { return *coordinate; });
            for (const Polynomial& denominator : denominators_)
                positives.push_back(algebra_.withPlainRoots(algebra_.substitute(denominator, state)));
        }
        for (const Fraction& radicand : radicands)
            positives.push_back(algebra_.apply(Op::Sqrt, {radicand}));
        return positives;
    }

    /// One quantity that cannot be positive is enough, and shows sooner by itself than among the factors of all.
    Conjunction whenAllPositive(const std::vector<Fraction>& wanted, const std::vector<Fraction>& given) {
        Conjunction all = simplified(signs_, wanted, given);
        if (wanted.size() > 1 && !given.empty())
            withinBudget(algebra_.ring(), workOnOneStep / 4, [&] {
                for (auto one = wanted.rbegin(); one != wanted.rend() && !all.never && !all.positive.empty(); ++one)
                    all = simplified(signs_, {*one}, given).never ? Conjunction{true} : all;
            });
        return all;
    }

    void add(const SolutionCase& one) {
        if (one.values.size() < variables_.size()) {
            addOpen(one);
            return;
        }
        std::vector<std::optional<Fraction>> state;
        std::vector<Fraction> real;
        std::vector<Fraction> nonNegative;
        ClosedForm form;
        for (const auto& [variable, value] : one.values) {
            state.emplace_back(value);
            form.state.push_back(writer_.termOf(value));
            addRadicands(value, real);
            if (!value.isZero())
                nonNegative.push_back(value);
        }
        const Conjunction whenReal = simplified(signs_, real, {});
        if (whenReal.never)
            return;
        // What is said of a root makes sense only where it is real, so that comes first.
        Conjunction whenNonNegative = simplified(signs_, nonNegative, real);
        whenNonNegative.positive.insert(whenNonNegative.positive.begin(), whenReal.positive.begin(),
                                        whenReal.positive.end());
        form.real = conditionsOf(whenReal, {}, signs_, writer_, preferred_);
        form.nonNegative =
            whenNonNegative.never ? Conditions{true} : conditionsOf(whenNonNegative, {}, signs_, writer_, preferred_);
        const bool asPopulation = forms_.populations && !whenNonNegative.never;
        if (asPopulation)
            std::ranges::copy(nonNegative, std::back_inserter(real));
        // The stability of negative populations is worth little work.
        withinBudget(algebra_.ring(), forms_.populations && !asPopulation ? workOnOneStep / 20 : workOnOneStep, [&] {
            if (!model_.hasMemory())
                form.linear =
                    linearise(state, asPopulation, real, (asPopulation ? whenNonNegative : whenReal).positive);
        });
        forms_.equilibria.push_back(std::move(form));
    }

    void addRadicands(const Fraction& value, std::vector<Fraction>& radicands) {
        for (const Letter letter : value.letters())
            if (const Algebra::Kernel* kernel = algebra_.kernelOf(letter);
                kernel != nullptr && kernel->op == Op::Sqrt) {
                const Fraction radicand = kernel->arguments[0];
                addRadicands(radicand, radicands);
                if (std::ranges::count(radicands, radicand) == 0)
                    radicands.push_back(radicand);
            }
    }

    void addOpen(const SolutionCase& one) {
        OpenForm form{.isolated = one.values.size() + one.equations.size() >= variables_.size()};
        for (const Polynomial& equation : one.equations) {
            if (signs_.evident(equation) != Sign::Unknown)
                return;
            const auto last = std::find_if(variables_.rbegin(), variables_.rend(),
                                           [&](Letter variable) { return equation.degree(variable) > 0; });
            const Polynomial leader = equation.coefficient(*last, equation.degree(*last));
            form.equations.push_back(relationOf(
                writer_.inPowersOf(writer_.oriented(leader) == leader ? equation : -equation, *last), "=", {}));
        }
        for (const auto& [variable, value] : one.values)
            form.equations.push_back(relationOf(nameTerm(model_.variables[variable].name), "=", writer_.termOf(value)));
        forms_.others.push_back(std::move(form));
    }

    /// What is left to decide its sign.
    Term withoutEvidentFactors(const Fraction& fraction) {
        auto [constant, factors] = fraction.above().factored();
        Polynomial rest(algebra_.ring(), sgn(constant));
        std::ranges::copy(fraction.below().factored().factors, std::back_inserter(factors));
        for (const auto& [base, power] : factors)
            if (const Sign sign = signs_.evident(base); power % 2 == 1)
                rest = sign == Sign::Unknown ? rest * base : static_cast<long>(sign) * rest;
        return writer_.termOf(rest);
    }

    void addQuantities(LinearForm& form, const FractionMatrix& matrix,
                       const std::vector<std::vector<Fraction>>& factors) {
        const auto say = [&](Term name, const Fraction& value) {
            form.quantities.push_back(relationOf(std::move(name), "=", writer_.termOf(value)));
        };
        if (matrix.size() == 2) {
            const Fraction trace = matrix[0][0] + matrix[1][1];
            const Fraction product = determinant(algebra_, matrix);
            say(callOf("tr", {nameTerm("J")}), trace);
            say(callOf("det", {nameTerm("J")}), product);
            if (factors.size() == 1)
                form.discriminant = withoutEvidentFactors(algebra_.withPlainRoots(trace * trace - 4 * product));
        }
        std::size_t roots = 0;
        for (const std::vector<Fraction>& coefficients :
             matrix.size() > 1 ? factors : std::vector<std::vector<Fraction>>()) {
            const std::size_t degree = coefficients.size();
            if (degree == 1)
                say(indexed("lambda", ++roots), -coefficients[0]);
            if (degree == 1 || matrix.size() == 2)
                continue;
            const std::string stem(1, static_cast<char>('A' + form.factors.size()));
            const auto power = [](std::size_t exponent) {
                return exponent == 0 ? numberTerm("1")
                                     : powerOf(nameTerm("lambda"), numberTerm(std::to_string(exponent)));
            };
            std::vector<Term> terms{power(degree)};
            for (std::size_t k = 1; k <= degree; ++k) {
                terms.push_back(productOf({indexed(stem, k), power(degree - k)}));
                say(indexed(stem, k), coefficients[k - 1]);
            }
            form.factors.push_back(sumOf(terms));
            const std::vector<Fraction> minors = hurwitzQuantities(algebra_, coefficients);
            for (std::size_t order = 2; order < degree && !model_.is<Iterated>(); ++order)
                say(order == 2 ? sumOf({productOf({indexed(stem, 1), indexed(stem, 2)}), negated(indexed(stem, 3))})
                               : indexed("Delta", order),
                    minors[order - 1]);
        }
    }

    LinearForm linearise(const std::vector<std::optional<Fraction>>& state, bool asPopulation,
                         const std::vector<Fraction>& given, std::vector<Polynomial> facts) {
        LinearForm form;
        std::vector<Fraction> entries;
        for (const Fraction& entry : jacobian_)
            form.jacobian.push_back(
                writer_.termOf(entries.emplace_back(algebra_.withPlainRoots(algebra_.substitute(entry, state)))));
        const FractionMatrix matrix = matrixOf(entries, variables_.size());
        // The equations do not contain t, so its letter is free to stand for λ.
        const auto factors = characteristicFactors(algebra_, matrix, model_.scope.timeInput);
        std::vector<Fraction> wanted;
        for (const std::vector<Fraction>& coefficients : factors)
            std::ranges::move((model_.is<Iterated>() ? juryQuantities : hurwitzQuantities)(algebra_, coefficients),
                              std::back_inserter(wanted));
        form.critical = std::ranges::any_of(wanted, &Fraction::isZero);
        const std::vector<Fraction> positives = positivesAt(state, asPopulation);
        for (Fraction& quantity : wanted)
            quantity = withoutPositiveFactors(algebra_, quantity, positives);
        for (const Fraction& one : given)
            if (const Sign below = signs_.evident(one.below()), above = signs_.evident(one.above());
                (below == Sign::Unknown) != (above == Sign::Unknown))
                for (const Polynomial& fact : simplified(signs_, {one}, {}).positive)
                    if (std::ranges::count(facts, fact) == 0)
                        facts.insert(facts.begin(), fact);
        Conjunction stable = whenAllPositive(wanted, given);
        std::erase_if(stable.positive, [&](const Polynomial& one) { return std::ranges::count(facts, one) > 0; });
        form.stable = conditionsOf(stable, facts, signs_, writer_, preferred_);
        addQuantities(form, matrix, factors);
        return form;
    }

    const Model& model_;
    ClosedForms& forms_;
    Algebra algebra_;
    Writer writer_;
    Signs signs_;
    std::vector<Letter> variables_;
    std::optional<Letter> preferred_;
    std::vector<Fraction> jacobian_;
    std::vector<Polynomial> denominators_;
};

} // namespace

Truth truthOf(const Conditions& conditions, PrintedValues& values) {
    Truth whole = conditions.never ? Truth::Fails : Truth::Holds;
    for (const Condition& condition : conditions.all)
        if (const Truth one = whole == Truth::Fails ? whole : values.truthOf(condition.relation); one != Truth::Holds)
            whole = one;
    return whole;
}

ClosedForms findClosedForms(const Model& model, bool populations, const std::string& preferred,
                            const ParameterValues& usual, const std::stop_token& stop) {
    ClosedForms forms{PrintedFormulas(model), populations};
    if (!(model.is<Autonomous>() || ((model.is<Iterated>() || model.hasMemory()) && !model.usesTime())) ||
        model.dimension() > mostVariables) {
        forms.shortfall =
            message("Closed forms are sought only for equations without t, in up to %1 variables.", mostVariables);
        return forms;
    }
    try {
        Deriver(model, forms, preferred, usual, stop).run();
    } catch (const AlgebraFailure&) {
        forms.shortfall = message("The algebra grew too large to finish, so there may be other equilibria.");
    }
    keepWhatAgrees(model, forms, usual);
    std::ranges::stable_partition(forms.equilibria,
                                  [&](const ClosedForm& form) { return !populations || !form.nonNegative.never; });
    return forms;
}

} // namespace phaselab

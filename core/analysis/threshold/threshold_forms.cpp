#include "core/analysis/threshold/threshold_forms.h"

#include "core/algebra/elimination.h"
#include "core/algebra/matrices.h"
#include "core/algebra/writer.h"

namespace phaselab {
namespace {

std::vector<LetterName> starredLettersOf(const Model& model) {
    std::vector<LetterName> letters = lettersOf(model);
    for (LetterName& letter : std::span(letters).first(model.dimension()))
        letter.spelling += '*';
    return letters;
}

Term withInPlaceOf(Term term, const Term& name, const Term& value) {
    if (term == name)
        return value;
    for (Term& part : term.parts)
        part = withInPlaceOf(std::move(part), name, value);
    return term;
}

class ThresholdDeriver {
public:
    ThresholdDeriver(const NextGeneration& next, const Model& model, const std::stop_token& stop)
        : next_(next), spare_(model.scope.timeInput), algebra_(next.inputCount, 4 * workOnOneForm, stop),
          writer_(algebra_, starredLettersOf(model)) {}

    void addTo(ThresholdForms& forms) {
        constexpr std::size_t mostStates = 8;
        Graph graph = next_.graph;
        const std::vector<Fraction> rates =
            algebra_.of(graph, next_.withoutInfection(graph, next_.ratesOf(next_.uninfected)));
        const std::vector<SolutionCase> cases =
            rates.empty() ? std::vector<SolutionCase>(1) : solve(algebra_, rates, next_.uninfected).cases;
        for (const SolutionCase& one : cases)
            if (one.equations.empty() && (one.values.size() == rates.size() || !next_.start.empty()) &&
                forms.all.size() < mostStates)
                withinBudget(algebra_.ring(), workOnOneForm, [&] { forms.all.push_back(formAt(one)); });
    }

private:
    static constexpr std::size_t workOnOneForm = 30'000'000;

    std::vector<Term> termsOf(const std::vector<Fraction>& fractions) {
        return mapped(fractions, [&](const Fraction& one) { return writer_.termOf(one); });
    }

    /// The square of a letter, which is positive, comes out.
    Term squareRootOf(const Fraction& square) {
        Fraction outside = algebra_.constant(1);
        for (const long side : {1, -1})
            for (const auto& [base, power] : (side > 0 ? square.above() : square.below()).factored().factors)
                if (base.length() == 1)
                    outside = outside * Fraction(base).power(side * static_cast<long>(power / 2));
        return productOf({writer_.termOf(outside), callOf("sqrt", {writer_.termOf(square / outside.power(2))})});
    }

    /// Where R₀ⁿ is one fraction.
    std::map<std::size_t, Term> elasticitiesOf(const std::vector<std::vector<Fraction>>& factors) {
        constexpr std::size_t longest = 30;
        std::map<std::size_t, Term> found;
        if (factors.size() != 1 ||
            !std::all_of(factors[0].begin(), factors[0].end() - 1, std::mem_fn(&Fraction::isZero)))
            return found;
        const Fraction& power = factors[0].back();
        const std::vector<Letter> letters = power.letters();
        if (letters.empty() || letters.front() <= spare_ || letters.back() >= algebra_.inputs())
            return found;
        for (const Letter letter : letters) {
            const Fraction elasticity = algebra_.letter(letter) * power.derivative(letter) /
                                        (Rational(static_cast<long>(factors[0].size())) * power);
            if (elasticity.above().length() <= 2 * longest)
                if (Term term = writer_.termOf(elasticity); sizeOf(term) <= longest)
                    found[letter - spare_ - 1] = std::move(term);
        }
        return found;
    }

    /// The left Perron vector of F V⁻¹ is f V⁻¹ if all rows of F are multiples of f. Otherwise the other rows are
    /// counted as transitions, which leaves the threshold where it is.
    std::vector<Term> weightsOf(const std::vector<Fraction>& gains, std::vector<Fraction> losses,
                                const std::vector<std::size_t>& rows) {
        constexpr std::size_t longest = 70;
        const std::size_t size = next_.infected.size();
        const auto first = std::span(gains).subspan(rows.front() * size, size);
        const auto pivot = static_cast<std::size_t>(std::ranges::find_if_not(first, &Fraction::isZero) - first.begin());
        bool hasRankOne = true;
        for (std::size_t k = 0; k < gains.size(); ++k)
            hasRankOne = hasRankOne && gains[k] * first[pivot] == gains[k - k % size + pivot] * first[k % size];
        FractionMatrix transposed(size);
        for (std::size_t k = 0; k < gains.size(); ++k)
            transposed[k % size].push_back(hasRankOne || k / size == rows.front() ? losses[k] : losses[k] - gains[k]);
        const std::vector<Fraction> weights = solveLinear(algebra_, transposed, {first.begin(), first.end()});
        if (std::ranges::any_of(rows, [&](std::size_t row) { return weights[row].isZero(); }))
            return {};
        std::vector<Term> terms =
            mapped(weights, [&](const Fraction& one) { return writer_.termOf(one / weights[rows.front()]); });
        return sizeOf(tupleOf(terms)) <= longest ? terms : std::vector<Term>();
    }

    /// The largest real root of λⁿ + a₁ λⁿ⁻¹ + … + aₙ.
    std::optional<Term> largestRootOf(const std::vector<Fraction>& a) {
        const Term degree = numberTerm(std::to_string(a.size()));
        if (a.size() == 1)
            return writer_.termOf(-a[0]);
        if (std::all_of(a.begin(), a.end() - 1, std::mem_fn(&Fraction::isZero)))
            return a.size() == 2 ? squareRootOf(-a[1])
                                 : powerOf(writer_.termOf(-a.back()), quotientOf(numberTerm("1"), degree));
        if (a.size() > 2)
            return std::nullopt;
        const Term half = writer_.termOf(Rational(-1, 2) * a[0]);
        return sumOf({half, callOf("sqrt", {sumOf({powerOf(half, degree), writer_.termOf(-a[1])})})});
    }

    /// `routes` add up to the trace, one for each way of infecting.
    std::optional<Term> radiusOf(std::vector<std::vector<Fraction>> factors, const std::vector<Fraction>& routes) {
        if (factors.size() == 1 && factors[0].size() == 1)
            return writer_.sumOf(routes);
        // Of two opposite roots, the negative one is never the radius.
        std::erase_if(factors, [all = factors](const std::vector<Fraction>& a) {
            return a.size() == 1 && std::ranges::count(all, std::vector{-a[0]}) > 0 &&
                   std::ranges::all_of(a[0].above().terms(), [](const Monomial& term) { return term.coefficient > 0; });
        });
        std::ranges::sort(factors);
        factors.erase(std::ranges::unique(factors).begin(), factors.end());
        std::optional<Term> largest;
        for (const std::vector<Fraction>& factor : factors) {
            const auto root = largestRootOf(factor);
            if (!root)
                return std::nullopt;
            largest = largest ? callOf("max", {*largest, *root}) : *root;
        }
        return largest.value_or(Term());
    }

    /// Writes the free state into the form, and returns what to put in for it: only the zeros, if a coordinate is long.
    std::vector<std::optional<Fraction>> stateOf(const SolutionCase& solution, ThresholdForm& form) {
        constexpr std::size_t longest = 20;
        std::vector<std::optional<Fraction>> state(next_.rates.size());
        // What the equations leave free is as in the start.
        for (const std::size_t i : next_.uninfected)
            if (!solution.values.contains(i))
                state[i] = algebra_.of(next_.graph, next_.start[i]);
        for (const auto& [variable, value] : solution.values)
            state[variable] = algebra_.substitute(value, state);
        form.state = mapped(next_.uninfected, [&](std::size_t i) { return writer_.termOf(*state[i]); });
        const auto isLong = [](const Term& term) {
            return sizeOf(term) > longest || plainOf(term).find("sqrt") != std::string::npos;
        };
        for (const std::size_t i : next_.uninfected)
            if (std::ranges::any_of(form.state, isLong) && !state[i]->isZero())
                state[i].reset();
        return state;
    }

    ThresholdForm formAt(const SolutionCase& solution) {
        const std::size_t size = next_.infected.size();
        ThresholdForm form;
        const std::vector<std::optional<Fraction>> state = stateOf(solution, form);
        const auto entriesOf = [&](const std::vector<Node>& nodes) {
            return mapped(algebra_.of(next_.graph, nodes),
                          [&](const Fraction& one) { return algebra_.substitute(one, state); });
        };
        const std::vector<Fraction> gains = entriesOf(next_.gains);
        const std::vector<Fraction> losses = entriesOf(next_.losses);
        form.gains = termsOf(gains);
        form.losses = termsOf(losses);
        std::vector<std::size_t> rows;
        for (std::size_t row = 0; row < size; ++row)
            if (!std::ranges::all_of(std::span(gains).subspan(row * size, size), &Fraction::isZero))
                rows.push_back(row);
        form.entered = mapped(rows, [&](std::size_t row) { return next_.infected[row]; });
        std::vector generations(rows.size() * rows.size(), algebra_.constant(0));
        std::vector<Fraction> routes;
        for (std::size_t j = 0; j < rows.size(); ++j) {
            std::vector entry(size, algebra_.constant(0));
            entry[rows[j]] = algebra_.constant(1);
            const std::vector<Fraction> stays = solveLinear(algebra_, matrixOf(losses, size), entry);
            for (std::size_t i = 0; i < rows.size(); ++i)
                for (std::size_t k = 0; k < size; ++k) {
                    const Fraction route = gains[rows[i] * size + k] * stays[k];
                    generations[i * rows.size() + j] = generations[i * rows.size() + j] + route;
                    if (i == j && !route.isZero())
                        routes.push_back(route);
                }
        }
        form.generations = termsOf(generations);
        auto factors = rows.empty() ? std::vector<std::vector<Fraction>>()
                                    : characteristicFactors(algebra_, matrixOf(generations, rows.size()), spare_);
        std::erase_if(factors, [](const std::vector<Fraction>& a) { return a.back().isZero(); });
        form.radius = form.shortRadius = radiusOf(factors, routes);
        for (std::size_t k = 0; k < form.state.size() && form.radius; ++k)
            form.radius =
                withInPlaceOf(*form.radius, writer_.termOf(algebra_.letter(next_.uninfected[k])), form.state[k]);
        if (form.radius == form.shortRadius && !rows.empty())
            withinBudget(algebra_.ring(), workOnOneForm / 4, [&] {
                form.elasticities = elasticitiesOf(factors);
                form.weights = weightsOf(gains, losses, rows);
            });
        return form;
    }

    const NextGeneration& next_;
    Letter spare_;
    Algebra algebra_;
    Writer writer_;
};

} // namespace

const ThresholdForm* ThresholdForms::agreeingWith(const Model& model, const ParameterValues& values,
                                                  const State& uninfected, double radius) const {
    PrintedValues present(printed, model, values);
    const auto gives = [&](const Term& term, double value) {
        return std::abs(present.value(term) - value) <= 1e-7 * std::abs(value);
    };
    const auto found = std::ranges::find_if(all, [&](const ThresholdForm& form) {
        return std::ranges::equal(form.state, uninfected, gives) && (!form.radius || gives(*form.radius, radius));
    });
    return found == all.end() ? nullptr : &*found;
}

ThresholdForms findThresholdForms(const NextGeneration& next, const Model& model, const std::stop_token& stop) {
    ThresholdForms forms{PrintedFormulas(model)};
    try {
        ThresholdDeriver(next, model, stop).addTo(forms);
    } catch (const AlgebraFailure&) {
        return {PrintedFormulas(model)};
    }
    for (ThresholdForm& form : forms.all)
        if (!catchRefusal({}, [&] {
                forms.printed.add(tupleOf(form.weights));
                return true;
            }))
            form.weights.clear();
    std::erase_if(forms.all, [&](const ThresholdForm& form) {
        return !catchRefusal({}, [&] {
            forms.printed.add(tupleOf(form.state));
            forms.printed.add(form.radius.value_or(Term()));
            return true;
        });
    });
    return forms;
}

} // namespace phaselab

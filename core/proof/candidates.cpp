#include "core/proof/candidates.h"

#include "core/base/mapped.h"
#include "core/base/number_text.h"
#include "core/expr/derivative.h"
#include "core/numeric/inertia.h"
#include "core/numeric/point.h"
#include "core/proof/claim_reader.h"

namespace phaselab {
namespace {

/// Row by row, how each growth rate per head changes with each variable, at the equilibrium and in letters.
std::vector<Fraction> interactionsOf(Algebra& algebra, const Model& model, const ParameterValues& values,
                                     const State& equilibrium) {
    Graph graph = model.scope.graph;
    std::vector<std::optional<Fraction>> zeros(model.scope.firstExtra);
    std::vector<Node> perHead;
    for (std::size_t i = 0; i < model.dimension(); ++i) {
        perHead.push_back(graph.divide(model.rates[i], graph.input(i)));
        zeros[i] = equilibrium[i] == 0 ? std::optional(algebra.constant(0)) : std::nullopt;
    }
    for (const Parameter& parameter : model.parameters)
        if (valueOf(parameter, values) == 0)
            zeros[model.inputOf(parameter)] = algebra.constant(0);
    return mapped(algebra.of(graph, jacobian(graph, perHead, model.dimension())),
                  [&](const Fraction& entry) { return algebra.substitute(entry, zeros); });
}

std::vector<Term> volterraWeights(const Model& model, const ParameterValues& values, const State& equilibrium,
                                  const std::stop_token& stop) {
    constexpr std::size_t work = 3'000'000;
    const std::size_t size = model.dimension();
    Algebra algebra(model.scope.firstExtra, work, stop);
    const std::vector<Fraction> effects = interactionsOf(algebra, model, values, equilibrium);
    State present = equilibrium;
    present.push_back(0);
    for (const Parameter& parameter : model.parameters)
        present.push_back(nearestDouble(valueOf(parameter, values)));
    // Each variable takes its weight from an earlier one with which it interacts both ways.
    std::vector weights(size, algebra.constant(1));
    for (std::size_t next = 1; next < size; ++next)
        for (std::size_t known = next; known-- > 0;)
            if (const Fraction& back = effects[next * size + known];
                !back.isZero() && !effects[known * size + next].isZero()) {
                const Fraction ratio = effects[known * size + next] / back;
                Graph graph;
                const Node node = algebra.nodeOf(graph, ratio);
                weights[next] = weights[known] *
                                (Evaluator<double>(graph, {&node, 1}, present.size())(present)[0] < 0 ? -ratio : ratio);
            }
    std::vector<LetterName> names = lettersOf(model);
    for (std::size_t i = 0; i < size; ++i)
        names[i].spelling = nameAtEquilibrium(model.variables[i]);
    Writer writer(algebra, names);
    return mapped(weights, [&](const Fraction& weight) { return writer.termOf(weight); });
}

std::string rangeText(const Variable& variable, Range range) {
    return variable.name + " in [" + exactText(range.low) + ", " + exactText(range.high) + ']';
}

/// By sampling: whether the flow enters across a segment, whose outside is to its right.
bool seemsToEnter(Evaluator<double>& field, Point from, Point to) {
    constexpr int samples = 48;
    for (int k = 0; k <= samples; ++k) {
        const Point at = from + (static_cast<double>(k) / samples) * (to - from);
        const auto rates = field(std::array{at.x, at.y});
        if (!(dot({rates[0], rates[1]}, perpendicular(to - from)) >= 0))
            return false;
    }
    return true;
}

} // namespace

std::optional<std::string> volterraFunction(const Model& model, const ParameterValues& values, const State& equilibrium,
                                            const std::stop_token& stop) {
    try {
        std::vector<Term> terms = volterraWeights(model, values, equilibrium, stop);
        for (std::size_t i = 0; i < terms.size(); ++i) {
            const Term variable = nameTerm(model.variables[i].name);
            const Term centre = nameTerm(nameAtEquilibrium(model.variables[i]));
            terms[i] = productOf(
                {terms[i], equilibrium[i] == 0
                               ? variable
                               : sumOf({variable, negated(centre),
                                        negated(productOf({centre, callOf("ln", {quotientOf(variable, centre)})}))})});
        }
        return plainOf(sumOf(terms));
    } catch (const AlgebraFailure&) {
        return std::nullopt;
    }
}

std::optional<std::string> quadraticFunction(const Model& model, const Equilibrium& equilibrium, const Box& box) {
    const std::size_t size = model.dimension();
    Matrix scaled(size);
    for (std::size_t k = 0; k < size * size; ++k)
        scaled.entries()[k] = equilibrium.linear.jacobian.entries()[k] * box[k % size].width() / box[k / size].width();
    const std::optional<Matrix> form = lyapunovForm(scaled);
    if (!form)
        return std::nullopt;
    // A slow spiral leaves little room for rounding.
    const std::vector<Complex> values = eigenvalues(scaled);
    const int digits = 3 + static_cast<int>(std::clamp(std::log10(std::abs(values.back()) + std::abs(values.front())) -
                                                           std::log10(-values.front().real()),
                                                       0.0, 9.0));
    const auto offset = [&](std::size_t i) {
        const Term variable = nameTerm(model.variables[i].name);
        return equilibrium.state[i] == 0 ? variable
                                         : sumOf({variable, negated(nameTerm(nameAtEquilibrium(model.variables[i])))});
    };
    std::vector<Term> terms;
    for (std::size_t i = 0; i < size; ++i)
        for (std::size_t j = i; j < size; ++j) {
            const double weight = (i == j ? 1 : 2) * (*form)(i, j) / (*form)(0, 0) * box[0].width() * box[0].width() /
                                  box[i].width() / box[j].width();
            if (std::abs((*form)(i, j)) > 1e-12 * std::sqrt((*form)(i, i) * (*form)(j, j)))
                terms.push_back(
                    productOf({numberTerm(roundedText(weight, digits)),
                               i == j ? powerOf(offset(i), numberTerm("2")) : productOf({offset(i), offset(j)})}));
        }
    return plainOf(sumOf(terms));
}

std::optional<std::string> trappingTriangle(const Model& model, const Flow& system, const State& point) {
    Evaluator<double> field(system.tapeOf(system.rates));
    std::optional<std::string> best;
    double least = infinity;
    for (int turn = -7; turn <= 6 && point[0] > 0 && point[1] > 0; ++turn) {
        const double weight = turn == -7 ? 1 : rounded(point[1] / point[0] * std::pow(2, turn), 1);
        for (int step = 1; step < 40; ++step) {
            const double top = rounded((weight * point[0] + point[1]) * std::pow(1.25, step), 2);
            // The sampling is trusted only with some room to spare.
            const auto enters = [&](double height) { return seemsToEnter(field, {height / weight, 0}, {0, height}); };
            if (top * top / weight >= least || !enters(top) || !enters(top / 1.05) ||
                !seemsToEnter(field, {0, top}, {}) || !seemsToEnter(field, {}, {top / weight, 0}))
                continue;
            least = top * top / weight;
            best = plainOf(sumOf({productOf({numberTerm(exactText(weight)), nameTerm(model.variables[0].name)}),
                                  nameTerm(model.variables[1].name)})) +
                   " <= " + exactText(top) + "; " +
                   rangeText(model.variables[0], {0, simplestBetween(1.01 * top / weight, 1.2 * top / weight)}) + "; " +
                   rangeText(model.variables[1], {0, simplestBetween(1.01 * top, 1.2 * top)});
        }
    }
    return best;
}

std::optional<std::string> trappingRectangle(const Model& model, const Flow& system, const State& point,
                                             const Box& box) {
    constexpr int steps = 20;
    Evaluator<double> field(system.tapeOf(system.rates));
    const auto sideOf = [&](std::size_t i, int step) {
        const double reach = box[i].width() * std::pow(1.3, step - 6);
        return Range{simplestBetween(point[i] - 1.1 * reach, point[i] - reach),
                     simplestBetween(point[i] + reach, point[i] + 1.1 * reach)};
    };
    for (int sum = 0; sum < 2 * steps; ++sum)
        for (int first = std::max(0, sum - steps); first <= std::min(sum, steps); ++first) {
            const Range x = sideOf(0, first);
            const Range y = sideOf(1, sum - first);
            const Path corners{{x.low, y.low}, {x.high, y.low}, {x.high, y.high}, {x.low, y.high}, {x.low, y.low}};
            if (std::ranges::adjacent_find(
                    corners, [&](Point from, Point to) { return !seemsToEnter(field, from, to); }) == corners.end())
                return rangeText(model.variables[0], x) + "; " + rangeText(model.variables[1], y);
        }
    return std::nullopt;
}

} // namespace phaselab

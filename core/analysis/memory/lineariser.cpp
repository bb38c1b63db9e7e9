#include "core/analysis/memory/characteristic.h"
#include "core/expr/derivative.h"
#include "core/numeric/linear_algebra.h"
#include "core/numeric/vectors.h"

#include <numeric>

namespace phaselab {
namespace {

std::vector<Lag> lagsOf(const Model& model) {
    return model.is<Delayed>() ? std::get<Delayed>(model.law).lags : std::vector<Lag>();
}

/// The input of a variable, or after them of a lag.
std::size_t inputOfArgument(const Model& model, std::size_t argument) {
    return argument < model.dimension() ? argument : model.scope.firstExtra + argument - model.dimension();
}

Tape partsOf(const Model& model) {
    Graph graph = model.scope.graph;
    const std::vector<Lag> lags = lagsOf(model);
    const std::size_t inputs = model.scope.firstExtra + lags.size();
    std::vector<Node> parts;
    for (std::size_t argument = 0; argument < model.dimension() + lags.size(); ++argument) {
        std::vector direction(inputs, Graph::zero);
        direction[inputOfArgument(model, argument)] = Graph::one;
        std::ranges::copy(
            derivativesAlong(graph, lags.empty() ? model.rates : std::get<Delayed>(model.law).rates, direction),
            std::back_inserter(parts));
    }
    std::ranges::transform(lags, std::back_inserter(parts), &Lag::delay);
    std::ranges::copy(lags.empty() ? std::get<Fractional>(model.law).orders
                                   : std::vector(model.dimension(), Graph::one),
                      std::back_inserter(parts));
    return compileTape(graph, parts, inputs);
}

/// The second derivatives and then the third, along directions that follow the model's inputs.
Tape formsOf(const Model& model) {
    Graph graph = model.scope.graph;
    const Delayed& law = std::get<Delayed>(model.law);
    const std::size_t inputs = model.scope.firstExtra + law.lags.size();
    std::size_t next = inputs;
    std::vector<Node> forms = law.rates;
    std::vector<Node> roots;
    for (int order = 1; order <= 3; ++order) {
        std::vector direction(inputs, Graph::zero);
        for (std::size_t argument = 0; argument < model.dimension() + law.lags.size(); ++argument)
            direction[inputOfArgument(model, argument)] = graph.input(next++);
        forms = derivativesAlong(graph, forms, direction);
        if (order > 1)
            roots.insert(roots.end(), forms.begin(), forms.end());
    }
    return compileTape(graph, roots, next);
}

} // namespace

Lineariser::Lineariser(const Model& model)
    : model_(model), lags_(lagsOf(model)), residual_(model.scope.graph, model.rates, model.scope.firstExtra),
      parts_(partsOf(model)) {}

State Lineariser::withLags(State inputs) const {
    for (const Lag& lag : lags_)
        inputs.push_back(inputs[lag.variable]);
    return inputs;
}

State Lineariser::residualAt(const State& inputs) {
    const auto values = residual_(inputs);
    return {values.begin(), values.end()};
}

Characteristic Lineariser::at(State inputs) {
    const std::size_t size = model_.dimension();
    const auto parts = parts_(withLags(std::move(inputs)));
    Characteristic found{Matrix(size), {}, State(parts.end() - static_cast<std::ptrdiff_t>(size), parts.end())};
    for (std::size_t k = 0; k < size * size; ++k)
        found.present(k % size, k / size) = parts[k];
    for (std::size_t lag = 0; lag < lags_.size(); ++lag) {
        const double delay = parts[size * (size + lags_.size()) + lag];
        const auto known = std::ranges::find(found.delayed, delay, &Characteristic::Term::delay);
        Matrix& matrix =
            (known != found.delayed.end() ? *known
                                          : found.delayed.emplace_back(Characteristic::Term{delay, Matrix(size)}))
                .matrix;
        for (std::size_t row = 0; row < size; ++row)
            matrix(row, lags_[lag].variable) += parts[size * (size + lag) + row];
    }
    return found;
}

std::vector<Complex> Lineariser::formAlong(const State& inputs,
                                           const std::vector<std::pair<std::vector<Complex>, Complex>>& directions) {
    const std::size_t size = model_.dimension();
    const State point = withLags(inputs);
    const auto parts = parts_(point);
    std::vector<Complex> sum(size);
    // The form is linear in each direction, so it is summed over their real and imaginary parts.
    for (unsigned choice = 0; choice < 1U << directions.size(); ++choice) {
        State all = point;
        Complex factor = 1;
        for (std::size_t k = 0; k < directions.size(); ++k) {
            const bool isImaginary = (choice >> k & 1U) != 0;
            std::vector<Complex> values = directions[k].first;
            for (std::size_t lag = 0; lag < lags_.size(); ++lag)
                values.push_back(values[lags_[lag].variable] *
                                 std::exp(-directions[k].second * parts[size * (size + lags_.size()) + lag]));
            for (const Complex value : values)
                all.push_back(isImaginary ? value.imag() : value.real());
            factor *= isImaginary ? Complex(0, 1) : 1;
        }
        const auto forms = (*forms_)(all).subspan((directions.size() - 2) * size);
        for (std::size_t i = 0; i < size; ++i)
            sum[i] += factor * forms[i];
    }
    return sum;
}

std::optional<double> Lineariser::firstLyapunov(const State& inputs, double frequency, const Box& usual) {
    if (lags_.empty())
        return std::nullopt;
    if (!forms_)
        forms_.emplace(formsOf(model_));
    const std::size_t size = model_.dimension();
    const Characteristic characteristic = at(inputs);
    Complex root(0, frequency);
    for (int iteration = 0; iteration < 3 && characteristic.determinantAt(root) != Complex(); ++iteration)
        root -= characteristic.determinantAt(root) * 2e-6 * frequency /
                (characteristic.determinantAt(root + 1e-6 * frequency) -
                 characteristic.determinantAt(root - 1e-6 * frequency));
    if (!(std::abs(root - Complex(0, frequency)) < 1e-4 * frequency))
        return std::nullopt;
    // Just beside the root, the inverse is the product of the two null vectors over the distance, and that is scaled
    // as the formula wants.
    const Complex offset = 1e-7 * frequency;
    const std::vector<Complex> beside = characteristic.matrixAt(root + offset);
    std::vector<Complex> right(size);
    for (std::size_t i = 0; i < size; ++i)
        right[i] = std::sin(1 + 2.3 * static_cast<double>(i));
    right = solveComplex(beside, right);
    const auto conjugateOf = [](const std::vector<Complex>& vector) {
        return mapped(vector, [](Complex part) { return std::conj(part); });
    };
    const double length = std::sqrt(dot(right, conjugateOf(right)).real());
    right = mapped(right, [&](Complex part) { return part / length; });
    const std::pair mode{right, root};
    const std::pair mirror{conjugateOf(right), -root};
    const std::pair square{solveComplex(characteristic.matrixAt(2.0 * root), formAlong(inputs, {mode, mode})),
                           2.0 * root};
    const std::pair mean{solveComplex(characteristic.matrixAt(0), formAlong(inputs, {mode, mirror})), Complex()};
    const auto project = [&](const std::vector<Complex>& vector) {
        return offset * dot(mirror.first, solveComplex(beside, vector)) / (2 * frequency);
    };
    const std::array terms{project(formAlong(inputs, {mirror, square})), 2.0 * project(formAlong(inputs, {mode, mean})),
                           project(formAlong(inputs, {mode, mode, mirror}))};
    const double coefficient = (terms[0] + terms[1] + terms[2]).real();
    const bool isClear =
        std::abs(coefficient) > 1e-4 * (std::abs(terms[0]) + std::abs(terms[1]) + std::abs(terms[2])) &&
        std::abs(coefficient) * std::pow(std::ranges::max(mapped(usual, &Range::width)), 2) > 1e-8;
    return isClear ? std::optional(coefficient) : std::nullopt;
}

} // namespace phaselab

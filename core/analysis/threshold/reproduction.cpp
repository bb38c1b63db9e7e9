#include "core/analysis/threshold/reproduction.h"

#include "core/expr/derivative.h"
#include "core/numeric/bracket.h"
#include "core/numeric/linear_algebra.h"
#include "core/numeric/spectrum.h"
#include "core/numeric/vectors.h"

#include <numeric>

namespace phaselab {
namespace {

std::vector<Node> entriesOf(const NextGeneration& next) {
    std::vector<Node> entries = next.gains;
    entries.insert(entries.end(), next.losses.begin(), next.losses.end());
    return entries;
}

/// The derivatives of some order along a direction whose first `moving` components follow the inputs.
Tape alongDirection(const NextGeneration& next, std::vector<Node> roots, std::size_t moving, int order) {
    Graph graph = next.graph;
    const std::vector<Node> inputs = graph.firstInputs(next.inputCount + moving);
    for (int done = 0; done < order; ++done)
        roots = derivativesAlong(graph, roots, std::span(inputs).last(moving));
    return compileTape(graph, roots, 2 * next.inputCount);
}

/// F V⁻¹, or nothing if V is singular.
std::optional<Matrix> generationsOf(const Matrix& gains, const Matrix& losses) {
    const std::size_t size = gains.size();
    const Matrix transposed = losses.transposed();
    Matrix product(size);
    for (std::size_t row = 0; row < size; ++row) {
        const auto solved = solve(transposed, gains.entries().subspan(row * size, size));
        if (!solved)
            return std::nullopt;
        std::ranges::copy(*solved, &product(row, 0));
    }
    return product;
}

/// Whether it is a non-singular M-matrix: no flow between compartments is negative, and every stay ends.
bool drains(const Matrix& losses) {
    for (std::size_t row = 0; row < losses.size(); ++row)
        for (std::size_t column = 0; column < losses.size(); ++column)
            if (row != column && losses(row, column) > 0)
                return false;
    const auto stays = solve(losses, State(losses.size(), 1));
    return stays && std::ranges::min(*stays) > 0;
}

double bilinear(const State& left, std::span<const double> entries, const State& right) {
    double sum = 0;
    for (std::size_t k = 0; k < entries.size(); ++k)
        sum += left[k / left.size()] * entries[k] * right[k % left.size()];
    return sum;
}

} // namespace

Reproduction::Reproduction(const NextGeneration& next)
    : infected_(next.infected), free_(next.graph, next.ratesOf(next.uninfected), next.uninfected, next.inputCount),
      matrices_(next.graph, entriesOf(next), next.inputCount),
      slopes_(alongDirection(next, entriesOf(next), next.inputCount, 1)),
      curvatures_(alongDirection(next, next.ratesOf(next.infected), next.rates.size(), 2)) {}

std::array<Matrix, 2> Reproduction::matricesAt(const State& inputs) {
    const auto entries = matrices_(inputs);
    std::array both{Matrix(infected_.size()), Matrix(infected_.size())};
    std::ranges::copy(entries.first(entries.size() / 2), both[0].entries().begin());
    std::ranges::copy(entries.last(entries.size() / 2), both[1].entries().begin());
    return both;
}

Expected<double> Reproduction::at(const State& inputs) {
    if (!std::ranges::all_of(matrices_(inputs), [](double entry) { return std::isfinite(entry); }))
        return refused(message("the rates have no derivative at the state without infection"));
    const auto [gains, losses] = matricesAt(inputs);
    if (std::ranges::min(gains.entries()) < 0)
        return refused(message("at these values some new infections are negative, so they give no threshold"));
    const auto generations = drains(losses) ? generationsOf(gains, losses) : std::nullopt;
    const std::vector<Complex> spectrum = generations ? eigenvalues(*generations) : std::vector<Complex>();
    if (spectrum.empty())
        return refused(message(
            "at these values the infected do not die out even with no new infections, so there is no threshold"));
    return spectrum.front().real();
}

double Reproduction::after(const State& inputs, const State& to) {
    const auto there = free_.follow(inputs, to);
    if (!there)
        return notANumber;
    const Matrix jacobian = free_.jacobianAt(*there);
    const bool repels =
        jacobian.size() > 0 && std::ranges::any_of(eigenvalues(jacobian), [](Complex one) { return one.real() > 0; });
    return repels ? notANumber : at(*there).value_or(notANumber);
}

std::optional<Reproduction::Mode> Reproduction::modeAt(const State& inputs) {
    const auto [gains, losses] = matricesAt(inputs);
    const Matrix generations = generationsOf(gains, losses).value();
    const std::vector<Complex> spectrum = eigenvalues(generations);
    const double radius = spectrum.front().real();
    if (radius <= 0 || (spectrum.size() > 1 && std::abs(spectrum[1] - radius) < 1e-9 * radius))
        return std::nullopt;
    const auto vectorOf = [&](const Matrix& matrix) {
        return mapped(eigenvector(matrix, radius), [](Complex one) { return one.real(); });
    };
    Mode mode{radius, vectorOf(generations.transposed()), solve(losses, vectorOf(generations)).value()};
    const double largest = std::ranges::max(mode.right);
    const double overlap = dot(mode.left, mode.right);
    for (std::size_t k = 0; k < infected_.size(); ++k) {
        mode.right[k] /= largest;
        mode.left[k] *= largest / overlap;
    }
    return mode;
}

double Reproduction::slopeOf(const Mode& mode, const State& inputs, std::size_t parameter) {
    State change(inputs.size());
    change[parameter] = 1;
    State extended = inputs;
    std::ranges::copy(free_.tangentAt(inputs, change), std::back_inserter(extended));
    const auto slopes = slopes_(extended);
    return bilinear(mode.left, slopes.first(slopes.size() / 2), mode.right) -
           mode.radius * bilinear(mode.left, slopes.last(slopes.size() / 2), mode.right);
}

double Reproduction::elasticity(const State& inputs, std::size_t parameter) {
    const auto mode = modeAt(inputs);
    if (!mode)
        return notANumber;
    const double losses = bilinear(mode->left, matricesAt(inputs)[1].entries(), mode->right);
    const double value = inputs[parameter] * slopeOf(*mode, inputs, parameter) / (losses * mode->radius);
    // What is left where a parameter cancels out.
    return std::abs(value) < 1e-13 ? 0 : value;
}

double Reproduction::curvatureOf(const Mode& mode, State inputs, const State& direction) {
    inputs.insert(inputs.end(), direction.begin(), direction.end());
    return std::inner_product(mode.left.begin(), mode.left.end(), curvatures_(inputs).begin(), 0.0);
}

std::optional<Onset> Reproduction::onsetAlong(const State& inputs, std::size_t parameter) {
    constexpr int mostTrials = 80;
    State to = inputs;
    const auto excess = [&](double value) {
        to[parameter] = value;
        return after(inputs, to) - 1;
    };
    const double first = excess(inputs[parameter]);
    double near = inputs[parameter];
    double factor = (first < 0) == (elasticity(inputs, parameter) > 0) ? 2 : 0.5;
    bool crosses = first == 0;
    for (int trial = 0; trial < mostTrials && !crosses; ++trial) {
        // A fraction cannot pass 1, so the steps shrink where R₀ ends.
        if (const double there = excess(near * factor); std::isnan(there))
            factor = std::sqrt(factor);
        else if (crosses = there * first <= 0; !crosses)
            near *= factor;
    }
    const double root = crosses ? rootIn(Range{near, near}.including(near * factor), excess) : notANumber;
    const auto critical = crosses && std::abs(excess(root)) < 1e-9 ? free_.follow(inputs, to) : std::nullopt;
    const auto mode = critical ? modeAt(*critical) : std::nullopt;
    if (!mode)
        return std::nullopt;
    State ofInfected(inputs.size());
    for (std::size_t k = 0; k < infected_.size(); ++k)
        ofInfected[infected_[k]] = mode->right[k];
    Onset onset{root, curvatureOf(*mode, *critical, free_.tangentAt(*critical, ofInfected)),
                slopeOf(*mode, *critical, parameter)};
    // A share of the population is a natural step, in which the rates change by their own size.
    double largest = 0;
    for (const double one : std::span(*critical).first(free_.jacobianAt(*critical).size() + infected_.size()))
        largest = std::max(largest, one);
    const double rate = bilinear(mode->left, matricesAt(*critical)[1].entries(), mode->right);
    const double noise =
        1e-10 * (std::abs(curvatureOf(*mode, *critical, ofInfected)) + (largest > 0 ? rate / largest : 0));
    if (std::abs(onset.a) > noise && onset.b != 0)
        onset.direction = onset.a < 0 ? Onset::Direction::Forward : Onset::Direction::Backward;
    return onset;
}

State Reproduction::weightsAt(const State& inputs) {
    auto [gains, losses] = matricesAt(inputs);
    std::ranges::transform(losses.entries(), gains.entries(), losses.entries().begin(), std::minus());
    return solve(losses.transposed(), State(infected_.size(), 1)).value_or(State(infected_.size()));
}

} // namespace phaselab

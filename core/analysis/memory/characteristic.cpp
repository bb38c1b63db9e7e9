#include "core/analysis/memory/characteristic.h"

#include "core/numeric/linear_algebra.h"

#include <numbers>
#include <numeric>

namespace phaselab {
namespace {

using std::numbers::pi;

double longestOf(const std::vector<Characteristic::Term>& delayed) {
    return delayed.empty() ? 0 : std::ranges::max_element(delayed, {}, &Characteristic::Term::delay)->delay;
}

/// The derivative on the past at Chebyshev's points, and at the present the equation itself.
Matrix generatorOf(const Characteristic& characteristic, std::size_t degree) {
    const std::size_t size = characteristic.present.size();
    State nodes(degree + 1);
    State weights(degree + 1);
    for (std::size_t j = 0; j <= degree; ++j) {
        nodes[j] = longestOf(characteristic.delayed) *
                   (std::cos(pi * static_cast<double>(j) / static_cast<double>(degree)) - 1) / 2;
        weights[j] = (j % 2 == 0 ? 1 : -1) * (j % degree == 0 ? 0.5 : 1);
    }
    Matrix generator(size * (degree + 1));
    for (std::size_t row = size; row < generator.size(); ++row)
        for (std::size_t j = 0; j <= degree; ++j)
            if (j != row / size) {
                const double entry = weights[j] / weights[row / size] / (nodes[row / size] - nodes[j]);
                generator(row, j * size + row % size) = entry;
                generator(row, row) -= entry;
            }
    std::vector terms = characteristic.delayed;
    terms.push_back({0, characteristic.present});
    for (const auto& [delay, matrix] : terms) {
        State shares(degree + 1);
        for (std::size_t j = 0; j <= degree; ++j)
            shares[j] = weights[j] / (nodes[j] + delay == 0 ? 1e-30 * nodes.back() : nodes[j] + delay);
        const double sum = std::reduce(shares.begin(), shares.end());
        for (std::size_t k = 0; k < size * generator.size(); ++k)
            generator(k % size, k / size) += shares[k / size / size] / sum * matrix(k % size, k / size % size);
    }
    return generator;
}

} // namespace

std::vector<Complex> Characteristic::matrixAt(Complex value) const {
    std::vector<Complex> entries = mapped(present.entries(), [](double entry) { return Complex(-entry); });
    for (std::size_t i = 0; i < orders.size() && value != Complex(); ++i)
        entries[i * orders.size() + i] += orders[i] == 1 ? value : std::pow(value, orders[i]);
    for (const auto& [delay, matrix] : delayed) {
        const Complex factor = std::exp(-delay * value);
        for (std::size_t k = 0; k < entries.size(); ++k)
            entries[k] -= factor * matrix.entries()[k];
    }
    return entries;
}

Complex Characteristic::determinantAt(Complex value) const {
    return determinantOf(matrixAt(value));
}

Matrix Characteristic::whole() const {
    Matrix sum = present;
    for (const Term& term : delayed)
        std::ranges::transform(sum.entries(), term.matrix.entries(), sum.entries().begin(), std::plus());
    return sum;
}

double Characteristic::bound() const {
    Matrix sizes(present.size());
    for (std::size_t k = 0; k < sizes.entries().size(); ++k) {
        sizes.entries()[k] = std::abs(present.entries()[k]);
        for (const Term& term : delayed)
            sizes.entries()[k] += std::abs(term.matrix.entries()[k]);
    }
    const std::vector<Complex> values = eigenvalues(sizes);
    return values.empty() ? notANumber : values.front().real();
}

Characteristic::Count Characteristic::count() const {
    constexpr int mostSteps = 200'000;
    const auto size = static_cast<double>(orders.size());
    // Beyond this the determinant stays within half a turn of the product of the powers.
    const double reach = 2 * bound() * std::max(1.0, size / 3);
    const double last =
        std::max(std::pow(reach, 1 / std::ranges::min(orders)), std::pow(reach, 1 / std::ranges::max(orders)));
    Complex before = determinantAt(0);
    if (!(last > 0 && last < 1e200) || before == Complex() || std::ranges::min(orders) <= 0 ||
        std::ranges::max(orders) > 1 || std::ranges::any_of(delayed, [](const Term& one) { return one.delay < 0; }))
        return {};
    const double longestStep = 0.5 / longestOf(delayed) / std::min(size, 3.0);
    Count found;
    double turned = 0;
    double leastShare = infinity;
    double at = 0;
    double step = 1e-9 * last;
    for (int steps = 0; at < last; ++steps) {
        const Complex after = determinantAt({0, at + step});
        if (steps == mostSteps || step < 1e-12 * at || step < 1e-300)
            return {std::nullopt, at};
        if (!(std::abs(after / before - 1.0) < 0.4)) {
            step /= at == 0 ? 100 : 2;
            continue;
        }
        turned += std::arg(after / before);
        if (const double share = std::abs(after / (after - before)) * step / (at + step);
            share < leastShare && step < longestStep) {
            leastShare = share;
            found.frequency = at + step;
        }
        before = after;
        at += step;
        step = std::min({2 * step, at / 2, longestStep});
    }
    const double limit = std::reduce(orders.begin(), orders.end()) * pi / 2;
    found.unstable = std::lround((limit - turned + std::remainder(std::arg(before) - limit, 2 * pi)) / pi);
    return found;
}

std::vector<Complex> Characteristic::rightmostRoots() const {
    constexpr std::size_t largestMatrix = 260;
    constexpr std::size_t mostStable = 12;
    const double longest = longestOf(delayed);
    if (longest == 0)
        return eigenvalues(whole());
    const std::size_t most = std::max<std::size_t>(largestMatrix / orders.size(), 6);
    const auto degree = static_cast<std::size_t>(std::min(22 + 0.7 * bound() * longest, static_cast<double>(most)));
    std::vector<Complex> roots;
    for (const Complex guess : eigenvalues(generatorOf(*this, degree))) {
        const double scale = std::abs(guess) + 1e-3 * std::min(bound(), 1 / longest);
        Complex root = guess;
        for (int iteration = 0; iteration < 6 && determinantAt(root) != Complex(); ++iteration)
            root -= determinantAt(root) * 2e-7 * scale /
                    (determinantAt(root + 1e-7 * scale) - determinantAt(root - 1e-7 * scale));
        if (!(std::abs(root - guess) < 1e-3 * scale) || guess.imag() < 0 ||
            (roots.size() >= mostStable && root.real() < 0))
            continue;
        roots.emplace_back(std::abs(root.real()) < 1e-10 * scale ? 0 : root.real(),
                           guess.imag() == 0 ? 0 : root.imag());
        if (guess.imag() > 0)
            roots.push_back(std::conj(roots.back()));
    }
    std::ranges::stable_sort(roots, std::greater(), [](Complex root) { return root.real(); });
    return roots;
}

Linearisation linearisationOf(const Characteristic& characteristic) {
    using enum Stability;
    const bool isFractional = characteristic.delayed.empty();
    Linearisation linear{.jacobian = characteristic.whole(), .hasMemory = true};
    if (!std::ranges::all_of(linear.jacobian.entries(), [](double entry) { return std::isfinite(entry); }))
        return {.hasMemory = true};
    linear.eigenvalues = characteristic.rightmostRoots();
    const auto count = characteristic.count().unstable;
    const auto located = std::ranges::count_if(linear.eigenvalues, [](Complex root) { return root.real() > 0; });
    const bool touches = std::ranges::any_of(linear.eigenvalues, [&](Complex root) {
        return isFractional ? std::abs(root) < 1e-9 * characteristic.bound() : root.real() == 0;
    });
    linear.stability = count.value_or(0) > 0 || (!isFractional && located > 0) ? Unstable
                       : count == 0 && !touches                                ? Stable
                                                                               : Undecided;
    linear.type = linear.stability == Stable     ? EquilibriumType::Sink
                  : linear.stability == Unstable ? EquilibriumType::UnstablePoint
                                                 : EquilibriumType::NonHyperbolic;
    const bool hasOneOrder = std::ranges::min(characteristic.orders) == std::ranges::max(characteristic.orders);
    linear.reason =
        linear.stability == Undecided
            ? message("A characteristic root is on the imaginary axis, or the roots could not be counted.")
        : isFractional && hasOneOrder
            ? (linear.stability == Stable
                   ? message(
                         "Every eigenvalue lies outside Matignon’s sector, so nearby orbits approach, as a power of t.")
                   : message("An eigenvalue lies inside Matignon’s sector, so most nearby orbits move away."))
        : linear.stability == Stable
            ? message("By the argument principle, no characteristic root has a positive real part.")
        : count ? message("Characteristic roots with a positive real part, by the argument principle: %1.",
                          static_cast<std::size_t>(*count))
                : message("A characteristic root has a positive real part.");
    return linear;
}

} // namespace phaselab

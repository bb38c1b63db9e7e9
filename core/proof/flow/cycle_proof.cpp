#include "core/proof/flow/cycle_proof.h"

#include "core/numeric/inertia.h"
#include "core/numeric/interval_box.h"
#include "core/numeric/interval_solve.h"
#include "core/numeric/linear_algebra.h"

namespace phaselab {
namespace {

constexpr double workOnCycle = 2.5e6;

/// Where the orbit is neither fastest nor slow, across the variable that moves most there.
ReturnGuess firstGuessOf(EnclosedFlow& flow, const CycleChart& chart, const Cycle& cycle) {
    constexpr int trials = 64;
    std::multimap<double, ReturnGuess> bySpeed;
    for (int k = 0; k < trials; ++k) {
        const State point = chart.pointOf(cycle.at(static_cast<double>(k) / trials));
        if (!std::ranges::all_of(point, [](double value) { return std::isfinite(value); }))
            continue;
        const State speeds = mapped(flow.ratesOn(pointBox(point)), &Interval::magnitude);
        const auto fastest = std::ranges::max_element(speeds);
        bySpeed.insert({*fastest, {point, static_cast<std::size_t>(fastest - speeds.begin()), cycle.period()}});
    }
    return bySpeed.empty() ? ReturnGuess() : std::next(bySpeed.begin(), std::ssize(bySpeed) * 3 / 4)->second;
}

/// How many eigenvalues lie outside the unit circle, if none can lie on it. By Stein's theorem they are as many as the
/// negative ones of any P for which P − AᵀPA is positive.
std::optional<std::size_t> countOutsideCircle(const IntervalMatrix& slopes) {
    const std::size_t size = slopes.size();
    Matrix above(slopes, [](Interval entry) { return entry.middle(); });
    for (std::size_t i = 0; i < size; ++i)
        above(i, i) += 1;
    Matrix cayley(preconditioner(above), [](double entry) { return -2 * entry; });
    for (std::size_t i = 0; i < size; ++i)
        cayley(i, i) += 1;
    const auto form = lyapunovForm(cayley);
    if (!form)
        return std::nullopt;
    IntervalMatrix exact(size);
    for (std::size_t k = 0; k < size * size; ++k)
        exact.entries()[k] = Interval((*form)(std::min(k / size, k % size), std::max(k / size, k % size)));
    IntervalMatrix fall = productOf(slopes.transposed(), productOf(exact, slopes));
    std::ranges::transform(exact.entries(), fall.entries(), fall.entries().begin(), std::minus());
    const auto signs = symmetricInertia(exact);
    return signs && symmetricInertia(fall) == Inertia{0, size} ? std::optional(signs->negative) : std::nullopt;
}

std::optional<CycleProof> proofFrom(const CycleChart& chart, const ReturnGuess& guess, const ReturnEnclosure& found) {
    const auto outside = countOutsideCircle(found.slopes);
    if (!outside || !found.isFirst)
        return std::nullopt;
    CycleProof proof{chart.statesIn(guess.piece()),
                     guess.fixed,
                     Interval(guess.period) + found.correction[guess.fixed],
                     chart.isBackward ? found.slopes.size() - *outside : *outside,
                     std::nullopt,
                     guess};
    // A return map of the plane keeps the order of its points.
    if (const Interval slope = intersection(found.slopes(0, 0), {0, infinity}); found.slopes.size() == 1)
        proof.multiplier = chart.isBackward ? Interval(1) / slope : slope;
    return proof;
}

} // namespace

std::optional<CycleProof> proveCycle(const Flow& flow, const Cycle& cycle, const std::stop_token& stop) {
    if (flow.dimension() > mostVariablesForCycleProofs)
        return std::nullopt;
    const CycleChart chart(cycle);
    EnclosedFlow enclosed(chart.flowOf(flow), workOnCycle, stop);
    ReturnGuess guess = firstGuessOf(enclosed, chart, cycle);
    for (int round = 0; round < 7 && !guess.point.empty() && std::abs(guess.period / cycle.period() - 1) < 1e-2;
         ++round) {
        const auto found = encloseReturn(enclosed, guess);
        if (!found)
            return std::nullopt;
        IntervalBox room = guess.offsets();
        room[guess.fixed] = {-guess.timeReach, guess.timeReach};
        if (liesWithin(found->correction, room))
            return proofFrom(chart, guess, *found);
        guess.reach = 1e-11;
        for (std::size_t i = 0; i < room.size(); ++i) {
            const Interval step = found->correction[i];
            (i == guess.fixed ? guess.period : guess.point[i]) += step.middle();
            guess.reach = std::max(guess.reach, i == guess.fixed ? 0 : 4 * step.width());
        }
        guess.timeReach = std::max(4 * found->correction[guess.fixed].width(), guess.reach * guess.period);
    }
    return std::nullopt;
}

} // namespace phaselab

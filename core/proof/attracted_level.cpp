#include "core/proof/attracted_level.h"

#include "core/analysis/equilibria/equations.h"
#include "core/base/number_text.h"

#include <random>

namespace phaselab {
namespace {

/// By sampling, ever nearer to the lowest obstacle so far: about the highest level that could do.
double estimate(RangeProver& prover, const LevelSearch& search) {
    constexpr int samples = 6000;
    ExactGraph& exact = prover.exact;
    Evaluator<double> evaluate(exact.graph, std::array{search.function, search.fall.value_or(Graph::one)},
                               exact.inputCount());
    const Box box = boxOf(prover.region);
    const State centre = middleOf(exact.enclose(search.anchor.point));
    State state = middleOf(exact.withUnknowns(enclosureOf(prover.region)));
    State lowest = centre;
    std::minstd_rand random;
    double least = infinity;
    for (int sample = 0; sample < samples; ++sample) {
        const double reach = std::ldexp(1, -(sample / 2 % 8));
        for (std::size_t i = 0; i < box.size(); ++i)
            state[i] = std::lerp((sample % 3 == 0 ? centre : lowest)[i],
                                 box[i].at(static_cast<double>(random()) / std::minstd_rand::max()), reach);
        const bool onExit = sample % 2 == 0 && !search.exits.empty();
        if (const Face face = onExit ? search.exits[random() % search.exits.size()] : Face(); onExit)
            state[face.variable] = nearestDouble(face.valueIn(prover.region));
        if (const auto values = evaluate(state); (onExit || values[1] < 0) && values[0] < least) {
            least = values[0];
            lowest.assign(state.begin(), state.begin() + std::ssize(box));
        }
    }
    return least;
}

} // namespace

std::optional<double> attractedLevel(RangeProver prover, const LevelSearch& search) {
    using enum Strictness;
    ExactGraph& exact = prover.exact;
    const Interval base = exact.enclose(exact.at(search.function, search.anchor.point));
    Evaluator<Interval> enclose(exact.graph, {&search.function, 1}, exact.inputCount());
    double ceiling = infinity;
    for (const IntervalBox& other : search.others)
        ceiling = std::min(ceiling, enclose(exact.withUnknowns(other))[0].low);
    const double rise = std::min(estimate(prover, search), ceiling) - base.middle();
    for (const double share : std::isfinite(rise) && rise > 0 ? std::vector{0.98, 0.7, 0.2} : std::vector<double>()) {
        const double level = simplestBetween(base.middle() + 0.9 * share * rise, base.middle() + share * rise);
        const Node excess = exact.graph.subtract(search.function, exact.graph.constant(decimalOf(level)));
        std::size_t purse = 0;
        RangeProver trial = prover.withShare(purse, 3);
        const auto staysOff = [&](Face face) {
            return static_cast<bool>(trial.within(face.of(trial.region)).positive(excess, Strict));
        };
        if (const Interval height = Interval::enclosing(decimalOf(level));
            height.low > base.high && height.high < ceiling && std::ranges::all_of(search.exits, staysOff) &&
            (!search.fall ||
             trial.prove({.function = *search.fall, .strictness = Strict, .inside = excess}, search.anchor)))
            return level;
    }
    return std::nullopt;
}

} // namespace phaselab

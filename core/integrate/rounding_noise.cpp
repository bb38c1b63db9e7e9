#include "core/integrate/rounding_noise.h"

#include "core/integrate/step_control.h"

namespace phaselab {

State RoundingNoise::errors(double time, const State& state, std::span<const double> fixed,
                            std::span<const double> memories) {
    constexpr int longestChain = 8;
    const auto blurred = [](double value) { return Interval(value) * Interval(1 - epsilon, 1 + epsilon); };
    IntervalBox box;
    std::ranges::transform(state, std::back_inserter(box), blurred);
    box.push_back(blurred(time));
    for (const double value : fixed)
        box.emplace_back(value);
    State errors(state.size());
    // A noisy variable passes its noise on to those that it drives.
    for (int link = 0, found = 1; link < longestChain && found > 0; ++link) {
        found = 0;
        const auto rates = rates_(box);
        for (std::size_t i = 0; i < state.size(); ++i) {
            const double error = 2 * rates[i].width() * memories[i];
            // Steps that the time can hardly resolve are those into a pole, which must not be forgiven.
            if (errors[i] == 0 && rates[i].isBounded() && error > tolerance_ * std::abs(state[i]) / 100 &&
                memories[i] > 1000 * step_control::smallest(time)) {
                errors[i] = error;
                box[i] = widened(box[i], error / 4);
                ++found;
            }
        }
    }
    return errors;
}

} // namespace phaselab

#include "core/integrate/iteration.h"

namespace phaselab {
namespace {

Ending iterateInto(Trajectory& orbit, Evaluator<double>& next, const InitialValue& start,
                   const IntegrationOptions& options, const std::stop_token& stop) {
    State state = start.state;
    orbit.append(start.from, state);
    for (std::size_t done = 0; start.from + static_cast<double>(done + 1) <= start.to + 1e-9; ++done) {
        if (stop.stop_requested())
            return Ending::Cancelled;
        if (++orbit.steps > options.mostSteps)
            return Ending::OutOfSteps;
        const double time = start.from + static_cast<double>(done);
        next.input(state.size()) = time;
        const auto values = next(state);
        if (!std::ranges::all_of(values, [](double value) { return std::isfinite(value); })) {
            const bool isLarge = std::ranges::any_of(state, [](double value) { return std::abs(value) > 100; });
            return isLarge && std::ranges::any_of(values, [](double value) { return std::isinf(value); })
                       ? Ending::Overflow
                       : Ending::Undefined;
        }
        state.assign(values.begin(), values.end());
        orbit.append(time + 1, state);
        if (options.bounds && !contains(*options.bounds, state))
            return Ending::LeftBounds;
    }
    return Ending::Finished;
}

} // namespace

std::vector<Trajectory> iterate(const System& map, std::span<const InitialValue> starts,
                                const IntegrationOptions& options, const std::stop_token& stop) {
    Evaluator<double> next(map.tapeOf(map.next));
    return mapped(starts, [&](const InitialValue& start) {
        Trajectory orbit(map.dimension(), options.keep);
        orbit.ending = iterateInto(orbit, next, start, options, stop);
        orbit.trim();
        return orbit;
    });
}

} // namespace phaselab

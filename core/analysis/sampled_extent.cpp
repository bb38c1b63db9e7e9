#include "core/analysis/sampled_extent.h"

#include "core/base/number_text.h"
#include "core/dynamics/evolution.h"

namespace phaselab {

Extent chooseSampledExtent(const Model& model, const ParameterValues& values, const Census& census,
                           const std::stop_token& stop) {
    const double delay = model.is<Delayed>() ? DelayIntegrator(model, values).longestDelay() : 0;
    Extent extent{.duration =
                      model.duration.value_or(spanAbout(std::max(15 * delay, census.units.settlingTime() / 2)).high)};
    std::vector<State> held;
    State sample = mapped(census.units.sizes, [](double size) { return rounded(0.4 * size, 1); });
    for (const Equilibrium& one : census.isolated)
        if (isMeaningful(one.state, census.populations)) {
            held.push_back(mapped(one.state, [](double value) { return 1.5 * value; }));
            if (std::ranges::min(one.state) > 0)
                sample = mapped(one.state, [](double value) { return rounded(0.6 * value, 2); });
        }
    std::vector<State> starts = startsOf(model);
    if (starts.empty())
        starts = extent.samples = {sample};
    std::ranges::copy(starts, std::back_inserter(held));
    const Box rough = boxAround(held, census.populations);
    std::vector<InitialValue> legs;
    for (std::size_t k = 0; k < (model.isRandom() ? 8 : std::min<std::size_t>(starts.size(), 8)); ++k)
        legs.push_back({starts[k % starts.size()], model.firstTime, model.firstTime + std::abs(extent.duration)});
    for (const Trajectory& orbit :
         Evolution(model, values).orbits(legs, {.relativeTolerance = 1e-5, .mostSteps = 10'000}, stop))
        if (orbit.couldGoOn() &&
            (model.isRandom() ||
             contains(mapped(rough, [](Range side) { return side.padded(100); }), orbit.endState())))
            for (std::size_t node = 0; node < orbit.size(); node += orbit.size() / 1000 + 1)
                held.push_back(orbit.state(node));
    extent.box = boxAround(held, census.populations);
    for (std::size_t i = 0; i < model.dimension(); ++i)
        extent.box[i] = model.variables[i].range.value_or(extent.box[i]);
    return extent;
}

} // namespace phaselab

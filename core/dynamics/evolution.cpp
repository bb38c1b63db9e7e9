#include "core/dynamics/evolution.h"

#include "core/base/parallel.h"
#include "core/integrate/fractional_stepper.h"

namespace phaselab {

Evolution::Evolution(const Model& model, const ParameterValues& values) : system_(bindParameters(model, values)) {
    if (model.is<Delayed>())
        delayed_.emplace(model, values);
    else if (model.is<Fractional>())
        orders_ = ordersOf(model, values);
    else if (model.isRandom())
        random_.emplace(model, values);
}

std::vector<Trajectory> Evolution::orbits(std::span<const InitialValue> starts, const IntegrationOptions& options,
                                          const std::stop_token& stop) const {
    if (!delayed_ && !random_ && orders_.empty())
        return system_.next.empty() ? integrate(system_, starts, options, stop)
                                    : iterate(system_, starts, options, stop);
    std::vector orbits(starts.size(), Trajectory(system_.dimension(), options.keep));
    forEachInParallel(starts.size(), [&](std::size_t k) {
        orbits[k] = delayed_  ? delayed_->orbit(starts[k], options, stop)
                    : random_ ? random_->orbit(starts[k], options.firstRun + k, options, stop)
                              : integrateFractional(system_, orders_, starts[k], options, stop);
        if (delayed_ && options.keep == Keep::Ends) {
            const Trajectory whole = std::exchange(orbits[k], Trajectory(system_.dimension(), options.keep));
            for (const std::size_t node : {std::size_t{0}, whole.size() - 1})
                orbits[k].append(whole.time(node), whole.state(node));
            orbits[k].ending = whole.ending;
            orbits[k].steps = whole.steps;
        }
        orbits[k].trim();
    });
    return orbits;
}

} // namespace phaselab

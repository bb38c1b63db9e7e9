#include "core/integrate/integrate.h"

#include "core/base/parallel.h"
#include "core/integrate/event_watch.h"
#include "core/integrate/fixed_step.h"
#include "core/integrate/lane_stepper.h"
#include "core/integrate/stiff_stepper.h"
#include "core/numeric/lanes.h"

namespace phaselab {
namespace {

using Legs = std::vector<Leg*>;

Legs handedOver(const Legs& legs, Handover next) {
    Legs chosen;
    std::ranges::copy_if(legs, std::back_inserter(chosen), [&](const Leg* leg) { return leg->handover == next; });
    return chosen;
}

void encode(Leg& leg, const std::vector<Encoding>& encodings) {
    for (std::size_t i = 0; i < encodings.size(); ++i)
        if (encodings[i] != Encoding::Plain) {
            leg.state[i] = std::log(std::abs(leg.state[i]));
            leg.rules[i] = SignRule::Free;
        }
    leg.trajectory.encodeFromHere(encodings);
}

void advanceAutomatically(const Course& plain, const Populations& populations, const Legs& legs) {
    for (Leg* leg : legs) {
        leg->rules = populations.rules;
        dropBrokenRules(*leg);
    }
    advanceInLanes(plain, legs);
    // An event could send a logarithm to zero or below.
    if (plain.watch != nullptr)
        return advanceStiffly(plain, handedOver(legs, Handover::ToStiff));

    std::map<std::vector<Encoding>, Legs> unfinished;
    for (Leg* leg : legs)
        if (leg->handover != Handover::Done)
            unfinished[logEncodings(populations, leg->state)].push_back(leg);
    for (const auto& [encodings, group] : unfinished) {
        const System system = encodedSystem(populations, encodings);
        const Course course{system, encodings, plain.options, plain.stop};
        for (Leg* leg : group)
            encode(*leg, encodings);
        advanceInLanes(course, handedOver(group, Handover::ToLogarithms));
        advanceStiffly(course, handedOver(group, Handover::ToStiff));
    }
}

/// Fills one trajectory for each initial value. The populations are needed by Method::Auto alone.
void integrateBatch(const System& system, const std::optional<Populations>& populations,
                    std::span<const InitialValue> initialValues, const IntegrationOptions& options,
                    const std::stop_token& stop, std::span<Trajectory> trajectories) {
    const std::size_t dimension = system.dimension();
    std::optional<EventWatch> watch;
    if (!system.events.empty())
        watch.emplace(system);
    std::vector<Leg> owned;
    owned.reserve(initialValues.size());
    Legs legs;
    for (const auto& [state, from, to] : initialValues)
        legs.push_back(&owned.emplace_back(
            Leg{Trajectory(dimension, options.keep), state, from, to, std::vector(dimension, SignRule::Free)}));

    const std::vector encodings(dimension, Encoding::Plain);
    const Course course{system, encodings, options, stop, watch ? &*watch : nullptr};
    for (Leg& leg : watch ? std::span(owned) : std::span<Leg>())
        watch->begin(leg);
    if (hasFixedStep(options.method))
        advanceWithFixedStep(course, legs);
    else if (options.method == Method::Stiff)
        advanceStiffly(course, legs);
    else if (options.method == Method::Dopri5)
        advanceInLanes(course, legs);
    else
        advanceAutomatically(course, *populations, legs);

    std::ranges::transform(owned, trajectories.begin(), [](Leg& leg) {
        leg.trajectory.trim();
        return std::move(leg.trajectory);
    });
}

/// A batch must repay starting a thread and keep the lanes full, yet there should be enough to share out evenly.
std::size_t batchCount(const System& system, std::size_t orbits) {
    constexpr std::size_t leastOperations = 400;
    constexpr std::size_t mostOrbits = 32 * laneCount;
    const std::size_t worthSharing = std::min(orbits, orbits * system.graph.size() / leastOperations);
    const std::size_t cores = worthSharing > 1 ? coreCount() : 1;
    const std::size_t rounds = (orbits + cores * mostOrbits - 1) / (cores * mostOrbits);
    return std::max<std::size_t>(std::min(rounds * cores, worthSharing), 1);
}

} // namespace

std::vector<Trajectory> integrate(const System& system, std::span<const InitialValue> initialValues,
                                  const IntegrationOptions& asked, const std::stop_token& stop) {
    IntegrationOptions options = asked;
    if (!system.events.empty())
        options.keep = std::min(options.keep, Keep::LastStep);
    const auto populations = options.method == Method::Auto ? std::optional(findPopulations(system)) : std::nullopt;
    const std::size_t count = initialValues.size();
    std::vector trajectories(count, Trajectory(system.dimension(), options.keep));
    const std::size_t batches = batchCount(system, count);
    forEachInParallel(batches, [&](std::size_t batch) {
        const std::size_t first = batch * count / batches;
        const std::size_t size = (batch + 1) * count / batches - first;
        integrateBatch(system, populations, initialValues.subspan(first, size), options, stop,
                       std::span(trajectories).subspan(first, size));
    });
    return trajectories;
}

Trajectory integrate(const System& system, const InitialValue& initialValue, const IntegrationOptions& options,
                     const std::stop_token& stop) {
    return std::move(integrate(system, {&initialValue, 1}, options, stop).front());
}

} // namespace phaselab

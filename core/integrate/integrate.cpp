#include "core/integrate/integrate.h"

#include "core/integrate/event_watch.h"
#include "core/integrate/fixed_step.h"
#include "core/integrate/lane_stepper.h"
#include "core/integrate/stiff_stepper.h"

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

void advanceAutomatically(const Course& plain, const Legs& legs) {
    const Populations populations = findPopulations(plain.system);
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

} // namespace

std::vector<Trajectory> integrate(const System& system, std::span<const InitialValue> initialValues,
                                  const IntegrationOptions& asked, const std::stop_token& stop) {
    const std::size_t dimension = system.dimension();
    std::optional<EventWatch> watch;
    IntegrationOptions options = asked;
    if (!system.events.empty()) {
        watch.emplace(system);
        options.keep = std::min(options.keep, Keep::LastStep);
    }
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
        advanceAutomatically(course, legs);

    std::vector<Trajectory> trajectories;
    trajectories.reserve(owned.size());
    for (Leg& leg : owned)
        trajectories.push_back(std::move(leg.trajectory));
    return trajectories;
}

Trajectory integrate(const System& system, const InitialValue& initialValue, const IntegrationOptions& options,
                     const std::stop_token& stop) {
    return std::move(integrate(system, {&initialValue, 1}, options, stop).front());
}

} // namespace phaselab

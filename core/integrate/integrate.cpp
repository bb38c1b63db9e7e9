#include "core/integrate/integrate.h"

#include "core/base/parallel.h"
#include "core/expr/cancellation.h"
#include "core/integrate/event_watch.h"
#include "core/integrate/fixed_step.h"
#include "core/integrate/follower.h"
#include "core/integrate/lane_stepper.h"
#include "core/integrate/switches.h"
#include "core/numeric/lanes.h"

namespace phaselab {
namespace {

using Legs = std::vector<Leg*>;

void encode(Leg& leg, const std::vector<Encoding>& encodings) {
    for (std::size_t i = 0; i < encodings.size(); ++i)
        if (encodings[i] != Encoding::Plain)
            leg.state[i] = std::log(std::abs(leg.state[i]));
    leg.encodings = encodings;
    leg.trajectory.encodeFromHere(encodings);
}

/// Takes the legs as far as lanes can. Variables that keep their sign become logarithms once one of them is tiny, or
/// the orbit is stiff.
void advanceSmoothly(const Course& plain, const std::optional<Populations>& populations, const Legs& legs) {
    advanceInLanes(plain, legs);
    if (!populations || plain.watch != nullptr)
        return;
    std::map<std::vector<Encoding>, Legs> groups;
    for (Leg* leg : legs) {
        if (leg->handover == Handover::ToLogarithms || leg->handover == Handover::ToStiff)
            encode(*leg, logEncodings(*populations, leg->state));
        if (leg->handover == Handover::ToLogarithms)
            groups[leg->encodings].push_back(leg);
    }
    for (const auto& [encodings, group] : groups) {
        const System system = encodedSystem(*populations, encodings);
        advanceInLanes({system, encodings, plain.options, plain.stop}, group);
    }
}

/// What is found out once for all the orbits of a system.
struct Survey {
    std::optional<Populations> populations;
    bool hasSwitches = false;
};

/// Fills one trajectory for each initial value.
void integrateBatch(const System& system, const Survey& survey, std::span<const InitialValue> initialValues,
                    const IntegrationOptions& options, const std::stop_token& stop,
                    std::span<Trajectory> trajectories) {
    std::optional<EventWatch> watch;
    if (!system.events.empty())
        watch.emplace(system);
    std::vector<Leg> owned;
    owned.reserve(initialValues.size());
    Legs legs;
    for (const InitialValue& start : initialValues) {
        Leg& leg = owned.emplace_back(start, options.keep);
        legs.push_back(&leg);
        if (watch)
            watch->begin(leg);
        if (survey.populations)
            leg.rules = survey.populations->rules;
        dropBrokenRules(leg);
        leg.handover = options.method == Method::Stiff ? Handover::ToStiff : Handover::ToFollower;
    }

    const std::vector encodings(system.dimension(), Encoding::Plain);
    const Course course{system, encodings, options, stop, watch ? &*watch : nullptr};
    if (hasFixedStep(options.method)) {
        advanceWithFixedStep(course, legs);
    } else {
        if (options.method != Method::Stiff && !survey.hasSwitches)
            advanceSmoothly(course, survey.populations, legs);
        std::erase_if(legs, [](const Leg* leg) { return leg->handover == Handover::Done; });
        followOneByOne(course, legs);
    }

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

std::vector<Trajectory> integrate(const System& typed, std::span<const InitialValue> initialValues,
                                  const IntegrationOptions& asked, const std::stop_token& stop) {
    std::optional<System> rewritten;
    if (followsPopulations(asked) && mayCancel(typed.graph)) {
        rewritten = typed;
        rewritten->rates = withoutCancellation(rewritten->graph, typed.rates);
    }
    const System& system = rewritten ? *rewritten : typed;
    IntegrationOptions options = asked;
    if (!system.events.empty())
        options.keep = std::min(options.keep, Keep::LastStep);
    const Survey survey{followsPopulations(options) ? std::optional(findPopulations(system)) : std::nullopt,
                        hasSwitches(system)};
    const std::size_t count = initialValues.size();
    std::vector trajectories(count, Trajectory(system.dimension(), options.keep));
    const std::size_t batches = batchCount(system, count);
    forEachInParallel(batches, [&](std::size_t batch) {
        const std::size_t first = batch * count / batches;
        const std::size_t size = (batch + 1) * count / batches - first;
        integrateBatch(system, survey, initialValues.subspan(first, size), options, stop,
                       std::span(trajectories).subspan(first, size));
    });
    return trajectories;
}

Trajectory integrate(const System& system, const InitialValue& initialValue, const IntegrationOptions& options,
                     const std::stop_token& stop) {
    return std::move(integrate(system, {&initialValue, 1}, options, stop).front());
}

} // namespace phaselab

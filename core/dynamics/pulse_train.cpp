#include "core/dynamics/pulse_train.h"

#include "core/integrate/integrate.h"

namespace phaselab {
namespace {

class Pulse {
public:
    Pulse(const System& system, const Event& event)
        : jumps_(event.jumps), clock_(system.tapeOf(std::array{*event.period, *event.margin})),
          values_(system.tapeOf(mapped(event.jumps, &Event::Jump::value))) {}

    /// The first time after the start of that leg.
    double nextAfter(const InitialValue& leg) {
        constexpr double slack = 1e-9;
        clock_.input(leg.state.size()) = leg.from;
        const auto now = clock_(leg.state);
        const double turns = now[1] + 0.5;
        return leg.from + now[0] * (turns < slack ? turns + 1 : turns);
    }

    void give(State& state, double time) {
        values_.input(state.size()) = time;
        const auto after = values_(state);
        for (std::size_t k = 0; k < jumps_.size(); ++k)
            state[jumps_[k].variable] = after[k];
    }

private:
    std::vector<Event::Jump> jumps_;
    Evaluator<double> clock_;
    Evaluator<double> values_;
};

} // namespace

std::vector<State> endsThroughPulses(const System& system, std::vector<InitialValue> orbits,
                                     const IntegrationOptions& options, const std::stop_token& stop,
                                     std::size_t* tally) {
    constexpr std::size_t callInSteps = 150;
    const System smooth{{system.graph, system.rates}};
    std::vector<Pulse> pulses = mapped(system.events, [&](const Event& event) { return Pulse(system, event); });
    for (;;) {
        std::vector<std::size_t> places;
        std::vector<InitialValue> legs;
        for (std::size_t k = 0; k < orbits.size(); ++k)
            if (orbits[k].to - orbits[k].from > 1e-12 * orbits[k].to) {
                InitialValue& leg = legs.emplace_back(orbits[k]);
                for (Pulse& pulse : pulses)
                    leg.to = std::min(leg.to, pulse.nextAfter(leg));
                places.push_back(k);
            }
        if (legs.empty())
            return mapped(orbits, &InitialValue::state);
        const std::vector<Trajectory> followed = integrate(smooth, legs, options, stop);
        if (tally != nullptr)
            *tally += callInSteps + std::ranges::max_element(followed, {}, &Trajectory::steps)->steps;
        for (std::size_t k = 0; k < legs.size(); ++k) {
            InitialValue& orbit = orbits[places[k]];
            orbit = {followed[k].endState(), legs[k].to, orbit.to};
            for (Pulse& pulse : pulses)
                if (pulse.nextAfter(legs[k]) <= legs[k].to * (1 + 1e-12))
                    pulse.give(orbit.state, legs[k].to);
            if (followed[k].ending != Ending::Finished || !(legs[k].to > legs[k].from))
                orbit = {State(orbit.state.size(), notANumber), 0, 0};
        }
    }
}

} // namespace phaselab

#include "core/dynamics/capabilities.h"

#include "core/base/overloaded.h"
#include "core/dynamics/forcing.h"
#include "core/integrate/switches.h"

namespace phaselab {
namespace {

using Lack = std::optional<Message>;

constexpr auto lacksRates = [](const Iterated&) -> Lack {
    return message("the model is an iterated map, and this needs differential equations");
};

Lack forcedLack() {
    return message("the equations contain t, so the field changes with time, and this needs one that does not");
}

/// None of these has a rate that the present state alone gives.
const Overloaded lacksField{
    [](const Delayed&) -> Lack {
        return message("the model has a delay, and this needs rates that depend on the present alone");
    },
    [](const Fractional&) -> Lack {
        return message("the model has a fractional order, and this needs rates that depend on the present alone");
    },
    [](const Diffusion&) -> Lack { return message("the model has noise, and this needs one without"); },
    [](const Jumps&) -> Lack {
        return message("the model makes random jumps, and this needs its differential equations");
    }};

// Every kind is named for every capability, with no default, so that a new kind inherits none by mistake.

Lack lackOf(const Model& model, const Evolution* /*capability*/) {
    return std::visit(Overloaded{[](const Autonomous&) { return Lack(); }, [](const Forced&) { return Lack(); },
                                 [](const Hybrid&) { return Lack(); }, [](const Iterated&) { return Lack(); },
                                 [](const Delayed&) { return Lack(); }, [](const Fractional&) { return Lack(); },
                                 [](const Diffusion&) { return Lack(); }, [](const Jumps&) { return Lack(); }},
                      model.law);
}

Lack lackOf(const Model& model, const System* /*capability*/) {
    return std::visit(Overloaded{[](const Autonomous&) { return Lack(); }, [](const Forced&) { return Lack(); },
                                 [](const Hybrid&) { return Lack(); }, lacksRates, lacksField},
                      model.law);
}

Lack lackOf(const Model& model, const StepMap* /*capability*/) {
    const auto unlessRatesJump = [&]() -> Lack {
        if (std::ranges::any_of(withModes(bindParameters(model, {})).switches, &Switch::mayHold))
            return message("the rates jump where the state crosses a threshold, and nearby orbits are not followed "
                           "across a jump");
        return {};
    };
    return std::visit(
        Overloaded{[&](const Autonomous&) { return unlessRatesJump(); },
                   [&](const Forced&) { return unlessRatesJump(); },
                   [&](const Hybrid&) -> Lack {
                       return model.isPulsed()
                                  ? unlessRatesJump()
                                  : message("the model has events, and nearby orbits are not followed across a jump");
                   },
                   [](const Iterated&) { return Lack(); }, lacksField},
        model.law);
}

Lack lackOf(const Model& model, const Flow* /*capability*/) {
    return std::visit(Overloaded{[](const Autonomous&) { return Lack(); }, [](const Forced&) { return forcedLack(); },
                                 [](const Hybrid&) -> Lack {
                                     return message("the model has events, so the rates alone do not tell where "
                                                    "orbits go; remove them to analyse the rates");
                                 },
                                 lacksRates, lacksField},
                      model.law);
}

Lack lackOf(const Model& model, const SteadyStates* /*capability*/) {
    if (model.is<Iterated>())
        return model.usesTime() ? Lack(message("the map holds its index, so its rule changes from step to step"))
                                : Lack();
    return !model.hasMemory() ? whyNot<Flow>(model) : model.usesTime() ? forcedLack() : Lack();
}

Lack lackOf(const Model& model, const Sampler* /*capability*/) {
    return model.isRandom() ? Lack()
           : model.transitions.empty()
               ? message("the model has no noise: write one as dx = -x dt + s dW, or write transitions")
               : message("the model has no noise: for random jumps give --jumps, or add the line “method jumps”");
}

Lack lackOf(const Model& model, const Recurrence* /*capability*/) {
    const auto unlessAperiodic = [&]() -> Lack {
        const auto period = forcingPeriodAt(model, {});
        return period ? whyNot<StepMap>(model) : period.error().cause;
    };
    return std::visit(
        Overloaded{
            [](const Autonomous&) -> Lack { return message("this needs an iterated map, periodic forcing or pulses"); },
            [&](const Forced&) { return unlessAperiodic(); },
            [&](const Hybrid&) { return model.isPulsed() ? unlessAperiodic() : whyNot<Flow>(model); },
            [&](const Iterated&) { return whyNot<SteadyStates>(model); }, lacksField},
        model.law);
}

} // namespace

template <class Capability>
std::optional<Message> whyNot(const Model& model) {
    return lackOf(model, static_cast<const Capability*>(nullptr));
}

template Lack whyNot<Evolution>(const Model&);
template Lack whyNot<System>(const Model&);
template Lack whyNot<StepMap>(const Model&);
template Lack whyNot<SteadyStates>(const Model&);
template Lack whyNot<Flow>(const Model&);
template Lack whyNot<Recurrence>(const Model&);
template Lack whyNot<Sampler>(const Model&);

std::optional<Message> whyNoAttractors(const Model& model) {
    return offers<Flow>(model) ? std::nullopt : whyNot<Recurrence>(model);
}

std::optional<Message> whyNoCycles(const Model& model) {
    if (model.is<Fractional>())
        return message(
            "with a fractional order no orbit is periodic, though it may come ever closer to a closed curve");
    return model.is<Delayed>() ? whyNot<SteadyStates>(model) : whyNoAttractors(model);
}

std::optional<Message> whyNoBranches(const Model& model) {
    return model.hasMemory() ? whyNot<SteadyStates>(model) : whyNoAttractors(model);
}

std::optional<Message> whyNoField(const Model& model) {
    return model.is<Iterated>() ? std::nullopt : whyNot<System>(model);
}

bool hasPast(const Model& model) {
    return model.is<Autonomous>() || model.is<Forced>();
}

std::optional<Message> Needs::unmetBy(const Model& model) const {
    if (auto why = lack(model))
        return why;
    if (model.dimension() < fewestVariables)
        return message("this needs %1 variables or more, and the model has %2", fewestVariables, model.dimension());
    if (model.dimension() > mostVariables)
        return message("the model has %1 variables, and the limit for this is %2", model.dimension(), mostVariables);
    if (model.parameters.size() < fewestParameters)
        return fewestParameters == 1 ? message("this needs a parameter to vary, and the model has none")
                                     : message("this needs %1 parameters to vary", fewestParameters);
    return std::nullopt;
}

} // namespace phaselab

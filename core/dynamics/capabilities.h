#pragma once

#include "core/model/system.h"

namespace phaselab {

// A method takes the narrowest capability that it needs, so that a model without it cannot be passed.
// System, the rates at a state and a time, is one too.
class Evolution;
class StepMap;
struct SteadyStates;
struct Flow;
class Recurrence;
class Sampler;

/// Why a model of this kind lacks the capability, if it does.
template <class Capability>
std::optional<Message> whyNot(const Model& model);

template <class Capability>
bool offers(const Model& model) {
    return !whyNot<Capability>(model);
}

/// The model at these values. Throws a Refusal if it lacks the capability.
template <class Capability>
Capability bindAs(const Model& model, const ParameterValues& values) {
    if (auto why = whyNot<Capability>(model))
        refuse(std::move(*why));
    if constexpr (std::is_same_v<Capability, Evolution> || std::is_same_v<Capability, Sampler>)
        return Capability(model, values);
    else
        return Capability(bindParameters(model, values));
}

/// Why it has neither, where a flow or a recurrence would do.
std::optional<Message> whyNoAttractors(const Model& model);

/// Why its periodic orbits are not sought.
std::optional<Message> whyNoCycles(const Model& model);

/// Why nothing can be followed along a parameter.
std::optional<Message> whyNoBranches(const Model& model);

/// Why the present state does not tell the next: there is then no direction field, and no result in letters.
std::optional<Message> whyNoField(const Model& model);

/// Whether orbits can be followed backward.
bool hasPast(const Model& model);

/// What a view or an analysis asks of a model.
struct Needs {
    std::optional<Message> (*lack)(const Model&) = whyNot<Evolution>;
    std::size_t fewestVariables = 1;
    std::size_t mostVariables = SIZE_MAX;
    std::size_t fewestParameters = 0;

    [[nodiscard]] bool suitDimension(const Model& model) const {
        return model.dimension() >= fewestVariables && model.dimension() <= mostVariables;
    }
    [[nodiscard]] std::optional<Message> unmetBy(const Model& model) const;
    [[nodiscard]] bool areMetBy(const Model& model) const { return !unmetBy(model); }
};

} // namespace phaselab

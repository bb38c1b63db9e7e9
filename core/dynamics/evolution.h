#pragma once

#include "core/dynamics/sampler.h"
#include "core/integrate/delay_stepper.h"
#include "core/integrate/integrate.h"
#include "core/integrate/iteration.h"

namespace phaselab {

/// Orbits from starts, which every kind of model has.
class Evolution {
public:
    explicit Evolution(System system) : system_(std::move(system)) {}
    Evolution(const Model& model, const ParameterValues& values);

    /// One for each start. A failure ends its orbit early, with the reason.
    [[nodiscard]] std::vector<Trajectory> orbits(std::span<const InitialValue> starts,
                                                 const IntegrationOptions& options, const std::stop_token& stop) const;

protected:
    System system_;

private:
    std::optional<DelayIntegrator> delayed_;
    std::optional<Sampler> random_;
    State orders_; ///< Of a fractional model.
};

} // namespace phaselab

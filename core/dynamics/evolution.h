#pragma once

#include "core/integrate/integrate.h"
#include "core/integrate/iteration.h"

namespace phaselab {

/// Orbits from starts, which every kind of model has.
class Evolution {
public:
    explicit Evolution(System system) : system_(std::move(system)) {}

    /// One for each start. A failure ends its orbit early, with the reason.
    [[nodiscard]] std::vector<Trajectory> orbits(std::span<const InitialValue> starts,
                                                 const IntegrationOptions& options, const std::stop_token& stop) const {
        return system_.next.empty() ? integrate(system_, starts, options, stop)
                                    : iterate(system_, starts, options, stop);
    }

protected:
    System system_;
};

} // namespace phaselab

#pragma once

#include "core/analysis/orbits/basins.h"
#include "core/continuation/bifurcation_curves.h"
#include "core/continuation/regimes.h"
#include "core/study/requests.h"

// Requests about the whole range, or a whole span of parameter values.
namespace phaselab {

struct CyclesRequest {
    using Answer = Cycles;
    EquilibriaRequest equilibria;
    CycleLeads leads;

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const CyclesRequest&) const = default;
};

/// The starts are the centres of grid × grid cells of the window, row by row from below.
/// Without a chart they are as many points, spread through the box's part in the domain.
struct BasinsRequest {
    using Answer = Basins;
    CyclesRequest cycles;
    std::optional<Chart> chart;
    Rectangle window;
    std::size_t grid = 256;

    [[nodiscard]] Answer compute(Solver& solver) const;
    static std::size_t bytesOf(const Answer& basins) { return sizeof(std::size_t) * basins.destinations.size(); }
    bool operator==(const BasinsRequest&) const = default;
};

/// Whether some total is conserved, whatever values the varied parameters take.
struct ConservationRequest {
    using Answer = bool;
    Instance instance;
    std::vector<Varied> varied;

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const ConservationRequest&) const = default;
};

struct DiagramRequest {
    using Answer = Diagram;
    Variation variation;
    bool withCycles = true;

    [[nodiscard]] Answer compute(Solver& solver) const;
    static std::size_t bytesOf(const Answer& diagram);
    bool operator==(const DiagramRequest&) const = default;
};

struct CurvesRequest {
    using Answer = BifurcationCurves;
    Variation variation;

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const CurvesRequest&) const = default;
};

struct RegimesRequest {
    using Answer = Regimes;
    Variation variation;
    std::optional<Support> chosen;

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const RegimesRequest&) const = default;
};

} // namespace phaselab

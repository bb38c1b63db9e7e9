#pragma once

#include "core/analysis/chosen_range.h"
#include "core/analysis/curves/zero_curves.h"
#include "core/analysis/equilibria/equilibria.h"
#include "core/analysis/equilibria/selection.h"
#include "core/analysis/orbits/convergence.h"
#include "core/analysis/orbits/fate.h"
#include "core/dynamics/capabilities.h"
#include "core/integrate/trajectory.h"
#include "core/study/chart.h"
#include "core/study/solver.h"

// What can be asked of a Solver. Colours and layers are in no request, so changing them computes nothing.
namespace phaselab {

/// A model at given parameter values. As a request, it asks for their System.
struct Instance {
    using Answer = System;
    ModelPtr model;
    ParameterValues values;

    [[nodiscard]] Answer compute(Solver& solver) const;
    static std::size_t bytesOf(const Answer& system) { return 100 * system.graph.size(); }
    bool operator==(const Instance&) const = default;
};

/// Asks for an instance as one capability. It is refused if the model lacks that.
template <class Capability>
struct As {
    using Answer = Capability;

    Instance instance;

    [[nodiscard]] Answer compute(Solver& /*solver*/) const {
        return bindAs<Capability>(*instance.model, instance.values);
    }
    static std::size_t bytesOf(const Answer& /*bound*/) { return 20'000; }
    bool operator==(const As&) const = default;
};

/// So many starts at the most are followed to see where they settle.
constexpr std::size_t mostStartsToSettle = 8;

/// Of a model without steady states it gives only the units.
struct CensusRequest {
    using Answer = Census;
    Instance instance;
    std::optional<bool> populations; ///< Left open, the equations tell.
    std::vector<State> leads;        ///< Starts to try beside those of the text.

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const CensusRequest&) const = default;
};

/// The equilibria at which these starts settle, and which the census lacks.
struct LeadsRequest {
    using Answer = std::vector<State>;
    CensusRequest census;
    std::vector<State> starts;

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const LeadsRequest&) const = default;
};

/// Its answer is the same for a draft, so that the axes do not move when the hand rests.
struct ExtentRequest {
    using Answer = Extent;
    CensusRequest census;

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const ExtentRequest&) const = default;
};

struct EquilibriaRequest {
    using Answer = Equilibria;
    Instance instance;
    Box box;
    std::optional<bool> populations; ///< These two are the census's.
    std::vector<State> leads;

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const EquilibriaRequest&) const = default;
};

struct SelectionRequest {
    using Answer = std::optional<Selection>;
    Instance instance;
    State start;
    bool populations = false;

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const SelectionRequest&) const = default;
};

struct OrbitsRequest {
    using Answer = std::vector<Trajectory>;
    Instance instance;
    std::vector<InitialValue> starts;
    IntegrationOptions options; ///< A draft loosens the tolerances and takes fewer steps.

    [[nodiscard]] Answer compute(Solver& solver) const;
    static std::size_t bytesOf(const Answer& orbits);
    bool operator==(const OrbitsRequest&) const = default;
};

/// Where one variable's rate vanishes, in the chart's coordinates.
struct NullclineRequest {
    using Answer = ZeroCurves;
    Instance instance;
    Chart chart;
    Rectangle window;
    std::size_t variable = 0;

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const NullclineRequest&) const = default;
};

/// An expression of the variables and time, at given parameter values.
struct Formula {
    Graph graph;
    Node root{};
    std::size_t inputCount = 0;

    [[nodiscard]] Tape tape() const { return compileTape(graph, {&root, 1}, inputCount); }
};

struct FormulaRequest {
    using Answer = Expected<Formula>;
    Instance instance;
    std::string text; ///< With numbers in place of the coordinates of equilibria.

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const FormulaRequest&) const = default;
};

std::vector<ZeroCurves> levelCurvesOf(const Formula& formula, const Chart& chart, const Rectangle& window,
                                      const std::vector<double>& levels, Quality quality);

/// Where a formula, which must be valid, takes each of some values.
struct LevelsRequest {
    using Answer = std::vector<ZeroCurves>;
    FormulaRequest formula;
    Chart chart;
    Rectangle window;
    std::vector<double> levels;

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const LevelsRequest&) const = default;
};

struct FatesRequest {
    using Answer = std::vector<Fate>;
    CensusRequest census;
    std::vector<State> starts;

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const FatesRequest&) const = default;
};

struct ConvergenceRequest {
    using Answer = Convergence;
    Instance instance;
    InitialValue start;
    Method scheme = Method::Euler;

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const ConvergenceRequest&) const = default;
};

} // namespace phaselab

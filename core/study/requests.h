#pragma once

#include "core/analysis/chosen_range.h"
#include "core/analysis/convergence.h"
#include "core/analysis/equilibria.h"
#include "core/analysis/fate.h"
#include "core/analysis/zero_curves.h"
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

struct ExtentRequest {
    using Answer = Extent;
    Instance instance;

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const ExtentRequest&) const = default;
};

struct EquilibriaRequest {
    using Answer = Equilibria;
    Instance instance;
    Box box;

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const EquilibriaRequest&) const = default;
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
    Instance instance;
    std::vector<State> starts;
    Box box;
    double duration = 0;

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

#pragma once

#include "core/analysis/chaos/exponents.h"
#include "core/analysis/chaos/sweep.h"
#include "core/study/scene.h"

// Requests about what orbits do in the long run: periodic orbits of maps and forced models, sections and chaos.
namespace phaselab {

constexpr Needs returnNeeds{.lack = whyNot<Recurrence>, .mostVariables = mostVariablesForReturns};
constexpr Needs exponentNeeds{.lack = whyNot<StepMap>, .mostVariables = 20};

struct PeriodicRequest {
    using Answer = Expected<PeriodicOrbits>;
    Instance instance;
    Box box;
    bool populations = false;
    std::vector<State> starts;
    bool isFenced = true;
    std::optional<std::size_t> mostPeriods; ///< Without it, the short ones and all that attract.

    /// It may throw a Refusal.
    [[nodiscard]] Recurrence rule() const;
    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const PeriodicRequest&) const = default;
};

PeriodicRequest periodicRequestOf(Scene& scene);

/// Whether this request is the one that seeks its cycles.
bool hasPeriodicOrbits(const Model& model);

/// Null if the model has none, or while they are pending.
std::shared_ptr<const Expected<PeriodicOrbits>> periodicOrbitsOf(Scene& scene);

/// Of the starts, taken at the time 0.
struct ReturnFatesRequest {
    using Answer = std::vector<Fate>;
    PeriodicRequest periodic;

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const ReturnFatesRequest&) const = default;
};

struct ExponentsRequest {
    using Answer = Exponents;
    CensusRequest census;
    State start;
    double firstTime = 0;

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const ExponentsRequest&) const = default;
};

/// For the start in focus, else for a sample or a point of the range.
ExponentsRequest exponentsRequestOf(Scene& scene);

/// Long orbits as points, each the variables and then the time, without their transients.
struct SectionRequest {
    using Answer = Expected<std::vector<std::vector<State>>>;
    Instance instance;
    std::vector<InitialValue> starts;
    /// A formula that rises through 0, or a variable at its maxima; else every step of a map or period of the forcing.
    std::variant<std::monostate, std::string, std::size_t> where;

    [[nodiscard]] Answer compute(Solver& solver) const;
    static std::size_t bytesOf(const Answer& /*points*/) { return 2'000'000; }
    bool operator==(const SectionRequest&) const = default;
};

/// For the study's first starts, or else its samples.
SectionRequest sectionRequestOf(Scene& scene);

/// "y = 0" as a formula that is 0 there.
Expected<FormulaRequest> surfaceOf(Scene& scene, const std::string& equation);

/// What the three sweeps share.
struct SweepGround {
    Instance instance; ///< Without the values of those that vary.
    std::vector<Varied> varied;
    Box box;
    bool populations = false;
    std::vector<State> starts;
    std::optional<double> settlingTime;

    bool operator==(const SweepGround&) const = default;
};

SweepGround sweepGroundOf(Scene& scene, const std::vector<Varied>& varied);

struct OrbitDiagramRequest {
    using Answer = Expected<Path>;
    SweepGround ground;
    std::optional<std::size_t> variable; ///< Without one, the largest exponent.

    [[nodiscard]] Answer compute(Solver& solver) const;
    static std::size_t bytesOf(const Answer& points) { return points ? sizeof(Point) * points->size() : 0; }
    bool operator==(const OrbitDiagramRequest&) const = default;
};

struct LongRunsRequest {
    using Answer = Expected<std::vector<LongRun>>; ///< A square grid.
    SweepGround ground;

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const LongRunsRequest&) const = default;
};

} // namespace phaselab

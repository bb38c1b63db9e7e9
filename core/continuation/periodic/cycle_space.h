#pragma once

#include "core/analysis/cycles/cycle_solver.h"
#include "core/continuation/diagram.h"
#include "core/continuation/survey.h"

namespace phaselab {

/// Lengths and angles among the loops near a cycle, on its mesh. A length of 1 is about the whole picture.
struct LoopMetric {
    std::vector<double> weights; ///< Of the values at the mesh.
    Loop::Parameters parameterWeights{};

    /// The product with that direction.
    [[nodiscard]] LoopForm formOf(const Loop& direction) const;
    [[nodiscard]] double dot(const Loop& a, const Loop& b) const { return formOf(a).of(b); }
    [[nodiscard]] double length(const Loop& change) const { return std::sqrt(dot(change, change)); }
    [[nodiscard]] Loop unit(Loop change) const;
};

/// A cycle, with the tangent of its branch, of length 1.
struct Station {
    Cycle cycle;
    Loop tangent;
    int iterations = 0;  ///< That Newton's method took.
    int orientation = 0; ///< It changes where another branch crosses.

    [[nodiscard]] double parameter() const { return cycle.loop.parameters[0]; }
};

/// The cycles of a model with free parameters. Each thread needs its own.
class CycleSpace {
public:
    /// Of the meshes along a branch.
    static constexpr double fineness = 4;
    static constexpr double firstStep = 2e-3;

    explicit CycleSpace(const VariationSurvey& survey) : survey_(survey), solver_(survey.system, survey.units.sizes) {}

    [[nodiscard]] const VariationSurvey& survey() const { return survey_; }
    CycleSolver& solver() { return solver_; }
    [[nodiscard]] double parameterScale(std::size_t parameter, double value) const;
    [[nodiscard]] LoopMetric metricAt(const Cycle& cycle) const;
    /// How fast the first parameter changes along the branch, in its scale.
    [[nodiscard]] double headingOf(const Station& station) const;

    /// The cycle that lies across a direction from a guess, along the first parameter.
    std::optional<Station> settle(Cycle guess, const Loop& direction, int mostIterations = 7);
    /// At that fraction of the way between two stations on one mesh.
    std::optional<Station> between(const Station& from, const Station& to, double fraction);
    /// The first cycle of a branch that leaves a loop, which may be a mere point, in that direction.
    std::optional<Station> leave(const Cycle& origin, const Loop& direction);
    /// Moves a station to the mesh that suits its cycle, without solving again.
    void adaptMesh(Station& station, double finer = 1);

private:
    const VariationSurvey& survey_;
    CycleSolver solver_;
};

BranchPoint pointOf(const Cycle& cycle);

/// How far a loop is from going round twice, and how fast that changes along a direction. It is 0 at a Hopf point, and
/// where a doubled branch meets the one that it came from.
struct Asymmetry {
    double size = 0;
    double slope = 0;
    bool isWholeSwing = false; ///< So the loop is near a point, and not near a shorter cycle.
};

Asymmetry asymmetryOf(const Loop& loop, const Loop& direction, const LoopMetric& metric);

} // namespace phaselab

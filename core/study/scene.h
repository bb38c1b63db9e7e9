#pragma once

#include "core/study/requests.h"
#include "core/study/study.h"

namespace phaselab {

using OrbitsPtr = std::shared_ptr<const std::vector<Trajectory>>;

/// The equilibria of a study, under their names.
struct NamedEquilibria {
    Box box; ///< Where they were looked for: the ranges, and whatever more a view shows.
    std::shared_ptr<const Equilibria> found; ///< Never null; empty if the equations contain t.
    std::vector<std::string> names;
    std::vector<EquilibriumName> remembered; ///< What the study should keep for the next picture.
    std::optional<std::size_t> selected;
    bool populations = false; ///< No variable can turn negative.
};

/// What all views of one study share. It asks the solver only for what a view asks of it.
class Scene {
public:
    /// The study must have a model, and outlive the scene.
    Scene(const Study& shown, Solver& answers);

    const NamedEquilibria& equilibria();

    /// The chart along two variables, or along time and the only one. Other variables are as in the first start.
    [[nodiscard]] Chart chartOf(const PlaneView& view) const;
    /// The range of a variable, or of time.
    [[nodiscard]] Range rangeOf(std::size_t input) const;

    enum class Towards { Future, Past };
    /// Orbits into the past end far outside the views, since most of them blow up.
    OrbitsPtr orbits(const ParameterValues& values, const std::vector<Start>& starts, Towards direction);
    OrbitsPtr orbits(Towards direction = Towards::Future) { return orbits(study.values, study.starts, direction); }

    const Study& study;
    const Model& model;
    Solver& solver;
    Instance instance;
    Extent extent;

private:
    Box seen_; ///< The ranges and the time, widened to all that a view shows.
    std::optional<NamedEquilibria> equilibria_;
};

} // namespace phaselab

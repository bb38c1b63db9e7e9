#pragma once

#include "core/study/global_requests.h"
#include "core/study/study.h"

namespace phaselab {

using OrbitsPtr = std::shared_ptr<const std::vector<Trajectory>>;

/// The equilibria of a study, under their names.
struct NamedEquilibria {
    Box box; ///< Where they were looked for: the range, and for pictures whatever more they show.
    std::shared_ptr<const Equilibria> found; ///< Never null; empty if the model has no steady states.
    std::vector<std::string> names;
    std::vector<EquilibriumName> remembered; ///< What the study should keep for the next picture.
    std::optional<std::size_t> selected;
    std::optional<Selection> withTotals; ///< Those of the first start, where totals are conserved.
    bool populations = false;            ///< The variables are populations.
    bool pending = false;                ///< A long job is still seeking them.

    /// Whether an equilibrium has a negative population.
    [[nodiscard]] bool isMeaningless(std::size_t index) const {
        return !isMeaningful(found->isolated[index].state, populations);
    }
    /// The selected one, else the one most likely of interest.
    [[nodiscard]] std::optional<std::size_t> inFocus() const;
};

/// What all views of one study share. It asks the solver only for what a view asks of it.
class Scene {
public:
    /// The study must have a model, and outlive the scene.
    Scene(const Study& shown, Solver& answers);
    /// The same scene, with all that it has learnt, for another thread and its solver.
    Scene(const Scene& other, Solver& answers);

    /// The scene that findings use: it seeks nothing beyond the range, whatever the views show.
    [[nodiscard]] Scene withinRange();

    /// The frame of the views. It bounds no answer.
    [[nodiscard]] const Extent& extent() const;
    /// The part whose equilibria are listed, and to which claims refer. Where it is not given, it holds the meaningful
    /// equilibria and attractors at the present values, wherever the views have stayed.
    const Box& range();
    CensusRequest censusRequest();
    EquilibriaRequest equilibriaRequest();
    const NamedEquilibria& equilibria();

    /// Outside the plane it includes the cycles that the diagrams of the followed parameters reach.
    CyclesRequest cyclesRequest();
    /// Empty if the model is no flow.
    std::shared_ptr<const Cycles> cycles();
    /// Its equilibria, cycles and fates are long jobs, so that orbits keep up with a slider.
    [[nodiscard]] bool isLarge() const { return model.dimension() > 12; }
    /// Neither the text nor the study gives the variable a range.
    [[nodiscard]] bool hasChosenRange(std::size_t variable) const;
    /// Over the sliders' spans of these parameters. Their present values are in no part of it. Only a range that
    /// was given bounds it, and in a map of populations not even that, since its curves would end in mid-picture.
    Variation variationOf(const std::vector<const Parameter*>& parameters);

    /// The text, ready to be asked for, or why it is no valid formula.
    Expected<FormulaRequest> formula(std::string text);
    /// The value of a formula that has no variable in it.
    Expected<double> constant(const std::string& text);

    /// The study's starts, with the present values of their formulas.
    const std::vector<Start>& starts();
    /// The first few that have no formulas.
    [[nodiscard]] std::vector<State> plainStarts() const;
    /// Why a start's formulas have no value, in which case it has no orbit.
    const std::optional<Message>& faultOfStart(std::size_t index);
    /// The starts, or where there are none and the study allows it, the extent's samples.
    [[nodiscard]] std::vector<Start> orSamples(const std::vector<Start>& given) const;
    /// The samples that stand in for the study's starts, if they do.
    [[nodiscard]] std::vector<Start> samples() const {
        return study.starts.empty() ? orSamples({}) : std::vector<Start>();
    }
    /// The selected start, else the first that has an orbit.
    std::optional<std::size_t> startInFocus();

    /// The variables as in the first start, else in the middle of their ranges; then the time 0.
    State slice();
    /// The chart along two variables, or along time and the only one, without its slice.
    [[nodiscard]] Chart axesOf(const PlaneView& view) const;
    /// What views show of a variable, or of time, unless they are zoomed.
    [[nodiscard]] Range rangeOf(std::size_t input) const;

    /// The method and tolerances of the orbits that views show.
    [[nodiscard]] IntegrationOptions orbitOptions() const;
    enum class Towards { Future, Past };
    /// Orbits into the past end far outside the views, since most of them blow up.
    OrbitsPtr orbits(const ParameterValues& values, const std::vector<Start>& starts, Towards direction);
    OrbitsPtr orbits(Towards direction = Towards::Future);

    const Study& study;
    const Model& model;
    Solver& solver;
    Instance instance;

private:
    /// The frame and the time, widened to all that a view shows.
    [[nodiscard]] Box seen() const;

    mutable std::optional<Extent> extent_;
    bool staysInRange_ = false;
    std::optional<Box> range_;
    std::optional<NamedEquilibria> equilibria_;
    std::shared_ptr<const std::vector<Start>> starts_;
    std::vector<std::optional<Message>> startFaults_;
    OrbitsPtr future_;
    std::shared_ptr<const Cycles> cycles_;
};

} // namespace phaselab

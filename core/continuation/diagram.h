#pragma once

#include "core/analysis/cycles/cycle.h"
#include "core/numeric/scales.h"

namespace phaselab {

enum class BifurcationType {
    // clang-format off
    Fold, Transcritical, Pitchfork, Hopf,
    Degenerate, ///< An eigenvalue passes through 0, but no quadratic or cubic term decides; or two pass together.
    CycleFold, CycleBranchPoint, PeriodDoubling, Torus,
    Homoclinic, Heteroclinic, SaddleNodeOnCycle,
    Cusp, BogdanovTakens, Bautin, ZeroHopf, HopfHopf,
    // clang-format on
};

enum class Criticality { Supercritical, Subcritical, Degenerate };

struct SpecialPoint {
    BifurcationType type = BifurcationType::Fold;
    double parameter = 0;
    State state; ///< The equilibrium; a point of the cycle; for a loop, its first equilibrium.
    Box extent;  ///< Of the cycle, or just the state.
    std::optional<Criticality> criticality;
    std::optional<double> frequency;
    std::optional<double> firstLyapunov;
    std::optional<double> period;
    std::vector<State> saddles; ///< Those that a heteroclinic loop joins.
    CyclePtr cycle;             ///< For a loop, the last cycle before it.
};

struct BranchPoint {
    double parameter = 0;
    Box extent;
    Stability stability = Stability::Undecided; ///< From here to the next point.
    double period = 0;
    CyclePtr cycle;
    std::vector<State> iterates; ///< Of a map's periodic orbit.
};

struct Branch {
    enum class Kind { Equilibria, Cycles };

    Kind kind = Kind::Equilibria;
    std::vector<BranchPoint> points;
    std::vector<Message> unfinished; ///< Where and why it could not be followed further.
};

/// Equilibria and cycles against one parameter. All of it is numerical.
struct Diagram {
    std::vector<Branch> branches;
    std::vector<SpecialPoint> points; ///< By rising parameter.
    Box range;                        ///< Of the variables, to show the equilibria in.
    std::optional<Message> doubt;     ///< Why the search could not look properly.
    std::size_t unfollowed = 0;       ///< Points at which a branch of cycles begins that the effort did not reach.
    bool canGoOn = false;             ///< More effort would follow more.
    bool finished = false;

    /// Adds the point, unless it is there already. The scales are those of the family.
    void add(const SpecialPoint& point, const Scales& scales);
    /// So many of the points, in their order: those of equilibria and loops first, then those of the shortest cycles.
    [[nodiscard]] std::vector<SpecialPoint> mostTelling(std::size_t count) const;
    /// The cycles at that value.
    [[nodiscard]] std::vector<CycleBetween> cyclesAt(double parameter) const;
    /// The doubt, and why branches are unfinished, with each sentence once.
    [[nodiscard]] std::vector<Message> unfinished() const;
};

/// Within the error of locating them. The scales are those of the family.
bool isSamePoint(const SpecialPoint& a, const SpecialPoint& b, const Scales& scales);

/// Whether a cycle ends there, with an infinite period.
bool isLoop(BifurcationType type);

/// In English these are also the words of the command line's JSON.
Message nameOf(BifurcationType type);
Message nameOf(Criticality criticality);
/// The customary label on a diagram, such as "H".
std::string_view abbreviationOf(BifurcationType type);

Box extentOf(const State& point);
Criticality criticalityOf(double coefficient);

} // namespace phaselab

#pragma once

#include "core/analysis/equilibria/linearisation.h"
#include "core/continuation/family.h"
#include "core/integrate/options.h"

namespace phaselab {

enum class BifurcationType {
    // clang-format off
    Fold, Transcritical, Pitchfork, Hopf,
    Degenerate, ///< An eigenvalue passes through 0, but no quadratic or cubic term decides; or two pass together.
    CycleFold, PeriodDoubling, Torus, Homoclinic,
    Cusp, BogdanovTakens, Bautin,
    // clang-format on
};

enum class Criticality { Supercritical, Subcritical, Degenerate };

struct SpecialPoint {
    BifurcationType type = BifurcationType::Fold;
    double parameter = 0;
    State state; ///< The equilibrium; a point of the cycle; for a homoclinic loop, its saddle.
    Box extent;  ///< Of the cycle, or just the state.
    std::optional<Criticality> criticality;
    std::optional<double> frequency;
    std::optional<double> firstLyapunov;
    std::optional<double> period;
};

struct BranchPoint {
    double parameter = 0;
    Box extent;
    Stability stability = Stability::Undecided; ///< From here to the next point.
    double period = 0;
    State state; ///< A point of the cycle.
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
    bool finished = false;

    /// Adds the point, unless it is there already. The scales are those of the family.
    void add(const SpecialPoint& point, const Scales& scales);
    /// For each cycle at that value, about a point of it, to be followed for about its period.
    [[nodiscard]] std::vector<InitialValue> cyclesAt(double parameter) const;
    /// The doubt, and why branches are unfinished, with each sentence once.
    [[nodiscard]] std::vector<Message> unfinished() const;
};

/// In English these are also the words of the command line's JSON.
Message nameOf(BifurcationType type);
Message nameOf(Criticality criticality);
/// The customary label on a diagram, such as "H".
std::string_view abbreviationOf(BifurcationType type);

Box extentOf(const State& point);
Criticality criticalityOf(double coefficient);

} // namespace phaselab

#pragma once

#include "core/base/notation.h"
#include "core/expr/graph.h"
#include "core/numeric/range.h"
#include "core/proof/claim.h"

namespace phaselab {

/// The part of a claim that failed, or could not be settled.
enum class Obstacle {
    None,
    Budget,
    UnprovedEquilibrium,
    NotSmooth,
    Sign,         ///< Of the derivative, the divergence or the inequality.
    NotLeast,     ///< V is not above its value at the equilibrium.
    NeverAbove,   ///< An instability function has no higher values near it.
    Constant,     ///< A first integral, or a divergence that is 0.
    NoBoundary,   ///< Of a trapping region.
    FlatBoundary, ///< Its gradient vanishes.
    FarBoundary,  ///< It lies outside the range, if anywhere.
    IdleBound,    ///< A link of a chain holds everywhere, and so bounds nothing.
};

/// What algebra shows beyond the range.
struct Generality {
    bool wholeSpace = false;    ///< Otherwise the positive orthant.
    bool allParameters = false; ///< Otherwise their present values.
    std::vector<Term> conditions;
    std::vector<std::string>
        unsignedParameters; ///< They may have any sign. Others are positive, unless a condition says not.
};

/// What a Lyapunov or instability function shows of its equilibrium.
struct Attraction {
    enum class Kind {
        Unknown,
        Unstable,
        Stable,
        Strict,  ///< Asymptotically stable: V′ < 0 off the point.
        LaSalle, ///< The same, as no other orbit near it stays where V′ = 0.
    };
    enum class Basin { Unknown, BelowLevel, Range, Everywhere };

    Kind kind = Kind::Unknown;
    Basin basin = Basin::Unknown;
    double level = 0;
    Box within;                ///< Of which the basin holds the part below the level.
    std::vector<Term> restSet; ///< The equations of V′ = 0, with LaSalle.
    bool isGeneral = false;    ///< The kind holds as widely as the claim, not only at the present values.
    bool onEdge = false;       ///< So it is all said of starts on the range's side only.
};

/// What follows from a trapping region.
struct Trap {
    bool holdsOrbits = false;  ///< Orbits are unique, or enter strictly.
    bool isClosed = false;     ///< The flow does not leave it across the range's edges either.
    std::optional<State> leak; ///< Where it does.
    bool holdsCycle = false;
    bool hasAxisEquilibria = false;
};

struct ClaimFinding {
    Verdict verdict = Verdict::Undecided; ///< Over the whole closed range.
    bool offAxes = false;                 ///< It is proved but on the axes, where it is not defined or not smooth.
    bool isOfWholeOrthant = false;        ///< It rests on a proof about all orbits that start positive.
    Obstacle obstacle = Obstacle::None;
    std::vector<State> points; ///< The counterexamples, or where the proof stuck.
    Box box;
    std::optional<State> equilibrium;

    std::vector<Term> written;
    std::string name;
    std::optional<Term> derivative; ///< Or divergence, or excess, simplified.
    std::optional<Generality> general;
    Attraction attraction;
    Trap trap;
    std::vector<ClaimFinding> links; ///< Of a chain, each by itself.

    /// For drawing, in the variables alone.
    Graph graph;
    Node subject{};
    std::vector<Node> margins; ///< The claim fails where one of them is negative.

    [[nodiscard]] bool holds() const { return verdict == Verdict::Proved || offAxes; }
};

} // namespace phaselab

#include "core/findings/claim_sentences.h"

#include "core/base/mapped.h"
#include "core/base/number_text.h"
#include "core/base/readable_numbers.h"

namespace phaselab {
namespace {

using enum ClaimKind;
using Tone = SheetLine::Tone;

/// In these sentences %1 is the function, %2 the equilibrium, and %3 and %4 are points.
Message assertionOf(ClaimKind kind) {
    switch (kind) {
    case Lyapunov: return message("%1 is least at %2 alone, and never rises along an orbit.");
    case Instability:
        return message("%1 rises along every other orbit, and has higher values as near to %2 as one likes.");
    case Integral: return message("%1 is constant along each orbit, though not everywhere.");
    case Dulac:
        return message("With f the field, this divergence keeps one sign and vanishes on no open set, so no closed "
                       "orbit lies wholly there (Bendixson–Dulac).");
    case Trapping: return message("The flow follows or enters across the region’s boundary.");
    case Inequality: return message("The inequality holds.");
    case Edges: return message("The flow follows or enters across every edge of the range.");
    case Orthant: return message("Wherever a variable is 0, its rate is not negative.");
    }
    return {};
}

Message wrongSign(ClaimKind kind) {
    switch (kind) {
    case Lyapunov: return message("%1 rises along the orbit through %3.");
    case Instability: return message("%1 does not rise along the orbit through %3.");
    case Integral: return message("%1 changes along the orbit through %3.");
    case Dulac: return message("With f the field, this divergence is positive at %3 and negative at %4.");
    case Inequality: return message("It fails at %3.");
    case Trapping:
    case Edges:
    case Orthant: break;
    }
    return message("The flow leaves at %3.");
}

Message refutationOf(ClaimKind kind, Obstacle obstacle) {
    switch (obstacle) {
    case Obstacle::NotLeast: return message("%1 is no higher at %3 than at %2.");
    case Obstacle::NeverAbove: return message("%1 has no higher value near %2.");
    case Obstacle::Constant:
        return kind == Dulac
                   ? message("This divergence is 0 throughout, which excludes no cycle: %1 is an integrating factor.")
                   : message("%1 is constant, and so says nothing.");
    case Obstacle::NoBoundary: return message("The region’s boundary does not meet the range.");
    case Obstacle::FlatBoundary:
        return message(
            "The gradient vanishes on the boundary at %3, so the derivative there says nothing of the flow.");
    default: return wrongSign(kind);
    }
}

Message doubtOf(Obstacle obstacle) {
    switch (obstacle) {
    case Obstacle::UnprovedEquilibrium:
        return message("The equilibrium %2 is only numerical, so nothing can be proved of it.");
    case Obstacle::NotSmooth:
        return message(
            "Near %3 the formula or the rates may be undefined or not smooth. No counterexample was found elsewhere.");
    case Obstacle::Sign: return message("The sign could not be settled near %3. No counterexample was found.");
    case Obstacle::NotLeast: return message("Near %3 it could not be settled whether %1 is higher than at %2.");
    case Obstacle::NeverAbove: return message("It could not be settled whether %1 has higher values near %2.");
    case Obstacle::Constant: return message("It could not be settled whether %1 is constant.");
    case Obstacle::NoBoundary: return message("It could not be settled whether the boundary meets the range.");
    case Obstacle::FlatBoundary: return message("Near %3 the gradient may vanish on the boundary.");
    case Obstacle::FarBoundary:
    case Obstacle::IdleBound: return message("The region’s boundary does not meet the range.");
    default: return message("The algebra grew too large to finish.");
    }
}

int digitsOf(const State& point) {
    int digits = 10;
    for (const double coordinate : point)
        while (digits < 17 && rounded(coordinate, digits) != coordinate)
            ++digits;
    return digits;
}

class Explainer {
public:
    Explainer(Sheet& sheet, const Model& model, ClaimKind kind, const ClaimFinding& finding, const std::string& at)
        : sheet_(sheet), model_(model), kind_(kind), finding_(finding), names_{mathName(finding.name), mathName(at)} {
        // A counterexample is shown in full, since rounding it could spoil it.
        for (const State& point : finding.points)
            names_.push_back(mathPoint(point, finding.verdict == Verdict::Refuted ? digitsOf(point) : 4));
    }

    void run() {
        if (finding_.isOfWholeOrthant)
            return addProofOfOrthant();
        const bool isRefuted = finding_.verdict == Verdict::Refuted;
        const Attraction& attraction = finding_.attraction;
        // What the sentence on generality follows, it covers.
        const bool isGeneral = finding_.general && finding_.holds() && kind_ != Trapping &&
                               (finding_.general->wholeSpace ||
                                std::ranges::all_of(finding_.box, [](Range side) { return side.low >= 0; }));
        if (!isGeneral)
            addScope();
        sheet_.say(finding_.holds() ? assertionOf(kind_)
                   : isRefuted      ? refutationOf(kind_, finding_.obstacle)
                                    : doubtOf(finding_.obstacle),
                   names_, isRefuted && attraction.kind == Attraction::Kind::Unknown ? Tone::Bad : Tone::Plain);
        if (isGeneral && attraction.isGeneral)
            addAttraction(attraction);
        if (isGeneral)
            addGenerality(*finding_.general);
        if (!isGeneral || !attraction.isGeneral)
            addAttraction(attraction);
        addBasin(attraction);
        addTrap(finding_.trap);
        if (finding_.general && !isGeneral)
            addGenerality(*finding_.general);
    }

private:
    [[nodiscard]] MathText rangesOf(const Box& box) const {
        std::vector<MathText> parts(box.size());
        for (std::size_t i = 0; i < box.size(); ++i)
            parts[i] = mathNumber(box[i].low, 6) + words("\u00a0≤\u00a0") + mathName(model_.variables[i].name) +
                       words("\u00a0≤\u00a0") + mathNumber(box[i].high, 6);
        return joined(parts, listSeparator());
    }

    void addProofOfOrthant() {
        if (kind_ == Orthant) {
            sheet_.say(message("At the present values each loss is at most proportional to its own variable, so an "
                               "orbit that starts positive stays so."),
                       {}, Tone::Good);
            return;
        }
        addScope();
        sheet_.say(message("%1 is least at %2, though perhaps not there alone, and never rises along an orbit."),
                   names_);
        sheet_.say(message("%2 attracts every orbit that starts with all variables positive (LaSalle)."), names_,
                   Tone::Good);
    }

    void addScope() {
        const MathText ranges = rangesOf(finding_.box);
        sheet_.aside(finding_.offAxes ? message("For %1, off the axes, at the present values:")
                                      : message("For %1, at the present values:"),
                     {ranges});
    }

    void addAttraction(const Attraction& attraction) {
        using enum Attraction::Kind;
        const bool isWhole = finding_.holds() || attraction.basin == Attraction::Basin::Everywhere;
        if (attraction.kind == Unknown)
            return;
        if (finding_.general && finding_.holds() && !attraction.isGeneral)
            addScope();
        if (!isWhole)
            sheet_.say(message("Near %2 the claim does hold."), names_);
        if (attraction.kind == Stable)
            sheet_.say(message("So %2 is stable; this does not show that it attracts."), names_);
        if (attraction.kind == Unstable)
            sheet_.say(message("So %2 is unstable."), names_);
        if (attraction.kind == Strict)
            sheet_.say(message("%1 falls strictly off %2, which is therefore asymptotically stable."), names_);
        if (attraction.kind == LaSalle) {
            sheet_.say(
                attraction.restSet.empty()
                    ? message("No other orbit near %2 keeps %1 constant, so %2 is asymptotically stable (LaSalle).")
                    : message("No other orbit near %2 stays in the following set, where %1 does not fall, so %2 is "
                              "asymptotically stable (LaSalle)."),
                names_);
            for (const Term& equation : attraction.restSet)
                sheet_.show(equation);
        }
        if (attraction.basin == Attraction::Basin::Everywhere)
            sheet_.say(finding_.general->wholeSpace
                           ? message("It attracts every orbit.")
                           : message("It attracts every orbit that starts with all variables positive."),
                       {}, Tone::Good);
        else if (attraction.onEdge)
            sheet_.say(message("As %2 lies on an edge, this is said of starts on the range’s side of it."), names_);
    }

    void addBasin(const Attraction& attraction) {

        if (attraction.basin == Attraction::Basin::Range)
            sheet_.say(message("At the present values %1 attracts every orbit that starts with %2."),
                       {names_[1], rangesOf(finding_.box)}, Tone::Good);
        if (attraction.basin == Attraction::Basin::BelowLevel)
            sheet_.say(message("At the present values %1 attracts every orbit that starts with %2."),
                       {names_[1], names_[0] + words("\u00a0≤\u00a0") + mathNumber(attraction.level, 15) + words(", ") +
                                       rangesOf(attraction.within)},
                       Tone::Good);
    }

    void addTrap(const Trap& trap) {
        if (!finding_.holds() || (kind_ != Trapping && kind_ != Edges && kind_ != Orthant))
            return;
        if (!trap.holdsOrbits)
            sheet_.say(message(
                "The rates may not be Lipschitz, so an orbit could still slip out where the flow only follows."));
        else if (kind_ == Orthant)
            sheet_.say(finding_.general
                           ? message("So no variable turns negative.")
                           : message("So no variable turns negative while the orbit stays in this range."));
        else if (trap.isClosed)
            sheet_.say(kind_ == Edges
                           ? message("So no orbit leaves it.")
                           : message("It does so across the range’s edges too, so no orbit leaves the region."));
        else if (trap.leak)
            sheet_.say(message("Orbits do leave it across the range’s edge, as at %1."), {mathPoint(*trap.leak, 10)});
        if (trap.holdsCycle)
            sheet_.say(trap.hasAxisEquilibria
                           ? message("Its equilibria off the axes repel, and those on them hold no orbit from inside, "
                                     "so it contains a periodic orbit (Poincaré–Bendixson).")
                           : message("It has no equilibrium that does not repel, so it contains a periodic orbit "
                                     "(Poincaré–Bendixson)."),
                       {}, Tone::Good);
    }

    void addGenerality(const Generality& general) {
        const MathText where = words(toText(general.wholeSpace ? message("everywhere")
                                            : kind_ == Orthant ? message("on all faces of the positive orthant")
                                                               : message("in the whole open positive orthant")));
        const bool isPlain = general.conditions.empty() && general.unsignedParameters.empty();
        const bool isFree = model_.parameters.size() == general.unsignedParameters.size() && general.conditions.empty();
        sheet_.say(model_.parameters.empty() ? message("By evident signs the claim holds %1.")
                   : !general.allParameters  ? message("By evident signs the claim holds %1, at the present values.")
                   : isFree                  ? message("By evident signs the claim holds %1, whatever the parameters.")
                   : isPlain ? message("By evident signs the claim holds %1, for all positive parameters.")
                             : message("By evident signs the claim holds %1, for all parameters that are as follows, "
                                       "and otherwise positive."),
                   {where}, Tone::Good);
        for (const Term& condition : general.conditions)
            sheet_.show(condition);
        if (!isFree && !general.unsignedParameters.empty())
            sheet_.say(message("The sign of %1 does not matter."),
                       {joined(mapped(general.unsignedParameters, mathName), ", ")});
        if (general.allParameters && !model_.parameters.empty() && finding_.equilibrium &&
            std::ranges::count(*finding_.equilibrium, 0.0) < std::ssize(*finding_.equilibrium))
            sheet_.aside(message("That is, wherever %1 exists with the signs that it has now, at %2."),
                         {names_[1], mathPoint(*finding_.equilibrium)});
    }

    Sheet& sheet_;
    const Model& model_;
    ClaimKind kind_;
    const ClaimFinding& finding_;
    std::vector<MathText> names_;
};

} // namespace

void explainClaim(Sheet& sheet, const Model& model, ClaimKind kind, const ClaimFinding& finding,
                  const std::string& at) {
    Explainer(sheet, model, kind, finding, at).run();
}

} // namespace phaselab

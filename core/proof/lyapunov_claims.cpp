#include "core/analysis/equilibria/equations.h"
#include "core/base/number_text.h"
#include "core/proof/attracted_level.h"
#include "core/proof/range_claims.h"
#include "core/proof/rest_set.h"
#include "core/proof/series.h"

namespace phaselab {
namespace {

using enum Strictness;
using Kind = Attraction::Kind;

constexpr std::size_t workOnRestSet = 3'000'000;

bool liesOn(Trial& trial, Face face) {
    ExactGraph& exact = trial.setting.exact;
    const Node offset =
        exact.graph.subtract(trial.setting.point[face.variable], face.nodeIn(trial.prover.region, exact.graph));
    return exact.signOf(offset).value_or(0) == 0;
}

/// V′ vanishes at the equilibrium with the rates, and to second order if the gradient of V does too.
Anchor anchorOfDerivative(ExactClaim& setting) {
    ExactGraph& exact = setting.exact;
    return {setting.point, std::ranges::all_of(exact.at(exact.gradientOf(setting.subject), setting.point),
                                               [&](Node slope) { return exact.signOf(slope) == 0; })};
}

class LyapunovJudge {
public:
    explicit LyapunovJudge(Trial& trial)
        : trial_(trial), exact_(trial.setting.exact), graph_(exact_.graph), point_(trial.setting.point),
          found_(trial.finding.attraction), base_(exact_.at(trial.setting.subject, point_)),
          rise_(graph_.subtract(trial.setting.subject, base_)), anchor_(anchorOfDerivative(trial.setting)) {}

    void run() {
        trial_.finding.margins.push_back(rise_);
        const bool isKnown = trial_.general != nullptr;
        const bool falls =
            isKnown || trial_.demands(Obstacle::Sign, trial_.prover.positive(trial_.margin, Weak, anchor_));
        const bool isLeast =
            isKnown || trial_.demands(Obstacle::NotLeast, trial_.prover.positive(rise_, Strict, Anchor{point_}));
        if (isKnown)
            found_ = trial_.general->attraction;
        if (found_.basin != Attraction::Basin::Everywhere)
            withinBudget(exact_.algebra().ring(), 4 * workOnRestSet,
                         [&] { conclude(falls && trial_.isRegular, isLeast && trial_.isRegular); });
    }

private:
    void conclude(bool falls, bool isLeast) {
        RangeProver& prover = trial_.prover;
        const bool unique = prover.hasUniqueOrbits();
        std::vector<Face> exits;
        for (const Face face : facesOf(prover.region)) {
            const bool isLeftOut = !face.isUpper && prover.region[face.variable].leavesOutLow;
            if (isLeftOut || !unique || !entersAcross(prover, face))
                exits.push_back(face);
            if (liesOn(trial_, face) && std::ranges::count(exits, face) > 0)
                return;
            found_.onEdge = found_.onEdge || liesOn(trial_, face);
        }
        const IntervalBox whole = enclosureOf(prover.region);
        if (!isLeast && !positiveAround(exact_, rise_, {point_}, whole))
            return;
        if (falls && found_.kind < Kind::Strict)
            classify();
        else if (!falls && positiveAround(exact_, trial_.margin, anchor_, whole) &&
                 prover.regular(exact_.rates, Regularity::Continuous))
            found_.kind = Kind::Strict;
        if (found_.kind >= Kind::Strict && isLeast)
            findBasin(exits, falls);
    }

    void classify() {
        RangeProver& prover = trial_.prover;
        found_.kind = Kind::Stable;
        found_.isGeneral = false;
        const SearchDomain domain{[&](Node node) { return prover.briefly().isNonZero(node); },
                                  [&](std::size_t i, Node value) {
                                      const ExactRange& side = prover.region[i];
                                      const auto signBeside = [&](const Rational& end) {
                                          return exact_.signOf(graph_.subtract(value, graph_.constant(end)));
                                      };
                                      return signBeside(side.high) == 1 || signBeside(side.low) == -1 ||
                                             (side.leavesOutLow && signBeside(0) == 0);
                                  },
                                  boxAround(prover.region)};
        withinBudget(exact_.algebra().ring(), workOnRestSet, [&] {
            const Pieces pieces = prover.piecesOf(trial_.margin).value_or(Pieces{exact_.fractionOf(trial_.margin)});
            if (const auto zeros = otherPointsOf(exact_, pieces, Sought::Zeros, point_, domain);
                zeros && zeros->empty()) {
                found_.kind = Kind::Strict;
            } else if (const auto others = prover.regular(exact_.rates, Regularity::Smooth)
                                               ? otherPointsOf(exact_, pieces, Sought::Orbits, point_, domain)
                                               : std::nullopt) {
                found_.kind = Kind::LaSalle;
                others_ = *others;
                Writer writer(exact_.algebra(), trial_.setting.names);
                if (trial_.setting.names.size() == exact_.inputCount())
                    found_.restSet = mapped(zeroSetOf(exact_, pieces, domain),
                                            [&](const Polynomial& zero) { return equationOf(writer, zero); });
            }
        });
        if (found_.kind == Kind::Stable && !exact_.vanishes(trial_.margin) &&
            prover.positive(trial_.margin, Strict, anchor_))
            found_.kind = Kind::Strict;
    }

    void findBasin(const std::vector<Face>& exits, bool falls) {
        if (exits.empty() && falls && others_.empty()) {
            found_.basin = Attraction::Basin::Range;
            return;
        }
        // The range is kept a little off the axes that it leaves out.
        Region region = trial_.prover.region;
        for (std::size_t i = 0; i < region.size(); ++i)
            if (region[i].leavesOutLow)
                region[i] = {.low = decimalOf(rounded(exact_.enclose(point_[i]).low / 1000, 1)),
                             .high = region[i].high,
                             .trueHigh = region[i].trueHigh};
        LevelSearch search{trial_.setting.subject, anchor_, exits, others_,
                           falls ? std::nullopt : std::optional(trial_.margin)};
        std::optional<double> level = attractedLevel(trial_.prover.within(region), search);
        if (const auto near =
                level || falls ? std::nullopt : positiveAround(exact_, trial_.margin, anchor_, enclosureOf(region))) {
            // The box in which Taylor's formula makes V fall is a last resort.
            for (const Face face : facesOf(region)) {
                const Interval side = (*near)[face.variable];
                const double centre = exact_.enclose(point_[face.variable]).middle();
                const double end = face.isUpper ? side.high : side.low;
                if (liesOn(trial_, face))
                    continue;
                const auto [first, last] = std::minmax({centre + 0.9 * (end - centre), centre + 0.99 * (end - centre)});
                face.moveTo(decimalOf(simplestBetween(first, last)), region);
                search.exits.push_back(face);
            }
            search.fall.reset();
            level = attractedLevel(trial_.prover.within(region), search);
        }
        if (level) {
            found_.basin = Attraction::Basin::BelowLevel;
            found_.level = *level;
            found_.within = boxOf(region);
        }
    }

    Trial& trial_;
    ExactGraph& exact_;
    Graph& graph_;
    const std::vector<Node>& point_;
    Attraction& found_;
    Node base_;
    Node rise_;
    Anchor anchor_;
    std::vector<IntervalBox> others_; ///< Where else an orbit could end.
};

/// Along an axis, a diagonal, or a line between the two.
bool risesSomeWay(ExactClaim& setting) {
    constexpr int order = 8;
    ExactGraph& exact = setting.exact;
    SeriesRing ring(exact, 1, order);
    for (std::size_t first = 0; first < exact.dimension(); ++first)
        for (std::size_t second = first; second < exact.dimension(); ++second)
            for (const Rational& slope :
                 {Rational(1), Rational(-1), Rational(8), Rational(-8), Rational(1, 8), Rational(-1, 8)}) {
                std::vector<Series> line = mapped(setting.point, [&](Node one) { return ring.constant(one); });
                line[first] = ring.sum(line[first], ring.letter(0));
                line[second] = ring.sum(line[second], ring.letter(0), exact.graph.constant(slope));
                Series series = ring.expand({&setting.subject, 1}, line).front();
                series.erase(Powers{0});
                series = ring.settled(series);
                const int sign = series.empty() ? 0 : exact.signOf(series.begin()->second).value_or(0);
                if (sign > 0 || (sign < 0 && series.begin()->first[0] % 2 == 1))
                    return true;
            }
    return false;
}

} // namespace

void judgeLyapunov(Trial& trial) {
    LyapunovJudge(trial).run();
}

void judgeInstability(Trial& trial) {
    ExactClaim& setting = trial.setting;
    ExactGraph& exact = setting.exact;
    const Anchor anchor = anchorOfDerivative(setting);
    const bool grows = trial.demands(Obstacle::Sign, trial.prover.positive(trial.margin, Strict, anchor));
    const bool rises = trial.isRegular && risesSomeWay(setting);
    if (!rises) {
        const Node drop = exact.graph.subtract(exact.at(setting.subject, setting.point), setting.subject);
        const bool isGreatest =
            trial.isRegular && (isPositiveNear(exact, drop, setting.point) || trial.prover.piecesOf(drop));
        trial.demands(Obstacle::NeverAbove, {isGreatest ? Verdict::Refuted : Verdict::Undecided});
    }
    const bool isInside =
        std::ranges::none_of(facesOf(trial.prover.region), [&](Face face) { return liesOn(trial, face); });
    const IntervalBox around =
        mapped(enclosureOf(trial.prover.region), [](Interval side) { return widened(side, side.width()); });
    if (rises && ((grows && isInside) || positiveAround(exact, trial.margin, anchor, around)))
        trial.finding.attraction.kind = Kind::Unstable;
}

} // namespace phaselab

#include "core/continuation/returns/return_branches.h"

#include "core/analysis/recurrent/critical_forms.h"
#include "core/base/number_text.h"
#include "core/continuation/returns/return_family.h"
#include "core/numeric/bracket.h"

#include "core/base/parallel.h"
#include "core/numeric/vectors.h"
#include <numeric>

namespace phaselab {
namespace {

class ReturnTracer {
public:
    ReturnTracer(const Variation& variation, std::size_t mostPeriods, const std::stop_token& stop)
        : family_(variation, stop), span_(variation.varied[0].span), size_(family_.rule.size()),
          mostPeriods_(mostPeriods), finder_(family_.finderAt({span_.middle()})), diagram_{.range = variation.usual} {}

    Diagram run(Quality quality, const std::function<void(const Diagram&)>& partial) && {
        constexpr std::size_t mostBranches = 120;
        std::vector<PeriodicOrbits> found(quality == Quality::Draft ? 2 : 9);
        forEachInParallel(found.size(), [&](std::size_t k) {
            const double value =
                span_.at(0.013 + 0.971 * static_cast<double>(k) / static_cast<double>(found.size() - 1));
            found[k] = family_.finderAt({value}, quality).search(1, std::min<std::size_t>(mostPeriods_, 8));
        });
        State along(size_ + 1);
        along.back() = 1;
        for (const PeriodicOrbits& some : found)
            for (const PeriodicOrbit& one : some.isolated)
                waiting_.push_back({one.points.front(), along, one.points.size()});
        while (!waiting_.empty() && traced_.size() < mostBranches && family_.steps <= family_.budget &&
               !family_.stop.stop_requested()) {
            const auto shortest = std::ranges::min_element(waiting_, {}, &Seed::periods);
            const Seed seed = *shortest;
            waiting_.erase(shortest);
            if (follow(seed) && partial)
                partial(diagram_);
        }
        diagram_.unfollowed += waiting_.size();
        diagram_.canGoOn = diagram_.canGoOn || family_.steps > family_.budget;
        diagram_.finished = quality == Quality::Final;
        return std::move(diagram_);
    }

private:
    struct Seed {
        State point;
        State hint;
        std::size_t periods = 1;
    };
    using Stretch = std::span<const PeriodicOrbit>;

    [[nodiscard]] bool isTraced(const PeriodicOrbit& orbit, const Arclength& curve) const {
        return std::ranges::any_of(traced_, [&](const auto& known) {
            return known.first == orbit.points.size() && std::ranges::any_of(orbit.points, [&](const State& point) {
                       return curve.passesThrough(known.second, point);
                   });
        });
    }

    /// An orbit of an even period shrinks onto one of half that, and comes out again as itself, half a turn on.
    [[nodiscard]] bool collapsesBetween(const PeriodicOrbit& a, const PeriodicOrbit& b) const {
        const std::size_t half = a.points.size() / 2;
        double overlap = 0;
        for (std::size_t i = 0; i < size_; ++i)
            overlap += (a.points[half][i] - a.points[0][i]) * (b.points[half][i] - b.points[0][i]) /
                       std::pow(family_.ground.box[i].width(), 2);
        return a.points.size() % 2 == 0 && overlap <= 0;
    }

    bool follow(const Seed& seed) {
        const Arclength curve = family_.curveOf(seed.periods);
        const auto first = curve.corrected(seed.point, seed.hint);
        if (!first || !curve.isInside(*first) || isTraced(finder_.completed({&*first, 1}, seed.periods).front(), curve))
            return false;
        const auto [points, stuckAt] = curve.trace(*first, seed.hint, family_.stop);
        const std::vector<PeriodicOrbit> orbits = finder_.completed(points, seed.periods);
        std::vector<Range> pieces;
        for (std::size_t k = 0; k < orbits.size(); ++k)
            if (k == 0 || collapsesBetween(orbits[k - 1], orbits[k]))
                pieces.push_back({static_cast<double>(k), static_cast<double>(k + 1)});
            else
                ++pieces.back().high;
        std::ranges::stable_sort(pieces, std::greater(), &Range::width);
        for (const Range piece : pieces) {
            const auto begin = static_cast<std::size_t>(piece.low);
            const auto end = static_cast<std::size_t>(piece.high);
            if (end - begin < 2 || isTraced(orbits[(begin + end) / 2], curve))
                continue;
            traced_.emplace_back(seed.periods, std::vector(&points[begin], points.data() + end));
            addBranch(Stretch(orbits).subspan(begin, end - begin), curve);
            for (const State& point : stuckAt)
                if (point == points[begin] || point == points[end - 1])
                    diagram_.branches.back().unfinished.push_back(
                        message("a branch could not be followed beyond the value %1", rounded(point.back(), 5)));
        }
        return true;
    }

    [[nodiscard]] BranchPoint branchPointOf(const PeriodicOrbit& orbit) const {
        const bool isFixed = family_.rule.isMap() && orbit.points.size() == 1;
        return {orbit.points.front().back(),
                orbit.extent,
                orbit.stability(),
                isFixed ? 0 : orbit.period,
                nullptr,
                family_.rule.isMap() && !isFixed ? orbit.points : std::vector<State>()};
    }

    /// At a transcritical point a branch meets the boundary too, but there it has the multiplier 1.
    [[nodiscard]] bool leavesDomain(Stretch orbits) const {
        return family_.ground.populations &&
               std::ranges::any_of(std::array{&orbits.front(), &orbits.back()}, [&](const PeriodicOrbit* end) {
                   bool touches = false;
                   for (std::size_t i = 0; i < size_; ++i)
                       touches = touches || (end->points[0][i] <= 0 && orbits[orbits.size() / 2].points[0][i] >
                                                                           1e-6 * family_.ground.box[i].width());
                   return touches && !end->multipliers.empty() && std::abs(end->multipliers.front()) < 0.99 &&
                          span_.padded(-1e-6).contains(end->points[0].back());
               });
    }

    void addBranch(Stretch orbits, const Arclength& curve) {
        Branch branch{branchPointOf(orbits.front()).period > 0 ? Branch::Kind::Cycles : Branch::Kind::Equilibria};
        std::array<const PeriodicOrbit*, 3> lastClear{};
        for (const PeriodicOrbit& orbit : orbits) {
            for (const CircleCrossing crossing :
                 {CircleCrossing::One, CircleCrossing::MinusOne, CircleCrossing::Pair}) {
                const double test = testOf(crossing, orbit.multipliers);
                if (!(std::abs(test) > 1e-7))
                    continue;
                const PeriodicOrbit* before = std::exchange(lastClear.at(static_cast<std::size_t>(crossing)), &orbit);
                if (before != nullptr && test * testOf(crossing, before->multipliers) < 0)
                    if (const auto critical = examine(crossing, *before, orbit, curve)) {
                        branch.points.push_back(branchPointOf(*critical));
                        branch.points.back().stability = orbit.stability();
                    }
            }
            // Stability is given from each point to the next.
            if (!branch.points.empty() && branch.points.back().stability == Stability::Undecided)
                branch.points.back().stability = orbit.stability();
            branch.points.push_back(branchPointOf(orbit));
            for (std::size_t i = 0; i < size_ && orbit.stability() == Stability::Stable; ++i)
                diagram_.range[i] = diagram_.range[i].including(orbit.extent[i].low).including(orbit.extent[i].high);
        }
        if (leavesDomain(orbits))
            branch.unfinished.push_back(
                message("a stable branch reaches negative values; to follow it, allow them in the domain"));
        diagram_.branches.push_back(std::move(branch));
    }

    /// Locates the crossing, notes it, and queues what branches off there.
    std::optional<PeriodicOrbit> examine(CircleCrossing crossing, const PeriodicOrbit& before,
                                         const PeriodicOrbit& after, const Arclength& curve) {
        const std::size_t periods = before.points.size();
        const State& from = before.points.front();
        const State& to = after.points.front();
        const auto pointAt = [&](double fraction) {
            State chord(from.size());
            std::ranges::transform(from, to, chord.begin(),
                                   [&](double a, double b) { return std::lerp(a, b, fraction); });
            return curve.between(from, to, fraction).value_or(chord);
        };
        State point = pointAt(rootIn(
            {0, 1},
            [&](double fraction) { return testOf(crossing, family_.multipliersAt(pointAt(fraction), periods)); },
            1e-10));
        for (std::size_t i = 0; i < size_ && family_.ground.populations; ++i)
            point[i] = point[i] < 0 && point[i] > -1e-9 * family_.ground.box[i].width() ? 0 : point[i];
        const PeriodicOrbit orbit = finder_.completed({&point, 1}, periods).front();
        const auto multiplier = criticalMultiplier(crossing, orbit.multipliers);
        // Where an orbit shrinks onto one of half its period, that one doubles.
        const bool isHalved = periods % 2 == 0 && finder_.areNear(orbit.points[periods / 2], point, 1e-5);
        if (!multiplier || (isHalved && crossing == CircleCrossing::One))
            return std::nullopt;
        SpecialPoint special{
            .parameter = point.back(), .state = {point.begin(), point.end() - 1}, .extent = orbit.extent};
        if (branchPointOf(orbit).period > 0)
            special.period = orbit.period;
        const State chord = curve.directionOf(from, to);
        if (crossing != CircleCrossing::One) {
            special.type = crossing == CircleCrossing::Pair ? BifurcationType::Torus : BifurcationType::PeriodDoubling;
            special.criticality = family_.criticalityAt(point, periods, crossing);
        } else if (curve.tangentAt(from, chord).back() * curve.tangentAt(to, chord).back() < 0) {
            special.type = special.period ? BifurcationType::CycleFold : BifurcationType::Fold;
        } else {
            classifyBranchPoint(special, criticalFormAt(family_.rule, point, periods, *multiplier, family_.scales),
                                periods);
        }
        const std::size_t known = diagram_.points.size();
        diagram_.add(special, family_.scales);
        const bool isFold = special.type == BifurcationType::Fold || special.type == BifurcationType::CycleFold;
        if (diagram_.points.size() > known && crossing != CircleCrossing::Pair && !isFold)
            queueSideBranch(point, periods, *multiplier, crossing == CircleCrossing::One ? chord : State(chord.size()));
        return orbit;
    }

    static void classifyBranchPoint(SpecialPoint& special, CriticalForm form, std::size_t periods) {
        using enum BifurcationType;
        special.type = periods == 1 && form.quadratic != 0 ? Transcritical
                       : special.period                    ? CycleBranchPoint
                       : form.cubic != 0                   ? Pitchfork
                                                           : Degenerate;
        if (special.type == Pitchfork)
            special.criticality = criticalityOf(form.cubic);
    }

    /// It leaves along the eigenvector, less that vector's part along the present branch.
    void queueSideBranch(const State& point, std::size_t periods, Complex multiplier, const State& present) {
        const std::size_t longer = multiplier.real() < 0 ? 2 * periods : periods;
        if (longer > mostPeriods_) {
            ++diagram_.unfollowed;
            diagram_.canGoOn = true;
            return;
        }
        const auto vector =
            eigenvector(family_.rule.linearised({&point, 1}, periods, {1e-11}).front()->tangent, multiplier);
        const State units = family_.scales.at(point);
        State across(size_ + 1);
        for (std::size_t i = 0; i < size_; ++i)
            across[i] = vector[i].real() / units[i];
        const double share = dot(across, present);
        std::ranges::transform(across, present, across.begin(), [&](double a, double b) { return a - share * b; });
        across = normalised(across);
        const Arclength curve = family_.curveOf(longer);
        for (const double side : {1, -1})
            for (const double step : {2e-3, 2e-4, 2e-5}) {
                State guess = point;
                for (std::size_t i = 0; i <= size_; ++i)
                    guess[i] += side * step * across[i] * units[i];
                if (const auto found = curve.corrected(guess, across);
                    found && curve.isInside(*found) && curve.distance(*found, point) < 30 * step) {
                    waiting_.push_back({*found, across, longer});
                    break;
                }
            }
    }

    ReturnFamily family_;
    Range span_;
    std::size_t size_;
    std::size_t mostPeriods_;
    OrbitFinder finder_;
    Diagram diagram_;
    std::vector<Seed> waiting_;
    std::vector<std::pair<std::size_t, std::vector<State>>> traced_; ///< With their periods.
};

} // namespace

Diagram findReturnBranches(const Variation& variation, std::size_t mostPeriods, Quality quality,
                           const std::stop_token& stop, const std::function<void(const Diagram&)>& partial) {
    auto found = catchRefusal({}, [&] { return ReturnTracer(variation, mostPeriods, stop).run(quality, partial); });
    return found ? std::move(*found)
                 : Diagram{.range = variation.usual, .doubt = found.error().cause, .finished = true};
}

} // namespace phaselab

#include "core/continuation/periodic/cycle_curves.h"

#include "core/base/parallel.h"
#include "core/continuation/family.h"
#include "core/continuation/periodic/curve_corrector.h"
#include "core/continuation/periodic/multiplier_tests.h"
#include "core/numeric/paths.h"
#include <deque>

namespace phaselab {
namespace {

struct CurveNode {
    Point at;
    double logPeriod = 0;
    BifurcationType type = BifurcationType::CycleFold;
};

using CurveNodes = std::vector<CurveNode>;

/// The curves of one type. Loops of all kinds count as one, since one kind turns into another.
class CycleCurveTracer {
public:
    CycleCurveTracer(const VariationSurvey& survey, const BifurcationCurves& ofEquilibria, int effort,
                     const std::stop_token& stop)
        : family_(survey), space_(survey), ofEquilibria_(ofEquilibria),
          window_{survey.limits.end()[-2], survey.limits.back()}, effort_(effort), stop_(stop) {}

    void run(std::span<const CycleCurveSeed> seeds) {
        for (const CycleCurveSeed& seed : seeds) {
            type_ = seed.event.point.type;
            const auto holdsSeed = [&](const CurveNodes& nodes) {
                return passesThrough(nodes, nodeOf(*seed.event.point.cycle));
            };
            if (stop_.stop_requested() || std::ranges::any_of(traced_, holdsSeed))
                continue;
            if (std::ssize(traced_) == std::ptrdiff_t{5} * effort_) {
                found_.unfinished.push_back(message("there are more curves of type “%1”", toText(nameOf(type_))));
                found_.canGoOn = true;
                break;
            }
            traceThrough(seed);
        }
    }

    void addCurvesTo(BifurcationCurves& all) const {
        std::ranges::copy(found_.curves, std::back_inserter(all.curves));
        std::ranges::copy(found_.unfinished, std::back_inserter(all.unfinished));
        all.canGoOn = all.canGoOn || found_.canGoOn;
    }

    /// When all the curves are known. Only the first is told.
    void addStopTo(BifurcationCurves& all) const {
        const auto stop =
            std::ranges::find_if(stops_, [&](const CurveNode& node) { return !meetsAnother(node, all.curves); });
        if (stop != stops_.end())
            all.unfinished.push_back(
                message("a curve of type “%1” stops at (%2, %3)", toText(nameOf(stop->type)), stop->at.x, stop->at.y));
    }

private:
    static constexpr double longestStep = 0.03;
    static constexpr double wantedError = 1e-5;

    [[nodiscard]] CurveNode nodeOf(const Cycle& cycle) const {
        return {{cycle.loop.parameters[0], cycle.loop.parameters[1]}, cycle.loop.logPeriod, type_};
    }

    [[nodiscard]] Point offsetOf(Point point, Point origin) const {
        return {(point.x - origin.x) / space_.parameterScale(0, origin.x),
                (point.y - origin.y) / space_.parameterScale(1, origin.y)};
    }

    [[nodiscard]] bool passesThrough(std::span<const CurveNode> nodes, const CurveNode& wanted) const {
        for (std::size_t k = 1; k < nodes.size(); ++k) {
            const auto [low, high] = std::minmax(nodes[k - 1].logPeriod, nodes[k].logPeriod);
            if ((isLoop(type_) || Range{low - 0.05, high + 0.05}.contains(wanted.logPeriod)) &&
                isNear(std::array{nodes[k - 1].at, nodes[k].at}, wanted.at))
                return true;
        }
        return false;
    }

    void traceThrough(const CycleCurveSeed& seed) {
        const Cycle& cycle = *seed.event.point.cycle;
        Loop along = cycle.loop;
        along.scale(0).parameters[1 - seed.along] = 1;
        CurvePlace guess{cycle, std::move(along), seed.event.tangent};
        if (type_ == BifurcationType::CycleBranchPoint)
            guess.cycle.loop.add(1e-4, guess.across);
        auto start = placeOnCurve(space_, type_, std::move(guess), 0.01);
        if (!start) {
            // The point is known all the same, so its curve is unfinished.
            traced_.push_back(CurveNodes(2, nodeOf(cycle)));
            stops_.push_back(nodeOf(cycle));
            return;
        }
        CurveNodes nodes;
        if (!follow(nodes, *start)) {
            std::ranges::reverse(nodes);
            // The other way begins with the same node.
            nodes.resize(nodes.size() - std::min<std::size_t>(nodes.size(), start->error > 10 * wantedError ? 0 : 1));
            start->along.scale(-1);
            follow(nodes, *start);
        }
        // A node gives the type of the step after it, which lies on the folds only if its other end does too.
        for (std::size_t k = 0; k + 1 < nodes.size(); ++k)
            nodes[k].type = nodes[k + 1].type == BifurcationType::Homoclinic ? nodes[k + 1].type : nodes[k].type;
        addNewParts(nodes);
        nodes.insert(nodes.end(), nodes.empty() ? 2 : 0, nodeOf(cycle));
        traced_.push_back(std::move(nodes));
    }

    /// Whether a curve of loops or of cycle folds passes there, which this one may have merged with.
    [[nodiscard]] bool meetsAnother(const CurveNode& node, std::span<const BifurcationCurves::Curve> curves) const {
        return std::ranges::any_of(curves, [&](const BifurcationCurves::Curve& curve) {
            return curve.type != node.type && (isLoop(curve.type) || curve.type == BifurcationType::CycleFold) &&
                   isNear(curve.points, node.at);
        });
    }

    [[nodiscard]] bool isNear(std::span<const Point> path, Point point) const {
        return std::ranges::adjacent_find(path, [&](Point from, Point to) {
                   return distanceToSegment({}, offsetOf(from, point), offsetOf(to, point)) < 1.5e-3;
               }) != path.end();
    }

    /// A saddle's eigenvalues have far more time to act than the least one has at the ghost of a saddle-node.
    BifurcationType typeAt(const Cycle& cycle) {
        if (type_ != BifurcationType::Homoclinic && type_ != BifurcationType::SaddleNodeOnCycle)
            return type_;
        if (std::ranges::none_of(ofEquilibria_.curves, [&](const BifurcationCurves::Curve& curve) {
                return curve.type == BifurcationType::Fold && isNear(curve.points, nodeOf(cycle).at);
            }))
            return BifurcationType::Homoclinic;
        State point = slowestPointOf(cycle, family_.scales()).state;
        point.insert(point.end(), cycle.loop.parameters.begin(), cycle.loop.parameters.end());
        std::vector<double> actions = mapped(eigenvalues(family_.jacobianAt(point)),
                                             [&](Complex value) { return std::abs(value) * cycle.period(); });
        std::ranges::sort(actions);
        return actions.size() > 1 && actions[0] < 3 && actions[1] > 100 ? BifurcationType::SaddleNodeOnCycle
                                                                        : BifurcationType::Homoclinic;
    }

    /// Right beside a curve of folds the two kinds of loop cannot be told apart, so a very short stretch of one is
    /// taken for its neighbour's.
    void addStretches(std::span<const CurveNode> nodes) {
        const std::size_t before = found_.curves.size();
        for (auto from = nodes.begin(); from != nodes.end() && from + 1 != nodes.end();) {
            const auto to =
                std::find_if(from, nodes.end() - 1, [&](const CurveNode& node) { return node.type != from->type; });
            const Path path = mapped(std::span(from, to + 1), &CurveNode::at);
            if (found_.curves.size() > before &&
                (found_.curves.back().type == from->type || length(offsetOf(path.back(), path.front())) < 2e-3))
                std::ranges::copy(std::span(path).subspan(1), std::back_inserter(found_.curves.back().points));
            else
                found_.curves.push_back({from->type, std::nullopt, path});
            from = to;
        }
    }

    /// A curve that stopped short may be met again from beyond its end. Drawn twice, its dashes would fill in.
    void addNewParts(const CurveNodes& nodes) {
        constexpr std::ptrdiff_t longestCrossing = 6;
        const auto isHeld = [&](const CurveNode& node) {
            return std::ranges::any_of(traced_, [&](const CurveNodes& other) { return passesThrough(other, node); });
        };
        for (auto from = nodes.begin(); from != nodes.end();) {
            const auto held = std::search_n(from, nodes.end(), longestCrossing, true,
                                            [&](const CurveNode& node, bool /*value*/) { return isHeld(node); });
            addStretches({from == nodes.begin() ? from : from - 1, held == nodes.end() ? held : held + 1});
            from = std::find_if_not(held, nodes.end(), isHeld);
        }
    }

    /// Ends the curve at the special point that it has all but reached, if there is one.
    bool join(CurveNodes& nodes) const {
        const auto distanceTo = [&](const BifurcationCurves::Special& point) {
            const bool fits =
                isLoop(type_) ? point.type == BifurcationType::BogdanovTakens || point.type == BifurcationType::ZeroHopf
                : type_ == BifurcationType::CycleFold
                    ? point.type == BifurcationType::Bautin
                    : point.type == BifurcationType::ZeroHopf || point.type == BifurcationType::HopfHopf;
            return fits ? length(offsetOf(point.parameters, nodes.back().at)) : infinity;
        };
        const auto nearest =
            nodes.empty() ? ofEquilibria_.points.end() : std::ranges::min_element(ofEquilibria_.points, {}, distanceTo);
        if (nearest == ofEquilibria_.points.end() || distanceTo(*nearest) > 0.03)
            return false;
        nodes.push_back({nearest->parameters, nodes.back().logPeriod, nodes.back().type});
        return true;
    }

    void adaptMesh(CurvePlace& place) {
        Loop& loop = place.cycle.loop;
        loop = loop.onMesh(space_.solver().collocationFor(place.cycle).adaptedMesh(loop, 0.8 * CycleSpace::fineness));
        place.along = place.along.onMesh(loop.mesh);
        place.across = place.across.onMesh(loop.mesh);
    }

    /// The next place. It sets the length of the step after.
    std::optional<CurvePlace> stepFrom(const CurvePlace& place, double& step) {
        const LoopMetric metric = space_.metricAt(place.cycle);
        for (double share = 1; step > 1e-7 && share > 1e-4 && !stop_.stop_requested(); share /= 2.2, step /= 2.2) {
            CurvePlace guess = place;
            const double ahead = place.error > 10 * wantedError ? 0 : step;
            const double longer =
                isLoop(type_) ? share * std::clamp(0.03 * std::log(place.error / wantedError + 1e-9), -0.08, 0.12) : 0;
            guess.cycle.loop.add(ahead, place.along).add(longer, place.across);
            auto next = placeOnCurve(space_, type_, std::move(guess), 0.2 * ahead + 0.1 * std::abs(longer) + 1e-4);
            // A longer period turns the tangent by itself.
            const double turn =
                next ? std::max(metric.length(next->along.plus(-1, place.along)) - 2 * std::abs(longer), 0.0)
                     : infinity;
            if (turn < 0.35) {
                step = ahead > 0 ? std::min(step * std::clamp(0.15 / turn, 0.6, 1.7), longestStep) : step;
                return next;
            }
        }
        return std::nullopt;
    }

    /// Returns whether the curve has closed.
    bool follow(CurveNodes& nodes, CurvePlace place) {
        double step = CycleSpace::firstStep;
        double mostAsymmetry = 0;
        CurveNode mark = nodeOf(place.cycle);
        const CurveNode first = mark;
        double sinceMark = 0;
        bool hasLeft = false;
        for (int count = 0; count < 500 * effort_; ++count) {
            if (place.error <= 10 * wantedError) {
                CurveNode node = nodeOf(place.cycle);
                node.type = typeAt(place.cycle);
                if (!window_.contains(node.at)) {
                    if (const auto inside =
                            nodes.empty() ? std::nullopt : clippedSegment(nodes.back().at, node.at, window_))
                        nodes.push_back({inside->second, node.logPeriod, nodes.back().type});
                    return false;
                }
                nodes.push_back(node);
                const bool isAway = nodes.size() > 1 && !passesThrough(std::span(nodes).last(2), first);
                if (hasLeft && !isAway && length(offsetOf(nodes.front().at, first.at)) < 1e-3) {
                    nodes.back() = nodes.front();
                    return true;
                }
                hasLeft = hasLeft || (isAway && length(offsetOf(node.at, first.at)) > 0.01);
                // The parameters come to rest as the cycle grows into a loop or sinks into a face.
                sinceMark += isLoop(type_) ? 0 : step;
                if (length(offsetOf(node.at, mark.at)) > 1e-4)
                    std::tie(mark, sinceMark) = std::pair(node, 0);
            }
            const Asymmetry asymmetry = asymmetryOf(place.cycle.loop, place.along, space_.metricAt(place.cycle));
            mostAsymmetry = std::max(mostAsymmetry, asymmetry.size);
            // Beyond a resonance the same test gives real multipliers, which are no bifurcation.
            const bool isPastResonance =
                type_ == BifurcationType::Torus && !isCritical(type_, place.cycle.multipliers, 1);
            if (isPastResonance)
                nodes.pop_back();
            if (isPastResonance || sinceMark > 0.5 ||
                (sinceMark > 0 && place.cycle.loop.logPeriod > mark.logPeriod + 1) ||
                (asymmetry.slope < 0 && asymmetry.size < std::min(1e-3, 0.1 * mostAsymmetry))) {
                join(nodes);
                return false;
            }
            step = asymmetry.slope < 0 ? std::min(step, -0.5 * asymmetry.size / asymmetry.slope) : step;
            adaptMesh(place);
            auto next = stepFrom(place, step);
            if (!next) {
                if (!join(nodes) && window_.padded(-2e-3).contains(nodeOf(place.cycle).at))
                    stops_.push_back(nodeOf(place.cycle));
                return false;
            }
            place = std::move(*next);
        }
        if (!join(nodes)) {
            stops_.push_back(nodeOf(place.cycle));
            found_.canGoOn = true;
        }
        return false;
    }

    Family family_;
    CycleSpace space_;
    const BifurcationCurves& ofEquilibria_;
    Rectangle window_;
    int effort_;
    const std::stop_token& stop_;
    BifurcationType type_ = BifurcationType::CycleFold;
    std::vector<CurveNodes> traced_;
    CurveNodes stops_;
    BifurcationCurves found_;
};

} // namespace

void traceCycleCurves(const VariationSurvey& survey, std::vector<CycleCurveSeed> seeds, int effort,
                      BifurcationCurves& found, const std::stop_token& stop) {
    std::ranges::stable_sort(seeds, {}, [](const CycleCurveSeed& seed) { return seed.event.point.cycle->period(); });
    std::map<BifurcationType, std::vector<CycleCurveSeed>> byType;
    for (CycleCurveSeed& seed : seeds) {
        const BifurcationType type = seed.event.point.type;
        byType[type == BifurcationType::SaddleNodeOnCycle ? BifurcationType::Homoclinic : type].push_back(
            std::move(seed));
    }
    std::deque<CycleCurveTracer> tracers;
    while (tracers.size() < byType.size())
        tracers.emplace_back(survey, found, effort, stop);
    forEachInParallel(tracers.size(), [&](std::size_t k) {
        tracers[k].run(std::next(byType.begin(), static_cast<std::ptrdiff_t>(k))->second);
    });
    for (const CycleCurveTracer& tracer : tracers)
        tracer.addCurvesTo(found);
    for (const CycleCurveTracer& tracer : tracers)
        tracer.addStopTo(found);
}

} // namespace phaselab

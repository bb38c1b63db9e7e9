#include "core/proof/subdivision.h"

#include "core/analysis/equilibria/equations.h"
#include "core/base/number_text.h"

#include <queue>

namespace phaselab {
namespace {

// In units of the region's widths.
constexpr double narrowest = 1e-15;

/// Round numbers near the middle, so that a counterexample is easy to check by hand.
State centreOf(const IntervalBox& box) {
    return mapped(box, [](Interval side) {
        return simplestBetween(side.low + 0.3 * side.width(), side.high - 0.3 * side.width());
    });
}

/// A function with its gradient, enclosed on one box at a time.
class Enclosed {
public:
    Enclosed(ExactGraph& exact, Node function)
        : exact_(exact), values_(exact.graph, {&function, 1}, exact.inputCount()),
          slopes_(exact.graph, exact.gradientOf(function), exact.inputCount()) {
        at(exact.withUnknowns(IntervalBox(exact.dimension())));
        slopes_(exact.withUnknowns(IntervalBox(exact.dimension())));
    }

    [[nodiscard]] std::size_t cost() const { return 2 * values_.tape().steps.size() + slopes_.tape().steps.size(); }
    Interval at(const IntervalBox& box) { return values_(box)[0]; }

    /// The natural enclosure, narrowed by the mean-value form.
    void enclose(const IntervalBox& box, const State& centre) {
        value = at(box);
        atCentre = at(pointBox(centre));
        const auto found = slopes_(box);
        slopes.assign(found.begin(), found.end());
        hasSlopes = value.isContinuous() && std::ranges::all_of(slopes, [](Interval one) {
                        return one.isBounded() && one.regularity > Regularity::Partial;
                    });
        if (hasSlopes)
            narrowTo(meanValue(box, centre, *this, 0));
    }

    /// Of this function less a multiple of another.
    [[nodiscard]] Interval meanValue(const IntervalBox& box, const State& centre, const Enclosed& other,
                                     double multiple) const {
        Interval sum = atCentre - Interval(multiple) * other.atCentre;
        for (std::size_t i = 0; i < exact_.dimension(); ++i)
            sum = sum + (slopes[i] - Interval(multiple) * other.slopes[i]) * (box[i] - Interval(centre[i]));
        return sum;
    }

    void narrowTo(Interval other) {
        if (other.regularity > Regularity::Partial)
            value = {std::max(value.low, other.low), std::min(value.high, other.high), value.regularity};
    }

    Interval value;
    Interval atCentre;
    IntervalBox slopes;
    bool hasSlopes = false;

private:
    ExactGraph& exact_;
    Evaluator<Interval> values_;
    Evaluator<Interval> slopes_;
};

class Subdivider {
public:
    Subdivider(ExactGraph& exact, const Region& region, const Inequality& goal, std::set<Face>* faces)
        : exact_(exact), region_(region), goal_(goal), faces_(faces), whole_(enclosureOf(region)),
          function_(exact, goal.function), forms_(exact.graph, goal.forms, exact.inputCount()),
          guards_(exact.graph, goal.guards, exact.inputCount()) {
        forms_(exact.withUnknowns(whole_));
        guards_(exact.withUnknowns(whole_));
        if (goal.surface)
            surface_.emplace(exact, *goal.surface);
        if (goal.inside)
            inside_.emplace(exact, *goal.inside);
    }

    Proof run(std::size_t& work) {
        const std::size_t cost = 2 * (60 + function_.cost() + forms_.tape().steps.size() +
                                      (surface_ ? 6 * surface_->cost() : 0) + (inside_ ? inside_->cost() : 0));
        examine(whole_);
        for (; !counterexample_ && !waiting_.empty() && work >= cost && !exact_.stop().stop_requested(); work -= cost) {
            auto [bound, side, box] = waiting_.top();
            waiting_.pop();
            const Interval whole = box[side];
            box[side] = {whole.low, whole.middle()};
            examine(box);
            box[side] = {whole.middle(), whole.high};
            examine(box);
        }
        if (!counterexample_ && !waiting_.empty())
            tryPoint(simplestIn(waiting_.top().box));
        if (counterexample_)
            return {Verdict::Refuted, *counterexample_};
        if (waiting_.empty() && !stuck_)
            return {Verdict::Proved};
        return {Verdict::Undecided, stuck_ ? *stuck_ : simplestIn(waiting_.top().box)};
    }

private:
    struct Doubt {
        double depth = 0; ///< How far below 0 the function may be.
        std::size_t side = 0;
        IntervalBox box;

        bool operator<(const Doubt& other) const { return depth < other.depth; }
    };

    [[nodiscard]] double shareOf(const IntervalBox& box, std::size_t i) const {
        return region_[i].low == region_[i].high ? 0 : box[i].width() / whole_[i].width();
    }

    [[nodiscard]] bool holds(Interval value) const {
        return value.isEmpty() || (goal_.strictness == Strictness::Strict ? value.low > 0 : value.low >= 0);
    }

    void examine(const IntervalBox& box) {
        if (counterexample_ ||
            std::ranges::any_of(goal_.spared, [&](const IntervalBox& one) { return encloses(one, box); }))
            return;
        const State centre = centreOf(box);
        for (auto* constraint : {&surface_, &inside_})
            if (*constraint) {
                (*constraint)->enclose(box, centre);
                if (const Interval value = (*constraint)->value;
                    value.low > 0 || (constraint == &surface_ && value.high < 0))
                    return;
            }
        function_.enclose(box, centre);
        for (const Interval form : holds(function_.value) ? std::span<const Interval>() : forms_(box))
            function_.narrowTo(form);
        if (surface_ && surface_->hasSlopes && function_.hasSlopes)
            function_.narrowTo(function_.meanValue(box, centre, *surface_, multiplierOn(box)));
        if (holds(function_.value))
            return;
        if (surface_)
            seekOnSurface(box, centre);
        else if (function_.atCentre.low <= 0)
            tryPoint(centre);
        if (!isMonotone(box))
            queue(box);
    }

    /// The multiple of the surface's function that best cancels the function's slopes.
    [[nodiscard]] double multiplierOn(const IntervalBox& box) const {
        double along = 0;
        double size = 0;
        for (std::size_t i = 0; i < box.size(); ++i) {
            const double normal = surface_->slopes[i].middle() * box[i].width();
            along += normal * function_.slopes[i].middle() * box[i].width();
            size += normal * normal;
        }
        return std::isfinite(along / size) ? along / size : 0;
    }

    bool isMonotone(const IntervalBox& box) {
        if (faces_ == nullptr || !function_.hasSlopes || function_.value.regularity < Regularity::Smooth)
            return false;
        std::optional<Face> edge;
        for (std::size_t i = 0; i < box.size(); ++i) {
            if (shareOf(box, i) == 0 || function_.slopes[i].contains(0))
                continue;
            const Face downhill{i, function_.slopes[i].high < 0};
            if (!box[i].meets(downhill.enclosureIn(region_)))
                return true;
            edge = edge && faces_->contains(*edge) ? edge : downhill;
        }
        if (edge)
            faces_->insert(*edge);
        return edge.has_value();
    }

    void queue(const IntervalBox& box) {
        double total = 0;
        double widest = 0;
        for (std::size_t i = 0; i < box.size(); ++i) {
            total += function_.slopes[i].magnitude() * box[i].width();
            widest = std::max(widest, shareOf(box, i));
        }
        const bool bySlope = function_.hasSlopes && std::isnormal(total) && !surface_ && !inside_;
        std::optional<std::size_t> side;
        double best = 0;
        for (std::size_t i = 0; i < box.size(); ++i)
            if (const double score = 0.1 * shareOf(box, i) / widest +
                                     (bySlope ? function_.slopes[i].magnitude() * box[i].width() / total : 0);
                score > best && shareOf(box, i) > narrowest && box[i].width() > 4 * epsilon * box[i].magnitude()) {
                best = score;
                side = i;
            }
        if (side) {
            // Among boxes without a bound, the largest goes first.
            waiting_.push(
                {std::isfinite(function_.value.low) ? widest * (1e-300 - function_.value.low) : 1e300 * widest, *side,
                 box});
        } else if (!stuck_) {
            stuck_ = simplestIn(box);
            exactTrials_ = 0;
            tryPoint(*stuck_);
        }
    }

    bool isAllowed(const IntervalBox& place) {
        return std::ranges::all_of(guards_(place),
                                   [](Interval guard) { return guard.regularity == Regularity::Smooth; }) &&
               !(goal_.apart && meet(*goal_.apart, place));
    }

    [[nodiscard]] std::optional<std::vector<Rational>> exactly(const State& point) const {
        std::vector<Rational> values = mapped(point, decimalOf);
        for (std::size_t i = 0; i < values.size(); ++i) {
            if (region_[i].low == region_[i].high)
                values[i] = region_[i].low;
            else if (!region_[i].contains(values[i]))
                return std::nullopt;
        }
        return values;
    }

    void tryPoint(const State& point) {
        constexpr int mostExactTrials = 12;
        const auto values = exactly(point);
        const IntervalBox place = values ? mapped(*values, Interval::enclosing) : IntervalBox();
        if (!values || !isAllowed(place))
            return;
        const Interval value = function_.at(place);
        if (holds(value) || value.regularity == Regularity::Partial || (inside_ && inside_->at(place).low > 0))
            return;
        bool fails = value.high < 0 && !surface_ && (!inside_ || inside_->at(place).high <= 0);
        if (!fails && exactTrials_++ < mostExactTrials) {
            const auto nodes = mapped(*values, [&](const Rational& one) { return exact_.graph.constant(one); });
            const auto signAt = [&](std::optional<Node> node) {
                return node ? exact_.signOf(exact_.at(*node, nodes)).value_or(1) : 0;
            };
            fails = signAt(goal_.function) < (goal_.strictness == Strictness::Strict ? 1 : 0) &&
                    signAt(goal_.surface) == 0 && signAt(goal_.inside) <= 0;
        }
        if (fails)
            counterexample_ = mapped(*values, nearestDouble);
    }

    /// Brackets a point of the surface on a line through the centre, along each axis in turn.
    void seekOnSurface(const IntervalBox& box, const State& centre) {
        const auto values = function_.atCentre.low <= 0 ? exactly(centre) : std::nullopt;
        for (std::size_t i = 0; values && i < box.size() && !counterexample_; ++i) {
            IntervalBox place = mapped(*values, Interval::enclosing);
            const auto heightAt = [&](double position) {
                place[i] = Interval(position);
                return surface_->at(place);
            };
            Interval bracket(std::max(box[i].low, Interval::enclosing(region_[i].innerLow()).high),
                             std::min(box[i].high, Interval::enclosing(region_[i].innerHigh()).low));
            const Interval first = heightAt(bracket.low);
            if (bracket.isEmpty() || !((first * heightAt(bracket.high)).high < 0))
                continue;
            for (int step = 0; step < 60 && !heightAt(bracket.middle()).contains(0); ++step)
                ((first * heightAt(bracket.middle())).low > 0 ? bracket.low : bracket.high) = bracket.middle();
            const Interval close = intersection(bracket, widened(Interval(bracket.middle()), 1e-11 * box[i].width()));
            const bool crosses = (heightAt(close.low) * heightAt(close.high)).high < 0;
            place[i] = close;
            if (const Interval value = function_.at(place); crosses && value.high < 0 && value.isContinuous() &&
                                                            surface_->at(place).isContinuous() && isAllowed(place) &&
                                                            (!inside_ || inside_->at(place).high <= 0))
                counterexample_ = simplestIn(place);
            else if (value.low <= 0)
                tryPoint(simplestIn(place));
        }
    }

    ExactGraph& exact_;
    const Region& region_;
    const Inequality& goal_;
    std::set<Face>* faces_;
    IntervalBox whole_;
    Enclosed function_;
    std::optional<Enclosed> surface_;
    std::optional<Enclosed> inside_;
    Evaluator<Interval> forms_;
    Evaluator<Interval> guards_;
    std::priority_queue<Doubt> waiting_;
    std::optional<State> counterexample_;
    std::optional<State> stuck_;
    int exactTrials_ = 0;
};

} // namespace

Proof subdivide(ExactGraph& exact, const Region& region, const Inequality& goal, std::size_t& work,
                std::set<Face>* faces) {
    return Subdivider(exact, region, goal, faces).run(work);
}

Proof subdivideForRegularity(ExactGraph& exact, const Region& region, std::span<const Node> roots, Regularity wanted) {
    constexpr double smallest = 1e-9;
    const IntervalBox whole = enclosureOf(region);
    Evaluator<Interval> evaluate(exact.graph, roots, exact.inputCount());
    std::size_t boxes = 2'000'000 / (evaluate.tape().steps.size() + 40);
    for (std::vector<IntervalBox> waiting(1, whole); !waiting.empty(); --boxes) {
        IntervalBox box = std::move(waiting.back());
        waiting.pop_back();
        // An exponential that overflows is as smooth as any, so bounds matter only to a mere definition.
        if (std::ranges::all_of(evaluate(exact.withUnknowns(box)), [&](Interval value) {
                return value.regularity >= wanted && (value.isBounded() || wanted > Regularity::Defined);
            }))
            continue;
        const auto shareOf = [&](std::size_t i) {
            return region[i].low == region[i].high ? 0 : box[i].width() / whole[i].width();
        };
        std::size_t side = 0;
        for (std::size_t i = 1; i < box.size(); ++i)
            side = shareOf(i) > shareOf(side) ? i : side;
        if (boxes == 0 || shareOf(side) < smallest)
            return {Verdict::Undecided, simplestIn(box)};
        waiting.push_back(box);
        waiting.back()[side].low = box[side].high = box[side].middle();
        waiting.push_back(std::move(box));
    }
    return {Verdict::Proved};
}

} // namespace phaselab

#include "core/base/number_text.h"
#include "core/base/parallel.h"
#include "core/continuation/returns/return_branches.h"
#include "core/continuation/returns/return_family.h"

namespace phaselab {
namespace {

class ReturnCurveTracer {
public:
    ReturnCurveTracer(const Variation& variation, const std::stop_token& stop)
        : variation_(variation), family_(variation, stop) {}

    BifurcationCurves run() && {
        constexpr std::array shares{0.17, 0.53, 0.89};
        std::array<Diagram, 2 * shares.size()> diagrams;
        const auto heldAt = [&](std::size_t line) {
            return rounded(variation_.varied[1 - line % 2].span.at(shares.at(line / 2)), 6);
        };
        forEachInParallel(diagrams.size(), [&](std::size_t line) {
            Variation along = variation_;
            along.varied = {variation_.varied[line % 2]};
            along.values[variation_.varied[1 - line % 2].key] = decimalOf(heldAt(line));
            diagrams.at(line) =
                findReturnBranches(along, (family_.rule.isMap() ? 4 : 2) * static_cast<std::size_t>(variation_.effort),
                                   Quality::Final, family_.stop);
        });
        for (std::size_t line = 0; line < diagrams.size(); ++line) {
            found_.canGoOn = found_.canGoOn || diagrams.at(line).canGoOn;
            for (const SpecialPoint& special : diagrams.at(line).points) {
                State point = special.state;
                point.resize(point.size() + 2, heldAt(line));
                point[special.state.size() + line % 2] = special.parameter;
                State across(point.size());
                across[special.state.size() + 1 - line % 2] = 1;
                follow(special, point, across);
            }
        }
        for (BifurcationCurves::Curve& curve : std::exchange(found_.curves, {}))
            if (!addsNothing(curve, found_.curves))
                found_.curves.push_back(std::move(curve));
        found_.finished = true;
        return std::move(found_);
    }

private:
    struct Traced {
        CircleCrossing crossing = CircleCrossing::One;
        std::size_t periods = 1;
        std::vector<State> points;
    };

    void follow(const SpecialPoint& special, const State& point, const State& across) {
        const CircleCrossing crossing = special.type == BifurcationType::Torus            ? CircleCrossing::Pair
                                        : special.type == BifurcationType::PeriodDoubling ? CircleCrossing::MinusOne
                                                                                          : CircleCrossing::One;
        const auto periods =
            static_cast<std::size_t>(special.period ? std::lround(*special.period / family_.rule.periodAt(point)) : 1);
        const Arclength curve = family_.curveOf(periods, crossing);
        const std::vector<State> turns = family_.finderAt({}).completed({&point, 1}, periods).front().points;
        if (std::ranges::any_of(traced_, [&](const Traced& known) {
                return known.crossing == crossing && known.periods == periods &&
                       std::ranges::any_of(turns,
                                           [&](const State& one) { return curve.passesThrough(known.points, one); });
            }))
            return;
        auto [points, stuckAt] = curve.trace(curve.corrected(point, across).value_or(point), across, family_.stop);
        traced_.push_back({crossing, periods, std::move(points)});
        addPieces(special.type, traced_.back());
        if (const Message why = message("a curve of type %1 stops early", toText(nameOf(special.type)));
            !stuckAt.empty() && std::ranges::count(found_.unfinished, why) == 0)
            found_.unfinished.push_back(why);
    }

    /// Cut where the criticality changes, and without the stretches on which a pair of multipliers is real.
    void addPieces(BifurcationType type, const Traced& traced) {
        const auto& [crossing, periods, points] = traced;
        const std::size_t stride = family_.rule.isMap() ? 1 : 6;
        bool isOpen = false;
        std::optional<Criticality> criticality;
        for (std::size_t k = 0; k < points.size() && !family_.stop.stop_requested(); ++k) {
            const Point at{points[k][family_.rule.size()], points[k].back()};
            if (crossing == CircleCrossing::Pair &&
                !criticalMultiplier(crossing, family_.multipliersAt(points[k], periods))) {
                isOpen = false;
                continue;
            }
            if (const auto now = crossing != CircleCrossing::One && k % stride == 0
                                     ? family_.criticalityAt(points[k], periods, crossing)
                                     : std::nullopt)
                criticality = now;
            if (isOpen)
                found_.curves.back().points.push_back(at);
            if (!isOpen || found_.curves.back().criticality.value_or(Criticality::Degenerate) !=
                               criticality.value_or(Criticality::Degenerate)) {
                if (isOpen && !found_.curves.back().criticality)
                    found_.curves.back().criticality = criticality;
                else
                    found_.curves.push_back({type, criticality, {at}});
            }
            isOpen = true;
        }
    }

    /// Whether all its points lie on earlier curves of its type, or in one place.
    [[nodiscard]] bool addsNothing(const BifurcationCurves::Curve& curve,
                                   std::span<const BifurcationCurves::Curve> earlier) const {
        const auto apart = [&](Point a, Point b) {
            return std::hypot((a.x - b.x) / variation_.varied[0].span.width(),
                              (a.y - b.y) / variation_.varied[1].span.width());
        };
        return std::ranges::all_of(curve.points, [&](Point point) {
            const auto holds = [&](Point a, Point b) {
                return apart(a, point) + apart(point, b) < 1.02 * apart(a, b) + 1e-4;
            };
            return apart(point, curve.points.front()) < 1e-3 || std::ranges::any_of(earlier, [&](const auto& one) {
                       return one.type == curve.type &&
                              std::ranges::adjacent_find(one.points, holds) != one.points.end();
                   });
        });
    }

    const Variation& variation_;
    ReturnFamily family_;
    std::vector<Traced> traced_;
    BifurcationCurves found_;
};

} // namespace

BifurcationCurves findReturnCurves(const Variation& variation, const std::stop_token& stop) {
    auto found = catchRefusal({}, [&] { return ReturnCurveTracer(variation, stop).run(); });
    return found ? std::move(*found) : BifurcationCurves{.unfinished = {found.error().cause}, .finished = true};
}

} // namespace phaselab

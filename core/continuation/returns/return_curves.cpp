#include "core/continuation/returns/return_branches.h"
#include "core/continuation/returns/return_family.h"
#include "core/continuation/seed_lines.h"

#include <atomic>

namespace phaselab {
namespace {

class ReturnCurveTracer {
public:
    ReturnCurveTracer(const Variation& variation, const std::stop_token& stop)
        : variation_(variation), family_(variation, stop) {}

    BifurcationCurves run() && {
        std::atomic<bool> canGoOn = false;
        const auto diagramAlong = [&](const Variation& along) {
            Diagram diagram =
                findReturnBranches(along, (family_.rule.isMap() ? 4 : 2) * static_cast<std::size_t>(variation_.effort),
                                   Quality::Final, family_.stop);
            if (diagram.canGoOn)
                canGoOn = true;
            return diagram;
        };
        for (const auto& [special, parameters, held] :
             seedsOnLines(variation_, std::array{0.17, 0.53, 0.89}, diagramAlong)) {
            State point = special.state;
            point.insert(point.end(), {parameters.x, parameters.y});
            State across(point.size());
            across[special.state.size() + held] = 1;
            follow(special, point, across);
        }
        dropRepeatedCurves(found_, variation_);
        found_.canGoOn = canGoOn;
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

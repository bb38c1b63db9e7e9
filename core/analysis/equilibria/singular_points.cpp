#include "core/analysis/equilibria/singular_points.h"

#include "core/analysis/equilibria/orthant_search.h"
#include "core/analysis/spread.h"
#include "core/integrate/integrate.h"

namespace phaselab {
namespace {

constexpr std::size_t directions = 16;

/// A point beside another, off the axes that this lies on, with its small coordinates in ratios of up to e^(2·spread).
State beside(State point, const Units& units, double distance, double spread, std::size_t direction, bool populations) {
    const State logarithms = spreadPoint(Box(point.size(), {-2 * spread, 0}), direction);
    for (std::size_t i = 0; i < point.size(); ++i)
        if (point[i] == 0)
            point[i] = (populations || (direction >> i % 4) % 2 == 0 ? 1 : -1) * distance * units.sizes[i] *
                       std::exp(logarithms[i]);
    return point;
}

bool ratesTendToZero(Evaluator<double>& field, const State& point, const Units& units, bool populations) {
    bool defined = false;
    for (std::size_t direction = 0; direction < directions; ++direction) {
        const auto rates = field(beside(point, units, 1e-60, 8, direction, populations));
        for (std::size_t i = 0; i < point.size(); ++i)
            if (std::abs(rates[i]) > (point[i] == 0 ? 1e-15 : 1e-9) * units.rate * units.sizes[i])
                return false;
        defined = defined || std::ranges::none_of(rates, [](double rate) { return std::isnan(rate); });
    }
    return defined;
}

std::optional<bool> attractionOf(const Flow& system, const SingularPoint& point, const Units& units, bool populations,
                                 const std::stop_token& stop) {
    std::vector<InitialValue> probes;
    for (std::size_t direction = 0; direction < directions; ++direction)
        probes.push_back({beside(point.state, units, 1e-6, 4, direction, populations), 0, 50 * units.settlingTime()});
    const IntegrationOptions options{
        .relativeTolerance = 1e-5, .absoluteTolerance = 1e-40 * units.smallest(), .mostSteps = 2000};
    std::optional<bool> attracts = false;
    for (const Trajectory& orbit : integrate(system, probes, options, stop)) {
        if (point.hasSwallowed(orbit.endState(), units))
            return true;
        double farthest = 0;
        for (std::size_t node = 0; node < orbit.size(); ++node)
            farthest = std::max(farthest, units.scales().distance(orbit.state(node), point.state));
        if (farthest < 1e-3)
            attracts.reset();
    }
    return attracts;
}

} // namespace

bool SingularPoint::hasSwallowed(const State& other, const Units& units) const {
    for (std::size_t i = 0; i < state.size(); ++i)
        if (!(std::abs(other[i] - state[i]) <= (state[i] == 0 ? 1e-25 * units.sizes[i] : 1e-4 * std::abs(state[i]))))
            return false;
    return true;
}

std::vector<SingularPoint> findSingularPoints(const Flow& system, const Units& units, bool populations,
                                              const std::stop_token& stop) {
    constexpr std::size_t mostFaces = 32;
    constexpr std::size_t starts = 6;
    Evaluator<double> field(system.tapeOf(system.rates));
    const State usual = spreadPoint(units.box(), 0);
    std::vector<SingularPoint> points;
    for (const Face& face : populations ? invariantFaces(system, units, mostFaces) : std::vector<Face>(1)) {
        State onFace(usual.size());
        for (const std::size_t i : face)
            onFace[i] = usual[i];
        if (face.size() == usual.size() ||
            std::ranges::all_of(field(onFace), [](double rate) { return std::isfinite(rate); }))
            continue;
        // A zero that shrinks with the absent variables lies on a smaller face.
        const auto isInside = [&](const State& point) {
            return std::ranges::all_of(face, [&](std::size_t i) { return point[i] > 1e-20 * units.sizes[i]; });
        };
        for (const Root& root : zerosOnFace(system, face, units, starts, stop, 1e-60))
            if (isInside(root.point) && ratesTendToZero(field, root.point, units, populations)) {
                SingularPoint& point = points.emplace_back(SingularPoint{root.point});
                point.attracts = attractionOf(system, point, units, populations, stop);
            }
    }
    return points;
}

} // namespace phaselab

#include "core/continuation/periodic/loop_watch.h"

#include "core/analysis/equilibria/equilibria.h"

#include <utility>

namespace phaselab {
namespace {

constexpr double beside = 0.03; ///< In widths of the cycle.

struct Corner {
    State state;
    Matrix jacobian; ///< Empty where the rates are not smooth.
};

/// A loop that touches the face where a population is 0 enters it at one corner, and leaves it at another.
bool canPassFace(std::span<const Corner> corners, std::size_t population) {
    std::size_t onFace = 0;
    bool enters = false;
    bool leaves = false;
    for (const auto& [state, jacobian] : corners) {
        if (state[population] != 0)
            continue;
        ++onFace;
        // Its own rate of growth tells only if no other variable feeds it.
        bool tells = jacobian.size() > 0;
        for (std::size_t k = 0; k < jacobian.size(); ++k)
            tells = tells && (k == population || jacobian(population, k) == 0);
        enters = enters || !tells || jacobian(population, population) <= 0;
        leaves = leaves || !tells || jacobian(population, population) >= 0;
    }
    const bool isSingular = std::ranges::any_of(corners, [](const Corner& one) { return one.jacobian.size() == 0; });
    return onFace == 0 || (enters && leaves && (onFace > 1 || (isSingular && corners.size() > 1)));
}

/// With a soft edge, so that the mesh does not show in it.
double timeBeside(const State& state, const Cycle& cycle, const std::vector<State>& outline, const Box& box) {
    const Scales scales{mapped(box, [](Range range) { return range.padded(0.5); })};
    const auto weightAt = [&](std::size_t k) {
        return 1 / (1 + std::pow(2 * scales.distance(outline[k], state) / beside, 2));
    };
    double sum = 0;
    for (std::size_t k = 0; k + 1 < outline.size(); ++k)
        sum += cycle.loop.width(k / Loop::degree) * std::midpoint(weightAt(k), weightAt(k + 1));
    return sum * cycle.period() / Loop::degree;
}

} // namespace

Box LoopWatch::boxOf(const Cycle& cycle) const {
    Box box = cycle.extent();
    const State sizes = survey_.scales.at(mapped(box, [](Range range) { return range.high; }));
    double widest = 0;
    for (std::size_t i = 0; i < box.size(); ++i)
        widest = std::max(widest, box[i].width() / sizes[i]);
    for (std::size_t i = 0; i < box.size(); ++i)
        box[i] = box[i].including(box[i].high + 1e-3 * widest * sizes[i]);
    return box;
}

std::optional<SpecialPoint> LoopWatch::see(const CyclePtr& cycle) {
    const double parameter = cycle->loop.parameters[0];
    travelled_ = travelled_.value_or(Range{parameter, parameter}).including(parameter);
    const bool restarts = !mark_ || cycle->period() < mark_->period();
    sinceMark_ = sinceMark_.including(parameter);
    if (!restarts && cycle->period() < 1.25 * mark_->period())
        return std::nullopt;
    const CyclePtr earlier = std::exchange(mark_, cycle);
    const double drift = std::exchange(sinceMark_, {parameter, parameter}).width();
    if (restarts)
        return std::nullopt;
    // The span is left out of this, so that it has no say in the answer.
    const double size = std::abs(parameter) + 0.2 * travelled_->width();
    auto loop = drift < 1e-3 * size ? saddleNodeOn(*earlier, *cycle) : std::nullopt;
    if (!loop && drift < std::clamp(1e-3 * travelled_->width(), 2e-8 * size, 3e-6 * size))
        loop = loopOfSaddles(*earlier, *cycle);
    if (loop) {
        loop->extent = cycle->extent();
        loop->cycle = cycle;
    }
    return loop;
}

// Past the ghost of a saddle-node, the period goes as the inverse square root of the distance from the fold.
std::optional<SpecialPoint> LoopWatch::saddleNodeOn(const Cycle& earlier, const Cycle& cycle) const {
    for (const SpecialPoint& fold : known_) {
        const double closing =
            (cycle.loop.parameters[0] - fold.parameter) / (earlier.loop.parameters[0] - fold.parameter);
        const double exponent = std::log(closing) / (earlier.loop.logPeriod - cycle.loop.logPeriod);
        if (fold.type == BifurcationType::Fold && std::abs(exponent - 2) < 0.06 &&
            distanceToCurve(boxOf(cycle), fold.state, cycle.outline()) < 1e-2)
            return SpecialPoint{BifurcationType::SaddleNodeOnCycle, fold.parameter, fold.state};
    }
    return std::nullopt;
}

std::optional<SpecialPoint> LoopWatch::loopOfSaddles(const Cycle& earlier, const Cycle& cycle) const {
    // In the plane, a fold is still to come while the multiplier moves toward 1.
    const auto strengthOf = [](const Cycle& one) { return std::abs(std::log(one.multipliers.at(0).real())); };
    if (cycle.loop.dimension == 2 && strengthOf(cycle) < 0.97 * strengthOf(earlier))
        return std::nullopt;
    // A canard may slow down beside saddles too, but it is still growing.
    const Box box = boxOf(cycle);
    if (!std::ranges::equal(box, boxOf(earlier), [](Range a, Range b) {
            return std::abs(a.low - b.low) + std::abs(a.high - b.high) < 5e-3 * a.width();
        }))
        return std::nullopt;
    const double parameter = cycle.loop.parameters[0];
    const Flow system = survey_.systemAt({&parameter, 1});
    const Equilibria near =
        findEquilibria(system, mapped(box, [](Range range) { return range.padded(0.3); }), Quality::Draft, stop_,
                       takeCensus(system, survey_.populations, {}, Quality::Draft, stop_));
    std::vector<Corner> candidates = mapped(near.singular, [](const SingularPoint& one) { return Corner{one.state}; });
    for (const auto& [state, enclosure, evidence, linear] : near.isolated)
        if (linear.eigenvalues.empty() || linear.eigenvalues.front().real() * linear.eigenvalues.back().real() <= 0)
            candidates.push_back({state, linear.jacobian});

    // An equilibrium belongs to the loop if the cycle stays ever longer beside it, however near it passes another.
    const std::array outlines{earlier.outline(), cycle.outline()};
    std::vector<Corner> corners;
    double explained = 0;
    for (const auto& [state, jacobian] : candidates) {
        const double distance = distanceToCurve(box, state, outlines[1]);
        const double stay = timeBeside(state, cycle, outlines[1], box);
        const double gain = stay - timeBeside(state, earlier, outlines[0], box);
        if (distance < beside && gain > 0.03 * stay &&
            (distance < 1e-6 || distance < 0.9 * distanceToCurve(box, state, outlines[0]))) {
            corners.push_back({state, jacobian});
            explained += gain;
        }
    }
    if (explained < 0.85 * (cycle.period() - earlier.period()))
        return std::nullopt;
    for (std::size_t i = 0; i < box.size(); ++i)
        if (cycle.encodings[i] != Encoding::Plain && !canPassFace(corners, i))
            return std::nullopt;
    if (corners.size() == 1)
        return SpecialPoint{BifurcationType::Homoclinic, parameter, corners[0].state};
    return SpecialPoint{.type = BifurcationType::Heteroclinic,
                        .parameter = parameter,
                        .state = corners[0].state,
                        .saddles = mapped(corners, &Corner::state)};
}

} // namespace phaselab

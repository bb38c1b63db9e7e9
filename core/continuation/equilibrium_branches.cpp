#include "core/continuation/equilibrium_branches.h"

#include "core/analysis/equilibria/equilibria.h"
#include "core/continuation/branch_events.h"

namespace phaselab {
namespace {

/// The branches of one manifold.
class ManifoldTracer {
public:
    ManifoldTracer(Family& family, FactorManifold& manifold, Diagram& diagram, const std::stop_token& stop)
        : family_(family), manifold_(manifold), diagram_(diagram), stop_(stop),
          arclength_(std::bind_front(&FactorManifold::linearise, &manifold), manifold.scales(), manifold.limits()) {}

    void traceFromSeeds() {
        for (const State& known : family_.survey().seeds)
            if (const auto seed = manifold_.onManifold(known))
                traceThrough(*seed);
        for (const State& seed : manifold_.seeds(stop_))
            traceThrough(seed);
    }

    /// Seeks the branch that crosses another there, a little way along the critical eigenvector.
    void switchAt(const State& crossing, const State& eigenvector) {
        const auto point = manifold_.onManifold(crossing);
        if (!point)
            return;
        const State along = manifold_.restricted(eigenvector);
        for (const double side : {-1e-3, 1e-3}) {
            State guess = *point;
            std::ranges::transform(guess, along, guess.begin(), [&](double x, double v) { return x + side * v; });
            const auto seed =
                guess == *point ? std::nullopt : arclength_.corrected(guess, arclength_.directionOf(*point, guess));
            if (seed && arclength_.isInside(*seed) && arclength_.distance(*seed, *point) < 0.1)
                traceThrough(*seed);
        }
    }

private:
    void traceThrough(const State& seed) {
        const auto holdsSeed = [&](const std::vector<State>& points) { return arclength_.passesThrough(points, seed); };
        if (!family_.isDefinedAt(manifold_.inFamily(seed)) || std::ranges::any_of(traced_, holdsSeed))
            return;
        State hint(seed.size());
        for (std::size_t i = 0; i < hint.size(); ++i)
            hint[i] = std::sqrt(static_cast<double>(i + 2));
        auto [points, stuckAt] = arclength_.trace(seed, hint, stop_);
        if (points.size() < 2)
            return;
        Branch& branch =
            diagram_.branches.emplace_back(examineBranch(family_, manifold_, arclength_, points, diagram_));
        for (const State& end : stuckAt)
            branch.unfinished.push_back(message("a branch of equilibria stops at %1, where the rates have a corner, a "
                                                "pole or a degenerate point",
                                                end.back()));
        traced_.push_back(std::move(points));
    }

    Family& family_;
    FactorManifold& manifold_;
    Diagram& diagram_;
    const std::stop_token& stop_;
    Arclength arclength_;
    std::vector<std::vector<State>> traced_;
};

/// With the parameter's 0 after it, and of length 1 in the family's scales.
State criticalDirection(Family& family, const State& point) {
    State direction;
    double length = 0;
    for (const Complex component : eigenvector(family.jacobianAt(point), 0)) {
        length = std::hypot(length, component.real() / family.scales().at(direction.size(), point[direction.size()]));
        direction.push_back(component.real());
    }
    for (double& component : direction)
        component /= length;
    direction.push_back(0);
    return direction;
}

} // namespace

Diagram traceEquilibria(Family& family, const std::stop_token& stop) {
    constexpr std::size_t mostSwitches = 100;
    Diagram diagram{.range = family.survey().shown};
    std::vector<FactorManifold> manifolds = manifoldsOf(family);
    std::vector<ManifoldTracer> tracers;
    tracers.reserve(manifolds.size());
    for (FactorManifold& manifold : manifolds)
        tracers.emplace_back(family, manifold, diagram, stop).traceFromSeeds();
    std::vector<State> switched;
    const auto placeOf = [](const SpecialPoint& point) {
        State whole = point.state;
        whole.push_back(point.parameter);
        return whole;
    };
    const auto isNewCrossing = [&](const SpecialPoint& point) {
        return (point.type == BifurcationType::Transcritical || point.type == BifurcationType::Pitchfork) &&
               std::ranges::count(switched, placeOf(point)) == 0;
    };
    while (switched.size() < mostSwitches) {
        const auto next = std::ranges::find_if(diagram.points, isNewCrossing);
        if (next == diagram.points.end())
            break;
        const State& crossing = switched.emplace_back(placeOf(*next));
        const State direction = criticalDirection(family, crossing);
        for (ManifoldTracer& tracer : tracers)
            tracer.switchAt(crossing, direction);
    }
    return diagram;
}

std::optional<Message> doubtAbout(const Family& family, const std::stop_token& stop) {
    const VariationSurvey& survey = family.survey();
    if (survey.exhaustive)
        return std::nullopt;
    State middle;
    while (family.dimension() + middle.size() < survey.limits.size())
        middle.push_back(survey.valueAt(middle.size(), 0.4871));
    const Flow system = survey.systemAt(middle);
    const Box box(survey.scales.box.begin(), survey.scales.box.end() - std::ssize(middle));
    const Equilibria found = findEquilibria(system, box, Quality::Final, stop,
                                            takeCensus(system, survey.populations, {}, Quality::Final, stop));
    if (!found.continua.empty())
        return message("equilibria that are not isolated are not followed; where a total is conserved, give a start");
    if (found.evidence == Evidence::Undecided)
        return message("whether there are more branches of equilibria is undecided");
    return std::nullopt;
}

} // namespace phaselab

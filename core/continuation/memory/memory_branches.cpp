#include "core/continuation/memory/memory_branches.h"

#include "core/analysis/memory/characteristic.h"
#include "core/analysis/memory/delayed_cycles.h"
#include "core/analysis/units.h"
#include "core/base/parallel.h"
#include "core/continuation/bifurcations.h"
#include "core/numeric/linear_algebra.h"

#include <numbers>

namespace phaselab {
namespace {

/// Judges the points of a branch of equilibria anew.
class RootCounter {
public:
    RootCounter(const Variation& variation, Diagram& diagram)
        : model_(*variation.model), span_(variation.varied[0].span), usual_(variation.usual), lineariser_(model_),
          inputs_(inputValues(model_, variation.values)),
          varied_(model_.inputOf(*model_.findParameter(variation.varied[0].key))), diagram_(diagram) {}

    void judge(Branch& branch, const std::stop_token& stop) {
        constexpr double leastPlaces = 400;
        std::vector<Place> places;
        for (const BranchPoint& point : branch.points) {
            const Place next = placeAt(mapped(point.extent, &Range::low), point.parameter);
            const double gaps =
                places.empty()
                    ? 0
                    : std::ceil(leastPlaces * std::abs(next.parameter - places.back().parameter) / span_.width());
            for (auto left = static_cast<int>(gaps); left > 1 && !stop.stop_requested(); --left)
                places.push_back(between(places.back(), next, 1.0 / left));
            places.push_back(next);
        }
        branch.points.clear();
        const Place* counted = nullptr;
        for (const Place& place : places) {
            if (place.count.unstable && counted != nullptr)
                locate(*counted, place, branch);
            counted = place.count.unstable ? &place : counted;
            add(place, place, branch);
        }
    }

private:
    struct Place {
        State state;
        double parameter = 0;
        Characteristic::Count count;
    };

    const State& inputsAt(const State& state, double parameter) {
        std::ranges::copy(state, inputs_.begin());
        inputs_[varied_] = parameter;
        return inputs_;
    }

    Place placeAt(const State& state, double parameter) {
        return {state, parameter, lineariser_.at(inputsAt(state, parameter)).count()};
    }

    Place between(const Place& a, const Place& b, double share) {
        State state(a.state.size());
        std::ranges::transform(a.state, b.state, state.begin(),
                               [&](double from, double to) { return std::lerp(from, to, share); });
        const double parameter = std::lerp(a.parameter, b.parameter, share);
        for (int iteration = 0; iteration < 4 && a.state != b.state; ++iteration) {
            const State& inputs = inputsAt(state, parameter);
            if (const auto step = solve(lineariser_.at(inputs).whole(), lineariser_.residualAt(inputs)))
                for (std::size_t i = 0; i < state.size(); ++i)
                    state[i] -= a.state[i] == 0 && b.state[i] == 0 ? 0 : (*step)[i];
        }
        return placeAt(state, parameter);
    }

    /// Stability is given from each point to the next, and is that of `after`.
    static void add(const Place& place, const Place& after, Branch& branch) {
        const auto count = after.count.unstable;
        const Stability stability = !count        ? Stability::Undecided
                                    : *count == 0 ? Stability::Stable
                                                  : Stability::Unstable;
        if (!branch.points.empty() && branch.points.back().stability == Stability::Undecided)
            branch.points.back().stability = stability;
        branch.points.push_back({place.parameter, extentOf(place.state), stability});
    }

    void locate(const Place& a, const Place& b, Branch& branch) {
        const long change = std::abs(*a.count.unstable - *b.count.unstable);
        // A single root is real, and the branch has that point already.
        if (change < 2)
            return;
        const Place middle = between(a, b, 0.5);
        if (middle.count.unstable && std::abs(a.parameter - b.parameter) > 1e-10 * span_.width()) {
            locate(a, middle, branch);
            locate(middle, b, branch);
            return;
        }
        const Characteristic characteristic = lineariser_.at(inputsAt(middle.state, middle.parameter));
        const double frequency = middle.count.frequency;
        const auto sizeAt = [&](double multiple) {
            return std::abs(characteristic.determinantAt({0, multiple * frequency}));
        };
        if (!(frequency > 0 && sizeAt(1) < 1e-3 * sizeAt(0.99)))
            return;
        SpecialPoint point{BifurcationType::Hopf, middle.parameter, middle.state, extentOf(middle.state)};
        point.frequency = frequency;
        if (point.firstLyapunov = change == 2 ? lineariser_.firstLyapunov(inputs_, frequency, usual_) : std::nullopt;
            point.firstLyapunov)
            point.criticality = criticalityOf(*point.firstLyapunov);
        diagram_.points.push_back(std::move(point));
        add(middle, b, branch);
    }

    const Model& model_;
    Range span_;
    Box usual_;
    Lineariser lineariser_;
    State inputs_;
    std::size_t varied_;
    Diagram& diagram_;
};

/// Calls `work` with the equations at each of so many values.
void forEachValue(const Variation& variation, std::size_t count,
                  const std::function<void(std::size_t, double, const DelayIntegrator&, double)>& work) {
    const double pace = 1 / naturalUnits(bindParameters(*variation.model, variation.values), variation.starts).slowRate;
    forEachInParallel(count, [&](std::size_t k) {
        const double value = variation.varied[0].span.at(static_cast<double>(k) / static_cast<double>(count - 1));
        ParameterValues values = variation.values;
        values[variation.varied[0].key] = decimalOf(value);
        work(k, value, DelayIntegrator(*variation.model, values), pace);
    });
}

/// From a supercritical Hopf point the swing grows as a square root.
void joinToHopfPoint(std::vector<BranchPoint>& points, const Diagram& diagram, double reach) {
    const BranchPoint last = points.back();
    const double onward = last.parameter - points[points.size() - 2].parameter;
    for (const SpecialPoint& hopf : diagram.points) {
        const double period = 2 * std::numbers::pi / hopf.frequency.value_or(0);
        if (hopf.criticality != Criticality::Supercritical || (hopf.parameter - last.parameter) * onward < 0 ||
            std::abs(hopf.parameter - last.parameter) > reach || std::abs(period / last.period - 1) > 0.2)
            continue;
        for (const double share : {0.8, 0.6, 0.4, 0.2, 0.0}) {
            BranchPoint& point = points.emplace_back(last);
            point.parameter = std::lerp(hopf.parameter, last.parameter, share * share);
            point.period = std::lerp(period, last.period, share * share);
            for (std::size_t i = 0; i < point.extent.size(); ++i)
                point.extent[i] = {std::lerp(hopf.state[i], last.extent[i].low, share),
                                   std::lerp(hopf.state[i], last.extent[i].high, share)};
        }
        return;
    }
}

void addAttractingCycles(Diagram& diagram, const Variation& variation, const std::stop_token& stop) {
    std::vector<BranchPoint> found(101);
    forEachValue(
        variation, found.size(), [&](std::size_t k, double value, const DelayIntegrator& delayed, double pace) {
            if (const auto cycle =
                    attractingCycleFrom(delayed, variation.starts.front(), variation.usual, pace, Quality::Draft, stop)
                        .cycle)
                found[k] = {value, cycle->extent, Stability::Stable, cycle->period};
        });
    const auto areApart = [](const BranchPoint& a, const BranchPoint& b) {
        return !(std::abs(a.period - b.period) < 0.2 * a.period);
    };
    for (auto first = found.begin(); first != found.end();) {
        const auto last = std::min(std::adjacent_find(first, found.end(), areApart), found.end() - 1) + 1;
        Branch branch{Branch::Kind::Cycles, {std::exchange(first, last), last}};
        if (branch.points.size() < 2)
            continue;
        for (int end = 0; end < 2; ++end) {
            joinToHopfPoint(branch.points, diagram, 0.04 * variation.varied[0].span.width());
            std::ranges::reverse(branch.points);
        }
        diagram.branches.push_back(std::move(branch));
    }
}

} // namespace

Diagram findMemoryBranches(const Variation& variation, bool withCycles, const std::stop_token& stop) {
    Diagram diagram = findEquilibriumBranches(variation, stop);
    std::erase_if(diagram.points, [](const SpecialPoint& point) { return point.type == BifurcationType::Hopf; });
    for (SpecialPoint& point : diagram.points)
        point.criticality.reset();
    RootCounter counter(variation, diagram);
    for (Branch& branch : diagram.branches)
        counter.judge(branch, stop);
    std::ranges::stable_sort(diagram.points, {}, &SpecialPoint::parameter);
    const bool hasCycles = variation.model->is<Delayed>() && !variation.starts.empty();
    if (withCycles && hasCycles)
        addAttractingCycles(diagram, variation, stop);
    diagram.finished = withCycles || !hasCycles;
    return diagram;
}

Path sweepDelayed(const Variation& variation, std::size_t variable, const std::stop_token& stop) {
    std::vector<Path> columns(500);
    forEachValue(
        variation, columns.size(), [&](std::size_t k, double value, const DelayIntegrator& delayed, double pace) {
            for (const double maximum : lateMaximaFrom(delayed, variation.starts.front(), variable, pace, stop))
                columns[k].push_back({value, maximum});
        });
    Path points;
    for (const Path& column : columns)
        points.insert(points.end(), column.begin(), column.end());
    return points;
}

} // namespace phaselab

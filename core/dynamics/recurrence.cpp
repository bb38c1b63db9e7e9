#include "core/dynamics/recurrence.h"

#include "core/algebra/totals.h"
#include "core/base/number_text.h"
#include "core/base/parallel.h"
#include "core/dynamics/forcing.h"
#include "core/dynamics/tangents.h"
#include "core/expr/lane_machine.h"
#include "core/integrate/integrate.h"

#include "core/dynamics/pulse_train.h"
#include <numeric>

namespace phaselab {
namespace {

constexpr double pullOnTotals = 3; ///< In a period.

/// Those that the rates and all pulses conserve. Returns how many there are.
std::size_t drawTotalsOf(System& system, const State& start, Node period) {
    Graph& graph = system.graph;
    // Each pulse is weighed with a letter of its own, so that none makes up for another.
    std::vector<Node> changes = system.rates;
    std::size_t letter = system.dimension() + 3;
    for (const Event& event : system.events) {
        const Node weight = graph.input(letter++);
        for (const auto [variable, value] : event.jumps)
            changes[variable] =
                graph.add(changes[variable], graph.multiply(weight, graph.subtract(value, graph.input(variable))));
    }
    const std::vector<Total> totals = conservedTotals(graph, changes);
    const std::vector<Node> first = mapped(start, [&](double value) { return graph.constant(decimalOf(value)); });
    if (system.next.empty())
        drawTotals(graph, system.rates, totals, first, graph.divide(graph.constant(pullOnTotals), period));
    else
        drawTotals(graph, system.next, totals, first, graph.constant(1 - std::exp(-pullOnTotals)));
    return totals.size();
}

bool isWhole(const State& point) {
    return std::ranges::all_of(point, [](double value) { return std::isfinite(value); });
}

/// With `trails`, the first `kept` variables are appended to it after each step.
void iterateInLanes(const Tape& next, std::span<State> points, std::size_t steps, std::span<State> trails,
                    std::size_t kept) {
    const std::size_t size = next.outputs.size();
    LaneProgram program;
    std::vector<LaneProgram::Row> before(size + 1);
    std::vector<LaneProgram::Row> after(size);
    for (auto* rows : {&before, &after})
        std::ranges::generate(*rows, [&] { return program.addRow(); });
    program.add(next, before, after);
    LaneMachine machine(program, defaultLanePath());
    for (std::size_t first = 0; first < points.size(); first += laneCount) {
        const std::size_t width = std::min(laneCount, points.size() - first);
        for (std::size_t k = 0; k < width * size; ++k)
            machine[before[k % size]][k / size] = points[first + k / size][k % size];
        for (std::size_t step = 0; step < steps; ++step) {
            machine.run(width);
            for (std::size_t i = 0; i < size; ++i)
                machine[before[i]] = machine[after[i]];
            for (std::size_t lane = 0; lane < width && !trails.empty(); ++lane)
                for (std::size_t i = 0; i < kept; ++i)
                    trails[first + lane][step * kept + i] = machine[before[i]][lane];
        }
        for (std::size_t k = 0; k < width * size; ++k)
            points[first + k / size][k % size] = machine[before[k % size]][k / size];
    }
}

void iterateMap(const Tape& next, std::span<State> points, std::size_t steps, std::span<State> trails = {},
                std::size_t kept = 0) {
    constexpr std::size_t batch = 8 * laneCount;
    constexpr std::size_t worthLanes = 500;
    if (points.size() * steps >= worthLanes && points.size() > 1) {
        forEachInParallel((points.size() + batch - 1) / batch, [&](std::size_t index) {
            const std::size_t count = std::min(batch, points.size() - index * batch);
            iterateInLanes(next, points.subspan(index * batch, count), steps,
                           trails.empty() ? trails : trails.subspan(index * batch, count), kept);
        });
        return;
    }
    Evaluator<double> evaluate(next);
    for (std::size_t k = 0; k < points.size(); ++k)
        for (std::size_t step = 0; step < steps; ++step) {
            std::ranges::copy(evaluate(points[k]), points[k].begin());
            if (!trails.empty())
                std::copy_n(points[k].begin(), kept, &trails[k][step * kept]);
        }
}

IntegrationOptions optionsOf(const Recurrence::Effort& effort, double periods) {
    return {.relativeTolerance = effort.tolerance,
            .absoluteTolerance = effort.tolerance / 100,
            .mostSteps = static_cast<std::size_t>(std::clamp(periods, 1.0, 100.0)) * effort.mostSteps,
            .keep = Keep::Ends};
}

} // namespace

Recurrence::Recurrence(const Model& model, const ParameterValues& values, const std::vector<std::string>& free,
                       const State& sizes, const std::optional<State>& totalsOf)
    : sizes_(mapped(sizes, [](double size) { return std::exp2(std::round(std::log2(size))); })) {
    Graph source = model.scope.graph;
    const Node written =
        model.is<Forced>() || model.isPulsed() ? forcingPeriod(source, model, values, free) : Graph::one;
    Graph graph;
    std::vector<Node> inputs = boundInputs(graph, model, values);
    for (std::size_t k = 0; k < free.size(); ++k)
        inputs[model.inputOf(*model.findParameter(free[k]))] = graph.input(size() + k);
    inputs[size()] = graph.input(size() + free.size());
    const Node period = graph.substitute(source, {&written, 1}, inputs).front();
    unscaled_ = bindInputs(model, std::move(graph), inputs);
    if (totalsOf)
        totals_ = drawTotalsOf(unscaled_, *totalsOf, period);
    for (std::size_t k = 0; k < free.size(); ++k) {
        unscaled_.rates.push_back(Graph::zero);
        if (model.is<Iterated>())
            unscaled_.next.push_back(unscaled_.graph.input(size() + k));
    }
    period_ = unscaled_.tapeOf({&period, 1});
    plain_ = Rule(inSizes(unscaled_, sizes_));
    tangent_ = Rule(withTangent(plain_.system, size()));
}

double Recurrence::periodAt(const State& point) const {
    return Evaluator<double>(period_)(std::span(point).first(unscaled_.dimension())).front();
}

State Recurrence::multipliersOfTotals(std::size_t periods) const {
    State multipliers(totals_, std::exp(-pullOnTotals * static_cast<double>(periods)));
    return multipliers;
}

void Recurrence::rescale(std::span<State> points, int exponent) const {
    for (State& point : points)
        for (std::size_t i = 0; i < size(); ++i)
            point[i] = exponent > 0 ? point[i] * sizes_[i] : point[i] / sizes_[i];
}

std::vector<InitialValue> Recurrence::legsOf(std::span<const State> points, double periods) const {
    // A pulse that ends the period must not be missed by rounding.
    const double length = periods * (unscaled_.events.empty() ? 1 : 1 + 1e-14);
    return mapped(points, [&](const State& point) {
        const double end = length * periodAt(point);
        return isWhole(point) && end > 0 && std::isfinite(end) ? InitialValue{point, 0, end}
                                                               : InitialValue{State(point.size(), 1), 0, 0};
    });
}

void Recurrence::apply(const Rule& rule, std::span<State> points, double periods, const Effort& effort) const {
    rescale(points, -1);
    if (isMap()) {
        iterateMap(rule.next, points, static_cast<std::size_t>(periods));
    } else if (periods > 0) {
        const std::vector<InitialValue> legs = legsOf(points, periods);
        std::vector<State> ends =
            endsThroughPulses(rule.system, legs, optionsOf(effort, periods), effort.stop, effort.tally);
        for (std::size_t k = 0; k < points.size(); ++k)
            points[k] = legs[k].to > 0 ? std::move(ends[k]) : State(points[k].size(), notANumber);
    }
    rescale(points, 1);
    for (State& point : points)
        if (!isWhole(point))
            std::ranges::fill(point, notANumber);
}

void Recurrence::advance(std::span<State> points, double periods, const Effort& effort) const {
    apply(plain_, points, periods, effort);
}

std::vector<State> Recurrence::trails(std::span<State> points, std::size_t periods, const Effort& effort) const {
    std::vector found(points.size(), State(periods * size()));
    if (isMap())
        iterateMap(unscaled_.tapeOf(unscaled_.next), points, periods, found, size());
    for (std::size_t period = 0; period < periods && !isMap(); ++period) {
        advance(points, 1, effort);
        for (std::size_t k = 0; k < points.size(); ++k)
            std::copy_n(points[k].begin(), size(), &found[k][period * size()]);
    }
    return found;
}

std::vector<std::optional<Recurrence::Image>> Recurrence::linearised(std::span<const State> points, std::size_t periods,
                                                                     const Effort& effort) const {
    const std::size_t first = unscaled_.dimension();
    std::vector<State> carried = mapped(points, [&](State point) {
        point.resize(first + size() * size());
        for (std::size_t i = 0; i < size(); ++i)
            point[first + i * size() + i] = 1;
        return point;
    });
    apply(tangent_, carried, static_cast<double>(periods), effort);
    return mapped(carried, [&](const State& end) -> std::optional<Image> {
        if (std::isnan(end.front()))
            return std::nullopt;
        Image image{{end.begin(), end.begin() + static_cast<std::ptrdiff_t>(first)}, Matrix(size())};
        for (std::size_t k = 0; k < size() * size(); ++k)
            image.tangent.entries()[k] = end[first + k] * sizes_[k / size()] / sizes_[k % size()];
        return image;
    });
}

std::vector<std::array<double, 2>> Recurrence::stretches(std::span<State> points, double periods,
                                                         const Effort& effort) const {
    const Rule rule(withStretch(plain_.system, size()));
    for (State& point : points) {
        for (std::size_t i = 0; i < size(); ++i)
            point.push_back(std::sin(1 + 2.3 * static_cast<double>(i)));
        point.push_back(0);
    }
    std::vector<std::array<double, 2>> found(points.size());
    // The displacement first finds its direction.
    apply(rule, points, std::ceil(periods / 8), effort);
    for (std::size_t half = 0; half < 2; ++half) {
        for (State& point : points)
            point.back() = 1;
        apply(rule, points, periods, effort);
        for (std::size_t k = 0; k < points.size(); ++k)
            found[k].at(half) = points[k].back() - 1;
    }
    for (State& point : points)
        point.resize(unscaled_.dimension());
    return found;
}

std::vector<Trajectory> Recurrence::orbits(std::span<const State> points, double periods, const Effort& effort) const {
    IntegrationOptions options = optionsOf(effort, periods);
    options.absoluteTolerance *= std::ranges::min(sizes_);
    options.keep = Keep::EveryStep;
    return integrate(unscaled_, legsOf(points, periods), options, effort.stop);
}

} // namespace phaselab

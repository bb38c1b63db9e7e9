#include "core/analysis/control/transcription.h"

#include "core/expr/derivative.h"

#include <numeric>

namespace phaselab {
namespace {

constexpr std::array stageShares{0.0, 0.5, 0.5, 1.0};
constexpr std::array stageWeights{1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6};

enum class Part { Rates, Backward, Terminal };

Tape tapeOfPart(Part part, const Model& model, const ParameterValues& values) {
    const std::size_t size = model.dimension();
    Graph graph;
    std::vector<Node> inputs = boundInputs(graph, model, values);
    std::size_t count = size + 1;
    for (const Control& control : model.controls)
        inputs[model.inputOf(model.parameters[control.parameter])] = graph.input(count++);
    std::vector<Node> roots = model.rates;
    roots.push_back(part == Part::Terminal ? model.objective->terminal : model.objective->running);
    roots = graph.substitute(model.scope.graph, roots, inputs);
    roots.back() = model.objective->maximises ? graph.negate(roots.back()) : roots.back();
    if (part == Part::Terminal) {
        roots = {roots.back()};
        std::ranges::copy(jacobian(graph, roots, size), std::back_inserter(roots));
    } else if (part == Part::Backward) {
        const std::vector<Node> all = graph.firstInputs(count + size + 1);
        roots = jacobian(graph, std::array{graph.dot(roots, std::span(all).subspan(count))}, count);
        roots[size] = Graph::zero;
    }
    return compileTape(graph, roots, count + size + 1);
}

} // namespace

Transcription::Transcription(const Model& model, const ParameterValues& values, InitialValue first)
    : start(std::move(first)), sign(model.objective->maximises ? -1 : 1), size_(model.dimension()),
      rates_(tapeOfPart(Part::Rates, model, values)), backward_(tapeOfPart(Part::Backward, model, values)),
      terminal_(tapeOfPart(Part::Terminal, model, values)) {}

void Transcription::setControls(const State& controls) {
    for (std::size_t k = 0; k < controls.size(); ++k)
        rates_.input(size_ + 1 + k) = backward_.input(size_ + 1 + k) = controls[k];
}

double Transcription::costOf(const Schedule& schedule) {
    const double length = (start.to - start.from) / static_cast<double>(schedule.steps);
    const std::size_t perCell = schedule.steps / schedule.cells.size();
    stages_.resize(4 * size_ * schedule.steps);
    states.resize(schedule.cells.size() + 1);
    State state = states.front() = start.state;
    State next = state;
    double cost = gross = 0;
    for (std::size_t step = 0; step < schedule.steps && std::isfinite(cost); ++step) {
        setControls(schedule.cells[step / perCell]);
        std::span<const double> slopes;
        for (std::size_t stage = 0; stage < 4; ++stage) {
            const auto point = std::span(stages_).subspan((4 * step + stage) * size_, size_);
            for (std::size_t i = 0; i < size_; ++i)
                point[i] = state[i] + (stage == 0 ? 0 : length * stageShares[stage] * slopes[i]);
            rates_.input(size_) = start.from + length * (static_cast<double>(step) + stageShares[stage]);
            slopes = rates_(point);
            for (std::size_t i = 0; i < size_; ++i)
                next[i] += length * stageWeights[stage] * slopes[i];
            cost += length * stageWeights[stage] * slopes[size_];
            gross += length * stageWeights[stage] * std::abs(slopes[size_]);
        }
        state = next;
        if ((step + 1) % perCell == 0)
            states[(step + 1) / perCell] = state;
    }
    cost += finalCostAt(state);
    gross += std::abs(finalCostAt(state));
    return std::isfinite(cost) && std::ranges::all_of(state, [](double value) { return std::isfinite(value); })
               ? cost
               : infinity;
}

std::vector<State> Transcription::gradientOf(const Schedule& schedule) {
    const double length = (start.to - start.from) / static_cast<double>(schedule.steps);
    const std::size_t perCell = schedule.steps / schedule.cells.size();
    const std::size_t count = schedule.cells.front().size();
    std::vector gradient(schedule.cells.size(), State(count));
    const auto last = terminal_(states.back()).subspan(1);
    adjoints.resize(states.size());
    State adjoint = adjoints.back() = {last.begin(), last.end()};
    State earlier = adjoint;
    for (std::size_t step = schedule.steps; step-- > 0;) {
        setControls(schedule.cells[step / perCell]);
        std::span<const double> slopes;
        for (std::size_t stage = 4; stage-- > 0;) {
            for (std::size_t i = 0; i < size_; ++i)
                backward_.input(size_ + 1 + count + i) =
                    length * (stageWeights[stage] * adjoint[i] + (stage == 3 ? 0 : stageShares[stage + 1] * slopes[i]));
            backward_.input(2 * size_ + 1 + count) = length * stageWeights[stage];
            backward_.input(size_) = start.from + length * (static_cast<double>(step) + stageShares[stage]);
            slopes = backward_(std::span(stages_).subspan((4 * step + stage) * size_, size_));
            for (std::size_t i = 0; i < size_; ++i)
                earlier[i] += slopes[i];
            for (std::size_t k = 0; k < count; ++k)
                gradient[step / perCell][k] += slopes[size_ + 1 + k];
        }
        adjoint = earlier;
        if (step % perCell == 0)
            adjoints[step / perCell] = adjoint;
    }
    return gradient;
}

double Transcription::finalCostAt(const State& state) {
    terminal_.input(size_) = start.to;
    return terminal_(state).front();
}

double Transcription::runningCostAt(const State& state, double time, const State& controls) {
    return hamiltonianAt(state, time, controls, {});
}

double Transcription::hamiltonianAt(const State& state, double time, const State& controls, const State& adjoint) {
    setControls(controls);
    rates_.input(size_) = time;
    const auto rates = rates_(state);
    return std::inner_product(adjoint.begin(), adjoint.end(), rates.begin(), rates.back());
}

} // namespace phaselab

#include "core/integrate/random/jump_process.h"

#include <boost/random/exponential_distribution.hpp>

namespace phaselab {

JumpSampler::JumpSampler(const Model& model, const ParameterValues& values) : seed_(model.seed) {
    Graph graph;
    const std::vector<Node> inputs = boundInputs(graph, model, values);
    rates_ =
        compileTape(graph, graph.substitute(model.scope.graph, mapped(model.transitions, &Transition::rate), inputs),
                    model.dimension() + 1);
    for (const Transition& transition : model.transitions)
        changes_.emplace_back(transition.changes.begin(), transition.changes.end());
}

SamplePath JumpSampler::pathOf(const RunBatch& runs, std::size_t run, std::size_t mostJumps,
                               Evaluator<double>& rates) const {
    const InitialValue& start = runs.start;
    State state = mapped(start.state, [](double value) { return std::round(value) + 0.0; });
    SamplePath path{state, State(state.size(), start.from)};
    boost::random::exponential_distribution<double> waiting;
    std::vector<RandomStream> streams;
    State left;
    for (std::size_t k = 0; k < changes_.size(); ++k)
        left.push_back(waiting(streams.emplace_back(seed_, run, k)));
    std::size_t recorded = 0;
    for (double time = start.from; path.ending == Ending::Finished; ++path.steps) {
        const auto now = rates(state);
        std::size_t soonest = 0;
        double wait = infinity;
        for (std::size_t k = 0; k < left.size(); ++k) {
            // With nobody left, a share such as I/N is 0/0.
            const bool isVoid = std::isnan(now[k]) && std::ranges::any_of(changes_[k], [&](const auto& one) {
                                    return one.second < 0 && state[one.first] == 0;
                                });
            if (!isVoid && !(now[k] >= 0 && now[k] < infinity))
                return {path.values, path.zeroSince, now[k] < 0 ? Ending::NegativeRate : Ending::Undefined, path.steps};
            if (now[k] > 0 && left[k] < wait * now[k])
                std::tie(soonest, wait) = std::pair(k, left[k] / now[k]);
        }
        time += wait;
        for (; recorded < runs.records &&
               time > std::lerp(start.from, start.to,
                                static_cast<double>(recorded + 1) / static_cast<double>(runs.records));
             ++recorded)
            path.values.insert(path.values.end(), state.begin(), state.end());
        if (recorded == runs.records)
            break;
        for (std::size_t k = 0; k < left.size(); ++k)
            left[k] = k == soonest ? waiting(streams[k]) : now[k] > 0 ? left[k] - wait * now[k] : left[k];
        for (const auto& [variable, change] : changes_[soonest]) {
            path.zeroSince[variable] = time;
            state[variable] += change;
            if (state[variable] < 0 && change < 0)
                path.ending = Ending::NegativeCount;
        }
        if (path.steps >= mostJumps || runs.stop.stop_requested())
            path.ending = path.steps >= mostJumps ? Ending::OutOfSteps : Ending::Cancelled;
    }
    return path;
}

std::vector<SamplePath> JumpSampler::paths(const RunBatch& runs, std::size_t mostJumps) const {
    Evaluator<double> rates(rates_);
    std::vector<SamplePath> found;
    found.reserve(runs.count);
    for (std::size_t k = 0; k < runs.count; ++k)
        found.push_back(pathOf(runs, runs.first + k, mostJumps, rates));
    return found;
}

} // namespace phaselab

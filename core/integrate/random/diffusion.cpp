#include "core/integrate/random/diffusion.h"

#include "core/expr/lane_machine.h"
#include "core/integrate/populations.h"
#include "core/numeric/linear_algebra.h"

#include <boost/random/normal_distribution.hpp>

#include "core/expr/factors.h"
#include "core/numeric/spectrum.h"
#include <bit>

namespace phaselab {
namespace {

/// The increments of one noise along one run. Each coarse one is split by Lévy's bridge, with a stream for each depth.
class BrownianPath {
public:
    BrownianPath(std::uint64_t seed, std::size_t run, std::size_t noise, double coarseStep, std::size_t depth)
        : waiting_(depth) {
        for (std::size_t level = 0; level <= depth; ++level) {
            streams_.emplace_back(seed, run, 64 * noise + level);
            deviations_.push_back(
                std::sqrt(coarseStep / static_cast<double>(std::size_t{level == 0 ? 1U : 2U} << level)));
        }
    }

    double next() {
        const std::size_t depth = waiting_.size();
        std::size_t level = depth - std::min<std::size_t>(std::countr_zero(taken_++), depth);
        double increment = level == 0 ? draw(0) : waiting_[level - 1];
        while (level < depth) {
            const double half = increment / 2 + draw(level + 1);
            waiting_[level++] = increment - half;
            increment = half;
        }
        return increment;
    }

private:
    double draw(std::size_t level) {
        return deviations_[level] * boost::random::normal_distribution<double>()(streams_[level]);
    }

    std::vector<RandomStream> streams_;
    State deviations_;
    State waiting_; ///< The second half at each depth.
    std::size_t taken_ = 0;
};

/// A path ends at its last finite state.
void record(std::vector<SamplePath>& paths, const LaneMachine& machine, std::span<const LaneProgram::Row> rows) {
    for (std::size_t lane = 0; lane < paths.size(); ++lane) {
        SamplePath& path = paths[lane];
        if (!std::ranges::all_of(rows, [&](LaneProgram::Row row) { return std::isfinite(machine[row][lane]); }))
            path.ending = Ending::Undefined;
        for (const LaneProgram::Row row : rows)
            if (path.ending == Ending::Finished)
                path.values.push_back(machine[row][lane]);
    }
}

} // namespace

DiffusionSampler::DiffusionSampler(const Model& model, const ParameterValues& values)
    : size_(model.dimension()), noises_(std::get<Diffusion>(model.law).noises.size()), seed_(model.seed),
      givenStep_(model.step) {
    System system = bindParameters(model, values);
    slopes_ = system.jacobianTape();
    const std::vector<SignRule> rules = findPopulations(system).rules;
    Graph& graph = system.graph;
    const std::vector<Node> bound = boundInputs(graph, model, values);
    const Node step = graph.input(size_ + 1);
    std::vector<Node> kicked = graph.firstInputs(size_);
    std::vector variances(size_, Graph::zero);
    const auto isProportional = [&](Node term, std::size_t i) {
        return term == Graph::zero || quotientByInput(graph, term, i);
    };
    for (std::size_t i = 0; i < size_; ++i)
        proportional_.push_back(isProportional(system.rates[i], i));
    for (std::size_t input = size_ + 2; const std::vector<Node>& noise : std::get<Diffusion>(model.law).noises) {
        const std::vector<Node> factors = graph.substitute(model.scope.graph, noise, bound);
        for (std::size_t i = 0; i < size_; ++i) {
            kicked[i] = graph.add(kicked[i], graph.multiply(factors[i], graph.input(input)));
            variances[i] = graph.add(variances[i], graph.multiply(factors[i], factors[i]));
            proportional_[i] = proportional_[i] && isProportional(factors[i], i);
        }
        ++input;
    }
    variances_ = system.tapeOf(variances);
    Evaluator<double> variance(variances_);
    std::vector<Node> ends;
    for (std::size_t i = 0; i < size_; ++i) {
        State onFace(size_ + 1, 0.37);
        onFace[i] = 0;
        positive_.push_back(rules[i] != SignRule::Free && variance(onFace)[i] == 0);
        ends.push_back(graph.add(kicked[i], graph.multiply(step, system.rates[i])));
    }
    if (model.method != Method::Euler) {
        for (std::size_t i = 0; i < size_; ++i)
            ends[i] = positive_[i] ? graph.make(Op::Max, ends[i], Graph::zero) : ends[i];
        ends.push_back(graph.add(graph.input(size_), step));
        ends = graph.substitute(graph, system.rates, ends);
        for (std::size_t i = 0; i < size_; ++i)
            ends[i] = graph.add(
                kicked[i], graph.multiply(graph.divide(step, graph.constant(2)), graph.add(system.rates[i], ends[i])));
    }
    for (std::size_t i = 0; i < size_; ++i)
        if (const Node least = graph.divide(graph.input(i), graph.constant(1000)); proportional_[i] && positive_[i])
            ends[i] = graph.make(Op::Max, ends[i], least);
    step_ = compileTape(graph, ends, size_ + 2 + noises_);
}

std::vector<SamplePath> DiffusionSampler::paths(const RunBatch& runs, std::size_t steps) const {
    const auto& [start, first, count, records, stop] = runs;
    if (steps > mostSteps)
        return std::vector(count, SamplePath{start.state, start.state, Ending::OutOfSteps});
    LaneProgram program;
    std::vector<LaneProgram::Row> before(step_.inputCount);
    std::vector<LaneProgram::Row> after(size_);
    for (auto* rows : {&before, &after})
        std::ranges::generate(*rows, [&] { return program.addRow(); });
    program.add(step_, before, after);
    LaneMachine machine(program, defaultLanePath());
    const double length = start.to - start.from;
    const std::size_t coarse = givenStep_ ? steps : coarseSteps;
    std::vector<BrownianPath> noises;
    for (std::size_t k = 0; k < count * noises_; ++k)
        noises.emplace_back(seed_, first + k % count, k / count, length / static_cast<double>(coarse),
                            std::countr_zero(steps / coarse));
    std::vector found(count, SamplePath{start.state, State(size_, start.from), Ending::Finished, steps});
    std::vector<Lanes> lastAlive(size_);
    for (std::size_t lane = 0; lane < count; ++lane) {
        for (std::size_t i = 0; i < size_; ++i)
            machine[before[i]][lane] = start.state[i];
        machine[before[size_ + 1]][lane] = length / static_cast<double>(steps);
    }
    for (std::size_t step = 1; step <= steps; ++step) {
        const double elapsed = length * static_cast<double>(step) / static_cast<double>(steps);
        std::fill_n(&machine[before[size_]][0], count, start.from + elapsed - length / static_cast<double>(steps));
        for (std::size_t k = 0; k < noises_; ++k)
            for (std::size_t lane = 0; lane < count; ++lane)
                machine[before[size_ + 2 + k]][lane] = noises[k * count + lane].next();
        machine.run(count);
        for (std::size_t i = 0; i < size_; ++i) {
            Lanes& values = machine[before[i]] = machine[after[i]];
            // Below this floor the arithmetic would end in a false 0.
            const double floor = proportional_[i] && start.state[i] > 0 ? 1e-280 : 0;
            for (std::size_t lane = 0; lane < laneCount && positive_[i] && start.state[i] >= 0; ++lane) {
                values[lane] = values[lane] < floor ? floor : values[lane];
                lastAlive[i][lane] = values[lane] > 0 ? elapsed : lastAlive[i][lane];
            }
        }
        if (step * records / steps > (step - 1) * records / steps)
            record(found, machine, std::span(before).first(size_));
        if (stop.stop_requested())
            return std::vector(count, SamplePath{start.state, start.state, Ending::Cancelled});
    }
    for (std::size_t k = 0; k < count * size_; ++k)
        found[k / size_].zeroSince[k % size_] += lastAlive[k % size_][k / size_];
    return found;
}

double DiffusionSampler::stepSuiting(const std::vector<SamplePath>& paths, const InitialValue& start) const {
    Evaluator<double> slopes(slopes_);
    Evaluator<double> variances(variances_);
    State sizes(size_);
    State spreads(size_);
    double fastest = 0;
    Matrix jacobian(size_);
    for (const SamplePath& path : paths)
        for (std::size_t at = 0; at < path.values.size(); at += size_) {
            const auto state = std::span(path.values).subspan(at, size_);
            slopes.input(size_) = variances.input(size_) =
                std::lerp(start.from, start.to, static_cast<double>(at) / static_cast<double>(path.values.size()));
            std::ranges::transform(slopes(state), jacobian.entries().begin(),
                                   [](double one) { return std::isfinite(one) ? one : 0; });
            for (const Complex value : eigenvalues(jacobian))
                fastest = std::max(fastest, std::abs(value));
            for (std::size_t i = 0; const double variance : variances(state)) {
                sizes[i] = std::max(sizes[i], std::abs(state[i]));
                spreads[i] = std::max(spreads[i], variance);
                if (proportional_[i] && std::abs(state[i]) > 1e-100)
                    fastest = std::max(fastest, 10 * variance / (state[i] * state[i]));
                ++i;
            }
        }
    for (std::size_t i = 0; i < size_; ++i)
        fastest = std::max(fastest, positive_[i] && sizes[i] > 0 ? 10 * spreads[i] / (sizes[i] * sizes[i]) : 0);
    return 0.1 / fastest;
}

std::size_t DiffusionSampler::stepsFor(const InitialValue& start, const std::stop_token& stop) const {
    const double length = start.to - start.from;
    if (givenStep_)
        return static_cast<std::size_t>(std::clamp(std::ceil(length / *givenStep_ - 1e-9), 1.0, 2.0 * mostSteps));
    std::size_t steps = coarseSteps;
    for (int round = 0; round < 6 && steps <= mostSteps; ++round) {
        const std::vector<SamplePath> pilots = paths({start, 0, 4, size_ > 20 ? 2U : 32U, stop}, steps);
        const bool failed =
            std::ranges::any_of(pilots, [](const SamplePath& one) { return one.ending != Ending::Finished; });
        const double needed = failed ? 8.0 * static_cast<double>(steps) : length / stepSuiting(pilots, start);
        if (needed <= static_cast<double>(steps) || (failed && round >= 2))
            break;
        // Steps that are too long can drive a path to where the rates are far faster.
        steps = std::bit_ceil(static_cast<std::size_t>(std::min(needed, 8.0 * static_cast<double>(steps))));
    }
    return steps;
}

} // namespace phaselab

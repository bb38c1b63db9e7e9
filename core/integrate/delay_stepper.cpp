#include "core/integrate/delay_stepper.h"

#include "core/integrate/dopri5_weights.h"
#include "core/integrate/populations.h"

#include <numeric>
#include <set>

namespace phaselab {
namespace {

/// The sums of up to five delays, beyond which a jump at the start is too smooth to matter; and the whole length.
State breakpointsOf(const State& delays, double length) {
    constexpr std::size_t mostPoints = 1000;
    std::set<double> points{0};
    for (int level = 0; level < 5 && points.size() < mostPoints; ++level)
        for (const double known : std::set(points))
            for (const double delay : delays)
                points.insert(std::min(known + delay, length));
    State apart;
    for (const double point : points)
        if (point - (apart.empty() ? 0 : apart.back()) > 1e-12 * length && length - point > 1e-12 * length)
            apart.push_back(point);
    apart.push_back(length);
    return apart;
}

} // namespace

std::vector<bool> positiveUnderDelays(const Model& model, const ParameterValues& values) {
    const Delayed& law = std::get<Delayed>(model.law);
    const std::size_t size = model.dimension() + law.lags.size();
    System extended;
    std::vector<Node> inputs = boundInputs(extended.graph, model, values);
    inputs[model.dimension()] = extended.graph.input(size);
    for (std::size_t k = model.dimension(); k < size; ++k)
        inputs.push_back(extended.graph.input(k));
    extended.rates = extended.graph.substitute(model.scope.graph, law.rates, inputs);
    // A lagged value is drawn to its variable, so it is positive only if that is.
    for (const Lag& lag : law.lags)
        extended.rates.push_back(extended.graph.input(lag.variable));
    std::vector<SignRule> rules = findPopulations(std::move(extended)).rules;
    rules.resize(model.dimension());
    return mapped(rules, [](SignRule rule) { return rule != SignRule::Free; });
}

class DelayIntegrator::Run {
public:
    Run(const DelayIntegrator& owner, const InitialValue& start, const IntegrationOptions& options)
        : owner_(owner), start_(start), options_(options), size_(start.state.size()), rates_(owner.rates_),
          history_(owner.history_), hasHistory_(owner.textStart_ && owner.textStart_->state == start.state &&
                                                owner.textStart_->from == start.from),
          orbit_(size_, Keep::EveryStep), time_(start.from), state_(start.state), next_(size_), bulges_(size_),
          peaks_(size_), cursors_(owner.delays_.size()), ahead_(size_) {
        rates_(owner.inputs_);
        history_(std::span(owner.inputs_).first(owner.history_.inputCount));
        slopes_.fill(State(size_));
        for (std::size_t k = 0; k < owner.withHistory_.size() && hasHistory_; ++k)
            if (owner.continuesHistory_[k])
                state_[owner.withHistory_[k]] = pastOf(owner.withHistory_[k], time_);
        isSigned_ = std::ranges::min(state_) < 0;
    }

    Trajectory run(const std::stop_token& stop) && {
        const double length = start_.to - start_.from;
        if (!(std::ranges::min(owner_.delays_) >= 0) || length <= 0) {
            orbit_.append(time_, state_, slopes_[0], bulges_);
            orbit_.ending = length <= 0 ? Ending::Finished : Ending::NegativeDelay;
            return std::move(orbit_);
        }
        step_ = 1e-4 * length;
        for (const double offset : breakpointsOf(owner_.delays_, length))
            if (orbit_.ending == Ending::Finished)
                orbit_.ending = advanceTo(offset == length ? start_.to : start_.from + offset, stop);
        return std::move(orbit_);
    }

private:
    double pastOf(std::size_t variable, double time) {
        const auto given = std::ranges::find(owner_.withHistory_, variable);
        if (!hasHistory_ || given == owner_.withHistory_.end())
            return start_.state[variable];
        history_.input(size_) = time;
        return history_({})[static_cast<std::size_t>(given - owner_.withHistory_.begin())];
    }

    double laggedAt(std::size_t lag, double time, const State& present) {
        const std::size_t variable = owner_.lagged_[lag];
        const double then = time - owner_.delays_[lag];
        if (owner_.delays_[lag] <= 1e-12 * (start_.to - start_.from))
            return present[variable];
        // The start may be a jump, and the stretch between two breakpoints lies on one side of it.
        if (middle_ - owner_.delays_[lag] < start_.from)
            return pastOf(variable, then);
        if (then >= time_) {
            overlaps_ = overlaps_ || then > time_;
            double value = 0;
            for (std::size_t power = 5; power-- > 0;)
                value = value * (then - time_) / step_ + ahead_[variable].at(power);
            return value;
        }
        if (orbit_.size() < 2)
            return state_[variable];
        std::size_t& node = cursors_[lag];
        while (node > 0 && orbit_.time(node) > then)
            --node;
        while (orbit_.time(node + 1) <= then && node + 2 < orbit_.size())
            ++node;
        return orbit_.value(node, (then - orbit_.time(node)) / (orbit_.time(node + 1) - orbit_.time(node)), variable);
    }

    void evaluate(double time, const State& state, State& slopes) {
        rates_.input(size_) = time;
        for (std::size_t lag = 0; lag < cursors_.size(); ++lag) {
            const double value = laggedAt(lag, time, state);
            const bool isHeld =
                !isSigned_ && owner_.positive_[owner_.lagged_[lag]] && middle_ - owner_.delays_[lag] >= start_.from;
            rates_.input(owner_.inputs_.size() - cursors_.size() + lag) = isHeld && value < 0 ? 0 : value;
        }
        std::ranges::copy(rates_(state), slopes.begin());
    }

    [[nodiscard]] double weighted(const dopri5::Weights& weights, std::size_t count, std::size_t i) const {
        double sum = 0;
        for (std::size_t stage = 0; stage < count; ++stage)
            sum += weights[stage] * slopes_[stage][i];
        return step_ * sum;
    }

    [[nodiscard]] double toleranceOf(std::size_t i) const {
        const bool keepsDigits = owner_.positive_[i] && state_[i] > 0;
        const double floor = keepsDigits ? 0 : 1e-3 * std::max(peaks_[i], 1e-3 * std::ranges::max(peaks_));
        return options_.relativeTolerance * std::max({std::abs(state_[i]), std::abs(next_[i]), floor, 1e-280});
    }

    /// Returns the error in tolerances.
    double attempt() {
        constexpr int mostPasses = 7;
        for (std::size_t i = 0; i < size_; ++i)
            ahead_[i] = {state_[i], step_ * slopes_[0][i]};
        for (int pass = 0; pass < mostPasses; ++pass) {
            overlaps_ = false;
            for (std::size_t stage = 1; stage < slopes_.size(); ++stage) {
                for (std::size_t i = 0; i < size_; ++i)
                    next_[i] = state_[i] + weighted(dopri5::stageWeights[stage], stage, i);
                evaluate(time_ + step_ * dopri5::stageTimes[stage], next_, slopes_[stage]);
            }
            double error = 0;
            double change = 0;
            for (std::size_t i = 0; i < size_; ++i) {
                bulges_[i] = weighted(dopri5::bulgeWeights, 7, i);
                const double own = std::abs(weighted(dopri5::errorWeights, 7, i)) / toleranceOf(i);
                error = std::max(error, std::isnan(own) ? infinity : own);
                change = std::max(change, std::abs(std::reduce(ahead_[i].begin(), ahead_[i].end()) - next_[i]) /
                                              toleranceOf(i));
                ahead_[i] =
                    stepPolynomial(state_[i], next_[i], step_ * slopes_[0][i], step_ * slopes_[6][i], bulges_[i]);
            }
            if (!overlaps_ || change < 0.3)
                return error;
        }
        return 20;
    }

    Ending advanceTo(double end, const std::stop_token& stop) {
        const double length = start_.to - start_.from;
        const std::size_t mostSteps = std::min(options_.mostSteps, 30'000'000 / (3 * size_ + 1));
        middle_ = (time_ + end) / 2;
        for (std::size_t i = 0; i < size_; ++i)
            ahead_[i] = {state_[i]};
        evaluate(time_, state_, slopes_[0]);
        orbit_.append(time_, state_, slopes_[0], bulges_);
        while (time_ < end) {
            if (++orbit_.steps > mostSteps || stop.stop_requested())
                return stop.stop_requested() ? Ending::Cancelled : Ending::OutOfSteps;
            for (std::size_t i = 0; i < size_; ++i)
                peaks_[i] = std::max(peaks_[i], std::abs(state_[i]));
            // Neither the forcing nor a history may pass unseen.
            const double wanted =
                std::min(step_, owner_.usesTime_ ? length / 1000 : std::max(owner_.longestDelay() / 2, length / 1000));
            const bool isLast = time_ + 1.01 * wanted >= end;
            step_ = isLast ? end - time_ : wanted;
            const double error = attempt();
            const bool isTiny = step_ < 1e-13 * std::max(length, std::abs(time_));
            if (isTiny && error > 1e7)
                return std::ranges::max(peaks_) > 1e200 ? Ending::Overflow
                       : std::isinf(error)              ? Ending::Undefined
                                                        : Ending::Singular;
            if (error <= 1 || isTiny) {
                time_ = isLast ? end : time_ + step_;
                std::swap(state_, next_);
                std::swap(slopes_[0], slopes_[6]);
                orbit_.append(time_, state_, slopes_[0], bulges_);
                if (options_.bounds && !contains(*options_.bounds, state_))
                    return Ending::LeftBounds;
            }
            step_ =
                isLast && error <= 1 ? wanted : step_ * std::clamp(0.9 * std::pow(error, -0.2), isTiny ? 2 : 0.2, 5.0);
        }
        return Ending::Finished;
    }

    const DelayIntegrator& owner_;
    const InitialValue& start_;
    const IntegrationOptions& options_;
    std::size_t size_;
    Evaluator<double> rates_;
    Evaluator<double> history_;
    bool hasHistory_;
    Trajectory orbit_;
    double time_;
    State state_;
    State next_;
    State bulges_;
    State peaks_;
    std::vector<std::size_t> cursors_;         ///< For each lag, the step at which it last looked.
    std::vector<std::array<double, 5>> ahead_; ///< The step that is being taken, as far as it is known.
    std::array<State, 7> slopes_;
    double step_ = 0;
    double middle_ = 0; ///< Between the two breakpoints.
    bool overlaps_ = false;
    bool isSigned_ = false;
};

DelayIntegrator::DelayIntegrator(const Model& model, const ParameterValues& values)
    : positive_(positiveUnderDelays(model, values)), usesTime_(model.usesTime()) {
    const Delayed& law = std::get<Delayed>(model.law);
    inputs_ = inputValues(model, values, law.lags.size());
    Graph graph;
    std::vector<Node> inputs = boundInputs(graph, model, values);
    for (std::size_t k = inputs.size(); k < inputs_.size(); ++k)
        inputs.push_back(graph.input(k));
    rates_ = compileTape(graph, graph.substitute(model.scope.graph, law.rates, inputs), inputs_.size());
    std::vector<Node> pasts;
    for (const auto& [variable, past] : law.history) {
        withHistory_.push_back(variable);
        pasts.push_back(past);
    }
    history_ = compileTape(model.scope.graph, pasts, model.scope.firstExtra);
    lagged_ = mapped(law.lags, &Lag::variable);
    Evaluator<double> delays(model.scope.graph, mapped(law.lags, &Lag::delay), inputs_.size());
    std::ranges::copy(delays(inputs_), std::back_inserter(delays_));
    if (pasts.empty())
        return;
    textStart_ = {model.stateOf(model.starts.front()), model.firstTime};
    State written = inputValues(model, {});
    written[model.dimension()] = model.firstTime;
    Evaluator<double> history(history_);
    for (const double value : history(written))
        continuesHistory_.push_back(value == textStart_->state[withHistory_[continuesHistory_.size()]]);
}

Trajectory DelayIntegrator::orbit(const InitialValue& start, const IntegrationOptions& options,
                                  const std::stop_token& stop) const {
    return Run(*this, start, options).run(stop);
}

} // namespace phaselab

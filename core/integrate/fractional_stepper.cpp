#include "core/integrate/fractional_stepper.h"

#include "core/numeric/linear_algebra.h"

#include <numbers>
#include <numeric>

namespace phaselab {
namespace {

/// Steps are the whole length times 2^(−level/2).
constexpr int deepestLevel = 96;

/// t^(α−1)/Γ(α) as a sum of exponentials, by the trapezoidal rule in the logarithm of their rates. The first has the
/// rate 0, and stands for all that are too slow to decay.
class FadingMemory {
public:
    FadingMemory(const State& orders, double length) : sums_(orders.size(), State(modes)), weights_(sums_) {
        constexpr double spacing = 0.5;
        for (std::size_t j = 1; j < modes; ++j)
            rates_[j] = 1e-9 / length * std::exp(spacing * static_cast<double>(j));
        for (std::size_t i = 0; i < orders.size(); ++i) {
            const double rest = 1 - orders[i];
            for (std::size_t j = 1; j < modes; ++j)
                weights_[i][j] =
                    std::sin(std::numbers::pi * rest) / std::numbers::pi * spacing * std::pow(rates_[j], rest);
            weights_[i][0] = rest == 0 ? 1 : weights_[i][1] / std::expm1(rest * spacing);
        }
    }

    void useStep(double step) {
        Factors& own = *(present_ = &factors_[step]);
        for (std::size_t j = own.decay.size(); j < modes; ++j) {
            const double z = rates_[j] * step;
            const double mean = z == 0 ? 1 : -std::expm1(-z) / z;
            own.decay.push_back(z > 600 ? 0 : std::exp(-z));
            own.late.push_back(step * (z < 1e-3 ? 0.5 - z / 6 + z * z / 24 : (1 - mean) / z));
            own.early.push_back(step * mean - own.late.back());
        }
    }

    /// What the past adds to a variable at the step's end.
    [[nodiscard]] double recalled(std::size_t i) const {
        double sum = 0;
        for (std::size_t j = 0; j < modes; ++j)
            sum += weights_[i][j] * present_->decay[j] * sums_[i][j];
        return sum;
    }

    void remember(std::size_t i, double firstRate, double lastRate) {
        for (std::size_t j = 0; j < modes; ++j)
            sums_[i][j] =
                present_->decay[j] * sums_[i][j] + present_->early[j] * firstRate + present_->late[j] * lastRate;
    }

private:
    static constexpr std::size_t modes = 118;
    struct Factors {
        State decay;
        State early;
        State late;
    };

    std::array<double, modes> rates_{};
    std::vector<State> sums_;
    std::vector<State> weights_;
    std::map<double, Factors> factors_; ///< By the step.
    Factors* present_ = nullptr;
};

class FractionalRun {
public:
    FractionalRun(const Rates& system, const State& orders, const InitialValue& start, double tolerance)
        : orders_(orders), start_(start), size_(orders.size()), tolerance_(tolerance),
          rates_(system.tapeOf(system.rates)), slopes_(system.jacobianTape()), memory_(orders, start.to - start.from),
          state_(start.state), next_(size_), rate_(size_), drift_(size_), peaks_(size_), known_(size_), shares_(size_),
          miss_(size_) {
        rates_.input(size_) = start.from;
        std::ranges::copy(rates_(state_), rate_.begin());
    }

    Ending run(Trajectory& orbit, const IntegrationOptions& options, const std::stop_token& stop) {
        // The steps are many and short, so beyond the first only every so many are kept.
        constexpr std::size_t stride = 8;
        const double length = start_.to - start_.from;
        double done = 0;
        for (int level = deepestLevel; done < length;) {
            if (++orbit.steps / stride > options.mostSteps || stop.stop_requested())
                return stop.stop_requested() ? Ending::Cancelled : Ending::OutOfSteps;
            const double wanted = length * std::exp2(-level / 2.0);
            const double step = done + wanted > length * (1 - 1e-12) ? length - done : wanted;
            const double error = attempt(start_.from + done + step, step);
            if (error > 1 && level < deepestLevel) {
                level = std::min(level + (error > 8 ? 3 : 1), deepestLevel);
                continue;
            }
            if (std::isinf(error))
                return std::ranges::max(peaks_) > 1e6 * std::ranges::max(start_.state) ? Ending::BlowUp
                                                                                       : Ending::Undefined;
            accept(step);
            done = step == wanted ? done + step : length;
            if (orbit.steps < 1000 || orbit.steps % stride == 0 || done == length)
                orbit.append(done == length ? start_.to : start_.from + done, state_);
            if (options.bounds && !contains(*options.bounds, state_))
                return Ending::LeftBounds;
            level = std::max(level - (error < 0.3 || done < 1e-11 * length ? 1 : 0), 20);
        }
        return Ending::Finished;
    }

private:
    [[nodiscard]] double toleranceOf(std::size_t i) const {
        return tolerance_ * std::max({std::abs(next_[i]), 0.1 * peaks_[i], 1e-4 * std::ranges::max(peaks_), 1e-280});
    }

    /// Solves the step by Newton's method. Returns how far it is from a straight line, in tolerances.
    double attempt(double time, double step) {
        constexpr int mostIterations = 8;
        memory_.useStep(step);
        rates_.input(size_) = slopes_.input(size_) = time;
        for (std::size_t i = 0; i < size_; ++i) {
            shares_[i] = step == lastTried_ ? shares_[i] : std::pow(step, orders_[i]) / std::tgamma(orders_[i] + 2);
            known_[i] = start_.state[i] + memory_.recalled(i) + shares_[i] * orders_[i] * rate_[i];
            next_[i] = state_[i] + step * drift_[i];
        }
        lastTried_ = step;
        for (int iteration = 0; iteration < mostIterations; ++iteration) {
            const auto rates = rates_(next_);
            Matrix matrix(size_);
            for (std::size_t k = 0; const double slope : slopes_(next_)) {
                matrix.entries()[k] =
                    (k / size_ == k % size_ ? 1 : 0) - (std::isfinite(slope) ? shares_[k / size_] * slope : 0);
                ++k;
            }
            for (std::size_t i = 0; i < size_; ++i)
                miss_[i] = known_[i] + shares_[i] * rates[i] - next_[i];
            const auto change = solve(matrix, miss_);
            double moved = change ? 0 : infinity;
            double error = 0;
            for (std::size_t i = 0; i < size_ && change; ++i) {
                next_[i] += (*change)[i];
                moved = std::isfinite(next_[i]) ? std::max(moved, std::abs((*change)[i]) / toleranceOf(i)) : infinity;
                error = std::max(error, std::abs(next_[i] - state_[i] - step * drift_[i]) / toleranceOf(i));
            }
            // What is left after a correction is its square.
            if (std::isinf(moved) || moved * moved * tolerance_ < 1e-3)
                return std::isinf(moved) ? infinity : error;
        }
        return infinity;
    }

    void accept(double step) {
        const auto rates = rates_(next_);
        for (std::size_t i = 0; i < size_; ++i) {
            memory_.remember(i, std::exchange(rate_[i], rates[i]), rates[i]);
            drift_[i] = (next_[i] - state_[i]) / step;
            peaks_[i] = std::max(peaks_[i], std::abs(next_[i]));
        }
        state_ = next_;
    }

    const State& orders_;
    const InitialValue& start_;
    std::size_t size_;
    double tolerance_;
    Evaluator<double> rates_;
    Evaluator<double> slopes_;
    FadingMemory memory_;
    State state_;
    State next_;
    State rate_;
    State drift_; ///< Over the last step, in each unit of time.
    State peaks_;
    State known_;
    State shares_; ///< Of the new rates in the new state.
    State miss_;
    double lastTried_ = 0;
};

} // namespace

State ordersOf(const Model& model, const ParameterValues& values) {
    const State inputs = inputValues(model, values);
    Evaluator<double> orders(model.scope.graph, std::get<Fractional>(model.law).orders, inputs.size());
    return mapped(orders(inputs), [](double order) { return order; });
}

Trajectory integrateFractional(const Rates& system, const State& orders, const InitialValue& start,
                               const IntegrationOptions& options, const std::stop_token& stop) {
    Trajectory orbit(orders.size(), options.keep);
    orbit.append(start.from, start.state);
    if (!std::ranges::all_of(orders, [](double order) { return order > 0 && order <= 1; }))
        orbit.ending = Ending::OrderOutOfRange;
    else if (start.to > start.from)
        orbit.ending = FractionalRun(system, orders, start, 2 * std::pow(options.relativeTolerance, 0.75))
                           .run(orbit, options, stop);
    return orbit;
}

} // namespace phaselab

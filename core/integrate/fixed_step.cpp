#include "core/integrate/fixed_step.h"

#include "core/base/number_text.h"
#include "core/integrate/event_watch.h"
#include "core/numeric/linear_algebra.h"

namespace phaselab {
namespace {

/// from + factor · direction
State moved(State from, double factor, const State& direction) {
    for (std::size_t i = 0; i < from.size(); ++i)
        from[i] += factor * direction[i];
    return from;
}

class Scheme {
public:
    explicit Scheme(const Course& course)
        : method_(course.options.method), dimension_(course.system.dimension()),
          field_(course.system.tapeOf(course.system.rates)),
          jacobian_(method_ == Method::ImplicitEuler || method_ == Method::CrankNicolson ? course.system.jacobianTape()
                                                                                         : course.system.tapeOf({})) {}

    std::optional<State> next(const State& x, double t, double h) {
        if (method_ == Method::ImplicitEuler)
            return solveImplicit(x, h, t + h, x);
        const State k1 = rates(x, t);
        if (method_ == Method::Euler)
            return moved(x, h, k1);
        if (method_ == Method::CrankNicolson)
            return solveImplicit(moved(x, h / 2, k1), h / 2, t + h, x);
        if (method_ == Method::Heun)
            return moved(moved(x, h / 2, k1), h / 2, rates(moved(x, h, k1), t + h));
        const State k2 = rates(moved(x, h / 2, k1), t + h / 2);
        if (method_ == Method::Midpoint)
            return moved(x, h, k2);
        const State k3 = rates(moved(x, h / 2, k2), t + h / 2);
        const State k4 = rates(moved(x, h, k3), t + h);
        return moved(x, h / 6, moved(moved(moved(k1, 2, k2), 2, k3), 1, k4));
    }

private:
    State rates(const State& state, double time) {
        field_.input(dimension_) = time;
        const auto values = field_(state);
        return {values.begin(), values.end()};
    }

    /// Solves x = known + weight · f(x, time) by Newton's method.
    std::optional<State> solveImplicit(const State& known, double weight, double time, State x) {
        constexpr int mostIterations = 60;
        Matrix matrix(dimension_);
        jacobian_.input(dimension_) = time;
        for (int iteration = 0; iteration < mostIterations; ++iteration) {
            std::ranges::transform(jacobian_(x), matrix.entries().begin(),
                                   [&](double entry) { return std::isfinite(entry) ? -weight * entry : 0; });
            for (std::size_t i = 0; i < dimension_; ++i)
                matrix(i, i) += 1;
            const auto correction = solve(matrix, moved(moved(known, weight, rates(x, time)), -1, x));
            if (!correction)
                return std::nullopt;
            x = moved(x, 1, *correction);
            // Convergence is quadratic, so after a correction this small only rounding error is left. A component
            // that is itself rounding error from the others gets a few more tries, then their scale.
            const double largest = std::abs(std::ranges::max(x, {}, [](double value) { return std::abs(value); }));
            const double noise = iteration < 8 ? 0 : 1e-14 * largest;
            bool settled = true;
            for (std::size_t i = 0; i < dimension_; ++i)
                settled =
                    settled && std::abs((*correction)[i]) <= 1e-10 * (std::abs(x[i]) + std::abs(known[i])) + noise;
            if (settled)
                return x;
        }
        return std::nullopt;
    }

    Method method_;
    std::size_t dimension_;
    Evaluator<double> field_;
    Evaluator<double> jacobian_;
};

Ending advance(const Course& course, Scheme& scheme, Leg& leg) {
    const double from = leg.time;
    const double step = std::copysign(course.options.step, leg.endTime - from);
    // The allowance keeps 10/0.1 from becoming 101 steps.
    const double count = std::ceil((leg.endTime - from) / step * (1 - 1e-12));
    leg.trajectory.append(from, leg.state);
    bool isCutShort = false;
    for (double done = 0; done < count;) {
        if (course.stop.stop_requested())
            return Ending::Cancelled;
        if (++leg.trajectory.steps > course.options.mostSteps)
            return Ending::OutOfSteps;
        const bool last = done + 1 == count;
        // Fifteen digits give 0.15 for three steps of 0.05.
        const double until = last ? leg.endTime : rounded(from + (done + 1) * step, 15);
        const auto next = scheme.next(leg.state, leg.time, last || isCutShort ? until - leg.time : step);
        if (!next)
            return Ending::NoSolution;
        if (!std::ranges::all_of(*next, [](double value) { return std::isfinite(value); })) {
            const bool large = std::ranges::any_of(leg.state, [](double value) { return std::abs(value) > 1e10; });
            return large ? Ending::Overflow : Ending::Undefined;
        }
        leg.state = *next;
        leg.time = until;
        leg.trajectory.append(leg.time, leg.state);
        const auto outcome = course.watch != nullptr ? course.watch->afterStep(leg) : EventWatch::Outcome::Nothing;
        if (outcome == EventWatch::Outcome::Ended)
            return leg.trajectory.ending;
        if (outcome == EventWatch::Outcome::Jumped)
            leg.trajectory.append(leg.time, leg.state);
        isCutShort = leg.time != until;
        done += isCutShort ? 0 : 1;
        if (course.isOutOfBounds(leg.state))
            return Ending::LeftBounds;
    }
    return Ending::Finished;
}

} // namespace

void advanceWithFixedStep(const Course& course, std::span<Leg* const> legs) {
    Scheme scheme(course);
    for (Leg* leg : legs)
        leg->trajectory.ending = advance(course, scheme, *leg);
}

} // namespace phaselab

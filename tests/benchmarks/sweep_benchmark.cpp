#include "core/study/return_requests.h"

#include <boost/numeric/odeint/integrate/integrate_adaptive.hpp>
#include <boost/numeric/odeint/stepper/generation/generation_controlled_runge_kutta.hpp>
#include <boost/numeric/odeint/stepper/generation/generation_runge_kutta_dopri5.hpp>
#include <boost/numeric/odeint/stepper/generation/make_controlled.hpp>

#include <chrono>
#include <cstdio>

// Times the orbit diagram of Hastings and Powell's food chain, and the same sweep compiled into Boost.Odeint.
namespace phaselab::test {
namespace {

constexpr std::size_t valueCount = 500;
constexpr Range span{2.2, 3.2};
constexpr const char* foodChain = "x' = x (1 - x) - 5 x y/(1 + b x); y' = 5 x y/(1 + b x) - 0.1 y z/(1 + 2 y) - 0.4 y;"
                                  "z' = 0.1 y z/(1 + 2 y) - 0.01 z; b = 3; init x = 0.8, y = 0.2, z = 8";

using Triple = std::array<double, 3>;

/// The maxima of z among the steps.
void addWithOdeint(Path& maxima, double saturation, Triple state, Range kept) {
    namespace odeint = boost::numeric::odeint;
    const auto rates = [saturation](const Triple& at, Triple& rate, double /*time*/) {
        const auto [x, y, z] = at;
        const double grazed = 5 * x * y / (1 + saturation * x);
        const double hunted = 0.1 * y * z / (1 + 2 * y);
        rate = {x * (1 - x) - grazed, grazed - hunted - 0.4 * y, hunted - 0.01 * z};
    };
    std::array<double, 2> before{};
    odeint::integrate_adaptive(odeint::make_controlled<odeint::runge_kutta_dopri5<Triple>>(1e-8, 1e-6), rates, state,
                               0.0, kept.high, 0.1, [&](const Triple& at, double time) {
                                   if (time > kept.low && before[1] > before[0] && before[1] >= at[2])
                                       maxima.push_back({saturation, before[1]});
                                   before = {before[1], at[2]};
                               });
}

void report(const char* name, const std::function<Path()>& sweep) {
    double best = infinity;
    Path maxima;
    for (int round = 0; round < 3; ++round) {
        const auto begin = std::chrono::steady_clock::now();
        maxima = sweep();
        best = std::min(best, std::chrono::duration<double>(std::chrono::steady_clock::now() - begin).count());
    }
    std::printf("%s: %.2f s, %zu maxima up to %.2f\n", name, best, maxima.size(),
                std::ranges::max(maxima, {}, &Point::y).y);
}

void compare() {
    const Study study = orRefuse(studyOf(foodChain));
    Results results;
    Solver solver(results, Quality::Final);
    Scene scene(study, solver);
    const SweepGround ground = sweepGroundOf(scene, {{"b", span}});
    report("phaselab", [&] { return orRefuse(OrbitDiagramRequest{ground, 2}.compute(solver)); });

    const Recurrence rule(*study.model, {}, {"b"}, mapped(ground.box, &Range::width));
    const Sweeper same(rule, {ground.box, ground.populations, ground.starts}, {span}, ground.settlingTime,
                       Quality::Final, {});
    std::printf("%zu starts at each value, to t = %.0f\n", same.starts().size(), same.timesKept().high);
    report("Boost.Odeint", [&] {
        Path maxima;
        for (const State& start : same.starts())
            for (std::size_t k = 0; k < valueCount; ++k)
                addWithOdeint(maxima, span.at((static_cast<double>(k) + 0.5) / valueCount),
                              {start[0], start[1], start[2]}, same.timesKept());
        return maxima;
    });
}

} // namespace
} // namespace phaselab::test

int main() {
    try {
        phaselab::test::compare();
    } catch (const std::exception& failure) {
        std::puts(failure.what());
        return 1;
    }
}

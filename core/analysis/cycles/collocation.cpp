#include "core/analysis/cycles/collocation.h"

#include "core/analysis/cycles/floquet.h"
#include "core/analysis/equilibria/equations.h"
#include "core/numeric/linear_algebra.h"

namespace phaselab {
namespace {

/// The sizes against which changes of each variable are judged.
State swingsOf(const Loop& loop) {
    const Box extent = loop.roughExtent();
    const double widest = std::ranges::max(extent, {}, &Range::width).width();
    return mapped(extent, [&](Range range) { return range.width() + 1e-5 * widest; });
}

/// The phase is fixed by moving across the loop's own velocity.
LoopForm phaseFormOf(const Loop& loop, const State& swings) {
    static const Loop::Weights slope = Loop::slopeWeights(0);
    LoopForm phase{std::vector<double>(loop.intervals() * loop.dimension)};
    for (std::size_t j = 0; j < loop.intervals(); ++j)
        for (std::size_t i = 0; i < loop.dimension; ++i) {
            double velocity = 0;
            for (std::size_t k = 1; k <= Loop::degree; ++k)
                velocity += slope[k] * (loop.point(j, k)[i] - loop.point(j)[i]);
            phase.atMesh[j * loop.dimension + i] = velocity / (swings[i] * swings[i]);
        }
    return phase;
}

/// Not a number if the change is not finite.
double sizeOf(const Loop& change, const State& swings) {
    double size = std::abs(change.logPeriod) + 0 * (change.parameters[0] + change.parameters[1]);
    const Box extent = change.roughExtent();
    for (std::size_t i = 0; i < extent.size(); ++i)
        size = std::max(size, std::max(-extent[i].low, extent[i].high) / swings[i]);
    return size;
}

/// A loop may lie in a face of the orthant, which rounding must not lift it from.
void keepInFace(Loop& change, const Loop& loop) {
    for (std::size_t i = 0; i < loop.dimension; ++i) {
        bool stays = true;
        for (std::size_t k = i; k < loop.values.size() && stays; k += loop.dimension)
            stays = loop.values[k] == 0 && std::abs(change.values[k]) < 1e-9;
        for (std::size_t k = i; k < loop.values.size() && stays; k += loop.dimension)
            change.values[k] = 0;
    }
}

/// Within a factor of two, how many times an orbit nearby grows e-fold in that time, if that is more than twice.
double realGrowth(const Matrix& jacobian, double time) {
    double most = 0;
    for (std::size_t i = 0; i < jacobian.size(); ++i) {
        double bound = 0;
        for (std::size_t k = 0; k < jacobian.size(); ++k)
            bound += i == k ? jacobian(i, k) : std::sqrt(std::abs(jacobian(i, k) * jacobian(k, i)));
        most = std::max(most, time * bound);
    }
    const auto exceeds = [&](double growth) {
        Matrix shifted(jacobian, [&](double entry) { return -time * entry; });
        for (std::size_t i = 0; i < shifted.size(); ++i)
            shifted(i, i) += growth;
        return determinantSign(shifted) < 0;
    };
    double growth = 1;
    while (2 * growth < std::min(most, 100.0) && exceeds(2 * growth))
        growth *= 2;
    return growth > 1 ? 1.4 * growth : 0;
}

} // namespace

Collocation::Collocation(Flow system)
    : dimension_(system.dimension()),
      condensation_(tapeWithJacobian(system.graph, system.rates, dimension_ + 2), dimension_) {}

Loop Collocation::solved(const Loop& like, const std::array<double, CyclicSystem::formCount>& values,
                         double constant) const {
    Loop change{like.mesh, dimension_};
    const std::vector<double> atMesh = cyclic_.solve(change, values, constant);
    condensation_.fillIn(change, atMesh, constant);
    return change;
}

std::optional<int> Collocation::correct(Loop& loop, const Conditions& conditions, int mostIterations) {
    const State swings = swingsOf(loop);
    const LoopForm phase = phaseFormOf(loop, swings);
    double previous = 0;
    for (int iteration = 1; iteration <= mostIterations; ++iteration) {
        condensation_.linearise(loop);
        cyclic_.factor(condensation_.transfers(), dimension_, {&phase, &conditions.first, &conditions.second});
        Loop change = solved(loop, {}, 1);
        const double size = sizeOf(change, swings);
        if (!(size < 10))
            break;
        keepInFace(change, loop);
        loop.add(1, change);
        // Convergence is quadratic, which tells how small the next step would be.
        if (size < 1e-6 || (size < 3e-5 && size * size * size < 1e-9 * previous * previous))
            return iteration;
        previous = size;
    }
    return std::nullopt;
}

Loop Collocation::tangent(const Loop& corrected, double first, double second) const {
    Loop way = solved(corrected, {0, first, second}, 0);
    keepInFace(way, corrected);
    return way;
}

// Inverse iteration: the response to any kicks at the mesh is nearly all in the open direction.
Loop Collocation::openDirection(const Loop& loop, const Conditions& conditions) {
    condensation_.linearise(loop);
    std::vector<double> transfers = condensation_.transfers();
    const std::size_t sources = dimension_ + Condensation::sharedCount;
    for (std::size_t row = 0; row * sources < transfers.size(); ++row)
        transfers[(row + 1) * sources - 1] = std::sin(static_cast<double>(row * row + 1));
    const LoopForm phase = phaseFormOf(loop, swingsOf(loop));
    cyclic_.factor(transfers, dimension_, {&phase, &conditions.first, &conditions.second});
    Loop way{loop.mesh, dimension_};
    const std::vector<double> atMesh = cyclic_.solve(way, {}, 1);
    condensation_.fillIn(way, atMesh, 0);
    return way;
}

std::vector<Complex> Collocation::multipliers(const Loop& loop) {
    condensation_.linearise(loop);
    return floquetMultipliers(condensation_, dimension_);
}

std::vector<double> Collocation::adaptedMesh(const Loop& loop, double fineness) {
    // Beyond this, Radau's method would damp what grows.
    constexpr double mostGrowth = 2.5;
    std::vector<double> further;
    const double period = std::exp(loop.logPeriod);
    for (const Matrix& jacobian : condensation_.jacobiansAlong(loop))
        further.push_back(realGrowth(jacobian, period * loop.width(further.size())) / mostGrowth);
    return loop.adaptedMesh(fineness, further);
}

} // namespace phaselab

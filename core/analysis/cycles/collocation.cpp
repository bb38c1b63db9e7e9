#include "core/analysis/cycles/collocation.h"

#include "core/analysis/cycles/absentees.h"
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

Matrix blockOf(const Matrix& matrix, std::span<const std::size_t> variables) {
    Matrix block(variables.size());
    for (std::size_t row = 0; row < block.size(); ++row)
        for (std::size_t column = 0; column < block.size(); ++column)
            block(row, column) = matrix(variables[row], variables[column]);
    return block;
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

Loop Collocation::solved(const Loop& like, const std::array<double, CyclicSystem::formCount>& values, double constant,
                         double residual) const {
    Loop change{like.mesh, dimension_};
    const std::vector<double> atMesh = cyclic_.solve(change, values, constant);
    condensation_.fillIn(change, atMesh, residual);
    for (const Absentees absentees(like, condensation_); const std::size_t i : absentees.absent())
        for (std::size_t k = i; k < change.values.size(); k += dimension_)
            change.values[k] = 0;
    return change;
}

std::optional<int> Collocation::correct(Loop& loop, const LoopConditions& conditions, int mostIterations) {
    const State swings = swingsOf(loop);
    const LoopForm phase = phaseFormOf(loop, swings);
    double previous = 0;
    for (int iteration = 1; iteration <= mostIterations; ++iteration) {
        condensation_.linearise(loop);
        const CyclicSystem::Forms forms{&phase, &conditions.first, &conditions.second};
        if (const Absentees absentees(loop, condensation_); absentees.absent().empty())
            cyclic_.factor(condensation_.transfers(), dimension_, forms);
        else
            cyclic_.factor(absentees.heldTransfers(), dimension_, forms);
        Loop change = solved(loop, {}, 1, 1);
        const double size = sizeOf(change, swings);
        if (!(size < 10))
            break;

        loop.add(1, change);
        // Convergence is quadratic, which tells how small the next step would be.
        if (size < 1e-6 || (size < 3e-5 && size * size * size < 1e-9 * previous * previous))
            return iteration;
        previous = size;
    }
    return std::nullopt;
}

Loop Collocation::tangent(const Loop& corrected, double first, double second) const {
    return solved(corrected, {0, first, second}, 0, 0);
}

int Collocation::orientation(const Loop& corrected) const {
    int sign = cyclic_.orientation();
    for (const Complex value : Absentees(corrected, condensation_).multipliers())
        sign = value.imag() == 0 && value.real() > 1 ? -sign : sign;
    return sign;
}

// Inverse iteration: the response to any kicks at the mesh is nearly all in the open direction.
Loop Collocation::openDirection(const Loop& loop, const LoopConditions& conditions) {
    condensation_.linearise(loop);
    std::vector<double> transfers = Absentees(loop, condensation_).heldTransfers();
    const std::size_t sources = dimension_ + Condensation::sharedCount;
    for (std::size_t row = 0; row * sources < transfers.size(); ++row)
        transfers[(row + 1) * sources - 1] = std::sin(static_cast<double>(row * row + 1));
    const LoopForm phase = phaseFormOf(loop, swingsOf(loop));
    cyclic_.factor(transfers, dimension_, {&phase, &conditions.first, &conditions.second});
    return solved(loop, {}, 1, 0);
}

std::optional<Loop> Collocation::invaders(const Loop& loop) {
    condensation_.linearise(loop);
    return Absentees(loop, condensation_).invaders(loop);
}

std::vector<Complex> Collocation::multipliers(const Loop& loop) {
    condensation_.linearise(loop);
    const Absentees absentees(loop, condensation_);
    std::vector<Complex> values = floquetMultipliers(condensation_, absentees.present());
    std::ranges::copy(absentees.multipliers(), std::back_inserter(values));
    std::ranges::stable_sort(values, std::greater(), [](Complex value) { return std::abs(value); });
    return values.size() + 1 == dimension_ ? values : std::vector<Complex>();
}

std::vector<double> Collocation::adaptedMesh(const Loop& loop, double fineness) {
    // Beyond this, Radau's method would damp what grows.
    constexpr double mostGrowth = 2.5;
    std::vector<double> further;
    const double period = std::exp(loop.logPeriod);
    const Box extent = loop.roughExtent();
    std::vector<std::size_t> zeros;
    for (std::size_t i = 0; i < dimension_; ++i)
        if (extent[i] == Range{0, 0})
            zeros.push_back(i);
    for (Matrix& jacobian : condensation_.jacobiansAlong(loop)) {
        const double time = period * loop.width(further.size());
        // An absent variable by itself needs only an integral. Several need their decay resolved too.
        const std::vector<Complex> rare =
            zeros.size() > 1 ? eigenvalues(blockOf(jacobian, zeros)) : std::vector<Complex>();
        for (const std::size_t i : zeros)
            std::fill_n(&jacobian(i, 0), dimension_, 0.0);
        further.push_back(
            std::max(realGrowth(jacobian, time) / mostGrowth, rare.empty() ? 0 : 2 * time * std::abs(rare.front())));
    }
    return loop.adaptedMesh(fineness, further);
}

} // namespace phaselab

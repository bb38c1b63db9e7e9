#include "core/integrate/dopri5_step.h"

#include <bit>

namespace phaselab {
namespace {

using Weights = std::array<double, 7>;

constexpr Weights stageTimes{0, 1.0 / 5, 3.0 / 10, 4.0 / 5, 8.0 / 9, 1, 1};
constexpr std::array<Weights, 7> stageWeights{{
    {},
    {1.0 / 5},
    {3.0 / 40, 9.0 / 40},
    {44.0 / 45, -56.0 / 15, 32.0 / 9},
    {19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729},
    {9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656},
    {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84},
}};
constexpr Weights errorWeights{71.0 / 57600, 0, -71.0 / 16695, 71.0 / 1920, -17253.0 / 339200, 22.0 / 525, -1.0 / 40};
constexpr Weights bulgeWeights{-12715105075.0 / 11282082432,  0,
                               87487479700.0 / 32700410799,   -10690763975.0 / 1880347072,
                               701980252875.0 / 199316789632, -1453857185.0 / 822651844,
                               69997945.0 / 29380423};

using SlopeRows = std::array<const double*, 7>;

SlopeRows rowsOf(const std::array<std::vector<Lanes>, 7>& slopes, std::size_t variable) {
    SlopeRows rows{};
    std::ranges::transform(slopes, rows.begin(), [&](const auto& stage) { return stage[variable].data(); });
    return rows;
}

template <std::size_t Count>
double weightedSum(const Weights& weights, const SlopeRows& rows, std::size_t lane) {
    if constexpr (Count == 1)
        return weights[0] * rows[0][lane];
    else
        return weightedSum<Count - 1>(weights, rows, lane) + weights[Count - 1] * rows[Count - 1][lane];
}

/// x^(−1/10) to about 5%, which is all that a step size needs: a float's bits are nearly its logarithm.
double roughInverseTenthRoot(double value) {
    constexpr std::int32_t bitsOfOne = 0x3F800000;
    const auto bits = std::bit_cast<std::int32_t>(static_cast<float>(value));
    return std::bit_cast<float>(bitsOfOne - static_cast<std::int32_t>(0.1F * static_cast<float>(bits - bitsOfOne)));
}

} // namespace

Dopri5Step::Dopri5Step(const System& system)
    : values(system.dimension()), nextValues(values), absoluteTolerances(values),
      relativeTolerances(system.dimension()), field_(system.tapeOf(system.rates)) {
    slopes_.fill(values);
}

template <std::size_t Stage>
void Dopri5Step::evaluateStage(std::size_t width) {
    const std::size_t dimension = values.size();
    for (std::size_t i = 0; i < dimension; ++i) {
        const SlopeRows rows = rowsOf(slopes_, i);
        const Lanes& from = values[i];
        Lanes& input = field_.input(i);
        forLanes(width, [&](std::size_t lane) {
            input[lane] = from[lane] + step[lane] * weightedSum<Stage>(stageWeights[Stage], rows, lane);
        });
    }
    Lanes& stageTime = field_.input(dimension);
    forLanes(width, [&](std::size_t lane) { stageTime[lane] = time[lane] + stageTimes[Stage] * step[lane]; });
    field_.run(width);
    for (std::size_t i = 0; i < dimension; ++i)
        slopes_[Stage][i] = field_.output(i);
}

void Dopri5Step::estimateError(std::size_t width) {
    errorSquared.fill(0);
    const double share = 1.0 / static_cast<double>(values.size());
    for (std::size_t i = 0; i < values.size(); ++i) {
        const SlopeRows rows = rowsOf(slopes_, i);
        const Lanes& from = values[i];
        const Lanes& to = nextValues[i] = field_.input(i);
        const Lanes& absolute = absoluteTolerances[i];
        const double relative = relativeTolerances[i];
        forLanes(width, [&](std::size_t lane) {
            const double before = std::abs(from[lane]);
            const double after = std::abs(to[lane]);
            const double allowed = absolute[lane] + relative * (before > after ? before : after);
            const double error = step[lane] * weightedSum<7>(errorWeights, rows, lane) / allowed;
            // The last term is zero, unless the new value is infinite.
            errorSquared[lane] += share * error * error + (after - after);
        });
    }
    forLanes(width, [&](std::size_t lane) { errorPower[lane] = roughInverseTenthRoot(std::abs(errorSquared[lane])); });
}

PHASELAB_SIMD_CLONES void Dopri5Step::attemptCloned(Dopri5Step& self, std::size_t width) {
    self.evaluateStage<1>(width);
    self.evaluateStage<2>(width);
    self.evaluateStage<3>(width);
    self.evaluateStage<4>(width);
    self.evaluateStage<5>(width);
    self.evaluateStage<6>(width);
    self.estimateError(width);
}

void Dopri5Step::attempt(std::size_t width) {
    attemptCloned(*this, width);
}

double Dopri5Step::bulge(std::size_t variable, std::size_t lane) const {
    return step[lane] * weightedSum<7>(bulgeWeights, rowsOf(slopes_, variable), lane);
}

// The last two stages share their time, so their difference is one step of the power method (volume II, IV.2).
double Dopri5Step::stiffnessSquared(std::size_t lane) const {
    double slopeChange = 0;
    double valueChange = 0;
    for (std::size_t i = 0; i < values.size(); ++i) {
        const SlopeRows rows = rowsOf(slopes_, i);
        const double scale = absoluteTolerances[i][lane] + relativeTolerances[i] * std::abs(values[i][lane]);
        const double apart = weightedSum<6>(stageWeights[6], rows, lane) - weightedSum<5>(stageWeights[5], rows, lane);
        slopeChange += pointwise::square((rows[6][lane] - rows[5][lane]) / scale);
        valueChange += pointwise::square(apart / scale);
    }
    return valueChange > 0 ? slopeChange / valueChange : 0;
}

} // namespace phaselab

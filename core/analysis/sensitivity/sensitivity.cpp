#include "core/analysis/sensitivity/sensitivity.h"

#include "core/base/number_text.h"
#include "core/numeric/linear_algebra.h"
#include "core/numeric/vectors.h"

#include <boost/math/statistics/univariate_statistics.hpp>
#include <boost/random/sobol.hpp>

#include <numeric>
#include <random>

namespace phaselab {
namespace {

namespace statistics = boost::math::statistics;

double unitFrom(std::uint64_t bits) {
    return std::ldexp(static_cast<double>(bits >> 11), -53);
}

/// Centred, and of length 1. Ties share the mean of their ranks.
State standardRanksOf(const State& values) {
    State sorted = values;
    std::ranges::sort(sorted);
    State ranks = mapped(values, [&](double value) {
        const auto [first, last] = std::ranges::equal_range(sorted, value);
        return static_cast<double>((first - sorted.begin()) - (sorted.end() - last));
    });
    return normalised(ranks);
}

/// The last column is the outcome. A partial correlation is read off the inverse of the matrix of correlations.
std::vector<Estimate> partialRankCorrelations(const std::vector<State>& columns) {
    const std::vector<State> ranks = mapped(columns, standardRanksOf);
    const std::size_t last = ranks.size() - 1;
    Matrix correlations(ranks.size());
    for (std::size_t i = 0; i <= last; ++i)
        for (std::size_t j = 0; j <= last; ++j)
            correlations(i, j) = dot(ranks[i], ranks[j]);
    // The matrix would be singular where one parameter alone orders the outcomes.
    correlations(last, last) += 1e-10;
    const auto inverseColumn = [&](std::size_t k) {
        State unit(ranks.size());
        unit[k] = 1;
        return solve(correlations, unit).value_or(State(ranks.size(), notANumber));
    };
    std::vector<Estimate> estimates;
    for (std::size_t k = 0; k < last; ++k) {
        const State column = inverseColumn(k);
        const double value = -column[last] / std::sqrt(column[k] * inverseColumn(last)[last]);
        estimates.push_back({value, (1 - value * value) / std::sqrt(static_cast<double>(ranks[0].size() - last - 2))});
    }
    return estimates;
}

Estimate meanOf(const State& replicates) {
    return {statistics::mean(replicates),
            std::sqrt(statistics::sample_variance(replicates) / static_cast<double>(replicates.size()))};
}

class Sampler {
public:
    Sampler(const Outcome& outcome, const std::vector<std::size_t>& parameters, const Box& spans, std::uint64_t seed,
            const std::stop_token& stop)
        : outcome_(outcome), parameters_(parameters), spans_(spans), random_(seed), stop_(stop) {}

    /// A column for each parameter, then that of the outcomes.
    std::vector<State> latinHypercube(std::size_t size) {
        std::vector rows(size, State(spans_.size()));
        std::vector columns(spans_.size(), State(size));
        for (std::size_t k = 0; k < spans_.size(); ++k) {
            std::iota(columns[k].begin(), columns[k].end(), 0);
            std::ranges::shuffle(columns[k], random_);
            for (std::size_t row = 0; row < size; ++row)
                rows[row][k] = spans_[k].at((columns[k][row] + unitFrom(random_())) / static_cast<double>(size));
        }
        columns.push_back(outcomesAt(std::move(rows)));
        return columns;
    }

    /// The first-order indices by Saltelli's estimator (2010) and the total ones by Jansen's, on a Sobol sequence with
    /// a random digital shift.
    std::array<State, 2> sobolIndices(std::size_t size) {
        const std::size_t count = spans_.size();
        boost::random::sobol sequence(2 * count);
        std::vector<std::uint64_t> shifts(2 * count);
        std::ranges::generate(shifts, std::ref(random_));
        std::vector<State> rows;
        for (std::size_t point = 0; point < size; ++point) {
            std::array pair{State(count), State(count)};
            // The generator leaves out the sequence's first point, which is 0.
            for (std::size_t k = 0; k < 2 * count; ++k)
                pair.at(k / count)[k % count] =
                    spans_[k % count].at(unitFrom((point == 0 ? 0 : sequence()) ^ shifts[k]));
            rows.insert(rows.end(), pair.begin(), pair.end());
            for (std::size_t k = 0; k < count; ++k)
                rows.emplace_back(pair[0])[k] = pair[1][k];
        }
        const State values = outcomesAt(std::move(rows));
        const double mean = statistics::mean(values);
        const double scale = static_cast<double>(size) * statistics::variance(values);
        std::array indices{State(count), State(count)};
        for (std::size_t first = 0; first < values.size(); first += count + 2)
            for (std::size_t k = 0; k < count; ++k) {
                const double change = values[first + 2 + k] - values[first];
                indices[0][k] += (values[first + 1] - mean) * change / scale;
                indices[1][k] += change * change / (2 * scale);
            }
        return indices;
    }

private:
    State outcomesAt(std::vector<State> rows) {
        const Trials trials{parameters_, std::move(rows)};
        State values = valuesOf(outcome_, trials, {}, stop_);
        const auto missing = std::ranges::find_if(values, [](double value) { return std::isnan(value); });
        if (missing == values.end() || stop_.stop_requested())
            return values;
        std::vector<std::string> place;
        for (std::size_t k = 0; k < parameters_.size(); ++k)
            place.push_back(outcome_.model->parameters[parameters_[k]].name + " = " +
                            roundedText(trials.rows[missing - values.begin()][k], 4));
        refuse(message("the quantity has no value at %1; narrow the spans", joined(place)));
    }

    const Outcome& outcome_;
    const std::vector<std::size_t>& parameters_;
    const Box& spans_;
    std::mt19937_64 random_;
    const std::stop_token& stop_;
};

} // namespace

Elasticities elasticitiesOf(const Outcome& outcome, Quality quality, const std::stop_token& stop) {
    constexpr double step = 5e-4;
    const State present = mapped(outcome.model->parameters,
                                 [&](const Parameter& one) { return nearestDouble(valueOf(one, outcome.values)); });
    Trials trials{std::vector<std::size_t>(present.size()), {present}};
    std::iota(trials.parameters.begin(), trials.parameters.end(), 0);
    for (const std::size_t k : trials.parameters)
        for (const double steps : {-2, -1, 1, 2})
            trials.rows.emplace_back(present)[k] *= std::exp(steps * step);
    const State values =
        valuesOf(outcome, trials, quality == Quality::Draft ? Precision{1e-9, 2000} : Precision{1e-12}, stop);
    Elasticities found{values.front()};
    for (const std::size_t k : trials.parameters) {
        const auto around = std::span(values).subspan(1 + 4 * k, 4);
        const double unit = 2 * step * found.value;
        const double near = (around[2] - around[1]) / unit;
        const double far = (around[3] - around[0]) / (2 * unit);
        // At a kink the second difference is of the order of the step, not of its square.
        const double kink = (around[0] - 4 * around[1] + 6 * found.value - 4 * around[2] + around[3]) / unit;
        const bool isSmooth = std::abs(near - far) + std::abs(kink) < 1e-3 * (1 + std::abs(near));
        found.byParameter.push_back(isSmooth ? std::round(1e6 * (4 * near - far) / 3) / 1e6 + 0.0 : notANumber);
    }
    return found;
}

GlobalSensitivity globalSensitivityOf(const Outcome& outcome, const std::vector<std::size_t>& parameters,
                                      const Box& spans, std::uint64_t seed, const std::stop_token& stop) {
    constexpr std::size_t replicates = 8;
    const std::size_t size = spans.size() <= 4 ? 1024 : spans.size() <= 10 ? 512 : 256;
    GlobalSensitivity found{.hypercubeSize = 2000, .sobolSize = replicates * size * (spans.size() + 2)};
    Sampler sampler(outcome, parameters, spans, seed, stop);
    const std::vector<State> columns = sampler.latinHypercube(found.hypercubeSize);
    // Below this the ranks would be those of the integrator's error.
    if (const auto [low, high] = std::ranges::minmax(columns.back());
        stop.stop_requested() || high - low <= 1e-6 * std::abs(high))
        return found;
    found.partialRanks = partialRankCorrelations(columns);
    std::vector<std::array<State, 2>> runs(replicates);
    std::ranges::generate(runs, [&] { return sampler.sobolIndices(size); });
    for (std::size_t k = 0; k < spans.size(); ++k) {
        found.firstOrder.push_back(meanOf(mapped(runs, [&](const auto& run) { return run[0][k]; })));
        found.total.push_back(meanOf(mapped(runs, [&](const auto& run) { return run[1][k]; })));
    }
    return found;
}

} // namespace phaselab

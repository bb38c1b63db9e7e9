#include "core/analysis/fit/misfit.h"

#include <ceres/tiny_solver.h>

namespace phaselab {
namespace {

/// A coordinate that is free and has no unit, for an unknown within its limits.
class FreeCoordinate {
public:
    explicit FreeCoordinate(const Unknown& unknown)
        : limits_(unknown.limits), usual_(std::abs(unknown.usual)), isBounded_(std::isfinite(limits_.width())) {}

    [[nodiscard]] double of(double value) const {
        if (!isBounded_)
            return limits_.low < 0 ? value / usual_ : std::max(std::log(value / usual_), -farthest);
        const double share = limits_.low > 0 ? std::log(value / limits_.low) / std::log(limits_.high / limits_.low)
                                             : limits_.fractionOf(value);
        return std::asin(std::sqrt(std::clamp(share, 1e-30, 1 - 1e-12)));
    }

    /// The value, and its slope by the coordinate.
    [[nodiscard]] std::pair<double, double> at(double coordinate) const {
        if (!isBounded_) {
            const double positive = usual_ * std::exp(std::clamp(coordinate, -farthest, farthest));
            return limits_.low < 0 ? std::pair(usual_ * coordinate, usual_) : std::pair(positive, positive);
        }
        const double share = std::pow(std::sin(coordinate), 2);
        if (limits_.low <= 0)
            return {limits_.clamped(limits_.at(share)), limits_.width() * std::sin(2 * coordinate)};
        const double width = std::log(limits_.high / limits_.low);
        const double value = limits_.clamped(limits_.low * std::exp(share * width));
        return {value, value * width * std::sin(2 * coordinate)};
    }

private:
    static constexpr double farthest = 45;

    Range limits_;
    double usual_;
    bool isBounded_;
};

/// The residuals as Ceres wants them, under its names.
// NOLINTBEGIN(readability-identifier-naming)
struct CeresResiduals {
    using Scalar = double;
    enum { NUM_RESIDUALS = Eigen::Dynamic, NUM_PARAMETERS = Eigen::Dynamic };

    [[nodiscard]] int NumResiduals() const { return static_cast<int>(misfit.data.size()); }
    [[nodiscard]] int NumParameters() const { return static_cast<int>(free.size()); }
    // NOLINTEND(readability-identifier-naming)

    [[nodiscard]] State valuesAt(const double* point) const {
        State values = first;
        for (std::size_t k = 0; k < free.size(); ++k)
            values[free[k]] = coordinates[k].at(point[k]).first;
        return values;
    }

    bool operator()(const double* point, double* residuals, double* slopes) const {
        const Predictor& predictor = misfit.predictor;
        const State values = valuesAt(point);
        const Prediction found = slopes != nullptr
                                     ? predictor.withSlopesAt(values, misfit.probes, misfit.effort)
                                     : predictor.valuesAt({&values, 1}, misfit.probes, misfit.effort).front();
        const std::size_t rows = misfit.data.size();
        std::fill_n(residuals, rows, 1e100);
        std::fill_n(slopes, slopes != nullptr ? rows * free.size() : 0, 0);
        State stretches;
        for (std::size_t k = 0; k < free.size(); ++k)
            stretches.push_back(coordinates[k].at(point[k]).second);
        for (std::size_t row = 0; row < found.values.size(); ++row) {
            const Residual residual = residualOf(predictor.problem.errors, found.values[row], misfit.data[row]);
            residuals[row] = residual.value / unit;
            for (std::size_t k = 0; k < free.size() && slopes != nullptr; ++k)
                slopes[k * rows + row] =
                    residual.slope * found.slopes[row * values.size() + free[k]] * stretches[k] / unit;
        }
        return true;
    }

    const Misfit& misfit;
    State first;
    double unit = 1;
    std::vector<std::size_t> free;
    std::vector<FreeCoordinate> coordinates;
};

} // namespace

Residual residualOf(ErrorLaw law, double predicted, double datum) {
    if (law == ErrorLaw::Normal)
        return {predicted - datum, 1};
    const double mean = std::max(predicted, 1e-100);
    if (law == ErrorLaw::Logarithmic)
        return {std::log(mean / datum), 1 / mean};
    if (std::abs(mean - datum) < 1e-5 * datum)
        return {(mean - datum) / std::sqrt(datum), 1 / std::sqrt(datum)};
    const double deviance = 2 * (mean - datum + (datum > 0 ? datum * std::log(datum / mean) : 0));
    const double root = std::copysign(std::sqrt(deviance), mean - datum);
    return {root, (1 - datum / mean) / root};
}

Misfit::Misfit(const Predictor& model, Predictor::Effort asked, double share) : predictor(model), effort(asked) {
    const std::vector<Observed>& observed = model.problem.observed;
    for (std::size_t column = 0; column < observed.size(); ++column) {
        const std::span rows = observed[column].rows;
        for (const auto& [times, value] :
             rows.first(static_cast<std::size_t>(std::ceil(share * static_cast<double>(rows.size()))))) {
            probes.push_back({column, times});
            data.push_back(value);
        }
    }
}

double Misfit::costOf(const Prediction& prediction) const {
    double sum = prediction.values.empty() ? infinity : 0;
    for (std::size_t row = 0; row < prediction.values.size(); ++row)
        sum += std::pow(residualOf(predictor.problem.errors, prediction.values[row], data[row]).value, 2);
    return sum < 1e200 ? sum : infinity;
}

double Misfit::costAt(const State& values) const {
    return costOf(predictor.valuesAt({&values, 1}, probes, effort).front());
}

FitPoint Misfit::descentFrom(const State& values, double leastGain, int iterations,
                             std::optional<std::size_t> held) const {
    FitPoint best{values, costAt(values), true};
    CeresResiduals residuals{*this, values};
    for (std::size_t k = 0; k < values.size(); ++k)
        if (k != held) {
            residuals.free.push_back(k);
            residuals.coordinates.emplace_back(predictor.problem.unknowns[k]);
        }
    Eigen::VectorXd point(residuals.NumParameters());
    for (std::size_t k = 0; k < residuals.free.size(); ++k)
        point[static_cast<Eigen::Index>(k)] = residuals.coordinates[k].of(values[residuals.free[k]]);
    // The solver's tolerances are absolute, so a descent that gains much is run again in the unit of what is left.
    for (int round = 0; round < 4 && point.size() > 0 && best.cost > 0 && best.cost < infinity; ++round) {
        ceres::TinySolver<CeresResiduals> solver;
        solver.options.max_num_iterations = iterations;
        solver.options.function_tolerance = leastGain;
        solver.options.parameter_tolerance = 1e-11;
        solver.options.initial_trust_region_radius = round == 0 ? 100 : 1e4;
        residuals.unit = std::sqrt(best.cost);
        best.isSettled = solver.Solve(residuals, &point).status != decltype(solver)::HIT_MAX_ITERATIONS;
        const State reached = residuals.valuesAt(point.data());
        const double before = best.cost;
        if (const double cost = costAt(reached); cost < before)
            best = {reached, cost, best.isSettled};
        if (best.cost > 0.1 * before)
            break;
    }
    return best;
}

} // namespace phaselab

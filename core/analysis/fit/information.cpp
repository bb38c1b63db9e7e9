#include "core/analysis/fit/information.h"

#include "core/numeric/eigen_bridge.h"

#include <Eigen/SVD>

namespace phaselab {
namespace {

using Eigen::Index;

/// With their columns in the reduced echelon form.
Eigen::MatrixXd echelonOf(Eigen::MatrixXd rows) {
    Index done = 0;
    for (Index column = 0; column < rows.cols() && done < rows.rows(); ++column) {
        Index pivot = 0;
        if (rows.col(column).tail(rows.rows() - done).cwiseAbs().maxCoeff(&pivot) <
            1e-4 * rows.col(column).norm() + 1e-300)
            continue;
        rows.row(done).swap(rows.row(done + pivot));
        const Eigen::RowVectorXd scaled = rows.row(done) / rows(done, column);
        rows -= Eigen::VectorXd(rows.col(column)) * scaled;
        rows.row(done++) = scaled;
    }
    return rows;
}

std::optional<std::vector<int>> wholeCountsOf(const Eigen::RowVectorXd& row) {
    for (const double factor : {1.0, 2.0}) {
        const Eigen::ArrayXd counts = factor * row.transpose().array();
        if ((counts - counts.round()).abs().maxCoeff() < 2e-3 && counts.abs().maxCoeff() < 4.5)
            return mapped(fromEigen(counts.round().matrix()), [](double count) { return static_cast<int>(count); });
    }
    return std::nullopt;
}

/// Whether the predictions stay as they are when the combination's first two unknowns move far and keep its value.
bool holdsAfar(const Combination& one, const std::vector<Combination>& all, const Misfit& misfit, const State& values) {
    std::size_t moved = values.size() - 1;
    while (one.counts[moved] == 0)
        --moved;
    State trial = values;
    trial[moved] *= 0.8;
    for (const Combination& other : all) {
        const auto lead =
            static_cast<std::size_t>(std::ranges::find_if(other.counts, std::identity()) - other.counts.begin());
        const double wanted = other.valueAt(values);
        trial[lead] = other.isProduct ? trial[lead] * std::pow(wanted / other.valueAt(trial), 1.0 / other.counts[lead])
                                      : trial[lead] + (wanted - other.valueAt(trial)) / other.counts[lead];
    }
    const std::vector<Prediction> both =
        misfit.predictor.valuesAt(std::array{values, trial}, misfit.probes, misfit.effort);
    return !both[1].values.empty() &&
           (toEigen(both[0].values) - toEigen(both[1].values)).norm() < 1e-5 * toEigen(both[0].values).norm();
}

/// `seen` spans the changes that the data see, with a column for each unknown.
std::vector<Combination> combinationsIn(const Eigen::MatrixXd& seen, const std::vector<bool>& isKnown,
                                        const Misfit& misfit, const State& values) {
    std::vector<Combination> found;
    const Eigen::MatrixXd sums = echelonOf(seen);
    for (const bool prefersProducts : {false, true}) {
        for (Index row = 0; row < sums.rows(); ++row) {
            Eigen::RowVectorXd powers = sums.row(row).cwiseProduct(toEigen(values).transpose());
            Eigen::RowVectorXd factors = sums.row(row);
            const Index lead = std::ranges::find(factors, 1.0) - factors.begin();
            if (lead == factors.size() || isKnown[lead])
                continue;
            for (Index k = 0; k < factors.size(); ++k)
                if (isKnown[k])
                    factors[k] = powers[k] = 0;
            const auto asSum = wholeCountsOf(factors);
            const auto asProduct = wholeCountsOf(powers / values[lead]);
            const auto isPlural = [](const auto& counts) {
                return counts && std::ranges::count_if(*counts, std::identity()) > 1;
            };
            if (const bool isProduct = isPlural(asProduct) && (prefersProducts || !isPlural(asSum));
                isProduct || isPlural(asSum))
                found.push_back({isProduct, isProduct ? *asProduct : *asSum});
        }
        if (std::ranges::all_of(found, [&](const Combination& one) { return holdsAfar(one, found, misfit, values); }))
            break;
        found.clear();
    }
    return found;
}

} // namespace

double Combination::valueAt(const State& values) const {
    double whole = isProduct ? 1 : 0;
    for (std::size_t k = 0; k < values.size(); ++k)
        whole = isProduct ? whole * std::pow(values[k], counts[k]) : whole + counts[k] * values[k];
    return whole;
}

State Combination::slopesAt(const State& values) const {
    State slopes(values.size());
    for (std::size_t k = 0; k < values.size(); ++k)
        slopes[k] = counts[k] * (isProduct && counts[k] != 0 ? valueAt(values) / values[k] : 1);
    return slopes;
}

double Information::varianceAlong(std::span<const double> slopes) const {
    return std::max(toEigen(slopes).dot(toEigen(covariance) * toEigen(slopes)), 0.0);
}

Information informationAt(const Misfit& misfit, const State& values, const Prediction& prediction,
                          const std::vector<bool>& held) {
    const FitProblem& problem = misfit.predictor.problem;
    const double weakest = misfit.predictor.isExact() ? 1e-7 : problem.model->is<Fractional>() ? 1e-4 : 1e-5;
    const Index size = std::ssize(values);
    const Eigen::VectorXd weights = toEigen(mapped(prediction.values, [&](double mean) {
        return problem.errors == ErrorLaw::Normal
                   ? 1
                   : std::pow(std::max(mean, 1e-100), problem.errors == ErrorLaw::Poisson ? -0.5 : -1);
    }));
    const Eigen::MatrixXd slopes =
        weights.asDiagonal() * Eigen::Map<const RowMajorMatrix>(prediction.slopes.data(), weights.size(), size);
    Information found{.influences = fromEigen(slopes.colwise().norm())};
    Eigen::VectorXd units(size);
    for (Index k = 0; k < size; ++k) {
        const double effect =
            found.influences[k] * (values[k] != 0 && problem.unknowns[k].limits.low >= 0
                                       ? values[k]
                                       : std::max(std::abs(values[k]), std::abs(problem.unknowns[k].usual)));
        units[k] = held[k] || effect < weakest * weights.cwiseProduct(toEigen(prediction.values)).norm() || effect == 0
                       ? 0
                       : 1 / found.influences[k];
    }
    const Eigen::JacobiSVD<Eigen::MatrixXd> parts(slopes * units.asDiagonal(), Eigen::ComputeThinV);
    const Index rank = (parts.singularValues().array() > weakest).count();
    const Eigen::MatrixXd seen = parts.matrixV().leftCols(rank);
    const Eigen::MatrixXd roots =
        units.asDiagonal() * seen * parts.singularValues().head(rank).cwiseInverse().asDiagonal();
    found.rank = static_cast<std::size_t>(rank);
    found.covariance = matrixOf(roots * roots.transpose());
    for (Index k = 0; k < size; ++k)
        found.isKnown.push_back(parts.matrixV().row(k).tail(size - rank).norm() < 300 * weakest);
    const Eigen::VectorXd lengths = (units.array() > 0).select(units.cwiseInverse(), 0);
    found.known = combinationsIn(seen.transpose() * lengths.asDiagonal(), found.isKnown, misfit, values);
    return found;
}

} // namespace phaselab

#include "core/analysis/fit/appraisal.h"

#include "core/analysis/fit/profile.h"
#include "core/base/parallel.h"

#include <boost/math/distributions/chi_squared.hpp>
#include <boost/math/distributions/students_t.hpp>

#include <numbers>

namespace phaselab {
namespace {

class Appraiser {
public:
    explicit Appraiser(const Predictor& predictor)
        : predictor_(predictor), problem_(predictor.problem), misfit_(predictor, {}),
          count_(static_cast<double>(misfit_.data.size())),
          noise_((predictor.isExact() ? 1e-13 : 1e-11) *
                 misfit_.costOf({mapped(misfit_.data, [](double datum) { return 2 * datum; })})) {}

    Appraisal run(const State& values) && {
        const double first = misfit_.costAt(values);
        if (!(first < infinity))
            refuse(message("the orbit does not reach the last time of the data with a value for each column"));
        const auto isLower = [&](const FitPoint& other) {
            return other.cost < first * (1 - 0.02 / count_) - 10 * noise_;
        };
        for (const int iterations : {4, 100})
            if (best_ = misfit_.descentFrom(values, 1e-12, iterations); isLower(best_))
                return {best_};
        found_.isSettled = best_.isSettled || best_.cost > first * (1 - 1e-7) - noise_;
        const std::vector<bool> atLimit = snapToLimits();
        prediction_ = predictor_.withSlopesAt(best_.values, misfit_.probes, misfit_.effort);
        if (prediction_.values.empty())
            refuse(message("the orbit does not reach the last time of the data with a value for each column"));
        information_ = informationAt(misfit_, best_.values, prediction_, atLimit);
        measureScatter();
        for (std::size_t k = 0; k < values.size(); ++k)
            found_.estimates.push_back({.value = best_.values[k], .isAtLimit = atLimit[k]});
        if (const FitPoint lowest = addIntervals(); isLower(lowest))
            return {lowest};
        for (const Combination& one : information_.known)
            found_.combined.push_back({one, one.valueAt(best_.values), errorAlong(one.slopesAt(best_.values))});
        for (std::size_t column = 0; column < problem_.observed.size(); ++column)
            addBand(column);
        return std::move(found_);
    }

private:
    [[nodiscard]] double errorAlong(std::span<const double> slopes) const {
        return std::sqrt(variance_ * information_.varianceAlong(slopes));
    }

    /// Puts on its limit each unknown that has crept up to one.
    std::vector<bool> snapToLimits() {
        std::vector<bool> snapped(best_.values.size());
        for (std::size_t k = 0; k < snapped.size(); ++k)
            for (const double limit : {problem_.unknowns[k].limits.low, problem_.unknowns[k].limits.high}) {
                State trial = best_.values;
                trial[k] = limit;
                if (!(std::abs(best_.values[k] - limit) <= 1e-4 * std::abs(problem_.unknowns[k].usual)))
                    continue;
                if (const double cost = misfit_.costAt(trial); cost <= best_.cost * (1 + 1e-7) + noise_) {
                    best_ = {trial, cost};
                    snapped[k] = true;
                }
            }
        return snapped;
    }

    void measureScatter() {
        found_.cost = best_.cost;
        found_.freedom = misfit_.data.size() - information_.rank;
        const auto freedom = static_cast<double>(found_.freedom);
        variance_ = best_.cost / freedom;
        quantile_ = quantile(boost::math::students_t(freedom), 0.975);
        found_.aic = 2 * static_cast<double>(information_.rank);
        if (problem_.errors != ErrorLaw::Poisson) {
            found_.aic += count_ * (std::log(2 * std::numbers::pi * best_.cost / count_) + 1) + 2;
            for (const double datum : misfit_.data)
                found_.aic += problem_.errors == ErrorLaw::Logarithmic ? 2 * std::log(datum) : 0;
            return;
        }
        double pearson = 0;
        found_.aic += best_.cost;
        for (std::size_t row = 0; const double datum : misfit_.data) {
            const double mean = std::max(prediction_.values[row++], 1e-100);
            pearson += std::pow(datum - mean, 2) / mean;
            found_.aic += datum > 0 ? 2 * (datum - datum * std::log(datum) + boost::math::lgamma(datum + 1)) : 0;
        }
        if (pearson > quantile(boost::math::chi_squared(freedom), 0.95))
            found_.dispersion = pearson / freedom;
        else
            quantile_ = quantile(boost::math::normal(), 0.975);
        variance_ = found_.dispersion.value_or(1);
    }

    [[nodiscard]] ProfileEnd endOf(std::size_t k, double side, const std::map<std::size_t, double>& revivals) const {
        const Misfit quick(predictor_, {best_.cost > 1e7 * noise_ ? 1e-8 : 1e-10, 30'000});
        const double rise = quantile_ * quantile_ * variance_;
        const double usual = std::abs(problem_.unknowns[k].usual);
        const double error = information_.isKnown[k] ? std::sqrt(variance_ * information_.covariance(k, k))
                             : found_.estimates[k].isAtLimit
                                 ? std::min(std::sqrt(variance_) / information_.influences[k], usual)
                                 : std::abs(best_.values[k]) + usual;
        if (std::ranges::any_of(information_.known, [&](const Combination& one) { return one.counts[k] != 0; }))
            return {side * infinity};
        // Data that the model gives to rounding error have no profile to walk.
        if (rise < noise_)
            return {information_.isKnown[k] ? best_.values[k] + side * quantile_ * error : side * infinity};
        return profileEndOf(quick, best_, k, side * quantile_ * error, rise, revivals);
    }

    /// First those of the unknowns that hardly count, whose ends tell where they do.
    [[nodiscard]] std::vector<ProfileEnd> profileEnds() const {
        const auto isFaint = [&](std::size_t k) {
            return !information_.isKnown[k] ||
                   std::sqrt(variance_ * information_.covariance(k, k)) > 10 * std::abs(best_.values[k]);
        };
        std::vector<ProfileEnd> ends(2 * best_.values.size());
        std::map<std::size_t, double> revivals;
        for (const bool takesFaint : {true, false}) {
            forEachInParallel(ends.size(), [&](std::size_t job) {
                if (isFaint(job / 2) == takesFaint)
                    ends[job] = endOf(job / 2, job % 2 == 0 ? -1 : 1, revivals);
            });
            for (std::size_t job = 0; job < ends.size(); ++job)
                if (isFaint(job / 2) && problem_.unknowns[job / 2].limits.low < ends[job].value &&
                    ends[job].value < problem_.unknowns[job / 2].limits.high)
                    revivals[job / 2] = ends[job].value;
        }
        return ends;
    }

    /// Returns the best fit that the profiles met.
    FitPoint addIntervals() {
        const std::vector<ProfileEnd> ends = profileEnds();
        for (std::size_t k = 0; k < best_.values.size(); ++k) {
            Appraisal::Estimate& estimate = found_.estimates[k];
            const Range limits = problem_.unknowns[k].limits;
            const Range interval{limits.clamped(ends[2 * k].value), limits.clamped(ends[2 * k + 1].value)};
            if (interval != limits)
                estimate.interval = interval;
            estimate.isIdentifiable =
                (information_.isKnown[k] || estimate.isAtLimit) && estimate.interval && std::isfinite(interval.width());
            if (estimate.isIdentifiable && !estimate.isAtLimit)
                estimate.error = std::sqrt(variance_ * information_.covariance(k, k));
        }
        FitPoint lowest = std::ranges::min(mapped(ends, &ProfileEnd::lowest), {}, &FitPoint::cost);
        lowest.cost = lowest.values.empty() ? infinity : misfit_.costAt(lowest.values);
        return lowest;
    }

    void addBand(std::size_t column) {
        const std::vector<Probe> probes = curveProbesOf(problem_, column);
        const Prediction curve = predictor_.withSlopesAt(best_.values, probes, misfit_.effort);
        const bool isPositive = std::ranges::all_of(curve.values, [](double value) { return value >= 0; });
        auto& band = found_.bands.emplace_back();
        for (std::size_t row = 0; row < curve.values.size(); ++row) {
            const double value = curve.values[row];
            const double reach =
                quantile_ * errorAlong(std::span(curve.slopes).subspan(row * best_.values.size(), best_.values.size()));
            band.push_back(
                {probes[row].times.high, {isPositive ? std::max(value - reach, 0.0) : value - reach, value + reach}});
        }
    }

    const Predictor& predictor_;
    const FitProblem& problem_;
    Misfit misfit_;
    double count_;
    double noise_; ///< Of the cost, from the errors of integration.
    FitPoint best_;
    Prediction prediction_;
    Information information_;
    double variance_ = 1;
    double quantile_ = 2;
    Appraisal found_;
};

} // namespace

Appraisal appraise(const Predictor& predictor, const State& values) {
    return Appraiser(predictor).run(values);
}

std::vector<Probe> curveProbesOf(const FitProblem& problem, std::size_t column) {
    const Observed& observed = problem.observed[column];
    if (observed.kind != Observed::Kind::Value)
        return mapped(observed.rows, [&](const Observed::Row& row) { return Probe{column, row.times}; });
    const Range whole{problem.firstTime, observed.rows.back().times.high};
    const long count = problem.model->is<Iterated>() ? std::clamp(std::lround(whole.width()), 1L, 20'000L) : 500;
    std::vector<Probe> probes;
    for (long k = 0; k <= count; ++k) {
        const double time = whole.at(static_cast<double>(k) / static_cast<double>(count));
        probes.push_back({column, {time, time}});
    }
    return probes;
}

} // namespace phaselab

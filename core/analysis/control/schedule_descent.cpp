#include "core/analysis/control/schedule_descent.h"

#include <nlopt.h>

namespace phaselab {
namespace {

/// The schedule as the optimiser sees it: one vector, in units in which each cell weighs alike.
class ScaledSchedule {
public:
    ScaledSchedule(Schedule& schedule, Transcription& transcription, const DescentGround& ground)
        : best_(schedule), trial_(schedule), transcription_(transcription), ground_(ground),
          cells_(static_cast<double>(schedule.cells.size())) {
        const double fading = ground.discount * (transcription.start.to - transcription.start.from);
        for (std::size_t cell = 0; cell < schedule.cells.size(); ++cell)
            for (std::size_t control = 0; control < ground.rooms.size(); ++control)
                if (ground.rooms[control].bounds.width() > 0)
                    entries_.push_back({cell, control,
                                        ground.rooms[control].size *
                                            std::exp(std::min(fading * static_cast<double>(cell) / cells_, 25.0) / 2)});
        best_.cost = transcription.costOf(best_);
    }

    /// Returns the share of the stake that it gained.
    double run(nlopt_algorithm algorithm, int evaluations) {
        if (entries_.empty() || !(best_.cost < infinity))
            return 0;
        const auto each = [&](const auto& value) {
            return mapped(entries_, [&](const Entry& one) { return value(one) / one.unit; });
        };
        State point = each([&](const Entry& one) { return best_.cells[one.cell][one.control]; });
        const std::unique_ptr<nlopt_opt_s, decltype(&nlopt_destroy)> optimiser(
            nlopt_create(algorithm, static_cast<unsigned>(point.size())), nlopt_destroy);
        optimiser_ = optimiser.get();
        nlopt_set_lower_bounds(optimiser_,
                               each([&](const Entry& one) { return ground_.rooms[one.control].bounds.low; }).data());
        nlopt_set_upper_bounds(optimiser_,
                               each([&](const Entry& one) { return ground_.rooms[one.control].bounds.high; }).data());
        nlopt_set_min_objective(
            optimiser_,
            [](unsigned /*count*/, const double* at, double* slopes, void* self) {
                return static_cast<ScaledSchedule*>(self)->valueAt(at, slopes);
            },
            this);
        nlopt_set_maxeval(optimiser_, evaluations);
        nlopt_set_vector_storage(optimiser_, 20);
        nlopt_set_ftol_abs(optimiser_, 1e-13 * cells_);
        const double before = best_.cost;
        double least = 0;
        nlopt_optimize(optimiser_, point.data(), &least);
        spent += std::max(nlopt_get_numevals(optimiser_), 1);
        return (before - best_.cost) / ground_.stake;
    }

    int spent = 0;

private:
    struct Entry {
        std::size_t cell = 0;
        std::size_t control = 0;
        double unit = 1;
    };

    double valueAt(const double* point, double* slopes) {
        if (ground_.stop.stop_requested())
            nlopt_force_stop(optimiser_);
        for (std::size_t k = 0; const auto& [cell, control, unit] : entries_)
            trial_.cells[cell][control] = ground_.rooms[control].bounds.clamped(unit * point[k++]);
        trial_.cost = transcription_.costOf(trial_);
        std::fill_n(slopes, entries_.size(), 0);
        if (!(trial_.cost < infinity))
            return std::abs(least_) + 100 * cells_;
        std::vector<State> gradient = transcription_.gradientOf(trial_);
        const double value = cells_ * (trial_.cost - origin_ + roughnessOf(gradient)) / ground_.stake;
        for (std::size_t k = 0; const auto& [cell, control, unit] : entries_)
            slopes[k++] =
                std::isfinite(gradient[cell][control]) ? cells_ * unit * gradient[cell][control] / ground_.stake : 0;
        if (value < least_) {
            least_ = value;
            best_ = trial_;
        }
        return value;
    }

    /// On a singular arc the cost hardly sees a control that chatters from cell to cell, so jumps bear a price that
    /// vanishes with the cells' length. Adds its gradient.
    double roughnessOf(std::vector<State>& gradient) const {
        double sum = 0;
        for (const auto& [cell, control, unit] : entries_) {
            if (cell == 0 || !ground_.rooms[control].isLinear)
                continue;
            const double price = 0.05 * ground_.stake / (cells_ * cells_ * unit * unit);
            const double jump = trial_.cells[cell][control] - trial_.cells[cell - 1][control];
            sum += price * jump * jump;
            gradient[cell][control] += 2 * price * jump;
            gradient[cell - 1][control] -= 2 * price * jump;
        }
        return sum;
    }

    Schedule& best_;
    Schedule trial_;
    Transcription& transcription_;
    const DescentGround& ground_;
    double cells_;
    double origin_ = transcription_.costOf(best_);
    double least_ = infinity;
    std::vector<Entry> entries_;
    nlopt_opt optimiser_ = nullptr;
};

} // namespace

void descend(Schedule& schedule, Transcription& transcription, const DescentGround& ground, int evaluations) {
    ScaledSchedule scaled(schedule, transcription, ground);
    // L-BFGS meets one bound in each step, so moving asymptotes first settle most of them.
    scaled.run(NLOPT_LD_CCSAQ, evaluations / 8);
    while (scaled.run(NLOPT_LD_LBFGS, evaluations - scaled.spent) > 1e-8 && scaled.spent < evaluations) {
    }
}

} // namespace phaselab

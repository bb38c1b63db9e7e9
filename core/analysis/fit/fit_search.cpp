#include "core/analysis/fit/fit_search.h"

#include "core/base/parallel.h"

#include <boost/random/sobol.hpp>

#include <atomic>

namespace phaselab {
namespace {

constexpr std::size_t leastRounds = 2;
constexpr std::size_t mostRounds = 6;

class FitSearcher {
public:
    FitSearcher(const Predictor& predictor, const OnProgress& onProgress)
        : predictor_(predictor), unknowns_(predictor.problem.unknowns), onProgress_(onProgress),
          whole_(predictor, effortFor(predictor)), sequence_(unknowns_.size()) {
        for (const double share : {0.12, 0.25, 0.5})
            if (Misfit part(predictor, whole_.effort, share); part.data.size() >= 2 * unknowns_.size())
                parts_.push_back(std::move(part));
    }

    FitSearch run() && {
        const State usual = mapped(unknowns_, &Unknown::usual);
        const State present = mapped(unknowns_, &Unknown::present);
        for (std::size_t round = 0; round < mostRounds && !predictor_.stop.stop_requested(); ++round) {
            std::vector<State> origins =
                round == 0 ? std::vector{present, present, usual, usual} : std::vector<State>();
            std::ranges::move(
                promisingAround(round % 2 == 1 && found_.best.cost < infinity ? found_.best.values : usual),
                std::back_inserter(origins));
            const double before = found_.best.cost;
            descendFrom(origins, round);
            if (round + 1 >= leastRounds && found_.agreeing >= 3 && found_.best.cost > 0.99 * before)
                break;
        }
        if (found_.best.cost < infinity)
            found_.best = Misfit(predictor_, {}).descentFrom(found_.best.values, 1e-12, 300);
        if (!(found_.best.cost < infinity))
            refuse(message("no orbit that was tried reaches the last time of the data with a value for each column"));
        return std::move(found_);
    }

private:
    /// A trial that takes far more steps than the present values do swings faster than the data could show.
    static Predictor::Effort effortFor(const Predictor& predictor) {
        const State usual = mapped(predictor.problem.unknowns, &Unknown::usual);
        Misfit misfit(predictor, {1e-6, 500});
        while (misfit.effort.mostSteps < 30'000 && !(misfit.costAt(usual) < infinity))
            misfit.effort.mostSteps *= 4;
        const std::size_t needed = misfit.costAt(usual) < infinity ? misfit.effort.mostSteps : 500;
        return {1e-6, 3 * needed + 10 * std::min<std::size_t>(misfit.data.size(), 2000)};
    }

    /// By turns near the centre and many decades from it.
    State sampleAround(const State& centre, std::size_t index) {
        constexpr std::array spreads{0.7, 1.5, 3.0, 1.5, 3.0, 6.0, 14.0};
        State trial;
        for (std::size_t k = 0; k < unknowns_.size(); ++k) {
            const auto& [input, present, usual, limits] = unknowns_[k];
            const double share = std::ldexp(static_cast<double>(sequence_()), -64);
            const bool isStart = input < predictor_.problem.model->dimension();
            const double spread = spreads.at(index % spreads.size()) * (isStart && index % 4 != 0 ? 0.1 : 1);
            // What has run off to 0 or to infinity is sought afresh.
            const double middle = std::abs(std::log(std::abs(centre[k] / usual))) < 20 ? centre[k] : usual;
            const double value = limits.low < 0 && index % 3 == 0 ? middle + std::abs(usual) * spread * (2 * share - 1)
                                                                  : middle * std::exp(spread * (2 * share - 1));
            const bool spansLimits = std::isfinite(limits.width()) && (index % 3 == 1 || !limits.contains(value));
            trial.push_back(spansLimits ? limits.at(std::fmod(97 * share, 1)) : value);
        }
        return trial;
    }

    /// By turns those that fit all the data best, and those that fit its beginning.
    std::vector<State> promisingAround(const State& centre) {
        constexpr std::size_t batch = 64;
        const bool isCheap = predictor_.isExact() && whole_.data.size() <= 2000;
        std::vector<State> trials(isCheap ? 1024 : 256);
        for (std::size_t k = 0; k < trials.size(); ++k)
            trials[k] = sampleAround(centre, k);
        const std::array<const Misfit*, 2> judges{&whole_, parts_.empty() ? &whole_ : &parts_[parts_.size() / 2]};
        std::array costs{State(trials.size()), State(trials.size())};
        forEachInParallel(2 * trials.size() / batch, [&](std::size_t job) {
            const Misfit& judge = *judges.at(job % 2);
            for (std::size_t k = job / 2 * batch;
                 const Prediction& one : predictor_.valuesAt(std::span(trials).subspan(k, batch), judge.probes,
                                                             {1e-4, judge.effort.mostSteps / 2}))
                costs.at(job % 2)[k++] = judge.costOf(one);
        });
        std::vector<State> chosen;
        for (std::size_t turn = 0; turn < (isCheap ? 16 : 8); ++turn) {
            const auto best =
                static_cast<std::size_t>(std::ranges::min_element(costs.at(turn % 2)) - costs.at(turn % 2).begin());
            chosen.push_back(trials[best]);
            costs[0][best] = costs[1][best] = infinity;
        }
        return chosen;
    }

    void descendFrom(const std::vector<State>& origins, std::size_t round) {
        std::vector<FitPoint> ends(origins.size());
        std::atomic<std::size_t> done = 0;
        forEachInParallel(origins.size(), [&](std::size_t k) {
            State values = origins[k];
            for (const Misfit& part : k % 2 == 1 ? std::span(parts_) : std::span<Misfit>())
                values = part.descentFrom(values, 1e-2, 12).values;
            ends[k] = whole_.descentFrom(values, 1e-6, 40);
            if (const double rounds =
                    static_cast<double>(round) + static_cast<double>(++done) / static_cast<double>(origins.size());
                onProgress_)
                onProgress_(1 - std::pow(0.5, rounds));
        });
        std::ranges::copy(origins, std::back_inserter(found_.origins));
        for (const FitPoint& end : ends) {
            costs_.push_back(end.cost);
            found_.best = end.cost < found_.best.cost ? end : found_.best;
        }
        const double noise = 1e-9 * whole_.costOf({mapped(whole_.data, [](double datum) { return 2 * datum; })});
        found_.agreeing =
            std::ranges::count_if(costs_, [&](double cost) { return cost < 1.001 * found_.best.cost + noise; });
    }

    const Predictor& predictor_;
    const std::vector<Unknown>& unknowns_;
    const OnProgress& onProgress_;
    Misfit whole_;
    std::vector<Misfit> parts_;
    boost::random::sobol sequence_;
    State costs_;
    FitSearch found_;
};

} // namespace

FitSearch searchForFit(const Predictor& predictor, const OnProgress& onProgress) {
    return FitSearcher(predictor, onProgress).run();
}

} // namespace phaselab

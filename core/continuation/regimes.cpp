#include "core/continuation/regimes.h"

#include "core/analysis/equilibria/equilibria.h"
#include "core/base/number_text.h"

namespace phaselab {
namespace {

constexpr int coarseCells = 24;

class RegimeSearch {
public:
    RegimeSearch(const Variation& variation, const std::optional<Support>& chosen, int levels,
                 const std::stop_token& stop)
        : variation_(variation), survey_(surveyOf(variation, 4, stop)),
          box_(survey_.limits.begin(), survey_.limits.end() - 2), chosen_(chosen), cells_(coarseCells << levels),
          stop_(stop) {}

    Regimes run() && {
        const int size = cells_ / coarseCells;
        for (int row = 0; row < cells_ && !stop_.stop_requested(); row += size)
            for (int column = 0; column < cells_; column += size)
                cover(column, row, size);
        return std::move(found_);
    }

private:
    [[nodiscard]] double valueAt(std::size_t axis, int position) const {
        return variation_.varied[axis].span.at(static_cast<double>(position) / cells_);
    }

    Regime classify(int column, int row) {
        State values;
        for (const std::size_t axis : {0U, 1U}) {
            // A little off the grid and inside the edges, to miss the round values at which models degenerate.
            const Range span = variation_.varied[axis].span.padded(axis == 0 ? -7.3e-4 : -4.1e-4);
            const double fraction = static_cast<double>(axis == 0 ? column : row) / cells_ + 1.7e-4;
            values.push_back(simplestBetween(span.at(fraction - 1e-6), span.at(fraction + 1e-6)));
        }
        const Flow system = survey_.systemAt(values);
        const auto searched = [&](Quality quality) {
            return findEquilibria(system, box_, quality, stop_,
                                  takeCensus(system, variation_.populations, variation_.starts, quality, stop_));
        };
        Equilibria equilibria = searched(Quality::Draft);
        // A full search is worth its cost only for as long as it helps.
        if (equilibria.evidence == Evidence::Undecided && retriesLeft_ > 0) {
            equilibria = searched(Quality::Final);
            retriesLeft_ = equilibria.evidence == Evidence::Undecided ? 0 : retriesLeft_ - 1;
        }
        Regime regime{.undecided = equilibria.evidence == Evidence::Undecided || !equilibria.continua.empty()};
        for (const Equilibrium& one : equilibria.isolated) {
            if (chosen_ && supportOf(one.state) != *chosen_)
                continue;
            regime.exists = chosen_.has_value();
            regime.undecided = regime.undecided || (one.linear.stability == Stability::Undecided &&
                                                    one.linear.type != EquilibriumType::NonSmooth);
            if (one.linear.stability == Stability::Stable)
                regime.stable.push_back(supportOf(one.state));
        }
        std::ranges::sort(regime.stable);
        return regime.undecided ? Regime{.undecided = true} : regime;
    }

    std::size_t regimeAt(int column, int row) {
        const auto [corner, isNew] = corners_.try_emplace({column, row});
        if (isNew) {
            const Regime regime = classify(column, row);
            corner->second =
                static_cast<std::size_t>(std::ranges::find(found_.regimes, regime) - found_.regimes.begin());
            if (corner->second == found_.regimes.size())
                found_.regimes.push_back(regime);
        }
        return corner->second;
    }

    void cover(int column, int row, int size) {
        const std::array around{regimeAt(column, row), regimeAt(column + size, row), regimeAt(column, row + size),
                                regimeAt(column + size, row + size)};
        const auto votes = [&](std::size_t regime) { return std::ranges::count(around, regime); };
        if (size == 1 || votes(around[0]) == 4) {
            found_.tiles.push_back(
                {{{valueAt(0, column), valueAt(0, column + size)}, {valueAt(1, row), valueAt(1, row + size)}},
                 std::ranges::max(around, {}, votes)});
            return;
        }
        for (const int up : {0, size / 2})
            for (const int right : {0, size / 2})
                cover(column + right, row + up, size / 2);
    }

    const Variation& variation_;
    VariationSurvey survey_;
    Box box_;
    const std::optional<Support>& chosen_;
    int cells_;
    const std::stop_token& stop_;
    std::map<std::pair<int, int>, std::size_t> corners_;
    int retriesLeft_ = 1000;
    Regimes found_;
};

} // namespace

Support supportOf(const State& state) {
    return mapped(state, [](double value) { return value != 0; });
}

Regimes findRegimes(const Variation& variation, const std::optional<Support>& chosen, int levels,
                    const std::stop_token& stop) {
    return RegimeSearch(variation, chosen, levels, stop).run();
}

} // namespace phaselab

#include "core/continuation/regimes.h"

#include "core/analysis/cycles/cycles.h"
#include "core/analysis/equilibria/equilibria.h"
#include "core/base/number_text.h"
#include "core/base/parallel.h"
#include "core/continuation/map_regions.h"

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

    Regimes run(const BifurcationCurves* curves) && {
        found_.side = static_cast<std::size_t>(cells_);
        found_.cells.resize(found_.side * found_.side);
        const int coarse = cells_ / coarseCells;
        std::vector<Corner> squares;
        for (int row = 0; row < cells_; row += coarse)
            for (int column = 0; column < cells_; column += coarse)
                squares.emplace_back(column, row);
        for (int size = coarse; size > 0 && !stop_.stop_requested(); size /= 2)
            squares = cover(squares, size);
        if (curves != nullptr && !stop_.stop_requested())
            cutAlong(*curves);
        found_.finished = curves != nullptr;
        return std::move(found_);
    }

private:
    using Corner = std::pair<int, int>; ///< A column and a row.

    [[nodiscard]] Equilibria equilibriaOf(const Flow& system, Quality quality) const {
        return findEquilibria(system, box_, quality, stop_,
                              takeCensus(system, variation_.populations, variation_.starts, quality, stop_));
    }

    [[nodiscard]] Regime classify(Corner corner, Quality quality) const {
        const auto [column, row] = corner;
        State values;
        for (const std::size_t axis : {0U, 1U}) {
            // A little off the grid and inside the edges, to miss the round values at which models degenerate.
            const Range span = variation_.varied[axis].span.padded(axis == 0 ? -7.3e-4 : -4.1e-4);
            const double fraction = static_cast<double>(axis == 0 ? column : row) / cells_ + 1.7e-4;
            values.push_back(simplestBetween(span.at(fraction - 1e-6), span.at(fraction + 1e-6)));
        }
        return stop_.stop_requested() ? Regime() : regimeOf(equilibriaOf(survey_.systemAt(values), quality));
    }

    [[nodiscard]] Regime regimeOf(const Equilibria& equilibria) const {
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
        for (const SingularPoint& point : equilibria.singular)
            if (!chosen_ && point.attracts.value_or(false))
                regime.stable.push_back(supportOf(point.state));
        std::ranges::sort(regime.stable);
        return regime.undecided ? Regime{.undecided = true} : regime;
    }

    std::size_t numberOf(const Regime& regime) {
        const auto number =
            static_cast<std::size_t>(std::ranges::find(found_.regimes, regime) - found_.regimes.begin());
        if (number == found_.regimes.size())
            found_.regimes.push_back(regime);
        return number;
    }

    void classifyAll(const std::vector<Corner>& corners) {
        std::vector<Regime> regimes(corners.size());
        forEachInParallel(corners.size(), [&](std::size_t k) { regimes[k] = classify(corners[k], Quality::Draft); });
        for (std::size_t k = 0; k < corners.size(); ++k) {
            // A full search is worth its cost only for as long as it helps.
            if (regimes[k].undecided && retriesLeft_ > 0) {
                regimes[k] = classify(corners[k], Quality::Final);
                retriesLeft_ = regimes[k].undecided ? 0 : retriesLeft_ - 1;
            }
            corners_[corners[k]] = numberOf(regimes[k]);
        }
    }

    /// Round values within so many cells of one's centre.
    [[nodiscard]] State valuesNear(std::size_t cell, double leeway) const {
        State values;
        for (const std::size_t line : {cell % found_.side, cell / found_.side}) {
            const Range span = variation_.varied[values.size()].span;
            const double centre = static_cast<double>(line) + 0.5;
            values.push_back(simplestBetween(span.at((centre - leeway) / cells_), span.at((centre + leeway) / cells_)));
        }
        return values;
    }

    [[nodiscard]] Regime withCyclesAt(const State& values, Quality quality) const {
        const Flow system = survey_.systemAt(values);
        const Equilibria equilibria = equilibriaOf(system, quality);
        Regime regime = regimeOf(equilibria);
        if (chosen_ || regime.undecided || box_.size() < 2 || box_.size() > mostVariablesForCycles)
            return regime;
        const Box usual(survey_.scales.box.begin(), survey_.scales.box.end() - 2);
        const Cycles cycles = findCycles(system, equilibria, usual, quality, stop_);
        regime.restless = cycles.undecided && box_.size() > 2;
        regime.stableCycles = std::ranges::count_if(cycles.isolated, [&](const Cycle& cycle) {
            return cycle.stability() == Stability::Stable &&
                   isMeaningful(mapped(cycle.extent(), &Range::low), variation_.populations);
        });
        return regime;
    }

    /// That of its deepest point, if the cycles at others agree.
    [[nodiscard]] Regime regimeOf(const GridParts::Part& part, const State& inside) const {
        Regime regime = withCyclesAt(inside, Quality::Final);
        // The outer cells are so near a bifurcation that a cycle may be too small or too slow to find.
        for (const std::size_t tenths : {2U, 4U, 6U})
            if (const State values = valuesNear(part.cells[part.cells.size() * tenths / 10], 0.01);
                regime.stableCycles && part.depth > 2 && !stop_.stop_requested() &&
                withCyclesAt(values, Quality::Draft).stableCycles != regime.stableCycles &&
                withCyclesAt(values, Quality::Final).stableCycles != regime.stableCycles) {
                regime.stableCycles.reset();
                regime.cyclesUndecided = true;
            }
        return regime;
    }

    void cutAlong(const BifurcationCurves& curves) {
        constexpr std::size_t mostRegions = 40;
        const Rectangle window{variation_.varied[0].span, variation_.varied[1].span};
        const auto walls = mapped(curves.curves, [&](const BifurcationCurves::Curve& curve) {
            return mapped(curve.points, [&](Point point) { return window.fractionOf(point); });
        });
        const GridParts grid = partsOfGrid(found_.cells, found_.side, walls, mostRegions);
        const auto insides = mapped(grid.parts, [&](const GridParts::Part& part) {
            return valuesNear(part.cells.front(), 0.2 * part.depth - 0.15);
        });
        std::vector<Regime> regimes(grid.parts.size());
        forEachInParallel(regimes.size(), [&](std::size_t k) { regimes[k] = regimeOf(grid.parts[k], insides[k]); });
        std::vector<std::size_t> numbers;
        for (std::size_t k = 0; k < regimes.size(); ++k) {
            numbers.push_back(numberOf(regimes[k]));
            // A thinner one may be no more than the gap between a curve and the grid's own edge.
            if (grid.parts[k].depth > 1)
                found_.regions.push_back({numbers[k], {insides[k][0], insides[k][1]}});
        }
        for (std::size_t cell = 0; cell < found_.cells.size() && !numbers.empty(); ++cell)
            found_.cells[cell] = numbers[grid.owners[cell]];
    }

    /// Fills the squares of that side whose corners agree, and returns the quarters of the others.
    std::vector<Corner> cover(const std::vector<Corner>& squares, int size) {
        const auto cornersOf = [](Corner square, int side) {
            const auto [column, row] = square;
            return std::array<Corner, 4>{
                {{column, row}, {column + side, row}, {column, row + side}, {column + side, row + side}}};
        };
        std::vector<Corner> unknown;
        for (const Corner& square : squares)
            for (const Corner& corner : cornersOf(square, size))
                if (corners_.try_emplace(corner).second)
                    unknown.push_back(corner);
        classifyAll(unknown);
        std::vector<Corner> quarters;
        for (const Corner& square : squares) {
            const auto around = mapped(cornersOf(square, size), [&](Corner corner) { return corners_[corner]; });
            const auto votes = [&](std::size_t regime) { return std::ranges::count(around, regime); };
            if (size > 1 && votes(around[0]) < 4)
                std::ranges::copy(cornersOf(square, size / 2), std::back_inserter(quarters));
            else
                for (std::ptrdiff_t line = square.second; line < square.second + size; ++line)
                    std::fill_n(found_.cells.begin() + line * cells_ + square.first, size,
                                std::ranges::max(around, {}, votes));
        }
        return quarters;
    }

    const Variation& variation_;
    VariationSurvey survey_;
    Box box_;
    const std::optional<Support>& chosen_;
    int cells_;
    const std::stop_token& stop_;
    std::map<Corner, std::size_t> corners_;
    int retriesLeft_ = 1000;
    Regimes found_;
};

} // namespace

Support supportOf(const State& state) {
    return mapped(state, [](double value) { return value != 0; });
}

Regimes findRegimes(const Variation& variation, const std::optional<Support>& chosen, int levels,
                    const BifurcationCurves* curves, const std::stop_token& stop) {
    return RegimeSearch(variation, chosen, levels, stop).run(curves);
}

} // namespace phaselab

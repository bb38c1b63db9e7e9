#include "core/analysis/memory/characteristic.h"
#include "core/continuation/arclength.h"
#include "core/continuation/memory/memory_branches.h"
#include "core/continuation/seed_lines.h"

namespace phaselab {
namespace {

/// A point is the state, the frequency and the two parameters.
class MemoryCurveTracer {
public:
    MemoryCurveTracer(const Variation& variation, const std::stop_token& stop)
        : variation_(variation), stop_(stop), model_(*variation.model), size_(model_.dimension()), lineariser_(model_),
          inputs_(inputValues(model_, variation.values)) {}

    BifurcationCurves run() && {
        const auto diagramAlong = [&](const Variation& along) { return findMemoryBranches(along, false, stop_); };
        for (const auto& [special, parameters, held] :
             seedsOnLines(variation_, std::array{0.06, 0.27, 0.51, 0.73, 0.96}, diagramAlong)) {
            State point = special.state;
            point.insert(point.end(), {special.frequency.value_or(0), parameters.x, parameters.y});
            State across(point.size());
            across[size_ + 1 + held] = 1;
            follow(special.type, point, across);
        }
        dropRepeatedCurves(found_, variation_);
        found_.finished = true;
        return std::move(found_);
    }

private:
    const State& inputsAt(const State& point) {
        std::copy_n(point.begin(), size_, inputs_.begin());
        for (std::size_t k = 0; k < 2; ++k)
            inputs_[model_.inputOf(*model_.findParameter(variation_.varied[k].key))] = point[size_ + 1 + k];
        return inputs_;
    }

    /// What is 0 at the seed stays so.
    State missesAt(const State& point, const State& seed) {
        State misses = lineariser_.residualAt(inputsAt(point));
        const Complex determinant = lineariser_.at(inputs_).determinantAt({0, point[size_]});
        misses.insert(misses.end(), {determinant.imag(), determinant.real()});
        for (std::size_t i = 0; i <= size_; ++i)
            misses[i] = seed[i] == 0 ? point[i] : misses[i];
        return misses;
    }

    Arclength curveThrough(const State& seed) {
        Scales scales{variation_.usual, mapped(variation_.usual, &Range::width)};
        Box limits = mapped(variation_.usual, [](Range side) { return side.padded(100); });
        const double frequency = seed[size_] > 0 ? seed[size_] : 1;
        for (const Range side : {Range{0, frequency}, variation_.varied[0].span, variation_.varied[1].span}) {
            limits.push_back(limits.size() > size_ ? side
                                                   : Range{seed[size_] > 0 ? 1e-3 * frequency : -1, 1e3 * frequency});
            scales.box.push_back(side);
            scales.floors.push_back(side.width());
        }
        for (std::size_t i = 0; i < size_ && variation_.populations; ++i)
            limits[i].low = 0;
        const auto linearise = [this, seed, scales](const State& point, State& values, Matrix& slopes) {
            std::ranges::copy(missesAt(point, seed), values.begin());
            for (std::size_t column = 0; column < point.size(); ++column) {
                const double step = 1e-6 * scales.at(column, point[column]);
                State moved = point;
                moved[column] += step;
                const State above = missesAt(moved, seed);
                moved[column] -= 2 * step;
                for (std::size_t row = 0; const double below : missesAt(moved, seed)) {
                    slopes(row, column) = (above[row] - below) / (2 * step);
                    ++row;
                }
            }
        };
        return {linearise, scales, limits};
    }

    void follow(BifurcationType type, const State& seed, const State& across) {
        const Arclength curve = curveThrough(seed);
        if (std::ranges::any_of(traced_,
                                [&](const std::vector<State>& known) { return curve.passesThrough(known, seed); }))
            return;
        auto [points, stuckAt] = curve.trace(curve.corrected(seed, across).value_or(seed), across, stop_);
        bool isOpen = false;
        for (const State& point : points) {
            const auto coefficient = type == BifurcationType::Hopf
                                         ? lineariser_.firstLyapunov(inputsAt(point), point[size_], variation_.usual)
                                         : std::nullopt;
            const auto criticality = coefficient ? std::optional(criticalityOf(*coefficient)) : std::nullopt;
            const Point at{point[size_ + 1], point[size_ + 2]};
            if (isOpen)
                found_.curves.back().points.push_back(at);
            if (!std::exchange(isOpen, true) || (criticality && criticality != found_.curves.back().criticality))
                found_.curves.push_back({type, criticality, {at}});
        }
        std::erase_if(found_.curves, [](const BifurcationCurves::Curve& one) { return one.points.size() < 2; });
        traced_.push_back(std::move(points));
        if (const Message why = message("a curve of type %1 stops early", toText(nameOf(type)));
            !stuckAt.empty() && std::ranges::count(found_.unfinished, why) == 0)
            found_.unfinished.push_back(why);
    }

    const Variation& variation_;
    const std::stop_token& stop_;
    const Model& model_;
    std::size_t size_;
    Lineariser lineariser_;
    State inputs_;
    std::vector<std::vector<State>> traced_;
    BifurcationCurves found_;
};

} // namespace

BifurcationCurves findMemoryCurves(const Variation& variation, const std::stop_token& stop) {
    return MemoryCurveTracer(variation, stop).run();
}

} // namespace phaselab

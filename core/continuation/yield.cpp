#include "core/continuation/yield.h"

#include "core/analysis/equilibria/equilibria.h"
#include "core/analysis/equilibria/steady_branch.h"
#include "core/base/mapped.h"

#include <boost/math/tools/minima.hpp>

#include <numeric>

namespace phaselab {
namespace {

/// From the model's inputs, how much each rate has fallen.
State takingsAt(Evaluator<double>& rates, State inputs, std::size_t effort) {
    const auto with = rates(inputs);
    State takings(with.begin(), with.end());
    inputs[effort] = 0;
    std::ranges::transform(rates(inputs), takings, takings.begin(), std::minus());
    return takings;
}

std::vector<std::size_t> variablesOf(const Model& model) {
    std::vector<std::size_t> variables = indices(model.dimension());
    return variables;
}

class YieldTracer {
public:
    explicit YieldTracer(const Variation& variation)
        : variation_(variation), model_(*variation.model),
          effort_(model_.inputOf(*model_.findParameter(variation.varied[0].key))),
          rates_(model_.scope.graph, model_.rates, model_.scope.firstExtra),
          steady_(model_.scope.graph, model_.rates, variablesOf(model_), model_.scope.firstExtra) {}

    void add(const BranchPoint& from, const BranchPoint& to) {
        const State first = inputsOf(from);
        const State last = inputsOf(to);
        if (!isMeaningful(mapped(from.extent, &Range::low), variation_.populations) ||
            !isMeaningful(mapped(to.extent, &Range::low), variation_.populations))
            return;
        if (found.curves.empty() || found.curves.back().stability != from.stability ||
            found.curves.back().points.back() != Point{from.parameter, yieldAt(first)})
            found.curves.push_back({from.stability, {{from.parameter, yieldAt(first)}}});
        const auto between = [&](double share) {
            State wanted = first;
            wanted[effort_] = std::lerp(from.parameter, to.parameter, share);
            return steady_.follow(first, wanted).value_or(share < 0.5 ? first : last);
        };
        const int parts = static_cast<int>(
            std::ceil(150 * std::abs(to.parameter - from.parameter) / variation_.varied[0].span.width()));
        for (int part = 1; part <= std::max(parts, 1); ++part) {
            const State inputs = part < parts ? between(static_cast<double>(part) / parts) : last;
            found.curves.back().points.push_back({inputs[effort_], yieldAt(inputs)});
        }
        if (from.stability != Stability::Stable)
            return;
        const double share =
            boost::math::tools::brent_find_minima([&](double at) { return -yieldAt(between(at)); }, 0.0, 1.0, 26).first;
        for (const State& inputs : {first, last, between(share)})
            if (yieldAt(inputs) > (found.maximum ? found.maximum->yield : 0))
                found.maximum = {
                    inputs[effort_], yieldAt(inputs), {inputs.begin(), inputs.begin() + std::ssize(model_.variables)}};
    }

    Yield found;

private:
    [[nodiscard]] State inputsOf(const BranchPoint& point) const {
        State inputs = inputsAt(model_, mapped(point.extent, &Range::low), variation_.values);
        inputs[effort_] = point.parameter;
        return inputs;
    }

    double yieldAt(const State& inputs) {
        const State takings = takingsAt(rates_, inputs, effort_);
        return std::reduce(takings.begin(), takings.end());
    }

    const Variation& variation_;
    const Model& model_;
    std::size_t effort_;
    Evaluator<double> rates_;
    SteadyBranch steady_;
};

} // namespace

Yield yieldAlong(const Variation& variation, const Diagram& diagram) {
    YieldTracer tracer(variation);
    for (const Branch& branch : diagram.branches)
        for (std::size_t k = 1; k < branch.points.size() && branch.kind == Branch::Kind::Equilibria; ++k)
            tracer.add(branch.points[k - 1], branch.points[k]);
    Yield found = std::move(tracer.found);
    found.span = variation.varied[0].span;
    std::erase_if(found.curves, [](const Yield::Curve& curve) {
        return curve.stability != Stability::Stable &&
               std::ranges::all_of(curve.points, [](Point point) { return point.y == 0; });
    });
    if (found.maximum) {
        const auto isBeside = [&](double side) {
            return std::ranges::any_of(found.curves, [&](const Yield::Curve& curve) {
                return curve.stability == Stability::Stable && std::ranges::any_of(curve.points, [&](Point point) {
                           return side * (point.x - found.maximum->effort) > 1e-7 * variation.varied[0].span.width() &&
                                  point.y > 0.9 * found.maximum->yield;
                       });
            });
        };
        found.maximum->isAtEnd = !isBeside(-1) || !isBeside(1);
    }
    return found;
}

bool onlyRemoves(const Model& model, const ParameterValues& values, const Parameter& effort, const State& state) {
    Evaluator<double> rates(model.scope.graph, model.rates, model.scope.firstExtra);
    State inputs = inputsAt(model, state, values);
    inputs[model.inputOf(effort)] = effort.slider.value_or(Range()).high;
    const State takings = takingsAt(rates, inputs, model.inputOf(effort));
    return std::ranges::min(takings) >= 0 && std::ranges::max(takings) > 0;
}

} // namespace phaselab

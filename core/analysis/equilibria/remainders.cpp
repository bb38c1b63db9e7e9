#include "core/analysis/equilibria/remainders.h"

#include "core/analysis/spread.h"
#include "core/analysis/units.h"
#include <set>

namespace phaselab {
namespace {

/// total − Σ weight × variable.
struct Remainder {
    Rational total;
    std::map<std::size_t, Rational> weights;

    [[nodiscard]] double shareTakenBy(std::span<const double> state) const {
        double sum = 0;
        for (const auto& [variable, weight] : weights)
            sum += nearestDouble(weight) * state[variable];
        return sum / nearestDouble(total);
    }
};

Remainder plusMultiple(Remainder sum, const Rational& factor, const Remainder& term) {
    sum.total += factor * term.total;
    for (const auto& [variable, weight] : term.weights)
        sum.weights[variable] += factor * weight;
    return sum;
}

std::optional<Remainder> affineFormOf(const Graph& graph, Node node, const std::map<Node, Remainder>& known) {
    const Graph::Entry entry = graph[node];
    if (const auto value = graph.exactValue(node))
        return Remainder{*value};
    if (entry.op == Op::Input)
        return Remainder{0, {{entry.number, -1}}};
    if (entry.used().empty() || !std::ranges::all_of(entry.used(), [&](Node used) { return known.contains(used); }))
        return std::nullopt;
    const Remainder& a = known.at(entry.used().front());
    const Remainder& b = known.at(entry.used().back());
    if (entry.op == Op::Add || entry.op == Op::Subtract)
        return plusMultiple(a, entry.op == Op::Add ? 1 : -1, b);
    if (entry.op == Op::Multiply && (a.weights.empty() || b.weights.empty()))
        return a.weights.empty() ? plusMultiple({}, a.total, b) : plusMultiple({}, b.total, a);
    if (entry.op == Op::Divide && b.weights.empty() && b.total != 0)
        return plusMultiple({}, 1 / b.total, a);
    return entry.op == Op::Negate ? std::optional(plusMultiple({}, -1, a)) : std::nullopt;
}

/// The differences that are factors of some term.
std::vector<Remainder> remaindersIn(const Rates& system) {
    std::map<Node, Remainder> known;
    std::set<Node> factors;
    for (const Node node : system.graph.partsOf(system.rates)) {
        if (auto form = affineFormOf(system.graph, node, known))
            known.emplace(node, std::move(*form));
        if (const Graph::Entry entry = system.graph[node];
            entry.op == Op::Multiply || entry.op == Op::Divide || entry.op == Op::Power)
            factors.insert(entry.operands.begin(), entry.operands.begin() + (entry.op == Op::Multiply ? 2 : 1));
    }
    const auto takesAway = [&](const auto& term) { return term.first < system.dimension() && term.second > 0; };
    std::vector<Remainder> found;
    for (const auto& [node, form] : known)
        if (factors.contains(node) && form.total > 0 && !form.weights.empty() &&
            std::ranges::all_of(form.weights, takesAway))
            found.push_back(form);
    return found;
}

/// The states in which no variable and no remainder is negative.
class Region {
public:
    Region(const Rates& system, std::vector<Remainder> remainders, State sizes)
        : remainders_(std::move(remainders)), sizes_(std::move(sizes)), rates_(system.tapeOf(system.rates)) {}

    /// Drops the remainders that orbits can use up, and says whether any is left.
    bool keepLastingOnes() {
        for (std::size_t k = 0; k < remainders_.size();)
            if (lasts(remainders_[k])) {
                ++k;
            } else {
                remainders_.erase(remainders_.begin() + static_cast<std::ptrdiff_t>(k));
                k = 0;
            }
        return !remainders_.empty();
    }

    bool keepsSignOf(std::size_t variable) {
        for (std::size_t k = 0; k < samples; ++k)
            if (rates_(sample(k, variable))[variable] < 0)
                return false;
        return true;
    }

private:
    static constexpr std::size_t samples = 48;

    /// A point inside, at any of many scales.
    [[nodiscard]] State sample(std::size_t number, std::optional<std::size_t> absent = {}) const {
        State state = spreadPoint(Box(sizes_.size(), Range{-5, 3}), number);
        for (std::size_t i = 0; i < state.size(); ++i)
            state[i] = i == absent ? 0 : sizes_[i] * std::pow(10, state[i]);
        for (const Remainder& remainder : remainders_)
            if (remainder.shareTakenBy(state) > 0.999)
                scaleTo(0.999, remainder, state);
        return state;
    }

    static void scaleTo(double share, const Remainder& remainder, State& state) {
        const double factor = share / remainder.shareTakenBy(state);
        for (const auto& [variable, weight] : remainder.weights)
            state[variable] *= factor;
    }

    bool lasts(const Remainder& remainder) {
        for (std::size_t k = 0; k < samples; ++k) {
            State state = sample(k);
            scaleTo(1, remainder, state);
            if (std::ranges::any_of(remainders_,
                                    [&](const Remainder& one) { return one.shareTakenBy(state) > 1 + 1e-9; }))
                continue;
            const auto rates = rates_(state);
            const State sizes = mapped(rates, [](double rate) { return std::abs(rate); });
            if (remainder.shareTakenBy(rates) > 1e-9 * remainder.shareTakenBy(sizes))
                return false;
        }
        return true;
    }

    std::vector<Remainder> remainders_;
    State sizes_;
    Evaluator<double> rates_;
};

} // namespace

bool arePopulationsWithRemainders(const Rates& system, std::span<const State> starts) {
    constexpr std::size_t mostVariables = 50;
    if (system.dimension() > mostVariables)
        return false;
    std::vector<Remainder> remainders = remaindersIn(system);
    if (remainders.empty() || remainders.size() > mostVariables)
        return false;
    Region region(system, std::move(remainders), naturalUnits(system, starts).sizes);
    if (!region.keepLastingOnes())
        return false;
    for (std::size_t variable = 0; variable < system.dimension(); ++variable)
        if (!region.keepsSignOf(variable))
            return false;
    return true;
}

} // namespace phaselab

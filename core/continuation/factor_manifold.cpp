#include "core/continuation/factor_manifold.h"

#include "core/analysis/equilibria/root_search.h"
#include "core/base/mapped.h"
#include "core/expr/derivative.h"

#include <numeric>

namespace phaselab {
namespace {

/// By Leibniz's formula, so only for small sizes.
Node determinantOf(Graph& graph, const std::vector<Node>& entries, std::size_t size) {
    std::vector<std::size_t> columns = indices(size);
    Node sum = Graph::zero;
    do {
        Node term = Graph::one;
        bool odd = false;
        for (std::size_t row = 0; row < size; ++row) {
            term = graph.multiply(term, entries[row * size + columns[row]]);
            for (std::size_t earlier = 0; earlier < row; ++earlier)
                odd = odd != (columns[earlier] > columns[row]);
        }
        sum = graph.make(odd ? Op::Subtract : Op::Add, sum, term);
    } while (std::next_permutation(columns.begin(), columns.end()));
    return sum;
}

std::vector<State> provedZeros(Graph graph, const std::vector<Node>& roots, const Scales& scales,
                               const std::stop_token& stop) {
    Equations equations(std::move(graph), roots, scales.box, scales.floors);
    std::size_t work = 500'000;
    std::vector<State> zeros;
    for (Root& root : findRoots(equations, work, stop).roots)
        if (root.aloneIn)
            zeros.push_back(std::move(root.point));
    return zeros;
}

} // namespace

FactorManifold::FactorManifold(FactorSystem factors, const Scales& ofFamily)
    : factors_(std::move(factors)), scales_(ofFamily.of(factors_.unknowns)),
      derivatives_(tapeWithJacobian(factors_.graph, factors_.roots, factors_.unknowns.size())) {}

State FactorManifold::restricted(const State& whole) const {
    return mapped(factors_.unknowns, [&](std::size_t unknown) { return whole[unknown]; });
}

std::optional<State> FactorManifold::onManifold(const State& whole) {
    State point = restricted(whole);
    IntervalBox around = pointBox(whole);
    for (std::size_t k = 0; k < point.size(); ++k)
        around[factors_.unknowns[k]] = widened(Interval(point[k]), 1e-7 * scales_.at(k, point[k]));
    return factors_.mayVanishIn(around) ? std::optional(point) : std::nullopt;
}

void FactorManifold::linearise(const State& point, State& values, Matrix& jacobian) {
    const auto outputs = derivatives_(point);
    std::ranges::copy(outputs.first(factors_.roots.size()), values.begin());
    std::ranges::copy(outputs.subspan(factors_.roots.size()), jacobian.entries().begin());
}

std::vector<State> FactorManifold::seeds(const std::stop_token& stop) const {
    constexpr std::size_t mostUnknowns = 3;
    const std::size_t count = factors_.roots.size();
    if (count > mostUnknowns)
        return {};
    std::vector<State> found;
    const auto cut = [&](std::size_t unknown, double value) {
        Graph graph;
        std::vector<Node> inputs;
        for (std::size_t k = 0; k <= count; ++k)
            inputs.push_back(k == unknown ? graph.constant(decimalOf(value)) : graph.input(k < unknown ? k : k - 1));
        const std::vector<Node> roots = graph.substitute(factors_.graph, factors_.roots, inputs);
        std::vector<std::size_t> others = indices(count + 1);
        others.erase(others.begin() + static_cast<std::ptrdiff_t>(unknown));
        for (State& zero : provedZeros(std::move(graph), roots, scales_.of(others), stop)) {
            zero.insert(zero.begin() + static_cast<std::ptrdiff_t>(unknown), value);
            found.push_back(std::move(zero));
        }
    };
    for (std::size_t unknown = 0; unknown <= count; ++unknown)
        for (const double end : {scales_.box[unknown].low, scales_.box[unknown].high})
            cut(unknown, end);
    if (count > 0) {
        Graph graph = factors_.graph;
        std::vector<Node> roots = factors_.roots;
        roots.push_back(determinantOf(graph, jacobian(graph, factors_.roots, count), count));
        std::ranges::move(provedZeros(std::move(graph), roots, scales_, stop), std::back_inserter(found));
    }
    return found;
}

std::vector<FactorManifold> manifoldsOf(const Family& family) {
    constexpr std::size_t mostManifolds = 256;
    const std::size_t parameters = family.extended().dimension() - family.dimension();
    std::vector<FactorManifold> manifolds;
    for (FactorSystem& factors : factorSystems(family.extended(), {family.survey().limits}, mostManifolds)) {
        const auto free = static_cast<std::size_t>(
            std::ranges::count_if(factors.unknowns, [&](std::size_t input) { return input >= family.dimension(); }));
        if (free == parameters && factors.roots.size() + parameters == factors.unknowns.size())
            manifolds.emplace_back(std::move(factors), family.scales());
    }
    // Those on the most axes come first: there a transcritical point is simplest.
    std::ranges::stable_sort(manifolds, {}, [](const FactorManifold& manifold) { return manifold.limits().size(); });
    return manifolds;
}

} // namespace phaselab

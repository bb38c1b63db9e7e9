#include "core/continuation/sheet.h"

#include "core/analysis/root_search.h"
#include "core/expr/derivative.h"

namespace phaselab {
namespace {

Tape derivativesTape(FactorSystem& factors) {
    std::vector<Node> roots = factors.roots;
    std::ranges::copy(jacobian(factors.graph, factors.roots, factors.unknowns.size()), std::back_inserter(roots));
    return compileTape(factors.graph, roots, factors.unknowns.size());
}

/// By Leibniz's formula, so only for small sizes.
Node determinantOf(Graph& graph, const std::vector<Node>& entries, std::size_t size) {
    std::vector<std::size_t> columns(size);
    std::iota(columns.begin(), columns.end(), 0);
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

std::vector<State> provedZeros(Graph graph, const std::vector<Node>& roots, Box box, const std::stop_token& stop) {
    Equations equations(std::move(graph), roots, std::move(box));
    std::size_t work = 500'000;
    std::vector<State> zeros;
    for (Root& root : findRoots(equations, work, stop).roots)
        if (root.aloneIn)
            zeros.push_back(std::move(root.point));
    return zeros;
}

} // namespace

FactorSheet::FactorSheet(FactorSystem factors)
    : factors_(std::move(factors)), derivatives_(derivativesTape(factors_)) {}

std::optional<State> FactorSheet::onSheet(const State& whole) {
    State point;
    IntervalBox around = pointBox(whole);
    for (std::size_t k = 0; k < factors_.unknowns.size(); ++k) {
        point.push_back(whole[factors_.unknowns[k]]);
        around[factors_.unknowns[k]] = widened(Interval(point.back()), 1e-7 * box()[k].width());
    }
    return factors_.mayVanishIn(around) ? std::optional(point) : std::nullopt;
}

void FactorSheet::linearise(const State& point, State& values, Matrix& jacobian) {
    const auto outputs = derivatives_(point);
    std::ranges::copy(outputs.first(factors_.roots.size()), values.begin());
    std::ranges::copy(outputs.subspan(factors_.roots.size()), jacobian.entries().begin());
}

std::vector<State> FactorSheet::seeds(const std::stop_token& stop) const {
    constexpr std::size_t mostForFolds = 3;
    const std::size_t count = factors_.roots.size();
    std::vector<State> found;
    const auto cut = [&](std::size_t unknown, double value) {
        Graph graph;
        std::vector<Node> inputs;
        for (std::size_t k = 0; k <= count; ++k)
            inputs.push_back(k == unknown ? graph.constant(decimalOf(value)) : graph.input(k < unknown ? k : k - 1));
        const std::vector<Node> roots = graph.substitute(factors_.graph, factors_.roots, inputs);
        Box rest = box();
        rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(unknown));
        for (State& zero : provedZeros(std::move(graph), roots, std::move(rest), stop)) {
            zero.insert(zero.begin() + static_cast<std::ptrdiff_t>(unknown), value);
            found.push_back(std::move(zero));
        }
    };
    const int cuts = count > mostForFolds ? 24 : 5;
    for (int k = 0; k < cuts; ++k)
        cut(count, box().back().at((k + 0.4871) / cuts));
    for (std::size_t unknown = count <= 2 * mostForFolds ? 0 : count; unknown <= count; ++unknown)
        for (const double end : {box()[unknown].low, box()[unknown].high})
            cut(unknown, end);
    if (count > 0 && count <= mostForFolds) {
        Graph graph = factors_.graph;
        std::vector<Node> roots = factors_.roots;
        roots.push_back(determinantOf(graph, jacobian(graph, factors_.roots, count), count));
        std::ranges::move(provedZeros(std::move(graph), roots, box(), stop), std::back_inserter(found));
    }
    return found;
}

std::vector<FactorSheet> sheetsOf(const Family& family) {
    constexpr std::size_t mostSheets = 256;
    const std::size_t parameters = family.box().size() - family.dimension();
    std::vector<FactorSheet> sheets;
    for (FactorSystem& factors : factorSystems(family.extended(), family.box(), mostSheets)) {
        const auto free = static_cast<std::size_t>(
            std::ranges::count_if(factors.unknowns, [&](std::size_t input) { return input >= family.dimension(); }));
        if (free == parameters && factors.roots.size() + parameters == factors.unknowns.size())
            sheets.emplace_back(std::move(factors));
    }
    // Those on the most axes come first: there a transcritical point is simplest.
    std::ranges::stable_sort(sheets, {}, [](const FactorSheet& sheet) { return sheet.box().size(); });
    return sheets;
}

} // namespace phaselab

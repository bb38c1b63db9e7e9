#include "core/analysis/threshold/next_generation.h"

#include "core/algebra/totals.h"
#include "core/analysis/equilibria/census.h"
#include "core/expr/derivative.h"
#include "core/model/compile.h"

namespace phaselab {
namespace {

/// Combines the totals so that they have the leaders of `wanted`. Nothing unless they span as much.
std::optional<std::vector<Total>> withLeadersOf(std::vector<Total> totals, const std::vector<Total>& wanted) {
    if (totals.size() != wanted.size())
        return std::nullopt;
    for (auto one = totals.begin(); one != totals.end(); ++one) {
        const std::size_t leader = wanted[one - totals.begin()].leader;
        const auto pivot =
            std::find_if(one, totals.end(), [&](const Total& total) { return total.weights[leader] != 0; });
        if (pivot == totals.end())
            return std::nullopt;
        std::iter_swap(one, pivot);
        *one = {leader, mapped(one->weights,
                               [&](const Rational& weight) -> Rational { return weight / one->weights[leader]; })};
        for (Total& other : totals) {
            const Rational share = &other == &*one ? Rational(0) : other.weights[leader];
            for (std::size_t i = 0; i < other.weights.size(); ++i)
                other.weights[i] -= share * one->weights[i];
        }
    }
    return totals;
}

/// A variable on which no rate depends, such as a count of cases, has no part in the threshold. It is drawn to 0.
void setCountersAside(NextGeneration& next) {
    const std::vector<std::size_t> used = next.graph.inputsOf(next.rates);
    for (const std::size_t i : next.uninfected)
        if (!std::ranges::binary_search(used, i))
            next.rates[i] = next.graph.negate(next.graph.input(i));
}

void drawTotalsTo(NextGeneration& next, const std::vector<Node>& start) {
    Graph& graph = next.graph;
    std::vector<Node> free = next.withoutInfection(graph, next.rates);
    for (const std::size_t i : next.infected)
        free[i] = Graph::zero;
    std::vector<Total> totals = conservedTotals(graph, free);
    std::erase_if(totals, [&](const Total& one) { return std::ranges::binary_search(next.infected, one.leader); });
    if (totals.empty())
        return;
    const auto shared = withLeadersOf(conservedTotals(graph, next.rates), totals);
    next.totals = shared ? NextGeneration::Totals::Shared : NextGeneration::Totals::OfUninfected;
    if (!start.empty())
        drawTotals(graph, next.rates, shared.value_or(totals), start);
}

/// The uninfected by themselves, at these values.
Flow freeFlowOf(const NextGeneration& next, const Model& model, const ParameterValues& values) {
    Flow flow;
    std::vector<Node> inputs = boundInputs(flow.graph, model, values);
    std::fill_n(inputs.begin(), model.dimension() + 1, Graph::zero);
    for (std::size_t k = 0; k < next.uninfected.size(); ++k)
        inputs[next.uninfected[k]] = flow.graph.input(k);
    flow.rates = flow.graph.substitute(next.graph, next.ratesOf(next.uninfected), inputs);
    return flow;
}

FreeState restOf(const Flow& flow, std::vector<State> starts, Quality quality, const std::stop_token& stop) {
    const Census census = takeCensusOfZeros(flow, true, starts, {quality}, stop);
    std::vector<Equilibrium> stable;
    std::ranges::copy_if(census.isolated, std::back_inserter(stable),
                         [](const Equilibrium& one) { return isMeaningful(one.state, true) && one.linear.attracts(); });
    // With an Allee effect extinction is stable too, but there is nobody to infect.
    if (stable.size() > 1)
        std::erase_if(stable, [](const Equilibrium& one) { return std::ranges::max(one.state) == 0; });
    if (stable.size() > 1)
        stable = whereStartsSettle(flow, starts, census.units, stop);
    if (stable.size() == 1)
        return {stable.front().state};
    // A parameter that is 0, such as the birth rate, can leave every state at rest.
    if (Evaluator<double> rates(flow.tapeOf(flow.rates));
        !starts.empty() && std::ranges::all_of(rates(starts.front()), [](double rate) { return rate == 0; }))
        return {starts.front(), true};
    if (stable.empty() && !starts.empty())
        refuse(message("without infection, no equilibrium was found that is isolated and stable at these values"));
    refuse(message("no single stable equilibrium without infection was found; if there are several, give a start near "
                   "the one that is meant"));
}

} // namespace

std::vector<Node> NextGeneration::withoutInfection(Graph& copy, std::span<const Node> roots) const {
    std::vector<Node> inputs = copy.firstInputs(inputCount);
    for (const std::size_t i : infected)
        inputs[i] = Graph::zero;
    return copy.substitute(copy, roots, inputs);
}

NextGeneration nextGenerationOf(const Model& model, Compartments infected, const std::vector<std::string>& start) {
    Scope scope = model.scope;
    const std::vector<Node> startNodes =
        mapped(start, [&](const std::string& text) { return orRefuse(compileExpression(scope, text)); });
    NextGeneration next{.graph = std::move(scope.graph),
                        .inputCount = model.scope.firstExtra,
                        .infected = infected.empty() ? inferInfected(model) : std::move(infected),
                        .rates = model.rates};
    for (std::size_t i = 0; i < model.dimension(); ++i)
        if (!std::ranges::binary_search(next.infected, i))
            next.uninfected.push_back(i);
    const RateSplit parts = splitRates(next.graph, model, next.infected);
    next.recruitment = parts.recruitment;
    if (parts.recruitment == Recruitment::None)
        refuse(
            message("the rates of %1 do not have both new infections and losses; give other variables as the infected",
                    namesOf(model, next.infected)));
    const auto slopesOf = [&](const std::vector<Node>& terms) {
        const std::vector<Node> all = jacobian(next.graph, terms, model.dimension());
        std::vector<Node> slopes;
        for (std::size_t row = 0; row < terms.size(); ++row)
            for (const std::size_t column : next.infected)
                slopes.push_back(all[row * model.dimension() + column]);
        return next.withoutInfection(next.graph, slopes);
    };
    next.gains = slopesOf(parts.newInfections);
    next.losses = slopesOf(mapped(parts.transitions, [&](Node term) { return next.graph.negate(term); }));
    next.start = startNodes;
    setCountersAside(next);
    drawTotalsTo(next, startNodes);
    return next;
}

FreeState freeStateOf(const NextGeneration& next, const Model& model, const ParameterValues& values,
                      const std::optional<State>& start, Quality quality, const std::stop_token& stop) {
    State state(model.dimension());
    if (next.uninfected.empty())
        return {state};
    if (next.totals != NextGeneration::Totals::None && !start)
        refuse(message("there are many states without infection; give a start, which selects one"));
    std::vector<State> starts;
    if (start)
        starts.push_back(mapped(next.uninfected, [&](std::size_t i) { return (*start)[i]; }));
    const auto [rest, isOfStart] = restOf(freeFlowOf(next, model, values), starts, quality, stop);
    for (std::size_t k = 0; k < rest.size(); ++k)
        state[next.uninfected[k]] = rest[k];
    return {state, isOfStart || next.totals == NextGeneration::Totals::OfUninfected};
}

} // namespace phaselab

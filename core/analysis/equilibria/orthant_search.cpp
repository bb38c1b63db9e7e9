#include "core/analysis/equilibria/orthant_search.h"

#include "core/analysis/spread.h"
#include "core/base/mapped.h"
#include "core/base/number_text.h"
#include "core/numeric/linear_algebra.h"

#include <numeric>
#include <set>

namespace phaselab {
namespace {

/// An expression as the difference of two that are not negative in the orthant.
struct Budgeted {
    Node gains = Graph::zero;
    Node losses = Graph::zero;
};

Budgeted split(Graph& graph, Node node, std::unordered_map<Node, Budgeted>& known) {
    const auto [op, operands, number] = graph[node];
    const Budgeted a = known[operands[0]];
    const Budgeted b = known[operands[1]];
    const auto products = [&](Node w, Node x, Node y, Node z) {
        return graph.add(graph.multiply(w, x), graph.multiply(y, z));
    };
    switch (op) {
    case Op::Input:
    case Op::Exp:
    case Op::Sqrt:
    case Op::Square:
    case Op::Abs: return {node};
    case Op::Negate: return {a.losses, a.gains};
    case Op::Add: return {graph.add(a.gains, b.gains), graph.add(a.losses, b.losses)};
    case Op::Subtract: return {graph.add(a.gains, b.losses), graph.add(a.losses, b.gains)};
    case Op::Multiply:
        return {products(a.gains, b.gains, a.losses, b.losses), products(a.gains, b.losses, a.losses, b.gains)};
    case Op::Divide:
        if (b.losses == Graph::zero)
            return {graph.divide(a.gains, operands[1]), graph.divide(a.losses, operands[1])};
        break;
    case Op::Power:
    case Op::Min:
    case Op::Max:
    case Op::Tanh:
    case Op::Atan:
        if (a.losses == Graph::zero && (op == Op::Power || b.losses == Graph::zero))
            return {node};
        break;
    default: break;
    }
    if (const auto value = graph.exactValue(node))
        return *value < 0 ? Budgeted{Graph::zero, graph.negate(node)} : Budgeted{node};
    // The margin keeps both parts positive, so that their quotient has a logarithm on either side of a zero.
    const Node margin = graph.make(Op::Abs, node);
    return {graph.add(graph.add(margin, margin), node), graph.add(margin, margin)};
}

/// Of each root; then their derivatives. The inputs are the logarithms of the variables. Nothing if a root has one
/// sign.
std::optional<Tape> imbalancesOf(Graph graph, const std::vector<Node>& roots) {
    std::unordered_map<Node, Budgeted> known{{Graph::zero, {}}};
    for (const Node part : graph.partsOf(roots))
        known[part] = split(graph, part, known);
    std::vector<Node> imbalances;
    std::vector<Node> inputs;
    for (const Node root : roots) {
        const auto [gains, losses] = known[root];
        if (gains == Graph::zero || losses == Graph::zero)
            return std::nullopt;
        imbalances.push_back(graph.make(Op::Log, graph.divide(gains, losses)));
        inputs.push_back(graph.make(Op::Exp, graph.input(inputs.size())));
    }
    return tapeWithJacobian(graph, graph.substitute(Graph(graph), imbalances, inputs), roots.size());
}

/// The logarithms near a zero, by Levenberg and Marquardt's damping.
std::optional<State> balanced(Evaluator<double>& imbalances, State logarithms) {
    constexpr int mostSteps = 60;
    const std::size_t size = logarithms.size();
    const auto squaredNorm = [&](std::span<const double> outputs) {
        return std::inner_product(outputs.begin(), outputs.begin() + size, outputs.begin(), 0.0);
    };
    const auto at = [&](const State& point) { return mapped(imbalances(point), std::identity()); };
    State outputs = at(logarithms);
    double damping = 1e-2;
    for (int step = 0; step < mostSteps && damping < 1e4; ++step) {
        const double before = squaredNorm(outputs);
        if (!(before > 1e-22))
            return std::isfinite(before) ? std::optional(logarithms) : std::nullopt;
        Matrix normal(size);
        State slope(size);
        for (std::size_t i = 0; i < size; ++i) {
            normal(i, i) = damping * std::min(before, 1.0);
            for (std::size_t row = 0; row < size; ++row) {
                const double* derivatives = &outputs[size * (row + 1)];
                slope[i] += derivatives[i] * outputs[row];
                for (std::size_t j = 0; j < size; ++j)
                    normal(i, j) += derivatives[i] * derivatives[j];
            }
        }
        State trial = solve(normal, slope).value_or(State(size));
        std::ranges::transform(logarithms, trial, trial.begin(), std::minus());
        if (State next = at(trial); squaredNorm(next) < before) {
            logarithms = std::move(trial);
            outputs = std::move(next);
            damping /= 4;
        } else {
            damping *= 8;
        }
    }
    return squaredNorm(outputs) < 1e-12 ? std::optional(logarithms) : std::nullopt;
}

} // namespace

std::vector<Face> invariantFaces(const Rates& system, const Units& units, std::size_t most) {
    Evaluator<double> field(system.tapeOf(system.rates));
    const State usual = spreadPoint(units.box(), 0);
    // Those that the present ones bring about join them.
    const auto closed = [&](std::set<std::size_t> present) {
        for (std::size_t count = SIZE_MAX; std::exchange(count, present.size()) != present.size();) {
            State point(usual.size());
            for (const std::size_t i : present)
                point[i] = usual[i];
            for (std::size_t i = 0; const double rate : field(point)) {
                if (std::abs(rate) > 0)
                    present.insert(i);
                ++i;
            }
        }
        return Face(present.begin(), present.end());
    };
    Face whole = indices(usual.size());
    std::vector<Face> faces{closed({})};
    const auto add = [&](Face face) {
        if (std::ranges::count(faces, face) == 0)
            faces.push_back(std::move(face));
    };
    for (std::size_t k = 0; k < faces.size(); ++k)
        for (std::size_t i = 0; i < usual.size() && faces.size() < most; ++i) {
            std::set present(faces[k].begin(), faces[k].end());
            if (present.insert(i).second)
                add(closed(std::move(present)));
        }
    add(std::move(whole));
    std::ranges::stable_sort(faces, {}, &Face::size);
    return faces;
}

std::vector<Root> zerosOnFace(const Rates& system, const Face& face, const Units& units, std::size_t starts,
                              const std::stop_token& stop, double absent) {
    const std::size_t dimension = system.dimension();
    if (face.empty())
        return {{State(dimension), IntervalBox(dimension), IntervalBox(dimension)}};
    Graph graph;
    std::vector<Node> inputs =
        mapped(units.sizes, [&](double size) { return graph.constant(decimalOf(rounded(absent * size, 1))); });
    for (std::size_t k = 0; k < face.size(); ++k)
        inputs[face[k]] = graph.input(k);
    const std::vector<Node> roots =
        graph.substitute(system.graph, mapped(face, [&](std::size_t i) { return system.rates[i]; }), inputs);
    auto tape = imbalancesOf(graph, roots);
    if (!tape)
        return {};
    Evaluator<double> imbalances(std::move(*tape));
    const Scales scales = units.scales().of(face);
    Equations equations(std::move(graph), roots, scales.box, scales.floors);
    std::vector<Root> zeros;
    for (std::size_t k = 0; k < starts && !stop.stop_requested(); ++k) {
        // The first is at the usual sizes, and the others are near them and far in turn.
        const double reach = k == 0 ? 0 : k % 2 == 1 ? 3 : 9;
        State guess = spreadPoint(Box(face.size(), {-reach, reach}), k);
        for (std::size_t i = 0; i < face.size(); ++i)
            guess[i] += std::log(scales.box[i].high);
        const auto logarithms = balanced(imbalances, std::move(guess));
        const State point = mapped(logarithms.value_or(State()), [](double one) { return std::exp(one); });
        const auto isKnown = [&](const Root& root) { return scales.distance(root.point, point) < 1e-8; };
        if (!logarithms || std::ranges::any_of(zeros, isKnown))
            continue;
        auto root = certify(equations, equations.zeroNear(point).value_or(point));
        if (root && std::ranges::min(root->enclosure, {}, &Interval::low).low > 0 &&
            std::ranges::none_of(zeros, [&](const Root& known) { return meet(known.enclosure, root->enclosure); }))
            zeros.push_back(std::move(*root));
    }
    for (Root& zero : zeros)
        zero = {embedded(zero.point, face, dimension), embedded(zero.enclosure, face, dimension),
                embedded(*zero.aloneIn, face, dimension)};
    return zeros;
}

} // namespace phaselab

#include "core/analysis/equilibria/equations.h"

#include "core/base/mapped.h"
#include "core/base/number_text.h"
#include "core/expr/derivative.h"
#include "core/numeric/linear_algebra.h"

namespace phaselab {
namespace {

Tape jacobianTape(Graph& graph, const std::vector<Node>& roots) {
    return compileTape(graph, jacobian(graph, roots, roots.size()), roots.size());
}

/// For each exponential and tanh, about the logarithm of its distance from its limit.
Tape saturationTape(Graph& graph, const std::vector<Node>& roots) {
    std::vector<Node> logarithms;
    for (const Node part : graph.partsOf(roots)) {
        const auto [op, operands, number] = graph[part];
        if (op == Op::Exp)
            logarithms.push_back(operands[0]);
        else if (op == Op::Tanh)
            logarithms.push_back(graph.multiply(graph.constant(-2), graph.make(Op::Abs, operands[0])));
    }
    return compileTape(graph, logarithms, roots.size());
}

double scaledNorm(std::span<const double> values, const State& sizes) {
    double sum = 0;
    for (std::size_t i = 0; i < values.size(); ++i)
        sum += pointwise::square(values[i] / sizes[i]);
    return sum;
}

} // namespace

Equations::Equations(Graph graph, const std::vector<Node>& roots, Box box, State floors)
    : scales_{std::move(box), std::move(floors)}, values_(graph, roots, roots.size()), enclosures_(values_.tape()),
      slopes_(jacobianTape(graph, roots)), slopeEnclosures_(slopes_.tape()), saturations_(saturationTape(graph, roots)),
      jacobian_(roots.size()) {}

std::size_t Equations::cost() const {
    return 40 + 3 * values_.tape().steps.size() + slopes_.tape().steps.size() + size() * size() * (2 * size() + 6);
}

const IntervalMatrix& Equations::encloseJacobian(const IntervalBox& box) {
    std::ranges::copy(slopeEnclosures_(box), jacobian_.entries().begin());
    return jacobian_;
}

bool Equations::vanishAt(const State& point) {
    // Newton's method never quite reaches a coordinate of 0. To allow for that by a margin would, in a huge box, let a
    // steep slope pass for a zero.
    State snapped = point;
    for (std::size_t i = 0; i < size(); ++i)
        snapped[i] = std::abs(point[i]) <= 1e-30 * scales_.at(i, 0) ? 0 : point[i];
    return vanishWithinRoundingOf(point) || (snapped != point && vanishWithinRoundingOf(snapped));
}

bool Equations::vanishWithinRoundingOf(const State& point) {
    IntervalBox around = pointBox(point);
    for (std::size_t i = 0; i < size(); ++i)
        around[i] = widened(around[i], 2 * epsilon * std::abs(point[i]) + 1e-100 * scales_.at(i, 0));
    const auto near = enclose(around);
    if (!allContainZero(near) || !std::ranges::all_of(near, &Interval::isBounded))
        return false;
    // An enclosure that spans a jump holds zero though the function does not.
    const auto at = values(point);
    for (std::size_t i = 0; i < size(); ++i)
        if (!near[i].isContinuous() && std::abs(at[i]) > 1e-7 * near[i].width())
            return false;
    return true;
}

bool Equations::saturateAt(const State& point) {
    return std::ranges::any_of(saturations_(point), [](double logarithm) { return logarithm < std::log(1e-12); });
}

State Equations::normalise(Matrix& jacobian, const State& scales) const {
    State sizes(size());
    for (std::size_t row = 0; row < size(); ++row) {
        for (std::size_t column = 0; column < size(); ++column) {
            double& entry = jacobian(row, column);
            entry = std::isfinite(entry) ? entry * scales[column] : 0;
            sizes[row] = std::max(sizes[row], std::abs(entry));
        }
        sizes[row] = sizes[row] > 1e-290 ? sizes[row] : 1;
        for (std::size_t column = 0; column < size(); ++column)
            jacobian(row, column) /= sizes[row];
    }
    return sizes;
}

std::optional<State> Equations::zeroNear(State start) {
    // A multiple zero is approached only linearly, so it needs many steps.
    constexpr int mostSteps = 80;
    constexpr int mostHalvings = 12;
    constexpr std::size_t largestForSvd = 30;
    State point = std::move(start);
    Matrix jacobian(size());
    for (int step = 0; step < mostSteps; ++step) {
        if (vanishAt(point))
            return point;
        std::ranges::copy(slopes_(point), jacobian.entries().begin());
        const State scales = scales_.at(point);
        const State sizes = normalise(jacobian, scales);
        State residual(size());
        std::ranges::transform(values(point), sizes, residual.begin(), std::divides());
        const double before = scaledNorm(values(point), sizes);
        if (!std::isfinite(before))
            return std::nullopt;
        // Only a matrix that is all but singular needs the slow decomposition.
        const auto direct = solve(jacobian, residual);
        const bool isSound = direct && (size() > largestForSvd || scaledNorm(*direct, State(size(), 1)) < 1e5 * before);
        const State correction = isSound ? *direct : leastSquares(jacobian, residual, 1e-13);

        State trial = point;
        for (int halvings = 0; !(scaledNorm(values(trial), sizes) < before); ++halvings) {
            if (halvings > mostHalvings)
                return std::nullopt;
            for (std::size_t i = 0; i < size(); ++i)
                trial[i] = point[i] - std::ldexp(correction[i], -halvings) * scales[i];
        }
        point = std::move(trial);
    }
    return std::nullopt;
}

std::vector<State> Equations::flatDirections(const State& point) {
    Matrix jacobian = representative(encloseJacobian(boxNear(point, scales_, 1e-10)));
    normalise(jacobian, mapped(box(), &Range::width));
    return nullSpace(jacobian, 1e-6);
}

double Equations::distance(const State& a, const State& b) const {
    double sum = 0;
    for (std::size_t i = 0; i < size(); ++i)
        sum += pointwise::square((a[i] - b[i]) / box()[i].width());
    return std::sqrt(sum);
}

Tape tapeWithJacobian(Graph& graph, std::vector<Node> roots, std::size_t inputs) {
    std::ranges::copy(jacobian(graph, roots, inputs), std::back_inserter(roots));
    return compileTape(graph, roots, inputs);
}

IntervalBox boxNear(const State& point, const Scales& scales, double fraction) {
    IntervalBox around = pointBox(point);
    for (std::size_t i = 0; i < point.size(); ++i)
        around[i] = widened(around[i], fraction * scales.at(i, point[i]));
    return around;
}

State simplestIn(const IntervalBox& box) {
    return mapped(box, [](Interval side) { return simplestBetween(side.low, side.high); });
}

} // namespace phaselab

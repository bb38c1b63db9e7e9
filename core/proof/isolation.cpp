#include "core/proof/isolation.h"

#include "core/analysis/equilibria/equations.h"
#include "core/expr/derivative.h"
#include "core/numeric/inertia.h"
#include "core/proof/exact_matrix.h"
#include "core/proof/near_point.h"
#include "core/proof/series.h"

namespace phaselab {
namespace {

constexpr int highestIsolatingOrder = 11;

IntervalBox enclosed(ExactGraph& exact, const std::vector<Node>& roots, const IntervalBox& box) {
    Evaluator<Interval> evaluate(exact.graph, roots, exact.inputCount());
    const auto values = evaluate(exact.withUnknowns(box));
    return {values.begin(), values.end()};
}

/// With `column` in place of one of the Jacobian's, if given.
bool hasRegularJacobian(ExactGraph& exact, const IntervalBox& box, std::size_t replaced = 0,
                        const IntervalBox& column = {}) {
    IntervalMatrix matrix(box.size());
    std::ranges::copy(enclosed(exact, jacobian(exact.graph, exact.rates, box.size()), box), matrix.entries().begin());
    for (std::size_t row = 0; row < column.size(); ++row)
        matrix(row, replaced) = column[row];
    const auto isSmooth = [](Interval rate) { return rate.regularity == Regularity::Smooth; };
    return std::ranges::all_of(enclosed(exact, exact.rates, box), isSmooth) && isRegular(std::move(matrix));
}

/// Lyapunov and Schmidt's reduction, where the Jacobian has one null direction. A curve γ(u) is bent until the rates
/// on it are uᵏ·c(u), and no bending can cancel c. At another zero, the mean value theorem would make c depend on the
/// Jacobian's columns across the curve.
bool isAloneAlong(ExactGraph& exact, const std::vector<Node>& point, const IntervalBox& box,
                  const ExactMatrix& jacobian, const NullSpace& kernel) {
    Graph& graph = exact.graph;
    const std::size_t along = kernel.free.front();
    const Node offset = graph.subtract(graph.input(along), point[along]);
    ExactMatrix columns = jacobian;
    for (std::size_t k = 0; k < point.size() * point.size(); ++k)
        columns[k / point.size()][k % point.size()] = jacobian[k % point.size()][k / point.size()];
    std::vector<Node> curve = point;
    std::optional<std::vector<Node>> bend = kernel.basis.front();
    for (int order = 2; order <= highestIsolatingOrder; ++order) {
        for (std::size_t i = 0; i < curve.size(); ++i)
            curve[i] = graph.add(curve[i], graph.multiply((*bend)[i], graph.power(offset, order - 1)));
        curve[along] = graph.input(along);
        SeriesRing ring(exact, 1, order);
        const auto coefficientsAt = [&](Node place) {
            const std::vector variables(point.size(), ring.sum(ring.constant(place), ring.letter(0)));
            return mapped(ring.expand(exact.at(exact.rates, curve), variables),
                          [&](const Series& series) { return coefficientOf(series, {order}); });
        };
        if (bend = weightsThatCancel(exact, coefficientsAt(point[along]), columns); !bend)
            return hasRegularJacobian(exact, hull(box, enclosed(exact, curve, box)), along,
                                      enclosed(exact, coefficientsAt(graph.input(along)), box));
    }
    return false;
}

/// By a function that vanishes with the rates, and nowhere else in the box.
bool isAloneBySquares(ExactGraph& exact, const std::vector<Node>& point, const IntervalBox& box) {
    Graph& graph = exact.graph;
    const Node squares = graph.dot(exact.rates, exact.rates);
    const Node growth = graph.dot(exact.offsetsFrom(point), exact.rates);
    return std::ranges::any_of(std::array{graph.negate(growth), growth, squares}, [&](Node function) {
        const auto near = positiveAround(exact, function, {point}, box);
        return near && encloses(*near, box);
    });
}

} // namespace

bool isAloneIn(ExactGraph& exact, const std::vector<Node>& point, const IntervalBox& box) {
    const IntervalBox whole = hull(box, exact.enclose(point));
    if (std::ranges::all_of(whole, [](Interval side) { return side.width() == 0; }) || hasRegularJacobian(exact, whole))
        return true;
    const ExactMatrix jacobian = jacobianAt(exact, point);
    const NullSpace kernel = nullSpaceOf(exact, jacobian);
    return kernel.free.size() == 1 ? isAloneAlong(exact, point, whole, jacobian, kernel)
                                   : isAloneBySquares(exact, point, whole);
}

} // namespace phaselab

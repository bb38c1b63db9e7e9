#include "core/proof/balanced_units.h"

#include "core/base/number_text.h"
#include "core/numeric/linear_algebra.h"

namespace phaselab {

std::vector<Node> balancedUnits(ExactGraph& exact, const std::vector<Series>& field) {
    const std::size_t size = field.size();
    Matrix normal(size + 1);
    std::vector<double> rightSide(size + 1);
    for (std::size_t rate = 0; rate < size; ++rate)
        for (const auto& [powers, value] : field[rate]) {
            const Interval coefficient = exact.enclose(value);
            if (!coefficient.isBounded() || coefficient.contains(0))
                continue;
            // How the coefficient's logarithm grows with those of the units, time's being the last.
            Powers effects = powers;
            effects.push_back(1);
            --effects[rate];
            for (std::size_t row = 0; row <= size; ++row) {
                rightSide[row] -= effects[row] * std::log2(coefficient.magnitude());
                for (std::size_t column = 0; column <= size; ++column)
                    normal(row, column) += effects[row] * effects[column];
            }
        }
    const std::vector<double> logarithms = leastSquares(normal, rightSide, 1e-10);
    std::vector<Node> units(size);
    for (std::size_t i = 0; i < size; ++i)
        units[i] = exact.graph.constant(decimalOf(rounded(std::exp2(std::clamp(logarithms[i], -500.0, 500.0)), 2)));
    return units;
}

std::vector<Series> inUnits(Graph& graph, std::vector<Series> field, const std::vector<Node>& units) {
    for (std::size_t rate = 0; rate < field.size(); ++rate)
        for (auto& [powers, value] : field[rate]) {
            value = graph.divide(value, units[rate]);
            for (std::size_t i = 0; i < units.size(); ++i)
                value = graph.multiply(value, graph.power(units[i], powers[i]));
        }
    return field;
}

} // namespace phaselab

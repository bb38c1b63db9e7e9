#include "core/analysis/recurrent/fixed_points.h"

#include "core/analysis/recurrent/critical_forms.h"
#include "core/expr/derivative.h"
#include "core/numeric/inertia.h"
#include "core/numeric/linear_algebra.h"

namespace phaselab {
namespace {

/// (J + I)⁻¹ (J − I), which takes the unit disc to the left half-plane.
std::optional<Matrix> cayleyTransformOf(const Matrix& jacobian) {
    const std::size_t size = jacobian.size();
    Matrix above = jacobian;
    for (std::size_t i = 0; i < size; ++i)
        above(i, i) += 1;
    Matrix transform(size);
    for (std::size_t column = 0; column < size; ++column) {
        State unit(size);
        unit[column] = 1;
        const auto inverse = solve(above, unit);
        if (!inverse)
            return std::nullopt;
        for (std::size_t row = 0; row < size; ++row)
            transform(row, column) = unit[row] - 2 * (*inverse)[row];
    }
    return transform;
}

/// How many multipliers are proved to lie within that radius, if none lies on it. By Stein's theorem, where P − JᵀPJ
/// is positive definite they are as many as P has positive eigenvalues.
std::optional<std::size_t> countWithin(IntervalMatrix jacobian, double radius) {
    const std::size_t size = jacobian.size();
    const State units = balancingScales(representative(jacobian));
    for (std::size_t k = 0; k < size * size; ++k)
        jacobian.entries()[k] = jacobian.entries()[k] * Interval(units[k % size] / units[k / size]) / Interval(radius);
    const auto transform = cayleyTransformOf(representative(jacobian));
    const auto form = transform ? lyapunovForm(*transform) : std::nullopt;
    if (!form)
        return std::nullopt;
    IntervalMatrix weights(size);
    IntervalMatrix half(size);
    for (std::size_t k = 0; k < size * size; ++k)
        weights.entries()[k] = Interval((*form)(std::min(k / size, k % size), std::max(k / size, k % size)));
    for (std::size_t k = 0; k < size * size * size; ++k)
        half.entries()[k / size] =
            half.entries()[k / size] + weights(k / size / size, k % size) * jacobian(k % size, k / size % size);
    IntervalMatrix fall = weights;
    for (std::size_t k = 0; k < size * size * size; ++k)
        fall.entries()[k / size] =
            fall.entries()[k / size] - jacobian(k % size, k / size / size) * half(k % size, k / size % size);
    const auto inertia = symmetricInertia(fall) == Inertia{0, size} ? symmetricInertia(weights) : std::nullopt;
    return inertia ? std::optional(inertia->positive) : std::nullopt;
}

/// All other multipliers are inside the circle.
void judgeByNonlinearTerms(Equilibrium& one, const Recurrence& rule, const Scales& scales, bool populations) {
    Linearisation& linear = one.linear;
    const Complex critical = linear.eigenvalues.front();
    const CriticalForm form = criticalFormAt(rule, one.state, 1, critical, scales);
    if (form.quadratic != 0) {
        linear.stability = Stability::Unstable;
        linear.reason =
            populations && std::ranges::min(one.state) == 0
                ? message("A multiplier is 1, and the quadratic term makes it attract on one side and repel on the "
                          "other, where a population may be negative.")
                : message(
                      "A multiplier is 1, and the quadratic term makes it attract on one side and repel on the other.");
    } else if (form.cubic != 0) {
        linear.stability = stabilityFrom(form.cubic);
        linear.reason = form.cubic < 0 ? message("A multiplier has modulus 1, and the cubic terms attract.")
                                       : message("A multiplier has modulus 1, and the cubic terms repel.");
    }
}

void judge(Equilibrium& one, const IntervalMatrix& jacobian, const Recurrence& rule, const Scales& scales,
           bool populations) {
    using enum EquilibriumType;
    Linearisation& linear =
        one.linear = {.jacobian = representative(jacobian), .eigenvalues = eigenvalues(jacobian), .ofMap = true};
    std::vector<Complex>& values = linear.eigenvalues;
    sortByModulus(values);
    if (values.empty())
        return;
    linear.eigenvectors = mapped(values, [&](Complex value) { return eigenvector(linear.jacobian, value); });
    const auto proved = countWithin(jacobian, 1);
    double blur = proved ? 0 : 1e-7;
    for (std::size_t i = 0; i < values.size() && !proved; ++i)
        blur = std::max(blur, 4 * jacobian(i, i).width());
    const auto critical =
        std::ranges::count_if(values, [&](Complex value) { return std::abs(std::abs(value) - 1) < blur; });
    const double largest = std::abs(values.front());
    const bool repels = proved ? *proved < values.size() : largest >= 1 + blur;
    const bool hasInside = proved ? *proved > 0 : std::abs(values.back()) < 1;
    linear.type = critical > 0 ? NonHyperbolic : !repels ? Sink : hasInside ? Saddle : Source;
    linear.stability = repels ? Stability::Unstable : critical > 0 ? Stability::Undecided : Stability::Stable;
    linear.reason = linear.type == Sink ? message("All multipliers have a modulus below 1, so nearby orbits approach.")
                    : linear.type == Source
                        ? message("All multipliers have a modulus above 1, so nearby orbits move away.")
                    : repels ? message("Some multipliers have a modulus above 1, so most nearby orbits move away.")
                             : message("A multiplier has modulus 1, so the linearisation does not decide stability.");
    if (one.evidence == Evidence::Proved &&
        (proved ||
         (repels && countWithin(jacobian, 1 + 0.937 * (largest - 1)).value_or(values.size()) < values.size())))
        linear.evidence = Evidence::Proved;
    if (!repels && critical == (values.front().imag() == 0 ? 1 : 2))
        judgeByNonlinearTerms(one, rule, scales, populations);
}

} // namespace

void judgeFixedPoints(Equilibria& found, const System& map, const Recurrence& rule, bool populations) {
    System own = map;
    Evaluator<Interval> slopes(own.tapeOf(jacobian(own.graph, own.next, own.dimension())));
    for (std::vector<Equilibrium>* list : {&found.isolated, &found.outside})
        for (Equilibrium& one : *list) {
            IntervalMatrix jacobian(map.dimension());
            std::ranges::copy(slopes(one.enclosure), jacobian.entries().begin());
            if (one.linear.eigenvalues.empty() || !std::ranges::all_of(jacobian.entries(), &Interval::isBounded))
                one.linear = {.ofMap = true};
            else
                judge(one, jacobian, rule, found.units.scales(), populations);
        }
    for (Stretch& stretch : found.stretches)
        stretch.across = Stability::Undecided;
}

} // namespace phaselab

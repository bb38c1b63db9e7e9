#include "core/continuation/family.h"

#include "core/expr/derivative.h"

namespace phaselab {
namespace {

Flow withRestingInputs(Flow system, std::size_t inputs) {
    system.rates.resize(inputs, Graph::zero);
    return system;
}

Tape stateJacobian(Flow system, std::size_t dimension) {
    return system.tapeOf(jacobian(system.graph, std::span(system.rates).first(dimension), dimension));
}

double unlessLost(double here, double beside) {
    return std::abs(beside) > 2 * std::abs(here) ? 0 : here;
}

} // namespace

Family::Family(VariationSurvey survey)
    : survey_(std::move(survey)), dimension_(survey_.system.dimension()),
      extended_(withRestingInputs(survey_.system, survey_.limits.size())), rates_(extended_.tapeOf(extended_.rates)),
      rateEnclosures_(rates_.tape()), jacobian_(stateJacobian(extended_, dimension_)),
      jacobianEnclosure_(jacobian_.tape()) {}

bool Family::isAtRest(const State& point) {
    return allContainZero(rateEnclosures_(boxNear(point, scales(), 1e-7)));
}

bool Family::isDefinedAt(const State& point) {
    // On a pole the rounded point gives no NaN, but a rate that is not small beside those nearby.
    const State sizes = scales().at(point);
    const auto size = [&](const State& at) {
        double sum = 0;
        for (std::size_t i = 0; const double rate : rates_(at).first(dimension_))
            sum += std::abs(rate) / sizes[i++];
        return sum;
    };
    State beside = point;
    for (std::size_t i = 0; i < dimension_; ++i)
        beside[i] += 1e-3 * sizes[i] / static_cast<double>(i + 1);
    const double here = size(point);
    return std::isfinite(here) && !(here > 1e-3 * size(beside) + 1e-9 * survey_.units.rate);
}

Matrix Family::jacobianAt(const State& point) {
    Matrix matrix(dimension_);
    std::ranges::copy(jacobian_(point), matrix.entries().begin());
    return matrix;
}

std::vector<Complex> Family::eigenvaluesAt(const State& point) {
    const auto blurred = [](double value) { return Interval(value) * Interval(1 - 1e-12, 1 + 1e-12); };
    IntervalMatrix matrix(dimension_);
    std::ranges::copy(jacobianEnclosure_(mapped(point, blurred)), matrix.entries().begin());
    return std::ranges::all_of(matrix.entries(), &Interval::isBounded) ? eigenvalues(matrix) : std::vector<Complex>();
}

NormalForms& Family::normalForms() {
    if (!normalForms_)
        normalForms_.emplace(extended_.graph, survey_.system.rates, extended_.dimension() - dimension_);
    return *normalForms_;
}

State Family::justBeside(State point) const {
    for (std::size_t i = 0; i < point.size(); ++i)
        point[i] += 1e-9 * scales().at(i, point[i]) / std::sqrt(static_cast<double>(point.size() - i));
    return point;
}

double Family::firstLyapunovAt(const State& point, double frequency) {
    const auto at = [&](const State& where) {
        return normalForms().atHopf(where, jacobianAt(where), {0, frequency}).firstLyapunov;
    };
    return unlessLost(at(point), at(justBeside(point)));
}

ZeroEigenvalueForm Family::zeroEigenvalueFormAt(const State& point) {
    const auto at = [&](const State& where) {
        return normalForms().atZeroEigenvalue(where, jacobianAt(where), scales().at(where));
    };
    const ZeroEigenvalueForm here = at(point);
    const ZeroEigenvalueForm beside = at(justBeside(point));
    return {unlessLost(here.quadratic, beside.quadratic), unlessLost(here.cubic, beside.cubic)};
}

} // namespace phaselab

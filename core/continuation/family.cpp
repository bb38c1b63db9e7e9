#include "core/continuation/family.h"

#include "core/expr/derivative.h"

namespace phaselab {
namespace {

System extendedSystem(const Model& model, const ParameterValues& values, const std::vector<Varied>& varied) {
    System system;
    std::vector<Node> inputs = boundInputs(system.graph, model, values);
    for (std::size_t k = 0; k < varied.size(); ++k)
        inputs[model.scope.graph[model.scope.find(varied[k].key)->node].number] =
            system.graph.input(model.dimension() + k);
    system.rates = system.graph.substitute(model.scope.graph, model.rates, inputs);
    system.rates.resize(model.dimension() + varied.size(), Graph::zero);
    return system;
}

Tape stateJacobian(System system, std::size_t dimension) {
    return system.tapeOf(jacobian(system.graph, std::span(system.rates).first(dimension), dimension));
}

double unlessLost(double here, double beside) {
    return std::abs(beside) > 2 * std::abs(here) ? 0 : here;
}

} // namespace

Family::Family(const Model& model, const ParameterValues& values, const std::vector<Varied>& varied, Box box)
    : dimension_(model.dimension()), box_(std::move(box)), extended_(extendedSystem(model, values, varied)),
      rates_(extended_.tapeOf(extended_.rates)), jacobian_(stateJacobian(extended_, dimension_)),
      jacobianEnclosure_(jacobian_.tape()) {
    for (const Varied& one : varied)
        box_.push_back(one.span);
}

System Family::alongParameter() const {
    System system = extended_;
    system.rates.resize(dimension_);
    return system;
}

bool Family::isDefinedAt(const State& point) {
    // On a pole the rounded point gives no NaN, but a rate that is not small beside those nearby.
    const auto size = [&](const State& at) {
        double sum = 0;
        for (std::size_t i = 0; const double rate : rates_(at).first(dimension_))
            sum += std::abs(rate) / box_[i++].width();
        return sum;
    };
    State beside = point;
    for (std::size_t i = 0; i < dimension_; ++i)
        beside[i] += 1e-3 * box_[i].width() / static_cast<double>(i + 1);
    const double here = size(point);
    return std::isfinite(here) && !(here > 1e-3 * size(beside) + 1e-9);
}

Matrix Family::jacobianAt(const State& point) {
    Matrix matrix(dimension_);
    std::ranges::copy(jacobian_(point), matrix.entries().begin());
    return matrix;
}

std::vector<Complex> Family::eigenvaluesAt(const State& point) {
    IntervalBox around;
    for (const double value : point)
        around.push_back(Interval(value) * Interval(1 - 1e-12, 1 + 1e-12));
    IntervalMatrix matrix(dimension_);
    std::ranges::copy(jacobianEnclosure_(around), matrix.entries().begin());
    return std::ranges::all_of(matrix.entries(), &Interval::isBounded) ? eigenvalues(matrix) : std::vector<Complex>();
}

NormalForms& Family::normalForms() {
    if (!normalForms_)
        normalForms_.emplace(extended_.graph, alongParameter().rates, box_.size() - dimension_);
    return *normalForms_;
}

State Family::justBeside(State point) const {
    for (std::size_t i = 0; i < point.size(); ++i)
        point[i] += 1e-9 * box_[i].width() / std::sqrt(static_cast<double>(point.size() - i));
    return point;
}

double Family::firstLyapunovAt(const State& point, double frequency) {
    const auto at = [&](const State& where) {
        return normalForms().atHopf(where, jacobianAt(where), {0, frequency}).firstLyapunov;
    };
    return unlessLost(at(point), at(justBeside(point)));
}

ZeroEigenvalueForm Family::zeroEigenvalueFormAt(const State& point) {
    const auto at = [&](const State& where) { return normalForms().atZeroEigenvalue(where, jacobianAt(where), box_); };
    const ZeroEigenvalueForm here = at(point);
    const ZeroEigenvalueForm beside = at(justBeside(point));
    return {unlessLost(here.quadratic, beside.quadratic), unlessLost(here.cubic, beside.cubic)};
}

CriticalPair criticalPair(const std::vector<Complex>& eigenvalues) {
    CriticalPair nearest;
    for (std::size_t i = 0; i < eigenvalues.size(); ++i)
        for (std::size_t j = 0; j < i; ++j)
            if (const Complex sum = eigenvalues[i] + eigenvalues[j];
                sum.imag() == 0 && std::abs(sum) < std::abs(nearest.sum))
                nearest = {sum.real(), (eigenvalues[i] * eigenvalues[j]).real()};
    return nearest;
}

} // namespace phaselab

#include "core/views/recorder.h"

#include "core/views/layers/orbit_layer.h"

namespace phaselab {

std::vector<State> samplesOf(const Trajectory& orbit) {
    const int perStep = orbit.isPolygonal() ? 1 : 4;
    std::vector<State> samples;
    for (std::size_t node = 0; node + 1 < orbit.size(); ++node)
        for (int part = 0; part < perStep && orbit.time(node) != orbit.time(node + 1); ++part)
            valuesAlong(orbit, node, static_cast<double>(part) / perStep, samples.emplace_back());
    samples.push_back(orbit.endState());
    samples.back().push_back(orbit.endTime());
    return samples;
}

std::string Recorder::columnOf(std::size_t input) const {
    return model_ != nullptr && input < model_->dimension() ? model_->variables[input].name : "t";
}

DataTable::Columns Recorder::variables() const {
    return mapped(model_->variables, &Variable::name);
}

void Recorder::rows(const std::string& name, const DataTable::Columns& columns, const std::vector<State>& rows) const {
    if (*this)
        table_->add(name, columns, rows);
}

void Recorder::curve(const std::string& name, const DataTable::Columns& columns, const Path& path) const {
    if (*this)
        table_->add(name, columns, path);
}

void Recorder::curve(const std::string& name, const Chart& chart, Path path) const {
    if (!*this)
        return;
    for (Point& point : path)
        point = {chart.horizontal.valueAt(point.x), chart.vertical.valueAt(point.y)};
    table_->add(name, {columnOf(chart.horizontal.input), columnOf(chart.vertical.input)}, path);
}

void Recorder::orbit(const std::string& name, const Trajectory& orbit) const {
    if (!*this || orbit.endTime() == orbit.time(0))
        return;
    std::vector<State> samples = samplesOf(orbit);
    for (State& sample : samples)
        std::ranges::rotate(sample, sample.end() - 1);
    DataTable::Columns columns = variables();
    columns.insert(columns.begin(), "t");
    table_->add(name, columns, samples);
}

void Recorder::orbits(const std::string& name, const std::vector<Trajectory>& orbits) const {
    for (std::size_t k = 0; *this && k < orbits.size(); ++k)
        orbit(name + ' ' + std::to_string(k + 1), orbits[k]);
}

void Recorder::equilibria(const NamedEquilibria& equilibria) const {
    if (!*this)
        return;
    for (std::size_t k = 0; k < equilibria.names.size(); ++k) {
        const Equilibrium& one = equilibria.found->isolated[k];
        table_->add("equilibrium " + equilibria.names[k] + " (" + std::string(nameOf(one.linear.type).pattern) +
                        (equilibria.isMeaningless(k) ? "; negative)" : ")"),
                    variables(), std::vector<State>(1, one.state));
    }
    for (const SingularPoint& point : equilibria.found->singular)
        table_->add("singular point", variables(), std::vector<State>(1, point.state));
    if (const auto& selection = equilibria.withTotals)
        table_->add("selected equilibrium (" + std::string(nameOf(selection->stability).pattern) + ')', variables(),
                    std::vector<State>(1, selection->state));
    for (const Stretch& stretch : equilibria.found->stretches)
        table_->add("equilibria (" + std::string(nameOf(stretch.across).pattern) + ')', variables(), stretch.points);
}

void Recorder::cycles(const Cycles& cycles) const {
    for (std::size_t k = 0; *this && k < cycles.isolated.size(); ++k) {
        const Cycle& cycle = cycles.isolated[k];
        table_->add("cycle " + std::to_string(k + 1) + " (" + std::string(nameOf(cycle.stability()).pattern) + ')',
                    variables(), cycle.outline());
    }
}

} // namespace phaselab

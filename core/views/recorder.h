#pragma once

#include "core/figure/data_table.h"
#include "core/study/scene.h"

namespace phaselab {

/// Takes down the numbers that a view draws, if anyone wants them. Names of curves are English, for scripts.
class Recorder {
public:
    Recorder() = default;
    Recorder(DataTable& table, const Model& model) : table_(&table), model_(&model) {}

    explicit operator bool() const { return table_ != nullptr; }

    void rows(const std::string& name, const DataTable::Columns& columns, const std::vector<State>& rows) const;
    void curve(const std::string& name, const DataTable::Columns& columns, const Path& path) const;
    /// A path in the chart's coordinates, as values of its two variables.
    void curve(const std::string& name, const Chart& chart, Path path) const;
    /// Time and every variable, at four points of each step.
    void orbit(const std::string& name, const Trajectory& orbit) const;
    /// "orbit 1", "orbit 2", …
    void orbits(const std::string& name, const std::vector<Trajectory>& orbits) const;
    void equilibria(const NamedEquilibria& equilibria) const;
    void cycles(const Cycles& cycles) const;

    /// The name of a variable, or t for the index past them.
    [[nodiscard]] std::string columnOf(std::size_t input) const;

private:
    [[nodiscard]] DataTable::Columns variables() const;

    DataTable* table_ = nullptr;
    const Model* model_ = nullptr;
};

/// The variables, then the time, at each node and between them, often enough for straight lines to look smooth.
std::vector<State> samplesOf(const Trajectory& orbit);

} // namespace phaselab

#pragma once

#include "core/study/data/cut_table.h"
#include "core/study/data/data_set.h"

namespace phaselab {

/// A table of data, in the terms of a model.
struct Observations {
    Graph graph; ///< The model's, with the quantities.
    std::vector<Observed> observed;
    Range times;
    std::vector<Message> notes; ///< What was left out, and from when the time is counted.
};

/// What each column stands for: t, a formula, or nothing. `meanings` are those of the model's names, by their keys.
std::vector<std::string> formulasOfColumns(const CutTable& table, const DataSet& data, const Model& model,
                                           const std::map<std::string, std::string>& meanings);

/// A fault's place is in the table's text.
Expected<Observations> observationsOf(const DataSet& data, const Model& model,
                                      const std::map<std::string, std::string>& meanings);

/// The heading of the table that a name stands for, whatever its case and units.
std::optional<std::string> headingNamed(const CutTable& table, std::string_view name);

} // namespace phaselab

#pragma once

#include "core/study/data/cut_table.h"
#include "core/study/data/data_set.h"

namespace phaselab {

struct TableTimes {
    std::vector<std::optional<double>> times; ///< For each row. One of totals at the end has none.
    bool areDates = false;
};

/// Dates are counted in the data's unit. Throws a Refusal if one reads two ways.
TableTimes timesIn(const CutTable& table, std::size_t column, const DataSet& data, NumberReader& numberIn);

/// Whether the column's first cell is a date.
bool holdsDates(const CutTable& table, std::size_t column);

} // namespace phaselab

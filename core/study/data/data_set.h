#pragma once

#include "core/analysis/fit/fit_problem.h"
#include "core/base/dates.h"
#include "core/study/figure_spec.h"

namespace phaselab {

namespace limits {
constexpr std::size_t dataBytes = 2'000'000;
constexpr std::size_t dataRows = 20'000;
constexpr std::size_t dataColumns = 200;
constexpr std::size_t unknowns = 30;
} // namespace limits

enum class DateUnit { Days, Weeks, Months, Years };

/// A table of measurements as it was given, and what the user chose about it.
struct DataSet {
    std::shared_ptr<const std::string> text;
    /// By heading, a formula in place of what the heading names: t for the time, and nothing for a column not to use.
    std::map<std::string, std::string> columns;
    DateOrder dates = DateOrder::Unknown;
    DateUnit unit = DateUnit::Days;
    ErrorLaw errors = ErrorLaw::Normal;
    std::optional<std::vector<std::string>> free; ///< The keys of parameters, and of variables for their starts.

    bool operator==(const DataSet&) const = default;
};

const Choices<DateOrder>& dateOrders();
const Choices<DateUnit>& dateUnits();
const Choices<ErrorLaw>& errorLaws();

} // namespace phaselab

#pragma once

#include <chrono>
#include <optional>
#include <string_view>

namespace phaselab {

enum class DateOrder { Unknown, DayFirst, MonthFirst };

struct Date {
    std::chrono::year_month_day day;
    double part = 0; ///< Of that day.

    [[nodiscard]] double inDays() const;
    /// Each month counts as one, however long it is.
    [[nodiscard]] double inMonths() const;
    bool operator==(const Date&) const = default;
};

/// Reads 2020-03-14, 14/03/2020, 14 mars 2020, Mar 14, 2020, 2020-03 and 2020-W11, also with a time of day.
/// The order matters only where two numbers come before the year.
std::optional<Date> dateIn(std::string_view text, DateOrder order);

} // namespace phaselab

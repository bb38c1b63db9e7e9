#include "core/study/data/table_times.h"

#include "core/base/unicode.h"

namespace phaselab {
namespace {

/// Registers write the date 20200314, and under such a heading the week 202011 or the month 202003.
std::string dateTextOf(const CutTable& table, std::size_t column, const std::vector<TableCell>& row) {
    std::string text(row[column].text);
    const std::string heading = asciiLowerCase(table.headings[column]);
    const auto says = [&](std::string_view english, std::string_view french) {
        return heading.find(english) != std::string::npos || heading.find(french) != std::string::npos;
    };
    if (!std::ranges::all_of(text, isDigit) || !(text.starts_with("19") || text.starts_with("20")))
        return text;
    if (text.size() == 8 && (says("date", "jour") || says("day", "jour")))
        return text.insert(6, "-").insert(4, "-");
    if (text.size() == 6 && (says("week", "sem") || says("month", "mois") || says("date", "date")))
        return text.insert(4, says("week", "sem") ? "-W" : "-");
    return text;
}

DateOrder orderOfDates(const CutTable& table, std::size_t column) {
    std::optional<TableCell> doubtful;
    for (const std::vector<TableCell>& row : table.rows) {
        const auto dayFirst = dateIn(row[column].text, DateOrder::DayFirst);
        const auto monthFirst = dateIn(row[column].text, DateOrder::MonthFirst);
        if (dayFirst.has_value() != monthFirst.has_value())
            return dayFirst ? DateOrder::DayFirst : DateOrder::MonthFirst;
        if (dayFirst != monthFirst && !doubtful)
            doubtful = row[column];
    }
    if (doubtful)
        refuseAt(
            doubtful->span,
            message("the date “%1” reads two ways: choose whether the day or the month comes first (--dates day-first)",
                    doubtful->text));
    return DateOrder::DayFirst;
}

double countOf(const Date& date, DateUnit unit) {
    return unit <= DateUnit::Weeks ? date.inDays() / (unit == DateUnit::Weeks ? 7 : 1)
                                   : date.inMonths() / (unit == DateUnit::Years ? 12 : 1);
}

} // namespace

bool holdsDates(const CutTable& table, std::size_t column) {
    const std::string first = dateTextOf(table, column, table.rows.front());
    return dateIn(first, DateOrder::DayFirst) || dateIn(first, DateOrder::MonthFirst);
}

TableTimes timesIn(const CutTable& table, std::size_t column, const DataSet& data, NumberReader& numberIn) {
    TableTimes found{.areDates = holdsDates(table, column)};
    const DateOrder order =
        found.areDates && data.dates == DateOrder::Unknown ? orderOfDates(table, column) : data.dates;
    for (const std::vector<TableCell>& row : table.rows) {
        const TableCell& cell = row[column];
        const bool isTotal = !found.times.empty() && table.rows.size() - found.times.size() <= 3 &&
                             cell.text.find_first_of("0123456789") == std::string_view::npos;
        const auto date = found.areDates ? dateIn(dateTextOf(table, column, row), order) : std::nullopt;
        if (isTotal || isGap(cell.text))
            found.times.emplace_back();
        else if (found.areDates && !date)
            refuseAt(cell.span, message("“%1” is not a date like those above it", cell.text));
        else if (!date && !numberInCell(cell.text))
            refuseAt(cell.span, message("“%1” is neither a number nor a date with its year in full", cell.text));
        else
            found.times.emplace_back(date ? countOf(*date, data.unit) : numberIn(cell));
    }
    return found;
}

} // namespace phaselab

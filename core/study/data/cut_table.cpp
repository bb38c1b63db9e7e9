#include "core/study/data/cut_table.h"

#include "core/base/unicode.h"
#include "core/study/data/data_set.h"

namespace phaselab {
namespace {

using Cells = std::vector<TableCell>;

std::size_t filledCount(const Cells& cells) {
    return cells.size() - std::ranges::count(cells, "", &TableCell::text);
}

/// Whether most of a row is numbers, dates or gaps, and not a heading or a note.
bool holdsData(const Cells& cells) {
    const auto values = std::ranges::count_if(cells, [](const TableCell& cell) {
        return numberInCell(cell.text) || groupedNumberIn(cell.text) || dateIn(cell.text, DateOrder::DayFirst) ||
               dateIn(cell.text, DateOrder::MonthFirst);
    });
    const auto gaps = std::ranges::count_if(cells, isGap, &TableCell::text);
    return cells.size() > 1 && (values > 1 || (values == 1 && gaps + 1 == std::ssize(cells)));
}

struct Attempt {
    char separator = ',';
    Cells header;
    std::size_t firstRow = 0; ///< Its place in the text.
    std::size_t width = 0;    ///< Of that row; 0 if there is none.
};

Attempt attemptWith(std::string_view text, char separator) {
    constexpr std::size_t mostLinesAbove = 200;
    Attempt found{separator};
    std::size_t lines = 0;
    for (Span line; line.begin < text.size() && lines++ < mostLinesAbove; line.begin = line.end + 1) {
        line.end = std::min(text.find('\n', line.begin), text.size());
        Cells cells = cellsOf(text, line, separator);
        if (cells.size() > limits::dataColumns && separator != ' ')
            refuseAt(line, message("a table of data has up to %1 columns", limits::dataColumns));
        // NumPy writes its headings as a comment.
        if (cells.front().text.starts_with('#') && filledCount(found.header) < 2 && cells.size() > 1 &&
            separator != ' ') {
            cells.front().text.remove_prefix(
                std::min(cells.front().text.find_first_not_of("# "), cells.front().text.size()));
            if (!holdsData(cells))
                found.header = std::move(cells);
            continue;
        }
        if (isSkipped(cells) || cells.size() > limits::dataColumns)
            continue;
        const bool opensWithBadTime =
            filledCount(found.header) > 1 && cells.size() == found.header.size() && numberInCell(cells.back().text);
        if (opensWithBadTime || (holdsData(cells) && (filledCount(cells) > 1 || filledCount(found.header) > 1)))
            return {separator, found.header, line.begin, cells.size()};
        const bool givesUnits =
            filledCount(found.header) > 1 && std::ranges::all_of(cells, [](const TableCell& cell) {
                return cell.text.empty() || cell.text.starts_with('(') || cell.text.starts_with('[');
            });
        if (!givesUnits && (filledCount(cells) > 1 || filledCount(found.header) < 2))
            found.header = std::move(cells);
    }
    return {separator};
}

/// The first separator that gives both headings and data, or else data alone.
Attempt bestAttemptAt(std::string_view text) {
    Attempt best;
    for (const char separator : {';', '\t', ',', ' '}) {
        Attempt one = attemptWith(text, separator);
        if (one.width > 0 && one.header.size() > 1 &&
            (separator != ' ' || (best.width == 0 && one.header.size() == one.width)))
            return one;
        one.header.clear();
        if (best.width == 0)
            best = one;
    }
    if (best.width == 0)
        refuse(message("this is no table of data: it needs a column of times and one of values, under their names"));
    return best;
}

} // namespace

bool isGap(std::string_view cell) {
    constexpr auto spellings =
        std::to_array<std::string_view>({"", "na", "n/a", "#n/a", "nan", "nd", "n.d.", "null", "none", "-", "--", "–",
                                         "—", ".", "..", "...", "…", "?"});
    return cell.size() < 5 && std::ranges::count(spellings, asciiLowerCase(cell)) > 0;
}

CutTable cutTable(std::string_view text) {
    if (text.size() > limits::dataBytes)
        refuse(message("a table of data has up to %1 bytes", limits::dataBytes));
    const Attempt attempt = bestAttemptAt(text);
    CutTable table{.separator = attempt.separator};
    for (std::size_t k = 0; k < (attempt.header.empty() ? attempt.width : attempt.header.size()); ++k) {
        const std::string heading(k < attempt.header.size() ? attempt.header[k].text : "");
        const bool isOwn = !heading.empty() && std::ranges::count(table.headings, heading) == 0;
        table.headings.push_back(isOwn ? heading : heading + (heading.empty() ? "#" : " #") + std::to_string(k + 1));
    }
    std::size_t lastOfData = 0;
    for (Span line{attempt.firstRow}; line.begin < text.size(); line.begin = line.end + 1) {
        line.end = std::min(text.find('\n', line.begin), text.size());
        Cells cells = cellsOf(text, line, attempt.separator);
        if (isSkipped(cells))
            continue;
        if (table.rows.size() == limits::dataRows)
            refuseAt(line, message("a table of data has up to %1 rows", limits::dataRows));
        const bool isData = table.rows.empty() || numberInCell(cells.front().text) || holdsData(cells);
        for (std::size_t k = table.headings.size(); k < cells.size() && isData; ++k)
            if (!cells[k].text.empty())
                refuseAt(cells[k].span, message("this row has more cells than the header; with decimal commas, "
                                                "separate the cells by semicolons"));
        cells.resize(table.headings.size(), {"", {line.end, line.end}});
        table.rows.push_back(std::move(cells));
        lastOfData = isData ? table.rows.size() : lastOfData;
    }
    table.rows.resize(lastOfData);
    return table;
}

} // namespace phaselab

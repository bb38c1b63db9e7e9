#include "core/sheet/sheet.h"

#include "core/base/mapped.h"
#include "core/base/readable_numbers.h"
#include "core/base/unicode.h"

#include <algorithm>
#include <cmath>

namespace phaselab {
namespace {

/// The first two cells name the row, and each other one stands under them.
void addRow(Sheet& sheet, const Table& table, const std::vector<Table::Cell>& row) {
    std::vector<MathText> parts;
    for (std::size_t column = 0; column < row.size(); ++column) {
        if (row[column].empty())
            continue;
        const auto& [heading, holds] = table.columns[column];
        const MathText cell = joined(row[column], listSeparator());
        const bool isName = holds == Table::Column::Holds::Numbers && !heading.runs.empty() && heading.runs[0].italic;
        parts.push_back(holds == Table::Column::Holds::Words ? cell
                        : isName                             ? heading + words(" = ") + cell
                                                             : filledIn(message("%1: %2"), {heading, cell}));
    }
    const auto rest = parts.begin() + std::min<std::ptrdiff_t>(2, std::ssize(parts));
    sheet.lines.push_back({.words = joined(std::vector(parts.begin(), rest), toText(message("%1; %2", "", "")))});
    for (auto part = rest; part != parts.end(); ++part)
        sheet.lines.push_back({SheetLine::Role::Aside, *part});
}

} // namespace

void Table::addColumn(const Message& heading, Column::Holds holds) {
    columns.push_back({wordsOf(heading), holds});
}

void Table::dropEmptyColumns() {
    for (auto column = std::ssize(columns); column-- > 0;) {
        if (std::ranges::any_of(rows, [&](const std::vector<Cell>& row) { return !(row.begin() + column)->empty(); }))
            continue;
        columns.erase(columns.begin() + column);
        for (std::vector<Cell>& row : rows)
            row.erase(row.begin() + column);
    }
}

void Sheet::state(const Message& phrase, SheetLine::Tone tone) {
    const std::string text = capitalised(wordsOf(phrase).runs.front().text);
    lines.push_back({.words = words(text.ends_with('.') ? text : text + '.'), .tone = tone});
}

void Sheet::show(Table table) {
    table.dropEmptyColumns();
    if (!table.rows.empty())
        lines.push_back({.table = std::move(table)});
}

void Sheet::append(Sheet other) {
    std::ranges::move(other.lines, std::back_inserter(lines));
}

Sheet withoutTables(const Sheet& sheet) {
    Sheet plain;
    for (const SheetLine& line : sheet.lines) {
        if (!line.table)
            plain.lines.push_back(line);
        else
            for (const std::vector<Table::Cell>& row : line.table->rows)
                addRow(plain, *line.table, row);
    }
    return plain;
}

MathText wordsOf(const Message& phrase) {
    std::string text = toText(phrase);
    for (std::size_t at = 1; (at = text.find('-', at)) != std::string::npos; ++at)
        if (text[at - 1] == ' ' || text[at - 1] == '(')
            text.replace(at, 1, "−");
    return words(std::move(text));
}

MathText mathWithError(double value, double error) {
    const double unit = std::pow(10, std::floor(std::log10(error)) - 1);
    return error > 0 ? mathNumber(unit * std::round(value / unit) + 0.0, 12) + words(" ± ") + mathNumber(error, 2)
                     : mathNumber(value, 5);
}

MathText mathPoint(const std::vector<double>& point, int digits) {
    const MathText list =
        joined(mapped(point, [&](double value) { return mathNumber(value, digits); }), listSeparator());
    return point.size() == 1 ? list : words("(") + list + words(")");
}

} // namespace phaselab

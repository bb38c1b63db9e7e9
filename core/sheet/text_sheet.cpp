#include "core/sheet/text_sheet.h"

#include "core/base/mapped.h"
#include "core/base/unicode.h"

namespace phaselab {
namespace {

std::string typedText(MathText math) {
    for (MathText::Run& run : math.runs)
        if (run.level == MathText::Level::Superscript && !run.text.starts_with("∗"))
            run = {'^' + run.text};
    std::string text = readableText(math);
    for (const auto& [set, typed] : {std::pair<std::string_view, std::string_view>{"−", "-"}, {"×10^", "e"}})
        for (std::size_t at = 0; (at = text.find(set, at)) != std::string::npos;)
            text.replace(at, set.size(), typed);
    return text;
}

std::string aligned(const Table& table) {
    std::vector<std::vector<std::string>> rows{
        mapped(table.columns, [](const Table::Column& column) { return typedText(column.heading); })};
    for (const std::vector<Table::Cell>& row : table.rows)
        rows.push_back(mapped(row, [](const Table::Cell& cell) { return typedText(joined(cell, ", ")); }));
    std::vector<std::size_t> widths(table.columns.size());
    for (const std::vector<std::string>& row : rows)
        for (std::size_t column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], characterCount(row[column]));
    std::string text;
    for (const std::vector<std::string>& row : rows) {
        std::string line;
        for (std::size_t column = 0; column < row.size(); ++column)
            line += row[column] + std::string(widths[column] + 2 - characterCount(row[column]), ' ');
        text += line.substr(0, line.find_last_not_of(' ') + 1) + '\n';
    }
    return text;
}

} // namespace

std::string plainText(const Sheet& sheet) {
    std::string text;
    bool followsTable = false;
    for (const SheetLine& line : sheet.lines) {
        const bool standsApart = line.role == SheetLine::Role::Heading || line.table || followsTable;
        text += standsApart && !text.empty() ? "\n" : "";
        followsTable = line.table.has_value();
        if (line.table) {
            text += aligned(*line.table);
            continue;
        }
        text += line.formula ? "    " + plainOf(*line.formula) : typedText(line.words);
        text += line.status.runs.empty() ? "\n" : "    [" + typedText(line.status) + "]\n";
    }
    return text;
}

} // namespace phaselab

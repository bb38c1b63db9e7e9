#include "core/figure/data_table.h"

#include "core/base/mapped.h"
#include "core/base/message.h"
#include "core/base/number_text.h"

#include <map>

namespace phaselab {
namespace {

std::string textCell(std::string_view text) {
    // A spreadsheet would take these for the start of a formula.
    std::string cell = trimmed(text).find_first_of("=+-@") == 0 ? "'" : "";
    for (const char character : text)
        cell += character == '"' ? "\"\"" : std::string(1, character);
    return cell.find_first_of("\",;\n\r\t") == std::string::npos ? cell : '"' + cell + '"';
}

} // namespace

void DataTable::add(const std::string& name, const Columns& columns, const std::vector<State>& rows) {
    std::vector<std::size_t> places;
    for (const std::string& column : columns) {
        places.push_back(static_cast<std::size_t>(std::ranges::find(columns_, column) - columns_.begin()));
        if (places.back() == columns_.size())
            columns_.push_back(column);
    }
    bool continues = false;
    for (const State& row : rows) {
        const bool finite = std::ranges::all_of(row, [](double value) { return std::isfinite(value); });
        if (finite && !continues)
            parts_.push_back({prefix + name, places});
        if (finite)
            parts_.back().rows.push_back(row);
        continues = finite;
    }
}

void DataTable::add(const std::string& name, const Columns& columns, const Path& path) {
    add(name, columns, mapped(path, [](Point point) { return State{point.x, point.y}; }));
}

std::string DataTable::csv(DecimalMark mark) const {
    const bool comma = mark == DecimalMark::Comma;
    const std::string separator = comma ? ";" : ",";
    std::vector<std::string> header{"curve", "part"};
    for (const std::string& column : columns_)
        header.push_back(textCell(column == "curve" || column == "part" ? column + " value" : column));
    std::string text = (comma ? "\uFEFF" : "") + joined(header, separator) + '\n';
    std::map<std::string, std::size_t> partsSoFar;
    for (const auto& [name, places, rows] : parts_) {
        std::vector<std::string> cells(header.size());
        cells[0] = textCell(name);
        cells[1] = std::to_string(++partsSoFar[name]);
        for (const State& row : rows) {
            for (std::size_t k = 0; k < row.size(); ++k) {
                std::string& cell = cells[2 + places[k]] = exactText(row[k]);
                std::ranges::replace(cell, '.', comma ? ',' : '.');
            }
            text += joined(cells, separator) + '\n';
        }
    }
    return text;
}

} // namespace phaselab

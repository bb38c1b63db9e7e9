#include "core/study/starts_table.h"

#include "core/base/names.h"
#include "core/base/number_text.h"

namespace phaselab {
namespace {

struct Cell {
    std::string_view text;
    Span span;
};

std::vector<Cell> cellsOf(std::string_view text, Span line, char separator) {
    std::vector<Cell> cells;
    bool quoted = false;
    std::size_t begin = line.begin;
    for (std::size_t at = line.begin; at <= line.end; ++at) {
        if (at < line.end && (quoted || text[at] != separator)) {
            quoted = quoted != (text[at] == '"');
            continue;
        }
        std::string_view cell = trimmed(text.substr(begin, at - begin));
        if (cell.size() >= 2 && cell.starts_with('"') && cell.ends_with('"'))
            cell = trimmed(cell.substr(1, cell.size() - 2));
        cells.push_back({cell, {begin, at}});
        begin = at + 1;
    }
    return cells;
}

struct Header {
    char separator = ',';
    std::size_t width = 0;
    std::vector<std::size_t> columns; ///< Of each variable.
};

std::optional<Header> headerIn(std::string_view text, Span line, const Model& model) {
    // The semicolon goes first, so that a single column may hold decimal commas.
    for (const char separator : {';', '\t', ','}) {
        const std::vector<Cell> cells = cellsOf(text, line, separator);
        std::map<std::size_t, std::size_t> columnOf;
        for (std::size_t column = 0; column < cells.size(); ++column)
            if (const auto variable = model.variableIndex(nameKey(cells[column].text)))
                if (!columnOf.emplace(*variable, column).second)
                    refuseAt(cells[column].span, message("“%1” has two columns", cells[column].text));
        if (columnOf.size() < model.dimension())
            continue;
        Header header{separator, cells.size()};
        for (const auto& [variable, column] : columnOf)
            header.columns.push_back(column);
        return header;
    }
    return std::nullopt;
}

State stateIn(const std::vector<Cell>& cells, const Header& header, const Model& model) {
    for (std::size_t column = header.width; column < cells.size(); ++column)
        if (!cells[column].text.empty())
            refuseAt(cells[column].span, message("this row has more cells than the header; with decimal commas, "
                                                 "separate the cells by semicolons"));
    State state;
    for (const std::size_t column : header.columns) {
        const Cell& cell = cells[std::min(column, cells.size() - 1)];
        const auto value = parseNumber(cell.text);
        if (column >= cells.size() || cell.text.empty())
            refuseAt(cell.span, message("this row has no value for %1", model.variables[state.size()].name));
        if (!value)
            refuseAt(cell.span, message("“%1” is not a number", cell.text));
        state.push_back(*value);
    }
    return state;
}

} // namespace

Expected<std::vector<State>> readStartsTable(std::string_view text, const Model& model) {
    return catchRefusal(text, [&] {
        std::optional<Header> header;
        std::vector<State> states;
        for (Span line; line.begin < text.size(); line.begin = line.end + 1) {
            line.end = std::min(text.find('\n', line.begin), text.size());
            if (!header) {
                header = headerIn(text, line, model);
                continue;
            }
            const std::vector<Cell> cells = cellsOf(text, line, header->separator);
            if (!cells.front().text.starts_with('#') &&
                !std::ranges::all_of(cells, &std::string_view::empty, &Cell::text))
                states.push_back(stateIn(cells, *header, model));
        }
        std::vector<std::string> names(model.dimension());
        std::ranges::transform(model.variables, names.begin(), &Variable::name);
        if (!header)
            refuseAt({}, message("no line names all the variables; the header should read %1", joined(names, ",")));
        if (states.empty())
            refuse(message("the table has a header but no start"));
        return states;
    });
}

} // namespace phaselab

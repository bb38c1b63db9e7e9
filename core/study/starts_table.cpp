#include "core/study/starts_table.h"

#include "core/base/names.h"
#include "core/base/two_way_numbers.h"
#include "core/base/unicode.h"
#include "core/model/unknown_names.h"
#include "core/study/data/table_cells.h"

namespace phaselab {
namespace {

struct Column {
    std::size_t position = 0;
    std::string name;
};

struct Header {
    char separator = ',';
    std::size_t width = 0;
    std::vector<Column> columns; ///< Of each variable, then of the parameters.
    std::vector<std::string> parameters;
    std::vector<TableCell> unused;
};

/// Also by x(0), or by a name that differs only in case from that of one variable.
std::optional<std::size_t> variableHeaded(std::string_view heading, const Model& model) {
    const std::string key = nameKey(heading.substr(0, heading.size() - (heading.ends_with("(0)") ? 3 : 0)));
    if (const auto exact = model.variableIndex(key))
        return exact;
    const auto isAlike = [lower = asciiLowerCase(key)](const Variable& one) {
        return one.key.size() == lower.size() && asciiLowerCase(one.key) == lower;
    };
    if (model.scope.knows(key) || std::ranges::count_if(model.variables, isAlike) != 1)
        return std::nullopt;
    return std::ranges::find_if(model.variables, isAlike) - model.variables.begin();
}

/// Gives each parameter its column. Another heading is refused if it is nearly a parameter's name.
void sortOtherColumns(Header& header, const std::vector<TableCell>& cells, const Model& model) {
    for (std::size_t column = 0; column < cells.size(); ++column) {
        const auto& [heading, span] = cells[column];
        if (heading.empty() || variableHeaded(heading, model))
            continue;
        const std::string key = nameKey(heading);
        if (std::ranges::count(header.parameters, key) > 0)
            refuseAt(span, message("“%1” has two columns", heading));
        if (const Parameter* parameter = model.findParameter(key)) {
            header.parameters.push_back(key);
            header.columns.push_back({column, parameter->name});
            continue;
        }
        const auto meant =
            std::ranges::find_if(model.parameters, [&](const Parameter& one) { return isSlipFor(key, one.key); });
        if (meant != model.parameters.end() && !model.scope.knows(key))
            refuseAt(span, message("unknown name “%1”: did you mean %2?", heading, meant->name));
        header.unused.push_back(cells[column]);
    }
}

std::optional<Header> headerIn(std::string_view text, Span line, const Model& model) {
    // The semicolon goes first, so that a single column may hold decimal commas.
    for (const char separator : {';', '\t', ',', ' '}) {
        const std::vector<TableCell> cells = cellsOf(text, line, separator);
        const auto isName = [&](const TableCell& cell) {
            return variableHeaded(cell.text, model) || model.findParameter(nameKey(cell.text)) != nullptr;
        };
        // Among blanks only names count, or a title that mentions the variables would pass.
        if (cells.size() < model.dimension() || (separator == ' ' && !std::ranges::all_of(cells, isName)))
            continue;
        std::map<std::size_t, std::size_t> columnOf;
        for (std::size_t column = 0; column < cells.size(); ++column)
            if (const auto variable = variableHeaded(cells[column].text, model))
                if (!columnOf.emplace(*variable, column).second)
                    refuseAt(cells[column].span, message("“%1” has two columns", cells[column].text));
        if (columnOf.size() < model.dimension())
            continue;
        Header header{separator, cells.size()};
        for (const auto& [variable, column] : columnOf)
            header.columns.push_back({column, model.variables[variable].name});
        sortOtherColumns(header, cells, model);
        return header;
    }
    return std::nullopt;
}

/// The variables, then the parameters.
State numbersIn(const std::vector<TableCell>& cells, const Header& header, NumberReader& numberIn) {
    for (std::size_t column = header.width; column < cells.size(); ++column)
        if (!cells[column].text.empty())
            refuseAt(cells[column].span, message("this row has more cells than the header; with decimal commas, "
                                                 "separate the cells by semicolons"));
    State numbers;
    numbers.reserve(header.columns.size());
    for (const auto& [column, name] : header.columns) {
        const TableCell& cell = cells[std::min(column, cells.size() - 1)];
        if (column >= cells.size() || cell.text.empty())
            refuseAt(cell.span, message("this row has no value for %1", name));
        // The rest of 10,000 can land in a spare column.
        if (header.separator == ',' && column + 1 < cells.size() && cells[column + 1].text.starts_with('0') &&
            mayPartThousands(cell.text, cells[column + 1].text))
            refuseAt(cell.span, message("a number has no separators of thousands: write %1",
                                        std::string(cell.text).append(cells[column + 1].text)));
        numbers.push_back(numberIn(cell));
    }
    return numbers;
}

} // namespace

Expected<TabledStarts> readStartsTable(std::string_view text, const Model& model) {
    return catchRefusal(text, [&] {
        std::optional<Header> header;
        TabledStarts table;
        NumberReader numbers;
        for (Span line; line.begin < text.size(); line.begin = line.end + 1) {
            line.end = std::min(text.find('\n', line.begin), text.size());
            if (!header) {
                header = headerIn(text, line, model);
                // Spreadsheets part cells by semicolons where the comma is the decimal mark.
                numbers.commaIsDecimal = header && header->separator == ';' && header->width > 1;
                continue;
            }
            const std::vector<TableCell> cells = cellsOf(text, line, header->separator);
            if (isSkipped(cells))
                continue;
            State& row = table.states.emplace_back(numbersIn(cells, *header, numbers));
            if (!header->parameters.empty())
                table.values.emplace_back(row.end() - std::ssize(header->parameters), row.end());
            row.resize(model.dimension());
        }
        const std::vector<std::string> names = mapped(model.variables, &Variable::name);
        if (!header)
            refuseAt({}, message("no line names all the variables; the header should read %1", joined(names, ",")));
        if (table.states.empty())
            refuse(message("the table has a header but no start"));
        numbers.refuseDoubtfulComma();
        table.parameters = header->parameters;
        for (const auto& [heading, span] : header->unused)
            table.warnings.push_back({message("the column “%1” is not used: it is no variable or parameter", heading),
                                      span, placeOf(text, span.begin)});
        return table;
    });
}

} // namespace phaselab

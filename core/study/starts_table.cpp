#include "core/study/starts_table.h"

#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/base/unicode.h"

namespace phaselab {
namespace {

struct Cell {
    std::string_view text;
    Span span;
};

std::vector<Cell> cellsOf(std::string_view text, Span line, char separator) {
    std::vector<Cell> cells;
    cells.reserve(8);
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
        if (separator != ' ' || !cell.empty() || (cells.empty() && at == line.end))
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

/// A spreadsheet's #DIV/0! or #N/A is a missing number, not a comment.
bool isSkipped(const std::vector<Cell>& cells) {
    const std::string_view first = cells.front().text;
    const bool isError = first.ends_with('!') || first.ends_with('?') || first.starts_with("#N/") ||
                         (first.size() > 2 && first.find_first_not_of('#') == std::string_view::npos);
    return (first.starts_with('#') && (!isError || first.starts_with("# "))) || first.starts_with("```") ||
           std::ranges::all_of(cells, &std::string_view::empty, &Cell::text);
}

/// Reads numbers, and keeps to one decimal mark, since 1,000 beside 2.5 is a thousand.
class NumberReader {
public:
    double operator()(const Cell& cell) {
        std::string text(cell.text);
        for (const std::string_view thousands : {"\u00A0", "\u202F"})
            for (std::size_t at = 0; (at = text.find(thousands, at)) != std::string::npos;)
                text.erase(at, thousands.size());
        const auto value = parseNumber(text);
        if (!value)
            refuseAt(cell.span, message("“%1” is not a number", cell.text));
        if (const std::size_t mark = text.find_first_of(".,");
            mark != std::string::npos && std::exchange(mark_, text[mark]).value_or(text[mark]) != text[mark])
            refuseAt(cell.span,
                     message("the table has both points and commas in its numbers, so “%1” reads two ways", cell.text));
        return *value;
    }

private:
    std::optional<char> mark_;
};

std::optional<Header> headerIn(std::string_view text, Span line, const Model& model) {
    // The semicolon goes first, so that a single column may hold decimal commas.
    for (const char separator : {';', '\t', ',', ' '}) {
        const std::vector<Cell> cells = cellsOf(text, line, separator);
        // Among blanks only names count, or a title that mentions the variables would pass.
        if (cells.size() < model.dimension() || (separator == ' ' && cells.size() > model.dimension()))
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
            header.columns.push_back(column);
        return header;
    }
    return std::nullopt;
}

State stateIn(const std::vector<Cell>& cells, const Header& header, const Model& model, NumberReader& numberIn) {
    for (std::size_t column = header.width; column < cells.size(); ++column)
        if (!cells[column].text.empty())
            refuseAt(cells[column].span, message("this row has more cells than the header; with decimal commas, "
                                                 "separate the cells by semicolons"));
    State state;
    state.reserve(header.columns.size());
    for (const std::size_t column : header.columns) {
        const Cell& cell = cells[std::min(column, cells.size() - 1)];
        if (column >= cells.size() || cell.text.empty())
            refuseAt(cell.span, message("this row has no value for %1", model.variables[state.size()].name));
        state.push_back(numberIn(cell));
    }
    return state;
}

} // namespace

Expected<std::vector<State>> readStartsTable(std::string_view text, const Model& model) {
    return catchRefusal(text, [&] {
        std::optional<Header> header;
        std::vector<State> states;
        NumberReader numbers;
        for (Span line; line.begin < text.size(); line.begin = line.end + 1) {
            line.end = std::min(text.find('\n', line.begin), text.size());
            if (!header) {
                header = headerIn(text, line, model);
                continue;
            }
            const std::vector<Cell> cells = cellsOf(text, line, header->separator);
            if (!isSkipped(cells))
                states.push_back(stateIn(cells, *header, model, numbers));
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

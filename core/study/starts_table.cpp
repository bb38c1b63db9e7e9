#include "core/study/starts_table.h"

#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/base/two_way_numbers.h"
#include "core/base/unicode.h"
#include "core/model/unknown_names.h"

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

struct Column {
    std::size_t position = 0;
    std::string name;
};

struct Header {
    char separator = ',';
    std::size_t width = 0;
    std::vector<Column> columns; ///< Of each variable, then of the parameters.
    std::vector<std::string> parameters;
    std::vector<Cell> unused;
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
        const std::size_t mark = text.find_first_of(".,");
        if (mark == std::string::npos)
            return *value;
        if (std::exchange(mark_, text[mark]).value_or(text[mark]) != text[mark])
            refuseAt(cell.span,
                     message("the table has both points and commas in its numbers, so “%1” reads two ways", cell.text));
        if (text[mark] == ',' && !commaIsDecimal)
            noteComma(cell);
        return *value;
    }

    /// At the table's end, when all that could settle what its commas mean has been seen.
    void refuseDoubtfulComma() const {
        if (!doubtful_ || commaIsDecimal)
            return;
        std::string decimal(doubtful_->text);
        std::string whole = decimal;
        std::ranges::replace(decimal, ',', '.');
        std::erase(whole, ',');
        refuseAt(doubtful_->span, message("“%1” reads two ways: write %2 or %3", doubtful_->text, whole, decimal));
    }

    bool commaIsDecimal = false;

private:
    void noteComma(const Cell& cell) {
        const std::size_t comma = cell.text.find(',');
        const std::size_t first = cell.text.find_first_of("0123456789,");
        commaIsDecimal = !mayPartThousands(cell.text.substr(first, comma - first), cell.text.substr(comma + 1));
        doubtful_ = doubtful_.value_or(cell);
    }

    std::optional<char> mark_;
    std::optional<Cell> doubtful_;
};

/// Gives each parameter its column. Another heading is refused if it is nearly a parameter's name.
void sortOtherColumns(Header& header, const std::vector<Cell>& cells, const Model& model) {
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
        const std::vector<Cell> cells = cellsOf(text, line, separator);
        const auto isName = [&](const Cell& cell) {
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
State numbersIn(const std::vector<Cell>& cells, const Header& header, NumberReader& numberIn) {
    for (std::size_t column = header.width; column < cells.size(); ++column)
        if (!cells[column].text.empty())
            refuseAt(cells[column].span, message("this row has more cells than the header; with decimal commas, "
                                                 "separate the cells by semicolons"));
    State numbers;
    numbers.reserve(header.columns.size());
    for (const auto& [column, name] : header.columns) {
        const Cell& cell = cells[std::min(column, cells.size() - 1)];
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
            const std::vector<Cell> cells = cellsOf(text, line, header->separator);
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

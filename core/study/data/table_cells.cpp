#include "core/study/data/table_cells.h"

#include "core/base/number_text.h"
#include "core/base/two_way_numbers.h"
#include "core/base/unicode.h"

#include <algorithm>
#include <regex>
#include <utility>

namespace phaselab {

std::vector<TableCell> cellsOf(std::string_view text, Span line, char separator) {
    std::vector<TableCell> cells;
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

/// A spreadsheet's #DIV/0! or #N/A is a missing number, not a comment.
bool isSkipped(const std::vector<TableCell>& cells) {
    const std::string_view first = cells.front().text;
    const bool isError = first.ends_with('!') || first.ends_with('?') || first.starts_with("#N/") ||
                         (first.size() > 2 && first.find_first_not_of('#') == std::string_view::npos);
    return (first.starts_with('#') && (!isError || first.starts_with("# "))) || first.starts_with("```") ||
           std::ranges::all_of(cells, &std::string_view::empty, &TableCell::text);
}

std::optional<double> numberInCell(std::string_view text) {
    std::string digits(text);
    for (const std::string_view blank : {"\u00A0", "\u202F", " "})
        for (std::size_t at = 1; (at = digits.find(blank, at)) != std::string::npos; ++at) {
            const std::size_t group =
                std::min(digits.find_first_not_of("0123456789", at + blank.size()), digits.size()) - at - blank.size();
            if (blank != " " || (isDigit(digits[at - 1]) && group == 3 && digits.find_first_of(".,") > at))
                digits.erase(at, blank.size());
        }
    return parseNumber(digits);
}

std::optional<double> groupedNumberIn(std::string_view text) {
    static const std::regex grouped(R"(-?[1-9]\d{0,2}(,\d{3}){1,6}(\.\d{1,20})?)");
    std::string digits(text);
    return digits.size() < 60 && digits.find(',') != std::string::npos && std::regex_match(digits, grouped) &&
                   std::erase(digits, ',') > 0
               ? parseNumber(digits)
               : std::nullopt;
}

double NumberReader::operator()(const TableCell& cell) {
    if (const auto grouped = commaPartsThousands ? groupedNumberIn(cell.text) : std::nullopt) {
        // A decimal comma beside it would read two ways.
        mark_ = '.';
        return *grouped;
    }
    const auto value = numberInCell(cell.text);
    if (!value)
        refuseAt(cell.span, message("“%1” is not a number", cell.text));
    const std::size_t place = cell.text.find_first_of(".,");
    if (place == std::string::npos)
        return *value;
    const char mark = cell.text[place];
    if (std::exchange(mark_, mark).value_or(mark) != mark)
        refuseAt(cell.span,
                 message("the table has both points and commas in its numbers, so “%1” reads two ways", cell.text));
    if (mark == ',' && !commaIsDecimal)
        noteComma(cell);
    return *value;
}

void NumberReader::refuseDoubtfulComma() const {
    if (!doubtful_ || commaIsDecimal)
        return;
    std::string decimal(doubtful_->text);
    std::string whole = decimal;
    std::ranges::replace(decimal, ',', '.');
    std::erase(whole, ',');
    refuseAt(doubtful_->span, message("“%1” reads two ways: write %2 or %3", doubtful_->text, whole, decimal));
}

void NumberReader::noteComma(const TableCell& cell) {
    const std::size_t comma = cell.text.find(',');
    const std::size_t first = cell.text.find_first_of("0123456789,");
    commaIsDecimal = !mayPartThousands(cell.text.substr(first, comma - first), cell.text.substr(comma + 1));
    doubtful_ = doubtful_.value_or(cell);
}

} // namespace phaselab

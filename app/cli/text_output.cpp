#include "app/cli/text_output.h"

#include "core/base/unicode.h"
#include "core/sheet/latex_sheet.h"

#include <ostream>

namespace phaselab {

void printTable(std::ostream& out, const std::vector<TextRow>& rows) {
    std::vector<std::size_t> widths;
    for (const TextRow& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], characterCount(row[column]));
    }
    for (const TextRow& row : rows) {
        std::string line;
        for (std::size_t column = 0; column < row.size(); ++column)
            line += row[column] + std::string(widths[column] + 2 - characterCount(row[column]), ' ');
        out << line.substr(0, line.find_last_not_of(' ') + 1) << '\n';
    }
}

void printSheet(std::ostream& out, const Sheet& sheet, bool latex) {
    out << (latex ? latexOf(sheet) : plainText(sheet));
}

} // namespace phaselab

#pragma once

#include "core/base/diagnostic.h"

// The cells of a table as spreadsheets save it, for tables of starts and of data.
namespace phaselab {

struct TableCell {
    std::string_view text;
    Span span;
};

/// Of one line, without their quotes. There is at least one.
std::vector<TableCell> cellsOf(std::string_view text, Span line, char separator);

/// Whether the row is empty, or a comment.
bool isSkipped(const std::vector<TableCell>& cells);

/// Blanks may part its thousands.
std::optional<double> numberInCell(std::string_view text);

/// As 1,131 or 3,929,214.5, if its commas can part thousands.
std::optional<double> groupedNumberIn(std::string_view text);

/// Reads numbers, and keeps to one decimal mark, since 1,000 beside 2.5 is a thousand. It throws a Refusal.
class NumberReader {
public:
    double operator()(const TableCell& cell);
    /// At the table's end, when all that could settle what its commas mean has been seen.
    void refuseDoubtfulComma() const;

    bool commaIsDecimal = false;
    bool commaPartsThousands = false;

private:
    void noteComma(const TableCell& cell);

    std::optional<char> mark_;
    std::optional<TableCell> doubtful_;
};

} // namespace phaselab

#pragma once

#include "core/base/notation.h"
#include "core/figure/math_text.h"

#include <optional>

namespace phaselab {

struct Table {
    struct Column {
        enum class Holds {
            Words,   ///< They speak for themselves.
            Values,  ///< Out of the table they need the heading before them.
            Numbers, ///< The same, and aligned on the right.
        };

        MathText heading;
        Holds holds = Holds::Words;

        bool operator==(const Column&) const = default;
    };
    /// A list, which print sets one item above the other if it is long.
    using Cell = std::vector<MathText>;

    std::vector<Column> columns;
    std::vector<std::vector<Cell>> rows;

    void addColumn(const Message& heading, Column::Holds holds = Column::Holds::Words);
    /// A column in which every cell is empty says nothing.
    void dropEmptyColumns();

    bool operator==(const Table&) const = default;
};

/// A line of a page of findings: words, a formula or a table, and what is true of it now.
struct SheetLine {
    enum class Role {
        Heading,
        Words,
        Aside,
        Formula,
        Equation, ///< A formula of a system, which print aligns on its sign with those beside it.
    };
    enum class Tone { Plain, Good, Bad };

    Role role = Role::Words;
    MathText words;
    std::optional<Term> formula;
    MathText status;
    Tone tone = Tone::Plain;
    std::optional<std::size_t> owner; ///< Which of the author's checks it belongs to.
    std::optional<Table> table;

    bool operator==(const SheetLine&) const = default;
};

/// The window typesets it, the report turns it into LaTeX, and the command line prints it.
struct Sheet {
    std::vector<SheetLine> lines;

    void heading(MathText words) { lines.push_back({SheetLine::Role::Heading, std::move(words)}); }
    void say(const Message& sentence, const std::vector<MathText>& arguments = {},
             SheetLine::Tone tone = SheetLine::Tone::Plain) {
        lines.push_back({.words = filledIn(sentence, arguments), .tone = tone});
    }
    /// A phrase with its values in it, given a capital and a full stop.
    void state(const Message& phrase, SheetLine::Tone tone = SheetLine::Tone::Plain);
    void aside(const Message& sentence, const std::vector<MathText>& arguments = {}) {
        lines.push_back({SheetLine::Role::Aside, filledIn(sentence, arguments)});
    }
    void show(Term formula, MathText status = {}, SheetLine::Tone tone = SheetLine::Tone::Plain) {
        lines.push_back({SheetLine::Role::Formula, {}, std::move(formula), std::move(status), tone});
    }
    void equate(Term left, Term right) {
        lines.push_back({SheetLine::Role::Equation, {}, relationOf(std::move(left), "=", std::move(right))});
    }
    /// A table without rows is left out.
    void show(Table table);
    void append(Sheet other);

    bool operator==(const Sheet&) const = default;
};

/// With a few lines for each row of each table, for a narrow panel.
Sheet withoutTables(const Sheet& sheet);

/// The message in this thread's language, with true minus signs.
MathText wordsOf(const Message& phrase);

/// "1.234 ± 0.056", to the second digit of the error.
MathText mathWithError(double value, double error);

/// "(1, 1.5)", or a bare number.
MathText mathPoint(const std::vector<double>& point, int digits = 5);

} // namespace phaselab

#pragma once

#include "core/base/notation.h"
#include "core/figure/math_text.h"

#include <optional>

namespace phaselab {

/// A line of a page of findings: words, a formula, or both, and what is true of it now.
struct SheetLine {
    enum class Role { Heading, Words, Aside, Formula };
    enum class Tone { Plain, Good, Bad };

    Role role = Role::Words;
    MathText words;
    std::optional<Term> formula;
    MathText status;
    Tone tone = Tone::Plain;
    std::optional<std::size_t> owner; ///< Which of the author's checks it belongs to.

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
    void aside(const Message& sentence, const std::vector<MathText>& arguments = {}) {
        lines.push_back({SheetLine::Role::Aside, filledIn(sentence, arguments)});
    }
    void show(Term formula, MathText status = {}, SheetLine::Tone tone = SheetLine::Tone::Plain) {
        lines.push_back({SheetLine::Role::Formula, {}, std::move(formula), std::move(status), tone});
    }
};

std::string plainText(const Sheet& sheet);

/// "(1, 1.5)", or a bare number.
MathText mathPoint(const std::vector<double>& point, int digits = 5);

} // namespace phaselab

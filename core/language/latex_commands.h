#pragma once

#include <string_view>

namespace phaselab {

/// What a LaTeX command means for the equations.
enum class CommandRole {
    Unknown,
    Ignored,             ///< It only sets spacing, size or font.
    IgnoredWithArgument, ///< So does its argument.
    Gap,                 ///< Wide enough to part two equations.
    NewLine,
    Font,  ///< Its argument counts.
    Brace, ///< So does that of \underbrace, but not its label.
    Text,  ///< Its argument may be prose.
    Fraction,
    Root,
    Dot,
    DoubleDot,
    Accent,
    Begin,
    End,
    OpenDisplay,
    CloseDisplay,
    Delimiter, ///< \left, \right and their like.
};

/// Of a command without its backslash.
CommandRole roleOf(std::string_view command);

/// What is typed in plain text for a command that is one sign or name, as "*" for "cdot". Empty for any other.
std::string_view plainSpellingOf(std::string_view command);

/// Whether a word in \text only joins two statements.
bool isConnective(std::string_view word);

} // namespace phaselab

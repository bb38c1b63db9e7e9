#pragma once

#include "core/base/diagnostic.h"

namespace phaselab::script {

enum class Tongue { Matlab, Python, R };

/// A token of a script.
struct Piece {
    enum class Kind { Name, Number, Text, Sign, LineEnd, End };

    Kind kind = Kind::End;
    std::string text;
    Span span;
    bool afterBlank = false;
    std::size_t column = 0;
};

/// Without comments, and without the ends of lines that go on. Any text has some.
std::vector<Piece> piecesOf(std::string_view text, Tongue tongue);

/// The words of the list stand between blanks.
bool isAmong(std::string_view list, std::string_view word);

} // namespace phaselab::script

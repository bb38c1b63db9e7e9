#pragma once

#include "core/language/latex_commands.h"
#include "core/language/lexer.h"

#include <span>

namespace phaselab {

/// A matrix or a list of cases, before LaTeX's commands are read.
struct LatexTable {
    using Cell = std::vector<Token>;

    std::string name; ///< An array between brackets counts as a pmatrix, and after a brace as cases.
    std::vector<std::vector<Cell>> rows;
    Span span;
    std::size_t end = 0; ///< The token after it.
};

/// The environment that opens at that token, unless it holds another.
std::optional<LatexTable> latexTableAt(std::span<const Token> tokens, std::size_t at);

/// Unknown for any token but a command.
CommandRole roleOf(const Token& token);

/// Whether it is the end of a line of the source, a comment, or a command that only sets spacing or size.
bool isLatexBlank(const Token& token);

/// Adds the tokens of `signs`, each with that span.
void appendSigns(std::vector<Token>& tokens, std::string_view signs, Span span);

} // namespace phaselab

#pragma once

#include "core/language/lexer.h"

#include <span>

// The steps before and after the reading of LaTeX's commands. Each throws a Refusal.
namespace phaselab {

/// With signs and names in place of the commands that stand for them, and dollars as the commands \( and \).
/// In the lines that are LaTeX, names are marked as perhaps run together.
std::vector<Token> withPlainSigns(std::vector<Token> tokens);

/// For each opening brace, where it closes. Braces that show in print become brackets, except round a system.
std::vector<std::size_t> matchBraces(std::vector<Token>& tokens);

/// Whether there is a + or − between terms, outside any bracket, and no equation.
bool isBareSum(std::span<const Token> tokens);

/// Without punctuation and equations' numbers, and with a gap only where it parts two statements, as a semicolon.
std::vector<Token> withoutLayout(std::vector<Token> tokens);

} // namespace phaselab

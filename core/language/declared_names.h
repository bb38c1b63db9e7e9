#pragma once

#include "core/language/lexer.h"

#include <functional>
#include <set>

namespace phaselab {

/// The keys of the names that a text defines. They are needed ahead of parsing, since lines come in any order.
struct DeclaredNames {
    std::set<std::string> functions;
    std::set<std::string> arguments;
    std::set<std::string> others;
    std::set<std::string> varying; ///< The variables, and what is defined from them.
    bool hasObjective = false;     ///< It makes functions of integral and final.

    [[nodiscard]] bool isFunction(const std::string& key) const;
};

DeclaredNames declaredNames(const std::vector<Token>& tokens);

std::set<std::string> varyingNames(const std::vector<Token>& tokens);

/// Tells whether a key is that of a name.
using IsKnown = std::function<bool(const std::string&)>;

/// Up to two ways to spell the word as several known names, with cuts only in its first `looseBytes`.
std::vector<std::vector<std::string>> waysToSplit(const std::string& word, std::size_t looseBytes,
                                                  const IsKnown& isKnown);

/// With r and x in place of LaTeX's rx. Refuses a word that splits in two ways.
std::vector<Token> withNamesApart(std::vector<Token> tokens, const DeclaredNames& declared);

} // namespace phaselab

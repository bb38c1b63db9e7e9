#pragma once

#include "core/exchange/scripts/pieces.h"

namespace phaselab::script {

/// An expression or a statement, in the same form for every language.
struct Phrase {
    enum class Kind {
        Nothing,
        Number,
        Text,
        Name,
        /// Of one or two parts. The signs * / ^ act on elements; @ is the product of matrices, and MATLAB's own / and ^
        /// are m/ and m^.
        Operation,
        Call,          ///< The callee, then the arguments. In MATLAB it may be an index.
        Index,         ///< In square brackets, or MATLAB's braces. The text is [[ where it picks one item.
        Field,         ///< The text, of the part.
        Keyword,       ///< An argument or an item under the name in the text, which is * or ** for one that is spread.
        Slice,         ///< From, to and by, any of which may be Nothing.
        List,          ///< The text is { for a dictionary or cells.
        Rows,          ///< MATLAB's brackets, of a List for each row.
        Comprehension, ///< The item, the target and what it runs over.
        Function,      ///< A List of parameters, the body, and a List of MATLAB's results. A lambda's text is @.
        Class,
        Block,
        Assign, ///< The text is <<- where it goes to an outer scope.
        If,
        For,
        While,
        Leave, ///< The text is return, break, continue or raise.
        Global,
        Unread, ///< The parts are the names that it may set.
    };

    Kind kind = Kind::Nothing;
    std::string text;
    Span span;
    std::vector<Phrase> parts;
};

/// A Block. What cannot be parsed is Unread, so that only a script past the limits is refused.
Phrase phrasesOf(std::string_view text, Tongue tongue);

} // namespace phaselab::script

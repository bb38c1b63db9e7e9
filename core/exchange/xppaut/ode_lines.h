#pragma once

#include "core/base/diagnostic.h"

namespace phaselab {

/// A line of an .ode file, with those that continue it.
struct OdeLine {
    enum class Kind {
        Comment,
        Options,
        Command,  ///< `head` is its word, in lower case.
        Equation, ///< `head` is the variable.
        Quantity,
        Bracketed, ///< A function, a start or a map: `head` has the brackets.
        Other,
    };

    std::string text;
    Span span;
    bool isFromArray = false;
    Kind kind = Kind::Other;
    std::string head;
    std::string rest;
};

/// Where XPPAUT gives a surprising number without a word. A line gets each kind of warning once.
class OdeWarnings {
public:
    void add(Span span, Message cause);

    std::vector<Diagnostic> all;
};

/// The lines up to `done`, sorted by kind.
std::vector<OdeLine> odeLines(std::string_view text, OdeWarnings& warnings);

/// With arrays and blocks written out.
std::vector<OdeLine> expandedLines(const std::vector<OdeLine>& lines, OdeWarnings& warnings);

/// Refuses tables, native code and all else that the language has no words for.
void refuseWhatIsNoOde(const std::vector<OdeLine>& lines);

/// The number that a text begins with, as C's atof reads it, and whether more follows.
struct LeadingNumber {
    double value = 0;
    bool isWhole = false;
};
LeadingNumber leadingNumber(std::string_view text);

constexpr bool isOdeNameCharacter(char character) {
    return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z') ||
           (character >= '0' && character <= '9') || character == '_' || character == '.';
}

} // namespace phaselab

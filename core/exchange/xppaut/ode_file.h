#pragma once

#include "core/exchange/xppaut/ode_lines.h"

#include <map>

namespace phaselab {

/// What an .ode file declares, with its formulas still as text. Names are in lower case, spellings as written.
struct OdeFile {
    struct Item {
        std::string spelling;
        std::string value;
    };
    struct Statement {
        enum class Kind { Comment, Parameters, Numbers, Equation, Quantity, Derived, Function, Output, Event, Noise };

        Kind kind = Kind::Comment;
        Span span;
        std::string spelling;    ///< Or an event's sign.
        std::string formula;     ///< Or a comment's words, or an event's condition.
        std::vector<Item> items; ///< Values, arguments or assignments.
    };
    struct Initial {
        std::string value;
        Span span;
        bool isFormula = false;
    };
    struct Option {
        std::string value;
        Span span;
    };
    struct Set {
        std::string name;
        std::vector<Item> items;
    };

    std::vector<Statement> statements;
    std::map<std::string, Initial> initials;
    std::map<std::string, Option> options; ///< Under their shortest names.
    std::vector<Set> sets;
    std::map<std::string, Option> pasts; ///< What follows x(0)=, which is the history if there are delays.
    bool hasDelays = false;
    bool hasNoise = false;
    bool hasSteps = false; ///< Some equation is written x(t+1)=.

    [[nodiscard]] std::optional<double> number(const std::string& option) const;
    [[nodiscard]] std::string word(const std::string& option) const;
};

/// Throws a Refusal.
OdeFile parseOde(std::string_view text, OdeWarnings& warnings);

} // namespace phaselab

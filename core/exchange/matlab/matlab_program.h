#pragma once

#include "core/exchange/matlab/matlab_script.h"

#include <deque>
#include <map>
#include <set>

// A MATLAB file sorted into its script and its functions, each with what it assigns.
namespace phaselab::matlab {

struct Assignment {
    enum class Kind {
        Plain,
        Conditional, ///< In a loop or a branch, or after a return.
        Unread,      ///< Such as x(i) = … or [a, b] = …
    };

    std::string name;      ///< With its fields, as in p.beta.
    std::size_t index = 0; ///< From 1, if it sets one element.
    Tokens value;          ///< If it is unread, the whole statement.
    std::size_t position = 0;
    Kind kind = Kind::Plain;
};

/// The script, or a function.
struct Body {
    std::string name;
    std::vector<Tokens> parameters;
    std::string result;
    Span header;
    std::map<std::string, std::vector<Assignment>> assignments; ///< In order, by the name without its fields.
};

struct SolverCall {
    const Body* body = nullptr;
    std::size_t position = 0;
    std::vector<Tokens> arguments;
};

class Program {
public:
    explicit Program(std::string_view text);
    Program(const Program&) = delete;
    Program& operator=(const Program&) = delete;

    [[nodiscard]] const Body* function(const std::string& name) const;

    std::deque<Body> bodies{1};       ///< The script comes first.
    std::optional<SolverCall> solver; ///< The first call of ode45 or its kin.
    std::set<std::string> globals;
    std::set<std::string> keys; ///< Of all names in the file.

private:
    void read(Tokens statement, std::size_t position);
    void openFunction(Tokens header);
    void readAssignment(Tokens statement, std::size_t position);
    void noteUnread(Tokens names, Tokens statement, std::size_t position);

    struct OpenBody {
        Body* body = nullptr;
        std::size_t blocks = 0;
        bool mayHaveReturned = false;
    };

    std::vector<std::vector<Token>> statements_;
    std::vector<OpenBody> open_;
};

/// p for p.beta.
std::string withoutFields(const std::string& name);

} // namespace phaselab::matlab

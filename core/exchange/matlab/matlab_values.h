#pragma once

#include "core/exchange/matlab/matlab_program.h"

#include <limits>

// What a name of a MATLAB file stands for at a given statement. Nothing is computed: a value stays a formula.
namespace phaselab::matlab {

struct Workspace;

/// Just before a statement, in one call of a function.
struct Moment {
    Workspace* workspace = nullptr;
    std::size_t position = std::numeric_limits<std::size_t>::max();
};

struct Expression {
    Tokens tokens;
    Moment moment;
};

/// One number. Without a formula it is the time, a variable or 0.
struct Scalar {
    std::optional<Expression> formula;
    std::string wantedName; ///< Without one, the formula is written out wherever it is used.
    bool isElement = false; ///< Its name is made from a vector's.
    std::string text;       ///< What stands for it in the model, once that is settled.
    Span lastUse;           ///< Of an element of the state.
};

struct Value {
    enum class Kind {
        Vector,
        State,  ///< Its elements are the variables, but for those that have been set.
        Times,  ///< Only the ends of a:b or linspace(a, b) are known.
        Handle, ///< Of a function.
    };

    Kind kind = Kind::Vector;
    std::vector<Scalar*> elements;
    Expression handle;
};

/// An argument is looked into only when it is needed.
struct Argument {
    Expression given;
    std::optional<Value> value;
};

/// The names of the script, or of one call of a function.
struct Workspace {
    const Body* body = nullptr; ///< Null for an anonymous function.
    std::optional<Moment> outer;
    std::map<std::string, Argument> arguments;
    std::map<const Assignment*, Value> known;
};

/// Follows assignments in their order, and binds arguments by their position. Throws a Refusal at what it cannot
/// follow.
class Values {
public:
    explicit Values(const Program& program);

    /// That of the solver's call, or else the script's end.
    [[nodiscard]] Moment caller() const { return caller_; }
    /// New scalars get the name, with their index if there are several.
    Value of(const Expression& expression, const std::string& name = {});
    /// Nothing if the name is not set.
    std::optional<Value> named(const Token& name, Moment moment);
    /// Of name(…), which is an element or a call. Nothing if the file does not define the name.
    std::optional<Value> applied(const Expression& expression);
    Value call(const Expression& handle, std::vector<Argument> arguments);
    Value call(const Body& function, std::vector<Argument> arguments);
    /// Refuses a value that is not one number.
    Scalar& scalar(const Value& value, Tokens written);

    Scalar time{.text = "t"};
    std::map<std::size_t, Scalar> variables; ///< By their index, from 1.
    std::string stateName;                   ///< As the last function to be handed the state calls it.
    Tokens wholeState;                       ///< Where the state was taken for one number, if it was.

    /// Counts work and depth while it lives, so that no file can use up the time or the stack.
    class Step {
    public:
        Step(Values& values, Span where, std::size_t work = 1);
        ~Step() { --values_.depth_; }
        Step(const Step&) = delete;
        Step& operator=(const Step&) = delete;

    private:
        Values& values_;
    };

private:
    Value single(const Expression& expression, const std::string& name, bool isElement = false);
    Value listed(const Expression& expression, const std::string& name);
    std::optional<Value> filled(const Expression& expression);
    std::optional<Value> times(const Expression& expression);
    std::optional<Value> beforeAssignments(const Token& name, Moment moment);
    Value fieldOf(const Expression& structure, const Token& name, std::size_t structureBytes);
    const Value& assigned(const Assignment& assignment, Workspace& workspace);
    Scalar& elementOf(const Value& value, std::size_t index, Tokens written);
    Workspace& bind(Workspace workspace, const std::vector<Tokens>& parameters, std::vector<Argument> arguments);
    void nameVariables(Workspace& workspace);

    const Program& program_;
    std::deque<Workspace> workspaces_;
    std::deque<Scalar> scalars_;
    Scalar zero_{.text = "0"};
    Moment caller_;
    std::size_t depth_ = 0;
    std::size_t work_ = 0;
};

[[noreturn]] void refuseUnread(Tokens tokens);

} // namespace phaselab::matlab

#pragma once

#include "core/base/diagnostic.h"
#include "core/expr/operations.h"
#include "core/language/method.h"

/// What a model's text says, before any name is looked up.
namespace phaselab::syntax {

struct Name {
    std::string spelling;
    std::string key;
    Span span;
};

/// What stands against a name. Whether it makes a product depends on what the name turns out to be.
enum class Followed {
    ByNothing,
    ByTime,        ///< S(t)
    ByShiftedTime, ///< S(t - 1)
    ByZero,        ///< S(0)
    ByBracket,     ///< S(1 - S)
};

/// What a name that nothing defines may well be, and then must not be given a slider unasked.
enum class Resembles {
    Number,
    Function,    ///< h(y)
    Exponential, ///< e^x
    Labelled,    ///< σ^L
};

struct Reference {
    Name name;
    Followed followed = Followed::ByNothing;
    std::size_t order = 0; ///< How many primes were written. The name is then that of the derivative's variable.
    Resembles resembles = Resembles::Number;
};

struct Call {
    Name name;
    std::size_t argumentCount = 0;
};

/// In postfix order, so that a long expression is walked without recursion.
struct Expression {
    std::vector<std::variant<Rational, Reference, Call, Op>> terms;
    Span span;
};

struct Bounds {
    Expression low;
    Expression high;
};

struct Assignment {
    Name name;
    Expression value;
};

/// A parameter, a named quantity, or with arguments a function.
struct Definition {
    Name name;
    std::vector<Name> arguments;
    Expression value;
    std::optional<Bounds> slider;
};

struct RangeStatement {
    Name name;
    Bounds bounds;
};

struct StartStatement {
    std::vector<Assignment> values;
    std::vector<Span> spans; ///< Of the statements that give it.
};

/// It becomes true when `greater` passes `lesser`.
struct Condition {
    Expression greater;
    Expression lesser;
    bool strict = false;
    bool reversed = false; ///< It was written with the lesser side first.
};

struct EventStatement {
    std::optional<Condition> condition; ///< Without one, the start.
    std::vector<Assignment> jumps;
    bool stops = false;
    std::optional<Expression> period; ///< Of a pulse, whose condition is written from it.
    std::optional<Expression> phase;
};

/// S + I -> 2 I: beta S I. A name stands in a side as often as it is counted there.
struct TransitionStatement {
    std::vector<Name> from;
    std::vector<Name> to;
    Expression rate;
};

struct ControlStatement {
    Name name;
    std::optional<Bounds> bounds;
};

struct ObjectiveStatement {
    Expression value;
    bool maximises = false;
};

struct MethodStatement {
    Method method = Method::Auto;
    std::optional<Expression> step;
};

struct Text {
    std::string title;
    std::vector<Assignment> equations; ///< Those that the transitions give are among them.
    std::vector<TransitionStatement> transitions;
    std::vector<Definition> definitions;
    std::vector<RangeStatement> ranges;
    std::vector<StartStatement> starts;
    std::vector<EventStatement> events;
    std::vector<Name> outputs;
    std::optional<Expression> firstTime;
    std::optional<Expression> lastTime;
    std::optional<MethodStatement> method;
    std::optional<Expression> period;
    bool hasDelays = false;
    std::vector<Assignment> histories;
    std::vector<Assignment> orders; ///< Of the fractional equations, under their variables' names.
    std::vector<Name> noises;
    std::optional<Expression> seed;
    std::vector<ControlStatement> controls; ///< Each is among the definitions too.
    std::optional<ObjectiveStatement> objective;
    std::optional<Span> jumps;            ///< Where it says that the transitions happen one by one.
    std::optional<std::string> stepIndex; ///< Of an iterated map, whose equations give the next values.
};

} // namespace phaselab::syntax

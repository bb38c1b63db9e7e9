#pragma once

#include "core/exchange/scripts/values.h"

namespace phaselab::script {

struct Workspace {
    Workspace* outer = nullptr;
    std::map<std::string_view, Value> names;
    std::map<std::string_view, Workspace*> shared; ///< Names that are set in another.
    const Phrase* function = nullptr;
};

/// Goes through a script with formulas in place of its numbers. It runs nothing: what it cannot follow becomes an
/// unknown value, which matters only if the solver's call needs it.
class Walker {
public:
    /// Is asked first about each call of a library's function.
    using OnCall = std::function<void(std::string_view name, const Arguments&, Span)>;

    Walker(std::string_view text, Tongue tongue, OnCall onCall);

    void walk();
    Value called(const Value& callee, const Arguments& arguments);
    /// Forgets the loops and the conditions that led here.
    void leaveContext() { call_ = {}; }
    /// As the script sees it now. Nothing if it is not set.
    Value lookUp(std::string_view name);
    /// Those of the script's own level, as they come in it.
    std::vector<Value> functions();

    /// A warning. Only the first few are kept, and one for each place.
    void note(Message cause, Span span);
    [[nodiscard]] bool isUnderUnknownCondition() const { return call_.guard.kind == Value::Kind::Unknown; }

    Store store;
    bool isInRates = false;
    std::vector<Diagnostic> notes;
    std::vector<const Phrase*> sweeps; ///< The targets of the loops that the walk is in.

private:
    enum class Exit { None, Continue, Break, Return, Raise };
    struct Call {
        Exit exit = Exit::None;
        Value result;
        Value guard; ///< The condition under which the walk has come here.
        std::vector<std::pair<Value, Value>> earlyResults;
        std::size_t loops = 0;
        bool isLoopLost = false; ///< It may have been left, under a condition that is not known.
    };

    // In walker.cpp.
    Value valueOf(const Phrase& phrase);
    Value evaluated(const Phrase& phrase);
    Value ofName(const Phrase& phrase);
    Value ofOperation(const Phrase& phrase);
    Value ofSlice(const Phrase& phrase);
    Value ofList(const Phrase& phrase);
    Value ofField(const Value& owner, std::string_view name);
    Value ofFunction(const Phrase& phrase);
    std::vector<Value> indicesOf(const Phrase& phrase, const Value& whole);
    // In walker_calls.cpp.
    Arguments argumentsOf(std::span<const Phrase> phrases);
    Value ofCall(const Phrase& phrase);
    Value ofWith(const Phrase& phrase);
    Value ofMethod(const Phrase& phrase, const Value& owner);
    Value ofLibrary(std::string_view name, const Arguments& arguments);
    /// R's sapply and MATLAB's arrayfun.
    Value ofEach(const Value& function, const Value& items, const Arguments& extra);
    void clear(const Arguments& names);
    void bind(const Value& callee, const Arguments& given);
    /// Walks the body in a new workspace.
    Value within(Workspace workspace, const Phrase& body, const std::function<void()>& prepare);
    Value resultsOf(const Phrase& function);
    // In walker_statements.cpp.
    Value ofBlock(const Phrase& phrase);
    Value ofChoice(const Phrase& phrase);
    Value ofBoth(const Phrase& phrase, const Value& condition);
    Value ofLoop(const Phrase& phrase);
    bool loopedThrough(const Phrase& phrase, std::vector<Value>& results);
    Value ofLeave(const Phrase& phrase);
    Value ofAssign(const Phrase& phrase);
    void assign(const Phrase& target, Value value, bool isOuter = false);
    void assignPart(const Phrase& target, const Value& value, bool isOuter);
    Value withNames(Value value, const std::string& name, bool isWeak, int depth = 0);
    /// Makes unknown all that the phrase may set.
    void forget(const Phrase& phrase, const Value& unknown, bool isTarget = false);

    std::string_view text_;
    Phrase script_;
    OnCall onCall_;
    std::deque<Workspace> workspaces_{2}; ///< MATLAB's globals, then the script's own.
    Workspace* here_ = &workspaces_[1];
    Call call_;
    std::vector<Value> ends_;          ///< What MATLAB's end stands for.
    Span place_;                       ///< Of the call that is being made.
    const Phrase* unpacked_ = nullptr; ///< A call all of whose results are wanted.
    std::size_t depth_ = 0;
};

} // namespace phaselab::script

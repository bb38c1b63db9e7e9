#include "core/exchange/matlab/matlab_values.h"

#include "core/base/mapped.h"
#include "core/base/number_text.h"
#include "core/language/limits.h"

namespace phaselab::matlab {
namespace {

using enum TokenKind;
using Kind = Value::Kind;

bool isCall(Tokens tokens) {
    return tokens.size() > 2 && tokens[0].kind == Name && tokens[1].text == "(" &&
           closing(tokens, 1) + 1 == tokens.size();
}

std::string lastField(const std::string& name) {
    return name.substr(name.rfind('.') + 1);
}

/// Whether `inner` is `outer`, or a field of it.
bool liesIn(const std::string& inner, const std::string& outer) {
    return inner.starts_with(outer) && (inner.size() == outer.size() || inner[outer.size()] == '.');
}

std::size_t rowsOf(Tokens list) {
    std::size_t rows = 0;
    for (std::size_t i = 1; i + 1 < list.size(); ++i) {
        rows += !endsStatement(list[i].kind) && (i == 1 || endsStatement(list[i - 1].kind)) ? 1 : 0;
        i = list[i].kind == Open ? closing(list, i) : i;
    }
    return rows;
}

void checkFollowed(const Assignment& assignment, const std::string& wanted) {
    if (assignment.kind == Assignment::Kind::Conditional)
        refuseAt(spanOf(assignment.value),
                 message("“%1” is set in a loop or a branch; a script is read, not run", assignment.name));
    if (assignment.kind == Assignment::Kind::Unread || !liesIn(wanted, assignment.name) ||
        (assignment.index > 0 && assignment.name != wanted) || assignment.index > limits::parameters)
        refuseAt(spanOf(assignment.value), message("“%1” is set in a way that is not read", wanted));
}

} // namespace

void refuseUnread(Tokens tokens) {
    std::string written;
    for (std::size_t i = 0; i < tokens.size(); ++i)
        written += (i > 0 && tokens[i - 1].span.end < tokens[i].span.begin ? " " : "") +
                   (tokens[i].kind == LineEnd ? ";" : tokens[i].text);
    refuseAt(spanOf(tokens), message("“%1” is not read: a script is followed only as far as single numbers and "
                                     "fixed indices go",
                                     written));
}

Values::Step::Step(Values& values, Span where, std::size_t work) : values_(values) {
    constexpr std::size_t mostWork = 20 * limits::operations;
    values.work_ += work;
    if (values.depth_ >= 4 * limits::nesting || values.work_ > mostWork)
        refuseAt(where, message("this calls itself, or depends on too long a chain of other values"));
    ++values.depth_;
}

Values::Values(const Program& program) : program_(program) {
    caller_ = {&workspaces_.emplace_back(Workspace{program.solver ? program.solver->body : &program.bodies.front()})};
    caller_.position = program.solver ? program.solver->position : caller_.position;
}

Value Values::single(const Expression& expression, const std::string& name, bool isElement) {
    return {Kind::Vector, {&scalars_.emplace_back(Scalar{expression, name, isElement})}};
}

Value Values::of(const Expression& expression, const std::string& name) {
    const auto& [tokens, moment] = expression;
    const Step step(*this, spanOf(tokens), 20 + tokens.size());
    if (tokens.empty())
        refuseAt({}, message("a number, a name or a bracket is missing here"));
    if (tokens[0].text == "@")
        return {Kind::Handle, {}, expression};
    if (tokens.size() > 1 && tokens.back().kind == Prime)
        return of({tokens.first(tokens.size() - 1), moment}, name);
    if (tokens[0].kind == Open && closing(tokens, 0) + 1 == tokens.size())
        return tokens[0].text == "[" ? listed(expression, name)
                                     : of({tokens.subspan(1, tokens.size() - 2), moment}, name);
    std::optional<Value> value = tokens.size() == 1 && tokens[0].kind == Name ? named(tokens[0], moment)
                                 : isCall(tokens)                             ? applied(expression)
                                                                              : std::nullopt;
    if (!value && isCall(tokens))
        value = filled(expression);
    value = value ? value : times(expression);
    if (!value)
        return single(expression, name);
    // b = p(1) is worth a name of its own, where k = b is only another name for b.
    const Scalar* only = value->kind == Kind::Vector && value->elements.size() == 1 ? value->elements[0] : nullptr;
    return only != nullptr && only->formula && !name.empty() && (only->isElement || only->wantedName.empty())
               ? single(expression, name)
               : *value;
}

Value Values::listed(const Expression& expression, const std::string& name) {
    const std::vector<Tokens> parts = elementsOf(expression.tokens);
    if (const std::size_t rows = rowsOf(expression.tokens); rows > 1 && rows != parts.size())
        refuseAt(spanOf(expression.tokens), message("a matrix is not read: write one equation for each row"));
    if (parts.size() == 1)
        return of({parts[0], expression.moment}, name);
    Value list;
    for (const Tokens part : parts) {
        const Value value = of({part, expression.moment});
        const Step step(*this, spanOf(part), value.elements.size());
        if (value.kind != Kind::Vector)
            refuseUnread(part);
        for (Scalar* element : value.elements) {
            if (element->formula && element->wantedName.empty() && !name.empty())
                element = single(*element->formula, name + std::to_string(list.elements.size() + 1), true).elements[0];
            list.elements.push_back(element);
        }
    }
    return list;
}

/// zeros(n, 1). Where its size is no plain number, it grows as its elements are set.
std::optional<Value> Values::filled(const Expression& expression) {
    if (expression.tokens[0].text != "zeros")
        return std::nullopt;
    const std::vector<double> sides = mapped(argumentsIn(expression.tokens.subspan(1)), [&](Tokens side) {
        if (const Value size = side.size() == 1 ? of({side, expression.moment}) : Value();
            size.kind == Kind::Vector && size.elements.size() == 1 && size.elements[0]->formula)
            side = size.elements[0]->formula->tokens;
        return side.size() == 1 ? parseNumber(side[0].text).value_or(0) : 0;
    });
    const double count = sides.front() * sides.back();
    if (std::ranges::min(sides) > 1 || count > limits::variables)
        refuseUnread(expression.tokens);
    return Value{Kind::Vector, std::vector(static_cast<std::size_t>(count), &zero_)};
}

std::optional<Value> Values::times(const Expression& expression) {
    const Tokens tokens = expression.tokens;
    std::vector<Tokens> ends;
    if (isCall(tokens) && tokens[0].text == "linspace") {
        ends = argumentsIn(tokens.subspan(1));
        ends.resize(std::min<std::size_t>(ends.size(), 2));
    } else {
        std::size_t begin = 0;
        for (std::size_t i = 0; i < tokens.size(); i = tokens[i].kind == Open ? closing(tokens, i) + 1 : i + 1)
            if (tokens[i].kind == Colon) {
                ends.push_back(tokens.subspan(begin, i - begin));
                begin = i + 1;
            }
        ends.push_back(tokens.subspan(begin));
    }
    if (ends.size() < 2)
        return std::nullopt;
    return Value{Kind::Times,
                 {single({ends.front(), expression.moment}, {}).elements[0],
                  single({ends.back(), expression.moment}, {}).elements[0]}};
}

const Value& Values::assigned(const Assignment& assignment, Workspace& workspace) {
    if (const auto known = workspace.known.find(&assignment); known != workspace.known.end())
        return known->second;
    const Expression expression{assignment.value, {&workspace, assignment.position}};
    const std::string name = lastField(assignment.name);
    return workspace.known[&assignment] = assignment.index == 0
                                              ? of(expression, name)
                                              : single(expression, name + std::to_string(assignment.index), true);
}

std::optional<Value> Values::named(const Token& name, Moment moment) {
    Workspace& workspace = *moment.workspace;
    std::span<const Assignment> all;
    if (workspace.body != nullptr)
        if (const auto found = workspace.body->assignments.find(withoutFields(name.text));
            found != workspace.body->assignments.end())
            all = found->second;
    const Step step(*this, name.span, 1 + all.size());
    std::vector<const Assignment*> elements;
    std::optional<Value> value;
    for (auto one = all.rbegin(); one != all.rend() && !value; ++one) {
        if (one->position >= moment.position || !(liesIn(name.text, one->name) || liesIn(one->name, name.text)))
            continue;
        checkFollowed(*one, name.text);
        if (one->index > 0)
            elements.push_back(&*one);
        else
            value = one->name == name.text ? assigned(*one, workspace)
                                           : fieldOf({one->value, {&workspace, one->position}}, name, one->name.size());
    }
    // A name that a function sets is its own, so the caller's does not show through.
    if (!value && (all.empty() || workspace.arguments.contains(withoutFields(name.text))))
        value = beforeAssignments(name, moment);
    else if (!value && program_.globals.contains(withoutFields(name.text)) && &workspace != caller_.workspace)
        refuseAt(name.span, message("“%1” is set in a way that is not read", name.text));
    if (!value && !elements.empty())
        value.emplace();
    std::ranges::reverse(elements);
    for (const Assignment* element : elements) {
        if (value->kind != Kind::Vector && value->kind != Kind::State)
            refuseUnread(element->value);
        value->elements.resize(std::max(value->elements.size(), element->index),
                               value->kind == Kind::State ? nullptr : &zero_);
        value->elements[element->index - 1] = assigned(*element, workspace).elements[0];
    }
    return value;
}

/// An argument, or else a name from outside, as global and nested functions have them.
std::optional<Value> Values::beforeAssignments(const Token& name, Moment moment) {
    Workspace& workspace = *moment.workspace;
    const std::string whole = withoutFields(name.text);
    if (const auto found = workspace.arguments.find(whole); found != workspace.arguments.end()) {
        auto& [given, value] = found->second;
        if (!value && given.moment.workspace == nullptr)
            refuseAt(name.span, message("the call gives no value for the argument “%1”", whole));
        if (whole != name.text)
            return fieldOf(given, name, whole.size());
        return value = value ? *value : of(given, workspace.body != nullptr ? whole : "");
    }
    const auto setsIt = [&](const Body& body) {
        return &body != caller_.workspace->body && body.assignments.contains(whole);
    };
    if (program_.globals.contains(whole) && std::ranges::any_of(program_.bodies, setsIt))
        refuseAt(name.span, message("“%1” is set in a way that is not read", name.text));
    return workspace.outer ? named(name, *workspace.outer) : std::nullopt;
}

Value Values::fieldOf(const Expression& structure, const Token& name, std::size_t structureBytes) {
    const Tokens tokens = structure.tokens;
    const std::string field = name.text.substr(structureBytes);
    if (tokens.size() == 1 && tokens[0].kind == Name)
        if (auto value = named({Name, name.span, tokens[0].text + field}, structure.moment))
            return std::move(*value);
    refuseAt(name.span, message("“%1” is set in a way that is not read", name.text));
}

Scalar& Values::elementOf(const Value& value, std::size_t index, Tokens written) {
    const bool isSet = index <= value.elements.size() && value.elements[index - 1] != nullptr;
    if (value.kind == Kind::State && !isSet) {
        variables[index].lastUse = spanOf(written);
        return variables[index];
    }
    if (!isSet || value.kind == Kind::Times)
        refuseUnread(written);
    return *value.elements[index - 1];
}

Scalar& Values::scalar(const Value& value, Tokens written) {
    if (value.kind == Kind::State)
        wholeState = written;
    else if (value.elements.size() != 1)
        refuseUnread(written);
    return elementOf(value, 1, written);
}

std::optional<Value> Values::applied(const Expression& expression) {
    const Tokens tokens = expression.tokens;
    std::optional<Value> value = named(tokens[0], expression.moment);
    if (value && value->kind != Kind::Handle) {
        if (const auto index = indexAt(tokens))
            return Value{Kind::Vector, {&elementOf(*value, index->value, tokens)}};
        if (tokens.size() != 4 || tokens[2].kind != Colon)
            refuseUnread(tokens);
        return value;
    }
    const Body* function = program_.function(tokens[0].text);
    if (!value && function == nullptr)
        return std::nullopt;
    std::vector<Argument> arguments;
    for (const Tokens given : argumentsIn(tokens.subspan(1)))
        if (!given.empty())
            arguments.push_back({{given, expression.moment}});
    return value ? call(value->handle, std::move(arguments)) : call(*function, std::move(arguments));
}

Workspace& Values::bind(Workspace workspace, const std::vector<Tokens>& parameters, std::vector<Argument> arguments) {
    // Without a solver's call, what a function's further arguments are can only be told by their names.
    if (program_.solver)
        arguments.resize(std::max(arguments.size(), parameters.size()));
    for (std::size_t k = 0; k < std::min(parameters.size(), arguments.size()); ++k)
        if (parameters[k].size() == 1)
            workspace.arguments[parameters[k][0].text] = std::move(arguments[k]);
    Workspace& bound = workspaces_.emplace_back(std::move(workspace));
    nameVariables(bound);
    return bound;
}

/// After lines such as S = y(1), even if the rates do not use them.
void Values::nameVariables(Workspace& workspace) {
    for (auto& [name, argument] : workspace.arguments) {
        const auto& [tokens, moment] = argument.given;
        if (!argument.value && tokens.size() == 1)
            if (const auto outer = moment.workspace->arguments.find(tokens[0].text);
                outer != moment.workspace->arguments.end() && outer->second.value &&
                outer->second.value->kind == Kind::State &&
                (moment.workspace->body == nullptr || !moment.workspace->body->assignments.contains(tokens[0].text)))
                argument.value = outer->second.value;
        if (!argument.value || argument.value->kind != Kind::State)
            continue;
        stateName = name;
        if (workspace.body == nullptr)
            continue;
        const Step step(*this, workspace.body->header, workspace.body->assignments.size());
        for (const auto& [key, assignments] : workspace.body->assignments) {
            const Assignment& first = assignments.front();
            const auto index = indexAt(first.value);
            if (index && index->length == first.value.size() && first.value[0].text == name && first.index == 0 &&
                key != workspace.body->result && variables[index->value].wantedName.empty())
                variables[index->value].wantedName = lastField(first.name);
        }
    }
}

Value Values::call(const Body& function, std::vector<Argument> arguments) {
    Workspace& workspace = bind({&function, caller_}, function.parameters, std::move(arguments));
    if (function.assignments.contains(function.result) || workspace.arguments.contains(function.result))
        if (auto result = named({Name, function.header, function.result}, {&workspace}))
            return std::move(*result);
    refuseAt(function.header, message("the function “%1” sets no result", function.name));
}

Value Values::call(const Expression& handle, std::vector<Argument> arguments) {
    const Tokens tokens = handle.tokens;
    if (const auto lambda = lambdaIn(tokens))
        return of({lambda->body, {&bind({nullptr, handle.moment}, lambda->parameters, std::move(arguments))}});
    // @name, or 'name'
    if (tokens.size() < 2 || tokens.size() > 3 || tokens[1].kind != Name)
        refuseUnread(tokens);
    const Body* function = program_.function(tokens[1].text);
    if (function == nullptr)
        refuseAt(tokens[1].span, message("the function “%1” is not in this file: paste it below", tokens[1].text));
    return call(*function, std::move(arguments));
}

} // namespace phaselab::matlab

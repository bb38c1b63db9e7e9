#include "core/model/scope.h"

#include "core/base/overloaded.h"
#include "core/expr/derivative.h"
#include "core/language/builtins.h"
#include "core/language/limits.h"

namespace phaselab {
namespace {

using syntax::Followed;

void spend(Scope& scope, std::size_t operations, Span where) {
    scope.operationsBuilt += operations;
    if (scope.operationsBuilt > limits::operations)
        refuseAt(where, message("with its functions expanded, the model exceeds the limit of %1 operations",
                                limits::operations));
}

void checkFollower(const Scope& scope, const syntax::Reference& reference, Node node) {
    const auto& [name, followed, order, resembles] = reference;
    if (followed == Followed::ByNothing || followed == Followed::ByBracket)
        return;
    const Fix product{message("Multiply by the bracket"), {name.span.end, name.span.end}, "*"};
    const bool varies = name.key != "t" && scope.varies(node);
    if (followed == Followed::ByTime && !varies)
        refuseAt(name.span, message("“%1” is no function of time: write %1 alone, or %1*t", name.spelling), {product});
    if (followed == Followed::ByShiftedTime && varies)
        refuseAt(
            name.span,
            message("a delay cannot stand here: write it in an equation, as in %1(t - 1)^2; for a product write %1*(…)",
                    name.spelling),
            {product});
    if (followed == Followed::ByZero && varies)
        refuseAt(name.span, message("an equation cannot use the start %1(0): make it a parameter", name.spelling));
}

void checkHasValue(const Symbol& symbol, Span where) {
    if (symbol.isInnerPart)
        refuseAt(where, message("“%1” holds a delay or a noise, so only the equations can use it", symbol.spelling));
}

Node lagInput(Scope& scope, const Lag& lag) {
    std::vector<Lag>& lags = *scope.lags;
    const auto known = std::ranges::find_if(
        lags, [&](const Lag& one) { return one.variable == lag.variable && one.delay == lag.delay; });
    const auto index = static_cast<std::size_t>(known - lags.begin());
    if (index == limits::extraInputs)
        refuseAt(lag.span,
                 message("there are more delayed values or noises than the limit of %1", limits::extraInputs));
    if (index == lags.size())
        lags.push_back(lag);
    return scope.graph.input(scope.firstExtra + index);
}

/// What a variable or a quantity was at that time.
Node delayed(Scope& scope, const syntax::Name& name, Node value, Node time) {
    Graph& graph = scope.graph;
    if (!scope.lags)
        refuseAt(name.span, message("a delay can stand only in a differential equation without noise"));
    const std::vector<std::size_t> used = graph.inputsOf({&time, 1});
    if (used.empty() || used.front() < scope.timeInput || used.back() >= scope.firstExtra ||
        jacobian(graph, {&time, 1}, scope.timeInput + 1).back() != Graph::one)
        refuseAt(
            name.span,
            message("a delay is a number or a formula in the parameters: it cannot depend on the state or the time"));
    std::vector<Node> inputs = graph.firstInputs(scope.firstArgument);
    inputs[scope.timeInput] = Graph::zero;
    const Node delay = graph.negate(graph.substitute(graph, {&time, 1}, inputs).front());
    inputs[scope.timeInput] = time;
    for (const std::size_t input : graph.inputsOf({&value, 1}))
        if (input < scope.timeInput) {
            inputs[input] = lagInput(scope, {input, delay, name.span});
        } else if (input >= scope.firstExtra) {
            const Lag inner = scope.lags->at(input - scope.firstExtra);
            inputs[input] = lagInput(scope, {inner.variable, graph.add(inner.delay, delay), name.span});
        }
    return graph.substitute(graph, {&value, 1}, inputs).front();
}

Node referenced(Scope& scope, const syntax::Reference& reference, std::span<const syntax::Name> arguments) {
    const std::string& key = reference.name.key;
    const auto argument = std::ranges::find(arguments, key, &syntax::Name::key);
    if (argument != arguments.end() && reference.followed != Followed::ByTime)
        return scope.graph.input(scope.firstArgument + static_cast<std::size_t>(argument - arguments.begin()));
    const Symbol* symbol = scope.find(key);
    const Node node = symbol != nullptr ? symbol->node
                      : key == "pi"     ? scope.graph.make(Op::Pi)
                                        : scope.graph.input(scope.timeInput);
    if (symbol != nullptr)
        checkHasValue(*symbol, reference.name.span);
    checkFollower(scope, reference, node);
    return node;
}

Node called(Scope& scope, const syntax::Name& name, std::vector<Node> arguments) {
    const Symbol* function = scope.find(name.key);
    if (function != nullptr)
        checkHasValue(*function, name.span);
    if (function != nullptr && function->kind != Symbol::Kind::Function && arguments.size() == 1)
        return delayed(scope, name, function->node, arguments.front());
    const Builtin* builtin = function == nullptr ? findBuiltin(name.key) : nullptr;
    if (function == nullptr && builtin == nullptr)
        refuseAt(name.span, message("“%1” is not a function", name.spelling));
    if (function != nullptr && arguments.empty() && function->arguments == std::vector<std::string>{"t"})
        arguments.push_back(scope.graph.input(scope.timeInput));

    const std::size_t wanted = function != nullptr ? function->arguments.size() : builtin->argumentCount;
    if (arguments.size() < wanted || (arguments.size() > wanted && (function != nullptr || !builtin->takesMore)))
        refuseAt(name.span,
                 wanted != 1 ? message("“%1” takes %2 arguments, not %3", name.spelling, wanted, arguments.size())
                 : arguments.empty() ? message("“%1” is a function: give its argument in brackets", name.spelling)
                                     : message("“%1” takes one argument; in its brackets a comma separates, so write "
                                               "0.5 for 0,5",
                                               name.spelling));
    if (builtin != nullptr)
        return builtin->build(scope.graph, arguments);

    const std::vector<Node> parts = scope.graph.partsOf({&function->node, 1});
    spend(scope, parts.size(), name.span);
    std::vector<Node> inputs(scope.firstArgument);
    for (const Node part : parts)
        if (scope.graph[part].op == Op::Input && scope.graph[part].number < inputs.size())
            inputs[scope.graph[part].number] = part;
    inputs.insert(inputs.end(), arguments.begin(), arguments.end());
    return scope.graph.substitute(scope.graph, {&function->node, 1}, inputs).front();
}

} // namespace

const Symbol* Scope::find(const std::string& key) const {
    const auto found = symbols.find(key);
    return found == symbols.end() ? nullptr : &found->second;
}

bool Scope::knows(const std::string& key) const {
    return key == "t" || key == "pi" || symbols.contains(key);
}

bool Scope::isFunction(const std::string& key) const {
    const Symbol* symbol = find(key);
    return symbol != nullptr ? symbol->kind == Symbol::Kind::Function : findBuiltin(key) != nullptr;
}

bool Scope::varies(Node node) const {
    const std::vector<std::size_t> inputs = graph.inputsOf({&node, 1});
    return (!inputs.empty() && inputs.front() <= timeInput) || holdsExtraInput(node);
}

bool Scope::holdsExtraInput(Node node) const {
    return firstExtra < firstArgument && std::ranges::any_of(graph.inputsOf({&node, 1}), [&](std::size_t input) {
               return input >= firstExtra && input < firstArgument;
           });
}

Node Scope::build(const syntax::Expression& expression, std::span<const syntax::Name> arguments) {
    spend(*this, expression.terms.size(), expression.span);
    std::vector<Node> stack;
    const auto pop = [&](std::size_t count) {
        std::vector<Node> top(stack.end() - static_cast<std::ptrdiff_t>(count), stack.end());
        stack.resize(stack.size() - count);
        return top;
    };
    const Overloaded buildTerm{
        [&](const Rational& value) { return graph.constant(value); },
        [&](const syntax::Reference& reference) { return referenced(*this, reference, arguments); },
        [&](const syntax::Call& call) { return called(*this, call.name, pop(call.argumentCount)); },
        [&](Op op) {
            std::vector<Node> operands = pop(operandCount(op));
            operands.resize(2);
            if (op == Op::Divide && operands[1] == Graph::zero)
                refuseAt(expression.span, message("this divides by zero"));
            return graph.make(op, operands[0], operands[1]);
        }};
    for (const auto& term : expression.terms)
        stack.push_back(std::visit(buildTerm, term));
    return stack.back();
}

} // namespace phaselab

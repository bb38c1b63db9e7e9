#include "core/model/compile.h"

#include "core/expr/tape.h"
#include "core/language/ambiguities.h"
#include "core/language/definition_order.h"
#include "core/language/expression_parser.h"
#include "core/language/limits.h"
#include "core/language/parser.h"
#include "core/model/unknown_names.h"

#include "core/base/names.h"
#include "core/language/step_notation.h"
#include "core/model/control_reader.h"
#include "core/model/special_laws.h"
#include "core/model/system.h"
#include <set>

namespace phaselab {
namespace {

using Kind = Symbol::Kind;

bool isConstant(const syntax::Expression& expression, const std::set<std::string>& functions) {
    return std::ranges::all_of(expression.terms, [&](const auto& term) {
        const auto* reference = std::get_if<syntax::Reference>(&term);
        const auto* call = std::get_if<syntax::Call>(&term);
        return (reference == nullptr || reference->name.key == "pi") &&
               (call == nullptr || !functions.contains(call->name.key));
    });
}

Rational rationalValue(const Graph& graph, Node node, Span where) {
    const double value = constantValue(graph, node);
    if (!std::isfinite(value))
        refuseAt(where, message("this is not a finite real number"));
    return graph.exactValue(node).value_or(decimalOf(value));
}

class ModelBuilder {
public:
    explicit ModelBuilder(std::string_view text) : syntax_(parseModel(text)) { model_.text = text; }

    Model run() && {
        if (syntax_.equations.empty())
            refuseAt({}, message("there is no equation; write one such as x' = x (1 - x)"));
        model_.title = syntax_.title;
        declareVariables();
        declareDefinitions();
        declareExtraInputs();
        checkNames();
        buildDefinitions();
        for (const syntax::Assignment& equation : syntax_.equations)
            model_.rates.push_back(scope_.build(equation.value));
        readTransitions();
        readLaw();
        readOutputs();
        readSliders();
        readRanges();
        readControlProblem(model_, syntax_);
        readStarts();
        readTimes();
        readMethod();
        readSeed();
        startFromHistory();
        spanOrders();
        return std::move(model_);
    }

private:
    void declare(const syntax::Name& name, const Symbol& symbol) {
        if (name.key == "t" || name.key == "pi")
            refuseAt(name.span, message("“%1” is reserved: t is the time and pi is π", name.spelling));
        const auto [earlier, isNew] = scope_.symbols.try_emplace(name.key, symbol);
        if (isNew)
            return;
        if (earlier->second.kind != Kind::Variable)
            refuseAt(name.span, message("“%1” is defined twice", name.spelling));
        refuseAt(name.span, symbol.kind == Kind::Variable
                                ? message("“%1” has two equations", name.spelling)
                                : message("“%1” is a variable; to give it a start write %1(0) = …", name.spelling));
    }

    void declareVariables() {
        for (const auto& [name, rate] : syntax_.equations) {
            if (model_.dimension() == limits::variables)
                refuseAt(name.span, message("there are more variables than the limit of %1", limits::variables));
            declare(name, {Kind::Variable, name.spelling, scope_.graph.input(model_.dimension())});
            model_.variables.push_back({name.spelling, name.key});
        }
        scope_.timeInput = model_.dimension();
        scope_.firstExtra = scope_.firstArgument = scope_.timeInput + 1;
    }

    void declareDefinitions() {
        std::set<std::string> functions;
        for (const syntax::Definition& defined : syntax_.definitions)
            if (!defined.arguments.empty())
                functions.insert(defined.name.key);
        std::set<std::size_t> outputs;
        for (const syntax::Name& output : syntax_.outputs)
            outputs.insert(output.span.begin);
        for (const auto& [name, arguments, value, slider] : syntax_.definitions) {
            if (arguments.size() > limits::variables)
                refuseAt(name.span, message("there are more variables than the limit of %1", limits::variables));
            Symbol symbol{arguments.empty() ? Kind::Quantity : Kind::Function, name.spelling};
            for (const syntax::Name& argument : arguments) {
                if (std::ranges::count(arguments, argument.key, &syntax::Name::key) > 1)
                    refuseAt(argument.span, message("“%1” is defined twice", argument.spelling));
                symbol.arguments.push_back(argument.spelling);
            }
            if (arguments.empty() && isConstant(value, functions) && !outputs.contains(name.span.begin)) {
                if (model_.parameters.size() == limits::parameters)
                    refuseAt(name.span, message("there are more parameters than the limit of %1", limits::parameters));
                symbol = {Kind::Parameter, name.spelling, scope_.graph.input(scope_.firstArgument++)};
                ++scope_.firstExtra;
                const Node written = scope_.build(value);
                model_.parameters.push_back({name.spelling, name.key, written,
                                             rationalValue(scope_.graph, written, value.span), std::nullopt,
                                             value.span});
            } else if (slider) {
                refuseAt(name.span, message("“%1” depends on other names, so it cannot have a slider", name.spelling));
            } else {
                (arguments.empty() ? model_.quantities : model_.functions).push_back(name.key);
            }
            declare(name, symbol);
        }
    }

    void declareExtraInputs() {
        if (syntax_.hasDelays && syntax_.noises.empty())
            scope_.lags.emplace();
        if (syntax_.hasDelays || !syntax_.noises.empty())
            scope_.firstArgument += limits::extraInputs + 1;
        if (syntax_.noises.empty())
            return;
        if (syntax_.noises.size() > limits::extraInputs)
            refuseAt(syntax_.noises.back().span,
                     message("there are more delayed values or noises than the limit of %1", limits::extraInputs));
        std::size_t input = scope_.firstExtra;
        declare({"dt", "dt", syntax_.noises.front().span}, {Kind::Quantity, "dt", scope_.graph.input(input++)});
        for (const syntax::Name& noise : syntax_.noises)
            declare(noise, {Kind::Quantity, noise.spelling, scope_.graph.input(input++)});
    }

    void checkNames() const {
        std::vector<syntax::Reference> unknown;
        const auto check = [&](const syntax::Expression& expression, std::span<const syntax::Name> arguments = {}) {
            std::ranges::move(unknownNames(scope_, expression, arguments), std::back_inserter(unknown));
        };
        for (const syntax::Assignment& equation : syntax_.equations)
            check(equation.value);
        for (const syntax::TransitionStatement& transition : syntax_.transitions)
            check(transition.rate);
        for (const syntax::Definition& defined : syntax_.definitions)
            check(defined.value, defined.arguments);
        for (const auto& [condition, jumps, stops, period, phase] : syntax_.events) {
            if (condition) {
                check(condition->greater);
                check(condition->lesser);
            }
            for (const syntax::Assignment& jump : jumps)
                check(jump.value);
        }
        if (unknown.empty())
            return;
        std::ranges::sort(unknown, {}, [](const syntax::Reference& reference) { return reference.name.span.begin; });
        Diagnostic diagnostic = explainUnknown(scope_, unknown.front(), model_.text);
        std::ranges::move(sliderFixes(scope_, unknown, model_.text), std::back_inserter(diagnostic.fixes));
        throw Refusal(std::move(diagnostic));
    }

    void buildDefinitions() {
        for (const syntax::Definition* defined : inDependencyOrder(syntax_.definitions))
            if (Symbol& symbol = scope_.symbols.at(defined->name.key); symbol.kind != Kind::Parameter)
                symbol.node = scope_.build(defined->value, defined->arguments);
    }

    /// The value of an expression that may use parameters, at their values in the text.
    double fixedValue(const syntax::Expression& expression) {
        if (const auto unknown = unknownNames(scope_, expression); !unknown.empty())
            throw Refusal(explainUnknown(scope_, unknown.front(), model_.text));
        Node node = scope_.build(expression);
        if (scope_.varies(node))
            refuseAt(expression.span, message("this must be a constant: it cannot use a variable or t"));
        if (writtenValues_.empty()) {
            writtenValues_.resize(scope_.timeInput + 1);
            for (const Parameter& parameter : model_.parameters)
                writtenValues_.push_back(parameter.written);
        }
        node = scope_.graph.substitute(scope_.graph, {&node, 1}, writtenValues_).front();
        return nearestDouble(rationalValue(scope_.graph, node, expression.span));
    }

    Range rangeOf(const syntax::Bounds& bounds) {
        const Range range{fixedValue(bounds.low), fixedValue(bounds.high)};
        if (auto fault = faultOf(range))
            refuseAt({bounds.low.span.begin, bounds.high.span.end}, std::move(*fault));
        return range;
    }

    [[nodiscard]] std::size_t variableNamed(const syntax::Name& name) const {
        const auto index = model_.variableIndex(name.key);
        if (!index)
            refuseAt(name.span, message("“%1” is not a variable: it has no equation", name.spelling));
        return *index;
    }

    Parameter* parameterNamed(const syntax::Name& name) {
        const Symbol* symbol = scope_.find(name.key);
        if (symbol == nullptr || symbol->kind != Kind::Parameter)
            return nullptr;
        return &model_.parameters[scope_.graph[symbol->node].number - scope_.timeInput - 1];
    }

    void readSliders() {
        for (const syntax::Definition& defined : syntax_.definitions)
            if (defined.slider)
                parameterNamed(defined.name)->slider = rangeOf(*defined.slider);
    }

    void readRanges() {
        for (const auto& [name, bounds] : syntax_.ranges) {
            Parameter* parameter = parameterNamed(name);
            auto& range = parameter != nullptr ? parameter->slider : model_.variables[variableNamed(name)].range;
            if (range)
                refuseAt(name.span, message("“%1” has two ranges", name.spelling));
            range = rangeOf(bounds);
        }
    }

    void readStarts() {
        for (const syntax::StartStatement& start : syntax_.starts) {
            Coordinates& coordinates = model_.starts.emplace_back();
            for (const auto& [name, value] : start.values)
                if (!coordinates.emplace(model_.variables[variableNamed(name)].key, fixedValue(value)).second)
                    refuseAt(name.span, message("this start gives “%1” twice", name.spelling));
            if (model_.is<Iterated>())
                holdPast(coordinates);
            std::ranges::copy(start.spans, std::back_inserter(model_.startSpans));
        }
    }

    /// A diagram's arrow often bears only the rate for each individual, which would be misread as the whole flow.
    void checkWholeFlow(const syntax::TransitionStatement& given, Node rate) const {
        const std::vector<std::size_t> used = scope_.graph.inputsOf({&rate, 1});
        for (const syntax::Name& source : given.from) {
            if (std::ranges::binary_search(used, variableNamed(source)))
                continue;
            const Span span = given.rate.span;
            const std::string text = model_.text.substr(span.begin, span.end - span.begin);
            const std::string whole =
                (text.find_first_of("+-/^") == std::string::npos ? text : '(' + text + ')') + ' ' + source.spelling;
            refuseAt(span,
                     message("a transition’s rate is its whole flow, but this one does not depend on %1: write %2, or "
                             "for a fixed withdrawal -> %1: -(%3)",
                             source.spelling, whole, text),
                     {{message("Write %1", whole), span, whole}});
        }
    }

    void readTransitions() {
        for (const syntax::TransitionStatement& given : syntax_.transitions) {
            Transition& transition = model_.transitions.emplace_back(Transition{scope_.build(given.rate)});
            checkWholeFlow(given, transition.rate);
            for (const syntax::Name& name : given.from)
                --transition.changes[variableNamed(name)];
            for (const syntax::Name& name : given.to)
                ++transition.changes[variableNamed(name)];
            std::erase_if(transition.changes, [](const auto& change) { return change.second == 0; });
        }
    }

    void readLaw() {
        const bool usesTime = std::ranges::binary_search(scope_.graph.inputsOf(model_.rates), scope_.timeInput);
        if (syntax_.period)
            model_.period = periodOf(*syntax_.period);
        const bool hasDelays = scope_.lags && !scope_.lags->empty();
        if (std::ranges::count(std::array{hasDelays, !syntax_.orders.empty(), !syntax_.noises.empty(),
                                          syntax_.jumps.has_value(), !syntax_.events.empty() || syntax_.stepIndex},
                               true) > 1)
            refuse(message("a model can have only one of delays, fractional orders, noise, random jumps and events"));
        if (syntax_.method && (hasDelays || !syntax_.orders.empty()))
            refuse(message(
                "a model with delays or fractional orders has a method of its own; remove the line that names one"));
        if (!hasDelays && !syntax_.histories.empty())
            refuseAt(syntax_.histories.front().name.span, message("a history needs a delay, such as x(t - 1)"));
        if (hasDelays)
            readDelays();
        scope_.lags.reset();
        if (!syntax_.orders.empty())
            readOrders(usesTime);
        else if (!syntax_.noises.empty())
            makeDiffusion(model_, syntax_);
        else if (syntax_.jumps)
            readJumps(usesTime);
        else if (syntax_.stepIndex)
            readMap(usesTime);
        else if (!syntax_.events.empty())
            model_.law = Hybrid{readEvents(), usesTime};
        else if (usesTime && !hasDelays)
            model_.law = Forced();
    }

    /// At the text's parameters and its first time.
    double valueAtFirst(Node node) {
        State inputs = inputValues(model_, {});
        inputs[scope_.timeInput] = model_.firstTime;
        return Evaluator<double>(scope_.graph, {&node, 1}, inputs.size())(inputs).front();
    }

    void readDelays() {
        for (const Lag& lag : *scope_.lags)
            if (!(valueAtFirst(lag.delay) >= 0))
                refuseAt(lag.span, message("this delay is negative, so it would look into the future"));
        std::map<std::size_t, Node> history;
        for (const auto& [name, value] : syntax_.histories) {
            if (const auto unknown = unknownNames(scope_, value); !unknown.empty())
                throw Refusal(explainUnknown(scope_, unknown.front(), model_.text));
            const Node past = scope_.build(value);
            if (const auto used = scope_.graph.inputsOf({&past, 1});
                !used.empty() && (used.front() < scope_.timeInput || scope_.holdsExtraInput(past)))
                refuseAt(value.span, message("a history is a formula in t and the parameters"));
            if (!history.emplace(variableNamed(name), past).second)
                refuseAt(name.span, message("“%1” is defined twice", name.spelling));
        }
        makeDelayed(model_, std::move(history));
    }

    /// Where the first start gives no value, it goes on from the history.
    void startFromHistory() {
        if (syntax_.histories.empty())
            return;
        model_.starts.resize(std::max<std::size_t>(model_.starts.size(), 1));
        for (const auto& [variable, past] : std::get<Delayed>(model_.law).history) {
            if (!std::isfinite(valueAtFirst(past)))
                refuseAt(syntax_.histories.front().value.span, message("this is not a finite real number"));
            model_.starts.front().try_emplace(model_.variables[variable].key, valueAtFirst(past));
        }
    }

    void readOrders(bool usesTime) {
        if (model_.dimension() > limits::fractionalVariables)
            refuse(message("there are more variables than the limit of %1", limits::fractionalVariables));
        Fractional law{std::vector(model_.dimension(), Graph::one), usesTime};
        for (const auto& [name, order] : syntax_.orders) {
            if (const double value = fixedValue(order); value <= 0 || value > 1)
                refuseAt(order.span, message("a fractional order must be above 0 and at most 1"));
            law.orders[variableNamed(name)] = scope_.build(order);
        }
        model_.law = std::move(law);
    }

    void spanOrders() {
        for (const auto& [name, order] : syntax_.orders)
            if (const auto* reference = std::get_if<syntax::Reference>(&order.terms.back()))
                if (Parameter* parameter = parameterNamed(reference->name); parameter != nullptr && !parameter->slider)
                    parameter->slider = {nearestDouble(parameter->value) > 0.5 ? 0.5 : 0.05, 1};
    }

    void readJumps(bool usesTime) {
        for (std::size_t i = 0; i < model_.dimension(); ++i)
            if (std::ranges::none_of(model_.transitions,
                                     [&](const Transition& one) { return one.changes.contains(i); }))
                refuseAt(*syntax_.jumps,
                         message("random jumps need transitions, such as S -> I: beta S I, and none changes %1",
                                 model_.variables[i].name));
        if (usesTime)
            refuseAt(*syntax_.jumps, message("the rates of random jumps cannot contain t"));
        model_.law = Jumps();
    }

    void readSeed() {
        const double seed = syntax_.seed ? fixedValue(*syntax_.seed) : 1;
        if (seed < 0 || seed > 1e15 || seed != std::floor(seed))
            refuseAt(syntax_.seed->span, message("a seed is a whole number, from 0 to 1e15"));
        model_.seed = static_cast<std::uint64_t>(seed);
    }

    Node periodOf(const syntax::Expression& expression) {
        if (fixedValue(expression) <= 0)
            refuseAt(expression.span, message("a period must be positive"));
        return scope_.build(expression);
    }

    /// A saw tooth leaps at the very time, where a sine would cross 0 only within rounding error.
    void timePulse(Event& event, const syntax::Expression& period, const std::optional<syntax::Expression>& phase) {
        Graph& graph = scope_.graph;
        event.period = periodOf(period);
        if (phase)
            fixedValue(*phase);
        const Node turns = graph.divide(
            graph.subtract(graph.input(scope_.timeInput), phase ? scope_.build(*phase) : Graph::zero), *event.period);
        event.margin =
            graph.subtract(graph.constant(Rational(1, 2)), graph.subtract(turns, graph.make(Op::Floor, turns)));
    }

    void readMap(bool usesTime) {
        if (!syntax_.events.empty() || syntax_.method || syntax_.period)
            refuse(message("an iterated map has no events, method or period; write a rule with if(…) in its equation"));
        model_.law = Iterated{model_.rates, *syntax_.stepIndex, usesTime};
        for (std::size_t i = 0; i < model_.dimension(); ++i)
            model_.rates[i] = scope_.graph.subtract(model_.rates[i], scope_.graph.input(i));
    }

    /// The past of a map is its start, unless that is given.
    void holdPast(Coordinates& start) const {
        for (const auto& [key, value] : Coordinates(start))
            for (long steps = 1; model_.variableIndex(nameKey(lagName(key, steps))); ++steps)
                start.try_emplace(nameKey(lagName(key, steps)), value);
    }

    std::vector<Event> readEvents() {
        std::vector<Event> events;
        for (const auto& [condition, jumps, stops, period, phase] : syntax_.events) {
            if (events.size() == limits::events)
                refuseAt(condition ? condition->greater.span : jumps[0].name.span,
                         message("there are more events than the limit of %1", limits::events));
            Event& event = events.emplace_back(Event{.strict = condition && condition->strict, .stops = stops});
            if (condition)
                event.margin = scope_.graph.subtract(scope_.build(condition->greater), scope_.build(condition->lesser));
            if (period)
                timePulse(event, *period, phase);
            std::set<std::size_t> moved;
            for (const auto& [name, value] : jumps) {
                if (parameterNamed(name) != nullptr)
                    refuseAt(name.span,
                             message("an event changes only variables: make “%1” one, with %1' = 0", name.spelling));
                event.jumps.push_back({variableNamed(name), scope_.build(value)});
                if (!moved.insert(event.jumps.back().variable).second)
                    refuseAt(name.span, message("this event sets “%1” twice", name.spelling));
            }
        }
        return events;
    }

    void readOutputs() {
        std::set<std::string> seen;
        for (const syntax::Name& name : syntax_.outputs) {
            const Symbol* symbol = scope_.find(name.key);
            if (symbol == nullptr || symbol->kind == Kind::Function)
                refuseAt(name.span, message("an output is a named quantity: write output %1 = …", name.spelling));
            if (symbol->isInnerPart)
                refuseAt(name.span,
                         message("“%1” holds a delay or a noise, so only the equations can use it", name.spelling));
            if (symbol->kind != Kind::Variable && seen.insert(name.key).second)
                model_.outputs.push_back(name.key);
        }
    }

    void readTimes() {
        if (!syntax_.lastTime)
            return;
        model_.firstTime = syntax_.firstTime ? fixedValue(*syntax_.firstTime) : 0;
        model_.lastTimeSpan = syntax_.lastTime->span;
        model_.duration = nearestDouble(decimalOf(fixedValue(*syntax_.lastTime)) - decimalOf(model_.firstTime));
        if (*model_.duration == 0)
            refuseAt(*model_.lastTimeSpan, message("the time cannot be zero"));
        if (const auto fault = faultOf({model_.firstTime, model_.firstTime + std::abs(*model_.duration)}))
            refuseAt(*model_.lastTimeSpan, *fault);
    }

    void readMethod() {
        model_.method = syntax_.method ? syntax_.method->method : Method::Auto;
        if (model_.is<Diffusion>() && syntax_.method && model_.method != Method::Euler && model_.method != Method::Heun)
            refuse(message("with noise, the method that can be named is euler or heun"));
        if (!hasFixedStep(model_.method))
            return;
        model_.step = fixedValue(*syntax_.method->step);
        if (*model_.step <= 0)
            refuseAt(syntax_.method->step->span, message("the step must be positive"));
    }

    syntax::Text syntax_;
    Model model_;
    Scope& scope_ = model_.scope;
    std::vector<Node> writtenValues_;
};

} // namespace

Expected<ModelPtr> compile(std::string_view text) {
    return catchRefusal(text, [&] { return std::make_shared<const Model>(ModelBuilder(text).run()); });
}

Expected<Node> compileExpression(Scope& scope, std::string_view text) {
    return catchRefusal(text, [&] {
        TokenStream tokens(text);
        const IsFunction isFunction = [&](const std::string& key) { return scope.isFunction(key); };
        refuseAmbiguities(text, tokens, isFunction);
        const syntax::Expression expression = parseExpression(tokens, isFunction);
        tokens.accept(TokenKind::LineEnd);
        if (!tokens.at(TokenKind::End))
            tokens.refuseHere(message("“%1” is out of place", tokens.peek().text));
        if (const auto unknown = unknownNames(scope, expression); !unknown.empty()) {
            Diagnostic diagnostic = explainUnknown(scope, unknown.front(), text);
            if (diagnostic.fixes.empty() && unknown.front().order == 0)
                diagnostic.cause = message("unknown name “%1”", unknown.front().name.spelling);
            throw Refusal(std::move(diagnostic));
        }
        return scope.build(expression);
    });
}

Expected<Rational> parseConstant(std::string_view text) {
    return catchRefusal(text, [&] {
        Scope scope;
        const Node node = orRefuse(compileExpression(scope, text));
        if (scope.varies(node))
            refuse(message("this must be a constant: it cannot use a variable or t"));
        return rationalValue(scope.graph, node, {0, text.size()});
    });
}

std::optional<Message> faultOf(Range range) {
    constexpr double largest = 1e100;
    const double size = std::max(std::abs(range.low), std::abs(range.high));
    if (!(range.low < range.high))
        return message("the range from %1 to %2 is empty: its first end must be the smaller", range.low, range.high);
    if (size > largest)
        return message("a range must stay within ±%1", largest);
    if (range.width() < std::max(1e-12 * size, 1 / largest))
        return message("this range is too narrow to compute in");
    return std::nullopt;
}

} // namespace phaselab

#include "core/model/law_reader.h"

#include "core/expr/tape.h"
#include "core/language/limits.h"
#include "core/model/model_draft.h"
#include "core/model/special_laws.h"
#include "core/model/system.h"

#include <set>

namespace phaselab {
namespace {

class LawReader : ModelDraft {
public:
    LawReader(Model& model, const syntax::Text& text) : ModelDraft(model), syntax_(text) {}

    void read() {
        readTransitions();
        readKind();
    }

    void finish() {
        startFromHistory();
        spanOrders();
    }

private:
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

    void readKind() {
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
            const Node past = build(value);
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

    const syntax::Text& syntax_;
};

} // namespace

void readLaw(Model& model, const syntax::Text& text) {
    LawReader(model, text).read();
}

void finishLaw(Model& model, const syntax::Text& text) {
    LawReader(model, text).finish();
}

} // namespace phaselab

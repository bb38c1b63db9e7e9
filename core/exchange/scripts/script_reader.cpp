#include "core/exchange/scripts/script_reader.h"

#include "core/base/number_text.h"
#include "core/exchange/scripts/library.h"
#include "core/exchange/scripts/solver_call.h"
#include "core/language/limits.h"

namespace phaselab {
namespace script {
namespace {

/// Ends the walk, however deep it is.
struct Translated : std::exception {
    explicit Translated(TranslatedModel found) : result(std::move(found)) {}
    TranslatedModel result;
};

class ScriptReader {
public:
    ScriptReader(std::string_view text, Tongue tongue)
        : text_(text), walker_(text, tongue, [this](std::string_view name, const Arguments& arguments, Span span) {
              if (const auto call = walker_.isInRates ? std::nullopt : solverCallOf(walker_, name, arguments, span))
                  translate(*call);
          }) {}

    TranslatedModel run() && {
        try {
            walker_.walk();
            const bool hasSolver = callsSolver(text_, store_.tongue);
            for (const Value& function : walker_.functions())
                if (store_.tongue == Tongue::Matlab && takesTimeAndState(*function.function) && !hasSolver)
                    translate({.function = function, .span = function.function->parts[0].span});
                else if (function.function->text != "@" || store_.tongue == Tongue::R)
                    walker_.called(function, {});
        } catch (Translated& done) {
            return std::move(done.result);
        }
        refuseAt({}, store_.tongue == Tongue::Matlab
                         ? message("no system was found: it should be function dydt = f(t, y), or @(t, y) […]")
                         : message("no call of a solver was reached, such as %1",
                                   store_.tongue == Tongue::R ? "ode(y, times, func, parms)"
                                                              : "odeint(f, y0, t), solve_ivp(f, t_span, y0)"));
    }

private:
    struct System {
        std::vector<FormulaId> inputs;
        std::vector<FormulaId> rates;
        std::size_t firstInner = 0;
    };

    static bool takesTimeAndState(const Phrase& function) {
        const std::vector<Phrase>& parameters = function.parts[0].parts;
        return parameters.size() > 1 && (parameters[0].text.starts_with('t') || parameters[0].text == "~");
    }

    /// The function's own name for the state.
    std::string stateNameOf(const SolverCall& call) {
        const Value function =
            call.function.kind == Value::Kind::Text ? walker_.lookUp(call.function.text) : call.function;
        const std::size_t place = (call.isTimeFirst ? 1 : 0) + (function.collection != nullptr ? 1 : 0);
        const bool isNamed = function.function != nullptr && place < function.function->parts[0].parts.size() &&
                             function.function->parts[0].parts[place].text != "~";
        return isNamed ? function.function->parts[0].parts[place].text : "y";
    }

    System systemOf(const SolverCall& call, std::size_t size, const std::vector<std::string_view>& names) {
        System system{{store_.formulas.input("t", false)}};
        Collection state{.names = names, .rows = store_.tongue == Tongue::Matlab ? size : 0};
        for (std::size_t i = 0; i < size; ++i) {
            const bool isNamed = i < names.size() && !names[i].empty();
            const std::string number = size == 1 ? "" : std::to_string(store_.tongue == Tongue::Python ? i : i + 1);
            state.items.push_back(
                {Value::Kind::Number, system.inputs.emplace_back(store_.formulas.input(
                                          isNamed ? std::string(names[i]) : stateNameOf(call) + number, !isNamed))});
        }
        Arguments arguments;
        arguments.add(size == 1 && store_.tongue == Tongue::Matlab ? state.items.front()
                                                                   : store_.made(std::move(state)));
        arguments.add({Value::Kind::Number, system.inputs.front()});
        if (call.isTimeFirst)
            std::swap(arguments.values[0], arguments.values[1]);
        for (std::size_t k = 0; k < call.extra.values.size(); ++k)
            arguments.add(call.extra.values[k], call.extra.names[k]);
        system.firstInner = store_.formulas.count();
        Value rates = known(walker_.called(call.function, arguments));
        if (rates.kind == Value::Kind::Collection && !rates.collection->items.empty() &&
            (rates.collection->isResults || (store_.tongue == Tongue::R && !rates.collection->isArray)))
            rates = rates.collection->items.front();
        system.rates = mapped(store_.arrayOf(rates).items, [&](const Value& rate) { return store_.formulaOf(rate); });
        if (system.rates.size() != size)
            refuse(message("the start and the rates differ in length: %1 and %2", size, system.rates.size()));
        return system;
    }

    /// The least that the function takes.
    std::size_t sizeSuiting(const SolverCall& call) {
        constexpr std::size_t largest = 40;
        const auto suits = [&](std::size_t size) {
            return attempt([&] { return systemOf(call, size, {}); }).has_value();
        };
        std::size_t size = 1;
        while (size < largest && !suits(size))
            ++size;
        if (call.start.kind != Value::Kind::Nothing && size < largest && (suits(size + 1) || suits(2 * size)))
            refuse(message("the start is not known, and the function does not say how many variables there are"));
        return size;
    }

    std::string textOf(const System& system, Span span) {
        TranslatedText text;
        store_.formulas.write(text, system.inputs, system.rates, system.firstInner, span);
        return text.text();
    }

    /// It lets through what ends the reading.
    template <class Work>
    static auto attempt(const Work& work) -> Expected<decltype(work())> {
        try {
            return work();
        } catch (const Abandoned&) {
            throw;
        } catch (const Refusal& refusal) {
            Diagnostic why = refusal.diagnostic;
            why.cause = why.cause.pattern.empty() ? message("this is no vector of numbers") : why.cause;
            return tl::unexpected(std::move(why));
        }
    }

    State constantsIn(const Value& value) {
        const bool isOutline = value.kind == Value::Kind::Collection && value.collection->isOutline;
        State numbers = mapped(isOutline ? value.collection->items : store_.arrayOf(value).items,
                               [&](const Value& item) { return rounded(store_.constantOf(item), 15); });
        if (numbers.empty() || !std::ranges::all_of(numbers, [](double number) { return std::isfinite(number); }))
            refuseUnread();
        return numbers;
    }

    TranslatedModel modelOf(const SolverCall& call) {
        const bool isOutline = call.start.kind == Value::Kind::Collection && call.start.collection->isOutline;
        const auto start = attempt([&] {
            return constantsIn(isOutline ? store_.unknown({message("this is too large to follow")}) : call.start);
        });
        const auto times = attempt([&] { return constantsIn(call.times); });
        const bool isListed =
            call.start.kind == Value::Kind::Collection && !isOutline && !call.start.collection->items.empty();
        const std::size_t size = start      ? start->size()
                                 : isListed ? call.start.collection->items.size()
                                            : sizeSuiting(call);
        if (size > limits::variables)
            refuse(message("there are more variables than the limit of %1", limits::variables));
        const auto names =
            isListed && store_.tongue == Tongue::R ? call.start.collection->names : std::vector<std::string_view>();
        // What one call leaves behind shows in the next.
        systemOf(call, size, names);
        const System earlier = systemOf(call, size, names);
        const System system = systemOf(call, size, names);
        if (textOf(earlier, call.span) != textOf(system, call.span))
            refuse(message("the function keeps a value from one call to the next, so it is no differential equation"));
        std::vector<Diagnostic> warnings = walker_.notes;
        if (!sweeps_.empty())
            warnings.push_back({message("the solver is called in a loop over “%1”: this is its first turn",
                                        text_.substr(sweeps_.back()->span.begin,
                                                     sweeps_.back()->span.end - sweeps_.back()->span.begin)),
                                sweeps_.back()->span});
        if (!start && call.start.kind != Value::Kind::Nothing)
            warnings.push_back({message("the start is left out: %1", toText(start.error().cause)), call.span});
        const bool hasTimes = times && times->size() > 1 && times->front() != times->back();
        if (!hasTimes && call.times.kind != Value::Kind::Nothing)
            warnings.push_back({message("the time is left out, since it is not known"), call.span});
        TranslatedText text;
        for (const std::string& comment : placedAsComments(warnings, text_))
            text.add(comment, call.span);
        const std::vector<std::string> variables =
            store_.formulas.write(text, system.inputs, system.rates, system.firstInner, call.span);
        if (hasTimes)
            text.add(times->front() == 0
                         ? "time " + exactText(times->back())
                         : "time in [" + exactText(times->front()) + ", " + exactText(times->back()) + ']',
                     call.span);
        std::vector<std::string> starts;
        for (const double value : start.value_or(State()))
            starts.push_back(variables[starts.size()] + " = " + exactText(value));
        text.addList("init", starts, call.span);
        return {text.compiled(), std::move(warnings)};
    }

    [[noreturn]] void translate(const SolverCall& call) {
        walker_.isInRates = true;
        sweeps_ = walker_.sweeps;
        if (walker_.isUnderUnknownCondition())
            walker_.notes.push_back(
                {message("this call of the solver depends on a condition that is not known"), call.span});
        walker_.leaveContext();
        auto model = attempt([&] { return modelOf(call); });
        if (model)
            throw Translated(std::move(*model));
        model.error().span = model.error().span.value_or(call.span);
        throw Abandoned(model.error());
    }

    std::string_view text_;
    Walker walker_;
    Store& store_ = walker_.store;
    std::vector<const Phrase*> sweeps_;
};

} // namespace
} // namespace script

Expected<TranslatedModel> readScript(std::string_view text, script::Tongue tongue) {
    return catchRefusal(text, [&] {
        if (text.size() > limits::modelBytes)
            refuse(message("the file is larger than the limit of %1 MB", limits::modelBytes / 1'000'000));
        return script::ScriptReader(text, tongue).run();
    });
}

std::optional<script::Tongue> tongueOf(std::string_view text) {
    const auto has = [&](std::string_view words) { return text.find(words) != std::string_view::npos; };
    if (text.starts_with("def ") || has("\ndef ") || has("odeint(") || has("solve_ivp("))
        return script::Tongue::Python;
    if (has("<- function") || has("<-function") || has("= function(") || has("=function("))
        return script::Tongue::R;
    return text.starts_with("function ") || has("\nfunction ") || has("@(") ? std::optional(script::Tongue::Matlab)
                                                                            : std::nullopt;
}

} // namespace phaselab

#include "core/exchange/matlab/matlab_reader.h"

#include "core/exchange/matlab/matlab_formulas.h"
#include "core/exchange/translation_text.h"

namespace phaselab {
namespace {

using namespace matlab;
using enum TokenKind;

bool takesTimeAndState(const std::vector<Tokens>& parameters) {
    return parameters.size() > 1 && parameters[0].size() == 1 && parameters[1].size() == 1 &&
           (parameters[0][0].text.starts_with('t') || parameters[0][0].text == "~");
}

class ScriptReader {
public:
    explicit ScriptReader(std::string_view text) : program_(text) {}

    ModelPtr run() && {
        const Value rates = program_.solver ? ratesOfSolver(program_.solver->arguments) : ratesWithoutSolver();
        if (rates.kind != Value::Kind::Vector || rates.elements.empty())
            refuseNoSystem();
        nameVariables(rates.elements.size());
        for (std::size_t k = 0; k < rates.elements.size(); ++k) {
            Scalar& rate = throughName(*rates.elements[k]);
            if (!rate.formula && rate.text.empty())
                refuseAt(rate.lastUse, message("there is no rate for this element of the state"));
            // A rate that is one of the caller's values keeps that value's slider.
            const bool isCallers = rate.formula && rate.formula->moment.workspace == values_.caller().workspace;
            text_.add(values_.variables[k + 1].text +
                          "' = " + (isCallers ? writer_.textOf(rate) : writer_.formulaOf(rate)),
                      rate.formula ? spanOf(rate.formula->tokens) : Span());
        }
        if (!values_.wholeState.empty() && rates.elements.size() > 1)
            refuseUnread(values_.wholeState);
        std::vector<FormulaWriter::Definition> call;
        if (program_.solver && program_.solver->arguments.size() > 2) {
            const std::vector<Tokens>& arguments = program_.solver->arguments;
            call.push_back({timeLine(arguments[1]), spanOf(arguments[1])});
            call.push_back({startLine(arguments[2], rates.elements.size()), spanOf(arguments[2])});
        }
        for (const auto* lines : {&writer_.definitions, &call})
            for (const auto& [line, source] : *lines)
                text_.add(line, source);
        return text_.compiled();
    }

private:
    [[noreturn]] static void refuseNoSystem() {
        refuseAt({}, message("no system was found: it should be function dydt = f(t, y), or @(t, y) […]"));
    }

    std::vector<Argument> timeAndState() {
        return {{{}, Value{Value::Kind::Vector, {&values_.time}}}, {{}, Value{Value::Kind::State}}};
    }

    Value ratesOfSolver(const std::vector<Tokens>& given) {
        std::vector<Argument> arguments = timeAndState();
        // What follows the options is handed on to the function.
        for (std::size_t k = 4; k < given.size(); ++k)
            arguments.push_back({{given[k], values_.caller()}});
        const Expression function{given[0], values_.caller()};
        if (!given[0].empty() && given[0][0].kind == Prime)
            return values_.call(function, std::move(arguments));
        const Value handle = values_.of(function);
        if (handle.kind != Value::Kind::Handle)
            refuseUnread(given[0]);
        return values_.call(handle.handle, std::move(arguments));
    }

    Value ratesWithoutSolver() {
        for (const Body& body : program_.bodies)
            if (takesTimeAndState(body.parameters))
                return values_.call(body, timeAndState());
        for (const auto& [name, assignments] : program_.bodies.front().assignments) {
            const Assignment& last = assignments.back();
            if (const auto lambda = lambdaIn(last.value); lambda && takesTimeAndState(lambda->parameters))
                return values_.call({last.value, {values_.caller().workspace, last.position}}, timeAndState());
        }
        refuseNoSystem();
    }

    /// Of dydt(1) = dS, the formula of dS.
    Scalar& throughName(Scalar& rate) {
        if (!rate.formula || rate.formula->tokens.size() != 1)
            return rate;
        return values_.scalar(values_.of(*rate.formula), rate.formula->tokens);
    }

    void nameVariables(std::size_t count) {
        for (std::size_t index = 1; index <= count; ++index) {
            Scalar& variable = values_.variables[index];
            const std::string stem = values_.stateName.empty() || values_.stateName == "~" ? "y" : values_.stateName;
            variable.text = writer_.freeName(!variable.wantedName.empty() ? variable.wantedName
                                             : count == 1                 ? stem
                                                                          : stem + std::to_string(index));
        }
    }

    /// Of the call's own vectors: their elements need no names.
    std::string elementText(Scalar& element) {
        return element.isElement || element.wantedName.empty() ? writer_.formulaOf(element) : writer_.textOf(element);
    }

    std::string timeLine(Tokens given) {
        const Value times = values_.of({given, values_.caller()});
        if (times.elements.size() < 2)
            refuseUnread(given);
        const std::string first = elementText(*times.elements.front());
        const std::string last = elementText(*times.elements.back());
        return first == "0" ? "time " + last : "time in [" + first + ", " + last + ']';
    }

    /// A start that is not understood, such as a random one, leaves the system whole.
    std::string startLine(Tokens given, std::size_t count) {
        const auto values = catchRefusal({}, [&] {
            const Value start = values_.of({given, values_.caller()});
            if (start.kind != Value::Kind::Vector)
                refuseUnread(given);
            std::vector<std::string> texts;
            texts.reserve(start.elements.size());
            for (Scalar* element : start.elements)
                texts.push_back(values_.variables[texts.size() + 1].text + " = " + elementText(*element));
            return texts;
        });
        if (!values || values->empty())
            return "# " + toText(values ? message("the start is left out: its size is not known")
                                        : message("the start is left out: %1", toText(values.error().cause)));
        if (values->size() != count)
            refuseAt(spanOf(given),
                     message("the start has %1 values, and the function %2 rates", values->size(), count));
        return "init " + joined(*values);
    }

    Program program_;
    Values values_{program_};
    FormulaWriter writer_{program_, values_};
    TranslatedText text_;
};

} // namespace

Expected<ModelPtr> readMatlab(std::string_view text) {
    return catchRefusal(text, [&] { return ScriptReader(text).run(); });
}

bool looksLikeMatlab(std::string_view text) {
    return text.starts_with("function ") || text.find("\nfunction ") != std::string_view::npos ||
           text.find("@(") != std::string_view::npos;
}

} // namespace phaselab

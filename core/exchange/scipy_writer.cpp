#include "core/exchange/scipy_writer.h"

#include "core/base/mapped.h"
#include "core/base/number_text.h"
#include "core/exchange/foreign_formula.h"
#include "core/integrate/populations.h"
#include "core/model/written.h"

namespace phaselab {
namespace {

constexpr ForeignNames::Rules rules{" t False None True and as assert async await break class continue def del elif "
                                    "else except finally for from global "
                                    "if import in is lambda nonlocal not or pass raise return try while with yield np "
                                    "sys special solve_ivp float list abs min max "
                                    "len next any print map repr int zip enumerate all dict str bool tuple range state "
                                    "evaluate follow main Callable Sequence NAMES START TIMES ATOL STRICT ",
                                    200, false};

const Dialect& dialect() {
    static const Dialect python{"**",
                                " ",
                                {{"pi", "np.pi"},
                                 {"exp", "np.exp(%1)"},
                                 {"ln", "np.log(%1)"},
                                 {"log", "np.log(%1)"},
                                 {"log10", "np.log10(%1)"},
                                 {"sqrt", "np.sqrt(%1)"},
                                 {"sign", "np.sign(%1)"},
                                 {"floor", "np.floor(%1)"},
                                 {"ceil", "np.ceil(%1)"},
                                 {"mod", "np.mod(%1, %2)"},
                                 {"heav", "np.heaviside(%1, 1)"},
                                 {"if", "(%2 if %1 else %3)"},
                                 {"pow", "np.float_power(%1, %2)"},
                                 {"sin", "np.sin(%1)"},
                                 {"cos", "np.cos(%1)"},
                                 {"tan", "np.tan(%1)"},
                                 {"cot", "(1/np.tan(%1))"},
                                 {"sec", "(1/np.cos(%1))"},
                                 {"csc", "(1/np.sin(%1))"},
                                 {"asin", "np.arcsin(%1)"},
                                 {"acos", "np.arccos(%1)"},
                                 {"atan", "np.arctan(%1)"},
                                 {"atan2", "np.arctan2(%1, %2)"},
                                 {"sinh", "np.sinh(%1)"},
                                 {"cosh", "np.cosh(%1)"},
                                 {"tanh", "np.tanh(%1)"},
                                 {"coth", "(1/np.tanh(%1))"},
                                 {"sech", "(1/np.cosh(%1))"},
                                 {"csch", "(1/np.sinh(%1))"},
                                 {"asinh", "np.arcsinh(%1)"},
                                 {"acosh", "np.arccosh(%1)"},
                                 {"atanh", "np.arctanh(%1)"},
                                 {"erf", "special.erf(%1)"},
                                 {"erfc", "special.erfc(%1)"},
                                 {"lgamma", "special.gammaln(%1)"},
                                 {"besselj", "special.jv(np.floor(%1), %2)"},
                                 {"bessely", "special.yv(np.floor(%1), %2)"},
                                 {"besseli", "special.iv(np.floor(%1), %2)"}},
                                "float(%1 %3 %2)"};
    return python;
}

constexpr std::string_view smoothFollower = R"(

def follow() -> list[list[float]]:
    orbit = solve_ivp(lambda t, state: evaluate(t, state)["rates"], TIMES, START, method="LSODA", rtol=1e-11, atol=ATOL)
    if not orbit.success:
        sys.exit(orbit.message)
    return np.vstack([orbit.t, orbit.y]).T.tolist()
)";

constexpr std::string_view jumpingFollower = R"(

def follow() -> list[list[float]]:
    """An event fires when its margin turns positive. Without a state to jump to, it stops the orbit."""
    now, state, rows = TIMES[0], list(START), []

    def watch(index: int, fired: bool) -> Callable[[float, Sequence[float]], float]:
        def margin(t: float, state: Sequence[float]) -> float:
            value = evaluate(t, state)["margins"][index]
            return 1.0 if t == now and abs(value) < 1e-9 and (fired or not STRICT[index]) else value
        margin.terminal, margin.direction = True, 1
        return margin

    for index in range(len(evaluate(now, state)["starts"])):
        state = evaluate(now, state)["starts"][index]()
    due: list[int] = []
    while len(rows) < 10_000_000:
        orbit = solve_ivp(lambda t, state: evaluate(t, state)["rates"], (now, TIMES[1]), state, method="DOP853", rtol=1e-11,
                          atol=ATOL, max_step=abs(TIMES[1] - TIMES[0]) / 1000,
                          events=[watch(index, index in due) for index in range(len(STRICT))])
        rows += np.vstack([orbit.t, orbit.y]).T.tolist()
        if not orbit.success or (due and orbit.t[-1] == now != TIMES[1]):
            sys.exit(f"the orbit cannot go on at t = {orbit.t[-1]}")
        if orbit.status == 0:
            return rows
        now, *state = rows[-1]
        armed = [value < 0 or len(times) > 0 for value, times in zip(evaluate(rows[-2][0], rows[-2][1:])["margins"], orbit.t_events)]
        due = []
        while hits := [index for index, value in enumerate(evaluate(now, state)["margins"])
                       if armed[index] and value > -1e-12 and index not in due]:
            due += hits
            for index in hits:
                state, stops = evaluate(now, state)["jumps"][index]()
                if stops:
                    return rows + [[now, *state]]
    sys.exit("the events come without end")
)";

constexpr std::string_view closing = R"(

def main() -> None:
    print(",".join(NAMES))
    for t, *state in follow():
        print(",".join(repr(float(value)) for value in [t, *state, *evaluate(t, np.array(state))["outputs"]]))


if __name__ == "__main__":
    main()
)";

std::string listOf(const std::vector<std::string>& items, std::string_view indent = {}) {
    if (indent.empty() || items.size() < 2)
        return '[' + joined(items) + ']';
    const std::string inside = '\n' + std::string(indent) + "    ";
    return '[' + inside + joined(items, ',' + inside) + ",\n" + std::string(indent) + ']';
}

class ScriptWriter {
public:
    explicit ScriptWriter(const ExportedOrbit& orbit)
        : orbit_(orbit), model_(orbit.model), written_(writtenForm(model_)), names_(model_, rules),
          print_(model_, names_, dialect()),
          variables_(mapped(model_.variables, [&](const Variable& one) { return names_(one.name); })),
          outputs_(mapped(model_.outputs, [&](const std::string& key) { return names_(key); })) {}

    std::string run() && {
        addValues();
        addEvaluation();
        text_.append(model_.events.empty() ? smoothFollower : jumpingFollower).append(closing);
        return "#!/usr/bin/env python3\n\"\"\"Prints an orbit as CSV. Exported by phaselab.\"\"\"\n" +
               (model_.title.empty() ? "" : "# " + harmlessComment(model_.title) + '\n') +
               "import sys\nfrom collections.abc import " + (model_.events.empty() ? "" : "Callable, ") +
               "Sequence\n\nimport numpy as np\n" +
               (text_.find("special.") == std::string::npos ? "" : "from scipy import special\n") +
               "from scipy.integrate import solve_ivp\n\n" + text_;
    }

private:
    void add(const std::string& line) { text_.append(line).append("\n"); }

    void addValues() {
        const auto number = [](double value) { return exactText(value); };
        for (const Parameter& parameter : model_.parameters)
            add(names_(parameter.name) + " = " + number(nearestDouble(valueOf(parameter, orbit_.values))));
        std::vector<std::string> columns{"t"};
        std::ranges::transform(model_.variables, std::back_inserter(columns), &Variable::name);
        std::ranges::transform(model_.outputs, std::back_inserter(columns),
                               [&](const std::string& key) { return model_.scope.find(key)->spelling; });
        add("\nNAMES = " + listOf(mapped(columns, [](const std::string& name) { return '"' + name + '"'; })));
        add("START = " + listOf(mapped(orbit_.start, number)));
        add("TIMES = (" + number(orbit_.times.low) + ", " + number(orbit_.times.high) + ')');
        const std::vector<SignRule> signs = findPopulations(bindParameters(model_, orbit_.values)).rules;
        add("ATOL = " +
            listOf(mapped(
                signs, [](SignRule rule) { return std::string(rule == SignRule::KeepsSign ? "1e-100" : "1e-13"); })) +
            "  # a population keeps its digits however rare it gets");
        std::vector<std::string> strict;
        for (const Event& event : model_.events)
            if (event.margin)
                strict.emplace_back(event.strict ? "True" : "False");
        if (!model_.events.empty())
            add("STRICT = " + listOf(strict));
    }

    void addEvaluation() {
        add("\n\ndef evaluate(t: float, state: Sequence[float]) -> dict[str, list]:\n    " + listOf(variables_) +
            " = state");
        for (const std::size_t index : written_.definitionOrder) {
            const Term& left = written_.definitions[index].parts[0];
            const std::string value = print_(written_.definitions[index].parts[1]);
            const auto typed = [&](const Term& argument) { return names_(argument.text) + ": float"; };
            if (left.kind == Term::Kind::Call)
                add(("\n    def " + names_(left.text) + '(' + joined(mapped(left.parts, typed)))
                        .append(") -> float:\n        return ")
                        .append(value)
                        .append("\n"));
            else
                add(("    " + print_(left)).append(" = ").append(value));
        }
        add("    return {");
        addEntry("rates", mapped(written_.rates, [&](const Term& rate) { return print_(rate); }));
        addEntry("outputs", outputs_);
        if (!model_.events.empty())
            addEvents();
        add("    }");
    }

    void addEntry(const std::string& key, const std::vector<std::string>& items) {
        add("        \"" + key + "\": " + listOf(items, "        ") + ',');
    }

    void addEvents() {
        std::vector<std::string> margins;
        std::vector<std::string> jumps;
        std::vector<std::string> starts;
        for (std::size_t index = 0; index < model_.events.size(); ++index) {
            const Event& event = model_.events[index];
            const auto& [condition, values] = written_.events[index];
            std::vector<std::string> after = variables_;
            for (std::size_t k = 0; k < values.size(); ++k)
                after[event.jumps[k].variable] = print_(values[k]);
            if (!condition) {
                starts.push_back("lambda: " + listOf(after));
                continue;
            }
            const std::size_t greater = condition->text == "<" || condition->text == "≤" ? 1 : 0;
            margins.push_back(print_(sumOf({condition->parts[greater], negated(condition->parts[1 - greater])})));
            jumps.push_back("lambda: (" + listOf(after) + (event.stops ? ", True)" : ", False)"));
        }
        addEntry("starts", starts);
        addEntry("margins", margins);
        addEntry("jumps", jumps);
    }

    const ExportedOrbit& orbit_;
    const Model& model_;
    WrittenModel written_;
    ForeignNames names_;
    FormulaPrinter print_;
    std::vector<std::string> variables_;
    std::vector<std::string> outputs_;
    std::string text_;
};

} // namespace

Expected<std::string> writeScipy(const ExportedOrbit& orbit) {
    return catchRefusal({}, [&] { return ScriptWriter(orbit).run(); });
}

} // namespace phaselab

#include "core/exchange/scipy_writer.h"

#include "core/base/mapped.h"
#include "core/base/number_text.h"
#include "core/dynamics/capabilities.h"
#include "core/exchange/foreign_formula.h"
#include "core/exchange/rehearsal.h"
#include "core/exchange/scipy_follower.h"
#include "core/model/system.h"
#include "core/model/written.h"

namespace phaselab {
namespace {

constexpr ForeignNames::Rules rules{" t False None True and as assert async await break class continue def del elif "
                                    "else except finally for from global "
                                    "if import in is lambda nonlocal not or pass raise return try while with yield np "
                                    "sys special optimize integrate float list abs min max "
                                    "len next any print map repr int zip enumerate all dict str bool tuple range state "
                                    "evaluate follow main Callable Sequence NAMES START TIMES ATOL STRICT "
                                    "rates steps advance solved holding Iterator SOLVER RTOL MAX_STEP STOPS STEP ",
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
                                "float(%1 %3 %2)",
                                true};
    return python;
}

std::string number(double value) {
    return asFloat(exactText(value));
}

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
        const std::string steps = addMethod();
        addEvaluation();
        text_.append(steps).append(orbitPrinter(!model_.events().empty()));
        std::vector<std::string> modules;
        for (const std::string module : {"integrate", "optimize", "special"})
            if (text_.find(module + '.') != std::string::npos)
                modules.push_back(module);
        return "#!/usr/bin/env python3\n\"\"\"Prints an orbit as CSV. Exported by phaselab.\"\"\"\n" +
               (model_.title.empty() ? "" : "# " + harmlessComment(model_.title) + '\n') +
               "import sys\nfrom collections.abc import Callable, Iterator\n\nimport numpy as np\n" +
               (modules.empty() ? "" : "from scipy import " + joined(modules) + '\n') + '\n' + text_;
    }

private:
    void add(const std::string& line) { text_.append(line).append("\n"); }

    void addValues() {
        for (const Parameter& parameter : model_.parameters)
            add(names_(parameter.name) + " = " + number(nearestDouble(valueOf(parameter, orbit_.values))));
        std::vector<std::string> columns{"t"};
        std::ranges::transform(model_.variables, std::back_inserter(columns), &Variable::name);
        std::ranges::transform(model_.outputs, std::back_inserter(columns),
                               [&](const std::string& key) { return model_.scope.find(key)->spelling; });
        add("\nNAMES = " + listOf(mapped(columns, [](const std::string& name) { return '"' + name + '"'; })));
        add("START = " + listOf(mapped(orbit_.start, number)));
        add("TIMES = (" + number(orbit_.times.low) + ", " + number(orbit_.times.high) + ')');
        std::vector<std::string> strict;
        for (const Event& event : model_.events())
            if (event.margin)
                strict.emplace_back(event.strict ? "True" : "False");
        if (!model_.events().empty())
            add("STRICT = " + listOf(strict));
    }

    /// Returns the function that takes the steps.
    std::string addMethod() {
        if (hasFixedStep(model_.method)) {
            add("STEP = " + number(*model_.step));
            return fixedSteps(model_.method);
        }
        const Rehearsal rehearsal = rehearse(orbit_);
        const double duration = std::abs(orbit_.times.width());
        add("\n# Chosen for these values and this start. Export again after a large change in them.");
        return rehearsal.slides ? addSlidingMethod(rehearsal, duration) : addAdaptiveMethod(rehearsal, duration);
    }

    std::string addSlidingMethod(const Rehearsal& rehearsal, double duration) {
        constexpr double mostSteps = 1e7;
        double steps = 1e5;
        for (const Range pulse : rehearsal.pulses)
            steps = std::max(steps, std::ceil(1000 * duration / pulse.width()));
        if (steps > mostSteps)
            refuse(message("this would take more than the limit of %1 steps", mostSteps));
        add("STEP = " + number(duration / steps) + "  # the orbit slides along a threshold, which short steps follow");
        return fixedSteps(Method::Rk4);
    }

    std::string addAdaptiveMethod(const Rehearsal& rehearsal, double duration) {
        const double longestStep = rounded(duration / 1000, 3);
        std::vector<std::string> stops;
        for (const Range pulse : rehearsal.pulses)
            if (pulse.width() < 4 * longestStep)
                stops.push_back(number(pulse.middle()));
        // LSODA's history is of no use past a jump.
        const bool jumps = rehearsal.hasSwitches || !model_.events().empty();
        add(std::string("SOLVER = integrate.") + (!jumps ? "LSODA" : rehearsal.isStiff ? "Radau" : "DOP853"));
        add("RTOL = 1e-11");
        add("ATOL = " + listOf(mapped(rehearsal.sizes, [](double size) { return number(rounded(1e-13 * size, 1)); })) +
            "  # below the deepest trough that each variable comes back from");
        add("MAX_STEP = " + number(longestStep));
        add("STOPS = " + listOf(stops) + "  # a step ends in each pulse that it could pass over");
        return adaptiveSteps();
    }

    void addEvaluation() {
        add("\n\ndef evaluate(t: float, state: np.ndarray) -> dict[str, list]:\n    " + listOf(variables_) +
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
        if (!model_.events().empty())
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
        for (std::size_t index = 0; index < model_.events().size(); ++index) {
            const Event& event = model_.events()[index];
            const auto& [condition, values, period, phase] = written_.events[index];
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
    if (auto why = whyNot<System>(orbit.model))
        return refused(std::move(*why));
    return catchRefusal({}, [&] { return ScriptWriter(orbit).run(); });
}

} // namespace phaselab

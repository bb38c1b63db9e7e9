#include "core/model/compile.h"

#include "core/base/names.h"
#include "core/language/ambiguities.h"
#include "core/language/definition_order.h"
#include "core/language/expression_parser.h"
#include "core/language/latex_macros.h"
#include "core/language/limits.h"
#include "core/language/parser.h"
#include "core/language/step_notation.h"
#include "core/model/control_reader.h"
#include "core/model/law_reader.h"
#include "core/model/model_draft.h"
#include "core/model/unknown_names.h"
#include "core/numeric/usable_range.h"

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

class ModelBuilder : ModelDraft {
public:
    explicit ModelBuilder(Model& model) : ModelDraft(model), syntax_(parseModel(model.text)) {}

    void run() {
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
        readLaw(model_, syntax_);
        readOutputs();
        readSliders();
        readRanges();
        readControlProblem(model_, syntax_);
        readStarts();
        readTimes();
        readMethod();
        readSeed();
        finishLaw(model_, syntax_);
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

    void readSeed() {
        const double seed = syntax_.seed ? fixedValue(*syntax_.seed) : 1;
        if (seed < 0 || seed > 1e15 || seed != std::floor(seed))
            refuseAt(syntax_.seed->span, message("a seed is a whole number, from 0 to 1e15"));
        model_.seed = static_cast<std::uint64_t>(seed);
    }

    /// The past of a map is its start, unless that is given.
    void holdPast(Coordinates& start) const {
        for (const auto& [key, value] : Coordinates(start))
            for (long steps = 1; model_.variableIndex(nameKey(lagName(key, steps))); ++steps)
                start.try_emplace(nameKey(lagName(key, steps)), value);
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
};

} // namespace

Expected<ModelPtr> compile(std::string_view text) {
    const auto built = [&] {
        const auto model = std::make_shared<Model>();
        model->text = text;
        ModelBuilder(*model).run();
        return ModelPtr(model);
    };
    return catchRefusal(text, built).map_error([&](Diagnostic fault) {
        return withoutFixesInMacros(std::move(fault), text);
    });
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

} // namespace phaselab

#include "core/model/control_reader.h"

#include "core/base/overloaded.h"
#include "core/base/unicode.h"
#include "core/expr/derivative.h"
#include "core/model/model_draft.h"
#include "core/model/system.h"
#include "core/numeric/usable_range.h"

namespace phaselab {
namespace {

bool holdsControl(const Model& model, Node node) {
    const std::vector<std::size_t> used = model.scope.graph.inputsOf({&node, 1});
    return std::ranges::any_of(model.controls, [&](const Control& control) {
        return std::ranges::binary_search(used, model.inputOf(model.parameters[control.parameter]));
    });
}

bool isInfinity(const Model& model, const syntax::Expression& end) {
    const auto* reference = std::get_if<syntax::Reference>(&end.terms.front());
    return reference != nullptr && end.terms.size() <= 2 && !model.scope.knows(reference->name.key) &&
           asciiLowerCase(reference->name.key).starts_with("inf");
}

void readBounds(Model& model, Control& control, const syntax::Bounds& bounds) {
    const Span span{bounds.low.span.begin, bounds.high.span.end};
    for (std::size_t side = 0; const syntax::Expression* end : {&bounds.low, &bounds.high}) {
        std::optional<Node>& bound = control.bounds.at(side++);
        bound = isInfinity(model, *end) ? std::nullopt : std::optional(ModelDraft(model).build(*end));
        if (bound && (model.scope.varies(*bound) || holdsControl(model, *bound)))
            refuseAt(span, message("the bounds of a control are numbers, or formulas in the other parameters"));
    }
    const Range range = boundsOf(model, control, {});
    if (auto fault = faultOf({std::max(range.low, -1e100), std::min(range.high, 1e100)}))
        refuseAt(span, std::move(*fault));
    Parameter& parameter = model.parameters[control.parameter];
    if (std::isfinite(range.width()))
        parameter.slider = parameter.slider.value_or(range);
    if (parameter.valueSpan.begin == parameter.valueSpan.end) {
        parameter.value = decimalOf(range.clamped(0));
        parameter.written = model.scope.graph.constant(parameter.value);
    }
}

/// The objective with a name in place of each integral(…) and final(…).
struct SplitObjective {
    SplitObjective(Model& model, const syntax::Expression& whole) : outer{{}, whole.span} {
        std::vector<std::size_t> begins;
        const Overloaded operandsOf{[](const syntax::Call& call) { return call.argumentCount; },
                                    [](Op op) { return std::size_t{operandCount(op)}; },
                                    [](const auto&) { return std::size_t{0}; }};
        for (const auto& term : whole.terms) {
            begins.push_back(outer.terms.size());
            begins.resize(begins.size() - std::visit(operandsOf, term));
            const auto* call = std::get_if<syntax::Call>(&term);
            if (call == nullptr || (call->name.key != "integral" && call->name.key != "final") ||
                model.scope.knows(call->name.key)) {
                outer.terms.push_back(term);
                continue;
            }
            const auto first = outer.terms.begin() + static_cast<std::ptrdiff_t>(begins.back());
            const auto isPart = [](const auto& one) {
                const auto* reference = std::get_if<syntax::Reference>(&one);
                return reference != nullptr && reference->name.key.starts_with('#');
            };
            if (call->argumentCount != 1 || std::any_of(first, outer.terms.end(), isPart))
                refuseShape(call->name.span);
            parts.push_back(ModelDraft(model).build({{first, outer.terms.end()}, whole.span}));
            outer.terms.erase(first, outer.terms.end());
            outer.terms.emplace_back(syntax::Reference{
                names.emplace_back(syntax::Name{call->name.key, '#' + std::to_string(names.size()), call->name.span})});
        }
    }

    [[noreturn]] static void refuseShape(Span span) {
        refuseAt(span, message("write the objective as a sum such as integral(I + w u^2) + final(I)"));
    }

    syntax::Expression outer;
    std::vector<syntax::Name> names;
    std::vector<Node> parts;
};

Objective objectiveOf(Model& model, const syntax::ObjectiveStatement& given) {
    Graph& graph = model.scope.graph;
    const SplitObjective split(model, given.value);
    const Node whole = ModelDraft(model).build(split.outer, split.names);
    const std::size_t first = model.scope.firstArgument;
    const std::vector<Node> weights = jacobian(graph, {&whole, 1}, first + split.parts.size());
    std::vector<Node> inputs = graph.firstInputs(first);
    inputs.resize(weights.size(), Graph::zero);
    if (split.parts.empty() || model.scope.varies(whole) || holdsControl(model, whole) ||
        std::ranges::any_of(graph.inputsOf(std::span(weights).subspan(first)),
                            [&](std::size_t input) { return input >= first; }))
        SplitObjective::refuseShape(given.value.span);
    Objective objective{Graph::zero, graph.substitute(graph, {&whole, 1}, inputs).front(), given.maximises};
    for (std::size_t k = 0; k < split.parts.size(); ++k) {
        Node& sum = split.names[k].spelling == "final" ? objective.terminal : objective.running;
        sum = graph.add(sum, graph.multiply(weights[first + k], split.parts[k]));
    }
    if (holdsControl(model, objective.terminal))
        refuseAt(given.value.span, message("a final cost cannot hold a control"));
    return objective;
}

} // namespace

Range boundsOf(const Model& model, const Control& control, const ParameterValues& values) {
    const auto valueOr = [&](const std::optional<Node>& bound, double otherwise) {
        return bound ? Evaluator<double>(model.scope.graph, {&*bound, 1},
                                         model.scope.firstExtra)(inputValues(model, values))
                           .front()
                     : otherwise;
    };
    return {valueOr(control.bounds[0], -infinity), valueOr(control.bounds[1], infinity)};
}

void readControlProblem(Model& model, const syntax::Text& text) {
    for (const auto& [name, bounds] : text.controls) {
        const Parameter* parameter = model.findParameter(name.key);
        if (parameter == nullptr)
            refuseAt(name.span, message("“%1” depends on other names, so it cannot be a control", name.spelling));
        const auto index = static_cast<std::size_t>(parameter - model.parameters.data());
        if (std::ranges::count(model.controls, index, &Control::parameter) > 0)
            refuseAt(name.span, message("“%1” is defined twice", name.spelling));
        model.controls.push_back({index});
    }
    for (std::size_t k = 0; k < text.controls.size(); ++k)
        if (const auto& bounds = text.controls[k].bounds)
            readBounds(model, model.controls[k], *bounds);
    if (text.objective)
        model.objective = objectiveOf(model, *text.objective);
}

} // namespace phaselab

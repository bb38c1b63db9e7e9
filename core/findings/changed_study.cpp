#include "core/findings/changed_study.h"

#include "core/algebra/change_of_variables.h"
#include "core/base/mapped.h"
#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/expr/derivative.h"
#include "core/model/compile.h"
#include "core/numeric/usable_range.h"
#include "core/study/formulas.h"
#include "core/study/letter_requests.h"

namespace phaselab {
namespace {

void spellOutEquilibria(Scene& scene, std::string& text) {
    for (const EquilibriumReference& one : equilibriumReferences(scene.model, text)) {
        const std::string whole = text.substr(one.whole.begin, one.whole.end - one.whole.begin);
        std::string value = exactText(orRefuse(scene.constant(whole)));
        if (const auto forms = closedFormsOf(scene)) {
            PrintedValues values(forms->printed, scene.model, scene.study.values);
            const std::vector<FormAtPresent> present = formsAtPresent(scene, *forms, values);
            for (std::size_t k = 0; k < present.size(); ++k)
                if (nameKey(present[k].name) == one.key)
                    value = plainOf(forms->equilibria[k].state[one.variable]);
        }
        text.replace(one.whole.begin, whole.size(), '(' + value + ')');
    }
}

/// The new coordinates of an old state, by Newton's method.
std::optional<State> newStateOf(ChangedModel& changed, const State& old) {
    std::vector<Node> misses;
    for (std::size_t i = 0; i < old.size(); ++i)
        misses.push_back(changed.graph.subtract(changed.oldState[i], changed.graph.constant(decimalOf(old[i]))));
    auto found = Equations(changed.graph, misses, Box(old.size(), {-1e3, 1e3})).zeroNear(State(old.size(), 0.7));
    for (double& coordinate : found ? std::span(*found) : std::span<double>())
        coordinate = std::abs(coordinate) < 1e-12 ? 0 : rounded(coordinate, 12);
    return found;
}

std::string assignments(const std::vector<std::string>& names, const std::vector<std::string>& values,
                        const char* between) {
    std::vector<std::string> items(names.size());
    std::ranges::transform(names, values, items.begin(),
                           [&](const std::string& name, const std::string& value) { return name + between + value; });
    return joined(items) + '\n';
}

/// The least box that holds the image of the old one, if the change is affine so that its corners tell.
std::string rangeLine(ChangedModel& changed, const Box& box) {
    constexpr std::size_t mostVariables = 6;
    if (!changed.graph.inputsOf(jacobian(changed.graph, changed.oldState, box.size())).empty())
        return {};
    Box image(box.size(), {infinity, -infinity});
    for (std::size_t corner = 0; box.size() <= mostVariables && corner < std::size_t{1} << box.size(); ++corner) {
        State old;
        for (const Range range : box)
            old.push_back(((corner >> old.size()) & 1U) != 0 ? range.high : range.low);
        const auto state = newStateOf(changed, old);
        if (!state)
            return {};
        std::ranges::transform(image, *state, image.begin(), &Range::including);
    }
    if (std::ranges::any_of(image, [](Range range) { return faultOf(range).has_value(); }))
        return {};
    return "range " + assignments(changed.variables,
                                  mapped(image,
                                         [](Range range) {
                                             return '[' + roundedText(range.low, 6) + ", " +
                                                    roundedText(range.high, 6) + ']';
                                         }),
                                  " in ");
}

std::vector<Node> atTime(ChangedModel& changed, const std::vector<Node>& nodes, Node time) {
    std::vector<Node> inputs;
    for (std::size_t i = 0; i < changed.variables.size(); ++i)
        inputs.push_back(changed.graph.input(i));
    inputs.push_back(time);
    return changed.graph.substitute(changed.graph, nodes, inputs);
}

std::optional<double> steadyPace(const ChangedModel& changed) {
    return changed.graph.inputsOf({&changed.pace, 1}).empty()
               ? std::optional(constantValue(changed.graph, changed.pace))
               : std::nullopt;
}

/// Nothing if the new time never comes to it, as with t = exp(tau) at 0.
std::optional<double> newTimeOf(ChangedModel& changed, double old) {
    if (!changed.oldTime)
        return std::nullopt;
    Graph& graph = changed.graph;
    const Node miss = graph.subtract(*changed.oldTime, graph.constant(decimalOf(old)));
    const auto missAt = [&](Node time) { return atTime(changed, {miss}, time); };
    if (const auto pace = steadyPace(changed))
        return -constantValue(graph, missAt(Graph::zero).front()) / *pace;
    const std::vector<Node> misses = missAt(graph.input(0));
    Equations equation(graph, misses, {{-1e3, 1e3}});
    const auto found = equation.zeroNear({0.7});
    return found && !equation.saturateAt(*found) ? std::optional(found->front()) : std::nullopt;
}

/// Orbits run the way they did, also where the new time is the old one reversed.
std::string timeLine(ChangedModel& changed, double first, double oldLast, double oldDuration) {
    const auto pace = steadyPace(changed);
    const double length = pace ? oldDuration / *pace : newTimeOf(changed, oldLast).value_or(first) - first;
    const double last = first + std::copysign(length, oldDuration);
    if (faultOf({first, first + std::abs(length)}))
        return {};
    return first == 0 ? "time " + roundedText(last, 12) + '\n'
                      : "time in [" + roundedText(first, 12) + ", " + roundedText(last, 12) + "]\n";
}

std::string modelTextOf(Scene& scene, ChangedModel& changed) {
    std::string text =
        scene.model.title.empty() ? "" : "title " + toText(message("%1, in new variables", scene.model.title)) + '\n';
    for (std::size_t i = 0; i < changed.variables.size(); ++i)
        text += changed.variables[i] + "' = " + plainOf(changed.rates[i]) + '\n';
    for (const auto& [name, value] : changed.parameters) {
        const auto defined = std::ranges::find(changed.definitions, name, &std::pair<std::string, Term>::first);
        text += "par " + name + " = " + exactText(value) +
                (defined == changed.definitions.end() ? "" : "   # " + plainOf(defined->second)) + '\n';
    }
    const Model& model = scene.model;
    const std::vector<std::size_t> used = changed.graph.inputsOf(changed.oldState);
    if (std::ranges::count(used, model.dimension()) == 0)
        text += rangeLine(changed, scene.extent().box);
    // Where only the pace is given the equations have no t, so the new time may begin anywhere.
    const auto first = changed.oldTime ? newTimeOf(changed, model.firstTime) : 0.0;
    if (!first || !std::isfinite(*first))
        return text;
    changed.oldState = atTime(changed, changed.oldState, changed.graph.constant(decimalOf(model.firstTime)));
    for (const Start& start : scene.starts())
        if (const auto state = start.timeIn(model) == model.firstTime
                                   ? newStateOf(changed, model.stateOf(start.coordinates))
                                   : std::nullopt)
            text += "init " + assignments(changed.variables,
                                          mapped(*state, [](double value) { return exactText(value); }), " = ");
    return text + timeLine(changed, *first, model.firstTime + scene.extent().duration, scene.extent().duration);
}

} // namespace

Expected<ChangedStudy> changeStudy(Scene& scene, std::string substitution) {
    return catchRefusal({}, [&] {
        spellOutEquilibria(scene, substitution);
        ChangedModel changed =
            orRefuse(changeVariables(scene.model, scene.study.values, substitution, scene.solver.stop()));
        ChangedStudy result{.modelText = modelTextOf(scene, changed)};
        orRefuse(compile(result.modelText));
        const auto differential = [](const std::string& name) { return productOf({nameTerm("d"), nameTerm(name)}); };
        for (std::size_t i = 0; i < changed.variables.size(); ++i)
            result.sheet.show(relationOf(quotientOf(differential(changed.variables[i]), differential(changed.time)),
                                         "=", renamed(changed.rates[i], "t", changed.time)));
        if (!changed.definitions.empty())
            result.sheet.say(message("where"));
        for (const auto& [name, definition] : changed.definitions)
            result.sheet.show(relationOf(nameTerm(name), "=", definition));
        return result;
    });
}

} // namespace phaselab

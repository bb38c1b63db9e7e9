#include "core/study/view_catalogue.h"
#include "core/base/mapped.h"
#include "core/expr/tape.h"
#include "core/model/system.h"

#include "core/analysis/compartments/passages.h"
#include "core/analysis/threshold/next_generation.h"
#include "core/study/control_requests.h"
#include "core/study/data/fit_requests.h"
#include "core/study/sensitivity_requests.h"
#include <numeric>

namespace phaselab {

namespace {

/// Whether all that is not linear only moves matter between the variables, as an infection does. It decides no more
/// than which view comes first, so one chord is test enough.
bool isMadeOfCompartments(const Model& model) {
    const System system = bindParameters(model, {});
    Evaluator<double> field(system.tapeOf(system.rates));
    State bends(model.dimension());
    double size = 0;
    for (const auto& [along, weight] : {std::pair{0.0, 1.0}, {1.0, -2.0}, {2.0, 1.0}}) {
        State state(model.dimension());
        for (std::size_t i = 0; i < state.size(); ++i)
            state[i] = 0.7 + along * std::sqrt(2.0 + static_cast<double>(i));
        const auto rates = field(state);
        for (std::size_t i = 0; i < state.size(); ++i) {
            bends[i] += weight * rates[i];
            size = std::max(size, std::abs(rates[i]));
        }
    }
    const double largest = std::ranges::max(mapped(bends, [](double bend) { return std::abs(bend); }));
    return largest > 1e-13 * size && std::abs(std::reduce(bends.begin(), bends.end())) < 1e-3 * largest;
}

std::optional<Message> whyNoPlane(const Model& model) {
    return model.dimension() > 1 || !model.is<Iterated>() ? std::nullopt : whyNot<System>(model);
}

std::optional<Message> whyNoRateGraph(const Model& model) {
    return model.hasMemory() ? whyNoField(model) : whyNot<SteadyStates>(model);
}

std::optional<Message> whyNoLag(const Model& model) {
    return model.is<Delayed>() ? std::nullopt : std::optional(message("this needs a delay, such as x(t - 1)"));
}

std::vector<ViewSpec> defaultViewsWithoutField(const Model& model) {
    const PlaneView plane{.field = false, .nullclines = false, .backward = false};
    std::vector<ViewSpec> views{{plane}};
    if (model.dimension() > 1)
        views.insert(model.dimension() == 2 ? views.end() : views.begin(), {TimeView{.stacked = true}});
    if (model.is<Delayed>() && model.dimension() == 1)
        views.push_back({LagView()});
    if (model.isRandom() || (offers<SteadyStates>(model) && model.dimension() <= 6))
        views.push_back({model.isRandom() ? ViewKind(EnsembleView()) : EigenvalueView()});
    return views;
}

std::vector<ViewSpec> defaultViewsOfMap(const Model& model) {
    const PlaneView plane{.field = false, .nullclines = false, .backward = false};
    const TimeView series{.stacked = true};
    if (model.dimension() > 2)
        return {{series}, {plane}};
    if (model.dimension() == 2)
        return {{plane}, {series}};
    return offers<SteadyStates>(model) ? std::vector<ViewSpec>{{RateView()}, {series}}
                                       : std::vector<ViewSpec>{{series}};
}

} // namespace

const std::vector<ViewEntry>& viewCatalogue() {
    static const std::vector<ViewEntry> catalogue{
        {"plane", PlaneView(), message("Phase plane"), {whyNoPlane}},
        {"time", TimeView(), message("Time series")},
        {"rate", RateView(), message("Phase line"), {whyNoRateGraph, 1, 1}},
        {"space", SpaceView(), message("Space"), {.fewestVariables = 3}},
        {"trace-determinant", TraceView(), message("Trace–determinant"), {whyNot<Flow>, 2, 2}},
        {"eigenvalues", EigenvalueView(), message("Eigenvalues"), {whyNot<SteadyStates>}},
        {"functions", GraphView(), message("Functions")},
        {"schemes", SchemesView(), message("Schemes"), {whyNot<System>}},
        {"drift", DriftView(), message("Drift"), {whyNot<System>}},
        {"order", OrderView(), message("Error against step"), {whyNot<System>}},
        {"bifurcation", DiagramView(), message("Bifurcations"), diagramNeeds},
        {"map", TwoParameterView(), message("Map"), mapNeeds},
        {"compartments", CompartmentsView(), message("Compartments"), {whyNot<System>, 1, mostBoxes}},
        {"sensitivity", SensitivityView(), message("Sensitivity"), sensitivityNeeds},
        {"section", SectionView(), message("Poincaré section"), {whyNot<System>, 2, 20}},
        {"delay", LagView(), message("Present against past"), {whyNoLag}},
        {"ensemble", EnsembleView(), message("Many runs"), {whyNot<Sampler>}},
        {"fit", FitView(), message("Data and fit"), fitNeeds},
        {"control", ControlView(), message("Optimal control"), controlNeeds},
        {"yield", YieldView(), message("Yield against effort"), yieldNeeds},
    };
    return catalogue;
}

const ViewEntry& entryOf(const ViewKind& kind) {
    return viewCatalogue()[kind.index()];
}

Expected<const ViewEntry*> findView(std::string_view name, const Model& model) {
    std::vector<std::string> fitting;
    for (const ViewEntry& entry : viewCatalogue())
        if (entry.needs.areMetBy(model))
            fitting.emplace_back(entry.name);
    const auto named = std::ranges::find(viewCatalogue(), name, &ViewEntry::name);
    if (named == viewCatalogue().end())
        return refused(message("there is no such view; choose among %1", joined(fitting)));
    if (const auto why = named->needs.unmetBy(model))
        return refused(message("%1; its views are %2", toText(*why), joined(fitting)));
    return &*named;
}

Message titleOf(const ViewKind& kind, const Model& model) {
    const std::size_t dimension = model.dimension();
    if (std::holds_alternative<RateView>(kind) && model.is<Iterated>())
        return message("Cobweb");
    if (std::holds_alternative<PlaneView>(kind) && dimension == 1 && whyNoField(model))
        return message("Solutions");
    if (std::holds_alternative<EigenvalueView>(kind) && model.is<Delayed>())
        return message("Characteristic roots");
    if (std::holds_alternative<PlaneView>(kind) && (dimension == 1 || dimension > 2))
        return dimension == 1 ? message("Slope field") : message("Projection");
    return entryOf(kind).title;
}

ViewKind opened(ViewKind kind, const Model& model) {
    auto* diagram = std::get_if<DiagramView>(&kind);
    if (diagram == nullptr || !diagramNeeds.areMetBy(model))
        return kind;
    diagram->attractors = model.is<Iterated>();
    if (!offers<Flow>(model))
        return kind;
    const auto next = catchRefusal({}, [&] { return nextGenerationOf(model, {}, {}); });
    if (!next || next->recruitment != Recruitment::Transfer)
        return kind;
    const std::size_t size = next->infected.size();
    std::size_t infectious = size - 1;
    for (std::size_t k = 0; k < next->gains.size(); ++k)
        infectious = next->gains[k] == Graph::zero ? infectious : std::min(infectious, k % size);
    diagram->vertical = {model.variables[next->infected[infectious]].key};
    const std::vector<std::size_t> infecting = next->graph.inputsOf(next->gains);
    const std::vector<std::size_t> removing = next->graph.inputsOf(next->losses);
    for (const Parameter& parameter : model.parameters)
        if (diagram->parameter.key.empty() && std::ranges::binary_search(infecting, model.inputOf(parameter)) &&
            !std::ranges::binary_search(removing, model.inputOf(parameter)))
            diagram->parameter = {parameter.key};
    return kind;
}

std::vector<ViewSpec> defaultViews(const Model& model) {
    if (controlNeeds.areMetBy(model))
        return {{ControlView{.states = true}}, {ControlView()}};
    if (model.is<Iterated>())
        return defaultViewsOfMap(model);
    if (whyNoField(model))
        return defaultViewsWithoutField(model);
    if (model.dimension() == 1)
        return offers<Flow>(model) ? std::vector<ViewSpec>{{PlaneView()}, {RateView()}}
                                   : std::vector<ViewSpec>{{PlaneView()}};
    const TimeView series{.stacked = true};
    if (model.dimension() == 2)
        return {{PlaneView()}, {series}};
    // A slice's field and nullclines would miss the orbits and equilibria that are projected on it.
    const PlaneView projection{.field = false, .nullclines = false, .backward = false};
    if (model.dimension() == 3 && !isMadeOfCompartments(model))
        return {{SpaceView{.fitted = true}}, {projection}, {series}};
    return {{series}, {projection}};
}

} // namespace phaselab

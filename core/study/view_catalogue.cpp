#include "core/study/view_catalogue.h"

namespace phaselab {

const std::vector<ViewEntry>& viewCatalogue() {
    static const std::vector<ViewEntry> catalogue{
        {"plane", PlaneView(), message("Phase plane"), {whyNot<System>}},
        {"time", TimeView(), message("Time series")},
        {"rate", RateView(), message("Phase line"), {whyNot<Flow>, 1, 1}},
        {"space", SpaceView(), message("Space"), {.fewestVariables = 3}},
        {"trace-determinant", TraceView(), message("Trace–determinant"), {whyNot<Flow>, 2, 2}},
        {"eigenvalues", EigenvalueView(), message("Eigenvalues"), {whyNot<SteadyStates>, 2}},
        {"functions", GraphView(), message("Functions")},
        {"schemes", SchemesView(), message("Schemes"), {whyNot<System>}},
        {"drift", DriftView(), message("Drift"), {whyNot<System>}},
        {"order", OrderView(), message("Error against step"), {whyNot<System>}},
        {"bifurcation", DiagramView(), message("Bifurcations"), diagramNeeds},
        {"map", TwoParameterView(), message("Map"), mapNeeds},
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

Message titleOf(const ViewKind& kind, std::size_t dimension) {
    if (std::holds_alternative<PlaneView>(kind) && (dimension == 1 || dimension > 2))
        return dimension == 1 ? message("Slope field") : message("Projection");
    return entryOf(kind).title;
}

std::vector<ViewSpec> defaultViews(const Model& model) {
    if (model.dimension() == 1)
        return offers<Flow>(model) ? std::vector<ViewSpec>{{PlaneView()}, {RateView()}}
                                   : std::vector<ViewSpec>{{PlaneView()}};
    const TimeView series{.stacked = true};
    if (model.dimension() == 2)
        return {{PlaneView()}, {series}};
    // A slice's field and nullclines would miss the orbits and equilibria that are projected on it.
    const PlaneView projection{.field = false, .nullclines = false, .backward = false};
    if (model.dimension() == 3)
        return {{SpaceView{.fitted = true}}, {projection}, {series}};
    return {{series}, {projection}};
}

} // namespace phaselab

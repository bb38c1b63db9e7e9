#include "core/study/view_catalogue.h"

namespace phaselab {

const std::vector<ViewEntry>& viewCatalogue() {
    static const std::vector<ViewEntry> catalogue{
        {"plane", PlaneView(), message("Phase plane")},
        {"time", TimeView(), message("Time series")},
        {"rate", RateView(), message("Phase line"), 1, 1, true},
        {"space", SpaceView(), message("Space"), 3},
        {"trace-determinant", TraceView(), message("Trace–determinant"), 2, 2, true},
        {"eigenvalues", EigenvalueView(), message("Eigenvalues"), 2, SIZE_MAX, true},
        {"functions", GraphView(), message("Functions")},
        {"schemes", SchemesView(), message("Schemes")},
        {"drift", DriftView(), message("Drift")},
        {"order", OrderView(), message("Error against step")},
        {"bifurcation", DiagramView(), message("Bifurcations"), 1, mostVariablesForContinuation, true, 1},
        {"map", TwoParameterView(), message("Map"), 1, mostVariablesForContinuation, true, 2},
    };
    return catalogue;
}

const ViewEntry& entryOf(const ViewKind& kind) {
    return viewCatalogue()[kind.index()];
}

Expected<const ViewEntry*> findView(std::string_view name, const Model& model) {
    std::vector<std::string> fitting;
    for (const ViewEntry& entry : viewCatalogue()) {
        if (entry.name == name && entry.fits(model))
            return &entry;
        if (entry.fits(model))
            fitting.emplace_back(entry.name);
    }
    return refused(message("this model has no such view; choose among %1", joined(fitting)));
}

Message titleOf(const ViewKind& kind, std::size_t dimension) {
    if (std::holds_alternative<PlaneView>(kind) && (dimension == 1 || dimension > 2))
        return dimension == 1 ? message("Slope field") : message("Projection");
    return entryOf(kind).title;
}

std::vector<ViewSpec> defaultViews(const Model& model) {
    if (model.dimension() == 1)
        return model.autonomous ? std::vector<ViewSpec>{{PlaneView()}, {RateView()}}
                                : std::vector<ViewSpec>{{PlaneView()}};
    if (model.dimension() == 3)
        return {{SpaceView()}, {PlaneView()}, {TimeView()}};
    return {{PlaneView()}, {TimeView()}};
}

} // namespace phaselab

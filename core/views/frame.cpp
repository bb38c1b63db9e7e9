#include "core/views/frame.h"

#include "core/base/parallel.h"
#include "core/figure/drawing.h"
#include "core/study/view_catalogue.h"
#include "core/views/layers/legends.h"
#include "core/views/markup.h"
#include "core/views/refit.h"
#include "core/views/views.h"

namespace phaselab {
namespace {

void extendTrail(const Frame& frame, Trail& trail) {
    constexpr std::size_t mostNumbers = 800;
    const auto focus = frame.equilibria.inFocus();
    if (!focus)
        return;
    if (trail.name != frame.equilibria.names[*focus])
        trail = {frame.equilibria.names[*focus]};
    const std::vector<Complex>& values = frame.equilibria.found->isolated[*focus].linear.eigenvalues;
    if (values.empty() || (!trail.eigenvalues.empty() && trail.eigenvalues.back() == values))
        return;
    trail.eigenvalues.push_back(values);
    if (trail.eigenvalues.size() * values.size() > mostNumbers)
        trail.eigenvalues.erase(trail.eigenvalues.begin());
}

/// Runs the parts side by side, each with a scene of its own. Their long jobs are noted in the order of the parts.
void inParallel(Scene& scene, std::size_t count, const std::function<void(std::size_t, Scene&)>& part) {
    std::vector<std::vector<LongJob>> longJobs(count);
    forEachInParallel(count, [&](std::size_t index) {
        Solver solver = scene.solver;
        solver.longJobs = solver.longJobs != nullptr ? &longJobs[index] : nullptr;
        Scene own(scene, solver);
        part(index, own);
    });
    for (std::vector<LongJob>& jobs : longJobs)
        if (!jobs.empty())
            std::ranges::move(jobs, std::back_inserter(*scene.solver.longJobs));
}

} // namespace

Framing framingFor(Scene& scene, const ViewSpec& view, Canvas canvas) {
    if (scene.solver.isDraft())
        canvas.tolerance = draftTolerance;
    return {canvas, view.zoom, dressingOf(scene, view.markup)};
}

Picture composePicture(Scene& scene, const ViewSpec& view, const Framing& framing) {
    // A view outlives a t that is typed on the way to tanh, and says meanwhile why it is empty.
    if (const auto why = entryOf(view.kind).needs.unmetBy(scene.model))
        return notice(framing.canvas, message("This view is empty: %1.", toText(*why)));
    auto picture = catchRefusal(
        {}, [&] { return std::visit([&](const auto& kind) { return composeView(scene, kind, framing); }, view.kind); });
    if (!picture)
        return notice(framing.canvas, message("This view is empty: %1.", toText(picture.error().cause)));
    addNotes(picture->panel, scene, view.markup.notes);
    return std::move(*picture);
}

Frame composeFrame(const Study& study, const std::vector<Canvas>& canvases, Solver& solver,
                   const OnPicture& onPicture) {
    Scene scene(study, solver);
    solver(scene.instance);
    Frame frame{study, solver.quality(), scene.extent()};
    // The solver keeps what these find.
    inParallel(scene, 2, [](std::size_t part, Scene& own) {
        if (part == 0)
            own.cycles();
        else
            own.orbits();
    });
    frame.equilibria = scene.equilibria();
    frame.outOfSight = equilibriaOutOfSight(scene);
    frame.orbits = scene.orbits();
    frame.listed = scene.withinRange().equilibria();
    frame.reports = reportsOn(scene);
    frame.cycles = scene.cycles();
    frame.startInFocus = scene.startInFocus();
    frame.pictures.resize(study.views.size());
    inParallel(scene, study.views.size(), [&](std::size_t index, Scene& own) {
        frame.pictures[index] =
            composePicture(own, study.views[index], index < canvases.size() ? canvases[index] : Canvas());
        if (onPicture)
            onPicture(index, frame.pictures[index]);
    });
    return frame;
}

void learnFrom(const Frame& frame, Study& study) {
    const std::vector<EquilibriumName>& seen = frame.equilibria.remembered;
    const auto isSeen = [&](const EquilibriumName& one) {
        return std::ranges::find(seen, one.name, &EquilibriumName::name) != seen.end();
    };
    if (study.model != frame.study.model || !std::ranges::all_of(study.names, isSeen))
        return;
    study.names = seen;
    for (std::size_t index = 0; index < std::min(study.starts.size(), frame.reports.size()); ++index)
        for (const auto& [key, formula] : study.starts[index].formulas)
            if (study.starts[index].formulas == frame.study.starts[index].formulas)
                study.starts[index].coordinates[key] = frame.reports[index].start.coordinates.at(key);
    const auto showsTrail = [](const ViewSpec& view) {
        return std::holds_alternative<TraceView>(view.kind) || std::holds_alternative<EigenvalueView>(view.kind);
    };
    if (std::ranges::none_of(study.views, showsTrail))
        study.trail = {};
    else if (study.selected == frame.study.selected && study.fittedTo == frame.study.fittedTo)
        extendTrail(frame, study.trail);
}

} // namespace phaselab

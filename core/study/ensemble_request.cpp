#include "core/study/ensemble_request.h"

namespace phaselab {

EnsembleRequest::Answer EnsembleRequest::compute(Solver& solver) const {
    return catchRefusal({}, [&] {
        return runEnsemble(bindAs<Sampler>(*instance.model, instance.values), start, runs, budget, solver.stop());
    });
}

EnsembleRequest ensembleRequestOf(Scene& scene) {
    const auto focus = scene.startInFocus();
    const State state = focus                            ? scene.model.stateOf(scene.starts()[*focus].coordinates)
                        : scene.extent().samples.empty() ? startsOf(scene.model).front()
                                                         : scene.extent().samples.front();
    const double from = focus ? scene.starts()[*focus].timeIn(scene.model) : scene.model.firstTime;
    return {scene.instance, {state, from, scene.model.firstTime + scene.extent().duration}};
}

std::shared_ptr<const Ensemble> ensembleOf(Scene& scene) {
    EnsembleRequest request = ensembleRequestOf(scene);
    request.budget = 2e8;
    auto found = scene.solver.isDraft() ? nullptr : scene.solver.eventually(request);
    request.budget = 4e5;
    found = found ? found : scene.solver(request);
    if (!*found)
        refuse(found->error().cause);
    return {found, &**found};
}

} // namespace phaselab

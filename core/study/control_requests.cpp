#include "core/study/control_requests.h"

#include "core/study/view_settings.h"

namespace phaselab {

std::optional<Message> whyNoControl(const Model& model) {
    if (!model.is<Autonomous>() && !model.is<Forced>())
        return whyNot<Flow>(model);
    if (model.controls.empty() || !model.objective)
        return message(
            "this needs a control and an objective, such as control u in [0, 1] and minimise integral(x + u^2)");
    if (model.controls.size() > limits::controls)
        return message("there are more controls than the limit of %1", limits::controls);
    return std::nullopt;
}

ControlRequest::Answer ControlRequest::compute(Solver& solver) const {
    return catchRefusal({}, [&] {
        return solveControl(*instance.model, instance.values, start, solver.quality(), solver.stop(),
                            [&](const OptimalControl& partial) { solver.publish(*this, partial); });
    });
}

std::shared_ptr<const OptimalControl> optimalControlOf(Scene& scene) {
    const Model& model = scene.model;
    const auto focus = scene.startInFocus();
    if (!focus)
        refuse(message("a problem of control needs a start, such as init %1 = 1", model.variables.front().name));
    if (!scene.study.duration && !model.duration)
        refuse(message("a problem of control needs its final time, such as time 10"));
    const Start& start = scene.starts()[*focus];
    ControlRequest request{scene.instance,
                           {model.stateOf(start.coordinates), model.firstTime, scene.rangeOf(model.dimension()).high}};
    for (const Control& control : model.controls)
        request.instance.values.erase(model.parameters[control.parameter].key);
    auto found = scene.solver.eventually(request);
    if (!found && scene.isLarge())
        return nullptr;
    found = found ? found : scene.solver.draft()(request);
    if (!*found)
        refuse(found->error().cause);
    return {found, &**found};
}

Yield YieldRequest::compute(Solver& solver) const {
    const auto along = [&](const Variation& one) { return yieldAlong(one, *solver(DiagramRequest{one, false})); };
    Variation wider = variation;
    for (int round = 0; round < 6 && mayWiden; ++round, wider.varied[0].span.high *= 4)
        if (Yield found = along(wider); !found.maximum || found.maximum->effort < found.span.at(0.9))
            return found;
    return along(variation);
}

YieldRequest yieldRequestOf(Scene& scene, const Parameter& effort) {
    const Variation variation = scene.variationOf({&effort});
    return {variation,
            !effort.slider && !scene.study.sliders.contains(effort.key) && variation.varied[0].span.high > 0};
}

const Parameter* harvestEffortOf(Scene& scene) {
    const Model& model = scene.model;
    for (const Control& control :
         model.objective&& model.objective->maximises ? std::span(model.controls) : std::span<const Control>())
        if (const Parameter& effort = model.parameters[control.parameter];
            onlyRemoves(model, scene.study.values, effort, mapped(scene.extent().box, &Range::middle)))
            return &effort;
    return nullptr;
}

const Parameter& effortOf(Scene& scene, const std::string& key) {
    if (scene.model.findParameter(key) != nullptr || scene.model.controls.empty())
        return *variedParameter(scene.study, key);
    const Parameter* harvest = harvestEffortOf(scene);
    return harvest != nullptr ? *harvest : scene.model.parameters[scene.model.controls.front().parameter];
}

} // namespace phaselab

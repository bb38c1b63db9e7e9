#pragma once

#include "core/analysis/control/control_forms.h"
#include "core/analysis/control/optimal_control.h"
#include "core/continuation/yield.h"
#include "core/study/scene.h"

namespace phaselab {

std::optional<Message> whyNoControl(const Model& model);

constexpr Needs controlNeeds{.lack = whyNoControl, .mostVariables = 100};
constexpr Needs yieldNeeds{.lack = whyNot<Flow>, .mostVariables = 12, .fewestParameters = 1};

struct ControlRequest {
    using Answer = Expected<OptimalControl>;
    Instance instance; ///< Without values for the controls.
    InitialValue start;

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const ControlRequest&) const = default;
};

struct ControlFormsRequest {
    using Answer = ControlForms;
    ModelPtr model;

    [[nodiscard]] Answer compute(Solver& solver) const { return controlFormsOf(*model, {}, solver.stop()); }
    bool operator==(const ControlFormsRequest&) const = default;
};

struct YieldRequest {
    using Answer = Yield;
    Variation variation;
    bool mayWiden = false; ///< Nobody gave the span.

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const YieldRequest&) const = default;
};

/// From the start in focus, over the study's time. Until the long job is done it is rough, or null for a large model.
/// Throws a Refusal.
std::shared_ptr<const OptimalControl> optimalControlOf(Scene& scene);

YieldRequest yieldRequestOf(Scene& scene, const Parameter& effort);

/// A control that only removes, in a model whose objective is a gain.
const Parameter* harvestEffortOf(Scene& scene);
/// That of the key; else the harvest's, the first control, or the parameter that is followed.
const Parameter& effortOf(Scene& scene, const std::string& key);

} // namespace phaselab

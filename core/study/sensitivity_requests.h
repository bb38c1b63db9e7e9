#pragma once

#include "core/analysis/sensitivity/sensitivity.h"
#include "core/study/scene.h"

namespace phaselab {

std::optional<Message> whyNoTrials(const Model& model);

constexpr Needs sensitivityNeeds{.lack = whyNoTrials, .mostVariables = 200, .fewestParameters = 1};

struct ElasticitiesRequest {
    using Answer = Elasticities;
    Outcome outcome;

    [[nodiscard]] Answer compute(Solver& solver) const {
        return elasticitiesOf(outcome, solver.quality(), solver.stop());
    }
    bool operator==(const ElasticitiesRequest&) const = default;
};

struct GlobalSensitivityRequest {
    using Answer = Expected<GlobalSensitivity>;
    Outcome outcome;
    std::vector<std::size_t> varied;
    Box spans;
    std::uint64_t seed = 1;

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const GlobalSensitivityRequest&) const = default;
};

/// What is known of the question that a view asks.
struct Sensitivities {
    std::string text;
    GlobalSensitivityRequest asked;
    Elasticities local;                      ///< With no value in a draft that ran out of steps.
    std::optional<GlobalSensitivity> global; ///< Nothing if it is not asked for, or is pending.
};

/// The view's own formula; else R0, a coordinate of the equilibrium in focus, or a final value.
std::string quantityOf(Scene& scene, const SensitivityView& view);

/// It may throw a Refusal.
Sensitivities sensitivitiesOf(Scene& scene, const SensitivityView& view, std::uint64_t seed = 1);

} // namespace phaselab

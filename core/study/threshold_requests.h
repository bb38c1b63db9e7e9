#pragma once

#include "core/analysis/threshold/reproduction.h"
#include "core/analysis/threshold/threshold_forms.h"
#include "core/proof/global_attraction.h"
#include "core/proof/persistence.h"
#include "core/study/scene.h"

namespace phaselab {

constexpr Needs thresholdNeeds{.lack = whyNot<Flow>, .mostVariables = mostCompartments};

/// The values of the parameters are in no part of it, so a drag derives nothing anew.
struct NextGenerationRequest {
    using Answer = Expected<std::shared_ptr<const NextGeneration>>;
    ModelPtr model;
    Compartments infected;
    std::vector<std::string> start; ///< Only where totals are conserved.

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const NextGenerationRequest&) const = default;
};

struct Threshold {
    std::shared_ptr<const NextGeneration> next;
    State free;
    double r0 = 0;
    State elasticities;       ///< By parameter.
    bool isEffective = false; ///< The state without infection is only that of the start.
};

struct ThresholdRequest {
    using Answer = Expected<Threshold>;
    NextGenerationRequest structure;
    ParameterValues values;
    std::optional<State> start;

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const ThresholdRequest&) const = default;
};

// The others are for a threshold that exists.

struct ThresholdFormsRequest {
    using Answer = ThresholdForms;
    NextGenerationRequest structure;

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const ThresholdFormsRequest&) const = default;
};

struct OnsetRequest {
    using Answer = std::optional<Onset>;
    ThresholdRequest threshold;
    std::string key; ///< Of a parameter.

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const OnsetRequest&) const = default;
};

/// The least R₀ below 1 at which an endemic branch folds, if that is found.
struct FoldThresholdRequest {
    using Answer = std::optional<double>;
    OnsetRequest onset;

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const FoldThresholdRequest&) const = default;
};

struct GlobalAttractionRequest {
    using Answer = std::optional<GlobalAttraction>;
    ThresholdRequest threshold;

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const GlobalAttractionRequest&) const = default;
};

struct FeasibilityRequest {
    using Answer = Feasibility;
    ThresholdRequest threshold;

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const FeasibilityRequest&) const = default;
};

/// Whether the weights in letters give a function that never rises within the bounds of the proof of extinction.
struct PerronFunctionRequest {
    using Answer = bool;
    ThresholdRequest threshold;

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const PerronFunctionRequest&) const = default;
};

struct PresentForm {
    std::shared_ptr<const ThresholdForms> forms; ///< Null while it is pending.
    const ThresholdForm* form = nullptr;         ///< Of those, the one that holds at present, if any.
};

PresentForm presentFormOf(const ThresholdRequest& request, Solver& solver);

struct ThresholdLevel {
    double level = 0;
    std::vector<Path> curves;
};

/// Level curves of R₀ at round values, 1 among them.
struct ThresholdLevelsRequest {
    using Answer = std::vector<ThresholdLevel>;
    ThresholdRequest threshold;
    std::vector<std::string> keys; ///< Of two parameters.
    Rectangle window;

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const ThresholdLevelsRequest&) const = default;
};

/// R₀ as a function of some parameters, with the free state followed from the present values. It is NaN where that is
/// lost. The threshold must exist.
std::function<double(const State&)> thresholdAlong(const ThresholdRequest& request,
                                                   const std::vector<std::string>& keys, Solver& solver);

/// The study's first start as a formula for each variable, or nothing. A formula that asks for results gives way to its
/// last value.
std::vector<std::string> formulasOfFirstStart(const Study& study);

/// The model must meet `thresholdNeeds`.
ThresholdRequest thresholdRequestOf(const Study& study, Solver& solver);

/// The same, answered, for any model.
Expected<Threshold> thresholdOf(const Study& study, Solver& solver);

/// Whether R₀ is given unasked: the infected are chosen or gain just what others lose, or the model has its own R0.
bool isEpidemic(const Study& study, Solver& solver);

/// The places where a formula says R0, unless the model has its own. The last comes first.
std::vector<Span> thresholdReferences(const Model& model, std::string_view text);

} // namespace phaselab

#pragma once

#include "core/analysis/fit/appraisal.h"
#include "core/analysis/fit/fit_search.h"
#include "core/study/data/observations.h"
#include "core/study/scene.h"

namespace phaselab {

std::optional<Message> whyNoFit(const Model& model);

constexpr Needs fitNeeds{.lack = whyNoFit, .mostVariables = 100};

struct ObservationsRequest {
    using Answer = Expected<Observations>;
    ModelPtr model;
    DataSet data;
    std::map<std::string, std::string> meanings;

    [[nodiscard]] Answer compute(Solver& /*solver*/) const { return observationsOf(data, *model, meanings); }
    bool operator==(const ObservationsRequest&) const = default;
};

/// Null if the study has no data.
Results::AnswerPtr<ObservationsRequest> observationsIn(const Study& study, Solver& solver);

/// All that a fit depends on.
struct FitGround {
    ObservationsRequest observations;
    ParameterValues values;
    std::vector<std::string> start; ///< A formula for each variable. Empty if the study has no start.
    std::vector<std::string> free;

    /// Throws a Refusal.
    [[nodiscard]] FitProblem problem(Solver& solver) const;
    bool operator==(const FitGround&) const = default;
};

/// Throws a Refusal if the study has no data that can be read.
FitGround fitGroundOf(const Study& study, Solver& solver);

/// The study's choice; without one, its parameters if they are few, and the starts of the variables that are observed.
std::vector<std::string> freeKeysOf(const Study& study, const std::vector<std::string>& formulasOfColumns);

/// Of the present values.
struct AppraisalRequest {
    using Answer = Expected<Appraisal>;
    FitGround ground;

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const AppraisalRequest&) const = default;
};

struct FittedStudy {
    Study study; ///< With its sliders and its first start at the best fit.
    FitSearch search;
};

/// Throws a Refusal, or Cancelled.
FittedStudy fitted(Study study, Solver& solver, const OnProgress& onProgress = {});

/// Gives the study a table in place of any other, with a time and a start that show it. Throws a Refusal if the text
/// is no table.
void takeTable(Study& study, std::string text);
/// Once the columns can be read: lengthens the time to the last row, and takes a missing start from the first.
void suitToData(Study& study);
/// With the views that show nothing else.
void removeData(Study& study);

} // namespace phaselab

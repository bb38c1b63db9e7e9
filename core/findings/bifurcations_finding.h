#pragma once

#include "core/continuation/diagram.h"
#include "core/findings/analysis.h"

namespace phaselab {

/// "supercritical Hopf bifurcation"
Message fullNameOf(BifurcationType type, std::optional<Criticality> criticality);

/// "supercritical Hopf point, first Lyapunov coefficient -0.1"
Message describe(const SpecialPoint& point);

/// Those that the study follows, else the first one whose slider has ends in the text.
std::vector<const Parameter*> reportedParameters(const Study& study);

/// The one of --vary, else the study's own choice. The model must have a parameter.
const Parameter& parameterAsked(const Study& study, const Query& query);

/// Says how an unfinished diagram or map can be continued.
void offerMoreEffort(Sheet& sheet, const Study& study, const Query& query);

Json criticalityJson(std::optional<Criticality> criticality);
Json reasonsJson(const std::vector<Message>& reasons);

} // namespace phaselab

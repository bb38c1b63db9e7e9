#include "app/cli/commands.h"
#include "app/cli/json_output.h"
#include "app/cli/text_output.h"
#include "core/base/mapped.h"
#include "core/base/number_text.h"
#include "core/findings/sentences.h"
#include "core/study/view_settings.h"

#include <ostream>

namespace phaselab {
namespace {

Study studyWithView(Invocation invocation, const char* view) {
    invocation.view = view;
    return autonomousStudyFor(invocation);
}

template <class Value>
Json orNull(const std::optional<Value>& value) {
    return value ? Json(*value) : Json();
}

Json criticalityJson(std::optional<Criticality> criticality) {
    return criticality ? Json(toText(nameOf(*criticality))) : Json();
}

Json reasonsJson(const std::vector<Message>& reasons) {
    return mapped(reasons, [](const Message& why) { return toText(why); });
}

void warnOf(const std::vector<Message>& reasons, std::ostream& messages) {
    for (const Message& why : reasons)
        messages << "phaselab: " << toText(why) << '\n';
}

ExitCode print(const Invocation& invocation, const Json& answer, const std::vector<TextRow>& rows, std::ostream& out,
               bool finished) {
    if (invocation.json)
        out << answer << '\n';
    else
        printTable(out, rows.size() > 1
                            ? rows
                            : std::vector<TextRow>{
                                  {finished ? "No bifurcation found (numerical)"
                                            : "No bifurcation found, but the search is not complete (undecided)"}});
    return ExitCode::Answered;
}

} // namespace

ExitCode bifurcationsCommand(const Invocation& invocation, Solver& solver, Console console) {
    const Study study = studyWithView(invocation, "bifurcation");
    const auto parameters = chosenParameters(*study.model, {std::get<DiagramView>(study.views.front().kind).parameter});
    const Variation variation = Scene(study, solver).variationOf(parameters);
    const auto diagram = solver(DiagramRequest{variation});
    Json answer{{"variables", variableNames(*study.model)},
                {"points", Json::array()},
                {"branches", Json::array()},
                {"unfinished", reasonsJson(diagram->unfinished())}};
    std::vector<TextRow> rows{{parameters[0]->name, "state", "bifurcation (numerical)"}};
    for (const SpecialPoint& point : diagram->points) {
        const bool meaningful = isMeaningful(point.state, variation.populations);
        answer["points"].push_back({{"type", toText(nameOf(point.type))},
                                    {"parameter", point.parameter},
                                    {"state", point.state},
                                    {"meaningful", meaningful},
                                    {"criticality", criticalityJson(point.criticality)},
                                    {"frequency", orNull(point.frequency)},
                                    {"lyapunov", orNull(point.firstLyapunov)},
                                    {"period", orNull(point.period)}});
        rows.push_back({roundedText(point.parameter, 7), roundedText(point.state, 5), toText(describe(point)),
                        meaningful ? "" : "(no biological meaning)"});
    }
    warnOf(diagram->unfinished(), console.messages);
    for (const Branch& branch : diagram->branches) {
        const bool cycles = branch.kind == Branch::Kind::Cycles;
        Json written{{"kind", cycles ? "cycles" : "equilibria"}, {"unfinished", reasonsJson(branch.unfinished)}};
        for (const auto& [parameter, extent, stability, period, state] : branch.points)
            written["points"].push_back({{"parameter", parameter},
                                         {"min", endsOf(extent, &Range::low)},
                                         {"max", endsOf(extent, &Range::high)},
                                         {"stability", toText(nameOf(stability))},
                                         {"period", cycles ? Json(period) : Json()}});
        answer["branches"].push_back(std::move(written));
    }
    return print(invocation, answer, rows, console.out, diagram->unfinished().empty());
}

ExitCode mapCommand(const Invocation& invocation, Solver& solver, Console console) {
    const Study study = studyWithView(invocation, "map");
    const auto& view = std::get<TwoParameterView>(study.views.front().kind);
    const auto parameters = chosenParameters(*study.model, {view.horizontal, view.vertical});
    const Variation variation = Scene(study, solver).variationOf(parameters);
    const auto found = solver(CurvesRequest{variation});
    Json answer{{"curves", Json::array()}, {"points", Json::array()}, {"unfinished", reasonsJson(found->unfinished)}};
    warnOf(found->unfinished, console.messages);
    std::vector<TextRow> rows{
        {"bifurcation (numerical)", '(' + parameters[0]->name + ", " + parameters[1]->name + ')'}};
    const auto pairOf = [](Point point) { return State{point.x, point.y}; };
    for (const auto& [type, criticality, points] : found->curves) {
        std::vector<State> pairs(points.size());
        std::ranges::transform(points, pairs.begin(), pairOf);
        answer["curves"].push_back(
            {{"type", toText(nameOf(type))}, {"criticality", criticalityJson(criticality)}, {"points", pairs}});
        rows.push_back({toText(describe(SpecialPoint{.type = type, .criticality = criticality})) + " curve",
                        "from " + roundedText(pairs.front(), 4) + " to " + roundedText(pairs.back(), 4)});
    }
    for (const auto& [type, at, state] : found->points) {
        answer["points"].push_back({{"type", toText(nameOf(type))},
                                    {"parameters", pairOf(at)},
                                    {"state", state},
                                    {"meaningful", isMeaningful(state, variation.populations)}});
        rows.push_back({toText(nameOf(type)) + " point", roundedText(pairOf(at), 6)});
    }
    return print(invocation, answer, rows, console.out, found->unfinished.empty());
}

} // namespace phaselab

#include "core/base/mapped.h"
#include "core/findings/bifurcations_finding.h"
#include "core/findings/json_values.h"
#include "core/study/view_catalogue.h"
#include "core/study/view_settings.h"

namespace phaselab {
namespace {

/// Those of --vary, else those that the study's map has been given.
Variation planeOfParameters(Scene& scene, const Query& query) {
    std::vector<ParameterChoice> choices(2);
    for (const ViewSpec& view : scene.study.views)
        if (const auto* map = std::get_if<TwoParameterView>(&view.kind))
            choices = {map->horizontal, map->vertical};
    if (query.words.has(varyOption))
        choices = mapped(scene.study.followed, [](const std::string& key) { return ParameterChoice{key}; });
    if (choices.size() != 2)
        throw BadInput("phaselab: --vary", message("this varies two parameters"));
    return scene.variationOf(chosenParameters(scene.model, choices));
}

State pairOf(Point point) {
    return {point.x, point.y};
}

Table::Cell cellOf(const BifurcationCurves::Coefficients& coefficients) {
    const auto named = [](const char* name, double value) {
        return mathName(name) + words(" = ") + mathNumber(value, 4);
    };
    if (const auto& form = coefficients.doubleZero)
        return {named("a", form->a), named("b", form->b)};
    return coefficients.secondLyapunov ? Table::Cell{named("l2", *coefficients.secondLyapunov)} : Table::Cell();
}

/// A closed curve has no ends, so it is placed by its extremes in the first parameter.
MathText courseOf(std::span<const Point> points) {
    const auto shown = [](Point point) { return mathPoint(pairOf(point), 4); };
    if (pairOf(points.front()) != pairOf(points.back()))
        return filledIn(message("a curve from %1 to %2"), {shown(points.front()), shown(points.back())});
    const auto [left, right] = std::ranges::minmax(points, {}, &Point::x);
    return filledIn(message("a closed curve through %1 and %2"), {shown(left), shown(right)});
}

Sheet mapSheet(Scene& scene, const Query& query) {
    const Variation variation = planeOfParameters(scene, query);
    const auto found = scene.solver(CurvesRequest{variation});
    const auto names =
        mapped(variation.varied, [&](const Varied& one) { return mathName(scene.model.findParameter(one.key)->name); });
    Table table{{{wordsOf(message("Bifurcation (numerical)"))}, {words("(") + joined(names, ", ") + words(")")}}};
    for (const auto& [type, criticality, points] : found->curves)
        table.rows.push_back({{wordsOf(fullNameOf(type, criticality))}, {courseOf(points)}});
    table.columns.emplace_back();
    for (std::vector<Table::Cell>& row : table.rows)
        row.emplace_back();
    for (const auto& [type, at, state, coefficients] : found->points)
        table.rows.push_back(
            {{wordsOf(fullNameOf(type, {}))}, {mathPoint(pairOf(at), query.digits())}, cellOf(coefficients)});
    Sheet sheet;
    if (table.rows.empty())
        sheet.state(found->unfinished.empty()
                        ? message("No bifurcation found (numerical)")
                        : message("No bifurcation found, but the search is not complete (undecided)"));
    sheet.show(std::move(table));
    for (const Message& why : found->unfinished)
        sheet.state(why);
    if (found->canGoOn)
        offerMoreEffort(sheet, scene.study, query);
    return sheet;
}

Json mapData(Scene& scene, const Query& query) {
    const Variation variation = planeOfParameters(scene, query);
    const auto found = scene.solver(CurvesRequest{variation});
    Json answer{{"curves", Json::array()}, {"points", Json::array()}, {"unfinished", reasonsJson(found->unfinished)}};
    for (const auto& [type, criticality, points] : found->curves)
        answer["curves"].push_back({{"type", toText(nameOf(type))},
                                    {"criticality", criticalityJson(criticality)},
                                    {"points", mapped(points, pairOf)}});
    for (const auto& [type, at, state, coefficients] : found->points)
        answer["points"].push_back({{"type", toText(nameOf(type))},
                                    {"parameters", pairOf(at)},
                                    {"state", state},
                                    {"a", coefficients.doubleZero ? Json(coefficients.doubleZero->a) : Json()},
                                    {"b", coefficients.doubleZero ? Json(coefficients.doubleZero->b) : Json()},
                                    {"secondLyapunov", orNull(coefficients.secondLyapunov)},
                                    {"meaningful", isMeaningful(state, variation.populations)}});
    return answer;
}

} // namespace

Analysis mapAnalysis() {
    return {.title = message("Map"),
            .needs = mapNeeds,
            .sheet = mapSheet,
            .command = {{"map",
                         "Follow bifurcations in two parameters",
                         "cannibalism --vary d=0:6 --vary e=0:3",
                         {varyOption, effortOption},
                         mapData}},
            .isTelling = [](Scene& /*scene*/, Medium /*medium*/) { return false; }};
}

} // namespace phaselab

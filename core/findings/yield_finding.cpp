#include "core/base/readable_numbers.h"
#include "core/findings/analysis.h"
#include "core/findings/json_values.h"
#include "core/findings/model_words.h"
#include "core/study/control_requests.h"

namespace phaselab {
namespace {

const YieldView* yieldViewOf(const Study& study) {
    for (const ViewSpec& view : study.views)
        if (const auto* yield = std::get_if<YieldView>(&view.kind))
            return yield;
    return nullptr;
}

const Parameter& effortAsked(Scene& scene, const Query& query) {
    if (query.words.has(varyOption) && scene.study.followed.size() != 1)
        throw BadInput("phaselab: --vary", message("this varies one parameter"));
    const YieldView* view = yieldViewOf(scene.study);
    return effortOf(scene, query.words.has(varyOption) ? scene.study.followed.front()
                           : view != nullptr           ? view->effort.key
                                                       : "");
}

Sheet yieldSheet(Scene& scene, const Query& query) {
    const Parameter& effort = effortAsked(scene, query);
    const auto found = scene.solver.eventually(yieldRequestOf(scene, effort));
    Sheet sheet;
    if (!found) {
        sheet.state(message("pending"));
    } else if (const auto& best = found->maximum) {
        sheet.say(message("The greatest yield at a stable equilibrium is %1, at %2 (numerical)."),
                  {mathNumber(best->yield, query.digits()),
                   mathName(effort.name) + words(" = ") + mathNumber(best->effort, std::min(query.digits(), 6))});
        sheet.aside(message("The equilibrium there is %1."),
                    {joined(stateCell(scene.model, best->state, 5), listSeparator())});
        if (best->isAtEnd)
            sheet.aside(found->span.padded(-1e-6).contains(best->effort)
                            ? message("Beyond that effort the equilibrium is lost, or no longer stable.")
                            : message("That effort is at an end of its slider."));
    } else {
        sheet.say(message("No stable equilibrium was found at which %1 takes anything."), {mathName(effort.name)});
    }
    return sheet;
}

Json yieldData(Scene& scene, const Query& query) {
    const Parameter& effort = effortAsked(scene, query);
    const auto found = scene.solver(yieldRequestOf(scene, effort));
    const auto& best = found->maximum;
    return {
        {"effort", effort.name},
        {"maximum",
         best ? Json{{"effort", best->effort}, {"yield", best->yield}, {"state", best->state}, {"atEnd", best->isAtEnd}}
              : Json()},
        {"curves", mapped(found->curves, [](const Yield::Curve& curve) {
             return Json{{"stable", curve.stability == Stability::Stable},
                         {"points", mapped(curve.points, [](Point point) {
                              return Json{point.x, point.y};
                          })}};
         })}};
}

} // namespace

Analysis yieldAnalysis() {
    return {.title = message("Yield against effort"),
            .needs = yieldNeeds,
            .sheet = yieldSheet,
            .command = {{"yield",
                         "Find the greatest sustainable yield of a harvest",
                         "optimal-fishery --vary E",
                         {varyOption},
                         yieldData}},
            .page = FindingsPage::Numbers,
            .isTelling = [](Scene& scene, Medium /*medium*/) {
                return yieldViewOf(scene.study) != nullptr || harvestEffortOf(scene) != nullptr;
            }};
}

} // namespace phaselab

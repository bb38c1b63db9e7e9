#include "core/findings/bifurcations_finding.h"
#include "core/base/mapped.h"
#include "core/base/number_text.h"
#include "core/findings/json_values.h"
#include "core/findings/model_words.h"
#include "core/findings/theorems.h"
#include "core/study/view_catalogue.h"
#include "core/study/view_settings.h"

namespace phaselab {
namespace {

Table::Cell detailsOf(const SpecialPoint& point, bool populations) {
    Table::Cell details = meaningCell(isMeaningful(point.state, populations));
    if (point.frequency)
        details.push_back(mathName("omega") + words(" = ") + mathNumber(*point.frequency, 5));
    if (point.firstLyapunov)
        details.push_back(mathName("l1") + words(" = ") + mathNumber(*point.firstLyapunov, 3));
    for (const State& saddle : point.saddles)
        details.push_back(filledIn(message("through %1"), {mathPoint(saddle)}));
    if (point.period && !point.frequency)
        details.push_back(filledIn(message("period %1"), {mathNumber(*point.period, 5)}));
    return details;
}

using PointProofs = BifurcationProofsRequest::Answer;

/// With an entry for each point, whether or not proofs are wanted or ready.
PointProofs pointProofsFor(Scene& scene, const Query& query, const Variation& variation, const Diagram& diagram) {
    const auto found = wantsProofs(scene, query) && diagram.finished
                           ? scene.solver.eventually(BifurcationProofsRequest{variation})
                           : nullptr;
    return found && found->size() == diagram.points.size() ? *found : PointProofs(diagram.points.size());
}

Table pointsTable(const Variation& variation, const Diagram& diagram, const Query& query,
                  const PointProofs& proofs = {}) {
    const Model& model = *variation.model;
    const bool hasProofs = std::ranges::any_of(proofs, &PointProofs::value_type::has_value);
    Table table{{{mathName(model.findParameter(variation.varied[0].key)->name), Table::Column::Holds::Numbers},
                 {wordsOf(hasProofs ? message("Bifurcation") : message("Bifurcation (numerical)"))},
                 stateColumn(model),
                 {}}};
    const auto titleOf = [&](const SpecialPoint& point) {
        const auto place = std::ranges::find_if(diagram.points, [&](const SpecialPoint& one) {
            return one.parameter == point.parameter && one.state == point.state && one.type == point.type;
        });
        const std::string name = toText(fullNameOf(point.type, point.criticality));
        return wordsOf(!hasProofs                               ? message("%1", name)
                       : proofs[place - diagram.points.begin()] ? message("%1 (proved)", name)
                                                                : message("%1 (numerical)", name));
    };
    constexpr std::size_t mostInPanel = 20;
    const bool isCrowded = query.medium == Medium::Panel && diagram.points.size() > mostInPanel;
    const int digits = query.medium == Medium::Panel ? 4 : 5;
    for (const SpecialPoint& point : isCrowded ? diagram.mostTelling(mostInPanel) : diagram.points)
        table.rows.push_back({{mathNumber(point.parameter, query.digits())},
                              {titleOf(point)},
                              query.medium == Medium::Panel && (isCrowded || model.dimension() > 3)
                                  ? Table::Cell()
                                  : stateCell(model, point.state, digits),
                              detailsOf(point, variation.populations)});
    return table;
}

Sheet bifurcationTables(Scene& scene, const Query& query) {
    Sheet sheet;
    for (const Parameter* parameter : reportedParameters(scene.study)) {
        const Variation variation = scene.variationOf({parameter});
        sheet.show(pointsTable(variation, *scene.solver(DiagramRequest{variation}), query));
    }
    return sheet;
}

Sheet bifurcationsSheet(Scene& scene, const Query& query) {
    const bool isOne = query.medium != Medium::Panel && !query.isReport;
    Sheet sheet;
    bool anyHopf = false;
    for (const Parameter* parameter :
         isOne ? std::vector{&parameterAsked(scene.study, query)} : reportedParameters(scene.study)) {
        const Variation variation = scene.variationOf({parameter});
        auto diagram = scene.solver.eventually(DiagramRequest{variation});
        if (!diagram)
            diagram = scene.solver(DiagramRequest{variation, false});
        const Range span = variation.varied[0].span;
        const bool isComplete = diagram->finished && diagram->unfinished().empty();
        sheet.say(!diagram->points.empty() ? message("Branches were followed for %1 (numerical).")
                  : isComplete
                      ? message("No bifurcation was found for %1 (numerical).")
                      : message("No bifurcation was found for %1, but the search is not complete (undecided)."),
                  {mathNumber(span.low, 5) + words(" ≤ ") + mathName(parameter->name) + words(" ≤ ") +
                   mathNumber(span.high, 5)});
        const PointProofs proofs = pointProofsFor(scene, query, variation, *diagram);
        const Table table = pointsTable(variation, *diagram, query, proofs);
        sheet.show(table);
        for (const std::optional<BifurcationProof>& proof : proofs)
            if (proof && query.medium != Medium::Panel)
                sheet.append(theoremOf(scene.model, *parameter, *proof));
        if (table.rows.size() < diagram->points.size())
            sheet.aside(message("Those of longer cycles are in the report: %1 more.",
                                diagram->points.size() - table.rows.size()));
        for (const Message& why : diagram->unfinished())
            sheet.state(why);
        if (diagram->canGoOn)
            offerMoreEffort(sheet, scene.study, query);
        anyHopf = anyHopf || std::ranges::count(diagram->points, BifurcationType::Hopf, &SpecialPoint::type) > 0;
    }
    if (anyHopf && query.medium != Medium::Panel)
        sheet.say(message("At a Hopf point, %1 is the frequency and %2 the first Lyapunov coefficient, for an "
                          "eigenvector of length 1."),
                  {mathName("omega"), mathName("l1")});
    return sheet;
}

Json bifurcationsData(Scene& scene, const Query& query) {
    const Variation variation = scene.variationOf({&parameterAsked(scene.study, query)});
    const auto diagram = scene.solver(DiagramRequest{variation});
    Json answer{{"variables", variableNames(scene.model)},
                {"points", Json::array()},
                {"branches", Json::array()},
                {"unfinished", reasonsJson(diagram->unfinished())}};
    for (const SpecialPoint& point : diagram->points)
        answer["points"].push_back({{"type", toText(nameOf(point.type))},
                                    {"parameter", point.parameter},
                                    {"state", point.state},
                                    {"meaningful", isMeaningful(point.state, variation.populations)},
                                    {"criticality", criticalityJson(point.criticality)},
                                    {"frequency", orNull(point.frequency)},
                                    {"lyapunov", orNull(point.firstLyapunov)},
                                    {"period", orNull(point.period)},
                                    {"saddles", point.saddles}});
    for (std::size_t k = 0; const auto& proof : query.words.has(proveOption)
                                                    ? pointProofsFor(scene, query, variation, *diagram)
                                                    : PointProofs())
        answer["points"][k++].update({{"proved", proof.has_value()},
                                      {"bounds", proof ? Json{proof->parameter.low, proof->parameter.high} : Json()}});
    for (const Branch& branch : diagram->branches) {
        const bool cycles = branch.kind == Branch::Kind::Cycles;
        Json written{{"kind", cycles ? "cycles" : "equilibria"}, {"unfinished", reasonsJson(branch.unfinished)}};
        for (const auto& [parameter, extent, stability, period, cycle, iterates] : branch.points)
            written["points"].push_back({{"parameter", parameter},
                                         {"min", endsOf(extent, &Range::low)},
                                         {"max", endsOf(extent, &Range::high)},
                                         {"stability", toText(nameOf(stability))},
                                         {"period", cycles ? Json(period) : Json()}});
        answer["branches"].push_back(std::move(written));
    }
    return answer;
}

} // namespace

Message fullNameOf(BifurcationType type, std::optional<Criticality> criticality) {
    const std::string kind = criticality ? toText(nameOf(*criticality)) : "";
    switch (type) {
    case BifurcationType::Fold: return message("saddle-node bifurcation");
    case BifurcationType::Transcritical: return message("transcritical bifurcation");
    case BifurcationType::Pitchfork:
        return criticality ? message("%1 pitchfork bifurcation", kind) : message("pitchfork bifurcation");
    case BifurcationType::Hopf: return criticality ? message("%1 Hopf bifurcation", kind) : message("Hopf bifurcation");
    case BifurcationType::Degenerate: return message("degenerate branch point");
    case BifurcationType::CycleFold: return message("fold of cycles");
    case BifurcationType::CycleBranchPoint: return message("branch point of cycles");
    case BifurcationType::PeriodDoubling:
        return criticality ? message("%1 period doubling", kind) : message("period doubling");
    case BifurcationType::Torus:
        return criticality ? message("%1 Neimark–Sacker bifurcation", kind) : message("Neimark–Sacker bifurcation");
    case BifurcationType::Homoclinic: return message("homoclinic bifurcation");
    case BifurcationType::Heteroclinic: return message("heteroclinic bifurcation");
    case BifurcationType::SaddleNodeOnCycle: return message("saddle-node bifurcation on a cycle");
    case BifurcationType::Cusp: return message("cusp point");
    case BifurcationType::BogdanovTakens: return message("Bogdanov–Takens point");
    case BifurcationType::Bautin: return message("Bautin point");
    case BifurcationType::ZeroHopf: return message("zero–Hopf point");
    case BifurcationType::HopfHopf: return message("Hopf–Hopf point");
    }
    return {};
}

Message describe(const SpecialPoint& point) {
    if (point.firstLyapunov && point.criticality)
        return message("%1 Hopf point, first Lyapunov coefficient %2", toText(nameOf(*point.criticality)),
                       rounded(*point.firstLyapunov, 3));
    return point.criticality || point.period ? fullNameOf(point.type, point.criticality) : nameOf(point.type);
}

std::vector<const Parameter*> reportedParameters(const Study& study) {
    std::vector<const Parameter*> parameters =
        mapped(study.followed, [&](const std::string& key) { return study.model->findParameter(key); });
    // A control that costs has bounds, but is no parameter to follow. A harvest's effort is one.
    const auto isCostly = [&](std::size_t k) {
        return study.model->objective && !study.model->objective->maximises &&
               std::ranges::count(study.model->controls, k, &Control::parameter) > 0;
    };
    for (std::size_t k = 0; k < study.model->parameters.size() && parameters.empty(); ++k)
        if (study.model->parameters[k].slider && !isCostly(k))
            parameters.push_back(&study.model->parameters[k]);
    return parameters;
}

const Parameter& parameterAsked(const Study& study, const Query& query) {
    if (query.words.has(varyOption) && study.followed.size() != 1)
        throw BadInput("phaselab: --vary", message("this varies one parameter"));
    return *variedParameter(study, "");
}

void offerMoreEffort(Sheet& sheet, const Study& study, const Query& query) {
    if (study.effort < limits::effort.high && query.medium != Medium::Print)
        sheet.aside(query.medium == Medium::Panel
                        ? message("To go on, choose Analysis ▸ Follow Branches Further.")
                        : message("To go on, give --effort %1.", static_cast<std::size_t>(study.effort) + 1));
}

Json criticalityJson(std::optional<Criticality> criticality) {
    return criticality ? Json(toText(nameOf(*criticality))) : Json();
}

Json reasonsJson(const std::vector<Message>& reasons) {
    return mapped(reasons, [](const Message& why) { return toText(why); });
}

Analysis bifurcationsAnalysis() {
    const auto isFollowed = [](Scene& scene, Medium medium) {
        return medium == Medium::Panel ? !scene.study.followed.empty() : !reportedParameters(scene.study).empty();
    };
    return {.title = message("Bifurcations"),
            .needs = diagramNeeds,
            .sheet = bifurcationsSheet,
            .command = {{"bifurcations",
                         "Follow equilibria and cycles along a parameter",
                         "rosenzweig-macarthur --vary K=0.5:6",
                         {varyOption, effortOption, proveOption},
                         bifurcationsData}},
            .page = FindingsPage::Numbers,
            .isTelling = isFollowed,
            .excerpts = {{message("Table of Bifurcations"), bifurcationTables}},
            .methods = {message("Branches are followed by pseudo-arclength continuation, and bifurcations are "
                                "classified by the coefficients of their normal forms.")}};
}

} // namespace phaselab

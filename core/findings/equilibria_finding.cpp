#include "core/findings/equilibria_finding.h"
#include "core/base/mapped.h"
#include "core/base/readable_numbers.h"
#include "core/findings/json_values.h"
#include "core/findings/linearisation_sheet.h"
#include "core/findings/model_words.h"

#include <numeric>

namespace phaselab {
namespace {

std::string pointsText(const std::vector<State>& states) {
    constexpr std::size_t mostListed = 4;
    std::vector<std::string> parts;
    for (const State& state : std::span(states).first(std::min(states.size(), mostListed)))
        parts.push_back(readableNumbers(state, 4));
    return joined(parts, listSeparator()) + (states.size() > mostListed ? listSeparator() + "…" : "");
}

Message describe(const SingularPoint& point) {
    const std::string place = readableNumbers(point.state, 4);
    return !point.attracts
               ? message("At %1 the rates have no value but tend to 0; whether it attracts is undecided", place)
           : *point.attracts
               ? message("At %1 the rates have no value but tend to 0; it attracts orbits (numerical)", place)
               : message("At %1 the rates have no value but tend to 0; no orbit was found to end there", place);
}

/// A traced end is only near its limit, so what is tiny beside the range is shown as 0.
std::string pointOnCurve(State point, const Box& box) {
    for (std::size_t i = 0; i < point.size(); ++i)
        point[i] = std::abs(point[i]) < 1e-6 * box[i].width() ? 0 : point[i];
    return readableNumbers(point, 4);
}

void addContinua(Sheet& sheet, const Equilibria& found, const Box& box) {
    constexpr std::size_t mostListed = 8;
    for (const auto& [dimension, points] :
         std::span(found.continua).first(std::min(found.continua.size(), mostListed))) {
        const std::string first = pointOnCurve(points.front(), box);
        sheet.state(dimension > 1 ? message("a %1-dimensional set of equilibria through %2", dimension, first)
                    : points.front() == points.back()
                        ? message("a closed curve of equilibria through %1", first)
                        : message("a curve of equilibria from %1 to %2", first, pointOnCurve(points.back(), box)));
    }
    for (const auto& [across, points] :
         std::span(found.stretches).first(std::min(found.stretches.size(), mostListed))) {
        const std::string from = pointOnCurve(points.front(), box);
        const std::string to = pointOnCurve(points.back(), box);
        sheet.state(across == Stability::Stable ? message("those from %1 to %2 attract", from, to)
                    : across == Stability::Unstable
                        ? message("those from %1 to %2 repel", from, to)
                        : message("whether those from %1 to %2 attract is undecided", from, to));
    }
}

Sheet equilibriaTable(Scene& scene, const Query& query) {
    const NamedEquilibria& equilibria = scene.equilibria();
    Table table{{{}, stateColumn(scene.model)}};
    for (const Message& heading : {message("Type"), message("Stability"), message("Existence"),
                                   scene.model.is<Iterated>() ? message("Multipliers") : message("Eigenvalues")})
        table.addColumn(heading);
    for (std::size_t index = 0; index < equilibria.names.size(); ++index) {
        const auto& [state, enclosure, evidence, linear] = equilibria.found->isolated[index];
        Table::Cell type = meaningCell(!equilibria.isMeaningless(index));
        type.insert(type.begin(), wordsOf(nameOf(linear.type)));
        const int digits = query.medium == Medium::Terminal && evidence == Evidence::Proved ? 10 : 5;
        table.rows.push_back({{mathName(equilibria.names[index])},
                              stateCell(scene.model, state, digits),
                              type,
                              {wordsOf(stabilityWithEvidence(linear))},
                              {wordsOf(nameOf(evidence))},
                              mathSpectrum(linear.eigenvalues, 5)});
    }
    Sheet sheet;
    sheet.show(std::move(table));
    return sheet;
}

Sheet focusedLinearisation(Scene& scene, const Query& /*query*/) {
    const auto focus = scene.equilibria().inFocus();
    return focus ? linearisationOf(scene.equilibria(), *focus) : Sheet();
}

Sheet hurwitzSheet(Scene& scene, const Query& /*query*/) {
    std::vector<std::size_t> all = indices(scene.equilibria().names.size());
    Sheet sheet;
    sheet.show(hurwitzTable(scene.equilibria(), all));
    return sheet;
}

void addExplanations(Sheet& sheet, Scene& scene, const Query& query) {
    constexpr std::size_t mostExplained = 8;
    const NamedEquilibria& equilibria = scene.equilibria();
    for (std::size_t index = 0; index < equilibria.names.size(); ++index) {
        const auto& reason = equilibria.found->isolated[index].linear.reason;
        if (query.medium == Medium::Print && equilibria.names.size() <= mostExplained)
            sheet.append(explanationOf(scene.model, equilibria, index, query.medium));
        else if (reason)
            sheet.say(message("%1: %2"), {mathName(equilibria.names[index]), wordsOf(*reason)});
    }
    if (Sheet conditions = hurwitzSheet(scene, query); query.medium == Medium::Print && !conditions.lines.empty()) {
        sheet.heading(wordsOf(message("Routh–Hurwitz conditions")));
        sheet.say(message("All eigenvalues have negative real parts exactly when these hold. %1 is the coefficient of "
                          "order %2 in the characteristic polynomial %3, counted from its highest power."),
                  {mathName("a_k"), mathName("k"), mathName("P")});
        if (scene.model.dimension() > 3)
            sheet.say(message("%1 is the Hurwitz minor of order %2."), {mathName("Delta_k"), mathName("k")});
        sheet.append(std::move(conditions));
    }
}

Sheet equilibriaSheet(Scene& scene, const Query& query) {
    constexpr std::size_t mostUnsettled = 5;
    const NamedEquilibria& equilibria = scene.equilibria();
    const Equilibria& found = *equilibria.found;
    // The panel has the headline and the list above its sheet, and explains the one that is selected.
    const bool lists = query.medium != Medium::Panel;
    Sheet sheet;
    if (lists) {
        sheet.state(headline(found));
        sheet.say(message("The search covers %1."), {joined(mathBox(scene.model, equilibria.box), listSeparator())});
        sheet.append(equilibriaTable(scene, query));
    }
    for (const Message& remark : remarksOn(equilibria))
        sheet.state(remark);
    addContinua(sheet, found, equilibria.box);
    for (std::size_t k = 0; lists && k < std::min(found.unsettled.size(), mostUnsettled); ++k)
        sheet.say(message("Not settled: %1."), {joined(mathBox(scene.model, found.unsettled[k]), listSeparator())});
    if (lists)
        addExplanations(sheet, scene, query);
    return sheet;
}

Json hurwitzJson(const RouthHurwitz& criterion) {
    Json conditions = Json::array();
    for (const HurwitzCondition& condition : criterion.conditions)
        conditions.push_back(
            {{"name", readableText(conditionName(condition))},
             {"value", condition.verdict == HurwitzCondition::Verdict::NotReached ? Json() : Json(condition.value)},
             {"verdict", toText(nameOf(condition.verdict))}});
    return {{"coefficients", criterion.coefficients}, {"conditions", conditions}};
}

Json equilibriumJson(const Equilibrium& equilibrium, const std::string& name, bool populations) {
    const Linearisation& linear = equilibrium.linear;
    Json jacobian = Json::array();
    for (std::size_t row = 0; row < linear.jacobian.size(); ++row)
        jacobian.push_back(linear.jacobian.entries().subspan(row * linear.jacobian.size(), linear.jacobian.size()));
    Json eigenvectors = Json::array();
    for (const auto& vector : linear.eigenvectors)
        eigenvectors.push_back(toJson(vector));
    return {{"name", name},
            {"state", equilibrium.state},
            {"meaningful", isMeaningful(equilibrium.state, populations)},
            {"type", toText(nameOf(linear.type))},
            {"stability", toText(nameOf(linear.stability))},
            {"proved", equilibrium.evidence == Evidence::Proved},
            {"stabilityProved", linear.evidence == Evidence::Proved},
            {"reason", toText(reasonFor(linear))},
            {"eigenvalues", toJson(linear.eigenvalues)},
            {"eigenvectors", eigenvectors},
            {"jacobian", jacobian},
            {"hurwitz", linear.eigenvalues.empty() || linear.ofMap || linear.hasMemory
                            ? Json()
                            : hurwitzJson(routhHurwitz(linear.eigenvalues))}};
}

Json equilibriaData(Scene& scene, const Query& /*query*/) {
    const NamedEquilibria& named = scene.equilibria();
    const Equilibria& found = *named.found;
    Json answer{{"variables", variableNames(scene.model)},
                {"range", toJson(named.box)},
                {"complete", found.evidence == Evidence::Proved},
                {"domain", named.populations ? "orthant" : "space"},
                {"everywhere", found.everywhere},
                {"selected", nullptr}};
    for (const char* list : {"equilibria", "outside", "singular", "continua", "sheets", "unsettled"})
        answer[list] = Json::array();
    for (std::size_t k = 0; k < found.isolated.size(); ++k)
        answer["equilibria"].push_back(equilibriumJson(found.isolated[k], named.names[k], named.populations));
    for (const Equilibrium& one : found.outside)
        answer["outside"].push_back({{"state", one.state},
                                     {"meaningful", isMeaningful(one.state, named.populations)},
                                     {"type", toText(nameOf(one.linear.type))},
                                     {"stability", toText(nameOf(one.linear.stability))}});
    for (const auto& [state, attracts] : found.singular)
        answer["singular"].push_back({{"state", state}, {"attracts", orNull(attracts)}});
    if (const auto& selection = named.withTotals)
        answer["selected"] = {{"state", selection->state},
                              {"stability", toText(nameOf(selection->stability))},
                              {"others", selection->others}};
    for (const auto& [dimension, points] : found.continua) {
        if (dimension == 1)
            answer["continua"].push_back(points);
        else
            answer["sheets"].push_back({{"dimension", dimension}, {"through", points.front()}});
    }
    for (const Box& part : found.unsettled)
        answer["unsettled"].push_back(toJson(part));
    return answer;
}

} // namespace

Message headline(const Equilibria& equilibria) {
    const std::size_t count = equilibria.isolated.size();
    if (equilibria.evidence == Evidence::Undecided && equilibria.continua.empty())
        return count == 0   ? message("No equilibrium found, but the search could not rule one out (undecided)")
               : count == 1 ? message("1 equilibrium found; whether there are more is undecided")
                            : message("%1 equilibria found; whether there are more is undecided", count);
    if (!equilibria.continua.empty())
        return count == 0 ? message("Infinitely many equilibria (numerical)")
                          : message("Infinitely many equilibria, %1 of them isolated (numerical)", count);
    if (equilibria.evidence == Evidence::Proved)
        return count == 0   ? message("No equilibrium (proved)")
               : count == 1 ? message("1 equilibrium and no other (proved)")
                            : message("%1 equilibria, all found (proved)", count);
    return count == 0   ? message("No equilibrium (numerical)")
           : count == 1 ? message("1 equilibrium (numerical)")
                        : message("%1 equilibria (numerical)", count);
}

std::vector<Message> remarksOn(const NamedEquilibria& equilibria) {
    const Equilibria& found = *equilibria.found;
    std::vector<Message> remarks;
    if (const auto& selection = equilibria.withTotals) {
        remarks.push_back(
            message("Totals are conserved. Those of the first start select %1, which is %2 within them (numerical)",
                    readableNumbers(selection->state, 6), toText(nameOf(selection->stability))));
        if (!selection->others.empty())
            remarks.push_back(message("With the same totals: %1", pointsText(selection->others)));
    }
    for (const SingularPoint& point : found.singular)
        remarks.push_back(describe(point));
    std::vector<State> meaningful;
    std::vector<State> negative;
    for (const Equilibrium& one : found.outside)
        (isMeaningful(one.state, equilibria.populations) ? meaningful : negative).push_back(one.state);
    if (!meaningful.empty())
        remarks.push_back(message("Equilibria beyond the range: %1", pointsText(meaningful)));
    if (!negative.empty())
        remarks.push_back(message("Left out, with a negative population: %1", pointsText(negative)));
    if (found.everywhere)
        remarks.push_back(equilibria.populations
                              ? message("No other equilibrium is free of negative populations (proved)")
                              : message("There is no other equilibrium anywhere (proved)"));
    return remarks;
}

Analysis equilibriaAnalysis() {
    return {
        .title = message("Equilibria"),
        .needs = equilibriaNeeds,
        .sheet = equilibriaSheet,
        .command = {{"equilibria",
                     "Find and classify all equilibria in the range",
                     "rosenzweig-macarthur --set K=4 --range S=0.5:3 --json",
                     {},
                     equilibriaData}},
        .page = FindingsPage::Numbers,
        .excerpts = {{message("Table of Equilibria"), equilibriaTable},
                     {message("Jacobian at This Equilibrium"), focusedLinearisation},
                     {message("Routh–Hurwitz Conditions"), hurwitzSheet}},
        .methods =
            {message(
                 "Equilibria of rational rates are found by exact elimination where that is feasible. Otherwise the "
                 "range is subdivided: interval arithmetic excludes boxes, and "
                 "Krawczyk’s test proves that a box holds exactly one. Eigenvalues are those of the exact Jacobian, "
                 "computed in double precision; a real part counts as zero when rounding error could make it so."),
             message("Stability is proved by enclosing the signs of those real parts or, where one is exactly zero, "
                     "from the nonlinear terms on the centre manifold.")},
        .methodsWithoutFlow = {message("Steady states are found by exact elimination where that is feasible, or else "
                                       "by subdivision in interval arithmetic with Krawczyk’s test.")}};
}

} // namespace phaselab

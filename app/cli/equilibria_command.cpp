#include "app/cli/commands.h"
#include "app/cli/json_output.h"
#include "app/cli/text_output.h"
#include "core/base/number_text.h"
#include "core/findings/sentences.h"
#include "core/study/scene.h"

#include <ostream>

namespace phaselab {
namespace {

using phaselab::toJson;

Json toJson(const RouthHurwitz& criterion) {
    Json conditions = Json::array();
    for (const HurwitzCondition& condition : criterion.conditions)
        conditions.push_back(
            {{"name", conditionName(condition)},
             {"value", condition.verdict == HurwitzCondition::Verdict::NotReached ? Json() : Json(condition.value)},
             {"verdict", toText(nameOf(condition.verdict))}});
    return {{"coefficients", criterion.coefficients}, {"conditions", conditions}};
}

Json toJson(const Equilibrium& equilibrium, const std::string& name, bool populations) {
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
            {"hurwitz", linear.eigenvalues.empty() ? Json() : toJson(routhHurwitz(linear.eigenvalues))}};
}

Json toJson(const Model& model, const NamedEquilibria& named) {
    const Equilibria& found = *named.found;
    Json answer{{"variables", variableNames(model)},
                {"range", phaselab::toJson(named.box)},
                {"complete", found.evidence == Evidence::Proved},
                {"domain", named.populations ? "orthant" : "space"},
                {"everywhere", found.everywhere},
                {"selected", nullptr}};
    for (const char* list : {"equilibria", "outside", "singular", "continua", "sheets", "unsettled"})
        answer[list] = Json::array();
    for (std::size_t k = 0; k < found.isolated.size(); ++k)
        answer["equilibria"].push_back(toJson(found.isolated[k], named.names[k], named.populations));
    for (const Equilibrium& one : found.outside)
        answer["outside"].push_back({{"state", one.state},
                                     {"meaningful", isMeaningful(one.state, named.populations)},
                                     {"type", toText(nameOf(one.linear.type))},
                                     {"stability", toText(nameOf(one.linear.stability))}});
    for (const auto& [state, attracts] : found.singular)
        answer["singular"].push_back({{"state", state}, {"attracts", attracts ? Json(*attracts) : Json()}});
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
        answer["unsettled"].push_back(phaselab::toJson(part));
    return answer;
}

void printForPeople(std::ostream& out, const Model& model, const NamedEquilibria& named) {
    constexpr std::size_t mostUnsettledListed = 5;
    const Equilibria& found = *named.found;
    out << toText(headline(model, found)) << "\nfor " << boxText(model, named.box) << '\n';
    std::vector<TextRow> rows{variableNames(model)};
    rows[0].insert(rows[0].begin(), "name");
    rows[0].insert(rows[0].end(), {"type", "stability", "existence", "eigenvalues"});
    for (std::size_t k = 0; k < found.isolated.size(); ++k) {
        const auto& [state, enclosure, evidence, linear] = found.isolated[k];
        TextRow& row = rows.emplace_back(TextRow{named.names[k]});
        for (const double value : state)
            row.push_back(roundedText(value, evidence == Evidence::Proved ? 10 : 5));
        row.insert(row.end(),
                   {toText(nameOf(linear.type)), toText(stabilityWithEvidence(linear)), toText(nameOf(evidence)),
                    eigenvaluesText(linear.eigenvalues, 5), named.isMeaningless(k) ? "(no biological meaning)" : ""});
    }
    if (rows.size() > 1)
        printTable(out << '\n', rows);
    for (std::size_t k = 0; k < found.isolated.size(); ++k)
        if (const auto& reason = found.isolated[k].linear.reason)
            out << '\n' << named.names[k] << ": " << toText(*reason) << '\n';
    for (const Message& remark : remarksOn(named))
        out << '\n' << toText(remark) << ".\n";
    for (const Continuum& continuum : found.continua)
        out << "\nThere is " << toText(describe(continuum)) << ".\n";
    for (const Stretch& stretch : found.stretches)
        out << "  " << toText(describe(stretch)) << '\n';
    for (std::size_t k = 0; k < std::min(found.unsettled.size(), mostUnsettledListed); ++k)
        out << "\nNot settled: " << boxText(model, found.unsettled[k]) << '\n';
}

} // namespace

ExitCode equilibriaCommand(const Invocation& invocation, Solver& solver, Console console) {
    const Study study = autonomousStudyFor(invocation);
    Scene scene(study, solver);
    if (invocation.json)
        console.out << toJson(scene.model, scene.equilibria()) << '\n';
    else
        printForPeople(console.out, scene.model, scene.equilibria());
    return ExitCode::Answered;
}

} // namespace phaselab

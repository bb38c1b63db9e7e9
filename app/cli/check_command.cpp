#include "app/cli/commands.h"
#include "app/cli/json_output.h"
#include "app/cli/text_output.h"
#include "core/base/mapped.h"
#include "core/base/unicode.h"
#include "core/findings/claim_sheet.h"

namespace phaselab {
namespace {

std::string nameOfNearest(Scene& scene, const std::string& word) {
    if (word.find('=') == std::string::npos)
        return word;
    const NamedEquilibria& equilibria = scene.equilibria();
    const std::string place = placeOf("--at", word);
    const Coordinates given = coordinatesIn(scene.model, word, place);
    if (equilibria.names.empty())
        throw BadInput(place, message("the range holds no isolated equilibrium"));
    const std::vector<double> distances = mapped(equilibria.found->isolated, [&](const Equilibrium& one) {
        double distance = 0;
        for (const auto& [key, value] : given)
            distance = std::hypot(distance, one.state[*scene.model.variableIndex(key)] - value);
        return distance;
    });
    return equilibria.names[static_cast<std::size_t>(std::ranges::min_element(distances) - distances.begin())];
}

Json attractionJson(const Attraction& attraction) {
    constexpr std::array stabilities{"undecided", "unstable", "stable", "asymptotically stable",
                                     "asymptotically stable"};
    constexpr std::array basins{"unknown", "level", "range", "global"};
    return {{"stability", stabilities[static_cast<std::size_t>(attraction.kind)]},
            {"lasalle", attraction.kind == Attraction::Kind::LaSalle},
            {"basin", basins[static_cast<std::size_t>(attraction.basin)]},
            {"level", attraction.basin == Attraction::Basin::BelowLevel ? Json(attraction.level) : Json()}};
}

Json claimJson(Scene& scene, const Claim& claim) {
    Json answer{{"verdict", toText(nameOf(Verdict::Undecided))},
                {"counterexample", nullptr},
                {"kind", entryOf(claim.kind).word},
                {"formula", claim.text}};
    const auto found =
        requestFor(scene, claim).and_then([&](const ClaimRequest& request) { return *scene.solver(request); });
    if (!found) {
        answer["fault"] = toText(found.error().cause);
        return answer;
    }
    answer["verdict"] = toText(nameOf(found->verdict));
    if (found->verdict == Verdict::Refuted && !found->points.empty())
        answer["counterexample"] = claim.kind == ClaimKind::Dulac ? Json(found->points) : Json(found->points.front());
    answer["offAxes"] = found->offAxes;
    answer["range"] = toJson(found->box);
    answer["equilibrium"] = found->equilibrium ? Json(*found->equilibrium) : Json();
    answer["derivative"] = found->derivative ? Json(plainOf(*found->derivative)) : Json();
    answer["general"] = !found->general ? Json()
                                        : Json{{"domain", found->general->wholeSpace ? "space" : "orthant"},
                                               {"allParameters", found->general->allParameters},
                                               {"anySign", found->general->unsignedParameters},
                                               {"conditions", mapped(found->general->conditions, plainOf)}};
    if (needsEquilibrium(claim.kind))
        answer.update(attractionJson(found->attraction));
    if (claim.kind == ClaimKind::Trapping || claim.kind == ClaimKind::Edges)
        answer.update({{"closed", found->trap.isClosed}, {"cycle", found->trap.holdsCycle}});
    return answer;
}

void checkAll(const Invocation& invocation, Scene& scene, std::ostream& out) {
    if (invocation.at)
        throw BadInput(placeOf("--at", *invocation.at),
                       message("give the claim too, such as --lyapunov \"x^2 + y^2\""));
    const ClaimsSheet all = claimsSheet(scene, invocation.latex ? Spelling::Typeset : Spelling::Typed);
    const auto toJson = [&](const Claim& claim) { return claimJson(scene, claim); };
    if (invocation.json)
        printJson({{"variables", variableNames(scene.model)},
                   {"claims", mapped(scene.study.claims, toJson)},
                   {"offered", mapped(all.offered, toJson)}},
                  out);
    else if (all.sheet.lines.empty() && !invocation.latex)
        out << "The study has no claims, and no standard one was proved. See “phaselab check --help”.\n";
    else
        printSheet(out, all.sheet, invocation.latex);
}

} // namespace

ExitCode checkCommand(const Invocation& invocation, Solver& solver, Console console) {
    const Study study = autonomousStudyFor(invocation);
    Scene scene(study, solver);
    if (invocation.claims.empty()) {
        checkAll(invocation, scene, console.out);
        return ExitCode::Answered;
    }
    Claim claim = invocation.claims.front();
    const std::string place = "phaselab: --" + std::string(entryOf(claim.kind).word);
    if (invocation.claims.size() > 1)
        throw BadInput(place, message("check one claim at a time"));
    if (characterCount(claim.text) > limits::checkText)
        throw BadInput(place, message("this text is longer than the limit of %1 characters", limits::checkText));
    claim.at = invocation.at ? nameOfNearest(scene, *invocation.at) : "";
    orBadInput(*solver(orBadInput(requestFor(scene, claim), place)), place);
    if (invocation.json)
        printJson(claimJson(scene, claim), console.out);
    else
        printSheet(console.out, claimSheet(scene, claim, invocation.latex ? Spelling::Typeset : Spelling::Typed),
                   invocation.latex);
    return ExitCode::Answered;
}

} // namespace phaselab

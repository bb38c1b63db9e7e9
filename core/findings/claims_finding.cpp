#include "core/base/mapped.h"
#include "core/base/unicode.h"
#include "core/findings/analysis.h"
#include "core/findings/claim_sheet.h"
#include "core/findings/json_values.h"
#include "core/proof/claim_reader.h"

namespace phaselab {
namespace {

const Option atOption{"--at", "x=0,y=0", "The equilibrium: the nearest to a point, or a name"};

Option optionOf(const ClaimKindEntry& entry) {
    const bool isFlag = entry.example.empty();
    return {"--" + std::string(entry.word), isFlag ? "" : "E",
            toText(entry.title) +
                (isFlag ? ": the flow does not leave it" : ", such as \"" + std::string(entry.example) + '"')};
}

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
    answer["equilibrium"] = orNull(found->equilibrium);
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

/// The one that the options give, if any. It has been judged.
std::optional<Claim> claimAsked(Scene& scene, const Query& query) {
    std::vector<Claim> claims;
    for (const ClaimKindEntry& entry : claimKinds())
        if (const auto text = query.words.last(optionOf(entry)))
            claims.push_back({entry.kind, *text});
    const auto at = query.words.last(atOption);
    if (claims.empty() && at)
        throw BadInput(placeOf("--at", *at), message("give the claim too, such as --lyapunov \"x^2 + y^2\""));
    if (claims.empty())
        return std::nullopt;
    Claim& claim = claims.front();
    const std::string place = "phaselab: --" + std::string(entryOf(claim.kind).word);
    if (claims.size() > 1)
        throw BadInput(place, message("check one claim at a time"));
    if (characterCount(claim.text) > limits::checkText)
        throw BadInput(place, message("this text is longer than the limit of %1 characters", limits::checkText));
    claim.at = at ? nameOfNearest(scene, *at) : "";
    orBadInput(*scene.solver(orBadInput(requestFor(scene, claim), place)), place);
    return claim;
}

Sheet verdictsSheet(Scene& scene, const Query& query) {
    const Spelling spelling = query.medium == Medium::Terminal ? Spelling::Typed : Spelling::Typeset;
    if (const auto claim = claimAsked(scene, query))
        return claimSheet(scene, *claim, spelling);
    Sheet sheet = claimsSheet(scene, spelling);
    if (sheet.lines.empty() && query.medium == Medium::Terminal)
        sheet.say(message("The study has no claims, and no standard one was proved. See “phaselab check --help”."));
    return sheet;
}

Json verdictsData(Scene& scene, const Query& query) {
    if (const auto claim = claimAsked(scene, query))
        return claimJson(scene, *claim);
    const auto verdictOn = [&](const Claim& claim) { return claimJson(scene, claim); };
    return {{"variables", variableNames(scene.model)},
            {"claims", mapped(scene.study.claims, verdictOn)},
            {"offered", mapped(offeredClaims(scene).value_or(std::vector<Claim>()), verdictOn)}};
}

} // namespace

Analysis claimsAnalysis() {
    std::vector<Option> options = mapped(claimKinds(), optionOf);
    options.push_back(atOption);
    return {.title = message("Claims"),
            .needs = claimNeeds,
            .sheet = verdictsSheet,
            .command = {{"check", "Prove or refute a claim; without one, the study's and the standard ones",
                         "fishery --trapping \"x + y <= 200\" --range x=0:250,y=0:250", options, verdictsData}},
            .page = FindingsPage::Claims,
            .excerpts = {{message("Claims"), verdictsSheet}},
            .methods = {
                message("A claim is proved by the evident sign of its simplified form, or by subdividing the range in "
                        "interval arithmetic; never by sampling.")}};
}

} // namespace phaselab

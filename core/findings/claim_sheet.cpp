#include "core/findings/claim_sheet.h"

#include "core/base/mapped.h"
#include "core/base/names.h"
#include "core/base/unicode.h"
#include "core/findings/claim_sentences.h"
#include "core/proof/claim_reader.h"

namespace phaselab {
namespace {

using Tone = SheetLine::Tone;

constexpr std::size_t longestOfPartialClaim = 24;

/// An inequality's greater side less the other, or the reverse.
Term differenceOf(const Term& relation, bool greaterFirst) {
    const std::size_t first = (relation.text == "<" || relation.text == "≤") == greaterFirst ? 1 : 0;
    const Term& second = relation.parts[1 - first];
    return second == Term()                  ? relation.parts[first]
           : relation.parts[first] == Term() ? negated(second)
                                             : sumOf({relation.parts[first], negated(second)});
}

void addDerivative(Sheet& sheet, ClaimKind kind, const ClaimFinding& finding) {
    if (kind == ClaimKind::Trapping)
        sheet.show(relationOf(nameTerm(finding.name), "=", differenceOf(finding.written.back(), false)));
    Term left = kind == ClaimKind::Dulac        ? callOf("div", {productOf({nameTerm(finding.name), nameTerm("f")})})
                : kind == ClaimKind::Inequality ? differenceOf(finding.written.back(), true)
                                                : nameTerm(finding.name + '\'');
    if (left != *finding.derivative)
        sheet.show(relationOf(std::move(left), "=", *finding.derivative));
}

MathText titleOf(Scene& scene, const Claim& claim, const Expected<ClaimRequest>& request) {
    const MathText kind = words(toText(entryOf(claim.kind).title));
    const std::string name = request && request->at ? scene.equilibria().names[*request->at] : claim.at;
    return needsEquilibrium(claim.kind) && !name.empty() ? filledIn(message("%1 at %2"), {kind, mathName(name)}) : kind;
}

void addFinding(Sheet& sheet, Scene& scene, const ClaimRequest& request, const ClaimFinding& finding) {
    SheetLine& heading = sheet.lines.front();
    heading.status = words(toText(finding.offAxes ? message("proved off the axes") : nameOf(finding.verdict)));
    heading.tone = finding.holds() ? Tone::Good : finding.verdict == Verdict::Refuted ? Tone::Bad : Tone::Plain;
    const bool holdsInPart =
        !finding.holds() && (finding.general || finding.attraction.kind != Attraction::Kind::Unknown);
    if (holdsInPart) {
        heading.status =
            words(toText(finding.general ? message("holds in the orthant") : message("holds only near it")));
        heading.tone = Tone::Plain;
    }
    for (const Term& formula : finding.written)
        sheet.show(formula);
    // Of a function with rounded coefficients, that holds only near its point, the derivative tells the eye nothing.
    if (finding.derivative && (!holdsInPart || sizeOf(*finding.derivative) <= longestOfPartialClaim))
        addDerivative(sheet, request.kind, finding);
    for (const ClaimFinding& link : finding.links)
        if (link.derivative)
            addDerivative(sheet, request.kind, link);
    explainClaim(sheet, scene.model, request.kind, finding, request.at ? scene.equilibria().names[*request.at] : "");
}

} // namespace

Sheet claimSheet(Scene& scene, const Claim& claim, Spelling spelling) {
    const Expected<ClaimRequest> request = requestFor(scene, claim);
    const auto finding = request ? scene.solver.eventually(*request) : nullptr;
    Sheet sheet;
    sheet.heading(titleOf(scene, claim, request));
    if (finding && *finding) {
        addFinding(sheet, scene, *request, **finding);
    } else {
        if (!claim.text.empty())
            sheet.lines.push_back({SheetLine::Role::Aside, words(claim.text)});
        sheet.lines.front().status =
            words(toText(request && !finding ? message("checking…") : message("does not apply")));
        if (!request || finding)
            sheet.say(message("%1"),
                      {words(capitalised(toText((request ? finding->error() : request.error()).cause)) + '.')});
    }
    for (SheetLine& line : sheet.lines)
        for (const Variable& variable : line.formula&& spelling == Spelling::Typeset ? std::span(scene.model.variables)
                                                                                     : std::span<const Variable>())
            if (const std::string name = nameAtEquilibrium(variable); !scene.model.scope.knows(nameKey(name)))
                line.formula = renamed(std::move(*line.formula), name, variable.name + '*');
    return sheet;
}

Sheet claimsSheet(Scene& scene, Spelling spelling) {
    Sheet all;
    std::size_t owner = 0;
    const auto add = [&](const Claim& claim) {
        for (SheetLine& line : claimSheet(scene, claim, spelling).lines) {
            line.owner = owner;
            all.lines.push_back(std::move(line));
        }
        ++owner;
    };
    std::ranges::for_each(scene.study.claims, add);
    const auto offered = offeredClaims(scene);

    if (!offered || !offered->empty())
        all.aside(offered ? message("These standard claims were tried unasked, and hold.")
                          : message("Trying the standard claims…"));
    std::ranges::for_each(offered.value_or(std::vector<Claim>()), add);
    return all;
}

} // namespace phaselab

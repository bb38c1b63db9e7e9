#include "core/proof/claim_in_letters.h"

namespace phaselab {
namespace {

constexpr std::size_t longestShown = 160;

/// Simplified as a whole, and also with one term for each variable.
std::vector<Term> derivativesIn(ExactClaim& setting, ClaimKind kind) {
    using enum ClaimKind;
    ExactGraph& exact = setting.exact;
    if (setting.names.size() < exact.inputCount())
        return {};
    const bool isAlongOrbits = kind != Dulac && kind != Inequality;
    const Node whole = isAlongOrbits ? exact.alongOrbits(setting.subject) : setting.marginFor(kind);
    if (exact.vanishes(whole))
        return {Term()};
    std::vector<Term> forms;
    if (auto term = tidied(exact.graph, whole, setting.names, exact.stop()))
        forms.push_back(std::move(*term));
    Writer writer(exact.algebra(), setting.names);
    std::vector<Term> parts;
    for (const Node slope : isAlongOrbits ? exact.gradientOf(setting.subject) : std::vector<Node>())
        parts.push_back(writer.termOf(exact.fractionOf(exact.graph.multiply(slope, exact.rates[parts.size()]))));
    if (isAlongOrbits)
        forms.push_back(sumOf(std::move(parts)));
    return forms;
}

} // namespace

std::unique_ptr<ExactClaim> ClaimInLetters::settingFor(const LetterPlan& lettering) {
    try {
        return inLetters(model_, values_, claim_, present_, lettering);
    } catch (const AlgebraFailure&) {
        return nullptr;
    }
}

std::optional<GeneralProof> ClaimInLetters::proofFor(const LetterPlan& lettering) {
    // A condition that no author would print is no gain over the present values.
    constexpr std::size_t longestCondition = 90;
    const auto setting = settingFor(lettering);
    auto proof = setting ? proveInGeneral(*setting, claim_, lettering.domain) : std::nullopt;
    const auto isLong = [](const Term& condition) { return plainOf(condition).size() > longestCondition; };
    if (!proof || std::ranges::any_of(proof->generality.conditions, isLong))
        return std::nullopt;
    proof->generality.allParameters = true;
    for (const Parameter* parameter : lettering.unsignedParameters)
        proof->generality.unsignedParameters.push_back(parameter->name);
    return proof;
}

// Each parameter that is not simply positive is freed from its present sign, if the proof can do without it.
GeneralProof ClaimInLetters::withFewerConditions(GeneralProof proof, LetterPlan lettering) {
    constexpr std::size_t mostFreed = 8;
    std::size_t tried = 0;
    for (const Parameter& parameter : model_.parameters) {
        const std::vector<Term>& conditions = proof.generality.conditions;
        const auto isItsSign = [&](const Term& one) {
            return one.parts == std::vector{nameTerm(parameter.name), Term()};
        };
        if (std::ranges::none_of(conditions, isItsSign) || ++tried > mostFreed)
            continue;
        lettering.unsignedParameters.insert(&parameter);
        if (auto wider = proofFor(lettering); wider && wider->generality.conditions.size() < conditions.size() &&
                                              wider->attraction.kind == proof.attraction.kind &&
                                              wider->attraction.basin == proof.attraction.basin)
            proof = std::move(*wider);
        else
            lettering.unsignedParameters.erase(&parameter);
    }
    return proof;
}

std::optional<GeneralProof> ClaimInLetters::widestProof(const std::vector<std::vector<LinePart>>& domains) {
    using enum ClaimKind;
    if (claim_.kind == Instability || claim_.kind == Edges)
        return std::nullopt;
    for (const std::vector<LinePart>& domain : domains)
        for (const std::size_t mostTerms :
             present_.point.empty() ? std::vector<std::size_t>{0} : std::vector{std::size_t{2}, SIZE_MAX})
            if (auto proof = proofFor({domain, mostTerms}))
                return withFewerConditions(std::move(*proof), {domain, mostTerms});
    for (const std::vector<LinePart>& domain : domains)
        if (auto proof = proveInGeneral(present_, claim_, domain))
            return proof;
    return std::nullopt;
}

std::optional<Term> ClaimInLetters::derivative(const std::optional<GeneralProof>& proof,
                                               const std::vector<LinePart>& domain) {
    using enum ClaimKind;
    constexpr std::size_t work = 4'000'000;
    if (claim_.kind == Edges || claim_.kind == Orthant)
        return std::nullopt;
    // The proof of a trapping region has a form that holds only on the boundary.
    if (proof && proof->margin && claim_.kind != Trapping && sizeOf(*proof->margin) <= longestShown)
        return proof->margin;
    std::optional<Term> best;
    std::size_t least = SIZE_MAX;
    const auto consider = [&](ExactClaim* setting, std::size_t penalty) {
        std::vector<Term> forms;
        if (setting != nullptr)
            withinBudget(setting->exact.algebra().ring(), work, [&] { forms = derivativesIn(*setting, claim_.kind); });
        for (Term& form : forms)
            // A sum can be broken into lines.
            if (const std::size_t cost = penalty * sizeOf(form) * (form.kind == Term::Kind::Sum ? 2 : 3);
                cost < least && sizeOf(form) <= longestShown) {
                least = cost;
                best = std::move(form);
            }
    };
    consider(settingFor({domain, 0}).get(), 1);
    if (!present_.point.empty())
        consider(settingFor({domain}).get(), 1);
    // Numbers win only where those that the author typed make the letters far longer.
    consider(&present_, 3);
    return best;
}

} // namespace phaselab

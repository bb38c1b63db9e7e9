#include "core/study/claim_requests.h"

#include "core/base/names.h"
#include "core/proof/candidates.h"
#include "core/proof/claimed_region.h"
#include "core/proof/judge.h"
#include "core/proof/persistence.h"
#include "core/proof/semidefinite_claims.h"
#include "core/study/formulas.h"
#include "core/study/threshold_requests.h"

namespace phaselab {
namespace {

bool showsUsefulBasin(const ClaimFinding& finding) {
    const Attraction& attraction = finding.attraction;
    return attraction.basin >= Attraction::Basin::Range ||
           (attraction.basin == Attraction::Basin::BelowLevel &&
            attraction.within.front().width() > 1e-3 * finding.box.front().width());
}

/// Those that neither the user nor the domain has fixed.
std::vector<Face> chosenFaces(Scene& scene, const Box& box) {
    std::vector<Face> faces;
    for (std::size_t i = 0; i < box.size(); ++i)
        for (const bool isUpper : {true, false})
            if (scene.hasChosenRange(i) && (isUpper || box[i].low != 0 || !scene.equilibria().populations))
                faces.push_back({i, isUpper});
    return faces;
}

/// An epidemic's usual claims are beyond a search of the range: its functions leave variables out, and S I/N has no
/// value at the origin.
void settleInOrthant(ClaimFinding& finding, const StatedClaim& claim, const Instance& instance, bool isChosen,
                     Solver& solver) {
    const auto flow = solver(As<Flow>{instance});
    if (claim.kind == ClaimKind::Orthant && finding.verdict == Verdict::Undecided &&
        keepsPositive(*flow, solver.stop())) {
        finding.verdict = Verdict::Proved;
        finding.offAxes = false;
        finding.isOfWholeOrthant = true;
    }
    const ThresholdRequest threshold{{instance.model}, instance.values};
    if (claim.kind != ClaimKind::Lyapunov || finding.attraction.basin == Attraction::Basin::Everywhere ||
        finding.verdict == Verdict::Proved || !*solver(threshold))
        return;
    if (const auto attraction = solver(GlobalAttractionRequest{threshold}); *attraction)
        settleSemidefinite(finding, *flow, **attraction, isChosen && claim.ranges.empty(), solver.stop());
}

class Offerer {
public:
    Offerer(const OffersRequest& request, Solver& solver)
        : request_(request), solver_(solver), instance_(request.equilibria.instance), model_(*instance_.model),
          found_(solver(request.equilibria)) {}

    std::vector<ClaimRequest> run() && {
        constexpr std::size_t mostVariables = 8;
        constexpr std::size_t mostEquilibria = 4;
        if (model_.dimension() > mostVariables)
            return {};
        if (request_.populations)
            offer(ClaimKind::Orthant, "");
        if (model_.dimension() == 2 && !offer(ClaimKind::Dulac, "1") && request_.populations)
            offer(ClaimKind::Dulac, "1/(" + model_.variables[0].name + ' ' + model_.variables[1].name + ')');
        std::size_t tried = 0;
        for (std::size_t index = 0; index < found_->isolated.size() && tried < mostEquilibria; ++index) {
            const Equilibrium& one = found_->isolated[index];
            if (!contains(request_.box, one.state) || one.linear.eigenvalues.empty())
                continue;
            if (one.linear.stability != Stability::Unstable) {
                ++tried;
                offerFunctions(index);
            } else if (model_.dimension() == 2 && one.linear.eigenvalues.back().real() > 0 && !hasCycle_) {
                offerTrap(one.state);
            }
        }
        return std::move(offers_);
    }

private:
    using Test = bool (*)(const ClaimFinding&);

    bool offer(
        ClaimKind kind, const std::optional<std::string>& text, std::optional<std::size_t> at = {},
        Test isWorthy = [](const ClaimFinding& finding) { return finding.holds(); }) {
        const ClaimRequest claim{request_.equilibria, request_.box, kind, text.value_or(""), at};
        const auto finding = text ? solver_(claim) : nullptr;
        const bool worthy = finding && *finding && isWorthy(**finding);
        if (worthy)
            offers_.push_back(claim);
        return worthy;
    }

    void offerFunctions(std::size_t index) {
        const Equilibrium& one = found_->isolated[index];
        const auto volterra = request_.populations && std::ranges::min(one.state) >= 0
                                  ? volterraFunction(model_, instance_.values, one.state, solver_.stop())
                                  : std::nullopt;
        if (!one.linear.attracts() && offer(ClaimKind::Integral, volterra, index))
            return;
        if (offer(ClaimKind::Lyapunov, volterra, index) &&
            (*solver_(offers_.back()))->attraction.basin >= Attraction::Basin::Range)
            return;
        if (one.linear.attracts())
            offer(ClaimKind::Lyapunov, quadraticFunction(model_, one, request_.box), index, showsUsefulBasin);
    }

    void offerTrap(const State& source) {
        const auto system = solver_(As<Flow>{instance_});
        const Test holdsCycle = [](const ClaimFinding& finding) { return finding.trap.holdsCycle; };
        hasCycle_ = (!request_.populations || std::ranges::min(source) > 0) &&
                    (offer(ClaimKind::Edges, "", {}, holdsCycle) ||
                     offer(ClaimKind::Trapping, trappingTriangle(model_, *system, source), {}, holdsCycle) ||
                     offer(ClaimKind::Edges, trappingRectangle(model_, *system, source, request_.box), {}, holdsCycle));
    }

    const OffersRequest& request_;
    Solver& solver_;
    const Instance& instance_;
    const Model& model_;
    std::shared_ptr<const Equilibria> found_;
    std::vector<ClaimRequest> offers_;
    bool hasCycle_ = false;
};

} // namespace

Expected<ClaimFinding> ClaimRequest::compute(Solver& solver) const {
    const Instance& instance = equilibria.instance;
    return readClaim(*instance.model, kind, text).and_then([&](const StatedClaim& claim) {
        const auto found = solver(equilibria);
        auto finding = judgeClaim(*instance.model, instance.values, claim, box,
                                  at && *at < found->isolated.size() ? &found->isolated[*at] : nullptr, solver.stop());
        if (finding)
            settleInOrthant(*finding, claim, instance, isBoxChosen, solver);
        return finding;
    });
}

std::vector<ZeroCurves> ClaimLevelsRequest::compute(Solver& solver) const {
    return levelCurvesOf(functionOf(**solver(claim)), chart, window, levels, solver.quality());
}

std::vector<ClaimRequest> OffersRequest::compute(Solver& solver) const {
    return Offerer(*this, solver).run();
}

Expected<Claim> withPlainCoordinates(const Model& model, Claim claim) {
    std::string named;
    for (const EquilibriumReference& one : equilibriumReferences(model, claim.text)) {
        if (!named.empty() && nameKey(named) != one.key)
            return refused(message("a claim can name only one equilibrium"));
        named = claim.text.substr(one.name.begin, one.name.end - one.name.begin);
        claim.text.replace(one.whole.begin, one.whole.end - one.whole.begin,
                           ' ' + nameAtEquilibrium(model.variables[one.variable]) + ' ');
    }
    claim.at = named.empty() ? claim.at : named;
    return claim;
}

Expected<ClaimRequest> requestFor(Scene& scene, const Claim& claim) {
    return withPlainCoordinates(scene.model, claim).and_then([&](const Claim& plain) -> Expected<ClaimRequest> {
        const NamedEquilibria& equilibria = scene.equilibria();
        ClaimRequest request{scene.equilibriaRequest(), scene.range(), plain.kind, plain.text};
        const auto stated = readClaim(scene.model, plain.kind, plain.text);
        if (!stated)
            return tl::unexpected(stated.error());
        const auto named = std::ranges::find(equilibria.names, nameKey(plain.at), nameKey);
        if (stated->usesEquilibrium && !plain.at.empty() && named == equilibria.names.end())
            return refused(message("there is no equilibrium %1 in the range", plain.at));
        if (plain.kind == ClaimKind::Trapping && !stated->usesEquilibrium)
            request.box =
                widenedToHold(scene.model, scene.study.values, *stated, request.box, chosenFaces(scene, request.box));
        request.isBoxChosen =
            plain.kind == ClaimKind::Lyapunov && scene.study.ranges.empty() &&
            std::ranges::none_of(scene.model.variables, [](const Variable& one) { return one.range.has_value(); });
        if (stated->usesEquilibrium)
            request.at =
                plain.at.empty() ? equilibria.inFocus() : static_cast<std::size_t>(named - equilibria.names.begin());
        return request;
    });
}

std::optional<std::vector<Claim>> offeredClaims(Scene& scene) {
    const NamedEquilibria& equilibria = scene.equilibria();
    if (!offers<Flow>(scene.model))
        return std::vector<Claim>();
    const Box box = scene.range();
    const bool isPositive = std::ranges::all_of(box, [](Range side) { return side.low >= 0; });
    const auto standard = scene.solver.eventually(
        OffersRequest{scene.equilibriaRequest(), box, scene.study.populations.value_or(isPositive)});
    if (!standard)
        return std::nullopt;
    std::vector<Claim> claims;
    for (const ClaimRequest& offer : *standard) {
        const Claim claim{offer.kind, offer.text, offer.at ? equilibria.names[*offer.at] : ""};
        // One that the study has, in the same words or as a function of its own that holds, is not offered again.
        const auto isLike = [&](const Claim& own) {
            const auto request = own.kind == offer.kind ? requestFor(scene, own) : refused({});
            const auto finding = request ? scene.solver.eventually(*request) : nullptr;
            return (request && request->text == offer.text && request->at == offer.at) ||
                   (finding && *finding && (*finding)->holds() &&
                    (*finding)->trap.holdsCycle >= (*scene.solver(offer))->trap.holdsCycle &&
                    (*finding)->attraction.basin >= (*scene.solver(offer))->attraction.basin &&
                    (!needsEquilibrium(own.kind) || request->at == offer.at));
        };
        if (std::ranges::none_of(scene.study.claims, isLike))
            claims.push_back(claim);
    }
    return claims;
}

} // namespace phaselab

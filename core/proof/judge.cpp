#include "core/proof/judge.h"

#include "core/model/compile.h"
#include "core/proof/chains.h"
#include "core/proof/claim_in_letters.h"
#include "core/proof/claimed_region.h"
#include "core/proof/exact_point.h"
#include "core/proof/range_claims.h"

namespace phaselab {
namespace {

constexpr std::size_t workOnAlgebra = 40'000'000;
constexpr std::size_t workOnSubdivision = 24'000'000;

class Judge {
    using enum ClaimKind;

public:
    Judge(const Model& model, const ParameterValues& values, const StatedClaim& claim, const Box& box,
          const std::stop_token& stop)
        : model_(model), values_(values), claim_(claim), system_(bindAs<Flow>(model, values)),
          present_(system_, workOnAlgebra, stop), region_(regionOf(present_.exact, model, values, claim, box)),
          finding_{.box = boxOf(region_), .written = claim.written, .name = claim.name} {
        present_.names.assign(claim.letters.begin(),
                              claim.letters.begin() + static_cast<std::ptrdiff_t>(model.dimension()));
    }

    ClaimFinding run(const Equilibrium* equilibrium) && {
        try {
            if (bind(equilibrium))
                judge();
        } catch (const AlgebraFailure&) {
            if (finding_.verdict != Verdict::Refuted) {
                finding_.verdict = Verdict::Undecided;
                finding_.obstacle = Obstacle::Budget;
            }
        }
        // Unknowns give way to their values, so that the expressions can be drawn.
        std::vector<Node> inputs;
        for (const Interval value : present_.exact.withUnknowns(IntervalBox(region_.size())))
            inputs.push_back(inputs.size() < region_.size() ? finding_.graph.input(inputs.size())
                                                            : finding_.graph.constant(value.middle()));
        finding_.margins = finding_.graph.substitute(present_.exact.graph, finding_.margins, inputs);
        finding_.subject = finding_.graph.substitute(present_.exact.graph, {&present_.subject, 1}, inputs).front();
        return std::move(finding_);
    }

private:
    bool bind(const Equilibrium* equilibrium) {
        ExactGraph& exact = present_.exact;
        std::vector<Node> inputs = boundInputs(exact.graph, model_, values_);
        if (claim_.usesEquilibrium) {
            finding_.equilibrium = equilibrium->state;
            const auto point = exactPointOf(exact, *equilibrium);
            finding_.obstacle = point ? Obstacle::None : Obstacle::UnprovedEquilibrium;
            if (!point)
                return false;
            present_.point = *point;
            inputs.insert(inputs.end(), point->begin(), point->end());
        }
        for (std::size_t i = 0; i < region_.size() && needsEquilibrium(claim_.kind); ++i)
            for (const Face face : {Face{i, false}, Face{i, true}})
                if (const auto side =
                        exact.signOf(exact.graph.subtract(present_.point[i], face.nodeIn(region_, exact.graph)));
                    !side || *side == (face.isUpper ? 1 : -1))
                    refuse(message("the equilibrium does not lie in the range"));
        present_.bind(claim_, inputs);
        otherBounds_ = exact.graph.substitute(claim_.graph, claim_.otherBounds, inputs);
        return true;
    }

    /// A variable that is 0 at the equilibrium of a Lyapunov function must be allowed that value.
    [[nodiscard]] bool keepsAxis(std::size_t variable) const {
        return claim_.kind == Orthant || claim_.kind == Edges ||
               (needsEquilibrium(claim_.kind) && present_.point[variable] == Graph::zero);
    }

    Proof regularOn(RangeProver& prover) {
        const Proof smooth = prover.regular(present_.smoothPartsFor(claim_.kind), Regularity::Smooth);
        if (claim_.kind != Inequality || !smooth)
            return smooth ? prover.regular(present_.exact.rates, Regularity::Continuous) : smooth;
        const Proof defined = prover.regular({&present_.subject, 1}, Regularity::Continuous);
        return defined ? defined : prover.regular({&present_.subject, 1}, Regularity::Defined);
    }

    /// The whole space, then the positive orthant if the range reaches it.
    [[nodiscard]] std::vector<std::vector<LinePart>> wideDomains() const {
        std::vector<LinePart> orthant(region_.size());
        for (std::size_t i = 0; i < orthant.size(); ++i)
            orthant[i] = keepsAxis(i) ? LinePart::ClosedHalfLine : LinePart::OpenHalfLine;
        std::vector<std::vector<LinePart>> domains{std::vector(region_.size(), LinePart::Line)};
        if (std::ranges::all_of(region_, [](const ExactRange& side) { return side.high > 0; }))
            domains.push_back(orthant);
        return domains;
    }

    void judge() {
        std::size_t work = workOnSubdivision;
        Trial trial{
            claim_,      system_, present_, {present_.exact, region_, work}, finding_, present_.marginFor(claim_.kind),
            otherBounds_};
        finding_.verdict = Verdict::Proved;
        Proof regular = regularOn(trial.prover);
        RangeProver offAxes = trial.prover;
        for (std::size_t i = 0; i < region_.size(); ++i)
            offAxes.region[i].leavesOutLow = region_[i].low == 0 && !keepsAxis(i);
        const bool avoidsAxes = !regular && regularOn(offAxes);
        if (avoidsAxes)
            trial.prover.region = offAxes.region;
        trial.isRegular = avoidsAxes || trial.demands(Obstacle::NotSmooth, regular);
        trial.prover.guards = present_.smoothPartsFor(claim_.kind);
        std::ranges::copy(otherBounds_, std::back_inserter(trial.prover.guards));

        ClaimInLetters letters(model_, values_, claim_, present_);
        const std::optional<GeneralProof> general = letters.widestProof(wideDomains());
        if (general)
            finding_.general = general->generality;
        if (general && std::ranges::equal(trial.prover.lineParts(), general->domain, std::greater_equal()))
            trial.general = &*general;
        finding_.derivative = letters.derivative(general, trial.prover.lineParts());
        if (claim_.kind != Integral && claim_.kind != Edges && claim_.kind != Orthant)
            finding_.margins = {trial.margin};
        constexpr std::array judges{judgeLyapunov, judgeInstability, judgeIntegral, judgeDulac,
                                    judgeTrapping, judgeInequality,  judgeEdges,    judgeOrthant};
        judges[static_cast<std::size_t>(claim_.kind)](trial);
        if (general && general->attraction.basin == Attraction::Basin::Everywhere)
            finding_.attraction = general->attraction;
        finding_.offAxes = avoidsAxes && finding_.verdict == Verdict::Proved;
        if (finding_.offAxes)
            finding_.verdict = Verdict::Undecided;
    }

    const Model& model_;
    const ParameterValues& values_;
    const StatedClaim& claim_;
    Flow system_;
    ExactClaim present_;
    Region region_;
    std::vector<Node> otherBounds_;
    ClaimFinding finding_;
};

} // namespace

Expected<ClaimFinding> judgeClaim(const Model& model, const ParameterValues& values, const StatedClaim& claim,
                                  const Box& box, const Equilibrium* equilibrium, const std::stop_token& stop) {
    return catchRefusal({}, [&] {
        if (claim.usesEquilibrium && equilibrium == nullptr)
            refuse(message("this claim needs an isolated equilibrium, and the range has none"));
        const auto judged = [&](const StatedClaim& one) {
            return Judge(model, values, one, box, stop).run(equilibrium);
        };
        return claim.links.empty() ? judged(claim) : conjunctionOf(claim, mapped(linksOf(claim), judged));
    });
}

} // namespace phaselab

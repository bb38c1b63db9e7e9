#include "core/proof/judge.h"

#include "core/algebra/signs.h"
#include "core/model/compile.h"
#include "core/proof/exact_point.h"
#include "core/proof/range_claims.h"

namespace phaselab {
namespace {

using enum ClaimKind;

constexpr std::size_t workOnAlgebra = 40'000'000;
constexpr std::size_t workOnSubdivision = 30'000'000;
constexpr std::size_t longestShown = 160;

Region regionOf(const Model& model, const ParameterValues& values, const StatedClaim& claim, const Box& box) {
    Region region = mapped(box, [](Range side) { return ExactRange{decimalOf(side.low), decimalOf(side.high)}; });
    Graph graph;
    for (const auto& [variable, bounds] : claim.ranges) {
        const std::vector<Node> ends = graph.substitute(claim.graph, bounds, boundInputs(graph, model, values));
        const Range range{constantValue(graph, ends[0]), constantValue(graph, ends[1])};
        if (const auto fault = faultOf(range))
            refuse(*fault);
        region[variable] = {graph.exactValue(ends[0]).value_or(decimalOf(range.low)),
                            graph.exactValue(ends[1]).value_or(decimalOf(range.high))};
    }
    for (ExactRange& side : claim.kind == Orthant ? std::span(region) : std::span<ExactRange>())
        side = {0, side.high > 0 ? side.high : Rational(-side.low)};
    return region;
}

class Judge {
public:
    Judge(const Model& model, const ParameterValues& values, const StatedClaim& claim, Region region,
          const std::stop_token& stop)
        : model_(model), values_(values), claim_(claim), region_(std::move(region)),
          system_(bindParameters(model, values)), present_(system_, workOnAlgebra, stop),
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
                if (const auto side = exact.signOf(
                        exact.graph.subtract(present_.point[i], exact.graph.constant(face.valueIn(region_))));
                    !side || *side == (face.isUpper ? 1 : -1))
                    refuse(message("the equilibrium does not lie in the range"));
        present_.bind(claim_, inputs);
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

    /// The most general proof that algebra finds: in letters before numbers, and on the whole space before the orthant.
    std::optional<GeneralProof> generalProof() {
        std::vector<Sweeps> orthant(region_.size());
        for (std::size_t i = 0; i < orthant.size(); ++i)
            orthant[i] = keepsAxis(i) ? Sweeps::ClosedHalfLine : Sweeps::OpenHalfLine;
        std::vector<std::vector<Sweeps>> domains{std::vector(region_.size(), Sweeps::Line)};
        if (std::ranges::all_of(region_, [](const ExactRange& side) { return side.high > 0; }))
            domains.push_back(orthant);
        for (const std::vector<Sweeps>& domain : domains)
            for (const bool eliminatesAll : {false, true})
                if (auto proof = eliminatesAll && present_.point.empty() ? std::nullopt
                                                                         : proofInLetters({domain, eliminatesAll}))
                    return withFewerConditions(std::move(*proof), {domain, eliminatesAll});
        for (const std::vector<Sweeps>& domain : domains)
            if (auto proof = proveInGeneral(present_, claim_, domain)) {
                finding_.general = {domain.front() == Sweeps::Line};
                return proof;
            }
        return std::nullopt;
    }

    /// Conditions that no author would print are no gain over the present values.
    std::optional<GeneralProof> proofInLetters(const Lettering& lettering) {
        constexpr std::size_t longestCondition = 90;
        const auto setting = lettered(lettering);
        auto proof = setting ? proveInGeneral(*setting, claim_, lettering.domain) : std::nullopt;
        const auto isLong = [](const Term& condition) { return plainOf(condition).size() > longestCondition; };
        return proof && std::ranges::none_of(proof->conditions, isLong) ? proof : std::nullopt;
    }

    /// Frees each parameter that is not simply positive from its present sign, where the proof can do without it.
    GeneralProof withFewerConditions(GeneralProof proof, Lettering lettering) {
        constexpr std::size_t mostFreed = 8;
        finding_.general = {lettering.domain.front() == Sweeps::Line, true};
        std::size_t tried = 0;
        for (const Parameter& parameter : model_.parameters) {
            const auto isItsSign = [&](const Term& one) {
                return one.parts[0] == nameTerm(parameter.name) && one.parts[1] == Term();
            };
            if (std::ranges::none_of(proof.conditions, isItsSign) || ++tried > mostFreed)
                continue;
            lettering.unsignedParameters.insert(&parameter);
            if (auto wider = proofInLetters(lettering); wider && wider->conditions.size() < proof.conditions.size() &&
                                                        wider->attraction.kind == proof.attraction.kind &&
                                                        wider->attraction.basin == proof.attraction.basin) {
                proof = std::move(*wider);
                finding_.general->unsignedParameters.push_back(parameter.name);
            } else {
                lettering.unsignedParameters.erase(&parameter);
            }
        }
        finding_.general->conditions = proof.conditions;
        return proof;
    }

    std::unique_ptr<Setting> lettered(const Lettering& lettering) {
        try {
            return inLetters(model_, values_, claim_, present_, lettering);
        } catch (const AlgebraFailure&) {
            return nullptr;
        }
    }

    /// In letters, unless the numbers that the author typed make it far shorter.
    void writeDerivative(const std::vector<Sweeps>& domain) {
        const auto written = [&](Setting& setting) {
            Graph& graph = setting.exact.graph;
            const Node margin = setting.marginFor(claim_.kind);
            return setting.names.size() < setting.exact.inputCount() ? std::nullopt
                   : setting.exact.vanishes(margin)
                       ? Term()
                       : tidied(graph,
                                claim_.kind == Lyapunov || claim_.kind == Trapping ? graph.negate(margin) : margin,
                                setting.names, setting.exact.stop());
        };
        const auto setting = lettered({domain});
        const std::optional<Term> inLetters = setting ? written(*setting) : std::nullopt;
        const std::optional<Term> inNumbers = written(present_);
        finding_.derivative =
            inLetters && (!inNumbers || sizeOf(*inLetters) <= 3 * sizeOf(*inNumbers)) ? inLetters : inNumbers;
    }

    void judge() {
        std::size_t work = workOnSubdivision;
        Trial trial{
            claim_, system_, present_, {present_.exact, region_, work}, finding_, present_.marginFor(claim_.kind)};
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

        const std::optional<GeneralProof> general = generalProof();
        // That of a trapping region is reduced, and holds only on the boundary.
        finding_.derivative = general && claim_.kind != Trapping ? general->margin : std::nullopt;
        if (general && std::ranges::equal(trial.prover.sweeps(), general->domain, std::greater_equal()))
            trial.general = &*general;
        if (claim_.kind != Edges && claim_.kind != Orthant && !finding_.derivative)
            withinBudget(present_.exact.algebra().ring(), workOnAlgebra / 8,
                         [&] { writeDerivative(trial.prover.sweeps()); });
        if (finding_.derivative && sizeOf(*finding_.derivative) > longestShown)
            finding_.derivative.reset();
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
    Region region_;
    System system_;
    Setting present_;
    ClaimFinding finding_;
};

} // namespace

Expected<ClaimFinding> judgeClaim(const Model& model, const ParameterValues& values, const StatedClaim& claim,
                                  const Box& box, const Equilibrium* equilibrium, const std::stop_token& stop) {
    return catchRefusal({}, [&] {
        if (claim.usesEquilibrium && equilibrium == nullptr)
            refuse(message("this claim needs an isolated equilibrium, and the range has none"));
        return Judge(model, values, claim, regionOf(model, values, claim, box), stop).run(equilibrium);
    });
}

} // namespace phaselab

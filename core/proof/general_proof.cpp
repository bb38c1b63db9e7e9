#include "core/proof/general_proof.h"

#include "core/algebra/conditions.h"
#include "core/proof/range_prover.h"
#include "core/proof/rest_set.h"
#include "core/proof/smoothness.h"

namespace phaselab {
namespace {

using enum Strictness;

constexpr std::size_t workOnOneProof = 7'000'000;
constexpr std::size_t workOnWriting = 3'000'000;

class GeneralProver {
public:
    GeneralProver(ExactClaim& setting, const StatedClaim& claim, const std::vector<LinePart>& domain)
        : setting_(setting), exact_(setting.exact), graph_(exact_.graph), claim_(claim),
          reader_(setting.readerOn(domain)), proof_{domain, {domain.front() == LinePart::Line}} {}

    std::optional<GeneralProof> run() && {
        const bool isInequality = claim_.kind == ClaimKind::Inequality;
        if (claim_.kind == ClaimKind::Orthant
                ? !keepsOrthant()
                : !isRegular(setting_.smoothPartsFor(claim_.kind), Regularity::Smooth) ||
                      !isRegular(isInequality ? std::vector{setting_.subject} : exact_.rates, Regularity::Continuous) ||
                      !holds())
            return std::nullopt;
        if (setting_.names.size() == exact_.inputCount())
            write();
        return std::move(proof_);
    }

private:
    std::optional<Pieces> positive(Node node, Strictness strictness) {
        return reader_.positive(exact_.fractionOf(node), strictness);
    }

    bool isRegular(const std::vector<Node>& roots, Regularity wanted) {
        return std::ranges::all_of(conditionsFor(graph_, roots, wanted), [&](const DomainCondition& one) {
            return one.mayBeNegative ? reader_.isNonZero(exact_.fractionOf(one.quantity))
                                     : positive(one.quantity, Strict).has_value();
        });
    }

    /// Keeps the pieces, to be shown with that sign.
    bool shows(Node margin, Strictness strictness, int sign) {
        const auto found = exact_.vanishes(margin) && strictness == Weak ? Pieces() : positive(margin, strictness);
        pieces_ = found;
        sign_ = sign;
        return found.has_value();
    }

    bool holds() {
        const Node margin = setting_.marginFor(claim_.kind);
        switch (claim_.kind) {
        case ClaimKind::Lyapunov: return shows(margin, Weak, -1) && isLyapunov();
        case ClaimKind::Integral:
            return exact_.vanishes(margin) && shows(margin, Weak, 1) &&
                   std::ranges::any_of(exact_.gradientOf(setting_.subject),
                                       [&](Node slope) { return isSomewhereNonZero(exact_.fractionOf(slope)); });
        case ClaimKind::Dulac:
            return (shows(margin, Weak, 1) || shows(graph_.negate(margin), Weak, -1)) &&
                   std::ranges::any_of(*pieces_, [&](const Fraction& piece) { return isSomewhereNonZero(piece); });
        case ClaimKind::Trapping:
            return std::ranges::any_of(exact_.gradientOf(setting_.subject),
                                       [&](Node slope) { return reader_.isNonZero(exact_.fractionOf(slope)); }) &&
                   std::ranges::any_of(formsOn(exact_, margin, setting_.subject),
                                       [&](Node form) { return shows(form, Weak, -1); });
        case ClaimKind::Inequality: return shows(margin, claim_.strict ? Strict : Weak, 1);
        case ClaimKind::Instability:
        case ClaimKind::Edges:
        case ClaimKind::Orthant: break;
        }
        return false;
    }

    /// For every allowed value of the unknowns.
    bool isSomewhereNonZero(const Fraction& fraction) {
        return !fraction.isZero() &&
               std::ranges::all_of(fraction.above().factored().factors, [&](const Factored::Factor& factor) {
                   Polynomial leader = factor.base;
                   const std::vector<Letter> letters = leader.letters();
                   if (std::ranges::none_of(
                           letters, [&](Letter one) { return one >= exact_.dimension() && reader_.varies(one); }))
                       for (Letter variable = 0; variable < exact_.dimension(); ++variable)
                           leader = leader.coefficient(variable, leader.degree(variable));
                   return reader_.isNonZero(leader);
               });
    }

    bool entersAcross(std::size_t variable) {
        std::vector<Node> face = exact_.variables();
        face[variable] = Graph::zero;
        return positive(exact_.at(exact_.rates[variable], face), Weak).has_value();
    }

    bool keepsOrthant() {
        for (std::size_t i = 0; i < exact_.dimension(); ++i)
            if (reader_.domain()[i] != LinePart::ClosedHalfLine || !entersAcross(i))
                return false;
        return isRegular(exact_.rates, Regularity::Continuous);
    }

    SearchDomain searchDomain(bool mayAssume) {
        return {[this, mayAssume](Node node) {
                    const Fraction fraction = exact_.fractionOf(node);
                    return mayAssume ? reader_.isNonZero(fraction) : reader_.isEvidentlyPositive(fraction * fraction);
                },
                [this](std::size_t variable, Node value) {
                    return reader_.domain()[variable] != LinePart::Line &&
                           (reader_.isEvidentlyPositive(-exact_.fractionOf(value)) ||
                            (reader_.domain()[variable] == LinePart::OpenHalfLine && exact_.vanishes(value)));
                }};
    }

    bool vanishesOnlyAtPoint(const Pieces& pieces, Sought sought) {
        const auto before = reader_.assumptions;
        for (const bool mayAssume : {false, true})
            if (otherPointsOf(exact_, pieces, sought, setting_.point, searchDomain(mayAssume)))
                return true;
        reader_.assumptions = before;
        return false;
    }

    /// Whether the slope has the sign of the variable's offset from the point.
    bool risesAway(std::size_t i, const Fraction& slope) {
        const Fraction offset = exact_.fractionOf(graph_.subtract(graph_.input(i), setting_.point[i]));
        if (slope.isZero())
            return false;
        Fraction rest = slope / offset;
        while (rest.above().over(offset.above().power(2)))
            rest = rest / offset.power(2);
        return positive(exact_.nodeOf(rest), Strict) ||
               (setting_.point[i] == Graph::zero && reader_.domain()[i] != LinePart::Line &&
                reader_.positive(slope, Strict));
    }

    /// Whether the integral of a slope that depends on its variable alone is infinite at the ends of its line.
    bool diverges(Letter i, const Fraction& slope) {
        const auto [above, below] = std::pair(slope.above(), slope.below());
        if (std::ranges::any_of(slope.letters(), [&](Letter one) { return one != i && reader_.varies(one); }))
            return false;
        return above.degree(i) + 1 >= below.degree(i) && reader_.isNonZero(above.coefficient(i, above.degree(i))) &&
               (reader_.domain()[i] != LinePart::OpenHalfLine ||
                (below.coefficient(i, 0).isZero() && reader_.isNonZero(above.coefficient(i, 0))));
    }

    bool isLyapunov() {
        const std::vector<Node> gradient = exact_.gradientOf(setting_.subject);
        bool rises = true;
        bool isProper = true;
        for (std::size_t i = 0; i < gradient.size(); ++i) {
            if (reader_.domain()[i] == LinePart::OpenHalfLine && !positive(setting_.point[i], Strict))
                return false;
            rises = rises && risesAway(i, exact_.fractionOf(gradient[i]));
            isProper = rises && isProper && diverges(i, exact_.fractionOf(gradient[i]));
        }
        if (!rises) {
            const auto pieces =
                positive(graph_.subtract(setting_.subject, exact_.at(setting_.subject, setting_.point)), Weak);
            if (!pieces || !vanishesOnlyAtPoint(*pieces, Sought::Zeros))
                return false;
            // A quadratic that has a strict minimum grows without bound.
            isProper =
                std::ranges::count(reader_.domain(), LinePart::Line) == std::ssize(gradient) &&
                std::ranges::all_of(gradient, [&](Node slope) {
                    return std::ranges::all_of(exact_.gradientOf(slope), [&](Node bend) {
                        return !reader_.varies(exact_.fractionOf(bend).above() * exact_.fractionOf(bend).below());
                    });
                });
        }
        withinBudget(exact_.algebra().ring(), workOnOneProof / 2, [&] { conclude(isProper); });
        return true;
    }

    void conclude(bool isProper) {
        Attraction found{.kind = Attraction::Kind::Stable, .isGeneral = true};
        const bool smooth = isRegular(exact_.rates, Regularity::Smooth);
        for (std::size_t i = 0; i < exact_.dimension(); ++i) {
            if (reader_.domain()[i] != LinePart::ClosedHalfLine)
                continue;
            if (!smooth || !entersAcross(i))
                return;
            found.onEdge = true;
        }
        if (vanishesOnlyAtPoint(*pieces_, Sought::Zeros))
            found.kind = Attraction::Kind::Strict;
        else if (smooth && vanishesOnlyAtPoint(*pieces_, Sought::Orbits))
            found.kind = Attraction::Kind::LaSalle;
        if (found.kind == Attraction::Kind::LaSalle)
            restSet_ = zeroSetOf(exact_, *pieces_, searchDomain(true));
        if (found.kind != Attraction::Kind::Stable && isProper)
            found.basin = Attraction::Basin::Everywhere;
        proof_.attraction = found;
    }

    void write() {
        Writer writer(exact_.algebra(), setting_.names);
        proof_.generality.conditions = setting_.conditions;
        std::map<Polynomial, Strictness> assumed;
        for (const auto& [quantity, strictness] : reader_.assumptions)
            assumed[quantity] = std::max(assumed[quantity], strictness);
        for (const auto& [quantity, strictness] : assumed) {
            Term relation =
                conditionsOf({.positive = {quantity}}, {}, Signs(exact_.algebra(), {}), writer, {}).all.back().relation;
            relation.text = strictness == Strict ? relation.text : relation.text == "<" ? "≤" : "≥";
            proof_.generality.conditions.push_back(std::move(relation));
        }
        proof_.attraction.restSet = mapped(restSet_, [&](const Polynomial& zero) { return equationOf(writer, zero); });
        withinBudget(exact_.algebra().ring(), workOnWriting, [&] {
            if (pieces_)
                proof_.margin = sumOf(mapped(*pieces_, [&](const Fraction& piece) {
                    Term term = writer.termOf(piece);
                    return sign_ > 0                      ? term
                           : term.kind == Term::Kind::Sum ? writer.termOf(-piece)
                                                          : negated(std::move(term));
                }));
        });
    }

    ExactClaim& setting_;
    ExactGraph& exact_;
    Graph& graph_;
    const StatedClaim& claim_;
    SignReader reader_;
    GeneralProof proof_;
    std::optional<Pieces> pieces_;
    int sign_ = 1;
    std::vector<Polynomial> restSet_;
};

} // namespace

std::optional<GeneralProof> proveInGeneral(ExactClaim& setting, const StatedClaim& claim,
                                           const std::vector<LinePart>& domain) {
    return resultWithin(setting.exact.algebra().ring(), workOnOneProof,
                        [&] { return GeneralProver(setting, claim, domain).run(); });
}

} // namespace phaselab

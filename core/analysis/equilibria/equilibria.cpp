#include "core/analysis/equilibria/equilibria.h"

#include "core/analysis/equilibria/exclusion.h"
#include "core/analysis/equilibria/factor_systems.h"
#include "core/analysis/equilibria/gate.h"
#include "core/analysis/equilibria/root_search.h"

namespace phaselab {
namespace {

struct Budget {
    std::size_t work;
    std::size_t factorSystems;
};

constexpr Budget draftBudget{600'000, 64};
constexpr Budget finalBudget{60'000'000, 4096};

/// The expressions whose zeros are poles of the rates, or points where a logarithm fails.
Tape polesOf(Rates system) {
    std::vector<Node> poles;
    for (const Node part : system.graph.partsOf(system.rates)) {
        const auto [op, operands, number] = system.graph[part];
        if (op == Op::Divide)
            poles.push_back(operands[1]);
        else if (op == Op::Log || (op == Op::Power && system.graph.exactValue(operands[1]).value_or(0) < 0))
            poles.push_back(operands[0]);
        else if (op == Op::Tan)
            poles.push_back(system.graph.make(Op::Cos, operands[0]));
    }
    return system.tapeOf(poles);
}

/// Gathers the zeros of the factor systems into the equilibria of the rates themselves.
class Collector {
public:
    Collector(const Rates& system, Equations& rates) : box_(rates.box()), rates_(rates), poles_(polesOf(system)) {}

    /// With its poles cleared, a factor may vanish all along one of them.
    bool isDefinedAt(const State& point) { return definedIn(around(point)) <= Defined::Likely; }

    void add(FactorSystem& source, const RootSet& found) {
        proved_ = proved_ && found.complete;
        enclosed_ = enclosed_ && found.enclosed;
        for (const Root& root : found.roots)
            add(source.embedded(root.point), source.embedded(root.enclosure), root.aloneIn.has_value());
        for (const Continuum& continuum : found.continua)
            add(source, continuum);
        for (const IntervalBox& part : found.unsettled)
            result_.unsettled.push_back(mapped(source.embedded(part), [](Interval side) {
                return Range{side.low, side.high};
            }));
    }

    Equilibria finish() && {
        dropWhatContinuaCover();
        // Unless the whole search is rigorous, another factor's zero may be hiding in an enclosure.
        for (Equilibrium& one : proved_ ? std::span<Equilibrium>() : result_.isolated) {
            auto root = certify(rates_, one.state);
            const bool isIt = root && meet(root->enclosure, one.enclosure);
            const bool alone = isIt && encloses(*root->aloneIn, one.enclosure);
            enclosed_ = enclosed_ && alone == isIt;
            if (!isIt)
                one.evidence = Evidence::Numerical;
            else if (!alone || one.evidence != Evidence::Proved)
                one = {std::move(root->point), std::move(root->enclosure), Evidence::Proved};
        }
        result_.evidence = proved_                     ? Evidence::Proved
                           : result_.unsettled.empty() ? Evidence::Numerical
                                                       : Evidence::Undecided;
        result_.onlyMultiplicityOpen = !proved_ && enclosed_ && result_.unsettled.empty();
        return std::move(result_);
    }

private:
    enum class Defined { Surely, Likely, Unlikely, SurelyNotZero };

    Defined definedIn(const IntervalBox& enclosure) {
        const auto values = rates_.enclose(enclosure);
        if (!allContainZero(values))
            return Defined::SurelyNotZero;
        if (std::ranges::none_of(values, [](Interval value) { return value.regularity == Regularity::Partial; }))
            return Defined::Surely;
        const bool pole = std::ranges::any_of(poles_(enclosure), [](Interval value) { return value.contains(0); });
        return pole ? Defined::Unlikely : Defined::Likely;
    }

    void add(State state, IntervalBox enclosure, bool certified) {
        const Defined defined = definedIn(enclosure);
        if (defined == Defined::SurelyNotZero)
            return;
        proved_ = proved_ && certified && defined == Defined::Surely;
        enclosed_ = enclosed_ && defined == Defined::Surely;
        if (defined == Defined::Unlikely)
            return;
        const auto same = std::ranges::find_if(
            result_.isolated, [&](const Equilibrium& known) { return meet(known.enclosure, enclosure); });
        if (same == result_.isolated.end()) {
            const Evidence evidence = certified ? Evidence::Proved : Evidence::Numerical;
            result_.isolated.push_back({std::move(state), std::move(enclosure), evidence});
            return;
        }
        // Two factors vanish here, as at a transcritical point. Only exact zeros are surely one and the same.
        if (encloses(same->enclosure, enclosure) || (certified && same->evidence != Evidence::Proved))
            same->state = std::move(state);
        same->enclosure = hull(same->enclosure, enclosure);
        proved_ = proved_ && std::ranges::all_of(same->enclosure, [](Interval side) { return side.width() == 0; });
    }

    [[nodiscard]] IntervalBox around(const State& point) const {
        IntervalBox result = pointBox(point);
        for (std::size_t i = 0; i < result.size(); ++i)
            result[i] = widened(result[i], 1e-11 * rates_.scales().at(i, point[i]) + 4 * epsilon * std::abs(point[i]));
        return result;
    }

    /// Keeps the stretches of a continuum on which the rates are defined.
    void add(FactorSystem& source, const Continuum& reduced) {
        Continuum stretch{reduced.dimension};
        const auto close = [&] {
            if (stretch.points.size() >= (stretch.dimension == 1 ? 2 : 1))
                continua_.emplace_back(&source, stretch);
            stretch.points.clear();
        };
        for (const State& point : reduced.points) {
            State state = source.embedded(point);
            std::ranges::transform(box_, state, state.begin(), &Range::clamped);
            if (isDefinedAt(state))
                stretch.points.push_back(std::move(state));
            else
                close();
        }
        close();
    }

    void dropWhatContinuaCover() {
        std::ranges::stable_sort(continua_, std::greater(), [](const auto& entry) {
            return std::pair(entry.second.dimension, entry.second.points.size());
        });
        std::vector<FactorSystem*> sources;
        const auto isCovered = [&](const State& point, const IntervalBox& enclosure) {
            for (std::size_t k = 0; k < sources.size(); ++k) {
                const auto& [dimension, points] = result_.continua[k];
                if ((dimension > 1 || distanceToCurve(box_, point, points) < 2e-3) &&
                    sources[k]->mayVanishIn(enclosure))
                    return true;
            }
            return false;
        };
        for (auto& [source, continuum] : continua_)
            if (!std::ranges::all_of(continuum.points,
                                     [&](const State& point) { return isCovered(point, around(point)); })) {
                sources.push_back(source);
                result_.continua.push_back(std::move(continuum));
            }
        std::erase_if(result_.isolated, [&](const Equilibrium& one) { return isCovered(one.state, one.enclosure); });
    }

    const Box& box_;
    Equations& rates_;
    Evaluator<Interval> poles_;
    std::vector<std::pair<FactorSystem*, Continuum>> continua_;
    Equilibria result_;
    bool proved_ = true;
    bool enclosed_ = true;
};

Equilibria subdivide(const Rates& system, Equations& rates, Quality quality, const std::stop_token& stop) {
    const Budget budget = quality == Quality::Draft ? draftBudget : finalBudget;
    // Each system costs the cube of its size, however little of the budget it gets.
    const double share = std::min(std::pow(12 / static_cast<double>(rates.size()), 3), 1.0);
    const auto most = static_cast<std::size_t>(std::ceil(share * static_cast<double>(budget.factorSystems)));
    std::vector<FactorSystem> systems = factorSystems(system, rates.scales(), most);
    // Small systems go first and pass on what they do not spend.
    std::ranges::stable_sort(systems, {}, [](const FactorSystem& one) { return one.unknowns.size(); });
    Collector collector(system, rates);
    std::size_t work = 0;
    for (FactorSystem& factors : systems) {
        work += budget.work / systems.size();
        const auto counts = [&](const State& zero) { return collector.isDefinedAt(factors.embedded(zero)); };
        collector.add(factors, findRoots(factors.equations, work, stop, counts));
    }
    return std::move(collector).finish();
}

void addKnown(Equilibria& found, const Equilibrium& known, const Scales& scales, bool exhaustive) {
    if (!meet(known.enclosure, toIntervals(scales.box))) {
        found.outside.push_back(known);
        return;
    }
    const auto same = std::ranges::find_if(found.isolated, [&](const Equilibrium& one) {
        return meet(one.enclosure, known.enclosure) ||
               (one.evidence != Evidence::Proved && scales.distance(one.state, known.state) < 1e-6);
    });
    if (same != found.isolated.end()) {
        if (known.evidence > same->evidence && found.evidence == Evidence::Undecided)
            *same = known;
    } else if (known.evidence == Evidence::Proved || (found.continua.empty() && found.evidence != Evidence::Proved)) {
        found.isolated.push_back(known);
        // A search that has missed one may have missed more.
        if (!exhaustive && found.continua.empty()) {
            found.evidence = Evidence::Undecided;
            found.onlyMultiplicityOpen = false;
        }
    }
}

Units unitsWithin(Units units, const Box& box) {
    for (std::size_t i = 0; i < box.size(); ++i) {
        units.sizes[i] = std::min(units.sizes[i], std::max(std::abs(box[i].low), std::abs(box[i].high)));
        units.floors[i] = std::min(units.floors[i], units.sizes[i]);
    }
    return units;
}

} // namespace

Equilibria findEquilibria(SteadyStates states, const Box& box, Quality quality, const std::stop_token& stop,
                          const Census& census) {
    const Rates& system = states.residual;
    const Units units = unitsWithin(census.units.sizes.empty() ? naturalUnits(system) : census.units, box);
    if (box.size() > mostVariablesForEquilibria)
        return {.unsettled = {box}, .units = units};
    Equations rates(system.graph, system.rates, box, units.floors);
    Equilibria found =
        census.exhaustive ? Equilibria{.evidence = Evidence::Proved} : subdivide(system, rates, quality, stop);
    for (const Equilibrium& known : census.isolated)
        addKnown(found, known, rates.scales(), census.exhaustive);
    checkEquilibria(rates, found);
    for (const auto& [dimension, points] : found.continua)
        if (dimension == 1)
            std::ranges::move(stretchesOf(rates, points), std::back_inserter(found.stretches));
    for (Equilibrium& one : found.isolated) {
        if (one.linear.eigenvalues.empty())
            one.linear = linearise(rates, one.enclosure);
        std::ranges::transform(box, one.state, one.state.begin(), &Range::clamped);
    }
    std::ranges::sort(found.isolated, {}, &Equilibrium::state);
    std::ranges::copy_if(census.singular, std::back_inserter(found.singular),
                         [&](const SingularPoint& point) { return contains(box, point.state); });
    const auto counts = [&](const Equilibrium& one) { return isMeaningful(one.state, census.populations); };
    found.everywhere =
        found.evidence == Evidence::Proved && std::ranges::none_of(found.outside, counts) &&
        (census.exhaustive || (quality == Quality::Final && excludesBeyond(system, box, census.populations, units)));
    found.units = units;
    return found;
}

Message nameOf(Evidence evidence) {
    switch (evidence) {
    case Evidence::Undecided: return message("undecided");
    case Evidence::Numerical: return message("numerical");
    case Evidence::Proved: return message("proved");
    }
    return {};
}

} // namespace phaselab

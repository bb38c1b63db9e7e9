#include "core/analysis/equilibria/census.h"

#include "core/algebra/real_zeros.h"
#include "core/analysis/equilibria/equilibria.h"
#include "core/analysis/equilibria/orthant_search.h"
#include "core/analysis/equilibria/remainders.h"
#include "core/analysis/recurrent/map_extent.h"
#include "core/analysis/spread.h"
#include "core/base/mapped.h"
#include "core/integrate/delay_stepper.h"
#include "core/integrate/integrate.h"
#include "core/integrate/populations.h"

namespace phaselab {
namespace {

struct CensusBudget {
    std::size_t faces;
    std::size_t starts; ///< On each face.
};

constexpr CensusBudget draftCensus{16, 6};
constexpr CensusBudget finalCensus{256, 48};
constexpr std::size_t mostVariablesToExhaust = 12;

class CensusTaker {
public:
    CensusTaker(const Flow& system, bool populations, std::span<const State> starts, CensusEffort effort,
                const std::stop_token& stop)
        : system_(system), starts_(starts), effort_(effort),
          budget_(effort.search == Quality::Final ? finalCensus : draftCensus), stop_(stop),
          census_{.populations = populations, .units = naturalUnits(system, starts)},
          rates_(system.graph, system.rates, census_.units.box(), census_.units.floors) {
        // Each of Newton's steps costs the cube of the size.
        const double share = std::min(std::pow(mostVariablesToExhaust / static_cast<double>(rates_.size()), 2), 1.0);
        for (std::size_t* count : {&budget_.faces, &budget_.starts})
            *count = static_cast<std::size_t>(std::ceil(share * static_cast<double>(*count)));
    }

    Census run() && {
        if (effort_.algebra && rates_.size() <= mostVariablesToExhaust)
            solveExactly();
        if (!census_.exhaustive)
            search();
        std::ranges::sort(census_.isolated, {}, &Equilibrium::state);
        for (Equilibrium& one : census_.isolated)
            one.linear = linearise(rates_, one.enclosure);
        correctUnits();

        return std::move(census_);
    }

private:
    void solveExactly() {
        const std::size_t work = effort_.algebra == Quality::Final ? 8'000'000 : 300'000;
        auto [zeros, complete] = realZerosOf(system_.graph, system_.rates, work, stop_);
        for (IntervalBox& zero : zeros) {
            const auto values = rates_.enclose(zero);
            if (std::ranges::any_of(values, &Interval::isEmpty))
                continue;
            const auto isMet = [&](const Equilibrium& known) { return meet(known.enclosure, zero); };
            // The rates themselves must confirm what algebra says of them.
            const bool sure = std::ranges::all_of(zero, &Interval::isBounded) && allContinuous(values) &&
                              allContainZero(values) && std::ranges::none_of(census_.isolated, isMet);
            complete = complete && sure;
            if (sure)
                census_.isolated.push_back({simplestIn(zero), std::move(zero), Evidence::Proved});
        }
        census_.exhaustive = complete;
        // Unless all the cases were solved, one of them may be a curve through these.
        for (Equilibrium& one : complete ? std::vector<Equilibrium>() : std::exchange(census_.isolated, {}))
            addIfSimple(one.state);
    }

    void search() {
        if (census_.populations)
            for (const Face& face : invariantFaces(system_, census_.units, budget_.faces))
                searchFace(face);
        else
            searchNearOrigin();
        if (effort_.search == Quality::Draft)
            return;
        std::vector<State> probes(starts_.begin(), starts_.end());
        for (std::size_t k = 0; k < 4; ++k)
            probes.push_back(spreadPoint(census_.units.box(), k));
        for (Equilibrium& one : whereStartsSettle(system_, probes, census_.units, stop_))
            add(std::move(one));
        if (effort_.subdivides && rates_.size() <= (census_.populations ? 3 : mostVariablesToExhaust))
            searchGrowingBoxes();
    }

    void add(Equilibrium one) {
        if (!census_.holds(one.state))
            census_.isolated.push_back(std::move(one));
    }

    void addIfSimple(const State& zero) {
        if (auto root = certify(rates_, zero))
            add({std::move(root->point), std::move(root->enclosure), Evidence::Proved});
    }

    void searchFace(const Face& face) {
        for (Root& zero : zerosOnFace(system_, face, census_.units, budget_.starts, stop_)) {
            const auto values = rates_.enclose(zero.enclosure);
            if (!allContainZero(values) || !allContinuous(values))
                continue;
            // The enclosure on the face has exact zeros, which one in all the variables would not.
            const auto root = certify(rates_, zero.point);
            const bool alone = root && encloses(*root->aloneIn, zero.enclosure);
            const auto isAtRest = [&, i = std::size_t{0}](Interval rate) mutable {
                return std::ranges::binary_search(face, i++) || rate.isZero();
            };
            const bool proved = alone && std::ranges::all_of(rates_.enclose(zero.enclosure), isAtRest);
            add({std::move(zero.point), std::move(zero.enclosure), proved ? Evidence::Proved : Evidence::Numerical});
        }
    }

    [[nodiscard]] Box boxOfReach(double reach) const {
        return mapped(census_.units.sizes, [&](double size) {
            return Range{census_.populations ? 0 : -reach * size, reach * size};
        });
    }

    /// Newton's method may leap anywhere, and a pendulum has equilibria wherever it lands, so far ones do not count.
    void searchNearOrigin() {
        for (std::size_t k = 0; k < 2 * budget_.starts && !stop_.stop_requested(); ++k) {
            const auto zero = rates_.zeroNear(spreadPoint(boxOfReach(k % 2 == 0 ? 1 : 4), k));
            if (zero && contains(boxOfReach(10), *zero) && !census_.holds(*zero))
                addIfSimple(*zero);
        }
    }

    /// One search over all scales would spend its budget far out.
    void searchGrowingBoxes() {
        // Where equilibria go on without end, the search stops widening once it has seen this many more.
        constexpr std::size_t mostNew = 24;
        for (const double reach : {1e1, 1e3, 1e6, 1e12}) {
            Equilibria found =
                findEquilibria(system_, boxOfReach(reach), Quality::Draft, stop_, {.units = census_.units});
            // Far out, rounding and underflow make false zeros, so only proved ones count there.
            const bool isNear = reach < 1e6;
            std::erase_if(found.isolated, [&](const Equilibrium& one) {
                return (!isNear && one.evidence != Evidence::Proved) || census_.holds(one.state);
            });
            if (reach > 10 && found.isolated.size() > mostNew)
                return;
            std::ranges::move(found.isolated, std::back_inserter(census_.isolated));
            const auto sizeOf = [&](const State& state) { return rates_.distance(state, State(state.size())); };
            for (const auto& [dimension, points] : found.continua)
                if (dimension == 1 && isNear)
                    census_.onContinua.push_back(onAxesIfNear(std::ranges::min(points, {}, sizeOf)));
        }
    }

    /// A traced curve only nears an axis, and the gap that is left must not pass for a variable's size.
    State onAxesIfNear(State point) {
        for (std::size_t i = 0; i < point.size(); ++i) {
            State moved = point;
            moved[i] = 0;
            if (std::abs(point[i]) < 0.05 * census_.units.sizes[i] && rates_.vanishAt(moved))
                point = std::move(moved);
        }
        return point;
    }

    void correctUnits() {
        Units& units = census_.units;
        const Units natural = units;
        State largest(rates_.size());
        for (const Equilibrium& one : census_.isolated) {
            if (!isMeaningful(one.state, census_.populations))
                continue;
            for (std::size_t i = 0; i < largest.size(); ++i)
                if (const double size = std::abs(one.state[i]); size > 0) {
                    largest[i] = std::max(largest[i], size);
                    const double least = (census_.populations ? 1e-9 : 1e-3) * natural.sizes[i];
                    units.floors[i] = std::min(units.floors[i], std::max(size, least));
                }
            for (const Complex value : one.linear.eigenvalues)
                if (value != Complex())
                    units.slowRate = std::min(units.slowRate, std::max(std::abs(value), 1e-4 * natural.rate));
        }
        for (std::size_t i = 0; i < largest.size(); ++i)
            units.sizes[i] = std::max(largest[i], census_.populations && largest[i] > 0 ? 0 : natural.sizes[i]);
    }

    const Flow& system_;
    std::span<const State> starts_;
    CensusEffort effort_;
    CensusBudget budget_;
    const std::stop_token& stop_;
    Census census_;
    Equations rates_;
};

} // namespace

bool Census::holds(const State& state) const {
    return std::ranges::any_of(isolated, [&](const Equilibrium& known) {
        return encloses(known.enclosure, pointBox(state)) || units.scales().distance(known.state, state) < 1e-11;
    });
}

Census takeCensusOfZeros(const Flow& system, bool populations, std::span<const State> starts, CensusEffort effort,
                         const std::stop_token& stop) {
    if (system.dimension() > mostVariablesForEquilibria)
        return {.populations = populations, .units = naturalUnits(system, starts)};
    return CensusTaker(system, populations, starts, effort, stop).run();
}

Census takeCensus(const Flow& system, bool populations, std::span<const State> starts, Quality quality,
                  const std::stop_token& stop) {
    Census census = takeCensusOfZeros(system, populations, starts, {quality}, stop);
    if (system.dimension() <= mostVariablesForEquilibria)
        census.singular = findSingularPoints(system, census.units, populations, stop);
    return census;
}

std::vector<Equilibrium> whereStartsSettle(const Flow& system, std::span<const State> starts, const Units& units,
                                           const std::stop_token& stop) {
    const auto legs = mapped(starts, [&](const State& start) {
        return InitialValue{start, 0, 100 * units.settlingTime()};
    });
    IntegrationOptions options{.relativeTolerance = 1e-5,
                               .absoluteTolerance = 1e-8 * units.smallest(),
                               .mostSteps = 2000,
                               .keep = Keep::Ends,
                               .bounds = units.bounds(1e12)};
    Equations rates(system.graph, system.rates, units.box(), units.floors);
    std::vector<Equilibrium> settled;
    for (const Trajectory& orbit : integrate(system, legs, options, stop)) {
        const auto zero = rates.zeroNear(orbit.endState());
        auto root =
            zero && rates.scales().distance(*zero, orbit.endState()) < 0.5 ? certify(rates, *zero) : std::nullopt;
        if (root && orbit.ending != Ending::LeftBounds)
            settled.push_back({std::move(root->point), std::move(root->enclosure), Evidence::Proved});
    }
    return settled;
}

std::vector<State> startsOf(const Model& model) {
    return mapped(model.starts, [&](const Coordinates& start) { return model.stateOf(start); });
}

bool arePopulations(const Model& model, const System& system) {
    const std::vector<State> starts = startsOf(model);
    // A stage that is left after a delay stays positive only with a fitting history, which one variable cannot have.
    if (model.is<Delayed>() && model.dimension() == 1 && !positiveUnderDelays(model, {}).front())
        return false;
    return std::ranges::all_of(starts, [](const State& start) { return isMeaningful(start, true); }) &&
           (findPopulations(system).areAll() || arePopulationsWithRemainders(system, starts)) &&
           (system.next.empty() || !lingersOutsideOrthant(system, starts));
}

} // namespace phaselab

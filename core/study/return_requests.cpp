#include "core/study/return_requests.h"

#include "core/analysis/chaos/section.h"
#include "core/analysis/memory/delayed_cycles.h"
#include "core/analysis/recurrent/destinations.h"
#include "core/analysis/spread.h"
#include "core/base/parallel.h"
#include "core/continuation/memory/memory_branches.h"
#include "core/dynamics/forcing.h"
#include "core/study/formulas.h"

namespace phaselab {
namespace {

std::vector<State> iteratesOf(const Trajectory& orbit) {
    std::vector<State> points(orbit.size());
    for (std::size_t node = 0; node < points.size(); ++node) {
        points[node] = orbit.state(node);
        points[node].push_back(orbit.time(node));
    }
    return points;
}

/// Whether the returns of some variable show no period, as on a torus but not in a slow approach to a cycle or a point.
bool neverRepeats(const ExponentsRequest& request, Solver& solver) {
    constexpr std::size_t compared = 150;
    const Model& model = *request.census.instance.model;
    for (std::size_t i = 0; i < model.dimension(); ++i) {
        SectionRequest section{request.census.instance, {{request.start, request.firstTime}}};
        if (offers<Flow>(model))
            section.where = i;
        const auto found = solver(section);
        if (!*found || (*found)->front().size() < compared)
            continue;
        const State values =
            mapped(std::span((*found)->front()).last(compared), [&](const State& point) { return point[i]; });
        const auto [low, high] = std::ranges::minmax(values);
        if (high - low > 1e-3 * solver(request.census)->units.sizes[i] &&
            periodOfReturns(values, 32, 0.02 * (high - low)) == 0)
            return true;
    }
    return false;
}

/// Those that attract the first starts, or what lies beside an equilibrium.
PeriodicOrbits delayedCyclesOf(const PeriodicRequest& request, Solver& solver) {
    const auto census = solver(CensusRequest{request.instance, request.populations});
    std::vector<State> starts = request.starts;
    starts.resize(std::min<std::size_t>(starts.size(), solver.isDraft() ? 1 : 4));
    for (const Equilibrium& one : census->isolated)
        if (isMeaningful(one.state, request.populations) && starts.size() < (solver.isDraft() ? 1 : 8)) {
            State& beside = starts.emplace_back(one.state);
            for (std::size_t i = 0; i < beside.size(); ++i)
                beside[i] += 0.03 * request.box[i].width();
        }
    const DelayIntegrator delayed(*request.instance.model, request.instance.values);
    std::vector<DelayedEnd> ends(starts.size());
    forEachInParallel(starts.size(), [&](std::size_t k) {
        ends[k] = attractingCycleFrom(delayed, starts[k], request.box, 1 / census->units.slowRate, solver.quality(),
                                      solver.stop());
    });
    PeriodicOrbits found;
    const auto agree = [](Range a, Range b) {
        return std::abs(a.high - b.high) <= 1e-2 * a.width() + 1e-4 * std::abs(a.high);
    };
    found.hasUnsettled = std::ranges::any_of(ends, &DelayedEnd::isUnsettled);
    for (const auto& one : mapped(ends, &DelayedEnd::cycle))
        if (one && std::ranges::none_of(found.isolated, [&](const PeriodicOrbit& known) {
                return std::ranges::equal(known.extent, one->extent, agree);
            }))
            found.isolated.push_back(*one);
    return found;
}

template <class Work>
auto withSweeper(const SweepGround& ground, Solver& solver, const Work& work) {
    return catchRefusal({}, [&] {
        const auto& [instance, varied, box, populations, starts, settlingTime] = ground;
        const Recurrence rule(*instance.model, instance.values, mapped(varied, &Varied::key),
                              mapped(box, &Range::width),
                              starts.empty() || settlingTime ? std::nullopt : std::optional(starts.front()));
        return work(Sweeper(rule, {box, populations, starts}, mapped(varied, &Varied::span), settlingTime,
                            solver.quality(), solver.stop()));
    });
}

} // namespace

Recurrence PeriodicRequest::rule() const {
    return {*instance.model,
            instance.values,
            {},
            mapped(box, &Range::width),
            starts.empty() ? std::nullopt : std::optional(starts.front())};
}

PeriodicRequest::Answer PeriodicRequest::compute(Solver& solver) const {
    if (instance.model->is<Delayed>())
        return delayedCyclesOf(*this, solver);
    return catchRefusal({}, [&] {
        const Recurrence own = rule();
        return OrbitFinder(own, {box, populations, starts, {}, isFenced}, solver.quality(), solver.stop())
            .search(mostPeriods.value_or(own.isMap() ? 4 : 1), mostPeriods.value_or(own.isMap()        ? 64
                                                                                    : solver.isDraft() ? 4
                                                                                                       : 16));
    });
}

PeriodicRequest periodicRequestOf(Scene& scene) {
    return {scene.instance, scene.range(), scene.equilibria().populations,
            scene.study.starts.empty() ? scene.extent().samples : scene.plainStarts(),
            !scene.equilibria().populations || !scene.study.ranges.empty() ||
                std::ranges::any_of(scene.model.variables, [](const Variable& one) { return one.range.has_value(); })};
}

bool hasPeriodicOrbits(const Model& model) {
    return model.is<Delayed>() ? !whyNoCycles(model) && model.dimension() <= mostVariablesForReturns
                               : returnNeeds.areMetBy(model);
}

std::shared_ptr<const Expected<PeriodicOrbits>> periodicOrbitsOf(Scene& scene) {
    if (!hasPeriodicOrbits(scene.model))
        return nullptr;
    const bool isQuick = scene.model.dimension() <= (scene.model.is<Iterated>() ? 6 : 2);
    return isQuick ? scene.solver(periodicRequestOf(scene)) : scene.solver.eventually(periodicRequestOf(scene));
}

ReturnFatesRequest::Answer ReturnFatesRequest::compute(Solver& solver) const {
    return catchRefusal(
               {},
               [&] {
                   const Recurrence rule(*periodic.instance.model, periodic.instance.values, {},
                                         mapped(periodic.box, &Range::width));
                   return findReturnFates(rule, {periodic.box, periodic.populations, periodic.starts}, solver.stop());
               })
        .value_or(std::vector<Fate>(periodic.starts.size()));
}

ExponentsRequest::Answer ExponentsRequest::compute(Solver& solver) const {
    const Model& model = *census.instance.model;
    if (const Fate fate = offers<Flow>(model) ? solver(FatesRequest{census, {start}})->front() : Fate();
        fate.kind == Fate::Kind::Equilibrium || fate.kind == Fate::Kind::OnContinuum) {
        Matrix jacobian(start.size());
        std::ranges::copy(Evaluator<double>(solver(census.instance)->jacobianTape())(fate.state),
                          jacobian.entries().begin());
        const State rates = mapped(eigenvalues(jacobian), [](Complex value) { return value.real(); });
        return {rates, State(rates.size()), Exponents::Motion::Regular};
    }
    const double leastTime = model.is<Iterated>()  ? 1e6
                             : offers<Flow>(model) ? 0
                                                   : 500 * forcingPeriodAt(model, census.instance.values).value_or(0);
    Exponents found = findExponents(*solver(As<StepMap>{census.instance}), start, firstTime, leastTime,
                                    solver(census)->units, solver.stop());
    found.isOnTorus = found.motion == Exponents::Motion::Regular && !whyNoAttractors(model) &&
                      found.zeros() == (offers<Flow>(model) ? 2U : 1U) && found.zeros() < start.size() &&
                      neverRepeats(*this, solver);
    return found;
}

ExponentsRequest exponentsRequestOf(Scene& scene) {
    if (const auto focus = scene.startInFocus()) {
        const Start& start = scene.starts()[*focus];
        return {scene.censusRequest(), scene.model.stateOf(start.coordinates), start.timeIn(scene.model)};
    }
    const bool hasSample = scene.model.is<Iterated>() && !scene.extent().samples.empty();
    return {scene.censusRequest(),
            hasSample ? scene.extent().samples.front()
                      : spreadPoint(partInDomain(scene.range(), scene.equilibria().populations), 0),
            scene.model.firstTime};
}

SectionRequest::Answer SectionRequest::compute(Solver& solver) const {
    return catchRefusal({}, [&] {
        const Model& model = *instance.model;
        const bool isMap = model.is<Iterated>();
        const bool isStrobe = !isMap && std::holds_alternative<std::monostate>(where);
        const double period = isStrobe ? orRefuse(forcingPeriodAt(model, instance.values)) : 0;
        System system = *solver(instance);
        const auto* variable = std::get_if<std::size_t>(&where);
        const Tape formula =
            variable != nullptr ? system.tapeOf(std::array{system.graph.negate(system.rates[*variable])})
            : isMap || isStrobe ? Tape()
                                : orRefuse(*solver(FormulaRequest{instance, std::get<std::string>(where)})).tape();
        std::vector<InitialValue> legs = starts;
        for (InitialValue& leg : legs)
            leg.to = leg.from + (isMap      ? 1e6
                                 : isStrobe ? 8000 * period
                                            : 1e4 * solver.final()(CensusRequest{instance})->units.settlingTime());
        const std::size_t steps = (isMap ? 12'000 : 1'200'000 / (model.dimension() + 1)) /
                                  (solver.isDraft() ? (isMap ? 2 : 12) : 1) / (legs.size() + 3) * 4;
        return mapped(solver(As<Evolution>{instance})
                          ->orbits(legs, {.relativeTolerance = solver.isDraft() ? 1e-5 : 1e-7, .mostSteps = steps},
                                   solver.stop()),
                      [&](const Trajectory& orbit) {
                          std::vector<State> points = isMap      ? iteratesOf(orbit)
                                                      : isStrobe ? strobesOf(orbit, period)
                                                                 : crossingsOf(orbit, formula);
                          points.erase(points.begin(),
                                       orbit.couldGoOn() ? points.begin() + std::ssize(points) / 10 : points.end());
                          return points;
                      });
    });
}

SectionRequest sectionRequestOf(Scene& scene) {
    constexpr std::size_t mostStarts = 32;
    SectionRequest request{scene.instance};
    for (const Start& start : scene.orSamples(scene.starts()))
        if (start.formulas.empty() && request.starts.size() < mostStarts)
            request.starts.push_back({scene.model.stateOf(start.coordinates), start.timeIn(scene.model)});
    return request;
}

Expected<FormulaRequest> surfaceOf(Scene& scene, const std::string& equation) {
    const auto sides = splitEquation(equation);
    return scene.formula(sides ? '(' + sides->first + ") - (" + sides->second + ')' : equation);
}

SweepGround sweepGroundOf(Scene& scene, const std::vector<Varied>& varied) {
    SweepGround ground{scene.instance, varied, scene.extent().box, false, scene.plainStarts()};
    for (const Varied& one : varied)
        ground.instance.values.erase(one.key);
    const auto census =
        scene.solver.final()(CensusRequest{{scene.study.model, scene.study.fittedTo}, scene.study.populations});
    ground.populations = census->populations;
    std::ranges::copy(scene.extent().samples, std::back_inserter(ground.starts));
    ground.starts.resize(std::min<std::size_t>(ground.starts.size(), 4));
    if (offers<Flow>(scene.model))
        ground.settlingTime = census->units.settlingTime();
    return ground;
}

OrbitDiagramRequest::Answer OrbitDiagramRequest::compute(Solver& solver) const {
    if (ground.instance.model->hasMemory()) {
        if (!variable || !ground.instance.model->is<Delayed>())
            return refused(*whyNot<Flow>(*ground.instance.model));
        return sweepDelayed({.model = ground.instance.model,
                             .values = ground.instance.values,
                             .varied = ground.varied,
                             .starts = ground.starts},
                            *variable, solver.stop());
    }
    const std::size_t values = ground.instance.model->is<Iterated>() ? 1000 : 500;
    return withSweeper(ground, solver, [&](const Sweeper& sweeper) {
        return variable ? sweeper.orbitDiagram(*variable, values) : sweeper.largestExponents(values);
    });
}

LongRunsRequest::Answer LongRunsRequest::compute(Solver& solver) const {
    return withSweeper(ground, solver, [&](const Sweeper& sweeper) {
        if (solver.onPartial)
            solver.publish(*this, sweeper.longRuns(24));
        return sweeper.longRuns(ground.instance.model->is<Iterated>() ? 240 : 64);
    });
}

} // namespace phaselab

#include "core/continuation/cycle_branches.h"

#include "core/analysis/equilibria/equilibria.h"
#include "core/numeric/bracket.h"

#include <numbers>
#include <utility>

namespace phaselab {
namespace {

using Multipliers = std::vector<Complex>;

constexpr double fineness = 4;
constexpr double firstStep = 2e-3;
constexpr double longestCycleStep = 0.025;
constexpr double shortestCycleStep = 1e-7;
constexpr int mostSteps = 600;

// In the length of a step, against the scales. It lets the period double in a few steps near a homoclinic loop.
constexpr double logPeriodWeight = 0.15;

BranchPoint pointOf(const Cycle& cycle) {
    return {cycle.loop.parameter, cycle.extent(), cycle.stability(), cycle.period(), cycle.at(0)};
}

Message givenUpAt(const Cycle& cycle) {
    return message("a branch of cycles is given up at %1, with the period %2", cycle.loop.parameter, cycle.period());
}

double passing(const Multipliers& values, double through) {
    Complex product = 1;
    for (const Complex value : values)
        product *= (value - through) / (1 + std::abs(value));
    return product.real();
}

double torusTest(const Multipliers& values) {
    Multipliers products;
    for (std::size_t i = 0; i < values.size(); ++i)
        for (std::size_t j = 0; j < i; ++j)
            products.push_back(values[i] * values[j]);
    return passing(products, 1);
}

struct CycleTest {
    BifurcationType type;
    double (*value)(const Multipliers&);
    bool (*isCritical)(Complex);
};

constexpr std::array<CycleTest, 3> cycleTests{{
    {BifurcationType::CycleFold, [](const Multipliers& values) { return passing(values, 1); },
     [](Complex value) { return std::abs(value - 1.0) < 1e-3; }},
    {BifurcationType::PeriodDoubling, [](const Multipliers& values) { return passing(values, -1); },
     [](Complex value) { return std::abs(value + 1.0) < 1e-3; }},
    {BifurcationType::Torus, torusTest,
     [](Complex value) { return value.imag() > 1e-6 && std::abs(std::abs(value) - 1) < 1e-3; }},
}};

/// Whether the step has passed through a loop whose two halves are the same: an equilibrium, or a cycle run twice.
bool halvesHaveSwapped(const Loop& from, const Loop& to) {
    double overlap = 0;
    double before = 0;
    for (int k = 0; k < 16; ++k) {
        const auto [a, b, c, d] =
            std::array{from.at(k / 32.0), from.at(k / 32.0 + 0.5), to.at(k / 32.0), to.at(k / 32.0 + 0.5)};
        for (std::size_t i = 0; i < a.size(); ++i) {
            overlap += (a[i] - b[i]) * (c[i] - d[i]);
            before += (a[i] - b[i]) * (a[i] - b[i]);
        }
    }
    return overlap < 1e-3 * before;
}

/// Not a sink or a source, nor a weak focus that a small cycle of that period merely goes round.
bool canHoldLoop(const std::vector<Complex>& eigenvalues, double period) {
    const auto isCircled = [&](Complex value) {
        return std::abs(value * period / (2 * std::numbers::pi) - Complex(0, 1)) < 0.2;
    };
    return eigenvalues.empty() || (eigenvalues.front().real() * eigenvalues.back().real() <= 0 &&
                                   std::ranges::none_of(eigenvalues, isCircled));
}

/// Whether the branch has such a cycle between two of its points.
bool passesThrough(std::span<const BranchPoint> points, const BranchPoint& wanted, const State& sizes) {
    for (std::size_t k = 0; k + 1 < points.size(); ++k) {
        const BranchPoint& a = points[k];
        const BranchPoint& b = points[k + 1];
        const auto isBetween = [](double from, double to, double value, double leeway) {
            return Range{std::min(from, to) - leeway, std::max(from, to) + leeway}.padded(0.2).contains(value);
        };
        bool between = isBetween(a.parameter, b.parameter, wanted.parameter, 0) &&
                       isBetween(a.period, b.period, wanted.period, 1e-3 * wanted.period);
        for (std::size_t i = 0; i < wanted.extent.size() && between; ++i) {
            const double leeway = 5e-3 * wanted.extent[i].width() + 1e-9 * sizes[i];
            between = isBetween(a.extent[i].low, b.extent[i].low, wanted.extent[i].low, leeway) &&
                      isBetween(a.extent[i].high, b.extent[i].high, wanted.extent[i].high, leeway);
        }
        if (between)
            return true;
    }
    return false;
}

} // namespace

CycleTracer::CycleTracer(Family& family, Diagram& diagram, const std::stop_token& stop)
    : family_(family), diagram_(diagram), stop_(stop), span_(family.survey().limits.back()),
      solver_(family.survey().system, family.survey().units.sizes) {}

LoopDirection CycleTracer::directionOf(const Cycle& from, const Cycle& to) const {
    const Box swing = to.loop.extent();
    LoopDirection direction{{},
                            pointwise::square(logPeriodWeight) * (to.loop.logPeriod - from.loop.logPeriod),
                            (to.loop.parameter - from.loop.parameter) /
                                pointwise::square(parameterScaleAt(to.loop.parameter))};
    for (std::size_t j = 0; j < to.loop.intervals(); ++j) {
        State& weights = direction.atMesh.emplace_back(to.loop.point(j, 0));
        for (std::size_t i = 0; i < weights.size(); ++i) {
            const double scale = std::max(5.0, swing[i].width());
            weights[i] = (weights[i] - from.loop.point(j, 0)[i]) * to.loop.width(j) / (scale * scale);
        }
    }
    return direction;
}

double CycleTracer::distance(const Cycle& from, const Cycle& to) const {
    const LoopDirection direction = directionOf(from, to);
    double squared = direction.logPeriod * (to.loop.logPeriod - from.loop.logPeriod) +
                     direction.parameter * (to.loop.parameter - from.loop.parameter);
    for (std::size_t j = 0; j < to.loop.intervals(); ++j)
        for (std::size_t i = 0; i < to.loop.dimension(); ++i)
            squared += direction.atMesh[j][i] * (to.loop.point(j, 0)[i] - from.loop.point(j, 0)[i]);
    return std::sqrt(squared);
}

std::optional<std::pair<Cycle, int>> CycleTracer::solveAlong(const Cycle& from, const Cycle& to, double fraction) {
    Cycle cycle = to.with(from.loop.toward(to.loop, fraction));
    Collocation& collocation = solver_.collocationFor(cycle);
    const auto iterations = collocation.correct(cycle.loop, directionOf(from, to), 7);
    if (!iterations)
        return std::nullopt;
    cycle.multipliers = collocation.multipliers(cycle.loop);
    return {{std::move(cycle), *iterations}};
}

void CycleTracer::findSpecialPoints(Branch& branch, const Cycle& from, const Cycle& to) {
    for (const auto& [type, value, isCritical] : cycleTests) {
        const double first = value(from.multipliers);
        if (from.multipliers.empty() || to.multipliers.empty() || !(first * value(to.multipliers) < 0))
            continue;
        std::optional<std::pair<Cycle, int>> located;
        const auto testAt = [&, test = value](double fraction) {
            located = solveAlong(from, to, fraction);
            return located ? test(located->first.multipliers) : 0;
        };
        testAt(rootIn({}, testAt, 1e-7));
        if (!located || std::ranges::none_of(located->first.multipliers, isCritical))
            continue;
        const Cycle& cycle = located->first;
        branch.points.push_back(pointOf(cycle));
        branch.points.back().stability = to.stability();
        // A multiplier also passes 1 where two branches of cycles cross; at a fold the parameter turns back.
        const double parameter = cycle.loop.parameter;
        const bool turns = (parameter - from.loop.parameter) * (to.loop.parameter - parameter) <= 0;
        if ((type != BifurcationType::CycleFold || turns) && span_.contains(parameter))
            diagram_.add({.type = type,
                          .parameter = parameter,
                          .state = cycle.at(0),
                          .extent = cycle.extent(),
                          .period = cycle.period()},
                         family_.scales());
    }
}

bool CycleTracer::hasBecomeHomoclinic(Branch& branch, const Cycle& from, const Cycle& to) {
    const double growth = to.loop.logPeriod - from.loop.logPeriod;
    if (growth <= 0 ||
        std::abs(to.loop.parameter - from.loop.parameter) > 3e-6 * parameterScaleAt(to.loop.parameter) * growth)
        return false;
    const Flow system = family_.survey().systemAt({&to.loop.parameter, 1});
    Box around = to.extent();
    for (std::size_t i = 0; i < around.size(); ++i)
        around[i] = around[i].including(around[i].high + 1e-3 * to.units[i]).padded(0.5);
    const std::vector<State> outline = to.outline();
    const Census census = takeCensus(system, family_.survey().populations, {}, Quality::Draft, stop_);
    std::vector<Equilibrium> touched = findEquilibria(system, around, Quality::Draft, stop_, census).isolated;
    std::erase_if(touched,
                  [&](const Equilibrium& one) { return !(distanceToCurve(around, one.state, outline) < 3e-3); });
    const auto saddles = static_cast<std::size_t>(std::ranges::count_if(
        touched, [&](const Equilibrium& one) { return canHoldLoop(one.linear.eigenvalues, to.period()); }));
    // Orbits off an invariant face either never reach a saddle on it or never leave that, so they make no loop.
    const auto liesOnFace = [&](const Equilibrium& one) {
        for (std::size_t i = 0; i < one.state.size(); ++i)
            if (one.state[i] == 0 && to.encodings[i] != Encoding::Plain)
                return true;
        return false;
    };
    if (saddles == 0 || (touched.size() == 1 && liesOnFace(touched[0])))
        return false;
    if (touched.size() == 1)
        diagram_.add({BifurcationType::Homoclinic, to.loop.parameter, touched[0].state, to.extent()}, family_.scales());
    else
        branch.unfinished.push_back(
            saddles > 1 ? message("a branch of cycles ends at %1, in a chain of %2 saddles", to.loop.parameter, saddles)
                        : givenUpAt(to));
    return true;
}

void CycleTracer::endAtHopf(Branch& branch) const {
    const BranchPoint last = branch.points.back();
    for (const SpecialPoint& point : diagram_.points) {
        bool near = point.frequency && std::abs(point.parameter - last.parameter) <
                                           2 * longestCycleStep * parameterScaleAt(last.parameter);
        for (std::size_t i = 0; near && i < point.state.size(); ++i)
            near = last.extent[i].padded(0.5).contains(point.state[i]) ||
                   last.extent[i].width() < 1e-9 * family_.survey().units.sizes[i];
        if (near && std::abs(*point.frequency * last.period / (2 * std::numbers::pi) - 1) < 0.2) {
            branch.points.push_back(
                {point.parameter, point.extent, last.stability, 2 * std::numbers::pi / *point.frequency});
            return;
        }
    }
}

void CycleTracer::endAtEdge(Branch& branch, const Cycle& from, const Cycle& to) {
    const double edge = span_.clamped(to.loop.parameter);
    Cycle last = to;
    last.loop = from.loop.toward(to.loop, Range{from.loop.parameter, to.loop.parameter}.fractionOf(edge));
    if (solver_.collocationFor(last).correct(last.loop))
        branch.points.push_back(pointOf(last));
}

bool CycleTracer::follow(Branch& branch, Cycle previous, Cycle current, double step) {
    const BranchPoint first = branch.points.back();
    const double firstPeriod = current.period();
    const State& sizes = family_.survey().units.sizes;
    const Box reach = mapped(family_.survey().shown, [](Range range) { return range.padded(1000); });
    for (int count = 0; !stop_.stop_requested(); ++count) {
        if (count == mostSteps || step < shortestCycleStep || current.period() > 1e4 * firstPeriod) {
            branch.unfinished.push_back(
                step < shortestCycleStep
                    ? message("a branch of cycles stops at %1, where Newton's method fails", current.loop.parameter)
                    : givenUpAt(current));
            break;
        }
        const auto solved = solveAlong(previous, current, 1 + step / distance(previous, current));
        if (!solved || distance(current, solved->first) > 1.3 * step) {
            step /= 2.5;
            // Moved to a new mesh, the last cycle may itself be further off than a short step, as along a canard.
            if (const auto exact = solveAlong(previous, current, 1)) {
                previous.loop = current.loop.toward(previous.loop.toward(exact->first.loop, 0.5), 2);
                current.loop = exact->first.loop;
            }
            continue;
        }
        const auto& [next, iterations] = *solved;
        if (halvesHaveSwapped(current.loop, next.loop) && step > firstStep) {
            step /= 2.5;
            continue;
        }
        if (halvesHaveSwapped(current.loop, next.loop)) {
            endAtHopf(branch);
            break;
        }
        findSpecialPoints(branch, current, next);
        if (!span_.contains(next.loop.parameter)) {
            endAtEdge(branch, current, next);
            break;
        }
        branch.points.push_back(pointOf(next));
        if (hasBecomeHomoclinic(branch, current, next) ||
            !encloses(toIntervals(reach), toIntervals(branch.points.back().extent)))
            break;
        if (branch.points.size() > 12 && first.stability == next.stability() &&
            passesThrough(std::span(branch.points).last(2), first, sizes))
            return true;
        const std::vector<double> mesh = next.loop.adaptedMesh(fineness);
        previous = current.with(current.loop.onMesh(mesh));
        current = next.with(next.loop.onMesh(mesh));
        current.multipliers = next.multipliers;
        step = std::min(step * (iterations <= 3 ? 1.5 : iterations == 4 ? 1 : 0.7), longestCycleStep);
    }
    return false;
}

bool CycleTracer::staysNeutral(Cycle previous, Cycle current) {
    const auto isNeutral = [](Complex multiplier) { return std::abs(multiplier - 1.0) < 1e-6; };
    for (int count = 0; std::ranges::any_of(current.multipliers, isNeutral); ++count) {
        auto next = count < 4 ? solveAlong(previous, current, 2.5) : std::nullopt;
        if (!next)
            return count > 0;
        previous = std::exchange(current, std::move(next->first));
    }
    return false;
}

void CycleTracer::traceFromHopf(const SpecialPoint& hopf) {
    const auto endsHere = [&](const Branch& branch) {
        const auto isHere = [&](const BranchPoint& end) {
            return end.parameter == hopf.parameter && end.extent == hopf.extent;
        };
        return branch.kind == Branch::Kind::Cycles && (isHere(branch.points.front()) || isHere(branch.points.back()));
    };
    if (!hopf.frequency || std::ranges::any_of(diagram_.branches, endsHere))
        return;
    State whole = hopf.state;
    whole.push_back(hopf.parameter);
    const ComplexVector vector = eigenvector(family_.jacobianAt(whole), {0, *hopf.frequency});
    Cycle rest = solver_.guessRound(hopf.state, vector, 0, *hopf.frequency);
    double length = 0;
    for (std::size_t i = 0; i < vector.size(); ++i)
        length = std::hypot(length, std::abs(vector[i]) / family_.scales().at(i, hopf.state[i]));
    Cycle ellipse = solver_.guessRound(hopf.state, vector, 1e-6 / length, *hopf.frequency);
    rest.loop.parameter = ellipse.loop.parameter = hopf.parameter;
    Branch branch{Branch::Kind::Cycles, {{hopf.parameter, hopf.extent, Stability::Undecided, rest.period()}}};
    const auto small = solveAlong(rest, ellipse, firstStep / distance(rest, ellipse));
    if (!small) {
        branch.unfinished.push_back(message("no cycle could be started from the Hopf point at %1", hopf.parameter));
    } else if (hopf.criticality == Criticality::Degenerate && staysNeutral(rest, small->first)) {
        branch.unfinished.push_back(message("the cycles at %1 form a family (not drawn)", hopf.parameter));
    } else {
        branch.points.front().stability = small->first.stability();
        branch.points.push_back(pointOf(small->first));
        follow(branch, rest, small->first, firstStep);
    }
    diagram_.branches.push_back(std::move(branch));
}

void CycleTracer::traceThrough(const Cycle& cycle) {
    const auto holdsIt = [&](const Branch& branch) {
        return branch.kind == Branch::Kind::Cycles && passesThrough(branch.points, pointOf(cycle), cycle.units);
    };
    const auto start = std::ranges::any_of(diagram_.branches, holdsIt)
                           ? std::nullopt
                           : solver_.solve(solver_.inOwnUnits(cycle), fineness);
    if (!start)
        return;
    Cycle beside = *start;
    beside.loop.parameter += 1e-5 * parameterScaleAt(beside.loop.parameter);
    if (!solver_.collocationFor(beside).correct(beside.loop))
        return;
    Branch ahead{Branch::Kind::Cycles, {pointOf(*start)}};
    Branch behind = ahead;
    if (!follow(ahead, start->with(start->loop.toward(beside.loop, -1)), *start, firstStep))
        follow(behind, beside, *start, firstStep);
    // Read backward, each point gives the stability of the stretch before it.
    for (std::size_t k = 1; k < behind.points.size(); ++k) {
        ahead.points.insert(ahead.points.begin(), behind.points[k]);
        ahead.points.front().stability = behind.points[k - 1].stability;
    }
    std::ranges::move(behind.unfinished, std::back_inserter(ahead.unfinished));
    diagram_.branches.push_back(std::move(ahead));
}

} // namespace phaselab

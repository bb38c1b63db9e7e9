#include "core/views/layers/global_layers.h"

#include "core/analysis/cycles/normal_forms.h"
#include "core/base/number_text.h"
#include "core/base/readable_numbers.h"
#include "core/figure/regions.h"
#include "core/views/layers/equilibrium_layer.h"
#include "core/views/layers/orbit_layer.h"

namespace phaselab {
namespace {

Stroke separatrixStroke(bool leadsIn) {
    return {{Ink::Highlight}, 1.3, leadsIn ? Dash::Solid : Dash::Dashed};
}

Colour tintOf(std::size_t attractor) {
    return seriesColour(attractor + 4).faded(attractor % 2 == 0 ? 0.1 : 0.22);
}

/// A start on each side of the saddle, just off it along the eigenvector.
void addBranches(OrbitsRequest& request, const Scene& scene, const Equilibrium& saddle, std::size_t which) {
    constexpr double offset = 1e-5;
    const ComplexVector& vector = saddle.linear.eigenvectors[which];
    const double rate = saddle.linear.eigenvalues[which].real();
    double reach = 0;
    for (std::size_t i = 0; i < vector.size(); ++i)
        reach = std::max(reach, std::abs(vector[i]) / scene.extent().box[i].width());
    for (const double side : {-1, 1}) {
        State state = saddle.state;
        for (std::size_t i = 0; i < state.size(); ++i)
            state[i] += side * offset * vector[i].real() / reach;
        request.starts.push_back(
            {state, 0, std::copysign(scene.extent().duration / 2, rate) - std::log(offset) / rate});
    }
}

} // namespace

Stroke cycleStroke(Stability stability) {
    return {seriesColour(2), 2.1, dashOf(stability)};
}

void addCycles(Panel& panel, const Cycles& cycles, const Projection& project, const Recorder& recorder) {
    recorder.cycles(cycles);
    for (const Cycle& cycle : cycles.isolated) {
        const Loop& loop = cycle.loop;
        Path path{project(cycle.at(0))};
        for (std::size_t j = 0; j < loop.intervals(); ++j)
            appendSmoothly(path, panel, [&](double fraction) {
                return project(cycle.decoded(loop.combined(j, Loop::valueWeights(fraction))));
            });
        addCurve(panel, path, cycleStroke(cycle.stability()));
    }
}

std::vector<LegendEntry> cycleLegend(const Cycles& cycles) {
    std::vector<LegendEntry> legend;
    for (const auto& [stability, name] :
         {std::pair{Stability::Stable, message("stable cycle")}, {Stability::Unstable, message("unstable cycle")}})
        if (std::ranges::count(cycles.isolated, stability, &Cycle::stability) > 0)
            legend.push_back({words(toText(name)), cycleStroke(stability)});
    // An empty entry keeps the row, so that the axes do not jump when a cycle is born.
    legend.resize(std::max<std::size_t>(legend.size(), 1));
    return legend;
}

void addSeparatrices(Panel& panel, Scene& scene, const Chart& chart, const Recorder& recorder) {
    OrbitsRequest request{scene.instance, {}, {.mostSteps = 20000, .bounds = scene.equilibria().box}};
    for (Range& range : *request.options.bounds)
        range = range.padded(3);
    for (const Equilibrium& one : scene.equilibria().found->isolated) {
        const std::vector<Complex>& values = one.linear.eigenvalues;
        if (one.linear.eigenvectors.empty() || !(values.front().real() > 0 && values.back().real() < 0))
            continue;
        if (values[1].real() < 0)
            addBranches(request, scene, one, 0);
        if (values[values.size() - 2].real() > 0)
            addBranches(request, scene, one, values.size() - 1);
    }
    const OrbitsPtr orbits = scene.solver(request);
    for (std::size_t k = 0; k < orbits->size(); ++k) {
        const bool leadsIn = request.starts[k].to < 0;
        addCurve(panel, orbitPath((*orbits)[k], panel, chart), separatrixStroke(leadsIn));
        recorder.orbit(leadsIn ? "stable manifold" : "unstable manifold", (*orbits)[k]);
    }
}

std::vector<LegendEntry> separatrixLegend() {
    return {{words(toText(message("stable manifold"))), separatrixStroke(true)},
            {words(toText(message("unstable manifold"))), separatrixStroke(false)}};
}

BasinLayer::BasinLayer(Scene& scene, const Chart& chart, const Rectangle& window)
    : request_{scene.cyclesRequest(), chart, window}, basins_(scene.solver.eventually(request_)) {
    if (basins_)
        return;
    request_.grid = 32;
    basins_ = scene.solver(request_);
}

std::vector<LegendEntry> BasinLayer::legend(Scene& scene) const {
    std::vector<LegendEntry> legend;
    const auto percent = [&](std::size_t attractor) {
        return words(toText(message(" %1%", std::lround(100 * basins_->shareOf(attractor)))));
    };
    const std::vector<std::string>& names = scene.equilibria().names;
    for (std::size_t k = 0; k < basins_->attractors.size(); ++k) {
        const auto& [kind, index, outline] = basins_->attractors[k];
        if (kind == Attractor::Kind::Equilibrium && index >= names.size())
            continue;
        const MathText name = kind == Attractor::Kind::Bounded    ? MathText()
                              : kind == Attractor::Kind::Cycle    ? words(readableNumbers(outline.front(), 3))
                              : kind == Attractor::Kind::Singular ? words(readableNumbers(outline.front(), 4))
                                                                  : mathName(names[index]);
        const Message basin = kind == Attractor::Kind::Bounded ? message("bounded, with no period found")
                              : kind != Attractor::Kind::Cycle ? message("basin of %1")
                              : offers<Flow>(scene.model)      ? message("basin of the cycle")
                                                               : message("basin of the orbit through %1");
        legend.push_back({.text = filledIn(basin, {name}) + words(",") + percent(k), .patch = tintOf(k)});
    }
    if (basins_->shareOf(Basins::none) >= 0.005)
        legend.push_back({words(toText(message("leaves or undecided"))) + percent(Basins::none)});
    return legend;
}

void BasinLayer::draw(Panel& panel, const Recorder& recorder) const {
    std::vector<Colour> tints(basins_->attractors.size());
    for (std::size_t k = 0; k < tints.size(); ++k)
        tints[k] = tintOf(k);
    const RegionGrid grid{request_.window, request_.grid, basins_->destinations};
    addRegions(panel, grid, tints);
    const std::vector<Path> starts = grid.centres(recorder ? tints.size() : 0);
    for (std::size_t k = 0; k < starts.size(); ++k) {
        const Attractor& attractor = basins_->attractors[k];
        recorder.curve(attractor.isCycle() ? "basin of cycle " + std::to_string(attractor.index + 1)
                                           : "basin of " + roundedText(attractor.outline.front(), 6),
                       *request_.chart, starts[k]);
    }
}

} // namespace phaselab

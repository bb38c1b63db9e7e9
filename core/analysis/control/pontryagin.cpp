#include "core/analysis/control/pontryagin.h"

namespace phaselab {
namespace {

std::vector<State> rivalsOf(const State& controls, const std::vector<ControlRoom>& rooms) {
    constexpr int across = 16;
    std::vector<State> rivals;
    for (std::size_t k = 0; k < rooms.size(); ++k) {
        const auto& [bounds, size, isLinear] = rooms[k];
        for (int power = -9; power <= 5; ++power)
            for (const double side : {-1.0, 1.0})
                rivals.emplace_back(controls)[k] = bounds.clamped(controls[k] + side * std::ldexp(size, power));
        for (int part = 0; part <= across && std::isfinite(bounds.width()); ++part)
            rivals.emplace_back(controls)[k] = bounds.at(static_cast<double>(part) / across);
    }
    for (unsigned corner = 0; corner < 1U << rooms.size(); ++corner) {
        State& rival = rivals.emplace_back(controls);
        for (std::size_t k = 0; k < rooms.size(); ++k)
            if (std::isfinite(rooms[k].bounds.width()))
                rival[k] = rooms[k].bounds.at(corner >> k & 1U);
    }
    return rivals;
}

State halfway(const std::vector<State>& nodes, std::size_t cell) {
    State middle = nodes[cell];
    std::ranges::transform(middle, nodes[cell + 1], middle.begin(), [](double a, double b) { return (a + b) / 2; });
    return middle;
}

} // namespace

double minimumGapOf(const Schedule& schedule, Transcription& transcription, const std::vector<ControlRoom>& rooms) {
    transcription.costOf(schedule);
    transcription.gradientOf(schedule);
    const double length =
        (transcription.start.to - transcription.start.from) / static_cast<double>(schedule.cells.size());
    double gap = 0;
    for (std::size_t cell = 0; cell < schedule.cells.size(); ++cell) {
        const State state = halfway(transcription.states, cell);
        const State adjoint = halfway(transcription.adjoints, cell);
        const double time = transcription.start.from + length * (static_cast<double>(cell) + 0.5);
        const double own = transcription.hamiltonianAt(state, time, schedule.cells[cell], adjoint);
        double least = own;
        for (const State& rival : rivalsOf(schedule.cells[cell], rooms))
            least = std::fmin(least, transcription.hamiltonianAt(state, time, rival, adjoint));
        gap += length * (own - least);
    }
    return gap;
}

std::vector<OptimalControl::Arc> arcsOf(const Schedule& schedule, std::size_t control, const ControlRoom& room,
                                        Range times) {
    using enum OptimalControl::Arc::Kind;
    const auto count = static_cast<double>(schedule.cells.size());
    const double near = (room.isLinear ? 1e-3 : 1e-7) * room.size;
    std::vector<OptimalControl::Arc> runs;
    for (double cell = 0; const State& controls : schedule.cells) {
        const auto kind = controls[control] <= room.bounds.low + near    ? Lower
                          : controls[control] >= room.bounds.high - near ? Upper
                          : room.isLinear                                ? Singular
                                                                         : Interior;
        if (runs.empty() || runs.back().kind != kind)
            runs.push_back({kind, {times.at(cell / count), 0}});
        runs.back().times.high = times.at(++cell / count);
    }
    // A few cells between the bounds are a switch within them, and no arc.
    std::vector<OptimalControl::Arc> arcs;
    double from = times.low;
    for (const auto& [kind, span] : runs) {
        const bool isSwitch = kind == Singular && span.width() < 4.5 * times.width() / count;
        const double to = isSwitch && span.high < times.high ? span.middle() : span.high;
        if (!arcs.empty() && (isSwitch || arcs.back().kind == kind))
            arcs.back().times.high = to;
        else if (!isSwitch)
            arcs.push_back({kind, {from, to}});
        from = arcs.empty() ? from : to;
    }
    return arcs;
}

} // namespace phaselab

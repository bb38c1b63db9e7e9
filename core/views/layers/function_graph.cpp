#include "core/views/layers/function_graph.h"

#include "core/figure/drawing.h"

namespace phaselab {
namespace {

constexpr int pieces = 160;

Range pieceOf(Range whole, int piece) {
    return {whole.at(static_cast<double>(piece) / pieces), whole.at(static_cast<double>(piece + 1) / pieces)};
}

} // namespace

FunctionGraph::FunctionGraph(const Tape& tape, State fixed, std::size_t input)
    : values_(tape), enclosures_(tape), input_(input) {
    for (std::size_t i = 0; i < fixed.size(); ++i)
        enclosures_.input(i) = Interval(values_.input(i) = fixed[i]);
}

double FunctionGraph::operator()(double argument) {
    values_.input(input_) = argument;
    return values_({})[0];
}

Interval FunctionGraph::enclose(Range arguments) {
    enclosures_.input(input_) = {arguments.low, arguments.high};
    return enclosures_({})[0];
}

void FunctionGraph::fit(AxisFitter& fitter, Range arguments) {
    for (int piece = 0; piece < pieces; ++piece) {
        const Range part = pieceOf(arguments, piece);
        const Range around = part.padded(4);
        if (enclose({arguments.clamped(around.low), arguments.clamped(around.high)}).isBounded()) {
            fitter.add((*this)(part.low));
            fitter.add((*this)(part.high));
        }
    }
}

void FunctionGraph::append(Path& path, const Panel& panel, Range arguments, int halvings) {
    constexpr int mostHalvings = 10;
    const auto pointAt = [&](double fraction) {
        return Point{arguments.at(fraction), (*this)(arguments.at(fraction))};
    };
    const Interval values = enclose(arguments);
    if (values.isContinuous()) {
        appendSmoothly(path, panel, pointAt);
    } else if (halvings < mostHalvings && !values.isEmpty()) {
        append(path, panel, {arguments.low, arguments.middle()}, halvings + 1);
        append(path, panel, {arguments.middle(), arguments.high}, halvings + 1);
    } else {
        // A switch between two formulas that meet leaves no visible step.
        if (!(values.width() * panel.scale().y < 0.3))
            path.push_back({notANumber, notANumber});
        path.push_back(pointAt(1));
    }
}

Path FunctionGraph::pathIn(const Panel& panel) {
    const Range across = panel.horizontal.range;
    Path path{{across.low, (*this)(across.low)}};
    for (int piece = 0; piece < pieces; ++piece)
        append(path, panel, pieceOf(across, piece), 0);
    return path;
}

} // namespace phaselab

#include "core/integrate/trace.h"

#include "core/expr/derivative.h"

namespace phaselab {
namespace {

constexpr double shortestPiece = 0x1p-50;
constexpr int halvingsPerSearch = 300;
// Pieces this long are halved even when the budget is spent.
constexpr double longPiece = 1.0 / 16;

bool holdsAll(Range allowed, Interval values) {
    return values.isEmpty() || (values.low >= allowed.low && values.high <= allowed.high);
}

} // namespace

struct Trace::Tapes {
    std::vector<std::size_t> inputs;
    Tape value;
    Tape slope;
};

Trace::Tapes Trace::tapesOf(const Graph& graph, Node root, std::size_t dimension) {
    std::vector<std::size_t> inputs = graph.inputsOf({&root, 1});
    Graph own;
    std::vector<Node> renumbered(inputs.empty() ? 0 : inputs.back() + 1);
    std::vector<Node> direction;
    for (std::size_t k = 0; k < inputs.size(); ++k) {
        renumbered[inputs[k]] = own.input(k);
        direction.push_back(inputs[k] <= dimension ? own.input(inputs.size() + k) : Graph::zero);
    }
    const std::vector<Node> value = own.substitute(graph, {&root, 1}, renumbered);
    const std::vector<Node> slope = derivativesAlong(own, value, direction);
    const std::size_t count = 2 * inputs.size();
    return {std::move(inputs), compileTape(own, value, count), compileTape(own, slope, count)};
}

Trace::Trace(const Graph& graph, Node root, std::size_t dimension) : Trace(tapesOf(graph, root, dimension)) {}

Trace::Trace(Tapes tapes)
    : inputs_(std::move(tapes.inputs)), value_(tapes.value), enclosure_(std::move(tapes.value)),
      slope_(std::move(tapes.slope)), box_(2 * inputs_.size()) {}

double Trace::at(const StepCurve& step, double fraction, std::span<const double> fixed) {
    const std::size_t time = step.dimension();
    for (std::size_t k = 0; k < inputs_.size(); ++k) {
        const std::size_t input = inputs_[k];
        value_.input(k) = input < time    ? decode(step.storedAt(fraction, input), step.encodings[input])
                          : input == time ? step.timeAt(fraction)
                                          : fixed[input - time - 1];
    }
    return value_({})[0];
}

void Trace::enclose(const StepCurve& step, Range piece, std::span<const Interval> fixed) {
    const std::size_t time = step.dimension();
    for (std::size_t k = 0; k < inputs_.size(); ++k) {
        StepCurve::Bounds bounds;
        if (inputs_[k] < time)
            bounds = step.over(piece, inputs_[k]);
        else if (inputs_[k] == time)
            bounds = {hull(Interval(step.timeAt(piece.low)), Interval(step.timeAt(piece.high))),
                      Interval(step.length())};
        else
            bounds.value = fixed[inputs_[k] - time - 1];
        box_[k] = bounds.value;
        box_[inputs_.size() + k] = bounds.slope;
    }
}

bool Trace::mayStray(const StepCurve& step, Range piece, Range allowed, std::span<const Interval> fixed) {
    enclose(step, piece, fixed);
    const Interval values = enclosure_(box_)[0];
    if (holdsAll(allowed, values))
        return false;
    if (!values.isContinuous())
        return true;
    const Interval slope = slope_(box_)[0];
    if (slope.low >= 0 || slope.high <= 0)
        return false;
    // The mean-value form is the tighter one on short pieces.
    enclose(step, {piece.middle(), piece.middle()}, fixed);
    return !holdsAll(allowed, enclosure_(box_)[0] + slope * Interval(-piece.width() / 2, piece.width() / 2));
}

double Trace::spreadAtEnd(const StepCurve& step, double part, std::span<const double> fixed) {
    enclose(step, {1, 1}, IntervalBox(fixed.begin(), fixed.end()));
    for (std::size_t k = 0; k < inputs_.size() && inputs_[k] < step.dimension(); ++k)
        box_[k] = box_[k] * Interval(1 - part, 1 + part);
    const Interval values = enclosure_(box_)[0];
    return values.isBounded() ? values.width() : 0;
}

std::optional<Range> firstPiece(const std::function<bool(double)>& holds, const std::function<bool(Range)>& mayHide) {
    int halvingsLeft = halvingsPerSearch;
    const auto search = [&](const auto& self, Range piece) -> std::optional<Range> {
        const bool affordable = piece.width() > longPiece || (halvingsLeft > 0 && piece.width() > shortestPiece);
        if (!affordable || !mayHide(piece))
            return holds(piece.high) ? std::optional(piece) : std::nullopt;
        --halvingsLeft;
        const auto early = self(self, {piece.low, piece.middle()});
        return early ? early : self(self, {piece.middle(), piece.high});
    };
    return search(search, {0, 1});
}

} // namespace phaselab

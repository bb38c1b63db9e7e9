#include "core/proof/claimed_region.h"

#include "core/base/number_text.h"
#include "core/numeric/usable_range.h"
#include "core/proof/exact_point.h"

#include <random>

namespace phaselab {
namespace {

/// A box holds doubles. One that no short decimal gives may be 1/3 or π, rounded.
Node meantBy(Graph& graph, double end) {
    constexpr int mostTypedDigits = 14;
    constexpr int largestDenominator = 10'000;
    if (rounded(end, mostTypedDigits) != end) {
        const Node simplest = simplestPointIn(graph, {widened(Interval(end), epsilon * std::abs(end))}).front();
        if (graph.exactValue(simplest).value_or(0).get_den() <= largestDenominator &&
            constantValue(graph, simplest) == end)
            return simplest;
    }
    return graph.constant(decimalOf(end));
}

void setEnd(ExactGraph& exact, Region& region, Face face, Node end) {
    const Interval enclosure = exact.enclose(end);
    if (const std::optional<Rational> value = exact.graph.exactValue(end))
        return face.moveTo(*value, region);
    if (!enclosure.isBounded())
        return face.moveTo(decimalOf(constantValue(exact.graph, end)), region);
    face.moveTo(face.isUpper ? enclosure.high : enclosure.low, region);
    if (ExactRange& side = region[face.variable]; enclosure.width() > 0)
        (face.isUpper ? side.trueHigh : side.trueLow) = {end, face.isUpper ? enclosure.low : enclosure.high};
}

/// By sampling: whether the function is positive all over a face of the box.
bool seemsClear(Evaluator<double>& height, const Box& box, Face face) {
    constexpr int samples = 100;
    std::minstd_rand random;
    State state(box.size());
    for (int sample = 0; sample < samples; ++sample) {
        for (std::size_t i = 0; i < box.size(); ++i)
            state[i] = sample == 0 || random() % 3 == 0
                           ? box[i].clamped(0)
                           : box[i].at(static_cast<double>(random()) / std::minstd_rand::max());
        state[face.variable] = face.isUpper ? box[face.variable].high : box[face.variable].low;
        if (height(state)[0] <= 0)
            return false;
    }
    return true;
}

} // namespace

Region regionOf(ExactGraph& exact, const Model& model, const ParameterValues& values, const StatedClaim& claim,
                const Box& box) {
    Graph& graph = exact.graph;
    Region region(box.size());
    for (std::size_t i = 0; i < box.size(); ++i) {
        std::vector ends{meantBy(graph, box[i].low), meantBy(graph, box[i].high)};
        if (claim.ranges.contains(i)) {
            ends = graph.substitute(claim.graph, claim.ranges.at(i), boundInputs(graph, model, values));
            if (const auto fault = faultOf({constantValue(graph, ends[0]), constantValue(graph, ends[1])}))
                refuse(*fault);
        }
        setEnd(exact, region, {i, false}, ends[0]);
        setEnd(exact, region, {i, true}, ends[1]);
        if (claim.kind == ClaimKind::Orthant)
            region[i] = {0, region[i].high > 0 ? region[i].high : Rational(-region[i].low)};
    }
    return region;
}

Box widenedToHold(const Model& model, const ParameterValues& values, const StatedClaim& claim, Box box,
                  const std::vector<Face>& movable) {
    constexpr int mostDoublings = 40;
    Graph graph;
    const auto subject = graph.substitute(claim.graph, {&claim.subject, 1}, boundInputs(graph, model, values));
    Evaluator<double> height(graph, subject, box.size() + 1);
    // A face that has moved brings more of the region into sight of the others.
    for (int round = 0; round < 2; ++round)
        for (const Face face : movable) {
            Box wider = box;
            Range& side = wider[face.variable];
            for (int doubling = 0; doubling < mostDoublings && !faultOf(side); ++doubling) {
                if (seemsClear(height, wider, face)) {
                    box = wider;
                    break;
                }
                if (face.isUpper)
                    side.high = simplestBetween(side.at(1.8), side.at(2.2));
                else
                    side.low = simplestBetween(side.at(-1.2), side.at(-0.8));
            }
        }
    return box;
}

} // namespace phaselab

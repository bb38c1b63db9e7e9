#include "core/analysis/curves/plane_function.h"

#include "core/expr/derivative.h"

namespace phaselab {
namespace {

Tape withGradient(Graph& graph, Node root) {
    std::vector<Node> roots = jacobian(graph, {&root, 1}, 2);
    roots.push_back(root);
    return compileTape(graph, roots, 2);
}

bool haveOppositeSigns(double a, double b) {
    return (a < 0 && b > 0) || (a > 0 && b < 0);
}

/// Zero if it lies between, since a domain so often ends there.
double halfway(double a, double b) {
    return haveOppositeSigns(a, b) ? 0 : std::midpoint(a, b);
}

} // namespace

PlaneFunction::PlaneFunction(Graph& graph, Node root)
    : values_(withGradient(graph, root)), enclosures_(graph, {&root, 1}, 2) {}

PlaneFunction::Sample PlaneFunction::sample(Point point) {
    const auto results = values_(std::array{point.x, point.y});
    return {point, results[2], {results[0], results[1]}};
}

Interval PlaneFunction::enclose(const Rectangle& rectangle) {
    const auto& [x, y] = rectangle;
    return enclosures_(std::array{Interval(x.low, x.high), Interval(y.low, y.high)}).front();
}

bool PlaneFunction::vanishesAt(Point point) {
    const auto near = [](double value) { return widened(Interval(value), 2 * epsilon * std::abs(value)); };
    const Interval value = enclosures_(std::array{near(point.x), near(point.y)}).front();
    return value.contains(0) && value.isBounded() && value.regularity != Regularity::Defined;
}

template <class Predicate>
PlaneFunction::Sample PlaneFunction::lastWhere(Sample inside, Point outside, const Predicate& holds) {
    const bool straight = inside.at.x == outside.x || inside.at.y == outside.y;
    for (int halving = 0; halving < 56; ++halving) {
        const Sample middle = sample(straight ? Point{halfway(inside.at.x, outside.x), halfway(inside.at.y, outside.y)}
                                              : 0.5 * (inside.at + outside));
        if (holds(middle))
            inside = middle;
        else
            outside = middle.at;
    }
    return inside;
}

// The Illinois method, with every fourth step a bisection so that a pole or a multiple zero cannot slow it.
template <class Measure>
PlaneFunction::Sample PlaneFunction::signChange(Sample from, Sample to, const Measure& measure) {
    double atFrom = measure(from);
    double atTo = measure(to);
    const double small = 1e-14 * std::min(std::abs(atFrom), std::abs(atTo));
    for (int step = 0; step < 200 && std::abs(atTo) > small; ++step) {
        const double secant = atFrom / (atFrom - atTo);
        const bool bisect = step % 4 == 3 || !std::isfinite(secant) || !std::isfinite(atFrom - atTo);
        const Sample next = sample(from.at + (bisect ? 0.5 : secant) * (to.at - from.at));
        if (next.at == from.at || next.at == to.at || std::isnan(measure(next)))
            return next;
        if (haveOppositeSigns(measure(next), atTo)) {
            from = to;
            atFrom = atTo;
        } else {
            atFrom /= 2;
        }
        to = next;
        atTo = measure(next);
    }
    return to;
}

Path PlaneFunction::crossing(const Sample& from, const Sample& to) {
    const Sample found = signChange(from, to, [](const Sample& one) { return one.value; });
    const double larger = std::max(std::abs(from.value), std::abs(to.value));
    const bool isZero = std::isfinite(found.value) && (std::abs(found.value) <= 1e-4 * larger || vanishesAt(found.at));
    return isZero ? Path{found.at} : Path{};
}

Path PlaneFunction::zerosBetween(Sample from, Sample to) {
    const auto isDefined = [](const Sample& one) { return !std::isnan(one.value); };
    if (!isDefined(from) && !isDefined(to))
        return {};
    if (!isDefined(from) || !isDefined(to)) {
        Sample& edge = isDefined(from) ? to : from;
        edge = lastWhere(isDefined(from) ? from : to, edge.at, isDefined);
        if (vanishesAt(edge.at))
            return {edge.at};
    }
    if (from.value == 0 || to.value == 0) {
        // The edge of a region of zeros, as of max(0, x), unless the zero is only an underflow.
        const Sample& zero = from.value == 0 ? from : to;
        if (from.value == to.value || !enclose({{zero.at.x, zero.at.x}, {zero.at.y, zero.at.y}}).isZero())
            return {};
        return {lastWhere(zero, (from.value == 0 ? to : from).at, [](const Sample& one) { return one.value == 0; }).at};
    }
    if (haveOppositeSigns(from.value, to.value))
        return crossing(from, to);

    // With one sign at both ends, a zero can lie only round a dip toward zero.
    const Point along = std::copysign(1.0, from.value) * (to.at - from.at);
    const auto slope = [&](const Sample& one) { return dot(one.gradient, along); };
    if (!(slope(from) < 0 && slope(to) > 0))
        return {};
    const Sample dip = signChange(from, to, slope);
    if (std::abs(dip.value) <= 1e-13 * std::min(std::abs(from.value), std::abs(to.value)) || vanishesAt(dip.at))
        return {dip.at};
    if (!haveOppositeSigns(from.value, dip.value))
        return {};
    Path zeros = crossing(from, dip);
    std::ranges::copy(crossing(dip, to), std::back_inserter(zeros));
    return zeros;
}

} // namespace phaselab

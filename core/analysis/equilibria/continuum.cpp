#include "core/analysis/equilibria/continuum.h"

// Lengths and directions are in units of the box's widths.
namespace phaselab {
namespace {

constexpr double longestStep = 1.0 / 64;
constexpr double shortestStep = 1e-9;
constexpr std::size_t mostPoints = 4000;

// Rounding smears a zero of high multiplicity into a short stretch, which must not pass for a curve.
constexpr double shortestOpenCurve = 0.02;
constexpr double longestSmear = 0.5;

State stepped(const Box& box, State from, const State& direction, double length) {
    for (std::size_t i = 0; i < from.size(); ++i)
        from[i] += length * direction[i] * box[i].width();
    return from;
}

State directionOf(const Equations& equations, const State& from, const State& to) {
    State direction(from.size());
    const double length = equations.distance(from, to);
    for (std::size_t i = 0; i < from.size(); ++i)
        direction[i] = (to[i] - from[i]) / equations.box()[i].width() / length;
    return direction;
}

/// The zero one step away, if it lies within `drift` steps of where the direction points.
std::optional<State> zeroAlong(Equations& equations, const State& from, const State& direction, double length,
                               double drift) {
    const State predicted = stepped(equations.box(), from, direction, length);
    auto zero = equations.zeroNear(predicted);
    return zero && equations.distance(*zero, predicted) <= drift * std::abs(length) ? zero : std::nullopt;
}

/// Two distances are tried, so that a neighbouring isolated zero does not count.
std::optional<State> continuesAlong(Equations& equations, const State& from, const State& direction, double reach,
                                    double drift) {
    for (const double length : {reach, -reach})
        if (zeroAlong(equations, from, direction, length, drift))
            if (auto near = zeroAlong(equations, from, direction, 0.37 * length, drift))
                return near;
    return std::nullopt;
}

bool spansSheet(Equations& equations, const State& zero, std::vector<State> directions, double reach) {
    State mixed(zero.size());
    for (const State& direction : directions)
        for (std::size_t i = 0; i < mixed.size(); ++i)
            mixed[i] += direction[i] / std::sqrt(static_cast<double>(directions.size()));
    directions.push_back(mixed);
    return std::ranges::all_of(directions, [&](const State& direction) {
        return continuesAlong(equations, zero, direction, reach, 0.25).has_value();
    });
}

bool isInBox(const Box& box, const State& point) {
    return std::ranges::equal(box, point,
                              [](Range range, double value) { return range.padded(1e-12).contains(value); });
}

/// Secant predictor, Gauss–Newton corrector. A closed curve ends with its first point.
std::vector<State> follow(Equations& equations, const State& start, State direction, double step) {
    std::vector<State> points{start};
    while (step > shortestStep && points.size() < mostPoints) {
        // The first direction is rough, so the first step may turn further.
        const auto next = zeroAlong(equations, points.back(), direction, step, points.size() == 1 ? 0.5 : 0.06);
        if (!next || !isInBox(equations.box(), *next)) {
            step /= 2;
            continue;
        }
        if (points.size() > 8 && distanceToCurve(equations.box(), start, {points.back(), *next}) < 0.1 * step) {
            points.push_back(start);
            break;
        }
        direction = directionOf(equations, points.back(), *next);
        // The ever shorter steps toward an end would only crowd the polyline.
        if (points.size() > 1 && step < 1e-4 * equations.distance(points[points.size() - 2], points.back()))
            points.pop_back();
        points.push_back(*next);
        step = std::min(1.3 * step, longestStep);
    }
    return points;
}

/// A curve of zeros of analytic equations goes on until it meets the box's edge, a kink or a pole.
bool endsForNoReason(Equations& equations, const std::vector<State>& curve) {
    const auto endsFreely = [&](const State& end, const State& other) {
        const State beyond = stepped(equations.box(), end, directionOf(equations, other, end), 1e-4);
        const auto isSmooth = [](Interval value) { return value.regularity == Regularity::Smooth; };
        return isInBox(equations.box(), beyond) &&
               std::ranges::all_of(equations.enclose(hull(pointBox(end), pointBox(beyond))), isSmooth);
    };
    return curve.size() > 1 && endsFreely(curve.front(), curve[1]) && endsFreely(curve.back(), curve[curve.size() - 2]);
}

/// The size of the coordinates, where that exceeds the box: rounding error grows with it.
double magnification(const Box& box, const State& point) {
    double largest = 1;
    for (std::size_t i = 0; i < point.size(); ++i)
        largest = std::max(largest, std::abs(point[i]) / box[i].width());
    return largest;
}

} // namespace

std::optional<Continuum> continuumThrough(Equations& equations, const State& zero, double reach) {
    const double scale = magnification(equations.box(), zero);
    reach = std::max(std::min(reach, longestStep), scale > 1 ? 1e-3 * scale : 1e-4);
    const std::vector<State> directions = equations.flatDirections(zero);
    if (directions.size() > 1 && spansSheet(equations, zero, directions, std::max(reach, shortestOpenCurve * scale)))
        return Continuum{directions.size(), {zero}};

    for (const State& direction : directions) {
        const auto neighbour = continuesAlong(equations, zero, direction, reach, 0.8);
        if (!neighbour)
            continue;
        const double step = std::min(reach, longestStep) / 4;
        std::vector<State> curve = follow(equations, zero, directionOf(equations, zero, *neighbour), step);
        if (curve.size() > 1 && curve.back() == zero)
            return Continuum{1, std::move(curve)};
        const std::vector<State> behind = follow(equations, zero, directionOf(equations, *neighbour, zero), step);
        curve.insert(curve.begin(), behind.rbegin(), behind.rend() - 1);
        const double shortest = endsForNoReason(equations, curve) ? longestSmear : shortestOpenCurve;
        const auto isFar = [&](const State& point) { return equations.distance(point, curve[0]) > shortest; };
        if (std::ranges::any_of(curve, isFar))
            return Continuum{1, std::move(curve)};
    }
    return std::nullopt;
}

double distanceToCurve(const Box& box, const State& point, const std::vector<State>& curve) {
    double nearest = infinity;
    for (std::size_t k = 0; k + 1 < curve.size(); ++k) {
        double along = 0;
        double lengthSquared = 0;
        double offsetSquared = 0;
        for (std::size_t i = 0; i < point.size(); ++i) {
            const double side = (curve[k + 1][i] - curve[k][i]) / box[i].width();
            const double offset = (point[i] - curve[k][i]) / box[i].width();
            along += side * offset;
            lengthSquared += side * side;
            offsetSquared += offset * offset;
        }
        const double fraction = lengthSquared > 0 ? std::clamp(along / lengthSquared, 0.0, 1.0) : 0;
        nearest = std::min(nearest, offsetSquared - fraction * (2 * along - fraction * lengthSquared));
    }
    return std::sqrt(std::max(nearest, 0.0));
}

} // namespace phaselab

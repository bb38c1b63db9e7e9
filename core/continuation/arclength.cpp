#include "core/continuation/arclength.h"

#include "core/analysis/equilibria/continuum.h"
#include "core/numeric/linear_algebra.h"
#include "core/numeric/vectors.h"

// Allgower and Georg, Introduction to Numerical Continuation Methods.
namespace phaselab {
namespace {

constexpr double longestStep = 0.02;
constexpr double shortestStep = 1e-9;
constexpr std::size_t mostPoints = 5000;

// A step may turn the tangent by about 4°. More lets a step jump to a neighbouring curve, and shows as corners.
constexpr double leastCosine = 0.9975;

/// Where curves cross, the matrix is singular and the shortest solution stays on the curve.
State solveOrLeastSquares(const Matrix& matrix, const State& rightSide) {
    const auto solution = solve(matrix, rightSide);
    if (solution && dot(*solution, *solution) <= 1e16 * dot(rightSide, rightSide))
        return *solution;
    return leastSquares(matrix, rightSide, 1e-9);
}

} // namespace

State Arclength::directionOf(const State& from, const State& to) const {
    State direction(from.size());
    for (std::size_t i = 0; i < from.size(); ++i)
        direction[i] = (to[i] - from[i]) / scales_.between(i, from[i], to[i]);
    return normalised(direction);
}

std::pair<Matrix, State> Arclength::bordered(const State& point, const State& across) const {
    const std::size_t size = point.size();
    std::pair result{Matrix(size), State(size)};
    auto& [jacobian, values] = result;
    linearise_(point, values, jacobian);
    const State scales = scales_.at(point);
    for (std::size_t row = 0; row + 1 < size; ++row) {
        double largest = 1e-200;
        for (std::size_t column = 0; column < size; ++column)
            largest = std::max(largest, std::abs(jacobian(row, column) *= scales[column]));
        for (std::size_t column = 0; column < size; ++column)
            jacobian(row, column) /= largest;
        values[row] /= largest;
    }
    for (std::size_t column = 0; column < size; ++column)
        jacobian(size - 1, column) = across[column];
    return result;
}

std::optional<State> Arclength::corrected(State point, const State& across) const {
    double previous = infinity;
    for (int iteration = 0; iteration < 14; ++iteration) {
        const auto [jacobian, values] = bordered(point, across);
        if (!std::isfinite(dot(values, values)) ||
            !std::ranges::all_of(jacobian.entries(), [](double entry) { return std::isfinite(entry); }))
            return std::nullopt;
        const State step = solveOrLeastSquares(jacobian, values);
        const double size = euclideanLength(step);
        // Steps that no longer shrink have reached the rounding error, or are going nowhere.
        if (size > 0.9 * previous)
            return previous < 1e-8 ? std::optional(point) : std::nullopt;
        for (std::size_t i = 0; i < point.size(); ++i) {
            const double scale = scales_.at(i, point[i]);
            point[i] -= step[i] * scale;
            // A branch may lie in a face of the orthant, which rounding must not lift it from.
            point[i] = std::abs(point[i]) < 1e-16 * scale ? 0 : point[i];
        }
        if (size < 1e-12)
            return dot(values, values) < 1e-16 ? std::optional(point) : std::nullopt;
        previous = size;
    }
    return std::nullopt;
}

State Arclength::tangentAt(const State& point, const State& hint) const {
    State lastAxis(point.size());
    lastAxis.back() = 1;
    return normalised(solveOrLeastSquares(bordered(point, hint).first, lastAxis));
}

std::optional<State> Arclength::between(const State& from, const State& to, double fraction) const {
    State guess = from;
    std::ranges::transform(from, to, guess.begin(), [&](double a, double b) { return std::lerp(a, b, fraction); });
    const auto found = corrected(guess, directionOf(from, to));
    return found && distance(*found, guess) < 0.3 * distance(from, to) + 1e-10 ? found : std::nullopt;
}

State Arclength::locate(State from, State to, const std::function<double(const State&)>& sign) const {
    const bool startsNegative = sign(from) < 0;
    // In a narrow span, rounding alone may keep the two further apart than that.
    for (int halving = 0; halving < 60 && distance(from, to) > 1e-13; ++halving) {
        // Off centre, so as not to land exactly on a crossing of curves.
        const auto middle = between(from, to, 0.4873);
        if (!middle || *middle == from || *middle == to)
            break;
        const double value = sign(*middle);
        if (value == 0)
            return *middle;
        ((value < 0) == startsNegative ? from : to) = *middle;
    }
    return middleOf(hull(pointBox(from), pointBox(to)));
}

bool Arclength::passesThrough(const std::vector<State>& points, const State& point) const {
    for (std::size_t k = 0; k + 1 < points.size(); ++k) {
        const double chord = distance(points[k], points[k + 1]);
        const double fromFirst = distance(points[k], point);
        const double fromSecond = distance(points[k + 1], point);
        if (std::min(fromFirst, fromSecond) < 1e-6)
            return true;
        if (fromFirst + fromSecond > 1.02 * chord)
            continue;
        // The scales vary along the chord, so the place abreast of the point is found by iteration.
        const State along = directionOf(points[k], points[k + 1]);
        double fraction = 0.5 + (fromFirst * fromFirst - fromSecond * fromSecond) / (2 * chord * chord);
        for (int round = 0; round < 4; ++round) {
            const auto onCurve = between(points[k], points[k + 1], fraction);
            if (!onCurve || distance(*onCurve, point) < 1e-6)
                return true;
            fraction += distance(*onCurve, point) * dot(directionOf(*onCurve, point), along) / chord;
        }
    }
    return false;
}

bool Arclength::isInside(const State& point) const {
    for (std::size_t i = 0; i < point.size(); ++i)
        if (std::abs(point[i] - limits_[i].clamped(point[i])) > 1e-11 * scales_.at(i, point[i]))
            return false;
    return true;
}

int Arclength::orientationAt(const State& point, const State& tangent) const {
    return determinantSign(bordered(point, tangent).first);
}

bool Arclength::passesCrossing(State from, State to) const {
    // Rounding error alone opens a gap of the square root of its size.
    constexpr double narrowestGap = 2e-7;
    const State chord = directionOf(from, to);
    const int first = orientationAt(from, chord);
    for (int halving = 0; halving < 40 && distance(from, to) > narrowestGap; ++halving) {
        const auto middle = between(from, to, 0.4873);
        if (!middle)
            return false;
        (orientationAt(*middle, chord) == first ? from : to) = *middle;
    }
    return true;
}

std::optional<std::pair<State, State>> Arclength::stepFrom(const State& point, const State& tangent,
                                                           double step) const {
    State predicted = point;
    for (std::size_t i = 0; i < point.size(); ++i)
        predicted[i] += step * tangent[i] * scales_.at(i, point[i]);
    const auto next = corrected(predicted, tangent);
    if (!next || distance(*next, predicted) > 0.1 * step)
        return std::nullopt;
    const State turned = tangentAt(*next, tangent);
    return dot(turned, tangent) > leastCosine ? std::optional(std::pair(*next, turned)) : std::nullopt;
}

bool Arclength::follow(std::vector<State>& points, State tangent, const std::stop_token& stop) const {
    // Doubtful leaps are not made, unless shorter steps then lead nowhere.
    struct Leap {
        std::size_t points;
        State tangent;
        double step;
    };
    std::optional<Leap> leap;
    int orientation = orientationAt(points.back(), tangent);
    for (double step = longestStep / 16; points.size() < mostPoints && !stop.stop_requested();) {
        const bool forced = step <= shortestStep;
        if (forced && !leap)
            break;
        if (forced) {
            points.resize(leap->points);
            std::tie(tangent, step) = std::pair(leap->tangent, leap->step);
        }
        const State last = points.back();
        if (leap && (forced || distance(points[leap->points - 1], last) > 2 * leap->step))
            leap.reset();
        const auto reached = stepFrom(last, tangent, step);
        const int turned = reached ? orientationAt(reached->first, reached->second) : 0;
        const bool leaps = !forced && turned * orientation < 0 && !passesCrossing(last, reached->first);
        if (leaps && !leap)
            leap = {points.size(), tangent, step};
        if (!reached || leaps) {
            step /= 2.3;
            continue;
        }
        const State& next = reached->first;
        if (!isInside(next)) {
            State edge = locate(last, next, [&](const State& point) { return isInside(point) ? -1 : 1; });
            std::ranges::transform(limits_, edge, edge.begin(), &Range::clamped);
            if (distance(edge, last) > shortestStep)
                points.push_back(std::move(edge));
            return true;
        }
        if (points.size() > 20 && passesThrough({last, next}, points.front())) {
            points.push_back(points.front());
            return true;
        }
        points.push_back(next);
        tangent = reached->second;
        orientation = turned;
        step = std::min(1.4 * step, longestStep);
    }
    return std::ranges::any_of(limits_, [&, i = std::size_t{0}](Range range) mutable {
        const double value = points.back()[i];
        return std::min(value - range.low, range.high - value) < 1e-6 * scales_.at(i++, value);
    });
}

Arclength::Curve Arclength::trace(const State& seed, const State& hint, const std::stop_token& stop) const {
    State tangent = tangentAt(seed, normalised(hint));
    Curve curve{{corrected(seed, tangent).value_or(seed)}};
    std::vector<State> behind = curve.points;
    if (!follow(curve.points, tangent, stop))
        curve.stuckAt.push_back(curve.points.back());
    if (curve.points.size() > 1 && curve.points.back() == curve.points.front())
        return curve;
    std::ranges::transform(tangent, tangent.begin(), std::negate());
    if (!follow(behind, tangent, stop))
        curve.stuckAt.push_back(behind.back());
    curve.points.insert(curve.points.begin(), behind.rbegin(), behind.rend() - 1);
    return curve;
}

} // namespace phaselab

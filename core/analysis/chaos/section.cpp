#include "core/analysis/chaos/section.h"

#include "core/numeric/bracket.h"

#include <boost/math/tools/minima.hpp>

namespace phaselab {

std::vector<State> crossingsOf(const Trajectory& orbit, const Tape& formula) {
    constexpr int parts = 4;
    Evaluator<double> evaluate(formula);
    State point(orbit.dimension() + 1);
    const auto heightAt = [&](std::size_t node, double fraction) {
        for (std::size_t i = 0; i < orbit.dimension(); ++i)
            point[i] = orbit.value(node, fraction, i);
        point.back() = std::lerp(orbit.time(node), orbit.time(node + 1), fraction);
        return evaluate(point).front();
    };
    std::vector<State> crossings;
    double before = notANumber;
    for (std::size_t node = 0; node + 1 < orbit.size(); ++node) {
        const double sense = orbit.time(node + 1) - orbit.time(node);
        // A jump is no crossing.
        if (node == 0 || orbit.time(node) == orbit.time(node - 1))
            before = heightAt(node, 0);
        for (int part = 1; part <= parts && sense != 0; ++part) {
            const Range piece{static_cast<double>(part - 1) / parts, static_cast<double>(part) / parts};
            const double after = heightAt(node, piece.high);
            if (sense * before < 0 && sense * after >= 0) {
                const double residue =
                    heightAt(node, rootIn(piece, [&](double fraction) { return heightAt(node, fraction); }));
                // Nor is a pole.
                if (std::abs(residue) <= 1e-3 * std::abs(after - before))
                    crossings.push_back(point);
            }
            before = after;
        }
    }
    return crossings;
}

std::vector<State> strobesOf(const Trajectory& orbit, double period) {
    std::vector<State> points;
    const double sense = orbit.endTime() < orbit.time(0) ? -1 : 1;
    const double first = std::floor(sense * orbit.time(0) / period + 1e-12) + 1;
    const double last = std::floor(sense * orbit.endTime() / period + 1e-12);
    for (std::size_t k = 0; first + static_cast<double>(k) <= last; ++k) {
        const double time = sense * (first + static_cast<double>(k)) * period;
        points.push_back(orbit.stateAt(time * (1 + 1e-15)));
        points.back().push_back(time);
    }
    return points;
}

State maximaOf(const Trajectory& orbit, std::size_t variable) {
    State maxima;
    for (std::size_t node = 1; node + 1 < orbit.size(); ++node) {
        const double top = orbit.value(node, 0, variable);
        if (top <= orbit.value(node - 1, 0, variable) || top < orbit.value(node + 1, 0, variable))
            continue;
        const auto depth = [&](double shift) {
            return -orbit.value(shift < 0 ? node - 1 : node, shift < 0 ? shift + 1 : shift, variable);
        };
        maxima.push_back(std::max(top, -boost::math::tools::brent_find_minima(depth, -1.0, 1.0, 12).second));
    }
    return maxima;
}

std::size_t periodOfReturns(const State& values, std::size_t longest, double tolerance) {
    for (std::size_t period = 1; period <= std::min(longest, values.size() / 2); ++period)
        if (std::equal(values.begin() + static_cast<std::ptrdiff_t>(period), values.end(), values.begin(),
                       [&](double a, double b) { return std::abs(a - b) <= tolerance; }))
            return period;
    return 0;
}

} // namespace phaselab

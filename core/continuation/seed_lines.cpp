#include "core/continuation/seed_lines.h"

#include "core/base/number_text.h"
#include "core/base/parallel.h"

namespace phaselab {

std::vector<LineSeed> seedsOnLines(const Variation& variation, std::span<const double> shares,
                                   const std::function<Diagram(const Variation&)>& diagramAlong) {
    std::vector<std::vector<LineSeed>> lines(2 * shares.size());
    forEachInParallel(lines.size(), [&](std::size_t line) {
        const std::size_t held = 1 - line % 2;
        const double value = rounded(variation.varied[held].span.at(shares[line / 2]), 6);
        Variation along = variation;
        along.varied = {variation.varied[1 - held]};
        along.values[variation.varied[held].key] = decimalOf(value);
        for (const SpecialPoint& special : diagramAlong(along).points)
            lines[line].push_back(
                {special, held == 1 ? Point{special.parameter, value} : Point{value, special.parameter}, held});
    });
    std::vector<LineSeed> seeds;
    for (const std::vector<LineSeed>& line : lines)
        seeds.insert(seeds.end(), line.begin(), line.end());
    return seeds;
}

void dropRepeatedCurves(BifurcationCurves& found, const Variation& variation) {
    const auto apart = [&](Point a, Point b) {
        return std::hypot((a.x - b.x) / variation.varied[0].span.width(),
                          (a.y - b.y) / variation.varied[1].span.width());
    };
    for (BifurcationCurves::Curve& curve : std::exchange(found.curves, {})) {
        const auto isKnown = [&](Point point) {
            const auto holds = [&](Point a, Point b) {
                return apart(a, point) + apart(point, b) < 1.02 * apart(a, b) + 1e-4;
            };
            return apart(point, curve.points.front()) < 1e-3 || std::ranges::any_of(found.curves, [&](const auto& one) {
                       return one.type == curve.type &&
                              std::ranges::adjacent_find(one.points, holds) != one.points.end();
                   });
        };
        if (!std::ranges::all_of(curve.points, isKnown))
            found.curves.push_back(std::move(curve));
    }
}

} // namespace phaselab

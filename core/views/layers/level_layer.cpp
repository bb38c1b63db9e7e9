#include "core/views/layers/level_layer.h"

#include "core/base/number_text.h"
#include "core/study/formulas.h"
#include "core/views/layers/legends.h"

namespace phaselab {
namespace {

/// Round values that cut the window into bands of about equal area, with a finer one at each end for an extremum.
std::vector<double> levelsFor(const Formula& formula, const Chart& chart, const Rectangle& window) {
    constexpr int perSide = 48;
    Evaluator<double> evaluate(formula.tape());
    std::vector<double> values;
    for (int row = 0; row < perSide; ++row)
        for (int column = 0; column < perSide; ++column)
            if (const double value =
                    evaluate(chart.valuesAt(window.at({(column + 0.5) / perSide, (row + 0.5) / perSide})))[0];
                std::isfinite(value))
                values.push_back(value);
    if (values.empty())
        return {};
    std::ranges::sort(values);
    const auto quantile = [&](double share) {
        return values[static_cast<std::size_t>(share * static_cast<double>(values.size() - 1))];
    };
    std::vector<double> levels;
    for (const double share : {0.025, 0.1, 0.22, 0.36, 0.5, 0.64, 0.78, 0.9, 0.975}) {
        const double leeway = std::min({share / 2, (1 - share) / 2, 0.035});
        const double level = simplestBetween(quantile(share - leeway), quantile(share + leeway));
        if (level > values.front() && level < values.back() && (levels.empty() || level > levels.back()))
            levels.push_back(level);
    }
    return levels;
}

/// The point of the curves that lies most nearly up and to the right of the window's middle, so that values line up.
std::optional<Point> placeForValue(const std::vector<Path>& curves, const Rectangle& window) {
    std::optional<Point> best;
    double least = infinity;
    for (const Path& curve : curves)
        for (const Point point : curve) {
            const Point fraction = window.fractionOf(point);
            const double cost = 4 * std::abs(fraction.x - fraction.y) - fraction.x;
            if (cost < least && window.padded(-0.04).contains(point)) {
                least = cost;
                best = point;
            }
        }
    return best;
}

} // namespace

LevelLayer::LevelLayer(Scene& scene, const Formulas& formulas, std::vector<LegendEntry>& legend) : scene_(scene) {
    for (const std::string& text : splitFormulas(formulas.text)) {
        const auto sides = splitEquation(text);
        const auto request = scene.formula(sides ? '(' + sides->first + ") - (" + sides->second + ')' : text);
        if (!request) {
            legend.push_back(faultEntry(text, request.error()));
            continue;
        }
        const Stroke stroke{seriesColour(2 + families_.size()), sides ? 1.2 : 0.7, sides ? Dash::Dashed : Dash::Dotted};
        families_.push_back({*request, request->text, sides.has_value(), stroke});
        legend.push_back(
            {(sides ? MathText() : words(toText(message("levels of")) + ' ')) + mathFormula(scene.model, text),
             stroke});
    }
}

void LevelLayer::add(const ClaimRequest& claim, const MathText& name, std::vector<LegendEntry>& legend) {
    const LegendEntry entry{words(toText(message("levels of")) + ' ') + name,
                            Stroke{seriesColour(2 + families_.size()), 0.7, Dash::Dotted}};
    if (addOnce(legend, entry))
        families_.push_back({claim, plainText(name), false, *entry.line});
}

std::vector<Remark> LevelLayer::draw(Panel& panel, const Chart& chart, const Recorder& recorder) {
    std::vector<Remark> values;
    Solver& solver = scene_.solver;
    for (const auto& [source, text, single, stroke] : families_) {
        const auto* claim = std::get_if<ClaimRequest>(&source);
        const auto* formula = std::get_if<FormulaRequest>(&source);
        const std::vector<double> levels =
            single ? std::vector{0.0}
                   : levelsFor(claim != nullptr ? functionOf(**solver(*claim)) : **solver(*formula), chart,
                               panel.window());
        const auto found = claim != nullptr ? solver(ClaimLevelsRequest{*claim, chart, panel.window(), levels})
                                            : solver(LevelsRequest{*formula, chart, panel.window(), levels});
        for (std::size_t k = 0; k < levels.size(); ++k) {
            for (const Path& curve : (*found)[k].curves) {
                addCurve(panel, curve, stroke);
                recorder.curve("level " + text + " = " + exactText(levels[k]), chart, curve);
            }
            if (const auto at = single ? std::nullopt : placeForValue((*found)[k].curves, panel.window()))
                values.push_back({*at, mathNumber(levels[k], 12), stroke.colour});
        }
    }
    return values;
}

} // namespace phaselab

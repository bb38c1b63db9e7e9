#include "core/base/number_text.h"
#include "core/figure/drawing.h"
#include "core/figure/fitting.h"
#include "core/study/ensemble_request.h"
#include "core/study/view_settings.h"
#include "core/views/layers/legends.h"
#include "core/views/views.h"

namespace phaselab {
namespace {

class EnsembleComposer {
public:
    EnsembleComposer(Scene& scene, std::size_t variable, const Framing& framing)
        : ensemble_(ensembleOf(scene)), outcome_(ensemble_->variables[variable]), framing_(framing),
          name_(inputName(scene.model, variable)), column_(scene.model.variables[variable].name),
          colour_(seriesColour(variable)), isCounted_(scene.model.is<Jumps>()),
          runs_(static_cast<double>(ensemble_->runs())) {}

    [[nodiscard]] Picture bands() const {
        std::array<Path, Ensemble::levels.size()> curves;
        AxisFitter fitter;
        for (std::size_t level = 0; level < curves.size(); ++level) {
            for (std::size_t k = 0; k < outcome_.bands.size(); ++k) {
                const double share = static_cast<double>(k) / static_cast<double>(outcome_.bands.size() - 1);
                fitter.add(
                    curves.at(level).emplace_back(Point{ensemble_->times.at(share), outcome_.bands[k].at(level)}).y);
            }
            framing_.recorder.curve("quantile " + exactText(Ensemble::levels.at(level)), {"t", column_},
                                    curves.at(level));
        }
        Picture picture = pictureOf({ensemble_->times, mathName("t")}, {fitter.range(), name_},
                                    {{words(toText(message("median"))), Stroke{colour_, 1.3}},
                                     {.text = words(toText(message("half of the runs"))), .patch = colour_.faded(0.35)},
                                     {.text = words(toText(message("nine in ten"))), .patch = colour_.faded(0.17)}});
        fill(picture.panel, curves[0], curves[4], 0.17);
        fill(picture.panel, curves[1], curves[3], 0.22);
        addCurve(picture.panel, curves[2], {colour_, 1.3});
        return picture;
    }

    [[nodiscard]] Picture distribution() const {
        const State& finals = outcome_.finals;
        const double spread = (finals.back() - finals.front()) / std::clamp(std::sqrt(runs_), 8.0, 40.0);
        const double width = isCounted_ ? std::max(std::ceil(spread), 1.0) : spread > 0 ? spread : 1;
        const double first = finals.front() - (isCounted_ ? 0.5 : 0);
        State shares(static_cast<std::size_t>((finals.back() - first) / width) + 1);
        for (const double value : finals)
            shares[static_cast<std::size_t>((value - first) / width)] += 1 / runs_;
        const auto edgeOf = [&](std::size_t bar) { return first + width * static_cast<double>(bar); };
        const double top = std::ranges::max(shares);
        Picture picture = pictureOf({Range{first, edgeOf(shares.size())}.padded(0.03),
                                     filledIn(message("%1 at t = %2"), {name_, mathNumber(ensemble_->times.high, 5)})},
                                    {{0, 1.1 * (top + errorOf(top))}, words(toText(message("share of the runs")))},
                                    {{errorWords(), Stroke{{}, 0.6}}});
        for (std::size_t bar = 0; bar < shares.size(); ++bar) {
            const Range across{edgeOf(bar), edgeOf(bar + 1)};
            const double share = shares[bar];
            fill(picture.panel, {{across.at(0.05), 0}, {across.at(0.95), 0}},
                 {{across.at(0.05), share}, {across.at(0.95), share}}, 0.5);
            addCurve(picture.panel,
                     {{across.middle(), share - errorOf(share)}, {across.middle(), share + errorOf(share)}}, {{}, 0.6});
            framing_.recorder.curve("distribution", {column_, "share"}, {{across.middle(), share}});
        }
        return picture;
    }

    [[nodiscard]] Picture extinction() const {
        constexpr int samples = 300;
        std::array<Path, 3> curves;
        for (int k = 0; k <= samples; ++k) {
            const double time = ensemble_->times.at(static_cast<double>(k) / samples);
            const double share = static_cast<double>(std::ranges::upper_bound(outcome_.extinctions, time) -
                                                     outcome_.extinctions.begin()) /
                                 runs_;
            for (std::size_t side = 0; side < curves.size(); ++side)
                curves.at(side).push_back({time, share + (static_cast<double>(side) - 1) * errorOf(share)});
        }
        Picture picture = pictureOf({ensemble_->times, mathName("t")},
                                    {{-0.02, 1.02}, filledIn(message("share with %1 = 0"), {name_})},
                                    {{.text = errorWords(), .patch = colour_.faded(0.25)}});
        fill(picture.panel, curves[0], curves[2], 0.25);
        addCurve(picture.panel, curves[1], {colour_, 1.3});
        framing_.recorder.curve("extinction", {"t", "share"}, curves[1]);
        return picture;
    }

private:
    [[nodiscard]] double errorOf(double share) const {
        return 2 * std::sqrt(std::max(share * (1 - share), 0.0) / runs_);
    }
    static MathText errorWords() { return words(toText(message("twice the standard error"))); }

    [[nodiscard]] Picture pictureOf(Axis across, Axis up, std::vector<LegendEntry> legend) const {
        const Rectangle window = framing_.zoom.value_or(Rectangle{across.range, up.range});
        across.range = window.x;
        up.range = window.y;
        legend.push_back({words(toText(message("%1 runs", ensemble_->runs())))});
        return {framing_.panelFor({std::move(across), std::move(up), std::move(legend)})};
    }

    void fill(Panel& panel, Path lower, const Path& upper, double opacity) const {
        lower.insert(lower.end(), upper.rbegin(), upper.rend());
        panel.items.emplace_back(Area{{mapped(lower, [&](Point point) { return panel.window().nearestTo(point); })},
                                      colour_.faded(opacity),
                                      Area::Form::Nested});
    }

    std::shared_ptr<const Ensemble> ensemble_;
    const Ensemble::Outcome& outcome_;
    const Framing& framing_;
    MathText name_;
    std::string column_;
    Colour colour_;
    bool isCounted_;
    double runs_;
};

} // namespace

Picture composeView(Scene& scene, const EnsembleView& view, const Framing& framing) {
    const EnsembleComposer composer(scene, chosenVariables(scene.model, {view.vertical}).front(), framing);
    return view.extinction ? composer.extinction() : view.distribution ? composer.distribution() : composer.bands();
}

} // namespace phaselab

#include "core/study/data/fit_requests.h"
#include "core/views/layers/data_layer.h"
#include "core/views/layers/legends.h"
#include "core/views/layers/series_plot.h"
#include "core/views/views.h"

#include <ranges>

namespace phaselab {
namespace {

class FitComposer {
public:
    FitComposer(Scene& scene, const FitView& view, const Framing& framing)
        : scene_(scene), view_(view), framing_(framing), ground_(fitGroundOf(scene.study, scene.solver)),
          problem_(ground_.problem(scene.solver)), predictor_(problem_, scene.solver.stop()) {
        if (const auto found = view.residuals || problem_.unknowns.empty()
                                   ? nullptr
                                   : scene.solver.eventually(AppraisalRequest{ground_});
            found && *found)
            bands_ = (*found)->bands;
    }

    Picture run() && {
        std::vector<PlottedSeries> series;
        std::vector<LegendEntry> legend;
        Range times{problem_.firstTime, problem_.firstTime};
        for (std::size_t column = 0; column < problem_.observed.size(); ++column) {
            const Observed& observed = problem_.observed[column];
            const Graph::Entry entry = problem_.graph[observed.quantity];
            const bool isVariable = observed.kind == Observed::Kind::Value && entry.op == Op::Input;
            PlottedSeries& one = series.emplace_back(
                PlottedSeries{isVariable ? mathName(observed.formula) : words(observed.heading),
                              seriesColour(isVariable ? entry.number : scene_.model.dimension() + column)});
            const Stroke stroke{one.colour, 1.2, seriesDash(column)};
            if (view_.residuals)
                addResiduals(one, column);
            else
                addFit(one, column, stroke);
            if (problem_.observed.size() > 1 || !view_.residuals)
                legend.push_back({problem_.observed.size() > 1 ? one.name : words(toText(message("model"))),
                                  view_.residuals ? std::nullopt : std::optional(stroke),
                                  view_.residuals ? dataLegend(one.colour).marker : std::nullopt});
            times = times.including(observed.rows.back().times.high);
        }
        const Colour shared = series.size() == 1 ? series.front().colour : Colour();
        legend.push_back(!view_.residuals
                             ? dataLegend(shared)
                             : LegendEntry{words(toText(problem_.errors == ErrorLaw::Normal ? message("data less model")
                                                        : problem_.errors == ErrorLaw::Poisson
                                                            ? message("deviance residuals")
                                                            : message("logarithm of data over model")))});
        if (!bands_.empty())
            legend.push_back({.text = words(toText(message("95% confidence"))), .patch = shared.faded(0.2)});
        return plotSeries(series, times.padded(0.02), std::move(legend), view_.logVertical && !view_.residuals,
                          framing_);
    }

private:
    [[nodiscard]] Path predicted(const std::vector<Probe>& probes) const {
        const State present = mapped(problem_.unknowns, &Unknown::present);
        const Prediction found = predictor_.valuesAt({&present, 1}, probes, {1e-7, 20'000}).front();
        Path path;
        for (std::size_t k = 0; k < found.values.size(); ++k)
            path.push_back({probes[k].times.high, found.values[k]});
        return path;
    }

    void addFit(PlottedSeries& series, std::size_t column, const Stroke& stroke) const {
        const Observed& observed = problem_.observed[column];
        series.data = mapped(observed.rows, [](const Observed::Row& row) { return Point{row.times.high, row.value}; });
        series.curves.push_back({predicted(curveProbesOf(problem_, column)), stroke});
        framing_.recorder.curve("data", {"t", observed.formula}, series.data);
        framing_.recorder.curve("model", {"t", observed.formula}, series.curves.back().points);
        if (bands_.empty())
            return;
        for (const auto& [time, values] : bands_[column])
            series.band.push_back({time, values.low});
        for (const auto& [time, values] : bands_[column] | std::views::reverse)
            series.band.push_back({time, values.high});
        framing_.recorder.curve("band", {"t", observed.formula}, series.band);
    }

    void addResiduals(PlottedSeries& series, std::size_t column) const {
        const Observed& observed = problem_.observed[column];
        series.data = predicted(mapped(observed.rows, [&](const Observed::Row& row) {
            return Probe{column, row.times};
        }));
        for (std::size_t row = 0; Point & point : series.data) {
            point.y = -residualOf(problem_.errors, point.y, observed.rows[row++].value).value;
            series.alsoShown.push_back(-point.y);
        }
        series.curves.push_back(
            {{{problem_.firstTime, 0}, {observed.rows.back().times.high, 0}}, {{Ink::Muted}, 0.6, Dash::Dashed}});
        framing_.recorder.curve("residuals", {"t", observed.formula}, series.data);
    }

    Scene& scene_;
    const FitView& view_;
    const Framing& framing_;
    FitGround ground_;
    FitProblem problem_;
    Predictor predictor_;
    std::vector<std::vector<Appraisal::BandPoint>> bands_;
};

} // namespace

Picture composeView(Scene& scene, const FitView& view, const Framing& framing) {
    return FitComposer(scene, view, framing).run();
}

} // namespace phaselab

#include "core/print/printed_figure.h"

#include "core/figure/black_and_white.h"
#include "core/figure/panel_grid.h"
#include "core/figure/thinning.h"

#include "core/base/number_text.h"
#include "core/print/caption.h"
#include "core/print/figure_plan.h"
#include "core/print/regions_figure.h"
#include "core/print/variants.h"
#include "core/views/frame.h"
#include "core/views/layers/legends.h"
#include "core/views/markup.h"

namespace phaselab {
namespace {

constexpr std::size_t mostPoints = 150'000;

/// Draws some views at some variants, with axes and legends that agree.
class PanelSet {
public:
    /// With Arrangement::Values there is a panel for each variant; otherwise `draw` takes one variant at a time.
    PanelSet(std::vector<Variant> variants, std::size_t view, Solver& solver)
        : variants_(std::move(variants)), study_(variants_.front().study), view_(view), solver_(solver),
          views_(viewsInFigure(study_, view)), byValue_(study_.views[view].figure.arrangement == Arrangement::Values),
          grid_(gridOf(study_, view)), size_(pointsPerMillimetre * grid_.size) {
        for (const std::size_t shown : views_)
            surveys_.push_back(surveyOf(shown));
        std::vector<std::vector<PanelOutline>> outlines(grid_.panels);
        for (std::size_t panel = 0; panel < grid_.panels; ++panel)
            for (std::size_t variant = 0; variant < variants_.size(); ++variant)
                if (!byValue_ || variant == panel)
                    outlines[panel].push_back(outlineOf(panel, variant));
        arrange(outlines);
        // Where the height is open, a long legend makes the figure taller and not its plots flatter.
        const double frame = cells_.front().canvas.height - cells_.front().margins.top - cells_.front().margins.bottom;
        const auto rows = static_cast<double>(grid_.rows());
        if (const double lacking = 0.45 * size_.y / rows - frame; lacking > 0 && !study_.views[view].figure.height) {
            size_.y += pointsPerMillimetre * std::ceil(lacking * rows / pointsPerMillimetre);
            arrange(outlines);
        }
    }

    PrintedFigure draw(std::size_t variant) {
        PrintedFigure printed{{size_}};
        Caption caption;
        std::map<std::string, Point> named;
        for (std::size_t panel = 0; panel < grid_.panels; ++panel) {
            const Variant& shown = variants_[byValue_ ? panel : variant];
            const std::size_t view = views_[byValue_ ? 0 : panel];
            Scene scene(shown.study, solver_);
            Framing framing = framingOf(scene, view, cells_[panel].canvas);
            dress(framing, panel, byValue_ ? panel : variant);
            framing.dressing.least = cells_[panel].margins;
            framing.dressing.namedBefore = named;
            Picture picture = composePicture(scene, shown.study.views[view], framing);
            for (const Movable& label : picture.panel.movables)
                if (const auto* key = std::get_if<std::string>(&label.which); key != nullptr && byValue_)
                    named[*key] = picture.panel.fromCanvas(label.origin);
            for (const Message& why : picture.unfinished)
                if (std::ranges::count(printed.unfinished, toText(why)) == 0)
                    printed.unfinished.push_back(toText(why));
            caption.add(scene, shown.study.views[view], picture, shown.value);
            printed.regions = picture.regions;
            printed.figure.parts.push_back({std::move(picture.panel), cells_[panel].corner, view});
        }
        printed.figure.parts.push_back({bannerFor(variant), bannerCorner_, view_});
        printed.caption =
            caption.text(study_, byValue_ ? variedParameter(study_, study_.views[view_].figure.parameter) : nullptr);
        printed.key = caption.key();
        if (const std::string& own = study_.views[view_].figure.caption; !trimmed(own).empty()) {
            Scene scene(study_, solver_);
            printed.caption = authorText(scene, own);
        }
        finish(printed.figure);
        return printed;
    }

private:
    /// One view over all the variants.
    struct Survey {
        std::vector<PanelOutline> outlines;
        std::optional<Rectangle> window;                ///< Where their own differ.
        std::optional<std::vector<LegendEntry>> legend; ///< Where one can serve them all.
        std::vector<Range> lanes;
    };

    void arrange(const std::vector<std::vector<PanelOutline>>& outlines) {
        const double banner = bannerFor(0).canvas.height;
        const bool bannerIsBelow = byValue_ && study_.views[view_].markup.legend == LegendPlace::Below;
        bannerCorner_ = {0, bannerIsBelow ? 0 : size_.y - banner};
        const Range up = bannerIsBelow ? Range{banner, size_.y} : Range{0, size_.y - banner};
        cells_ = arrangePanels(outlines, {{0, size_.x}, up}, grid_.columns, !byValue_, study_.print.fontSize);
    }

    Framing framingOf(Scene& scene, std::size_t view, Canvas canvas) const {
        Framing framing = framingFor(scene, scene.study.views[view], canvas);
        framing.dressing.printed = true;
        framing.marksPresent = grid_.panels > 1 || variants_.size() > 1;
        return framing;
    }

    Survey surveyOf(std::size_t view) {
        const Canvas canvas{size_.x / static_cast<double>(grid_.columns), size_.y / static_cast<double>(grid_.rows()),
                            study_.print.fontSize};
        Survey survey;
        std::vector<std::vector<LegendEntry>> legends;
        for (const Variant& variant : variants_) {
            Scene scene(variant.study, solver_);
            const Framing framing = framingOf(scene, view, canvas);
            const Panel panel = composePicture(scene, variant.study.views[view], framing).panel;
            survey.outlines.push_back(
                {{panel.horizontal, panel.vertical, panel.legend, false, panel.showsAxes}, framing.dressing});
            legends.push_back(panel.legend);
            survey.lanes.resize(std::max(survey.lanes.size(), panel.vertical.lanes.size()));
            for (std::size_t lane = 0; lane < panel.vertical.lanes.size(); ++lane) {
                const Range own = panel.vertical.lanes[lane].values;
                survey.lanes[lane] =
                    &variant == variants_.data() ? own : survey.lanes[lane].including(own.low).including(own.high);
            }
            const PanelPlan& first = survey.outlines.front().plan;
            const Rectangle held = survey.window.value_or(Rectangle{first.horizontal.range, first.vertical.range});
            if (const auto [across, up] = panel.window(); panel.window() != held && panel.showsAxes && first.showsAxes)
                survey.window = {held.x.including(across.low).including(across.high),
                                 held.y.including(up.low).including(up.high)};
        }
        survey.legend = byValue_ && !variants_.front().standsAlone ? letteredLegend(legends) : commonLegend(legends);
        return survey;
    }

    [[nodiscard]] bool bannerHasLegend() const {
        const LegendPlace place = study_.views[view_].markup.legend;
        return byValue_ && surveys_.front().legend && (place == LegendPlace::Above || place == LegendPlace::Below);
    }

    /// The title and legend of panels by value, or the value of a sweep's frame.
    [[nodiscard]] Panel bannerFor(std::size_t variant) const {
        return bannerPanel({size_.x, size_.y / 3, study_.print.fontSize},
                           bannerHasLegend() ? *surveys_.front().legend : std::vector<LegendEntry>(),
                           byValue_ ? surveys_.front().outlines.front().dressing
                                    : Dressing{.title = variants_[variant].value});
    }

    void dress(Framing& framing, std::size_t panel, std::size_t variant) const {
        const Survey& survey = surveys_[byValue_ ? 0 : panel];
        Dressing& dressing = framing.dressing;
        const bool sharesFrame = !variants_.front().standsAlone;
        framing.zoom = survey.window && sharesFrame ? survey.window : framing.zoom;
        framing.lanes = survey.lanes;
        dressing.legend = survey.legend;
        const MathText letter = grid_.panels > 1 && !variants_.front().standsAlone
                                    ? words(letterOfPanel(panel) + (byValue_ ? " " : ""))
                                    : MathText();
        if (!byValue_) {
            dressing.letter = letter;
            return;
        }
        dressing.title = letter + variants_[variant].value;
        dressing.sharesVertical = sharesFrame && panel % grid_.columns > 0 && dressing.axes[1].ticks.empty();
        // A legend that serves them all is drawn once: in the banner, or else in the first row's last panel.
        if (bannerHasLegend() || (survey.legend && panel + 1 != grid_.columns))
            dressing.legend.emplace();
        if (bannerHasLegend())
            dressing.faults.clear();
    }

    [[nodiscard]] PanelOutline outlineOf(std::size_t panel, std::size_t variant) const {
        PanelOutline outline = surveys_[byValue_ ? 0 : panel].outlines[variant];
        Framing framing{.dressing = outline.dressing};
        dress(framing, panel, variant);
        if (framing.zoom) {
            outline.plan.horizontal.range = framing.zoom->x;
            outline.plan.vertical.range = framing.zoom->y;
        }
        for (std::size_t lane = 0; lane < outline.plan.vertical.lanes.size(); ++lane)
            outline.plan.vertical.lanes[lane].values = framing.lanes[lane];
        return {outline.plan, framing.dressing};
    }

    void finish(Figure& figure) const {
        // The window's lines and markers are sized for a screen and a pointer.
        constexpr double smallFrame = 150;
        constexpr double thinnest = 0.4;
        const double scale = figure.parts.front().panel.frame.x.width() < smallFrame ? 0.72 : 0.87;
        for (Figure::Part& part : figure.parts)
            for (auto* items : {&part.panel.items, &part.panel.margin})
                for (Item& item : *items) {
                    if (auto* marker = std::get_if<Marker>(&item))
                        marker->radius *= 0.92 * scale;
                    if (auto* line = std::get_if<Polyline>(&item))
                        line->stroke.width = std::max(scale * line->stroke.width, thinnest);
                }
        if (study_.print.blackAndWhite)
            makeBlackAndWhite(figure);
        thinForPrint(figure, mostPoints);
    }

    std::vector<Variant> variants_;
    const Study& study_;
    std::size_t view_;
    Solver& solver_;
    std::vector<std::size_t> views_;
    bool byValue_;
    Grid grid_;
    Point size_;
    std::vector<Survey> surveys_;
    Point bannerCorner_;
    std::vector<GridCell> cells_;
};

} // namespace

PrintedFigure drawVariants(std::vector<Variant> variants, std::size_t view, Solver& solver) {
    return PanelSet(std::move(variants), view, solver).draw(0);
}

Expected<PrintedFigure> composeFigure(const Study& study, std::size_t view, Solver& solver) {
    return catchRefusal({}, [&] {
        return study.views[view].figure.arrangement == Arrangement::Regions
                   ? composeRegionsFigure(study, view, solver)
                   : drawVariants(variantsOf(study, view, solver), view, solver);
    });
}

Expected<void> composeSweep(const Study& study, std::size_t view, Solver& solver,
                            const std::function<void(const Figure&)>& use) {
    return catchRefusal({}, [&] {
        Study swept = study;
        FigureSpec& figure = swept.views[view].figure;
        if (figure.arrangement == Arrangement::Values || figure.arrangement == Arrangement::Regions)
            figure = {.sweep = figure.sweep};
        const Parameter& parameter = parameterFor(study, figure.sweep.parameter);
        PanelSet panels(variantsAt(swept, parameter, sweepSettings(study, figure.sweep), solver), view, solver);
        for (std::size_t frame = 0; frame < figure.sweep.frames; ++frame) {
            if (solver.stop().stop_requested())
                throw Cancelled();
            use(panels.draw(frame).figure);
        }
    });
}

Expected<DataTable> figureData(const Study& study, std::size_t view, Solver& solver) {
    return catchRefusal({}, [&] {
        DataTable table;
        const Grid grid = gridOf(study, view);
        std::size_t panel = 0;
        for (const Variant& variant : variantsOf(study, view, solver))
            for (const std::size_t shown : viewsInFigure(study, view)) {
                table.prefix = grid.panels > 1 ? letterOfPanel(panel++) + ' ' : "";
                Scene scene(variant.study, solver);
                Framing framing = framingFor(scene, study.views[shown], {});
                framing.recorder = {table, scene.model};
                composePicture(scene, study.views[shown], framing);
            }
        if (table.empty())
            refuse(message("this view has no data to write"));
        return table;
    });
}

} // namespace phaselab

#include "core/figure/layout.h"

#include "core/figure/drawing.h"
#include "core/figure/legend.h"
#include "core/figure/ticks.h"
#include "core/numeric/interval.h"

// Distances are in ems of the panel's font.
namespace phaselab {
namespace {

constexpr double gapInEms = 0.45;
constexpr double mostOfHeightForLegend = 0.35;
constexpr double mostOfWidthForLegend = 0.42;

using Flow = LegendBlock::Flow;

double widestLabel(const std::vector<Tick>& ticks, double em) {
    double widest = 0;
    for (const Tick& tick : ticks)
        widest = std::max(widest, estimatedWidth(tick.label, smallText * em));
    return widest;
}

std::vector<LegendEntry> reworded(const std::vector<LegendEntry>& entries, const Dressing& dressing) {
    std::vector<LegendEntry> shown;
    for (const LegendEntry& entry :
         dressing.legendPlace == LegendPlace::Hidden ? std::span<const LegendEntry>() : entries) {
        const auto own = dressing.legendTexts.find(plainText(entry.text));
        const MathText& text = own == dressing.legendTexts.end() ? entry.text : own->second;
        if (text.runs.empty() && (dressing.printed || own != dressing.legendTexts.end()))
            continue;
        shown.push_back(entry);
        shown.back().text = text;
    }
    std::ranges::copy(dressing.faults, std::back_inserter(shown));
    return shown;
}

/// Sets the title's lines at the top of the canvas, and returns the height taken.
double addTitle(Panel& panel, const MathText& title, Range across) {
    const double em = panel.canvas.fontSize;
    double taken = 0;
    for (const MathText& line : title.runs.empty() ? std::vector<MathText>() : wrapped(title, across.width(), em)) {
        panel.margin.emplace_back(
            Label{{across.middle(), panel.canvas.height - taken - 0.15 * em}, {}, {0.5, 1}, line});
        taken += lineHeight * em;
    }
    return taken;
}

class Layout {
public:
    Layout(const Canvas& canvas, PanelPlan plan, const Dressing& dressing)
        : dressing_(dressing), em_(canvas.fontSize), equalScales_(plan.equalScales),
          panel_{canvas, {}, std::move(plan.horizontal), std::move(plan.vertical), plan.showsAxes},
          legend_(reworded(dressing.legend.value_or(plan.legend), dressing)) {
        panel_.legend = std::move(plan.legend);
        // A panel without axes has no frame to line up with its neighbours'.
        least_ = plan.showsAxes ? dressing.least : Margins();
        panel_.labelOffsets = dressing.labelOffsets;
        panel_.namedBefore = dressing.namedBefore;
        panel_.horizontal.title = dressing.axes[0].title.value_or(panel_.horizontal.title);
        panel_.vertical.title = dressing.axes[1].title.value_or(panel_.vertical.title);
    }

    Panel run() && {
        const Rectangle asked = panel_.window();
        double left = (panel_.showsAxes ? 3.2 : gapInEms) * em_;
        // The ticks depend on the frame, and the frame on the widest of them; a second round settles both.
        for (int round = 0; round < 2; ++round) {
            panel_.margin.clear();
            placeFrame(std::max(left, least_.left));
            panel_.horizontal.range = asked.x;
            panel_.vertical.range = asked.y;
            if (equalScales_)
                equaliseScales();
            if (!panel_.showsAxes)
                return std::move(panel_);
            chooseTicks();
            if (dressing_.printed)
                makeRoomForLastTick();
            left = dressing_.sharesVertical
                       ? gapInEms * em_
                       : (verticalTitleRoom() + gapInEms) * em_ + std::ceil(widestLabel(panel_.vertical.ticks, em_));
        }
        addAxisLabels();
        return std::move(panel_);
    }

private:
    [[nodiscard]] static MathText titleOf(const Axis& axis, const AxisDressing& dressing) {
        return axis.logarithmic || !dressing.numbered ? axis.title : withFactor(axis.title, axis.range);
    }

    /// At their positions along the axis. A lane too low for its title says only its factor.
    [[nodiscard]] std::vector<Tick> verticalTitles() const {
        const Axis& axis = panel_.vertical;
        if (axis.lanes.empty())
            return {{axis.range.middle(), titleOf(axis, dressing_.axes[1])}};
        std::vector<Tick> titles;
        for (std::size_t lane = 0; lane < axis.lanes.size(); ++lane) {
            const auto& [values, names] = axis.lanes[lane];
            const MathText whole = withFactor(names, values);
            titles.push_back({axis.spanOfLane(lane).middle(),
                              estimatedWidth(whole, em_) < panel_.scale().y ? whole : withFactor({}, values)});
        }
        return titles;
    }

    [[nodiscard]] double verticalTitleWidth() const { return widestLabel(verticalTitles(), 1 / smallText); }
    [[nodiscard]] bool verticalTitleIsLong() const { return verticalTitleWidth() > 1.7; }

    [[nodiscard]] double verticalTitleRoom() const {
        if (!dressing_.printed)
            return 2;
        return verticalTitleIsLong() ? 1.7 : verticalTitleWidth() == 0 ? 0.1 : 0.6 + verticalTitleWidth();
    }

    /// From the bottom up. Where two lanes meet, the upper one's tick stands.
    [[nodiscard]] std::vector<Tick> ticksOfLanes() const {
        const Axis& axis = panel_.vertical;
        const double height = panel_.scale().y;
        std::vector<Tick> ticks;
        for (std::size_t lane = axis.lanes.size(); lane-- > 0;) {
            const Range values = axis.lanes[lane].values;

            for (Tick tick : ticksFor(values, false, std::min(height / (1.5 * em_), 6.0))) {
                tick.position = axis.spanOfLane(lane).at(values.fractionOf(tick.position));
                if (!ticks.empty() && (tick.position - ticks.back().position) * height < 0.9 * em_)
                    ticks.pop_back();
                ticks.push_back(tick);
            }
        }
        return ticks;
    }

    [[nodiscard]] LegendBlock legendBlock(double left) const {
        const double width = panel_.canvas.width;
        const double em = em_;
        // A printed legend is never cut short.
        const double height = dressing_.printed ? infinity : panel_.canvas.height;
        if (dressing_.legendPlace == LegendPlace::Right)
            return {legend_, Flow::Column, {mostOfWidthForLegend * width, 0.8 * height}, em};
        if (isInside(dressing_.legendPlace))
            return {legend_, Flow::Column, {0.8 * (width - left), 0.7 * height}, em};
        return {legend_, Flow::Rows, {width - left - 0.3 * em, mostOfHeightForLegend * height}, em};
    }

    static bool isInside(LegendPlace place) { return place >= LegendPlace::TopRight && place != LegendPlace::Hidden; }

    void placeFrame(double left) {
        const double width = panel_.canvas.width;
        const double height = panel_.canvas.height;
        const LegendPlace place =
            dressing_.legendPlace == LegendPlace::Hidden ? LegendPlace::Above : dressing_.legendPlace;
        // A letter stands in the left margin, unless that is too narrow for it.
        const double least = estimatedWidth(dressing_.letter, 1.3 * em_) + 0.2 * em_;
        double indent = std::max(left, least);
        // A legend lines up with the frame, unless the margin's width would save it a row.
        if (!isInside(place) && legendBlock(least).size().y < legendBlock(indent).size().y)
            indent = least;
        const LegendBlock legend = legendBlock(indent);
        const auto legendRoom = [&](LegendPlace side, double size) {
            return place == side && !legend_.empty() ? size : 0;
        };
        const double right = std::max(0.8 * em_ + legendRoom(LegendPlace::Right, legend.size().x), least_.right);
        const Range across{left, std::max(width - right, left + em_)};
        const double under = legendRoom(LegendPlace::Below, legend.size().y + 0.2 * em_);
        const double bottom = std::max((panel_.showsAxes ? 2.9 : gapInEms) * em_ + under, least_.bottom);
        const double title = addTitle(panel_, dressing_.title, {indent, across.high});
        const double over = title + legendRoom(LegendPlace::Above, legend.size().y + 0.2 * em_);
        const double letter = dressing_.letter.runs.empty() ? 0 : lineHeight * em_;
        const double top =
            std::max(std::max(over, letter) + (over > title || title == 0 ? 0.55 : 0.2) * em_, least_.top);
        panel_.frame = {across, {bottom, std::max(height - top, bottom + em_)}};
        panel_.margin.emplace_back(Label{{0, height - 0.15 * em_}, {0.1 * em_, 0}, {0, 1}, dressing_.letter});
        if (isInside(place))
            addInsideLegend(legend, place);
        else
            legend.addTo(panel_.margin, place == LegendPlace::Right
                                            ? Point{across.high + 0.6 * em_, panel_.frame.y.high}
                                        : place == LegendPlace::Below
                                            ? Point{indent, legend.size().y + 0.1 * em_}
                                            : Point{indent, panel_.frame.y.high + 0.65 * em_ + legend.size().y});
    }

    void addInsideLegend(const LegendBlock& legend, LegendPlace corner) {
        if (legend.size().x == 0)
            return;
        const Point padding{0.4 * em_, 0.2 * em_};
        const Point size = legend.size() + 2 * padding;
        const auto along = [&](Range side, double length, bool atHighEnd) {
            const double low = atHighEnd ? side.high - gapInEms * em_ - length : side.low + gapInEms * em_;
            return Range{low, low + length};
        };
        const Rectangle box{
            along(panel_.frame.x, size.x, corner == LegendPlace::TopRight || corner == LegendPlace::BottomRight),
            along(panel_.frame.y, size.y, corner == LegendPlace::TopRight || corner == LegendPlace::TopLeft)};
        panel_.margin.emplace_back(rectangleArea(box, paper));
        panel_.margin.emplace_back(borderOf(box, {{Ink::Muted}, 0.4}));
        legend.addTo(panel_.margin, {box.x.low + padding.x, box.y.high - padding.y});
        panel_.covered = box;
    }

    void equaliseScales() {
        const Point scale = panel_.scale();
        Range& grown = scale.x > scale.y ? panel_.horizontal.range : panel_.vertical.range;
        grown = grown.padded((std::max(scale.x, scale.y) / std::min(scale.x, scale.y) - 1) / 2);
    }

    void chooseTicks() {
        Axis& horizontal = panel_.horizontal;
        Axis& vertical = panel_.vertical;
        const auto roundTicks = [](const Axis& axis, double most) {
            return ticksFor(axis.range, axis.logarithmic, std::min(most, 10.0));
        };
        vertical.ticks =
            vertical.lanes.empty() ? roundTicks(vertical, panel_.frame.y.width() / (1.8 * em_)) : ticksOfLanes();
        const double spacing = widestLabel(roundTicks(horizontal, 10), em_) + 1.4 * em_;
        horizontal.ticks = roundTicks(horizontal, panel_.frame.x.width() / spacing);
        horizontal.ticks = dressedTicks(horizontal, dressing_.axes[0], [&](const MathText& label) {
            return (estimatedWidth(label, smallText) + 0.5) * em_ / panel_.scale().x;
        });
        vertical.ticks =
            dressedTicks(vertical, dressing_.axes[1], [&](const MathText&) { return em_ / panel_.scale().y; });
    }

    void makeRoomForLastTick() {
        for (const auto& [position, label] : panel_.horizontal.ticks)
            least_.right = std::max(least_.right, panel_.toCanvas({position, 0}).x - panel_.frame.x.high +
                                                      (estimatedWidth(label, smallText) / 2 + 0.1) * em_);
    }

    void addAxisLabels() {
        const auto& [across, up] = panel_.frame;
        for (const auto& [position, label] : panel_.horizontal.ticks) {
            const double x = panel_.toCanvas({position, 0}).x;
            const double reach = estimatedWidth(label, smallText * em_) / 2;
            if (x - reach >= 0 && x + reach <= panel_.canvas.width)
                panel_.margin.emplace_back(Label{{x, up.low}, {0, -gapInEms * em_}, {0.5, 1}, label, {}, smallText});
        }
        panel_.margin.emplace_back(
            Label{{across.middle(), up.low - 2.65 * em_}, {}, {0.5, 0}, titleOf(panel_.horizontal, dressing_.axes[0])});
        if (dressing_.sharesVertical)
            return;
        for (const auto& [position, label] : panel_.vertical.ticks)
            panel_.margin.emplace_back(Label{
                {across.low, panel_.toCanvas({0, position}).y}, {-gapInEms * em_, 0}, {1, 0.5}, label, {}, smallText});
        const double labelsEnd = across.low - gapInEms * em_ - std::ceil(widestLabel(panel_.vertical.ticks, em_));
        for (const auto& [position, title] : verticalTitles())
            panel_.margin.emplace_back(
                Label{.at = {labelsEnd - (verticalTitleRoom() + 0.35) * em_ / 2, panel_.toCanvas({0, position}).y},
                      .text = title,
                      .upright = !verticalTitleIsLong()});
    }

    const Dressing& dressing_;
    double em_;
    bool equalScales_;
    Panel panel_;
    std::vector<LegendEntry> legend_;
    Margins least_;
};

} // namespace

Panel layOut(const Canvas& canvas, PanelPlan plan, const Dressing& dressing) {
    return Layout(canvas, std::move(plan), dressing).run();
}

Margins marginsOf(const Panel& panel) {
    const auto& [across, up] = panel.frame;
    return {across.low, panel.canvas.width - across.high, up.low, panel.canvas.height - up.high};
}

std::vector<Tick> dressedTicks(const Axis& axis, const AxisDressing& dressing,
                               const std::function<double(const MathText&)>& room) {
    std::vector<Tick> ticks;
    const auto isCrowded = [&](const Tick& tick, std::size_t among) {
        return std::ranges::any_of(std::span(ticks).first(among), [&](const Tick& other) {
            return 2 * std::abs(tick.position - other.position) < room(tick.label) + room(other.label);
        });
    };
    for (Tick tick : dressing.ticks) {
        tick.position = axis.logarithmic ? std::log10(tick.position) : tick.position;
        if (axis.range.padded(1e-9).contains(tick.position) && !isCrowded(tick, ticks.size()))
            ticks.push_back(std::move(tick));
    }
    const std::size_t own = ticks.size();
    for (const Tick& tick : axis.ticks)
        if (dressing.numbered && !isCrowded(tick, own))
            ticks.push_back(tick);
    return ticks;
}

Panel bannerPanel(Canvas canvas, const std::vector<LegendEntry>& legend, const Dressing& dressing) {
    const double em = canvas.fontSize;
    const LegendBlock block(reworded(legend, dressing), Flow::CentredRows, {canvas.width - em, infinity}, em);
    Panel trial{canvas};
    canvas.height = addTitle(trial, dressing.title, {0, canvas.width}) + block.size().y;
    canvas.height += canvas.height > 0 ? 0.3 * em : 0;
    Panel panel{.canvas = canvas, .showsAxes = false};
    block.addTo(panel.margin, {em / 2, canvas.height - addTitle(panel, dressing.title, {0, canvas.width})});
    return panel;
}

Panel noticePanel(const Canvas& canvas, const std::string& sentence) {
    const double em = canvas.fontSize;
    Panel panel = layOut(canvas, {.showsAxes = false});
    const std::vector<MathText> lines = wrapped(words(sentence), canvas.width - 4 * em, smallText * em);
    double height = (canvas.height + lineHeight * em * static_cast<double>(lines.size() - 1)) / 2;
    for (const MathText& line : lines) {
        panel.margin.emplace_back(Label{{canvas.width / 2, height}, {}, {0.5, 0.5}, line, {Ink::Muted}, smallText});
        height -= lineHeight * em;
    }
    return panel;
}

} // namespace phaselab

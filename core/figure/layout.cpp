#include "core/figure/layout.h"

#include "core/figure/drawing.h"
#include "core/figure/ticks.h"

// Distances are in ems of the panel's font.
namespace phaselab {
namespace {

constexpr double smallText = 0.9;
constexpr double lineHeight = 1.3;
constexpr double gap = 0.45;
constexpr double sampleWidth = 2.1;
constexpr double entryGap = 1.2;
constexpr double mostOfHeightForLegend = 0.35;

double widestLabel(const std::vector<Tick>& ticks, double em) {
    double widest = 0;
    for (const Tick& tick : ticks)
        widest = std::max(widest, estimatedWidth(tick.label, smallText * em));
    return widest;
}

double keyWidth(const LegendEntry& entry, double em) {
    return entry.line ? (sampleWidth + gap) * em : entry.marker || entry.patch ? (0.8 + gap) * em : 0;
}

/// Breaks a note that is plain words into lines no wider than `width`.
std::vector<LegendEntry> wrapped(const LegendEntry& entry, double width, double em) {
    if (keyWidth(entry, em) > 0 || entry.text.runs.size() != 1)
        return {entry};
    std::vector<LegendEntry> lines;
    std::string_view rest = entry.text.runs.front().text;
    while (!rest.empty()) {
        std::size_t end = rest.size();
        while (estimatedWidth(words(std::string(rest.substr(0, end))), smallText * em) > width && end > 0 &&
               rest.rfind(' ', end - 1) != std::string_view::npos)
            end = rest.rfind(' ', end - 1);
        lines.push_back({words(std::string(rest.substr(0, end)))});
        rest.remove_prefix(std::min(end + 1, rest.size()));
    }
    return lines;
}

void addKey(Panel& panel, const LegendEntry& entry, Point at) {
    const double em = panel.canvas.fontSize;
    const Point middle = at + Point{(entry.line ? sampleWidth / 2 : 0.4) * em, 0};
    if (entry.line)
        panel.margin.emplace_back(Polyline{{at, at + Point{sampleWidth * em, 0}}, *entry.line});
    if (entry.marker)
        panel.margin.emplace_back(Marker{middle, entry.marker->shape, entry.marker->colour, entry.marker->radius});
    if (const double half = 0.42 * em; entry.patch)
        panel.margin.emplace_back(
            rectangleArea({{middle.x - half, middle.x + half}, {middle.y - half, middle.y + half}}, *entry.patch));
}

/// Fills rows from the top of the canvas, and returns the height taken.
double addLegend(Panel& panel, const std::vector<LegendEntry>& legend, Range across) {
    const double em = panel.canvas.fontSize;
    const double top = panel.canvas.height - 0.2 * em;
    Point at{across.low, top - lineHeight * em / 2};
    for (const LegendEntry& whole : legend)
        for (const LegendEntry& entry : wrapped(whole, across.width(), em)) {
            const double width = keyWidth(entry, em) + estimatedWidth(entry.text, smallText * em);
            if (at.x > across.low && at.x + width > across.high) {
                if (top - at.y + lineHeight * em > mostOfHeightForLegend * panel.canvas.height) {
                    panel.margin.emplace_back(Label{at - Point{em, 0}, {}, {0, 0.5}, words("…")});
                    return top - at.y + lineHeight * em / 2;
                }
                at = {across.low, at.y - lineHeight * em};
            }
            addKey(panel, entry, at);
            const Colour colour{keyWidth(entry, em) > 0 ? Ink::Text : Ink::Muted};
            panel.margin.emplace_back(Label{at, {keyWidth(entry, em), 0}, {0, 0.5}, entry.text, colour, smallText});
            at.x += width + entryGap * em;
        }
    return legend.empty() ? 0 : top - at.y + lineHeight * em / 2;
}

void equaliseScales(Panel& panel) {
    const Point scale = panel.scale();
    Range& grown = scale.x > scale.y ? panel.horizontal.range : panel.vertical.range;
    grown = grown.padded((std::max(scale.x, scale.y) / std::min(scale.x, scale.y) - 1) / 2);
}

void chooseTicks(Panel& panel) {
    const double em = panel.canvas.fontSize;
    Axis& horizontal = panel.horizontal;
    panel.vertical.ticks =
        ticksFor(panel.vertical.range, panel.vertical.logarithmic, std::min(panel.frame.y.width() / (2.1 * em), 10.0));
    horizontal.ticks = ticksFor(horizontal.range, horizontal.logarithmic, 10);
    const double spacing = widestLabel(horizontal.ticks, em) + 1.6 * em;
    horizontal.ticks =
        ticksFor(horizontal.range, horizontal.logarithmic, std::min(panel.frame.x.width() / spacing, 10.0));
}

bool titleIsLong(const Axis& axis, double em) {
    return estimatedWidth(axis.title, em) > 1.7 * em;
}

void addAxisLabels(Panel& panel) {
    const double em = panel.canvas.fontSize;
    const auto& [across, up] = panel.frame;
    for (const auto& [position, label] : panel.horizontal.ticks) {
        const double x = panel.toCanvas({position, 0}).x;
        if (x + estimatedWidth(label, smallText * em) / 2 <= panel.canvas.width)
            panel.margin.emplace_back(Label{{x, up.low}, {0, -gap * em}, {0.5, 1}, label, {}, smallText});
    }
    for (const auto& [position, label] : panel.vertical.ticks)
        panel.margin.emplace_back(
            Label{{across.low, panel.toCanvas({0, position}).y}, {-gap * em, 0}, {1, 0.5}, label, {}, smallText});
    panel.margin.emplace_back(Label{{across.middle(), 0.3 * em}, {}, {0.5, 0}, panel.horizontal.title});
    panel.margin.emplace_back(Label{
        .at = {0.95 * em, up.middle()}, .text = panel.vertical.title, .upright = !titleIsLong(panel.vertical, em)});
}

} // namespace

Panel layOut(const Canvas& canvas, PanelPlan plan) {
    const double em = canvas.fontSize;
    Panel panel{canvas, {}, std::move(plan.horizontal), std::move(plan.vertical), plan.showsAxes};
    const Rectangle asked = panel.window();
    double left = (plan.showsAxes ? 3.2 : gap) * em;
    // The ticks depend on the frame, and the frame on the widest of them; a second round settles both.
    for (int round = 0; round < 2; ++round) {
        panel.margin.clear();
        const Range across{left, std::max(canvas.width - 0.8 * em, left + em)};
        const double bottom = (plan.showsAxes ? 2.9 : gap) * em;
        const double top = canvas.height - 0.6 * em - addLegend(panel, plan.legend, across);
        panel.frame = {across, {bottom, std::max(top, bottom + em)}};
        panel.horizontal.range = asked.x;
        panel.vertical.range = asked.y;
        if (plan.equalScales)
            equaliseScales(panel);
        if (!plan.showsAxes)
            return panel;
        chooseTicks(panel);
        left = (2 + gap) * em + std::ceil(widestLabel(panel.vertical.ticks, em));
    }
    addAxisLabels(panel);
    return panel;
}

Panel noticePanel(const Canvas& canvas, const std::string& sentence) {
    const double em = canvas.fontSize;
    Panel panel = layOut(canvas, {.showsAxes = false});
    const std::vector<LegendEntry> lines = wrapped({words(sentence)}, canvas.width - 4 * em, em);
    double height = (canvas.height + lineHeight * em * static_cast<double>(lines.size() - 1)) / 2;
    for (const LegendEntry& line : lines) {
        panel.margin.emplace_back(
            Label{{canvas.width / 2, height}, {}, {0.5, 0.5}, line.text, {Ink::Muted}, smallText});
        height -= lineHeight * em;
    }
    return panel;
}

} // namespace phaselab
